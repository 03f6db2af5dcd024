// In a comma-separated file, `sofa,1,299.00` has the price 1 and, in the next column, 299.00.

import { type Cell, type Cells, type Grid, textOf } from "../cells/Grid.js"
import type { Complaint } from "../Errors.js"
import { isAmount } from "../money/PriceCell.js"

export const cutPrice = (): Complaint => ({
  reason: "StrayValue",
  problem: "This row's price, or a cell before it, seems to be cut in two at a comma.",
  remedy:
    'Put what belongs together in quotes, as in "1,299.00". If nothing does, write the price with its decimals, as in 12.00, and give each column a header.',
})

const hasCents = (cell: Cell | undefined): boolean => /\.\d\d\b/.test(textOf(cell))

/** What the next cell would be, if it were the rest of the price. */
type Rest = "cents" | "thousands" | "thousands and cents" | "with a currency"

const restIn = (cells: Cells, column: number): Rest | undefined => {
  const [start, next] = [cells[column], cells[column + 1]]
  if (typeof start !== "string" || typeof next !== "string" || !/^[\d–-]/.test(next)) return undefined
  if (!/\d$/.test(start) || !isAmount(`${start},${next}`)) return undefined
  if (/[^\d.\s–-]/.test(next)) return "with a currency"
  if (!/^\d{3}/.test(next)) return "cents"
  if (/^\d{4}/.test(next)) return undefined
  return next.includes(".") ? "thousands and cents" : "thousands"
}

/** What the next column holds beside the prices that cannot be cut. */
const surveyOf = (rows: Grid["rows"], column: number, width: number) => {
  const priced = rows.flatMap((cells = []) => (isAmount(cells[column]) ? [cells] : []))
  const texts = priced
    .filter((cells) => restIn(cells, column) === undefined)
    .map((cells) => textOf(cells[column + 1]))
  return {
    hasNumbers: texts.some((text) => /^\d+$/.test(text)),
    hasAmounts: texts.some((text) => /^\d+\D/.test(text) && isAmount(text)),
    isBlank: texts.length > 0 && texts.every((text) => text === ""),
    hasDecimalCommas: priced.some((cells) => /,\d\d\b/.test(textOf(cells[column]))),
    isHeaderShort: priced.every((cells) => cells.length > width),
  }
}

/**
 * Tells a cut price from one that has a size or a stock after it. `isNextForWords` says that the next column
 * is one such as Notes, or has no header.
 */
export const cutPriceFinder = (
  grid: Grid,
  headerRow: number,
  column: number,
  isNextForWords: boolean,
): ((cells: Cells) => boolean) => {
  const width = grid.rows[headerRow]?.length ?? 0
  let survey: ReturnType<typeof surveyOf> | undefined
  return (cells) => {
    if (!grid.isCommaSeparated) return false
    const rest = restIn(cells, column)
    const hasCellTooMany = cells.length > width && /^\d/.test(textOf(cells[column + 1]))
    if (rest === undefined && !hasCellTooMany) return false
    survey ??= surveyOf(grid.rows.slice(headerRow + 1), column, width)
    // After a complete price such as 12.00, the cell too many may be a last column that has no header.
    const isCountAtTheEnd = column + 1 >= width && !hasCents(cells[column + 1])
    const isOwnColumn = hasCents(cells[column]) && (survey.isHeaderShort || isCountAtTheEnd)
    if (hasCellTooMany && !isOwnColumn) return true
    if (rest === undefined || survey.hasAmounts) return false
    if (rest === "thousands and cents" || rest === "with a currency") return true
    const fitsTheOthers = rest === "thousands" ? survey.isBlank : survey.hasDecimalCommas
    return !survey.hasNumbers && (isNextForWords || fitsTheOthers)
  }
}
