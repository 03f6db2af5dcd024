// A sheet is edited after its book is written. Each edit gives the edited sheet's prices, or an error with a place.
import { describe, expect, it } from "@effect/vitest"
import type { BasePrices } from "cart-pricer"
import * as fc from "effect/FastCheck"
import { checkedBook, csv, readRows } from "../helpers/Books.js"
import { at, row } from "../helpers/Data.js"
import { workbook } from "../helpers/Workbook.js"

describe("a printer's sheet", () => {
  const sheet = [
    "Style,S,XL",
    "tee,$4.00,$6.00",
    "hoodie,$16.00,$18.00",
    "",
    "Quantity,1 ink,2 inks",
    "24,$2.45,$3.10",
    "72,$1.50,$1.90",
    "Screens,$25.00,$50.00",
  ]
  const garments = { rows: "1..3", group: "garments", product: "Style", price: "S..XL", across: "size" }
  const grid = [
    { rows: "5..7", quantity: "Quantity", "added-to": "garments", "one-product": "print" },
    { rows: "5,8", "added-once-to": "garments", "one-product": "screens" },
  ]
  const book = {
    file: "s.csv",
    tables: [
      garments,
      { price: "1 ink..2 inks", across: "inks", "read-as": { "1 ink": 1, "2 inks": 2 }, tables: grid },
    ],
  }
  const found = (lines: ReadonlyArray<string>) => checkedBook(book, { "s.csv": csv(...lines) })

  it("is read without a word", async () => {
    expect(await found(sheet)).toMatchObject({ errors: [], warnings: [], notes: [], rows: 10 })
  })

  it.each<[string, ReadonlyArray<string>, string]>([
    ["a title above all", sheet.toSpliced(0, 0, "Prices"), "A5"],
    ["a garment within its table", sheet.toSpliced(2, 0, "polo,$9.00,$11.00"), "A5"],
    ["a garment in the blank row below it", sheet.with(3, "polo,$9.00,$11.00"), "B4"],
    ["a blank row above the grid", sheet.toSpliced(3, 0, ""), "A5"],
    ["a new tier", sheet.toSpliced(7, 0, "144,$1.20,$1.60"), "A8"],
    ["a fee below all", [...sheet, "Artwork,$40.00,$40.00"], "B9"],
    ["no first garment", sheet.toSpliced(1, 1), "A3"],
    ["no blank row", sheet.toSpliced(3, 1), "A8"],
    ["no first tier", sheet.toSpliced(5, 1), "A8"],
    ["no fees", sheet.slice(0, -1), "A8"],
  ])("with %s has rows that moved", async (_, edited, cell) => {
    expect((await found(edited)).errors[0]).toMatchObject({
      reason: "MovedRows",
      file: "s.csv",
      cell,
      table: expect.any(String),
    })
  })

  it("with a remark below, or a column within a range, has the edited prices", async () => {
    expect(await found([...sheet, "Prices are net,,"])).toMatchObject({ errors: [], rows: 10 })
    const wider = ["Style,S,M,XL", "tee,$4.00,$5.00,$6.00", "hoodie,$16.00,$17.00,$18.00", ...sheet.slice(3)]
    expect(await found(wider)).toMatchObject({ errors: [], rows: 12 })
  })

  it("with a table that has moved out of its rows does not call the sheet empty", async () => {
    const { errors } = await found(sheet.slice(0, 3))
    expect(errors).toMatchObject([{ reason: "MovedRows" }, { reason: "MovedRows" }])
  })

  it("with a renamed header says which", async () => {
    expect((await found(sheet.with(0, "Garment,S,XL"))).errors).toMatchObject([
      { reason: "NoHeader", cell: "A1", table: "/tables/0", problem: expect.stringContaining('"Style"') },
    ])
    expect((await found(sheet.with(4, "Quantity,1 ink,2 colours"))).errors[0]).toMatchObject({
      reason: "NoHeader",
      problem: expect.stringContaining('"2 colours"'),
    })
  })

  it("with a renamed sheet says which there are", async () => {
    const file = workbook({
      "Prices 2027": {
        rows: [
          ["Product", "Price"],
          ["cap", 7.25],
        ],
      },
    })
    const table = { file: "s.xlsx", sheet: "Prices", "read-as": { cap: "hat" } }
    expect((await checkedBook({ tables: [table] }, { "s.xlsx": file })).errors).toMatchObject([
      {
        reason: "UnknownSheet",
        file: "s.xlsx",
        table: "/tables/0",
        remedy: expect.stringContaining('"sheet": "Prices 2027"'),
      },
    ])
  })

  it("refuses a price that has moved above the header of an open table", async () => {
    const lines = ["Product,Price", "tee,$4.00", "cap,$7.00", "Product,Price", "pin,$1.00"]
    const { errors } = await checkedBook(
      { file: "s.csv", tables: [{ rows: "1..2" }, { rows: "3.." }] },
      { "s.csv": csv(...lines) },
    )
    expect(errors).toMatchObject([{ reason: "MovedRows", cell: "B3" }])
    const bothRead = { file: "s.csv", tables: [{ rows: "1..3" }, { rows: "3.." }] }
    expect((await checkedBook(bothRead, { "s.csv": csv(...lines) })).errors).toEqual([])
  })

  it("with fees that have no header is refused if their labels move", async () => {
    const fee = (rows: number, label: string) => ({
      rows,
      product: "A:A",
      price: "B:B",
      "read-as": { [label]: label },
    })
    const fees = { file: "s.csv", tables: [fee(1, "Art"), fee(2, "Rush")] }
    expect(await readRows(fees, { "s.csv": csv("Art,$40.00", "Rush,$9.00") })).toHaveLength(2)
    expect(await readRows(fees, { "s.csv": csv("Rush,$9.00", "Art,$40.00") })).toMatchObject({
      path: "/tables/0/read-as/Art",
    })
  })
})

