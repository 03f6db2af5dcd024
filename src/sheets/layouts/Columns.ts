// Which column of a plain table has which role: by the usual headers, or by those that the user names.

import { terms } from "../../domain/Terms.js"
import { groupedBy } from "../../support/Objects.js"
import { withoutDirection } from "../../support/Text.js"
import { type Cell, type Cells, isFilled, isIgnored, textInSheet, textOf, unguarded } from "../cells/Grid.js"
import { isCode } from "../money/Currency.js"
import { claimIn } from "../money/UnitWords.js"
import { wordsIn } from "../money/Words.js"
import { columnName, columnOf } from "../settings/Letters.js"
import { type ColumnNames, isByLetter, liesAcross, namesColumns } from "../settings/Options.js"
import { type Columns, columnsNamed, columnsWhere, headerKey, nowhere, type Quantities } from "./Layout.js"

const nameOfHeader = (header: Cell | undefined): string => unguarded(textOf(header))

/** How a flag names the column: by its header, or without one as `C:C`. */
export const nameOfColumn = (headers: Cells, column: number): string =>
  nameOfHeader(textInSheet(headers[column])) || `${columnName(column)}:${columnName(column)}`

/** An option without a header is called by its letter. */
export const nameOfOption = (headers: Cells, column: number): string =>
  nameOfHeader(headers[column]) || columnName(column)

const isUnitWord = (word: string): boolean => {
  if (/^(?:base|price|in|each|us|usdollars?|[,/¢])$/i.test(word) || isCode(word.toUpperCase())) return true
  const { unit, currency, decimals } = claimIn(word)
  return /^\p{Sc}$|^\S{2,}$/u.test(word) && (unit ?? currency ?? decimals) !== undefined
}

/**
 * `Price`, `Base price (net, $)`, `price_usd` and `basePriceInCents`. With other words outside brackets, it is some
 * other price.
 */
const isLikePrice = (header: Cell | undefined): boolean => {
  const text = withoutDirection(textOf(header)).trim()
  const rest = text.length > 100 ? undefined : /^(?:base[\s_-]*)?price(.*)$/is.exec(text)?.[1]
  if (rest === undefined) return false
  const remark = rest.replace(/^[\s_,/-]+|[\s:*]+$/g, "")
  const isBracketed = /^[([].*[)\]]$/s.test(remark)
  return isBracketed || (/^[\p{L}\p{Sc}\s_,]*$/u.test(remark) && wordsIn(text).every(isUnitWord))
}

const isPriceHeader = (header: Cell | undefined): boolean =>
  isLikePrice(header) && !/[\d%]/.test(textOf(header))

const isProduct = (header: Cell | undefined): boolean =>
  ["product", "producttype"].includes(headerKey(header))

const forWords = new Set("note notes note(s) comment comments comment(s) description currency".split(" "))

export const isHeaderOfWords = (header: Cell | undefined): boolean => forWords.has(headerKey(header))

export const isRemarkHeader = (header: Cell | undefined): boolean =>
  isHeaderOfWords(header) || headerKey(header) === "sku" || textOf(header).startsWith("#")

/** It is what `convert` writes, and needs no flag. */
export const quantityHeader = "For quantity"

const isQuantityHeader = (header: Cell | undefined): boolean =>
  headerKey(header) === headerKey(quantityHeader)

/** These too are what `convert` writes, and need no flag. */
const isTermHeader = (header: Cell | undefined): boolean =>
  terms.some((term) => headerKey(term.header) === headerKey(header))

const hasNoRole = (header: Cell | undefined): boolean =>
  isFilled(header) && !isRemarkHeader(header) && !isProduct(header) && !isPriceHeader(header)

export const isOptionHeader = (header: Cell | undefined): boolean =>
  hasNoRole(header) && !isQuantityHeader(header) && !isTermHeader(header)

/** Of headers that match alike, one that is spelled exactly so wins. */
export const columnsCalled = (headers: Cells, name: string): Array<number> => {
  const isCalledSo = (text: string): boolean => text !== "" && headerKey(text) === headerKey(name)
  const alike = columnsWhere(headers, (header) => isCalledSo(textInSheet(header)))
  const exact = alike.filter((column) => nameOfHeader(textInSheet(headers[column])) === name.trim())
  if (alike.length === 0 && isByLetter(name)) return [columnOf(name)]
  return exact.length > 0 ? exact : alike
}

/** What a flag has to call the column: its letter, if another has the same header or a `*` could match others. */
export const flagNameOf = (headers: Cells, column: number): string => {
  const name = nameOfColumn(headers, column)
  return name.includes("*") || columnsCalled(headers, name).length > 1 ? nameOfColumn([], column) : name
}

/** `S..3XL`, or the name of the only column. */
export const nameOfRange = <Column>(
  columns: ReadonlyArray<Column>,
  nameOf: (column: Column) => string,
): string => [...new Set([...columns.slice(0, 1), ...columns.slice(-1)])].map(nameOf).join("..")

const lastBeforeBlank = (headers: Cells, first: number): number => {
  let last = first
  for (let next = first + 1; isFilled(headers[next]) || isIgnored(headers[next]); next++)
    if (isFilled(headers[next])) last = next
  return last
}

