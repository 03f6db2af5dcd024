import { expect, it } from "@effect/vitest"
import type { SheetOptions } from "cart-pricer/sheets"
import { row } from "../../helpers/Data.js"
import { checked, outcomeOf, rowsIn } from "../../helpers/Sheets.js"
import { workbook } from "../../helpers/Workbook.js"

const five = "Product,Price\nb,$2\nc,$3\nd,$4\ne,$5"

it.each([
  { skipRows: "3", cents: [200, 400, 500] },
  { skipRows: "5, 2", cents: [300, 400] },
  { skipRows: "3..4,4", cents: [200, 500] },
  { skipRows: "4..", cents: [200, 300] },
  { skipRows: "3..99999999999999999999", cents: [200] },
  { skipRows: "6..", cents: [200, 300, 400, 500] },
])("$skipRows leaves $cents", ({ skipRows, cents }) => {
  expect(outcomeOf(five, { skipRows })).toEqual(cents)
})

it.each([
  "",
  "0",
  "..0",
  "0..3",
  "..",
  "4..2",
  "3-5",
  "1,,2",
  "2,",
  "1.5",
  "1...3",
  "1..2..3",
  "-1",
  "A2",
  "1e3",
  3,
])("%j is no list of rows", (skipRows) => {
  // The cast stands for a host in plain JavaScript.
  expect(outcomeOf(five, { skipRows: skipRows as string })).toEqual(["InvalidSetting"])
})

it.each<{
  name: string
  sheet: string
  skipRows: string
  options?: SheetOptions
  outcome: Array<number | string>
}>([
  {
    name: "a title's unit",
    sheet: "Prices in thousands\nProduct,Price\na,1.50",
    skipRows: "1",
    outcome: [150],
  },
  { name: "another currency", sheet: "Product,Price\na,$1.50\nb,€2", skipRows: "3", outcome: [150] },
  {
    name: "the only sign of a unit",
    sheet: "Product,Price\na,$1.50\nb,2",
    skipRows: "2",
    outcome: ["AmbiguousUnit B3"],
  },
  { name: "errors", sheet: "Product,Price\n#N/A,#REF!,x\nb,$2", skipRows: "2", outcome: [200] },
  {
    name: "a header with another delimiter",
    sheet: "Product,Price\na,1.50\nProduct;Price\nb;2,50",
    skipRows: "..2",
    outcome: [250],
  },
  {
    name: "over a mebibyte",
    sheet: `${`${"a".repeat(999)},1\n`.repeat(1100)}Product,Price\nb,$2`,
    skipRows: "..1100",
    outcome: [200],
  },
  {
    name: "a header, for columns by letter",
    sheet: "What,How much\na,1.50",
    skipRows: "1",
    options: { product: "A:A", price: "B:B" },
    outcome: [150],
  },
  {
    name: "a quote that is open to the end",
    sheet: 'Product,Price\na,$1\n"b,$2\nc,$3',
    skipRows: "3..",
    outcome: [100],
  },
  {
    name: "a quote that swallows a row",
    sheet: 'Product,Price\na,$1\n"b,$2\nc,$3',
    skipRows: "3",
    outcome: ["BadQuotes A3"],
  },
  {
    name: "a row of an export that is too wide",
    sheet: "Handle,Price\na,1,450.00\nb,2",
    skipRows: "2",
    outcome: [200],
  },
])("skipped rows that hold $name give $outcome", ({ sheet, skipRows, options, outcome }) => {
  expect(outcomeOf(sheet, { ...options, skipRows })).toEqual(outcome)
})

it.each([
  { skipped: "tee,s,8-9", product: "tee" },
  { skipped: "size,s,ask", product: "size" },
  { skipped: ",m,8-9", product: "cap" },
  { skipped: "Total,,$99", product: "cap" },
])("a blank cell below the skipped $skipped is $product", ({ skipped, product }) => {
  const [, last] = rowsIn(`Product,Size,Price\ncap,s,9.00\n${skipped}\n,l,21.00`, { skipRows: "3" })
  expect(last).toEqual(row(product, { Size: ["l"] }, 2100))
})

it.each([
  { name: "an error for a name", sheet: "Product,Size,Price\ncap,s,9.00\n#N/A,s,1\n,l,21.00" },
  { name: "a price of its own", sheet: "Product,Size,Price\ncap,s,9.00\ntee,,8-9\n,,21.00" },
])("a skipped row with $name lends none", ({ sheet }) => {
  expect(outcomeOf(sheet, { skipRows: "3" })).toEqual(["MissingName A4"])
})

it.each([
  "Handle,Option1 Name,Option1 Value,Variant Price\ntee,Size,s,ask\ntee,,l,21",
  "ID,Type,SKU,Regular price,Parent,Attribute 1 name,Attribute 1 value(s)\n7,variable,tee,,,Size,l\n8,variation,,21,id:7,Size,",
])("an export's rows keep what a skipped one says of them: %j", (sheet) => {
  expect(rowsIn(sheet, { skipRows: "2" })).toEqual([row("tee", { Size: ["l"] }, 2100)])
})

it("counts the skipped rows that have anything in them, above the header and below", () => {
  const rows = [
    ["Product", "Price"],
    ["old", 1.5],
    [],
    ["Spring"],
    ["Product", "Price"],
    ["tee", 2.5],
    ["cap", "8-9"],
  ]
  expect(checked(workbook({ Prices: { rows } }), { skipRows: "..3,7.." }).reading).toMatchObject({
    headerRow: 5,
    priced: 1,
    passedOver: [
      { reason: "Skipped", count: 3, first: 1 },
      { reason: "Title", count: 1, first: 4 },
    ],
  })
})
