// Every amount is read or ignored.
import { expect, it } from "@effect/vitest"
import * as fc from "effect/FastCheck"
import { checkedBook, csv, readRows } from "../../helpers/Books.js"
import { checked, lines, outcomeOf, rowsIn } from "../../helpers/Sheets.js"
import { workbook } from "../../helpers/Workbook.js"

const cellsOf = (sheet: string): Array<Array<string>> => sheet.split(" / ").map((row) => row.split(","))

/** The sheet with an amount in a cell that was empty, up to two rows and columns past its edge. */
const withAmount = (sheet: string, amount: string, place: number): Array<string> => {
  const rows = cellsOf(sheet)
  const width = Math.max(...rows.map(({ length }) => length)) + 2
  const grid = [...rows, [], []].map((cells) => Array.from({ length: width }, (_, at) => cells[at] ?? ""))
  const empty = grid.flatMap((cells, row) =>
    cells.flatMap((cell, column) => (cell === "" ? { row, column } : [])),
  )
  const { row = 0, column = 0 } = empty[place % empty.length] ?? {}
  return grid.map((cells, at) => (at === row ? cells.with(column, amount) : cells).join(","))
}

const amounts = fc.constantFrom("$87.65", "87.65")

/** An amount in a column of names or options is read as one. */
const hasAmount = (list: unknown): boolean => /8765|87\.65/.test(JSON.stringify(list))

it.each([
  ["Spring list /  / Product,Size,Price,Notes / tee,s,$4.00 / ,l,$5.00,new /  / Hats / cap,,$7.00", {}],
  ["Item,Stock,,Cost / tee,4,,4.00 / cap,,,7.00 / Ask for more", { product: "Item", price: "Cost" }],
  ["Style,S,M,L / tee,$4.00,,$5.00 /  / cap,,$7.00,", { product: "Style", price: "S..", across: "Size" }],
  ["tee,4.00 /  / cap,7.00,new", { product: "A:A", price: "B:B" }],
])("an amount in any empty cell of %j is refused or read", (sheet, options) => {
  expect(checked(lines(sheet), options).errors).toEqual([])
  const outcomes = new Set<string>()
  fc.assert(
    fc.property(amounts, fc.nat(), (amount, place) => {
      const text = csv(...withAmount(sheet, amount, place))
      const isRefused = checked(text, options).errors.length > 0
      outcomes.add(isRefused ? "refused" : "read")
      expect(isRefused || hasAmount(rowsIn(text, options)), text).toBe(true)
    }),
    { numRuns: 300 },
  )
  expect(outcomes).toContain("refused")
})

it("and so is one in any empty cell of a book's sheet", async () => {
  const sheet =
    "Blanks / Style,S,XL,,Fee,Amount / tee,$4.00,,,Art,$25.00 / cap,$7.00,$8.00 /  / Prints / Qty,1,2 / 1,$2.00,$3.00 / 24,$1.00,"
  const book = {
    file: "s.csv",
    tables: [
      { under: "Blanks", product: "Style", price: "S..", across: "size", group: "all", columns: "A..D" },
      { only: "Art", product: "Fee", price: "Amount", "added-once-to": "all" },
      {
        under: "Prints",
        "one-product": "print",
        quantity: "Qty",
        price: "1..",
        across: "inks",
        "added-to": "all",
      },
    ],
  }
  expect((await checkedBook(book, { "s.csv": lines(sheet) })).errors).toEqual([])
  const outcomes = new Set<string>()
  await fc.assert(
    fc.asyncProperty(amounts, fc.nat(), async (amount, place) => {
      const text = csv(...withAmount(sheet, amount, place))
      const found = await readRows(book, { "s.csv": text })
      outcomes.add(found instanceof Error ? "refused" : "read")
      expect(found instanceof Error || hasAmount(found), text).toBe(true)
    }),
    { numRuns: 400 },
  )
  expect(outcomes).toEqual(new Set(["refused", "read"]))
})

it("a block of rows and a column are one error each", () => {
  const fees = Array.from({ length: 150 }, (_, at) => `fee ${at},$5.00,$6.00`)
  const sheet = csv(...fees, "Item,Price,Cost", "tee,$4.00,$2.00", "cap,$7.00,$3.00")
  expect(outcomeOf(sheet, { product: "Item" })).toEqual(["UnreadAmounts B1", "UnreadAmounts C152"])
})

it.each<[string, Array<number | string>]>([
  ["COST", [400, 700]],
  ["Co*", [400, 700]],
  ["C:C", [400, 700]],
  ["cap", [400]],
  ["Cos", ["UnreadAmounts C3"]],
])("to ignore %j gives %j", (text, outcome) => {
  const sheet = lines("Item,Price,Cost / tee,$4.00, / cap,$7.00,$3.00")
  expect(outcomeOf(sheet, { product: "Item", ignore: [text] })).toEqual(outcome)
})

it("a book has to read or ignore every visible sheet", async () => {
  const list = (product: string) => ({
    rows: [
      ["Product", "Price"],
      [product, 4.25],
    ],
  })
  const files = {
    "s.xlsx": workbook({
      Blanks: list("tee"),
      Prints: list("print"),
      Old: { ...list("tee"), state: "hidden" },
    }),
  }
  const book = { file: "s.xlsx", tables: [{ sheet: "Blanks" }] }
  expect(await readRows(book, files)).toMatchObject({
    reason: "UnreadAmounts",
    sheet: "Prints",
    remedy: expect.stringContaining('"ignore": ["Prints"]'),
  })
  expect(await readRows({ ...book, ignore: "Prints" }, files)).toHaveLength(1)
})
