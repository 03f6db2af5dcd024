import { describe, expect, it } from "@effect/vitest"
import { faultsIn, outcomeOf } from "../../helpers/Sheets.js"

describe("a price beside a comma", () => {
  it.each([
    ["Notes", "a,19.50,\nb,1,299.00", "B3"],
    ["Notes", "a,€19,50", "B2"],
    ["Notes", "a,19,50\nb,7", "B2"],
    ["Notes", "a,$1,299", "B2"],
    ["Description", "a,1.299,00 €", "B2"],
    ["", "a,$1,299", "C2"],
    ["SKU", "a,19.50,A1\nb,1,299.00", "B3"],
    ["Size", "a,19,50 €", "B2"],
    ["Size", "a,€19,50,xl", "D2"],
    ["#Stock", "a,19.50,4\nb,1,299.00", "B3"],
    ["#Stock,Notes", "a,19.50,4,\nb,12,50,4,", "B3"],
  ])("before %s is cut in %j", (header, rows, cell) => {
    expect(faultsIn(`Product,Price,${header}\n${rows}`, { decimals: 2 })).toMatchObject([
      { cell, problem: expect.stringContaining("cut in two") },
    ])
  })

  it.each([
    ["#Stock", "a,19.50,4\nb,12,50", [1950, 1200]],
    ["Notes", "a,$19.50,-\nb,$12,-", [1950, 1200]],
    ["Notes", "a,19.50,100", [1950]],
    ["#Cost", "a,$450,299.00", [45_000]],
    ["#Weight", "a,$4.50,2.5\nb,$450,120.5", [450, 45_000]],
    ["#Stock", "a,$19,120\nb,$12,50", [1900, 1200]],
    ["Size", "a,$19,\nb,$80,42", [1900, 8000]],
    ["#Cost", "a,19.50,8.00\nb,450,299.00", [1950, 45_000]],
    ["Notes", "a,19.50,4\nb,12,50", [1950, 1200]],
    ["Notes", "a,$12,2026\nb,$12,50 left\nc,$12, 50", [1200, 1200, 1200]],
    ["Notes", 'a,"1,299.00"\nb,12.00,50', [129_900, 1200]],
  ])("before %s is whole in %j", (header, rows, cents) => {
    expect(outcomeOf(`Product,Price,${header}\n${rows}`, { ignore: ["#Cost"] })).toEqual(cents)
  })
})

it.each([
  {
    name: "a name that pushes the price out",
    rows: "pin,1.00,2.00\nmug, large,8.00,19.50",
    outcome: ["StrayValue C3"],
  },
  {
    name: "a count in a column without a header",
    rows: "pin,1.00,2.00,5\nmug,8.00,19.50",
    outcome: [200, 1950],
  },
  {
    name: "a column of amounts without a header",
    rows: "pin,1.00,2.00,1.50\nmug,8.00,19.50,9.00",
    outcome: ["UnreadAmounts D2"],
  },
])("with named columns, $name gives $outcome", ({ rows, outcome }) => {
  expect(outcomeOf(`Item,Cost,Price\n${rows}`, { product: "Item", ignore: ["Cost"] })).toEqual(outcome)
})

it("takes no decimal comma for a cut once the mark is said to be a point", () => {
  const sheet = (price: string) => `Product,Price,Notes\na,${price}`
  expect(outcomeOf(sheet("$12,50"), { decimalMark: "." })).toEqual([1200])
  expect(outcomeOf(sheet("$1,299"), { decimalMark: "." })).toEqual(["StrayValue B2"])
})
