import { expect, it } from "@effect/vitest"
import type { SheetOptions } from "cart-pricer/sheets"
import { adviceOf } from "../../../src/domain/Advice.js"
import { faultsIn, notesOn, outcomeOf } from "../../helpers/Sheets.js"

const two = "Product,Notes,Price\nring,,10.00\npin,,20.00\n"

it("a total that is not the sum is for sale, with a note", () => {
  const sheet = `${two}Total,,35.00`
  expect(notesOn(sheet)).toMatchObject([{ reason: "PricedTotal", file: "sheet", cell: "A4" }])
  expect(notesOn(sheet, { ignore: ["Total"] })).toEqual([])
})

const offered = (sheet: string, options?: SheetOptions): Array<string> =>
  faultsIn(sheet, options).flatMap((error) => adviceOf(error).choices.map(({ paste }) => paste))

it.each([
  { why: "has two texts above amounts", rows: "Homeware,Retail,Wholesale\nmug,4.00,5.00", mayHead: true },
  { why: "has the same text twice", rows: "mural,POA,POA\nmug,4.00,5.00", mayHead: false },
  { why: "has a text above no amounts", rows: "mural,large,POA\nmug,,5.00", mayHead: false },
  { why: "has only a dash", rows: "\nmural,,-\nmug,4.00,5.00", mayHead: false },
  { why: "has no priced row below it", rows: "\nHomeware,Retail,Wholesale", mayHead: false },
])("a row that $why may head others: $mayHead, in the refusal and the advice alike", ({ rows, mayHead }) => {
  const [sheet, options] = [`Product,S,L\nring,1.00,2.00\n${rows}`, { price: "S..L", across: "Size" }]
  expect(outcomeOf(sheet, { ...options, skipUnpriced: true })[0]).toBe(mayHead ? "SecondTable A3" : 100)
  if (rows.includes("-")) return
  expect(offered(sheet, options)[0]?.endsWith("--skip-rows 3..")).toBe(mayHead)
})

it.each(["(in cents)", "in thousands", "x 1000"])(
  "the unit %j below the header is skipped only with --decimals",
  (unit) => {
    expect(offered(`Product,Price\n,${unit}\ncopy,7.00`).filter((paste) => paste.includes("--skip"))).toEqual(
      ["--decimals N --skip-rows 2"],
    )
  },
)

it.each([
  { row: "Cakes,in cents,in cents", first: "AmbiguousUnit B3" },
  { row: "Export,JPY,", first: "AmbiguousUnit B3" },
  { row: "mural,POA,POA", first: 150 },
  { row: "Gifts,USD,USD", first: 150 },
])("the unpriced row $row gives $first", ({ row, first }) => {
  const options = { price: "S..L", across: "Size", skipUnpriced: true }
  expect(outcomeOf(`Product,S,L\ntee,1.50,2.50\n${row}\nbun,150,250`, options)[0]).toBe(first)
})
