// A book that finds its tables by what the sheet says survives its owner's edits.
import { describe, expect, it } from "@effect/vitest"
import type { BasePrices } from "cart-pricer"
import * as fc from "effect/FastCheck"
import { checkedBook, csv, readRows } from "../helpers/Books.js"
import { at, once, row } from "../helpers/Data.js"
import { lines } from "../helpers/Sheets.js"
import { workbook } from "../helpers/Workbook.js"

const rowsOf = (sheet: string, ...tables: ReadonlyArray<object>) =>
  readRows({ file: "s.csv", tables }, { "s.csv": lines(sheet) })

describe("any edits of a shop's sheet", () => {
  /** A grid under a heading: one row for each tier, and one column for each number of inks. */
  interface Grid {
    readonly name: string
    readonly tiers: ReadonlyArray<number>
    readonly inks: ReadonlyArray<number>
  }
  interface Shop {
    readonly titles: number
    readonly gap: number
    readonly indent: number
    readonly grids: ReadonlyArray<Grid>
    readonly feesAt: number
    readonly fees: ReadonlyArray<string>
  }

  const [names, fees] = [
    ["Front", "Back", "Sleeve"],
    ["Art", "Proof", "Rush"],
  ]
  const centsOf = (name: string, tier: number, inks: number) => 100 * name.length + 1000 * inks + 500 - tier
  const dollars = (cents: number) => `$${(cents / 100).toFixed(2)}`

  const laidOut = ({ titles, gap, indent, grids, feesAt, fees }: Shop): string => {
    const blocks = grids.map(({ name, tiers, inks }) => [
      name,
      ["Qty", ...inks.map((count) => `${count} inks`)].join(","),
      ...tiers.map((tier) => [tier, ...inks.map((count) => dollars(centsOf(name, tier, count)))].join(",")),
    ])
    const ofFees = ["Fees", "Fee,Price", ...fees.map((fee) => `${fee},${dollars(100 * fee.length)}`)]
    const rows = blocks.toSpliced(feesAt, 0, ofFees).flatMap((block) => [...block, ...Array(gap).fill("")])
    return csv(...[...Array(titles).fill("Our prices"), ...rows].map((each) => ",".repeat(indent) + each))
  }

  const meant = ({ grids }: Shop): BasePrices => [
    ...grids.flatMap(({ name, tiers, inks }) =>
      tiers.flatMap((tier) =>
        inks.map((count) => at(row(name, { inks: [`${count}`] }, centsOf(name, tier, count)), tier)),
      ),
    ),
    ...fees.map((fee) => once(row(fee, {}, 100 * fee.length), fee === "Rush" ? "Back" : "Front")),
  ]

  const book = {
    file: "s.csv",
    tables: [
      {
        quantity: "Qty",
        price: "1 inks..",
        across: "inks",
        "read-as": { "* inks": "*" },
        tables: names.map((name) => ({ under: name, "one-product": name })),
      },
      { product: "Fee", only: ["Art", "Proof"], "added-once-to": "Front" },
      { product: "Fee", under: "Fees", only: "Rush", "added-once-to": "Back" },
    ],
  }

  const shuffled = <A>(items: ReadonlyArray<A>) =>
    fc.shuffledSubarray([...items], { minLength: items.length })
  const gridOf = (name: string) =>
    fc.record({
      name: fc.constant(name),
      tiers: fc.subarray([12, 24, 48, 144]).chain((tiers) => shuffled([1, ...tiers])),
      inks: fc.shuffledSubarray([2, 3, 4, 5]).map((inks) => [1, ...inks]),
    })
  const shops = fc.record({
    titles: fc.nat(3),
    gap: fc.nat(2),
    indent: fc.nat(2),
    grids: fc.tuple(...names.map(gridOf)).chain(shuffled),
    feesAt: fc.nat(3),
    fees: shuffled(fees),
  })

  const sorted = (prices: BasePrices) => {
    const keyOf = ({ productType, options, forQuantity }: BasePrices[number]) =>
      JSON.stringify([productType, options, forQuantity])
    return prices.toSorted((a, b) => keyOf(a).localeCompare(keyOf(b)))
  }

  it("give the edited sheet's prices with the same book", () =>
    fc.assert(
      fc.asyncProperty(shops, async (shop) => {
        const found = await readRows(book, { "s.csv": laidOut(shop) })
        expect(found instanceof Error ? found : sorted(found), laidOut(shop)).toEqual(sorted(meant(shop)))
      }),
      { numRuns: 200 },
    ))
})

