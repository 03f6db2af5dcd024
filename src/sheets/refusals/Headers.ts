// Doubts about what a table's headers and quantities mean.

import { ownNameNear } from "../../domain/Terms.js"
import { hasWordForPrice } from "../../domain/Unread.js"
import { named, quoted, quotedHeader } from "../../support/Text.js"
import { isFilled, textOf } from "../cells/Grid.js"
import { hasBreaks, quantityColumnsOf } from "../layouts/Layout.js"
import { mayHaveDecimals, quantitiesIn } from "../layouts/QuantityCells.js"
import { flagNameAt, unusedColumns, withOptions } from "../layouts/Roles.js"
import { isScale, wordsIn } from "../money/Words.js"
import type { Outcome } from "../rows/Outcome.js"
import type { Refuse } from "../settings/Errors.js"
import { namesColumns } from "../settings/Options.js"

/** Under `Add to`, a print is a product that nobody orders. A column that is named as an option is meant as one. */
const refuseMisspelledHeaders = ({ table, options }: Outcome, refuse: Refuse): void => {
  const { grid, headerRow, layout } = table
  const headers = grid.rows[headerRow] ?? []
  for (const column of [
    ...unusedColumns(table, [headers]),
    ...(namesColumns(options) ? [] : layout.optionColumns),
  ]) {
    const meant = ownNameNear(textOf(headers[column]))
    if (meant === undefined || !grid.rows.some((cells, row) => row > headerRow && isFilled(cells?.[column])))
      continue
    const asOption = withOptions(table, options, [...new Set([...layout.optionColumns, column])])
    refuse(headerRow, column, () => ({
      reason: "MisspelledHeader",
      problem: `${quotedHeader(textOf(headers[column]))} is nearly ${quoted(meant.header)}, which has a meaning of its own.`,
      remedy: "If that is meant, spell it so.",
      suggestions: [
        { purpose: "if a customer chooses by it", change: asOption },
        { purpose: "if it sets no price", change: { ignore: [flagNameAt(table, column)] } },
      ],
    }))
  }
}

/** An open range takes in each new column, so `Setup fee` would become a size that nobody orders. */
const refusePricesAsValues = ({ table, options }: Outcome, refuse: Refuse): void => {
  const { grid, headerRow, layout } = table
  const headerOf = (column: number): string => textOf(grid.rows[headerRow]?.[column])
  const [first = 0, ...others] = layout.priceColumns
  if (layout.across === undefined || !options.price?.endsWith("..") || hasWordForPrice(headerOf(first)))
    return
  for (const column of others.filter((each) => hasWordForPrice(headerOf(each))))
    refuse(headerRow, column, () => ({
      reason: "UnreadAmounts",
      problem: `${quotedHeader(headerOf(column))} lies in the range of prices, but may be no ${named(layout.across ?? "")}.`,
      remedy:
        "Give the range its last column: this one if it is such a value, and otherwise the last that is.",
      suggestions: [{ purpose: "if it sets no price", change: { ignore: [flagNameAt(table, column)] } }],
    }))
}

/** `Qty (000s)` and `Quantity in dozens`. In lower case, `m` is a metre. */
const isWordForMany = (word: string): boolean =>
  isScale(word) || /^(?:[kKM]|[dD][oO][zZ].*|1[0.,']*00s?)$/.test(word)

const refuseScaledQuantities = ({ table: { grid, headerRow, layout } }: Outcome, refuse: Refuse): void => {
  for (const column of quantityColumnsOf(layout)) {
    const header = textOf(grid.rows[headerRow]?.[column])
    if (wordsIn(header).some(isWordForMany))
      refuse(headerRow, column, () => ({
        reason: "InvalidQuantity",
        problem: `${quotedHeader(header)} may count in more than single units.`,
        remedy:
          'Write the quantities as a cart gives them, and take that word out of the header. A price book can do both with "read-as".',
      }))
  }
}

/** `10.000` beside `0.22` may be ten, with three decimals. Just after `5000`, it can only be thousands. */
const refuseGroupedQuantities = (
  { table, options, prices: { mark }, entries }: Outcome,
  refuse: Refuse,
): void => {
  const { grid, headerRow, layout } = table
  if (mark === undefined || options.decimalMark !== undefined || !hasBreaks(layout)) return
  const isInHeaders = layout.quantities._tag === "InHeaders"
  let before = 0
  for (const { row } of isInHeaders ? [{ row: headerRow }] : entries)
    for (const column of isInHeaders ? layout.priceColumns : quantityColumnsOf(layout)) {
      const cell = grid.rows[row]?.[column]
      const start = quantitiesIn(cell)?.from ?? 0
      const continuesThousands = before >= 1000 && start >= before
      before = start
      if (continuesThousands || !mayHaveDecimals(cell, mark)) continue
      refuse(row, column, () => ({
        reason: "InvalidQuantity",
        problem: `${quoted(textOf(cell))} may be thousands, but "${mark}" is the decimal mark of the prices.`,
        remedy: "If thousands are meant, write them without the mark.",
        suggestions: [{ purpose: `if 10${mark}000 means ten`, change: { decimalMark: mark } }],
      }))
      return
    }
}

/** `100,250,1,500` is most likely 100, 250 and 1,500, cut at its comma. */
const refuseUnorderedHeaders = (
  { table: { grid, headerRow, layout }, options }: Outcome,
  refuse: Refuse,
): void => {
  if (layout.quantities._tag !== "InHeaders") return
  const ranges = layout.priceColumns.flatMap(
    (column) => quantitiesIn(grid.rows[headerRow]?.[column], options.decimalMark) ?? [],
  )
  const sizes = ranges.map((range) => range.from ?? range.to ?? 0)
  const steps = sizes.slice(1).map((size, at) => Math.sign(size - (sizes[at] ?? 0)))
  if (steps.includes(1) && steps.includes(-1))
    refuse(headerRow, layout.priceColumns[0] ?? 0, () => ({
      reason: "InvalidQuantity",
      problem: "The quantities in these headers neither rise nor fall in order.",
      remedy:
        "If one was cut in two at a comma, write it without, as in 1500. Otherwise put the columns in order.",
    }))
}

export const refuseDoubtfulHeaders = (outcome: Outcome, refuse: Refuse): void => {
  if (outcome.table.layout.name !== "table") return
  refuseMisspelledHeaders(outcome, refuse)
  refusePricesAsValues(outcome, refuse)
  refuseScaledQuantities(outcome, refuse)
  refuseGroupedQuantities(outcome, refuse)
  refuseUnorderedHeaders(outcome, refuse)
}
