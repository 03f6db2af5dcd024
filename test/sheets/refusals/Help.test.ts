// Help has to say what is so, in words that can be typed.
import { describe, expect, it } from "@effect/vitest"
import { Report } from "cart-pricer"
import { checked, faultsIn, outcomeOf, priceColumn } from "../../helpers/Sheets.js"
import { workbook } from "../../helpers/Workbook.js"

it.each([
  { sheet: "wash,10\ncut,20\ndye,30-50\nperm,40\nshave,8", seems: "to have no header" },
  { sheet: "wash,$10\ndye,on request\nperm,$40", seems: "to have no header" },
  { sheet: "wash,$10\ncut,$20\nOther items,ask\nperm,$40", seems: "to have no header" },
  { sheet: "Salon,2026\nItem,Cost\nperm,$40", seems: "to be row 2" },
])("the header of $sheet seems $seems", ({ sheet, seems }) => {
  expect(faultsIn(sheet)[0]?.problem).toContain(`seems ${seems}`)
  expect(faultsIn(sheet, { product: "A:A" })[0]?.problem).toContain(`seems ${seems}`)
})

describe("a number after a whole price", () => {
  const options = { product: "B:B", price: "C:C", decimals: 2 }
  const planks = "1,plank,3200,20\n2,beam,3250,20"

  it("is offered the mark that settles it, and not the loss of every row", () => {
    expect(faultsIn(planks, options)[0]?.remedy).toMatch(
      /^(?!.*--skip).*If the price is "3200", and "20" is no part of it, use: .* --decimal-mark "\."$/,
    )
    expect(outcomeOf(planks, { ...options, decimalMark: "." })).toEqual([320_000, 325_000])
  })

  it("but no mark where that would not settle it", () => {
    expect(faultsIn("1,sofa,1,299.00", options)[0]?.remedy).not.toContain("--decimal-mark")
  })
})

it("a header on two lines is shown as it can be typed", () => {
  const sheet = 'Model,"Glass\nbasic",Battery\nP1,$50,$30'
  const [error] = faultsIn(sheet)
  expect(error).toMatchObject({ columns: [{}, { header: "Glass basic" }, {}] })
  expect(error?.remedy).toContain('"Glass basic" or "Battery"')
  const named = { product: "Model", price: "Glass basic", ignore: ["Battery"] }
  expect(outcomeOf(sheet, named)).toEqual([5000])
  expect(faultsIn(`${sheet}\nP2,ask,`, named).map((each) => Report.errorsToText(each))[0]).toContain(
    "Glass basic",
  )
})

describe("a sheet that is a grid of numbers", () => {
  const Doors = {
    rows: [
      [null, 2000, 2100],
      [1800, 605, 615],
    ],
  }
  const Terms = { rows: [["Pay within", "a month"]] }
  const under = (...headers: Array<string>) => ({ rows: [headers, ["lock", 12.5]] })

  it.each([
    { others: "two without a header", Extras: under("Item", "Cost"), Parts: under("Item", "Cost") },
    { others: "one without a header", Extras: under("Item", "Cost"), Parts: Terms },
  ])("is offered beside $others", ({ Extras, Parts }) => {
    const remedy = faultsIn(workbook({ Doors, Terms, Extras, Parts }))[0]?.remedy
    expect(remedy).toContain("--sheet Doors")
    expect(remedy).not.toContain("Terms")
  })
})

it("a percentage is not told about pence", () => {
  for (const price of ["10%", "+10 %"])
    expect(faultsIn(priceColumn("Price", [price]))[0]?.remedy).toMatch(/^A percentage is no price/)
})

it("a price with a sign is not called bare", () => {
  expect(faultsIn(priceColumn("Price", ["70", "63 kr"]))[0]?.problem).toBe(
    'The price "63 kr" has no decimals, and "kr" may stand for a currency with cents or without.',
  )
})

it("two prices under one merged header are told apart by their columns", () => {
  const rows = [
    ["Product", "S", null, "L"],
    ["tee", 19.5, 17.5, 21.5],
    ["cap", 5.5, 5.5, 6.5],
  ]
  const report = checked(workbook({ Prices: { rows, merges: ["B1:C1"] } }), { price: "S..L", across: "Size" })
  const remedy = expect.stringMatching(/^Both columns stand under the same value/)
  expect([...report.errors, ...report.warnings]).toMatchObject([
    { problem: 'tee (Size "S") costs 1950 in column B and 1750 in column C.', remedy },
    { problem: 'cap (Size "S") costs 550 in both column B and column C.', remedy },
  ])
})

it("a row without a name is told which columns are not read", () => {
  expect(faultsIn("Item,Size,Price\ntee,s,$18\n,l,$19", { product: "Item" })[0]?.remedy).toContain(
    'not read: "Size"',
  )
})
