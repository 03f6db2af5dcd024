import { readFileSync } from "node:fs"
import { describe, expect, it } from "@effect/vitest"
import * as Sheets from "cart-pricer/sheets"
import * as Effect from "effect/Effect"
import * as fc from "effect/FastCheck"
import { encodings, row } from "../../helpers/Data.js"
import { withFiles } from "../../helpers/Files.js"
import { outcomeOf, rowsIn } from "../../helpers/Sheets.js"

const spring = [
  row("hoodie", { Size: ["small", "medium"], Colour: ["white", "dark"] }, 3800),
  row("hoodie", { Size: ["large"], Colour: ["white"] }, 3848),
  row("hoodie", { Size: ["large"], Colour: ["dark"] }, 4212),
  row("leggings", {}, 5000),
  row("café sign", { Size: ["12"], Colour: ["écru"] }, 123450),
]

it.each(["english.csv", "german.csv", "english.xlsx", "german.xlsx"])(
  "reads %s as LibreOffice saved it",
  (file) => {
    expect(rowsIn(readFileSync(`fixtures/sheets/${file}`))).toEqual(spring)
  },
)

describe("text", () => {
  it.prop(
    "may have any encoding, delimiter and line ends",
    [
      fc.constantFrom(...Object.values(encodings)),
      fc.constantFrom(",", ";", "\t"),
      fc.infiniteStream(fc.constantFrom("\n", "\r\n", "\r")),
      fc.boolean(),
    ],
    ([encode, delimiter, lineEnds, hasSepLine]) => {
      const lines = [
        ...(hasSepLine ? ["sep=_"] : []),
        "[Draft] a; b, c",
        "_",
        "_Product_Price",
        '_é藍_"1,50"',
        '_"a ""b""_c"_2',
      ]
      const text = lines.map((each) => each.replaceAll("_", delimiter) + lineEnds.next().value).join("")
      expect(rowsIn(encode(text))).toEqual([row("é藍", {}, 150), row(`a "b"${delimiter}c`, {}, 200)])
    },
  )

  it("that is not Unicode is Windows-1252 with a note, or what the option names", () => {
    const bytes = Buffer.from("Product,Price\npin,1.50\n\xe8aj,2 \x80\n", "latin1")
    const notesOf = (options: Sheets.SheetOptions) =>
      Effect.runSync(withFiles({ f: bytes })(Sheets.checkFile("f", options))).notes
    expect([rowsIn(bytes)[1], rowsIn(bytes, { encoding: "windows-1250" })[1]]).toEqual([
      row("èaj", {}, 200),
      row("čaj", {}, 200),
    ])
    expect([notesOf({}), notesOf({ encoding: "windows-1250" })]).toMatchObject([
      [{ _tag: "AssumedEncoding", file: "f", cell: "A3" }],
      [],
    ])
    expect(["utf-8", "klingon"].flatMap((encoding) => outcomeOf(bytes, { encoding }))).toEqual([
      "InvalidSetting",
      "InvalidSetting",
    ])
    expect(outcomeOf(Buffer.concat([Buffer.from("\ufeff"), bytes]))).toEqual(["InvalidEncoding"])
    expect(rowsIn("\ufeffProduct,Price\né,1.50", { encoding: "windows-1250" })).toEqual([row("é", {}, 150)])
  })

  it("is JSON by its name, or if it was meant to be", () => {
    const tagOf = (name: string, text: string) =>
      Effect.runSync(
        Effect.match(Sheets.parse(name, Buffer.from(text)), {
          onFailure: ({ _tag }) => _tag,
          onSuccess: () => "read",
        }),
      )
    const texts = ["Product,Price\n", "// prices\n[]", "[{", "", "words"]
    expect(texts.map((text) => tagOf("p.JSON", text))).toEqual([
      "InvalidJson",
      "read",
      "InvalidJson",
      "InvalidJson",
      "InvalidJson",
    ])
    expect(texts.map((text) => tagOf("-", text))).toEqual([
      "read",
      "read",
      "InvalidJson",
      "InvalidJson",
      "InvalidSheet",
    ])
    expect(texts.map((text) => tagOf("p.csv", text))).toEqual([
      "read",
      "read",
      "InvalidSheet",
      "InvalidSheet",
      "InvalidSheet",
    ])
  })
})
