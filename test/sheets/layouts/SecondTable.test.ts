import { expect, it } from "@effect/vitest"
import type { SheetOptions } from "cart-pricer/sheets"
import { adviceOf } from "../../../src/domain/Advice.js"
import { faultsIn, lines, outcomeOf } from "../../helpers/Sheets.js"
import { workbook } from "../../helpers/Workbook.js"

const retail: SheetOptions = { product: "Item", price: "Retail" }
const across = (price: string): SheetOptions => ({ price, across: "Size" })

it.each([
  {
    name: "swapped columns",
    sheet: "Item,Retail,Trade\ntee,20.00,11.00\nHats,Trade,RETAIL\ncap,5.00,10.00",
    options: retail,
  },
  {
    name: "a price further right",
    sheet: "Item,Retail\ntee,20.00\nHats,,Retail\ncap,,$10",
    options: retail,
  },
  { name: "another price header", sheet: "Item,Retail\ntee,20.00\nItem,Trade\ncap,5.00", options: retail },
  { name: "another year", sheet: "Item,Retail\ntee,20.00\nItem,2027\ncap,5.00", options: retail },
  {
    name: "a moved option",
    sheet: "Product,Size,Fit,Price\ntee,s,slim,20.00\nHats,Fit,Size,Price",
    options: {},
  },
  {
    name: "other sizes",
    sheet: "Product,S,M\ntee,19.00,20.00\nKids,XS,S\nvest,15.00,16.00",
    options: across("S..M"),
  },
  { name: "other shoe sizes", sheet: "Product,38,39\nboot,$90,$91\nKids,37,38", options: across("38..39") },
])("a second table with $name is refused, also with skipUnpriced", ({ sheet, options }) => {
  for (const skipUnpriced of [false, true])
    expect(outcomeOf(sheet, { ...options, skipUnpriced })[0]).toBe("SecondTable A3")
})

it.each([
  {
    name: "a section under the same header",
    sheet: "Item,Retail\ntea,2.50\nCakes,Retail\nbun,1.50",
    options: retail,
    cents: [250, 150],
  },
  { name: "a heading", sheet: "Item,Retail\ntea,2.50\nRetail\nbun,1.50", options: retail, cents: [250, 150] },
  {
    name: "a priced row",
    sheet: "Item,Retail,Channel\ntea,2.50,Retail\nItem,3.5,web",
    options: retail,
    cents: [250, 350],
  },
  {
    name: "prices that equal sizes",
    sheet: "Product,8,10\na,9,11\nb,10,12",
    options: across("8..10"),
    cents: [900, 1100, 1000, 1200],
  },
])("$name is no second table", ({ sheet, options, cents }) => {
  expect(outcomeOf(sheet, { ...options, skipUnpriced: true, decimals: 2 })).toEqual(cents)
})

it("a merged heading that is called like an option is no second table", () => {
  const rows = [["Product", "Frame", "Price"], ["Frame"], ["slim", "oak", 19.5]]
  expect(outcomeOf(workbook({ Prices: { rows, merges: ["A2:C2"] } }))).toEqual([1950])
})

it("a second table is offered to be skipped with all below it", () => {
  const sheet = lines("Product,S,L / tee,4.00,5.00 /  / Product,XS,S / vest,6.00,7.00")
  const [fault] = faultsIn(sheet, across("S..L"))
  expect(fault && adviceOf(fault).choices[0]?.paste).toBe("--price S..L --across Size --skip-rows 4..")
})
