// The names that would read a sheet. People paste them, so a role that two columns could have is left to the owner.

import { textOf } from "../cells/Grid.js"
import { columnsBetween, columnsCalled, endsOfRange, nameOfRange } from "../layouts/Columns.js"
import { headerKey } from "../layouts/Layout.js"
import { isAmount } from "../money/PriceCell.js"
import { type ColumnNames, liesAcross } from "../settings/Options.js"
import { countWords, isLink, optionWords } from "./ColumnKinds.js"
import { type Column, type Guess, productWords } from "./Guess.js"

const sizes = [
  /^(?:(?:\d?x*|(?:x+|extra)[ -]?)(?:s|l|small|large)|m|medium|a\d)$/i, // S, 2XL, Extra large, A4
  /^[\d.,]+ ?(?:(?:[x×] ?[\d.,]+ ?)(?:cm|mm|in|")?|cm|mm|in|"|oz\.?|ml)$/i, // 8x10, 11 oz
]

const isSize = ({ header }: Column): boolean =>
  header.split(/[|/]/).every((value) => sizes.some((size) => size.test(value.trim())))

/** The columns of the price, if nothing else can be. */
const unrivalledPrices = ({ columns, rivals }: Guess): ReadonlyArray<Column> => {
  const isCount = ({ header, hasMoney }: Column) =>
    !hasMoney && (countWords.test(header) || optionWords.test(header))
  const numbers = columns.filter((column) => column.hasAmounts && !isCount(column))
  const across = columns.filter(isSize)
  const isRange = across.length > 1 && across.every(({ index }, at) => index === (across[0]?.index ?? 0) + at)
  const prices = isRange && rivals.every(isSize) ? across : rivals
  if ((prices === rivals && rivals.length !== 1) || !prices.some((each) => numbers.includes(each))) return []
  return numbers.every((column) => prices.includes(column)) ? prices : []
}

const unrivalledProduct = (others: ReadonlyArray<Column>): Column | undefined => {
  const free = others.filter(({ header }) => !optionWords.test(header))
  const ofWords = free.filter(
    ({ cells, hasAmounts }) => !hasAmounts && cells.some((cell) => /\p{L}/u.test(textOf(cell))),
  )
  const calledSo = (columns: ReadonlyArray<Column>) =>
    productWords.map((words) => columns.filter(({ header }) => words.test(header)))
  const likeliest = [...calledSo(ofWords), ofWords, ...calledSo(free)].find(({ length }) => length > 0)
  return likeliest?.length === 1 ? likeliest[0] : undefined
}

const holdsLinks = ({ cells }: Column): boolean => cells.some(isLink)

/** The product and the options, of the columns that are left beside the prices. */
export const suggestedRoles = (
  { grid, row, columns, rivals }: Guess,
  prices: ReadonlyArray<Column>,
  given: ColumnNames,
): {
  readonly product: Column | undefined
  readonly options: ReadonlyArray<string>
  readonly hasNames: boolean
} => {
  const others = columns.filter(
    (each) => each.cells.length > 0 && !holdsLinks(each) && ![...prices, ...rivals].includes(each),
  )
  const named = columnsCalled(grid.rows[row] ?? [], given.product ?? "")
  const found = columns.find(({ index }) => named.includes(index)) ?? unrivalledProduct(others)
  const product = given.oneProduct === undefined ? found : undefined
  const optionLike = others.filter((each) => each !== product && optionWords.test(each.header))
  return {
    product,
    options: given.options?.length ? given.options : optionLike.map(({ name }) => name),
    hasNames: others.some((each) => !optionLike.includes(each) && !each.hasAmounts),
  }
}

/** The columns that the user has named, or else those that have no rival. There may be none. */
export const suggestedPrices = (guess: Guess, given: ColumnNames): ReadonlyArray<Column> => {
  const { grid, row, columns } = guess
  const indexes = columnsBetween(endsOfRange(grid.rows[row] ?? [], given.price ?? ""))
  const named = columns.filter(({ index }) => indexes.includes(index))
  if (row < 0) return []
  if (named.length > 0) return named
  const prices = unrivalledPrices(guess)
  // A range was asked for, and one column that was not named is none.
  if (liesAcross(given) && prices.length === 1) return []
  // The rows down to a header give no price, so none of them may have one.
  return grid.rows.slice(0, row + 1).some((cells) => isAmount(cells?.[prices[0]?.index ?? -1])) ? [] : prices
}

export const rangeOfColumns = (columns: ReadonlyArray<Column>): string =>
  nameOfRange(columns, ({ name }) => name)

export const namesOfPrices = (
  prices: ReadonlyArray<Column>,
  options: ReadonlyArray<string>,
  given: ColumnNames,
): ColumnNames => {
  const usualAcross = options.some((name) => headerKey(name) === "size") ? "Variant" : "Size"
  const needsOption = prices.length > 1 && !given.acrossQuantity
  return { price: rangeOfColumns(prices), across: given.across ?? (needsOption ? usualAcross : undefined) }
}

/** What the user has named stays as it is. */
export const suggestedNames = (guess: Guess, given: ColumnNames): ColumnNames | undefined => {
  const prices = suggestedPrices(guess, given)
  const { product, options } = suggestedRoles(guess, prices, given)
  const [first] = prices
  if (first === undefined || (product === undefined && given.oneProduct === undefined)) return undefined
  const isOneColumn = (name: string): boolean =>
    columnsCalled(guess.grid.rows[guess.row] ?? [], name).length === 1
  const names = [product ?? [], first].flat().map(({ name }) => name)
  if (![...names, ...options].every(isOneColumn) || !(first.header || product?.header)) return undefined
  return { product: product?.name, ...namesOfPrices(prices, options, given), options }
}
