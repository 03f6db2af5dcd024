// The names that would read a sheet. People paste them, so a role that two columns could have is left to the owner.

import { textOf } from "../cells/Grid.js"
import { isAmount } from "../money/PriceCell.js"
import type { ColumnNames } from "../Options.js"
import { columnsBetween, columnsCalled, endsOfRange } from "./Columns.js"
import { type Column, type Guess, productWords } from "./Guess.js"
import { headerKey } from "./Layout.js"

export const optionWords: RegExp =
  /size|colou?r|größe|groesse|farbe|taille|couleur|talla|taglia|maat|kleur|material|variant|finish/i
export const countWords: RegExp =
  /stock\b|lager|bestand|qty|quantity|menge|weight|year|sku|code|\b(?:ean|id|nr|no)\b|_id|^#$/i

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

/** What the user has named stays as it is. */
export const suggestedNames = (guess: Guess, given: ColumnNames): ColumnNames | undefined => {
  const { grid, row, columns, rivals } = guess
  const headers = grid.rows[row] ?? []
  const at = (indexes: ReadonlyArray<number>) => columns.filter(({ index }) => indexes.includes(index))
  const namedPrices = at(columnsBetween(endsOfRange(headers, given.price ?? "")))
  const prices = namedPrices.length > 0 ? namedPrices : unrivalledPrices(guess)
  const first = prices[0]
  const last = prices.at(-1)
  // A range was asked for, and one column that was not named is none.
  if (given.across !== undefined && first === last && namedPrices.length === 0) return undefined
  // The rows down to a header give no price, so none of them may have one.
  const isBelowPrices = grid.rows.slice(0, row + 1).some((cells) => isAmount(cells?.[first?.index ?? -1]))
  if (row < 0 || first === undefined || (isBelowPrices && namedPrices.length === 0)) return undefined

  const others = columns.filter((each) => each.cells.length > 0 && ![...prices, ...rivals].includes(each))
  const [product = unrivalledProduct(others)] = at(columnsCalled(headers, given.product ?? ""))
  if (product === undefined) return undefined
  const optionLike = others.filter((each) => each !== product && optionWords.test(each.header))
  const options = given.options?.length ? given.options : optionLike.map(({ name }) => name)
  const isOneColumn = (name: string): boolean => columnsCalled(headers, name).length === 1
  if (![product.name, first.name, ...options].every(isOneColumn) || !(first.header || product.header))
    return undefined
  const usualAcross = options.some((name) => headerKey(name) === "size") ? "Variant" : "Size"
  return {
    product: product.name,
    price: last === first ? first.name : `${first.name}..${last?.name}`,
    across: given.across ?? (last === first ? undefined : usualAcross),
    options,
  }
}
