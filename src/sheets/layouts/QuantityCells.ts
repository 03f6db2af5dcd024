// The cells that hold quantities. One that has none of the listed forms is refused, and never guessed.

import { type ForQuantity, isForQuantity } from "../../domain/Quantities.js"
import { quantityForms, readQuantities } from "../../domain/QuantityText.js"
import { memoByText } from "../../support/Memo.js"
import { quoted } from "../../support/Text.js"
import { type Cell, type Cells, isFilled, kindOf, originOf, textOf, unguarded } from "../cells/Grid.js"
import type { SheetProblem } from "../Errors.js"
import { shownText } from "../money/PriceCell.js"
import { claimIn } from "../money/UnitWords.js"
import { isPriceWord } from "../money/Words.js"
import { type Body, type Columns, hasAmount, isUsable, quantityColumnsOf } from "./Layout.js"

/** A word such as `priceincents` says more than that it is the price. */
const isPriceName = (word: string): boolean => isPriceWord(word) && claimIn(word).unit === undefined

// A program writes 25 as 25.0 in a column that has blanks.
const inText = memoByText((text) => readQuantities(text.replace(/^(\d+)\.0$/, "$1"), isPriceName))

/** A workbook's number counts as it is shown where its format adds words, as in `2 dozen` or `up to 24`. */
export const quantitiesIn = (cell: Cell | undefined): ForQuantity | undefined => {
  if (kindOf(cell) === "text") return inText(unguarded(textOf(cell)))
  if (kindOf(cell) !== "number" || !/^\d+$/.test(textOf(cell))) return undefined
  return inText(/[\p{L}<>≤≥]/u.test(shownText(cell)) ? shownText(cell) : textOf(cell))
}

/** Whether a row's quantity cells have a number of their own, so that it is a break and no heading. */
export const namesQuantities = (cells: Cells, columns: Columns): boolean =>
  quantityColumnsOf(columns).some(
    (column) =>
      /\d/.test(textOf(cells[column])) && originOf(cells, column) !== originOf(cells, columns.productColumn),
  )

/** In the start's column a number starts the break, and in the end's it ends it. */
const withEnd = (start: ForQuantity | undefined, cell: Cell | undefined): ForQuantity | undefined => {
  const end = quantitiesIn(cell)
  const isOpen = /[+>≥]|from|more/i.test(shownText(cell))
  if (
    end === undefined ||
    isOpen ||
    start?.to !== undefined ||
    (end.from !== undefined && end.to !== undefined)
  )
    return undefined
  const range = { ...start, to: end.to ?? end.from }
  return isForQuantity(range) ? range : undefined
}

const months = new Set(
  "jan feb mar apr may jun jul aug sep sept oct nov dec mrz mär mai okt dez janv févr mars avr juin juil août déc ene abr ago dic".split(
    " ",
  ),
)

/** `24-Jan`, `01. Mai`, `1/24` or `2026-01-24`. */
const isLikeDate = (cell: Cell | undefined): boolean => {
  const text = textOf(cell).toLowerCase()
  const hasMonth = /\d/.test(text) && text.split(/\P{L}+/u).some((word) => months.has(word))
  return kindOf(cell) === "date" || hasMonth || /\d[/月]\d|\d[.-]\d\d?[.-]\d/.test(text)
}

const asDate = (cell: Cell | undefined): Omit<SheetProblem, "reason"> => ({
  problem: `${kindOf(cell) === "date" ? "This cell" : quoted(textOf(cell))} is a date, which is what a spreadsheet makes of a range such as 1-24.`,
  remedy: "Type the range again as 1 to 24, which stays text.",
})

/** It is no choice to paste: if the row is a break, the one before it would take its quantities. */
const ifRemark = (row: number): string => `If the row is only a remark or a sum, give --skip-rows ${row + 1}.`

const noQuantity = (cell: Cell | undefined, row: number, isHeader: boolean): SheetProblem => {
  if (isLikeDate(cell)) return { reason: "InvalidQuantity", ...asDate(cell) }
  const otherwise = isHeader
    ? "If this column holds no break, keep it out of the range of prices."
    : ifRemark(row)
  return {
    reason: "InvalidQuantity",
    problem: `${quoted(shownText(cell))} is not a quantity or a rising range of them.`,
    remedy: `Write whole units in one of these forms: ${quantityForms}. ${otherwise}`,
  }
}

const noEnd = (cell: Cell | undefined, row: number): SheetProblem => ({
  reason: "InvalidQuantity",
  ...(isLikeDate(cell)
    ? asDate(cell)
    : {
        problem: `${quoted(shownText(cell))} cannot be the end of this row's quantities.`,
        remedy: `Write one whole number in each of the two columns, the lower first. Leave the second blank where there is no end. ${ifRemark(row)}`,
      }),
})

const cutQuantity = (): SheetProblem => ({
  reason: "StrayValue",
  problem: "This quantity seems to be cut in two at a comma.",
  remedy: 'Write it without the comma, or in quotes, as in "1,000".',
})

/** Also gives `undefined` after refusing the cell. */
export const readQuantityCell = (
  body: Body,
  cells: Cells,
  row: number,
  column: number,
): ForQuantity | undefined => {
  const cell = cells[column]
  if (!isFilled(cell) || (kindOf(cell) !== "date" && !isUsable(body, cells, row, column))) return undefined
  return quantitiesIn(cell) ?? body.refuse(row, column, () => noQuantity(cell, row, row === body.headerRow))
}

/** `card,1,000,$0.50` would give one card the price 000. */
const isCut = (
  { grid, headerRow }: Body,
  cells: Cells,
  column: number,
  { priceColumns }: Columns,
): boolean => {
  const next = textOf(cells[column + 1])
  if (grid.delimiter !== "," || !/\d$/.test(textOf(cells[column])) || !/^\d{3}(?![\d.])/.test(next))
    return false
  const isTooWide = cells.length > (grid.rows[headerRow]?.length ?? cells.length)
  return isTooWide || (next.startsWith("0") && priceColumns.includes(column + 1))
}

/** The quantities of a row, which blank cells do not give. It refuses what it cannot read. */
export const readQuantityCells = (
  body: Body,
  cells: Cells,
  row: number,
  columns: Columns,
): ForQuantity | undefined | "Refused" => {
  const [first, last = -1] = quantityColumnsOf(columns)
  if (first === undefined) return undefined
  // A row with neither a number nor an amount is no break, and its prices say what is wrong with it.
  if (!namesQuantities(cells, columns) && !hasAmount(cells, columns)) return undefined
  const cut = quantityColumnsOf(columns).find((column) => isCut(body, cells, column, columns))
  if (cut !== undefined) return body.refuse(row, cut, cutQuantity) ?? "Refused"
  const start = readQuantityCell(body, cells, row, first)
  if (start === undefined && isFilled(cells[first])) return "Refused"
  if (!isFilled(cells[last])) return start
  return withEnd(start, cells[last]) ?? body.refuse(row, last, () => noEnd(cells[last], row)) ?? "Refused"
}
