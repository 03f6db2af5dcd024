// The flags that read a sheet's breaks, where its prices fall along a column or along its headers. The same offer
// serves a sheet whose header was not found, and one that was read without its breaks.

import { hasWordForQuantity } from "../../domain/QuantityText.js"
import { quotedHeader } from "../../support/Text.js"
import { columnsCalled, flagNameOf, nameOfOption, nameOfRange, quantityEnds } from "../layouts/Columns.js"
import type { Table } from "../layouts/Header.js"
import { hasBreaks } from "../layouts/Layout.js"
import { withOptions } from "../layouts/Roles.js"
import type { Suggestion } from "../settings/Flags.js"
import { type ColumnNames, namesColumns, type SheetOptions } from "../settings/Options.js"
import { type Column, type Guess, guessAt, withoutColumns } from "./Guess.js"
import { isWholeLadder, ladderAcross, ladderDown, quantityCandidates } from "./Ladders.js"
import { namesOfPrices, rangeOfColumns, suggestedPrices, suggestedRoles } from "./LikelyColumns.js"

export interface BreakOffer {
  /** The likeliest first. */
  readonly suggestions: ReadonlyArray<Suggestion>
  /** What the list calls the options that hold the quantities, if it is read without these flags. */
  readonly names: ReadonlyArray<string>
}

type Roles = ReturnType<typeof suggestedRoles>

/** Where no column can be the product, the sheet is for one. A word in capitals is the owner's to fill in. */
const namesOfProduct = ({ product, hasNames }: Roles, given: ColumnNames): ColumnNames => {
  if (given.oneProduct !== undefined) return {}
  if (product === undefined && !hasNames) return { product: undefined, oneProduct: "NAME" }
  return { product: product?.name ?? "COLUMN" }
}

const suggestion = (condition: string, change: ColumnNames, isSure: boolean): Suggestion => {
  const isWhole = ![change.product, change.price].includes("COLUMN") && change.oneProduct === undefined
  const ofOne = change.oneProduct === undefined ? "" : ", and all rows are one product, which carts call NAME"
  return { purpose: condition + ofOne, change, isUnrivalled: isSure && isWhole }
}

const offerAcross = (guess: Guess, given: ColumnNames): BreakOffer | undefined => {
  const mayBeQuantities =
    given.quantity === undefined && (given.across === undefined || hasWordForQuantity(given.across))
  const run = mayBeQuantities ? ladderAcross(guess.grid, guess.row) : undefined
  if (run === undefined) return undefined
  const named = given.price === undefined ? [] : suggestedPrices(guess, given)
  if (!named.every(({ index }) => run.includes(index))) return undefined
  const prices = named.length > 1 ? named : guess.columns.filter(({ index }) => run.includes(index))
  const roles = suggestedRoles(withoutColumns(guess, run), [], given)
  const isWhole = isWholeLadder(
    guess.grid,
    guess.row,
    prices.map(({ index }) => index),
  )
  const price = isWhole ? rangeOfColumns(prices) : "FIRST..LAST"
  const names = { ...namesOfProduct(roles, given), price, options: roles.options }
  // Bare numbers may be ages or sizes just as well.
  const isWorded =
    given.acrossQuantity === true ||
    given.across !== undefined ||
    prices.some(({ header }) => /price/i.test(header) || hasWordForQuantity(header))
  const leavesNoMoney = guess.rivals.every(({ index }) => run.includes(index))
  const asBreaks = suggestion(
    isWhole
      ? "if the headers of those prices are the quantities of an order"
      : "if the headers from the FIRST price to the LAST are the quantities of an order, each written like 1000+",
    { ...names, across: undefined, acrossQuantity: true },
    isWorded && isWhole && leavesNoMoney,
  )
  const asOption = suggestion(
    "if they are the values of an OPTION, such as a size or an age",
    { ...names, across: "OPTION" },
    false,
  )
  return { suggestions: isWorded ? [asBreaks] : [asBreaks, asOption], names: [given.across ?? []].flat() }
}

const offerDown = (guess: Guess, given: ColumnNames): BreakOffer | undefined => {
  const { grid, row } = guess
  const headers = grid.rows[row] ?? []
  const products = columnsCalled(headers, given.product ?? "")
  const candidates = quantityCandidates(headers).flat()
  const rest = withoutColumns(
    guess,
    candidates.filter((column) => !products.includes(column)),
  )
  const prices = suggestedPrices(rest, given)
  const roles = suggestedRoles(rest, prices, given)
  const optionColumns = roles.options.flatMap((name) => columnsCalled(headers, name))
  const amounts = rest.rivals.length > 0 ? rest.rivals : rest.columns.filter(({ hasAmounts }) => hasAmounts)
  const ladderIn = (columns: ReadonlyArray<Column>) =>
    ladderDown(grid, row, {
      productColumn: roles.product?.index ?? -1,
      priceColumns: columns.map(({ index }) => index),
      rivals: amounts.map(({ index }) => index).filter((column) => !optionColumns.includes(column)),
      optionColumns,
    })
  const ladder =
    prices.length > 0
      ? ladderIn(prices)
      : amounts
          .slice(0, 10)
          .map((column) => ladderIn([column]))
          .find(Boolean)
  if (ladder === undefined) return undefined
  const named = quantityEnds(headers, given.quantity ?? "").flat()
  if (!named.every((column) => ladder.quantityColumns.includes(column))) return undefined

  const product = namesOfProduct(roles, given)
  // Until the owner has named the product, it would be among these.
  const options =
    product.product === "COLUMN"
      ? roles.options
      : ladder.optionColumns.map((column) => flagNameOf(headers, column))
  const quantity = nameOfRange(ladder.quantityColumns, (column) => flagNameOf(headers, column))
  const known = { ...product, quantity, options }
  const condition = `if ${quotedHeader(quantity)} holds the quantities of an order`
  const suggestions =
    prices.length > 0
      ? [suggestion(condition, { ...known, ...namesOfPrices(prices, options, given) }, true)]
      : [
          suggestion(
            `${condition}, the COLUMN has the price of one unit`,
            { ...known, price: "COLUMN", across: undefined },
            false,
          ),
          suggestion(
            `${condition}, prices lie across for an OPTION`,
            { ...known, price: "FIRST..LAST", across: "OPTION" },
            false,
          ),
        ]
  return { suggestions, names: ladder.quantityColumns.map((column) => nameOfOption(headers, column)) }
}

/** The columns that `given` names keep their roles. */
export const breakOffer = (guess: Guess, given: ColumnNames): BreakOffer | undefined => {
  if (guess.row < 0) return undefined
  return offerAcross(guess, given) ?? (given.acrossQuantity ? undefined : offerDown(guess, given))
}

/** For a table that was read, whose columns are all known. It looks at every row, so ask only once there is a finding. */
export const breakOfferFor = (table: Table, given: SheetOptions): BreakOffer | undefined => {
  const { grid, headerRow, layout } = table
  if (layout.name !== "table" || hasBreaks(layout)) return undefined
  const names = { ...given, ...withOptions(table, given, layout.optionColumns) }
  const offer = breakOffer(guessAt(grid, headerRow, names), names)
  const [first] = offer?.suggestions ?? []
  if (offer === undefined || first === undefined) return undefined
  const { quantity, options = [] } = first.change
  // Where every other column stays an option, the flag alone is enough, and a column that is added later is still read.
  const isEnough =
    !namesColumns(given) &&
    quantity !== undefined &&
    options.length + offer.names.length === layout.optionColumns.length
  return {
    ...offer,
    suggestions: [{ purpose: first.purpose, change: isEnough ? { quantity } : first.change }],
  }
}
