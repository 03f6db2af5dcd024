import { readFileSync } from "node:fs"
import { describe, expect, it } from "@effect/vitest"
import { type BasePrice, type BasePrices, Pricing, Report } from "cart-pricer"
import * as Sheets from "cart-pricer/sheets"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import * as fc from "effect/FastCheck"
import { amount } from "../helpers/Arbitraries.js"
import { encodings, row } from "../helpers/Data.js"
import { withFiles } from "../helpers/Files.js"
import { times } from "../helpers/Sequences.js"
import { checked, faultsIn, outcomeOf, rowsIn } from "../helpers/Sheets.js"
import { workbookParts, zipped } from "../helpers/Workbook.js"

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

describe("a table", () => {
  it("passes over headings, remarks and repeated headers, and splits only at |", () => {
    const header = "#,PRODUCT_TYPE,Fit,__proto__,Base price,SKU,Comments,# cost,"
    const text = [
      header,
      "Tops",
      ",tee",
      ',,"a, b | c\\|d |",x,1.50,t1,new,9',
      header,
      ",'=cap,'-30,'x,2",
      "* footnote",
    ].join("\n")
    expect(JSON.stringify(rowsIn(text))).toBe(
      JSON.stringify([
        row("tee", { Fit: ["a, b", "c|d"], ["__proto__"]: ["x"] }, 150),
        row("=cap", { Fit: ["-30"], ["__proto__"]: ["'x"] }, 200),
      ]),
    )
    expect(rowsIn("Product,Handle,Price\nmug,left,1.50")).toEqual([row("mug", { Handle: ["left"] }, 150)])
  })

  it.each([
    ["Product,Price,Base price ($)\npin,1.50,2.50", "DuplicateColumn C1"],
    ["Product,Size,Size,Product type,Price", "DuplicateColumn D1", "DuplicateColumn C1"],
    ["Product,,Price\npin,x,1.50", "StrayValue B2"],
    ["Product,Price\npin,18,50", "StrayValue C2"],
    ["Product,Price,Notes\npin,$1,234.50,", "StrayValue B2"],
    [
      "Product,Size,Price\n,s,1.50\ncap,s,ask\ncap,m\ncap,|,1.50\n#N/A,s,#REF!",
      "MissingName A2",
      "InvalidPrice C3",
      "MissingPrice C4",
      "MissingName B5",
      "UnusableCell A6",
      "UnusableCell C6",
    ],
    ['Product,Notes,Price\na,"two\nlines",1.50\nb,"open,2', "BadQuotes B3"],
    ['sep=;\nProduct;Price\n"a" b;1.50', "BadQuotes A2"],
    ["Spring\nProduct,S,M,L\ntee,10.00,11.00,12.00", "NoHeader A2"],
    ["Item;Cost\ntee;10", "NoHeader A1"],
  ])("%j is refused", (text, ...faults) => {
    expect(outcomeOf(text)).toEqual(faults)
  })
})

describe("findings", () => {
  it("name cells, number rows as the sheet does, and show them under their headers", () => {
    const { errors, warnings } = checked(
      "Prices\n\nProduct,Size,Notes,Price\ncap,s|m,a,1.50\n,m,b,1.60\n,s,c,1.50",
    )
    expect(errors).toMatchObject([
      { _tag: "ConflictingBasePrice", cell: "A5", rows: [0, 1], sheetRows: [4, 5] },
    ])
    expect(warnings).toMatchObject([
      { cell: "A6", message: expect.stringContaining("in both row 4 and row 6") },
    ])
    expect(errors.flatMap((error) => Report.errorsToText(error).split("\n").slice(0, 7))).toEqual([
      "f:5:1: error[ConflictingBasePrice] in cell A5",
      '  cap (Size "m") costs 150 in row 4 and 160 in row 5.',
      "   | Product  Size  Price",
      " 4 | cap      s|m   1.50",
      "   | ^^^^^^^  ^^^^  ^^^^^ row 4: 150",
      " 5 |          m     1.60",
      "   | ^^^^^^^  ^^^^  ^^^^^ row 5: 160",
    ])
    expect(checked("Product,size,Size,Price\ncap,s,m,1.50").errors).toMatchObject([
      { reason: "TwoSpellings", cell: "C2" },
    ])
  })

  it("keep the marked cell of a wide row in view, as text", () => {
    const names = times(30, (index) => `option${index}`)
    const [error] = faultsIn(`Product,${names},Price\ncap,${names},\u001b[2J`)
    const lines = error ? Report.errorsToText(error, { columns: 60 }).split("\n") : []
    expect(error?.cell).toBe("AF2")
    expect(lines.filter((each) => each.length > 60 || each.includes("\u001b"))).toEqual([])
    expect(lines.find((each) => each.startsWith(" 2 |"))?.indexOf("\\u001b")).toBe(
      lines.find((each) => each.includes("^"))?.indexOf("^"),
    )
  })

  it.effect("come from a layer too", () =>
    Effect.gen(function* () {
      const error = yield* Effect.flip(Effect.provide(Pricing, Pricing.layerReloading(Sheets.read("bad"))))
      expect(error).toMatchObject({ file: "bad", cell: "A3" })
      expect(yield* Sheets.readBasePrices("good")).toEqual([row("a", {}, 150)])
    }).pipe(withFiles({ good: "Product,Price\na,1.50", bad: "Product,Price\na,1.50\na,2" })),
  )
})

