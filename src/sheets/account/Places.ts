// In which cells the parts of the list are.

import { type Position, segmentsOf } from "../../domain/Place.js"
import { positionIn, type Table } from "../layouts/Header.js"
import { type Entry, hasPricesAcross } from "../layouts/Layout.js"

export const positionOfPath = (table: Table, entries: ReadonlyArray<Entry>, path: string): Position => {
  const [index, field, option = ""] = segmentsOf(path)
  const entry = index === undefined ? undefined : entries[Number(index)]
  const { priceColumns } = table.layout
  if (entry === undefined) return positionIn(table, Math.max(0, table.headerRow), priceColumns[0] ?? 0, true)
  const columns = new Map<string, number | undefined>([
    ["product-type", entry.productColumn],
    ["options", entry.optionColumns.get(option)],
    ["base-price", entry.column],
    ...(table.layout.termColumns ?? []),
  ])
  // Where prices lie across or a fee stands beside them, only its cell tells an entry from the others of its row.
  const isOneOfSeveral = hasPricesAcross(table.layout) || entry.column === table.layout.setupColumn
  const column = columns.get(field ?? "/") ?? (isOneOfSeveral ? entry.column : undefined)
  return positionIn(table, entry.row, column ?? entry.productColumn, column === undefined)
}
