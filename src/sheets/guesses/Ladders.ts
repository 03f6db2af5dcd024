// Finds the columns or headers along which a sheet's prices fall as breaks do. They are offered, and never read unasked.

import { hasWordForExtraCost, hasWordForFee } from "../../domain/ExtraCosts.js"
import { startOf } from "../../domain/Quantities.js"
import { hasWordForQuantity, namesEnd } from "../../domain/QuantityText.js"
import { type PricePoint, trendOf } from "../../domain/Trend.js"
import { groupedBy } from "../../support/Objects.js"
import { type Cell, type Cells, filledRows, type Grid, isFilled, textOf } from "../cells/Grid.js"
import { isRemarkHeader, isTermHeader } from "../layouts/Columns.js"
import { isCutHeader } from "../layouts/CutQuantities.js"
import { type Columns, columnsWhere, hasAmount } from "../layouts/Layout.js"
import { quantitiesIn } from "../layouts/QuantityCells.js"
import { isAmount, isMoney, readPriceCell } from "../money/PriceCell.js"
import { likeliestDigits } from "../money/PriceText.js"
import { isAboutPrices } from "../money/Words.js"
import type { DecimalMark } from "../settings/Options.js"
import { countWords, isLink, optionWords } from "./ColumnKinds.js"

/** Only to compare with others. The unit is not settled yet. */
const sizeOfPrice = (cell: Cell | undefined): number | undefined => {
  const price = readPriceCell(cell)
  const digits = typeof price === "string" ? undefined : likeliestDigits(price)
  return digits && Number(`0${digits.whole}.${digits.fraction}`)
}

const pointAt = (key: string, quantities: Cell | undefined, cell: Cell | undefined): Array<PricePoint> => {
  const [range, price] = [quantitiesIn(quantities), sizeOfPrice(cell)]
  return range && price !== undefined ? [{ key, from: startOf(range), price }] : []
}

const isLadder = (points: ReadonlyArray<PricePoint>): boolean =>
  trendOf(points).kind === "Ladder" && !points.every(({ from }) => from >= 1900 && from <= 2100) // years

const namesStart = (header: string): boolean =>
  !namesEnd(header) && (hasWordForQuantity(header) || /^(?:min|minimum|from|ab|von)\.?$/i.test(header))

const isEndHeader = (header: Cell | undefined): boolean =>
  namesEnd(textOf(header)) &&
  (hasWordForQuantity(textOf(header)) || /^(?:max|maximum|to|up to|bis)\.?$/i.test(textOf(header)))

/** Each column that by its header may hold quantities, with that of their ends if there is one. */
export const quantityCandidates = (headers: Cells): Array<Array<number>> => {
  const ends = columnsWhere(headers, isEndHeader).slice(0, 1)
  return columnsWhere(headers, (header) => namesStart(textOf(header))).map((column) => [column, ...ends])
}

interface Row {
  readonly cells: Cells
  readonly product: string
}

const pricedRows = (grid: Grid, headerRow: number, roles: Roles): Array<Row> => {
  let product = ""
  return grid.rows.slice(headerRow + 1).flatMap((cells = []) => {
    product = textOf(cells[roles.productColumn]).toLowerCase() || product
    return hasAmount(cells, roles) ? { cells, product } : []
  })
}

/** Whether a column that is not read tells a product's rows apart as an option would. Codes and other prices do not. */
const isChoice = (header: Cell | undefined, column: number, rows: ReadonlyArray<Row>): boolean => {
  const name = textOf(header)
  const isOfBreak =
    isRemarkHeader(header) || countWords.test(name) || isAboutPrices(name) || hasWordForFee(name)
  const isValue = (cell: Cell | undefined): boolean =>
    isFilled(cell) && !/[%\p{Sc}]/u.test(textOf(cell)) && !isLink(cell)
  const mayBeChosen =
    optionWords.test(name) || (!isOfBreak && rows.some(({ cells }) => isValue(cells[column])))
  const varies = (own: ReadonlyArray<Row>): boolean =>
    new Set(own.map(({ cells }) => textOf(cells[column])).filter(Boolean)).size > 1
  return mayBeChosen && [...groupedBy(rows, ({ product }) => product).values()].some(varies)
}

/** `Total` and `You save` follow from the break, so as options they would tell all its rows apart. */
const isDerived = (header: Cell | undefined): boolean => /total|discount|\bsav(?:e|ing)/i.test(textOf(header))

interface Roles extends Pick<Columns, "productColumn" | "priceColumns" | "optionColumns"> {
  /** Columns that may be prices too, and so are no options. */
  readonly rivals?: ReadonlyArray<number>
}

