// What is said of things in a sheet that are easy to overlook.

import { describe, expect, it } from "@effect/vitest"
import { type Note, onNote } from "cart-pricer"
import * as Sheets from "cart-pricer/sheets"
import { Effect } from "effect"
import { commandOn } from "../../helpers/Command.js"
import { row, toFile } from "../../helpers/Data.js"
import { checked, faultsIn, lines, outcomeOf, rowsIn } from "../../helpers/Sheets.js"
import { formattedPrices, workbook } from "../../helpers/Workbook.js"

it("a number format that gives another number of units than the flag is refused", () => {
  const file = formattedPrices([
    [45, '"$"0.00"/M"'],
    [12, '"$"0.00"/C"'],
  ])
  expect(faultsIn(file, { pricedPer: 1000 })).toMatchObject([{ reason: "AmbiguousUnit", cell: "B3" }])
})

it.each<[number, string, number | string]>([
  [5, '0",000"', 5000],
  [1000, "#,##0", 1000],
  [100, "0.000", 100],
  [100, '"per "0" pcs"', 100],
  [5000, '0,"k"', 5000],
  [5, '0"k"', "InvalidQuantity"],
  [5, '0" M"', "InvalidQuantity"],
])("under Priced per, %d in the format %s is %s", (held, format, expected) => {
  const rows = [
    ["Product", "Priced per", "Price"],
    ["tag", ['s="1"', `<v>${held}</v>`] as const, 12.5],
  ]
  const file = workbook({ Prices: { rows } }, [format])
  if (typeof expected === "number") expect(rowsIn(file)).toMatchObject([{ pricedPer: expected }])
  else expect(faultsIn(file)).toMatchObject([{ reason: expected, cell: "B2" }])
})

it("rows that conflict are no packs, and the column that tells them apart is named", () => {
  const sheet = lines("stitches,24,72 / 5000,4.00,3.50 / 6000,4.50,4.00 / extra 1000,0.40,0.30")
  const options = { oneProduct: "logo", price: "24..72", acrossQuantity: true }
  expect(checked(sheet, options).errors[0]).toMatchObject({
    _tag: "ConflictingBasePrice",
    unusedColumns: ["stitches"],
  })
  expect(checked(sheet, { ...options, options: ["stitches"] }).errors).toEqual([])
})

describe.each(["25%", "+$2.00", "-$2.00", "99p"])("the price %s", (price) => {
  const remedyIn = (addedTo: string) =>
    faultsIn(lines(`Product,Rush,Added to,Price / poster,,,$20.00 / rush,yes,${addedTo},${price}`))

  it("of a charge is not told to hold the product's too", () => {
    const remedy = expect.not.stringMatching(/full price|on top of/)
    expect(remedyIn("poster")).toMatchObject([{ reason: "InvalidPrice", cell: "D3", remedy }])
    expect(faultsIn(lines(`Product,Price,Fee / poster,$20.00,${price}`), { setup: "Fee" })).toMatchObject([
      { remedy },
    ])
  })

  it("of a product is", () => {
    expect(faultsIn(lines(`Product,Price / poster,$20.00 / big,${price}`))[0]?.remedy).toMatch(
      /full price|on top of/,
    )
  })
})

describe("names that a spreadsheet rewrites", () => {
  const notesFor = (...values: ReadonlyArray<string>) => {
    const notes: Array<Note> = []
    const hear = onNote((note) => Effect.sync(() => void notes.push(note)))
    Effect.runSync(hear(Sheets.toCsv([row("flyer", { code: values }, 9)])))
    return notes
  }

  it.each(["00123", "1.50", "4/4", "1-2", "1e5", "50%", "$5", "1,000", "12:30", "MAR-1", "1234567890123456"])(
    "%s is one",
    (name) => {
      expect(notesFor(name)).toMatchObject([
        { reason: "RewrittenNames", field: name, path: "/0/options/code/0" },
      ])
    },
  )

  it.each([["12"], ["1.5"], ["0"], ["2xl"], ["8x10"], ["-5"], ["007", "008"]])("%s is not", (...values) => {
    expect(notesFor(...values)).toEqual([])
  })

  it("are one note beside the CSV", async () => {
    const run = commandOn({
      prices: toFile([row("007", { inks: ["4/4"] }, 9), row("007", { inks: ["4/0"] }, 7)]),
    })
    const { status, stdout, stderr } = await run("convert prices --to csv --json")
    expect([status, stdout]).toEqual([0, expect.stringContaining("007,4/4,9")])
    expect(JSON.parse(stderr).notes).toMatchObject([
      { count: 3, line: 2, problem: expect.stringContaining('"007", "4/4", "4/0"') },
    ])
  })
})

it.each<[string, Sheets.SheetOptions, ReadonlyArray<number | string>]>([
  ["S,M,Setup fee", { price: "S.." }, ["UnreadAmounts D1"]],
  ["S,Sale price,M", { price: "S.." }, ["UnreadAmounts C1"]],
  ["S,Sale price,M", { price: "S..", ignore: ["Sale price"] }, [100, 300]],
  ["S,M,Setup fee", { price: "S..M", setup: "Setup fee" }, [100, 200, 300]],
  ["Retail,Trade,Discount club", { price: "Retail..Discount club" }, [100, 200, 300]],
  ["Tier 1,Tier 2,Tier 3", { price: "Tier 1.." }, [100, 200, 300]],
  ["S,12,3XL", { price: "S.." }, [100, 200, 300]],
])("an open range takes in a new value, but no other price: %s with %j", (headers, options, outcome) => {
  expect(outcomeOf(`Product,${headers}\ntee,$1.00,$2.00,$3.00`, { ...options, across: "size" })).toEqual(
    outcome,
  )
})
