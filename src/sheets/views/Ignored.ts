// What `ignore` takes out of a table: a column by its header or its letter, and otherwise each row that has the text.

import type { Cells } from "../cells/Grid.js"
import { asInSheet, textOf } from "../cells/Grid.js"
import { columnsCalled } from "../layouts/Columns.js"
import type { SheetIndex } from "./SheetIndex.js"
import type { View } from "./View.js"

export interface Ignored {
  /** They may lie outside the table's `columns`. */
  readonly columns: ReadonlyArray<number>
  /** By their indexes in the sheet. */
  readonly rows: ReadonlySet<number>
}

/** `headerRow` is its index in the sheet, or -1. */
export const ignoredIn = (view: View, sheet: SheetIndex, headerRow: number): Ignored => {
  const { ignore = [], product, price, quantity, setup } = view.request.options
  if (ignore.length === 0) return { columns: [], rows: new Set() }
  const headers = sheet.whole.rows[headerRow] ?? []
  const inHeader = headers.map((header) => view.ignore.matching(textOf(header)))
  const columnsOf = (text: string): Array<number> => [
    ...columnsCalled(headers, text),
    ...inHeader.flatMap((texts, column) => (texts.includes(text) ? column : [])),
  ]
  // With `--price "Price 2027"`, the text `Price 20*` means the other years.
  const named = [product, price, quantity, setup]
    .map((name = "") => columnsCalled(headers, name))
    .filter(({ length }) => length === 1)
    .flat()
  return {
    columns: [...new Set(ignore.flatMap(columnsOf))].filter((column) => !named.includes(column)),
    rows: sheet.rowsWith(
      ignore.filter((text) => columnsOf(text).length === 0),
      view,
    ),
  }
}

/** An ignored header stays as a mark, so that an open range of prices goes on past it. */
export const withoutColumns = (cells: Cells, columns: ReadonlyArray<number>, isHeader: boolean): Cells => {
  const kept = cells.slice()
  for (const column of columns.filter((each) => each < cells.length))
    kept[column] = isHeader
      ? { kind: "text", text: "", isIgnored: true, inSheet: asInSheet(cells[column]) ?? "" }
      : undefined
  return kept
}
