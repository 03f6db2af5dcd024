// The cells that hold quantities. One that has none of the listed forms is refused, and never guessed.

import { type ForQuantity, isForQuantity } from "../../domain/Quantities.js"
import { namesOnlyEnd, quantityForms, readQuantities, saysOrMore } from "../../domain/QuantityText.js"
import { memoByText } from "../../support/Memo.js"
import { quoted } from "../../support/Text.js"
import {
  type Cell,
  type Cells,
  isFilled,
  kindOf,
  originOf,
  rowNumber,
  shownText,
  textOf,
  unguarded,
} from "../cells/Grid.js"
import { claimIn } from "../money/UnitWords.js"
import { isPriceWord } from "../money/Words.js"
import type { SheetProblem } from "../settings/Errors.js"
import type { DecimalMark } from "../settings/Options.js"
import { cutQuantity, isCutHeader, isCutQuantity } from "./CutQuantities.js"
import { type Body, type Columns, hasAmount, isUsable, quantityColumnsOf } from "./Layout.js"

/** A word such as `priceincents` says more than that it is the price. */
const isPriceName = (word: string): boolean => isPriceWord(word) && claimIn(word).unit === undefined

// A program writes 25 as 25.0 in a column that has blanks.
const inText = memoByText((text) => readQuantities(text.replace(/^(\d+)\.0$/, "$1"), isPriceName))

/** What a workbook's number shows, unless that is only the number in another dress: `1,000`, `24.00` or `$24`. */
const shownQuantity = (cell: Cell | undefined): string => {
  const [held, shown] = [textOf(cell), shownText(cell)]
  const numbers = [shown.replace(/\D/g, ""), shown.replace(/[^\d.]/g, "")]
  const isJustTheNumber =
    !/[\p{L}<>≤≥]|\p{Pd}\s*\d/u.test(shown) &&
    numbers.some((digits) => digits === "" || Number(digits) === Number(held))
  return isJustTheNumber ? held : shown
}

/** Digits that the mark groups once, so that they could be decimals too: the `10.000` of `10.000+`. */
const groupedOnceBy: Readonly<Record<DecimalMark, RegExp>> = {
  ".": /(?<![\d.,])(\d{1,3})\.(\d{3})(?![.,]?\d)/g,
  ",": /(?<![\d.,])(\d{1,3}),(\d{3})(?![.,]?\d)/g,
}

export const mayHaveDecimals = (cell: Cell | undefined, mark: DecimalMark): boolean =>
  kindOf(cell) === "text" && textOf(cell).search(groupedOnceBy[mark]) >= 0

/** `10.000` as `10`. A fraction is left as words, so that it is refused. */
const withoutDecimals = (text: string, mark: DecimalMark): string =>
  text.replace(groupedOnceBy[mark], (_, whole, fraction) => (fraction === "000" ? whole : "a fraction"))

/** `mark` is the user's `--decimal-mark`. Without it, either mark groups thousands. */
export const quantitiesIn = (cell: Cell | undefined, mark?: DecimalMark): ForQuantity | undefined => {
  if (kindOf(cell) === "number") return /^\d+$/.test(textOf(cell)) ? inText(shownQuantity(cell)) : undefined
  if (kindOf(cell) !== "text") return undefined
  const text = unguarded(textOf(cell))
  return inText(mark === undefined ? text : withoutDecimals(text, mark))
}

/** Whether a row's quantity cells have a number of their own, so that it is a break and no heading. */
export const namesQuantities = (cells: Cells, columns: Columns): boolean =>
  quantityColumnsOf(columns).some(
    (column) =>
      /\d/.test(textOf(cells[column])) && originOf(cells, column) !== originOf(cells, columns.productColumn),
  )

