// In a comma-separated file, `sofa,1,299.00` has the price 1 and, in the next column, 299.00. A cut that leaves
// a possible value there, as `$1,299` does before SKU, cannot be told.

import { memoByObject } from "../../support/Memo.js"
import { quoted } from "../../support/Text.js"
import { type Cell, type Cells, type Grid, isFilled, textOf } from "../cells/Grid.js"
import { isAmount, readPriceCell } from "../money/PriceCell.js"
import { isPriceWord } from "../money/Words.js"
import type { SheetProblem } from "../settings/Errors.js"
import type { Suggestion } from "../settings/Flags.js"
import type { DecimalMark } from "../settings/Options.js"
import { isHeaderOfWords } from "./Columns.js"
import type { Body } from "./Layout.js"

export const markAsPoint = (cells: Cells, column: number): Suggestion => ({
  purpose: `if the price is ${quoted(textOf(cells[column]))}, and ${quoted(textOf(cells[column + 1]))} is no part of it`,
  change: { decimalMark: "." },
})

export const cutPrice = (suggestions: ReadonlyArray<Suggestion> = []): SheetProblem => ({
  reason: "StrayValue",
  problem: "This row's price, or a cell before it, seems to be cut in two at a comma.",
  remedy:
    'Put what belongs together in quotes, as in "1,299.00". If nothing does, write the price with its decimals, as in 12.00, and give each column a header.',
  suggestions,
  isOfRow: true,
})

const hasDecimals = (cell: Cell | undefined): boolean => /[.,](?:\d\d?(?!\d)|[-–])/.test(textOf(cell))
const isCount = (cell: Cell | undefined): boolean => /^\d+$/.test(textOf(cell))

/** Tells whether a row's price in this column is cut. `mark` is the user's `--decimal-mark`. */
export const cutPriceFinder = (
  { grid, headerRow }: Body,
  column: number,
  mark: DecimalMark | undefined,
): ((cells: Cells) => boolean) => {
  const width = grid.rows[headerRow]?.length ?? Number.POSITIVE_INFINITY
  const nextHeader = grid.rows[headerRow]?.[column + 1]
  const joinsUp = (cells: Cells): boolean => {
    const rest = textOf(cells[column + 1])
    const joined = /^\d{4}/.test(rest) ? "NoAmount" : readPriceCell(`${cells[column]},${cells[column + 1]}`)
    return typeof joined !== "string" && (mark === undefined || joined[mark] !== undefined)
  }
  // What the next column holds beside the prices that cannot be cut.
  const survey = memoByObject(({ rows }: Grid) => {
    const whole = rows.slice(headerRow + 1).filter((cells = []) => isAmount(cells[column]) && !joinsUp(cells))
    const next = whole.map((cells) => cells?.[column + 1])
    return {
      hasCounts: next.some(isCount),
      hasAmounts: next.some((cell) => !isCount(cell) && isAmount(cell)),
      isAlwaysFilled: next.every(isFilled),
    }
  })
  return (cells) => {
    const next = cells[column + 1]
    if (grid.delimiter !== "," || !/^\d/.test(textOf(next))) return false
    // A name with a comma pushes the last column's price out of the table, and another amount into its place.
    if (hasDecimals(cells[column]))
      return column === width - 1 && hasDecimals(next) && !survey(grid).isAlwaysFilled
    if (cells.length > width) return true
    if (isPriceWord(textOf(nextHeader)) || !joinsUp(cells) || survey(grid).hasAmounts) return false
    const isForWords = !isFilled(nextHeader) || isHeaderOfWords(nextHeader)
    return !isCount(next) || (isForWords && !survey(grid).hasCounts)
  }
}
