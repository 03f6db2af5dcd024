// In a comma-separated file, `sofa,1,299.00` has the price 1 and, in the next column, 299.00.

import type { Cells, Grid } from "../cells/Grid.js"
import type { Complaint } from "../Errors.js"
import { readPriceCell } from "../money/PriceCell.js"

export const cutPrice = (): Complaint => ({
  reason: "StrayValue",
  problem: "This row's price seems to be cut in two at a comma.",
  remedy:
    'If the two cells are one price, put it in quotes, as in "1,299.00". If not, write the price with its decimals, as in 12.00.',
})

/** What the next cell would be, if it were the rest of the price. */
type Rest = "cents" | "thousands" | "thousands and cents" | "with a currency"

const restIn = (cells: Cells, column: number): Rest | undefined => {
  const [start, next] = [cells[column], cells[column + 1]]
  if (typeof start !== "string" || typeof next !== "string" || !/^[\d–-]/.test(next)) return undefined
  if (!/\d$/.test(start) || typeof readPriceCell(`${start},${next}`) === "string") return undefined
  if (/[^\d.\s–-]/.test(next)) return "with a currency"
  if (!/^\d{3}/.test(next)) return "cents"
  if (/^\d{4}/.test(next)) return undefined
  return next.includes(".") ? "thousands and cents" : "thousands"
}

/** What the next column holds beside the prices that cannot be cut. */
const surveyOf = (rows: Grid["rows"], column: number) => {
  const texts = rows.flatMap((cells = []) => {
    const isWhole = typeof readPriceCell(cells[column]) !== "string" && restIn(cells, column) === undefined
    return isWhole ? [String(cells[column + 1] ?? "").trim()] : []
  })
  return {
    hasNumbers: texts.some((text) => /^\d+$/.test(text)),
    hasAmounts: texts.some(
      (text) => /^\d/.test(text) && !/^\d+$/.test(text) && typeof readPriceCell(text) !== "string",
    ),
    isBlank: texts.length > 0 && texts.every((text) => text === ""),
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
    const rest = grid.isCommaSeparated ? restIn(cells, column) : undefined
    if (rest === undefined) return false
    if (cells.length > width && column + 1 < width) return true
    survey ??= surveyOf(grid.rows.slice(headerRow + 1), column)
    if (survey.hasAmounts) return false
    if (rest === "thousands and cents" || rest === "with a currency") return true
    return !survey.hasNumbers && (isNextForWords || (rest === "thousands" && survey.isBlank))
  }
}
