import { readFileSync } from "node:fs"
import { describe, expect, it } from "@effect/vitest"
import { Pricing, Report } from "cart-pricer"
import * as Sheets from "cart-pricer/sheets"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import * as fc from "effect/FastCheck"
import { row } from "../../helpers/Data.js"
import { withFiles } from "../../helpers/Files.js"
import { times } from "../../helpers/Sequences.js"
import { checked, faultsIn } from "../../helpers/Sheets.js"
import { workbookParts, zipped } from "../../helpers/Workbook.js"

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
