// Under the header of a second table, rows would be priced by the first table's columns.

import { type Cell, type Cells, isFilled, originOf, textOf } from "../cells/Grid.js"
import type { SheetProblem } from "../Errors.js"
import { isAmount, isMoney } from "../money/PriceCell.js"
import type { Columns } from "./Layout.js"

export const secondTable = (): SheetProblem => ({
  reason: "SecondTable",
  problem: "This row seems to be the header of a second table, whose columns are not those of the first.",
  remedy:
    "Give that table a sheet or a file of its own. Or move its cells under the first table's headers, and then remove this row.",
})

const keyOf = (cell: Cell | undefined): string => textOf(cell).toLowerCase()

/** Tells a row that has a used header in another column, or the product's header over another price header. */
export const secondTableFinder = (
  headers: Cells,
  { productColumn: product, priceColumns: prices, optionColumns: options }: Columns,
): ((cells: Cells) => boolean) => {
  const used = new Set(
    [product, ...prices, ...options].map((column) => keyOf(headers[column])).filter(Boolean),
  )
  const differs = (cells: Cells, column: number): boolean =>
    originOf(cells, column) === column && keyOf(cells[column]) !== keyOf(headers[column])
  let lastWithDigits: Cells = []
  return (cells) => {
    const above = lastWithDigits
    if (prices.some((column) => /\d/.test(textOf(cells[column])))) lastWithDigits = cells
    // Most rows end here, and a row with money in it is no header.
    if (prices.some((column) => /\d[.,]\d\d|[$€£]\d/.test(textOf(cells[column])))) return false
    const isMoved = cells.some((cell, column) => used.has(keyOf(cell)) && differs(cells, column))
    const isRenamed =
      used.has(keyOf(cells[product])) &&
      prices.some((column) => isFilled(cells[column]) && differs(cells, column))
    if (!(isMoved || isRenamed) || cells.filter(isFilled).length < 2) return false
    // Bare numbers are headers, such as sizes, only under prices that look otherwise.
    const hasAny = (row: Cells, test: typeof isMoney) => prices.some((column) => test(row[column]))
    return !hasAny(cells, isMoney) && (!hasAny(cells, isAmount) || hasAny(above, isMoney))
  }
}