export interface LadderDown {
  readonly quantityColumns: ReadonlyArray<number>
  /** The options that it is a ladder with. Without one that is not read yet, two ladders would run into each other. */
  readonly optionColumns: ReadonlyArray<number>
}

/** With one row a product, as where `Qty` is stock, there is none. */
export const ladderDown = (grid: Grid, headerRow: number, roles: Roles): LadderDown | undefined => {
  const headers = grid.rows[headerRow] ?? []
  const taken = [roles.productColumn, ...roles.priceColumns, ...(roles.rivals ?? [])]
  const candidates = quantityCandidates(headers).filter(
    (columns) => !columns.some((column) => taken.includes(column)),
  )
  if (candidates.length === 0) return undefined
  const rows = pricedRows(grid, headerRow, roles)
  for (const quantityColumns of candidates.slice(0, 10)) {
    const optionColumns = columnsWhere(headers, (header) => isFilled(header) && !isTermHeader(header))
      .filter((column) => !taken.includes(column) && !quantityColumns.includes(column))
      .filter((column) => roles.optionColumns.includes(column) || isChoice(headers[column], column, rows))
      .filter((column) => !isDerived(headers[column]))
    const points = rows.flatMap(({ cells, product }) => {
      const key = JSON.stringify([
        product,
        ...optionColumns.map((column) => textOf(cells[column]).toLowerCase()),
      ])
      const own = cells[quantityColumns[0] ?? -1]
      // A blank start is 1, but not in a row without a name, which may be a sum.
      const start = !isFilled(own) && isFilled(cells[roles.productColumn]) ? "1" : own
      return roles.priceColumns.flatMap((column) => pointAt(key + column, start, cells[column]))
    })
    if (isLadder(points)) return { quantityColumns, optionColumns }
  }
  return undefined
}

/** `price1, price2, price3` are lists for three kinds of customer. */
const areNumbered = (headers: Cells): boolean =>
  headers.every((header, at) => /^\p{L}.*\d$/u.test(textOf(header)) && quantitiesIn(header)?.from === at + 1)

/** The columns of the longest run of headers that are quantities, if the prices of the rows below fall along it. */
export const ladderAcross = (grid: Grid, headerRow: number): ReadonlyArray<number> | undefined => {
  const headers = grid.rows[headerRow] ?? []
  const columns = columnsWhere(headers, (header) => quantitiesIn(header) !== undefined)
  const runs = groupedBy(columns.entries(), ([at, column]) => column - at)
  const run = [...runs.values()]
    .reduce((a, b) => (b.length > a.length ? b : a), [])
    .map(([, column]) => column)
  if (run.length < 2 || areNumbered(run.map((column) => headers[column]))) return undefined
  const points = filledRows(grid, headerRow + 1, 200).flatMap((row) =>
    run.flatMap((column) => pointAt(String(row), headers[column], grid.rows[row]?.[column])),
  )
  return isLadder(points) ? run : undefined
}

/** Whether the quantities of these headers all rise, or all fall. */
export const areInOrder = (headers: Cells, mark?: DecimalMark): boolean => {
  const ranges = headers.flatMap((header) => quantitiesIn(header, mark) ?? [])
  const sizes = ranges.map((range) => range.from ?? range.to ?? 0)
  const steps = sizes.slice(1).map((size, at) => Math.sign(size - (sizes[at] ?? 0)))
  return !(steps.includes(1) && steps.includes(-1))
}

/**
 * Whether the run can be offered as it is. In `12,48,1k` or `12,48,,144` a later tier lies outside it, and large
 * orders would pay the price for 48.
 */
export const isWholeLadder = (grid: Grid, headerRow: number, run: ReadonlyArray<number>): boolean => {
  const headers = grid.rows[headerRow] ?? []
  const own = run.map((column) => headers[column])
  if (!areInOrder(own) || run.some((column) => isCutHeader(headers, column))) return false
  const [first = 0, last = 0] = [run[0], run.at(-1)]
  const isRising = startOf(quantitiesIn(headers[first])) <= startOf(quantitiesIn(headers[last]))
  const below = filledRows(grid, headerRow + 1, 200).map((row) => grid.rows[row])
  const mayBeTier = (column: number): boolean => {
    const header = textOf(headers[column])
    const isUnexplained = !isAboutPrices(header) && !hasWordForExtraCost(header) && !countWords.test(header)
    const isNext = column === (isRising ? last + 1 : first - 1)
    if (/\d/.test(header)) return below.some((cells) => isAmount(cells?.[column]))
    return isNext && isUnexplained && below.some((cells) => isMoney(cells?.[column]))
  }
  const width = Math.max(headers.length, last + 2)
  return !Array.from({ length: width }, (_, column) => column).some(
    (column) => (isRising ? column > last : column < first) && mayBeTier(column),
  )
}
