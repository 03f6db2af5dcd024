// Finds the row of a sheet that is most like a header, and what each column under it holds.

import { type Cells, filledRows, type Grid, isFilled, originOf, textOf } from "../cells/Grid.js"
import { columnsCalled, endsOfRange, isPriceHeader, nameOfColumn, nameOfHeader } from "../layouts/Columns.js"
import { isAmount, isDash, isMoney } from "../money/PriceCell.js"
import { isPriceWord, wordsIn } from "../money/Words.js"
import { type ColumnNames, isByLetter } from "../settings/Options.js"
import { ladderAcross } from "./Ladders.js"

export interface Column {
  readonly index: number
  readonly header: string
  /** What a flag calls it. */
  readonly name: string
  /** The filled ones of its first hundred. */
  readonly cells: Cells
  /** A third of those or more are amounts. */
  readonly hasAmounts: boolean
  readonly hasMoney: boolean
  readonly hasPriceWord: boolean
}

export interface Guess {
  readonly grid: Grid
  /** -1 if no row is like a header. */
  readonly row: number
  readonly columns: ReadonlyArray<Column>
  /** The columns that may be the price: those of money, and those of numbers under a word for a price. */
  readonly rivals: ReadonlyArray<Column>
  readonly score: number
}

/** The likelier words come first. */
export const productWords: ReadonlyArray<RegExp> = [
  /^(?:product|item|article)[\s_-]*(?:name|title)?$/i,
  /^(?:name|nom|nombre|nome|naam|title|titel|titre|artikel|produkt|produit|producto|prodotto|produto)$/i,
  /name|bezeichnung|d[ée]signation|libellé|товар|наименование|商品|品名/i,
  /product|item|artik|model|descri/i,
  /code|sku|ref/i,
]

/** A merged cell counts once, in the column where it starts. */
const ownCells = ({ rows }: Grid, row: number): Cells =>
  (rows[row] ?? []).map((cell, column, cells) => (originOf(cells, column) === column ? cell : undefined))

const columnAt = (headers: Cells, index: number, below: ReadonlyArray<Cells>): Column => {
  const header = nameOfHeader(headers[index])
  const cells = below.map((each) => each[index]).filter((cell) => isFilled(cell) && !isDash(cell))
  const areSome = (count: number): boolean => count > 0 && count >= cells.length / 3
  const hasAmounts = areSome(cells.filter(isAmount).length)
  const money = cells.filter(isMoney).length
  return {
    index,
    header,
    name: nameOfColumn(headers, index),
    cells,
    hasAmounts,
    hasMoney: hasAmounts ? money > 0 : areSome(money),
    hasPriceWord: wordsIn(header).some(isPriceWord),
  }
}

const isRival = ({ header, cells, hasMoney, hasPriceWord }: Column): boolean =>
  hasMoney || isPriceHeader(header) || (hasPriceWord && cells.some((cell) => /\d/.test(textOf(cell))))

const widest = 500

/** The most amounts that stand above a row, in one of the columns that may be the price. */
const amountsAbove = (grid: Grid, row: number, columns: ReadonlyArray<Column>): number => {
  const above = filledRows(grid, 0, 100).filter((each) => each < row)
  const countIn = ({ index }: Column) => above.filter((each) => isAmount(grid.rows[each]?.[index])).length
  return Math.max(0, ...columns.map(countIn))
}

export const guessAt = (grid: Grid, row: number, { product = "", price = "" }: ColumnNames): Guess => {
  const headers = ownCells(grid, row)
  const below = filledRows(grid, row + 1, 100).map((each) => ownCells(grid, each))
  const width = Math.min(widest, Math.max(headers.length, ...below.map(({ length }) => length)))
  const columns = Array.from({ length: width }, (_, index) => columnAt(headers, index, below)).filter(
    ({ header, cells }) => header !== "" || cells.length > 0,
  )
  const rivals = columns.filter(isRival)
  // A letter names a column of any row.
  const namedColumns = [
    ...(isByLetter(product) ? [] : columnsCalled(headers, product)),
    ...(isByLetter(price) ? [] : endsOfRange(headers, price).flat()),
  ]
  const isNamed = namedColumns.length > 0
  const hasProductWord = columns.some(({ header }) => productWords.some((words) => words.test(header)))
  // Sizes such as 8, 10 and 12 may be headers, but `water,2` is not.
  const isPriced = headers.some(isAmount) && !hasProductWord
  // Nor is `dye,30-50` among prices. Above `Item,Cost`, one number is rather a title's year.
  const prices = rivals.length > 0 ? rivals : columns.filter(({ hasAmounts }) => hasAmounts)
  const isBelowPrices = amountsAbove(grid, row, prices) > (hasProductWord ? 1 : 0)
  const headsLadder = !isBelowPrices && ladderAcross(grid, row) !== undefined
  const isRuledOut = row < 0 || (!isNamed && !headsLadder && (isPriced || isBelowPrices))
  const signs = [
    isNamed,
    hasProductWord,
    rivals.some(({ hasPriceWord }) => hasPriceWord),
    rivals.some(({ header }) => header !== ""),
    columns.filter(({ header }) => header !== "").length >= 0.6 * columns.length,
    headsLadder || !headers.some(isAmount),
  ]
  return { grid, row, columns, rivals, score: isRuledOut ? 0 : signs.filter(Boolean).length }
}

const mayBeHeader = (cells: Cells): boolean => cells.filter(isFilled).length > 1 && !cells.some(isMoney)

/** The likeliest of the sheet's first rows, or none. Of equals, the earliest wins. */
export const guessHeader = (grid: Grid, given: ColumnNames): Guess => {
  const rows = filledRows(grid, 0, 100)
    .filter((row) => mayBeHeader(ownCells(grid, row)))
    .slice(0, 20)
  return [-1, ...rows].map((row) => guessAt(grid, row, given)).reduce((a, b) => (b.score > a.score ? b : a))
}

/** Columns that have another role can be neither the product nor the price. */
export const withoutColumns = (guess: Guess, indexes: ReadonlyArray<number>): Guess => {
  const isLeft = ({ index }: Column): boolean => !indexes.includes(index)
  return { ...guess, columns: guess.columns.filter(isLeft), rivals: guess.rivals.filter(isLeft) }
}

/** The last row of several cells above the first money. Where the guess is wrong, this is most often the header. */
export const rowAbovePrices = (grid: Grid): { readonly row: number; readonly cells: Cells } | undefined => {
  const wide = filledRows(grid, 0, 100)
    .map((row) => ({ row, cells: ownCells(grid, row) }))
    .filter(({ cells }) => cells.filter(isFilled).length > 1)
  const firstWith = (test: typeof isMoney) => wide.findIndex(({ cells }) => cells.some(test))
  return wide[firstWith(isMoney) - 1] ?? wide[firstWith(isAmount) - 1]
}

export const hasNumbers = (grid: Grid): boolean =>
  filledRows(grid, 0, 100).some((row) => grid.rows[row]?.some((cell) => isAmount(cell) || isMoney(cell)))