/** The columns that each end of `S..3XL` or `S..` names. A header may have points of its own, so each `..` is tried. */
export const endsOfRange = (headers: Cells, range: string): Array<Array<number>> => {
  const starts = range.endsWith("..") ? columnsCalled(headers, range.slice(0, -2)) : []
  if (starts[0] !== undefined) return [starts, [lastBeforeBlank(headers, starts[0])]]
  for (let at = range.indexOf(".."); at >= 0; at = range.indexOf("..", at + 1)) {
    const ends = [range.slice(0, at), range.slice(at + 2)].map((name) => columnsCalled(headers, name))
    if (ends.every((columns) => columns.length > 0)) return ends
  }
  return [columnsCalled(headers, range)]
}

const firstOfEach = (roles: Columns["roles"]): Array<number> => [
  ...new Set(roles.flatMap(([first]) => first ?? [])),
]

/** From the first column of one end to that of the other, in either order. */
const columnsBetween = (ends: Columns["roles"]): Array<number> => {
  const firsts = firstOfEach(ends)
  const first = Math.min(...firsts)
  return Array.from({ length: Math.max(0, Math.max(...firsts) + 1 - first) }, (_, index) => first + index)
}

/** The columns of each end. A header that has `..` in it is one column. */
export const quantityEnds = (headers: Cells, name: string): Array<Array<number>> => {
  const whole = columnsCalled(headers, name)
  return whole.length > 0 ? [whole] : endsOfRange(headers, name)
}

const quantitiesAt = (ends: Columns["roles"], { acrossQuantity }: ColumnNames): Quantities => {
  if (acrossQuantity) return { _tag: "InHeaders" }
  const columns = ends.flatMap(([first]) => first ?? [])
  return columns.length === 0 ? nowhere : { _tag: "InColumns", columns }
}

/** Gives `undefined` for a row that lacks a column. */
export const findColumns = (headers: Cells, names: ColumnNames): Columns | undefined => {
  const { product, oneProduct, price, quantity, setup } = names
  const isKept = (column: number): boolean => !isIgnored(headers[column])
  // Of two columns with one header, that which is not ignored is meant.
  const called = (name: string): Array<number> => columnsCalled(headers, name).filter(isKept)
  const namedOptions = (names.options ?? [])
    .filter((name) => called(name).length > 0 || columnsCalled(headers, name).length === 0)
    .map(called)
  const usual = (test: typeof isProduct): Array<number> =>
    columnsWhere(headers, test).filter((column) => !namedOptions.some((each) => each.includes(column)))
  const namedProducts = product === undefined ? usual(isProduct) : called(product)
  const products = oneProduct === undefined ? namedProducts : [-1]
  if (products[0] === undefined) return undefined
  // With a number in its remark, as in `Price (excl. 20% VAT)`, a header is the price's only if no other can be.
  const usualPrices = (): Array<number> =>
    usual(usual(isLikePrice).length === 1 ? isLikePrice : isPriceHeader)
  const singlePrice = price === undefined ? usualPrices() : called(price)
  const priceEnds = price !== undefined && liesAcross(names) ? endsOfRange(headers, price) : [singlePrice]
  const namedQuantities = quantity === undefined ? undefined : quantityEnds(headers, quantity)
  const setups = setup === undefined ? [] : [columnsCalled(headers, setup)]
  if (
    [...priceEnds, ...namedOptions, ...(namedQuantities ?? []), ...setups].some(
      (columns) => columns.length === 0,
    )
  )
    return undefined
  // Even where a range is named by letter, its headers are the values across.
  if (liesAcross(names) && priceEnds.flat().some((column) => isKept(column) && !isFilled(headers[column])))
    return undefined

  const isFree = (column: number): boolean => !products.includes(column) && !singlePrice.includes(column)
  const quantities = namedQuantities ?? (names.acrossQuantity ? [] : [usual(isQuantityHeader).filter(isFree)])
  const priceColumns = columnsBetween(priceEnds).filter(isKept)
  if (priceColumns.length === 0) return undefined
  const taken = new Set([...quantities, ...setups, priceColumns].flat())
  const isLeft = (column: number): boolean => isFree(column) && !taken.has(column)
  const ofTerms = terms.map(({ field, header: own }) => ({
    field,
    columns: usual((header) => headerKey(header) === headerKey(own)).filter(isLeft),
  }))
  const others = columnsWhere(headers, (header) => hasNoRole(header) && !isTermHeader(header)).filter(isLeft)
  const options = namesColumns(names)
    ? namedOptions
    : [...groupedBy(others, (column) => nameOfHeader(headers[column])).values()]
  const currencies = columnsNamed(headers, "currency")
  return {
    productColumn: products[0],
    priceColumns,
    quantities: quantitiesAt(quantities, names),
    optionColumns: firstOfEach(options),
    termColumns: new Map(
      ofTerms.flatMap(({ field, columns: [first] }) => (first === undefined ? [] : [[field, first]])),
    ),
    setupColumn: setups[0]?.[0],
    currencyColumn: currencies[0],
    roles: [
      products,
      ...priceEnds.map((columns) => columns.filter(isKept)),
      ...quantities,
      currencies,
      ...options,
      ...setups,
      ...ofTerms.map(({ columns }) => columns),
    ],
  }
}