/** In the start's column a number starts the break, and in the end's it ends it. */
const withEnd = (
  start: ForQuantity | undefined,
  cell: Cell | undefined,
  mark: DecimalMark | undefined,
): ForQuantity | undefined => {
  const end = quantitiesIn(cell, mark)
  if (
    end === undefined ||
    saysOrMore(shownText(cell)) ||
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

/** To skip a break would give its quantities to the one before it. So this is no choice to paste, and a row with a price and a number gets none. */
const ifRemark = (cells: Cells, number: number, columns: Columns): string =>
  hasAmount(cells, columns) && namesQuantities(cells, columns)
    ? ""
    : ` If the row is only a remark or a sum, skip row ${number}.`

/** `fault` goes on from the cell's text. A date has words of its own. */
const badQuantity = (cell: Cell | undefined, fault: string, remedy: string): SheetProblem => ({
  reason: "InvalidQuantity",
  ...(isLikeDate(cell) ? asDate(cell) : { problem: `${quoted(shownText(cell))} ${fault}.`, remedy }),
})

const noQuantity = (cell: Cell | undefined, otherwise: string): SheetProblem =>
  badQuantity(
    cell,
    "is not a quantity or a rising range of them",
    `Write whole units in one of these forms: ${quantityForms}.${otherwise}`,
  )

const noEnd = (cell: Cell | undefined, otherwise: string): SheetProblem =>
  badQuantity(
    cell,
    "cannot be the end of this row's quantities",
    `Write one whole number in each of the two columns, the lower first. Leave the second blank where there is no end.${otherwise}`,
  )

/** Also gives `undefined` after refusing the cell. `otherwise` words what else can be done about it. */
const readQuantityCell = (
  body: Body,
  cells: Cells,
  row: number,
  column: number,
  otherwise: () => string,
): ForQuantity | undefined => {
  const cell = cells[column]
  if (!isFilled(cell) || (kindOf(cell) !== "date" && !isUsable(body, cells, row, column))) return undefined
  return quantitiesIn(cell, body.decimalMark) ?? body.refuse(row, column, () => noQuantity(cell, otherwise()))
}

/** The quantities in the header of a price column. */
export const readQuantityHeader = (body: Body, headers: Cells, column: number): ForQuantity | undefined => {
  if (isCutHeader(headers, column)) return body.refuse(body.headerRow, column, cutQuantity)
  return readQuantityCell(
    body,
    headers,
    body.headerRow,
    column,
    () => " If this column holds no break, keep it out of the range of prices.",
  )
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
  const cut = quantityColumnsOf(columns).find((column) => isCutQuantity(body, cells, column, columns))
  if (cut !== undefined) return body.refuse(row, cut, cutQuantity) ?? "Refused"
  const otherwise = (): string => ifRemark(cells, rowNumber(body.grid, row), columns)
  const start = readQuantityCell(body, cells, row, first, otherwise)
  if (start === undefined && isFilled(cells[first])) return "Refused"
  if (!isFilled(cells[last])) return start
  const range = withEnd(start, cells[last], body.decimalMark)
  return range ?? body.refuse(row, last, () => noEnd(cells[last], otherwise())) ?? "Refused"
}

/** Read as starts, the 24, 99 and 500 under `Max qty` would give each order the price of the break before its own. */
export const refuseUpperEnds = ({ grid, headerRow, refuse }: Body, columns: Columns): void => {
  const [column, second] = quantityColumnsOf(columns)
  const header = textOf(grid.rows[headerRow]?.[column ?? -1])
  if (column === undefined || second !== undefined || !namesOnlyEnd(header)) return
  const priced = grid.rows
    .slice(headerRow + 1)
    .flatMap((cells) => (hasAmount(cells, columns) ? [cells?.[column]] : []))
  const isBare = (cell: Cell | undefined): boolean => /^\d[\d.,'’\s]*$/.test(shownText(cell))
  const isRange = (cell: Cell | undefined): boolean => Object.keys(quantitiesIn(cell) ?? {}).length === 2
  if (!priced.some(isBare) || priced.some(isRange)) return
  refuse(headerRow, column, () => ({
    reason: "InvalidQuantity",
    problem: `By ${quoted(header)}, these numbers are where the breaks end. A bare number is read as where one starts.`,
    remedy:
      "Write each as a range, such as 1 to 24 and 25 to 99. Or add a column of the starts, and name both as the quantity, as in Min..Max.",
  }))
}