/** A row of cells, and the prices that its owner means by it. */
interface SheetRow {
  readonly cells: ReadonlyArray<string>
  readonly prices: BasePrices
}

const cents = fc.integer({ min: 1, max: 99_999 })
const dollars = (price: number) => `$${Math.floor(price / 100)}.${String(price % 100).padStart(2, "0")}`

/** One size of each of a band's products, which stand side by side with a blank column between them. */
const pricedRow = (band: number, size: string, prices: ReadonlyArray<number>): SheetRow => ({
  cells: prices.flatMap((price) => [size, "1", dollars(price), ""]),
  prices: prices.map((price, side) => at(row(`p${band}-${side}`, { Size: [size] }, price), 1)),
})

/** Bands of tables, each with its header and a blank row below it. That is a layout in which a moved row shows. */
const layout = fc.integer({ min: 1, max: 3 }).chain((sides) => {
  const prices = fc.array(cents, { minLength: sides, maxLength: sides })
  const bands = fc.array(fc.array(prices, { minLength: 1, maxLength: 4 }), { minLength: 1, maxLength: 3 })
  return fc.record({ sides: fc.constant(sides), bands, extra: prices, isOpen: fc.boolean() })
})

const laidOut = ({
  sides,
  bands,
  isOpen,
}: {
  sides: number
  bands: Array<Array<Array<number>>>
  isOpen: boolean
}) => {
  const rows: Array<SheetRow & { readonly band: number }> = []
  const tables = bands.flatMap((sizes, band) => {
    const first = rows.length + 1
    rows.push({
      band,
      cells: Array.from({ length: sides }, () => ["Size", "Qty", "Each", ""]).flat(),
      prices: [],
    })
    rows.push(...sizes.map((prices, size) => ({ band, ...pricedRow(band, `s${size}`, prices) })))
    // Only the last table of a sheet can be open.
    const last = isOpen && bands.length === 1 ? "" : rows.length
    rows.push({ band, cells: [], prices: [] })
    return ["A..C", "E..G", "I..K"]
      .slice(0, sides)
      .map((columns, side) => ({ rows: `${first}..${last}`, columns, "one-product": `p${band}-${side}` }))
  })
  return { rows, book: { file: "s.csv", option: "Size", quantity: "Qty", price: "Each", tables } }
}

const sorted = (prices: BasePrices) =>
  prices.toSorted((a, b) =>
    JSON.stringify([a.productType, a.options]).localeCompare(JSON.stringify([b.productType, b.options])),
  )
const read = async (book: object, rows: ReadonlyArray<SheetRow>) => {
  const found = await readRows(book, { "s.csv": csv(...rows.map(({ cells }) => cells.join(","))) })
  return found instanceof Error ? found : sorted(found)
}
const meant = (rows: ReadonlyArray<SheetRow>) => sorted(rows.flatMap(({ prices }) => prices))

it("stacked and side-by-side tables give the prices that they were laid out from", () =>
  fc.assert(
    fc.asyncProperty(layout, async (given) => {
      const { rows, book } = laidOut(given)
      expect(await read(book, rows)).toEqual(meant(rows))
    }),
  ))

it("after a row is inserted or deleted, they give the edited sheet's prices or an error, and never others", async () => {
  const outcomes = new Set<string>()
  const edits = fc.constantFrom(...(["delete", "blank", "title", "price"] as const))
  await fc.assert(
    fc.asyncProperty(layout, fc.nat(), edits, async (given, place, edit) => {
      const { rows, book } = laidOut(given)
      const index = place % rows.length
      // A new price belongs to the table above it.
      const band = rows[index]?.band ?? 0
      const added = {
        blank: { cells: [], prices: [] },
        title: { cells: ["New"], prices: [] },
        price: pricedRow(band, "new", given.extra),
      }
      const all: ReadonlyArray<SheetRow> = rows
      const edited =
        edit === "delete"
          ? all.toSpliced(index, 1)
          : all.toSpliced(edit === "price" ? index + 1 : index, 0, added[edit])
      const found = await read(book, edited)
      outcomes.add(found instanceof Error ? "error" : "prices")
      if (found instanceof Error) expect(found).toMatchObject({ file: "s.csv", table: expect.any(String) })
      else expect(found).toEqual(meant(edited))
    }),
  )
  expect(outcomes).toEqual(new Set(["error", "prices"]))
})
