// The ways to read a quantity table whose header was not found. Any other names would lose its breaks.

import { hasWordForQuantity } from "../../domain/QuantityText.js"
import type { Suggestion } from "../Flags.js"
import type { ColumnNames } from "../Options.js"
import { columnsCalled, nameOfColumn, nameOfRange, quantityEnds } from "./Columns.js"
import { type Column, type Guess, withoutColumns } from "./Guess.js"
import { ladderAcross, ladderDown, quantityCandidates } from "./Ladders.js"
import { namesOfPrices, rangeOfColumns, suggestedPrices, suggestedRoles } from "./LikelyColumns.js"

type Roles = ReturnType<typeof suggestedRoles>

/** Where no column can be the product, the sheet is for one. A word in capitals is the owner's to fill in. */
const namesOfProduct = ({ product, hasNames }: Roles, given: ColumnNames): ColumnNames => {
  if (given.oneProduct !== undefined) return {}
  if (product === undefined && !hasNames) return { product: undefined, oneProduct: "NAME" }
  return { product: product?.name ?? "COLUMN" }
}

const wayFor = (condition: string, change: ColumnNames, isSure: boolean): Suggestion => {
  const isWhole = ![change.product, change.price].includes("COLUMN") && change.oneProduct === undefined
  const ofOne = change.oneProduct === undefined ? "" : ", and all rows are one product, which carts call NAME"
  return { purpose: condition + ofOne, change, isUnrivalled: isSure && isWhole }
}

const waysAcross = (guess: Guess, given: ColumnNames): Array<Suggestion> | undefined => {
  const run =
    given.across === undefined && given.quantity === undefined
      ? ladderAcross(guess.grid, guess.row)
      : undefined
  if (run === undefined) return undefined
  const named = given.price === undefined ? [] : suggestedPrices(guess, given)
  if (!named.every(({ index }) => run.includes(index))) return undefined
  const prices = named.length > 1 ? named : guess.columns.filter(({ index }) => run.includes(index))
  const roles = suggestedRoles(withoutColumns(guess, run), [], given)
  const names = { ...namesOfProduct(roles, given), price: rangeOfColumns(prices), options: roles.options }
  // Bare numbers may be ages or sizes just as well.
  const isWorded =
    given.acrossQuantity || prices.some(({ header }) => /price/i.test(header) || hasWordForQuantity(header))
  const leavesNoMoney = guess.rivals.every(({ index }) => run.includes(index))
  const asOption = { ...names, across: "OPTION" }
  return [
    wayFor(
      "if those headers are the quantities of an order",
      { ...names, acrossQuantity: true },
      Boolean(isWorded) && leavesNoMoney,
    ),
    ...(isWorded
      ? []
      : [wayFor("if they are the values of an OPTION, such as a size or an age", asOption, false)]),
  ]
}

const waysDown = (guess: Guess, given: ColumnNames): Array<Suggestion> | undefined => {
  const { grid, row } = guess
  const headers = grid.rows[row] ?? []
  const products = columnsCalled(headers, given.product ?? "")
  const rest = withoutColumns(
    guess,
    quantityCandidates(headers)
      .flat()
      .filter((column) => !products.includes(column)),
  )
  const prices = suggestedPrices(rest, given)
  const roles = suggestedRoles(rest, prices, given)
  const amounts = rest.rivals.length > 0 ? rest.rivals : rest.columns.filter(({ hasAmounts }) => hasAmounts)
  const ladderIn = (columns: ReadonlyArray<Column>) =>
    ladderDown(grid, row, {
      productColumn: roles.product?.index ?? -1,
      priceColumns: columns.map(({ index }) => index),
      rivals: amounts.map(({ index }) => index),
      optionColumns: roles.options.flatMap((name) => columnsCalled(headers, name)),
    })
  const ladder =
    prices.length > 0
      ? ladderIn(prices)
      : amounts
          .slice(0, 10)
          .map((column) => ladderIn([column]))
          .find(Boolean)
  if (ladder === undefined) return undefined

  const product = namesOfProduct(roles, given)
  // Until the owner has named the product, it would be among these.
  const options =
    product.product === "COLUMN"
      ? roles.options
      : ladder.optionColumns.map((column) => nameOfColumn(headers, column))
  const quantity = nameOfRange(ladder.quantityColumns, (column) => nameOfColumn(headers, column))
  const named = quantityEnds(headers, given.quantity ?? "").flat()
  if (!named.every((column) => ladder.quantityColumns.includes(column))) return undefined
  const names = { ...product, quantity, options }
  const condition = "if those are the quantities of an order"
  if (prices.length > 0)
    return [wayFor(condition, { ...names, ...namesOfPrices(prices, options, given) }, true)]
  return [
    wayFor(
      `${condition}, the COLUMN has the price of one unit`,
      { ...names, price: "COLUMN", across: undefined },
      false,
    ),
    wayFor(
      `${condition}, prices lie across for an OPTION`,
      { ...names, price: "FIRST..LAST", across: "OPTION" },
      false,
    ),
  ]
}

export const waysToBreaks = (guess: Guess, given: ColumnNames): Array<Suggestion> | undefined => {
  if (guess.row < 0) return undefined
  return waysAcross(guess, given) ?? (given.acrossQuantity ? undefined : waysDown(guess, given))
}
