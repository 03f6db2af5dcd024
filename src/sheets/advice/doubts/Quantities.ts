// Doubts about how quantities were read.

import { areInOrder } from "../../guesses/Ladders.js"
import { hasBreaks, quantityColumnsOf } from "../../layouts/Layout.js"
import { mayHaveDecimals } from "../../layouts/QuantityCells.js"
import { textOfRow } from "../../money/Evidence.js"
import { isMaybeScale, isPowerOfTen, isScale, wordsIn } from "../../money/Words.js"
import type { Outcome } from "../../rows/Outcome.js"
import { cellSpot, type Doubt, pricedRows } from "./Doubt.js"

/** `Qty (000s)` and `Quantity in dozens`. */
export const scaledQuantities = ({ table: { grid, headerRow: row, layout } }: Outcome): Doubt => {
  const isMany = (word: string): boolean =>
    isScale(word) || isMaybeScale(word) || isPowerOfTen(word) || /^doz/i.test(word)
  const headers = quantityColumnsOf(layout).map((column) => cellSpot(grid, row, column))
  return {
    spots: headers.filter(({ text }) => wordsIn(text).some(isMany)),
    problem: "may count in more than single units, but its numbers were read as they stand",
    remedy: "Write the quantities as a cart gives them, and take that word out of the header.",
    suggestions: [],
  }
}

/** `10.000` beside `0.22` may be ten, with three decimals. */
export const groupedByPriceMark = (outcome: Outcome): Doubt | undefined => {
  const { table, options } = outcome
  const { grid, headerRow, layout } = table
  const { mark } = outcome.prices
  if (mark === undefined || options.decimalMark !== undefined || !hasBreaks(layout)) return undefined
  const isInHeaders = layout.quantities._tag === "InHeaders"
  const rows = isInHeaders ? [headerRow] : pricedRows(outcome)
  const columns = isInHeaders ? layout.priceColumns : quantityColumnsOf(layout)
  return {
    spots: rows.flatMap((row) =>
      columns
        .filter((column) => mayHaveDecimals(grid.rows[row]?.[column], mark))
        .map((column) => cellSpot(grid, row, column)),
    ),
    problem: `was read as thousands, though "${mark}" is the decimal mark of the prices`,
    remedy: "If thousands are meant, write them without the mark.",
    suggestions: [{ purpose: `if 10${mark}000 means ten`, change: { decimalMark: mark } }],
  }
}

/** `100,250,1,500` is most likely 100, 250 and 1,500, cut at its comma. */
export const unorderedHeaders = ({ table, options }: Outcome): Doubt | undefined => {
  const { grid, headerRow, layout } = table
  const headers = layout.priceColumns.map((column) => grid.rows[headerRow]?.[column])
  if (layout.quantities._tag !== "InHeaders" || areInOrder(headers, options.decimalMark)) return undefined
  return {
    spots: [{ row: headerRow, column: layout.priceColumns[0] ?? 0, text: textOfRow(headers) }],
    problem: "has quantities that neither rise nor fall in order, and each was read as it stands",
    remedy:
      "If one was cut in two at a comma, write it without, as in 1500. Otherwise put the columns in order.",
    suggestions: [],
  }
}