describe("toCsv", () => {
  const name = fc.oneof(
    fc.constantFrom(
      "=1+1",
      "'=x",
      "'",
      "-30",
      "a|b",
      "a\\|b",
      "a\\",
      "|",
      'a"b',
      "a,b;c",
      "a\nb",
      "__proto__",
      "Handle",
      "Type",
      "sep=;",
    ),
    fc.fullUnicodeString({ minLength: 1, maxLength: 5 }).map((text) => `a${text.replaceAll("\r", "")}z`),
  )
  const anyRow = fc.record({
    productType: name,
    options: fc
      .array(fc.tuple(name, fc.array(name, { minLength: 1, maxLength: 3 })), { maxLength: 3 })
      .map((entries) => Object.fromEntries(entries)),
    basePrice: amount,
  })
  const comparable = (rows: BasePrices) =>
    rows.map((each) => [each.productType, new Map(Object.entries(each.options)), each.basePrice])

  it.prop(
    "writes any list so that it comes back the same",
    [fc.array(anyRow, { maxLength: 4 })],
    ([rows]) => {
      expect(comparable(rowsIn(Effect.runSync(Sheets.toCsv(rows))))).toEqual(comparable(rows))
    },
  )

  it("refuses a product called Total only where it would be read as a sum", () => {
    const listOf = (price: number) => [row("a", {}, 5), row("b", {}, 7), row("Total", {}, price)]
    expect(Effect.runSync(Effect.flip(Sheets.toCsv(listOf(12))))).toMatchObject({
      reason: "UnwritableName",
      path: "/2/product-type",
    })
    expect(rowsIn(Effect.runSync(Sheets.toCsv(listOf(13))))).toEqual(listOf(13))
  })

  it("writes a mark, cents and guards", () => {
    expect(Effect.runSync(Sheets.toCsv([row("=a", { "@b": ["-1", "2"] }, 5), row("c", {}, 0)]))).toBe(
      "\ufeffProduct,'@b,Base price (cents)\n'=a,'-1 | 2,5\nc,,0\n",
    )
  })

  it.each<readonly [BasePrice, string]>([
    [row("", {}, 1), "/0/product-type"],
    [row("a\rb", {}, 1), "/0/product-type"],
    [row("a", { b: ["c", " d"] }, 1), "/0/options/b/1"],
    [row("a", { b: ["#N/A"] }, 1), "/0/options/b/0"],
    ...["Notes", "sku", "Price", "product-type", "#1"].map(
      (option) => [row("a", { [option]: ["c"] }, 1), `/0/options/${option}`] as const,
    ),
  ])("refuses %j", (each, path) => {
    expect(Effect.runSync(Effect.flip(Sheets.toCsv([each])))).toMatchObject({
      reason: "UnwritableName",
      path,
    })
  })
})

const mangled = (bytes: Uint8Array) =>
  fc
    .array(
      fc.tuple(fc.nat(bytes.length - 1), fc.constantFrom(...Buffer.from('\0",;|\n<>/ 19.$\xff', "latin1"))),
      { maxLength: 4 },
    )
    .map((edits) => {
      const copy = Uint8Array.from(bytes)
      for (const [at, byte] of edits) copy[at] = byte
      return copy
    })
const parts = workbookParts(
  {
    Prices: {
      rows: [
        ["Product", "Size", "Price"],
        ["a", 9, ['s="1"', "<f>1</f><v>1.5</v>"]],
        [null, "b", 2],
      ],
      merges: ["A2:A3"],
    },
  },
  ["[$€]0.00"],
)

it.prop(
  "any bytes give a result or errors that can be reported, never a defect",
  [
    fc.oneof(
      fc.uint8Array(),
      mangled(readFileSync("fixtures/sheets/german.csv")),
      mangled(zipped(parts)),
      fc
        .constantFrom(...Object.entries(parts))
        .chain(([path, xml]) =>
          mangled(Buffer.from(xml)).map((bytes) => zipped({ ...parts, [path]: bytes })),
        ),
    ),
  ],
  ([f]) => {
    const reported = Effect.map(withFiles({ f })(Sheets.checkFile("f")), ({ errors, warnings, notes }) =>
      [...errors, ...warnings, ...notes].map((each) => [
        Report.errorsToText(each),
        Report.errorsToJson(each),
      ]),
    )
    expect(Effect.runSyncExit(reported)).toSatisfy(Exit.isSuccess)
  },
  { fastCheck: { numRuns: 1500 } },
)
