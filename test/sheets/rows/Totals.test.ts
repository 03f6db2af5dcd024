import { expect, it } from "@effect/vitest"
import { outcomeOf, rowsIn } from "../../helpers/Sheets.js"
import { workbook } from "../../helpers/Workbook.js"

it.each<[string, Array<number | string>]>([
  ["Product,Price\na,1.50\nb,2\nTOTAL:,3.50", [150, 200]],
  ["Product,Price\na,1.50\nSubtotal,1.50\nb,2\nc,1\nTotal,3\nGrand total,4.50", [150, 200, 100]],
  ["Product,Price\na,1.50\nTotal,7", [150, 700]],
  ["Product,Price\nTotal,0.00", [0]],
  ["Product,Price\na,1.50\nTotally,1.50", [150, 150]],
  ["Size,Product,Price\n,tee,10.00\nxl,tee,", ["MissingPrice C3"]],
  ["Range,Product,Price\nGifts,,\n,pin,1.50", [150]],
])("the totals and headings of %j give %j", (sheet, outcome) => {
  expect(outcomeOf(sheet)).toEqual(outcome)
})

it.each([
  { rows: "tee,s,1.00\nSubtotal,,1.00\n,m,2.00", products: ["tee", "tee"] },
  {
    rows: "tee,s,1.00\nSubtotal,1 item,1.00\nTotal,,1.00\n,m,2.00\ncap,s,3\n,m,4",
    products: ["tee", "tee", "cap", "cap"],
  },
  { rows: "tee,s,1.00\nTotal,s,7.00\n,m,8.00", products: ["tee", "Total", "Total"] },
])("a blank cell continues a product and never a total: $rows", ({ rows, products }) => {
  expect(rowsIn(`Product,Size,Price\n${rows}`).map(({ productType }) => productType)).toEqual(products)
})

it("a price that is merged over two rows is the product's in both", () => {
  const rows = [
    ["Product", "Notes", "Price"],
    ["cap", null, 5],
    ["tee", null, "$19.50"],
    [null, "soft cotton"],
  ]
  expect(outcomeOf(workbook({ Prices: { rows, merges: ["C3:C4"] } }))).toEqual([500, 1950, 1950])
})
