import { expect, it } from "@effect/vitest"
import type { SheetOptions } from "cart-pricer/sheets"
import { adviceOf } from "../../../src/domain/Advice.js"
import { faultsIn, notesOn } from "../../helpers/Sheets.js"
import { formattedPrices } from "../../helpers/Workbook.js"

const two = "Product,Notes,Price\nring,,10.00\npin,,20.00\n"

it.each<{
  sheet: string
  options?: SheetOptions
  cell: string
  count: number
  says: RegExp
  settled: SheetOptions
}>([
  {
    sheet: `Prices x 1000\n${two}Cakes (in cents)\nbun,,150`,
    cell: "A1",
    count: 2,
    says: /"Prices x 1000" in row 1, "Cakes \(in cents\)" in row 5 .* --decimals 2\..* use: --decimals N$/,
    settled: { decimals: 2 },
  },
  {
    sheet: `${two},Summe,30.00\ncap,,5.00\n,framed,5.00`,
    cell: "B4",
    count: 2,
    says: /"Summe \| 30.00" in row 4.* passed over as a total.* use: --skip-rows 4,6$/,
    settled: { skipRows: "4,6" },
  },
  {
    sheet: `${two}Total,,35.00`,
    cell: "A4",
    count: 1,
    says: /^"Total \| 35.00" in row 4 .* priced as a product.* use: --skip-rows 4$/,
    settled: { skipRows: "4" },
  },
  {
    sheet: `Salon\nwash,,$10\ncut,,$20\ndye,,$30\n${two}`,
    cell: "A2",
    count: 3,
    says: /"wash \| \$10" in row 2.* above the header in row 5.* use: --skip-rows 2\.\.4$/,
    settled: { skipRows: "2..4" },
  },
  {
    sheet: `${two}\nHomeware,,Wholesale\nmug,,5.00`,
    options: { skipUnpriced: true },
    cell: "A5",
    count: 1,
    says: /"Homeware \| Wholesale" in row 5 .* first header.* Use --skip-unpriced --skip-rows 5\.\. to/,
    settled: { skipRows: "5.." },
  },
])("one note says $says, and its flag ends it", ({ sheet, options, cell, count, says, settled }) => {
  expect(notesOn(sheet, options)).toMatchObject([
    { _tag: "IgnoredField", file: "sheet", cell, count, message: expect.stringMatching(says) },
  ])
  expect(notesOn(sheet, { ...options, ...settled })).toEqual([])
})

it("a number format counts as the header does", () => {
  expect(notesOn(formattedPrices([[19.5, '0.00" per 100 pieces"']]))).toMatchObject([
    { field: "19.50 per 100 pieces" },
  ])
})

it("who is asked for a unit is shown what bears on it, but not the refusal again", () => {
  expect(notesOn("Prices x 1000\nProduct,Price\ntee,19")).toMatchObject([{ field: "Prices x 1000" }])
  expect(notesOn("Prices in thousands\nProduct,Price\ntee,19")).toEqual([])
})

it.each([
  { why: "follows a blank row", rows: "\nHomeware,,Wholesale\nmug,4.00,5.00", mayHead: true },
  { why: "has no product", rows: ",,Wholesale\nmug,4.00,5.00", mayHead: true },
  { why: "has two texts above amounts", rows: "Homeware,Retail,Wholesale\nmug,4.00,5.00", mayHead: true },
  { why: "has the same text twice", rows: "mural,POA,POA\nmug,4.00,5.00", mayHead: false },
  { why: "has a text above no amounts", rows: "mural,large,POA\nmug,,5.00", mayHead: false },
  { why: "has only a dash", rows: "\nmural,,-\nmug,4.00,5.00", mayHead: false },
  { why: "has no priced row below it", rows: "\nHomeware,Retail,Wholesale", mayHead: false },
])("a row that $why may head others: $mayHead, in the note and the advice alike", ({ rows, mayHead }) => {
  expect(notesOn(two + rows, { skipUnpriced: true })).toHaveLength(mayHead ? 1 : 0)
  expect(/--skip-rows \d\.\. to.* keep the first header/.test(faultsIn(two + rows)[0]?.remedy ?? "")).toBe(
    mayHead,
  )
})

it.each(["(in cents)", "ct", "JPY", "¥", "1000s", "x 1000", "€/100"])(
  "the unit %j is skipped only with --decimals",
  (unit) => {
    const sheet = `Product,Price\n,${unit}\ncopy,7.00`
    const offered = (options?: SheetOptions) =>
      faultsIn(sheet, options)
        .flatMap((error) => adviceOf(error).choices)
        .map(({ paste }) => paste)
    expect([offered(), offered({ decimals: 0 })]).toEqual([
      ["--decimals N --skip-rows 2"],
      ["--decimals 0 --skip-rows 2"],
    ])
  },
)

it.each([
  { row: "Cakes,ct,ct", isNoted: true },
  { row: "Export,JPY,", isNoted: true },
  { row: "mural,POA,POA", isNoted: false },
  { row: "Gifts,USD,USD", isNoted: false },
])("the unpriced row $row gives a unit: $isNoted", ({ row, isNoted }) => {
  const options = { price: "S..L", across: "Size", skipUnpriced: true }
  expect(notesOn(`Product,S,L\ntee,1.50,2.50\n${row}\nbun,150,250`, options)).toHaveLength(isNoted ? 1 : 0)
})