describe("a label", () => {
  const fees = "Fee,Price / Digitising,$30.00 / Art,$25.00"

  it.each(["under", "only"])(
    "that %s does not find is refused with its sheet and the nearest text",
    async (key) => {
      const file = workbook({
        Fees: {
          rows: [
            ["Product", "Price"],
            ["Digitising", 30.25],
          ],
        },
      })
      expect(
        await readRows({ tables: [{ file: "s.xlsx", [key]: "Digitizing" }] }, { "s.xlsx": file }),
      ).toMatchObject({
        reason: "MissingLabel",
        problem:
          'The label "Digitizing" is missing on sheet "Fees". The nearest text is "Digitising", in A2.',
      })
    },
  )

  it("that stands twice is refused, unless the columns have only one", async () => {
    const sheet = "Mugs,,,Mugs / Product,Price / mug,$9.00"
    expect(await rowsOf(sheet, { under: "mugs" })).toMatchObject({ reason: "RepeatedLabel", cell: "D1" })
    expect(await rowsOf(sheet, { under: "mugs", columns: "A..B" })).toEqual([row("mug", {}, 900)])
  })

  it("cannot stand beside rows", async () => {
    expect(await rowsOf(fees, { under: "Fee", rows: "1..3" })).toMatchObject({ _tag: "InvalidShape" })
  })

  it("leaves a new fee unread, which is refused", async () => {
    expect(await rowsOf(fees, { product: "Fee", only: "Digit*" })).toMatchObject({
      reason: "UnreadAmounts",
      cell: "B3",
    })
  })

  it("gives a section a group of its own, under the header above it", async () => {
    const sheet = "Product,Price / tee,$4.00 / Fleece / hoodie,$16.00 / Extras / bag,$1.00"
    const tables = [
      { ignore: "bag" },
      { under: "Fleece", group: "fleece" },
      { only: "bag", "added-to": "fleece" },
    ]
    expect(await rowsOf(sheet, ...tables)).toMatchObject([
      { productType: "tee" },
      { productType: "hoodie" },
      { addedTo: ["hoodie"] },
    ])
  })

  it("is told by check, with the rows and columns that it found", async () => {
    const { readings } = await checkedBook(
      { file: "s.csv", tables: [{ under: "Mugs" }] },
      { "s.csv": lines(",Mugs / ,Product,Price / ,mug,$9.00 / ,jug,$12.00") },
    )
    expect(readings).toMatchObject([{ headerRow: 2, rows: "3,4", columns: "B,C" }])
  })
})

it("an open range of prices ends at a blank header, and leaves out what is ignored", async () => {
  const sheet = "Product,S,Our cost,L,,Stock / tee,$4.00,$2.00,$5.00,,12"
  expect(await rowsOf(sheet, { price: "S..", across: "size", ignore: "Our cost" })).toEqual([
    row("tee", { size: ["S"] }, 400),
    row("tee", { size: ["L"] }, 500),
  ])
})

it("read-as prefers a text without a star, and never changes an amount", async () => {
  const keys = {
    price: "1 Color..",
    across: "inks",
    "read-as": { "* Color": "*", "1 Color": "one", "5": "5000" },
    decimals: 2,
  }
  expect(await rowsOf("Product,1 Color,2 Color,5 / print,5,6,7", keys)).toEqual([
    row("print", { inks: ["one"] }, 500),
    row("print", { inks: ["2"] }, 600),
    row("print", { inks: ["5000"] }, 700),
  ])
})

it("an open range of rows has to hold its header", async () => {
  const sheet = "Product,Price / tee,$4.00 / cap,$7.00"
  expect(await rowsOf(sheet, { rows: "1..2" }, { rows: "1,3.." })).toMatchObject({ reason: "InvalidSetting" })
})

it("a fee that becomes unpriced is not free", async () => {
  const sheet = "Product,Price / tee,$4.00 / art,ask us"
  const tables = [{ only: "tee" }, { only: "art", "added-once-to": "tee", "skip-unpriced": true }]
  expect(await rowsOf(sheet, ...tables)).toMatchObject({ reason: "MissingPrice", cell: "B3" })
})
