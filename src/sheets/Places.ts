// Where the parts of a sheet's price list are in its cells.

import { type Position, type RowDifference, segmentsOf } from "../domain/Place.js"
import { columnNamesOf, headerAt, unusedColumns } from "./Account.js"
import { textOf } from "./cells/Grid.js"
import { isOptionLike } from "./layouts/Guess.js"
import { positionIn, type Table } from "./layouts/Header.js"
import type { Entry } from "./layouts/Layout.js"
import { flagsFor } from "./layouts/PastedFlags.js"

export const ignoredFieldOf = ({ grid, headerRow, layout }: Table): string =>
  textOf(grid.rows[headerRow]?.[layout.ignoredColumn ?? -1])

export const positionOfPath = (table: Table, entries: ReadonlyArray<Entry>, path: string): Position => {
  const [index, field, option = ""] = segmentsOf(path)
  const entry = index === undefined ? undefined : entries[Number(index)]
  const { priceColumns, ignoredColumn, across } = table.layout
  if (entry === undefined) return positionIn(table, table.headerRow, priceColumns[0] ?? 0, true)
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

/** The unused columns in which two rows of a plain table differ. The likeliest option comes first. */
export const differenceOf = (
  table: Table,
  first: Entry | undefined,
  second: Entry | undefined,
): RowDifference | undefined => {
  const { grid, layout } = table
  if (layout.name !== "table" || first === undefined || second === undefined) return undefined
  const differing = unusedColumns(table)
    .map((column) => ({
      name: headerAt(table, column),
      texts: [first, second].map(({ row }) => textOf(grid.rows[row]?.[column])),
    }))
    .filter(({ texts }) => texts[0] !== texts[1])
  const unusedColumnNames = [
    ...new Set([
      ...differing.filter(({ name }) => isOptionLike(name)),
      ...differing.filter(({ texts }) => texts.every((text) => /^\p{L}[^\d]*$/u.test(text))),
      ...differing,
    ]),
  ].map(({ name }) => name)
  const [likeliest] = unusedColumnNames
  if (likeliest === undefined) return undefined
  const names = columnNamesOf(table)
  return {
    unusedColumns: unusedColumnNames,
    flags: flagsFor({ ...names, options: [...names.options, likeliest] }),
  }
}
