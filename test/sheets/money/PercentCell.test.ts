// The columns Multiplied by, Banded by and Priced as.
import { expect, it } from "@effect/vitest"
import { readRows } from "../../helpers/Books.js"
import { checked, lines, outcomeOf, rowsIn } from "../../helpers/Sheets.js"
import { type CellSpec, workbook } from "../../helpers/Workbook.js"

const withRush = (cell: string, price = "$4.00") =>
  lines(`Product;Added once to;Priced as;Price / tee;;;${price} / rush;tee;Percent;${cell}`)

it.each([
  ["25%", 25],
  ["+25%", 25],
  ["'+25 %", 25],
  ["25.00%", 25],
  ["0", 0],
  ["$0.00", 0],
  ["0%", 0],
])("the percent %j is %i", (cell, percent) => {
  expect(outcomeOf(withRush(cell))).toEqual([400, percent])
})

it.each(["25", "0.25", "$25.00", "12.5%", "-5%", "free"])("%j is no percent", (cell) => {
  expect(outcomeOf(withRush(cell))).toEqual(["InvalidPrice D3"])
})

it.each<[number, string, number | string]>([
  [0.07, "0%", 7],
  [25, '0"%"', 25],
  [0.125, "0%", "InvalidPrice D3"],
  [0.25, "0.00", "InvalidPrice D3"],
])("a workbook's %d in the format %s gives %s", (held, format, expected) => {
  const cell: CellSpec = ['s="1"', `<v>${held}</v>`]
  const rows = [
    ["Product", "Added to", "Priced as", "Price"],
    ["tee", null, null, 4.25],
    ["foil", "tee", "percent", cell],
  ]
  expect(outcomeOf(workbook({ Prices: { rows } }, [format])).at(-1)).toBe(expected)
})

it("a percent has no part in the unit, the units or the extremes of the prices", () => {
  expect(outcomeOf(withRush("25%", "4"))).toEqual(["AmbiguousUnit D2"])
  expect(outcomeOf(withRush("25%", "4"), { decimals: 5 })).toEqual([400_000, 25])
  expect(rowsIn(withRush("25%", "0.264"), { keepFractions: true })[1]).toMatchObject({ basePrice: 25 })
  expect(rowsIn(withRush("25%"), { pricedPer: 1000 })[1]).not.toHaveProperty("pricedPer")
  expect(checked(withRush("25%")).reading).toMatchObject({ lowest: { basePrice: 400 } })
})

it("another kind is refused in its cell", () => {
  expect(outcomeOf(withRush("$5.00").replace("Percent", "share"))).toEqual(["InvalidSetting C3"])
})

it("a measure settles words about an area, but not those about a pack", () => {
  const sheet = (per: string) =>
    lines(`Product,Multiplied by,Priced per,Price (per sq ft) / banner,width | height,${per},$6.50`)
  expect(rowsIn(sheet("sq ft"))).toEqual([
    { productType: "banner", options: {}, basePrice: 650, multipliedBy: ["width", "height"] },
  ])
  expect(rowsIn(sheet("144"))).toMatchObject([{ pricedPer: 144 }])
  expect(outcomeOf(sheet("dozen"))).toContain("InvalidQuantity C2")
})

it("--priced-per reaches a fee with a measure only where its table says both", async () => {
  const sheet = lines(
    "Product,Added once to,Multiplied by,Price / label,,,$45.00 / screens,label,inks,$20.00",
  )
  expect(outcomeOf(sheet, { pricedPer: 1000 })).toEqual(["InvalidSetting C3"])
  const fee = { only: "digitizing", "added-once-to": "cap", "multiplied-by": "stitches", "priced-per": 1000 }
  const files = { "s.csv": lines("Product,Price / cap,$7.00 / digitizing,$10.00") }
  expect(await readRows({ file: "s.csv", tables: [{ only: "cap" }, fee] }, files)).toMatchObject([
    {},
    { pricedPer: 1000 },
  ])
})

it("a set-up fee has the bands of its charge, and cannot follow a measure", () => {
  const sheet = (term: string) =>
    lines(
      `Product,stitches,Added to,${term},Price,Setup / cap,,,,$7.00, / logo,5000,cap,stitches,$6.00,$30.00`,
    )
  expect(rowsIn(sheet("Banded by"), { setup: "Setup" })[2]).toMatchObject({
    basePrice: 3000,
    bandedBy: ["stitches"],
  })
  expect(outcomeOf(sheet("Multiplied by"), { setup: "Setup" })).toEqual(["InvalidSetting F3"])
})

it.each<[CellSpec, number | string]>([
  ["25.0%", 25],
  ["25% off", "InvalidPrice D2"],
  [['s="1"', "<v>25</v>"], 25],
  [['s="1"', "<v>12.5</v>"], "InvalidPrice D2"],
])("the percent %j, beside a format with a literal sign, is %s", (cell, outcome) => {
  const rows = [
    ["Product", "Added to", "Priced as", "Price"],
    ["rush", "tee", "percent", cell],
  ]
  expect(outcomeOf(workbook({ Fees: { rows } }, ['0"%"']))).toEqual([outcome])
})
