// What a table that was read says of itself: how it was read, and in which cells its parts are.

import { draftRows, type Note } from "../domain/Notes.js"
import { type Position, placeAt, pointer, type RowDifference, segmentsOf } from "../domain/Place.js"
import type { PassedOver, PricedCell, SheetReading } from "../domain/Reading.js"
import { groupedBy } from "../support/Objects.js"
import { cellAt, cellName, type Grid, isFilled, textOf } from "./cells/Grid.js"
import type { Fate } from "./Entries.js"
import { isRemarkHeader, nameOfColumn } from "./layouts/Columns.js"
import { positionIn, type Table } from "./layouts/Header.js"
import { columnsWhere, type Entry } from "./layouts/Layout.js"
import { flagsFor } from "./layouts/Suggestion.js"
import { isAmount, isMoney, shownText } from "./money/PriceCell.js"

const headerAt = ({ grid, headerRow }: Table, column: number | undefined): string =>
  nameOfColumn(grid.rows[headerRow] ?? [], column ?? 0)

/** Of the columns that these rows fill. */
export const unusedColumns = ({ layout }: Table, rows: Grid["rows"]): Array<number> => {
  const used = new Set([...layout.shown, ...layout.optionColumns, ...layout.roles.flat()])
  const filled = new Set(rows.flatMap((cells = []) => columnsWhere(cells, isFilled)))
  return [...filled].filter((column) => !used.has(column)).sort((a, b) => a - b)
}

/** The headers of the columns that are read, as they would be named. */
const columnNamesOf = (table: Table): Pick<SheetReading, "product" | "price" | "options" | "across"> => {
  const { productColumn, priceColumns, optionColumns, across } = table.layout
  const ends = new Set([priceColumns[0], priceColumns.at(-1)])
  return {
    product: headerAt(table, productColumn),
    price: [...ends].map((column) => headerAt(table, column)).join(".."),
    options: optionColumns.map((column) => headerAt(table, column)),
    ...(across !== undefined && { across }),
  }
}

const tally = (passedOver: ReadonlyMap<number, Fate>): Array<PassedOver> => {
  const rows = [...passedOver.keys()].sort((a, b) => a - b)
  const byReason = [...groupedBy(rows, (row) => passedOver.get(row) ?? "")]
  return byReason.map(([reason, own]) => ({ reason, count: own.length, first: (own[0] ?? 0) + 1 }))
}

/** The first of the lowest prices, and the first of the highest. `cents` has the price of each entry. */
const extremesOf = (
  grid: Grid,
  entries: ReadonlyArray<Entry>,
  cents: ReadonlyArray<number>,
): Pick<SheetReading, "lowest" | "highest"> => {
  const cellOf = (basePrice: number): PricedCell | undefined => {
    const entry = entries[cents.indexOf(basePrice)]
    if (entry === undefined) return undefined
    const { row, column, productType } = entry
    return { cell: cellName(row, column), shown: shownText(cellAt(grid, entry)), productType, basePrice }
  }
  const lowest = cellOf(cents.reduce((a, b) => Math.min(a, b), Number.POSITIVE_INFINITY))
  const highest = cellOf(cents.reduce((a, b) => Math.max(a, b), 0))
  return lowest && highest ? { lowest, highest } : {}
}

/** `entries` are those that gave a price. */
export const readingOf = (
  table: Table,
  entries: ReadonlyArray<Entry>,
  cents: ReadonlyArray<number>,
  passedOver: ReadonlyMap<number, Fate>,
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
    unused: unusedColumns(table, [grid.rows[headerRow] ?? grid.rows[entries[0]?.row ?? 0]]).map((column) =>
      headerAt(table, column),
    ),
    ...(decimals !== undefined && { decimals }),
    priced: new Set(entries.map(({ row }) => row)).size,
    ...extremesOf(grid, entries, cents),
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

export const ignoredFieldOf = ({ grid, headerRow, layout }: Table): string =>
  textOf(grid.rows[headerRow]?.[layout.ignoredColumn ?? -1])

export const positionOfPath = (table: Table, entries: ReadonlyArray<Entry>, path: string): Position => {
  const [index, field, option = ""] = segmentsOf(path)
  const entry = index === undefined ? undefined : entries[Number(index)]
  const { priceColumns, ignoredColumn, across } = table.layout
  if (entry === undefined) return positionIn(table, Math.max(0, table.headerRow), priceColumns[0] ?? 0, true)
  const columns = new Map([
    ["product-type", entry.productColumn],
    ["options", entry.optionColumns.get(option)],
    ["base-price", entry.column],
    [ignoredFieldOf(table), ignoredColumn],
  ])
  // Where prices lie across, only its cell tells an entry from the others of its row.
  const column = columns.get(field ?? "/") ?? (across === undefined ? undefined : entry.column)
  return positionIn(table, entry.row, column ?? entry.productColumn, column === undefined)
}

/** The unused columns in which two rows of a plain table differ. One is suggested if it alone holds no amounts. */
export const differenceOf = (
  table: Table,
  first: Entry | undefined,
  second: Entry | undefined,
): RowDifference | undefined => {
  const { grid, headerRow, layout } = table
  if (layout.name !== "table" || first === undefined || second === undefined) return undefined
  const both = [grid.rows[first.row], grid.rows[second.row]]
  const differing = unusedColumns(table, both).filter(
    (column) => textOf(both[0]?.[column]) !== textOf(both[1]?.[column]),
  )
  if (differing.length === 0) return undefined
  const sample = [...both, ...grid.rows.slice(headerRow + 1, headerRow + 101)]
  const ofWords = differing.filter(
    (column) => !sample.some((cells) => isAmount(cells?.[column]) || isMoney(cells?.[column])),
  )
  const headers = [...new Set([...ofWords, ...differing])].map((column) => headerAt(table, column))
  const [likeliest = ""] = headers
  if (ofWords.length !== 1 || isRemarkHeader(likeliest)) return { unusedColumns: headers }
  const names = columnNamesOf(table)
  return { unusedColumns: headers, flags: flagsFor({ ...names, options: [...names.options, likeliest] }) }
}
