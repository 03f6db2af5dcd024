// Under the header of a second table, rows would be priced by the first table's columns.

import { type Cell, type Cells, isFilled, isIgnored, originOf, textInSheet, textOf } from "../cells/Grid.js"
import { isAmount, isMoney } from "../money/PriceCell.js"
import type { SheetProblem } from "../settings/Errors.js"
import { type Columns, quantityColumnsOf } from "./Layout.js"
import { quantitiesIn } from "./QuantityCells.js"

export const secondTable = (): SheetProblem => ({
  reason: "SecondTable",
  problem: "This row seems to be the header of a second table, whose columns are not those of the first.",
  remedy:
    "To price that table too, move its cells under the first table's headers, and then remove this row. A price book can read both tables where they stand. If this row is a product, write its price with its decimals.",
})

/** There the first table goes on. */
export const repeatsHeader = (cells: Cells, headers: Cells, productColumn: number): boolean =>
  headers.length > 0 &&
  textInSheet(cells[productColumn]) === textInSheet(headers[productColumn]) &&
  headers.every((header, column) => isIgnored(header) || textInSheet(header) === textInSheet(cells[column]))

const keyOf = (cell: Cell | undefined): string => textInSheet(cell).toLowerCase()

/** Tells a section's heading, such as `Hats,Price` under `Shirts,Price`: only the product's header differs. */
export const sectionFinder = (headers: Cells, columns: Columns): ((cells: Cells) => boolean) => {
  const { productColumn, priceColumns, optionColumns } = columns
  const used = [...priceColumns, ...quantityColumnsOf(columns), ...optionColumns].map((column) => ({
    column,
    key: keyOf(headers[column]),
  }))
  const isHeaded = productColumn >= 0 && priceColumns.some((column) => isFilled(headers[column]))
  return (cells) => isHeaded && used.every(({ column, key }) => keyOf(cells[column]) === key)
}

/** `25%`, `+2` and `99p` are no prices here, but are meant for one. */
const isLikeAmount = (cell: Cell | undefined): boolean =>
  isAmount(cell) || /^'?[+-]\s*\d|^\d[\d.,]*\s*[%pc]$/.test(textOf(cell))

/** As in `Caps,12,48,144`. Unit prices would fall, and have their cents. */
const areThresholds = (cells: Cells): boolean => {
  const starts = cells
    .filter(isFilled)
    .map((cell) => (isMoney(cell) ? undefined : quantitiesIn(cell)?.from) ?? Number.NaN)
  return starts.length > 1 && starts.every((start, at) => start > (starts[at - 1] ?? -1))
}

/** Tells a row that has a used header in another column, or the product's header over another price header. */
export const secondTableFinder = (headers: Cells, layout: Columns): ((cells: Cells) => boolean) => {
  const { productColumn, priceColumns: prices, quantities, optionColumns } = layout
  const options = [...quantityColumnsOf(layout), ...optionColumns]
  // Without a product column, another stands at the head of each table.
  const product = productColumn >= 0 ? productColumn : (options[0] ?? -1)
  const keysOf = (columns: ReadonlyArray<number>) =>
    new Set(columns.map((column) => keyOf(headers[column])).filter(Boolean))
  const used = keysOf([product, ...prices, ...options])
  const usedButOptions = keysOf([product, ...prices])
  const isOwn = (cells: Cells, column: number): boolean =>
    isFilled(cells[column]) && originOf(cells, column) === column
  const differs = (cells: Cells, column: number): boolean =>
    isOwn(cells, column) && keyOf(cells[column]) !== keyOf(headers[column])
  const hasAny = (cells: Cells, test: typeof isMoney) => prices.some((column) => test(cells[column]))

  const hasMoved = (cells: Cells): boolean =>
    cells.some((cell, column) => used.has(keyOf(cell)) && differs(cells, column))
  /** Beside an amount, `frame` is a product or a value, though an option has that name. */
  const hasMovedBesideAmount = (cells: Cells): boolean =>
    cells.some(
      (cell, column) => column !== product && usedButOptions.has(keyOf(cell)) && differs(cells, column),
    )

  let lastWithDigits: Cells = []
  return (cells) => {
    const above = lastWithDigits
    if (prices.some((column) => /\d/.test(textOf(cells[column])))) lastWithDigits = cells
    // Most rows end here, and a row with money in it is no header.
    if (prices.some((column) => /\d[.,]\d\d|[$€£]\d/.test(textOf(cells[column])))) return false
    const isRenamed =
      isFilled(headers[product]) &&
      keyOf(cells[product]) === keyOf(headers[product]) &&
      prices.some((column) => differs(cells, column))
    if (
      quantities._tag === "InHeaders" &&
      hasAny(above, isMoney) &&
      areThresholds(prices.map((column) => cells[column]))
    )
      return true
    if (!isRenamed && !hasMoved(cells)) return false
    if (cells.filter((_, column) => isOwn(cells, column)).length < 2 || hasAny(cells, isMoney)) return false
    // Bare numbers are headers, such as sizes, only under prices that look otherwise.
    return (
      !hasAny(cells, isLikeAmount) || (hasAny(above, isMoney) && (isRenamed || hasMovedBesideAmount(cells)))
    )
  }
}
