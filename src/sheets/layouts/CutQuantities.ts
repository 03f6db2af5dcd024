// In a comma-separated file, the quantity 1,000 falls into two cells unless it is in quotes, and the first is a valid 1.

import { memoByObject } from "../../support/Memo.js"
import { type Cell, type Cells, type Grid, isFilled, textOf } from "../cells/Grid.js"
import type { SheetProblem } from "../settings/Errors.js"
import { isHeaderOfWords } from "./Columns.js"
import type { Body, Columns } from "./Layout.js"

export const cutQuantity = (): SheetProblem => ({
  reason: "StrayValue",
  problem: "This quantity seems to be cut in two at a comma.",
  remedy: 'Write it without the comma, or in quotes, as in "1,000".',
})

/** `000`, `500+` or `000-4`: what is left of a quantity after its comma. */
const mayBeRest = (cell: Cell | undefined): boolean => /^\d{3}(?![\d.])/.test(textOf(cell))

const isRest = (cell: Cell | undefined): boolean => mayBeRest(cell) && textOf(cell).startsWith("0")

/** Whether it is the `1` or the `000` of `1,000`. With `1,500` the headers are only out of order, which is a doubt of its own. */
export const isCutHeader = (headers: Cells, column: number): boolean =>
  textOf(headers[column]).startsWith("000") ||
  (/\d$/.test(textOf(headers[column])) && textOf(headers[column + 1]).startsWith("000"))

/** The columns that hold a number which is no such rest, so that their numbers are their own. */
const columnsOfCounts = memoByObject(({ rows }: Grid) => {
  const isCount = (cell: Cell | undefined): boolean => /^\d+$/.test(textOf(cell)) && !mayBeRest(cell)
  const known: Array<boolean> = []
  return (column: number): boolean => {
    known[column] ??= rows.some((cells) => isCount(cells?.[column]))
    return known[column]
  }
})

/** `card,1,000,$0.50` would give one card the price 000, and `card,$0.70,5,000` would start at 5. */
export const isCutQuantity = (
  { grid, headerRow }: Body,
  cells: Cells,
  column: number,
  { priceColumns }: Columns,
): boolean => {
  const next = cells[column + 1]
  if (grid.delimiter !== "," || !/\d$/.test(textOf(cells[column])) || !mayBeRest(next)) return false
  const headers = grid.rows[headerRow]
  if (cells.length > (headers?.length ?? cells.length)) return true
  if (priceColumns.includes(column + 1)) return isRest(next)
  const isForWords =
    headers !== undefined && (!isFilled(headers[column + 1]) || isHeaderOfWords(headers[column + 1]))
  // A remark may start with a number, as in `500 in stock`.
  const isOnlyRest = /^\d{3}(?:\+|\s*-\s*\d+)?$/.test(textOf(next))
  return isForWords && (isRest(next) || (isOnlyRest && !columnsOfCounts(grid)(column + 1)))
}
