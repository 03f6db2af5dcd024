// Where the parts of a sheet's price list are in its cells.

import { type Position, type RowDifference, segmentsOf } from "../domain/Place.js"
import { columnNamesOf, headerAt, unusedColumns } from "./Account.js"
import { textOf } from "./cells/Grid.js"
import { isRemarkHeader } from "./layouts/Columns.js"
import { positionIn, type Table } from "./layouts/Header.js"
import type { Entry } from "./layouts/Layout.js"
import { flagsFor } from "./layouts/Suggestion.js"
import { isAmount, isMoney } from "./money/PriceCell.js"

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
