// How a table was read, and what became of each of its rows.

import { draftRows, type Note } from "../domain/Notes.js"
import { placeAt, pointer } from "../domain/Place.js"
import type { PassedOver, PassOverReason, SheetReading } from "../domain/Reading.js"
import { groupedBy } from "../support/Objects.js"
import { isFilled, textOf } from "./cells/Grid.js"
import { nameOfHeader } from "./layouts/Columns.js"
import { positionIn, type Table } from "./layouts/Header.js"
import { columnsWhere, type Entry } from "./layouts/Layout.js"

export const headerAt = ({ grid, headerRow }: Table, column: number | undefined): string =>
  nameOfHeader(grid.rows[headerRow]?.[column ?? -1])

export const unusedColumns = ({ grid, headerRow, layout }: Table): Array<number> => {
  const used = new Set([...layout.shown, ...layout.optionColumns, ...layout.roles.flat()])
  return columnsWhere(grid.rows[headerRow] ?? [], isFilled).filter((column) => !used.has(column))
}

/** The headers of the columns that are read, as they would be named. */
export const columnNamesOf = (
  table: Table,
): Pick<SheetReading, "product" | "price" | "options" | "across"> => {
  const { productColumn, priceColumns, optionColumns, across } = table.layout
  const ends = new Set([priceColumns[0], priceColumns.at(-1)])
  return {
    product: headerAt(table, productColumn),
    price: [...ends].map((column) => headerAt(table, column)).join(".."),
    options: optionColumns.map((column) => headerAt(table, column)),
    ...(across !== undefined && { across }),
  }
}

const tally = (passedOver: ReadonlyMap<number, PassOverReason>): Array<PassedOver> => {
  const inOrder = [...passedOver].sort(([a], [b]) => a - b)
  return Array.from(
    groupedBy(inOrder, ([, reason]) => reason),
    ([reason, rows]) => ({
      reason,
      count: rows.length,
      first: (rows[0]?.[0] ?? 0) + 1,
    }),
  )
}

/** `entries` are those that gave a price. */
export const readingOf = (
  table: Table,
  entries: ReadonlyArray<Entry>,
  passedOver: ReadonlyMap<number, PassOverReason>,
  decimals: number | undefined,
): SheetReading => {
  const { grid, headerRow, layout, otherSheets = [] } = table
  const names = columnNamesOf(table)
  return {
    layout: layout.name,
    ...(grid.name !== undefined && { sheet: grid.name }),
    otherSheets,
    headerRow: headerRow + 1,
    ...names,
    // A shop's rows name their own options.
    options:
      layout.name === "table"
        ? names.options
        : [...new Set(entries.flatMap(({ options }) => Object.keys(options)))],
    unused: unusedColumns(table).map((column) => headerAt(table, column)),
    ...(decimals !== undefined && { decimals }),
    priced: new Set(entries.map(({ row }) => row)).size,
    passedOver: tally(passedOver),
  }
}

/** One for each column that says that priced rows are not on sale. */
export const draftNotes = (table: Table, entries: ReadonlyArray<Entry>, file: string): Array<Note> => {
  const marks = entries.flatMap(({ draftMarks = [] }, index) =>
    draftMarks.map((mark) => ({ ...mark, index })),
  )
  return [...groupedBy(marks, ({ column }) => column)].flatMap(([column, [first, ...others]]) => {
    if (first === undefined) return []
    const field = textOf(table.grid.rows[table.headerRow]?.[column])
    const place = placeAt(positionIn(table, first.row, column))
    return draftRows({ path: pointer([first.index, field]), field, count: others.length + 1, file, ...place })
  })
}
