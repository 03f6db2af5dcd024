import * as Effect from "effect/Effect"
import type * as Either from "effect/Either"
import { decodeCartAll } from "../decode/Decode.js"
import { hasSoundAmounts } from "../decode/Guards.js"
import { decodeBuiltLine, roundingOf } from "../decode/HandBuilt.js"
import { at } from "../decode/Items.js"
import { AmountTooLarge, type PriceError } from "../domain/Errors.js"
import type { Cart, CartLine, Quote, QuoteLine } from "../domain/Model.js"
import { maxAmount, percentOf, type Rounding, type RoundingOptions } from "../domain/Money.js"
import { linePointer } from "../domain/Place.js"
import {
  attempt,
  Collector,
  firstError,
  type Rejected,
  type Reporter,
  type ReportOptions,
} from "../domain/Rejected.js"
import type { SearchAllowance } from "../domain/SearchAllowance.js"
import { isPauseDue, runWork, type Work } from "../support/Work.js"
import { findRow } from "../tree/Lookup.js"
import type { PriceTree } from "../tree/Nodes.js"

const tooLarge = (index: number | undefined, productType: string, amount: AmountTooLarge["amount"]) => () =>
  new AmountTooLarge({ path: linePointer(index), productType, amount })

/** Gives `undefined` after reporting why. */
const quoteLine = (
  tree: PriceTree,
  given: CartLine,
  index: number | undefined,
  rounding: Rounding,
  errors: Reporter<PriceError>,
): QuoteLine | undefined => {
  const line = hasSoundAmounts(given) ? given : decodeBuiltLine(given, at(linePointer(index), errors))
  if (line === undefined) return undefined
  const { artistMarkup, quantity } = line
  const row = findRow(tree, line, index, errors)
  if (row === undefined) return undefined
  const { basePrice, productType } = row
  const markup = percentOf(basePrice, artistMarkup, rounding)
  const unitPrice = basePrice + markup
  const total = unitPrice * quantity
  if (unitPrice > maxAmount) return errors.add(tooLarge(index, productType, "unit-price"))
  if (total > maxAmount) return errors.add(tooLarge(index, productType, "line-total"))
  return { productType, basePrice, markup, unitPrice, quantity, total, row: row.index }
}

/** Prices a cart's lines in order, and adds them up. */
export function* priceCartWork(
  tree: PriceTree,
  cart: Cart,
  options: RoundingOptions & ReportOptions,
  searches?: SearchAllowance,
): Work<Either.Either<Quote, Rejected<PriceError>>> {
  const errors = new Collector<PriceError>(options, searches)
  const rounding = roundingOf(options, errors)
  const lines = new Array<QuoteLine>(cart.length)
  let total = 0
  let baseTotal = 0
  for (let index = 0; rounding !== undefined && index < cart.length; index++) {
    if (isPauseDue(index)) yield
    // The cast holds because a hole in a hand-built cart is refused like any other value.
    const line = quoteLine(tree, cart[index] as CartLine, index, rounding, errors)
    if (line === undefined) continue
    if (total <= maxAmount && total + line.total > maxAmount)
      errors.add(tooLarge(index, line.productType, "cart-total"))
    lines[index] = line
    total += line.total
    baseTotal += line.basePrice * line.quantity
  }
  return errors.or({ total, baseTotal, markupTotal: total - baseTotal, lines })
}

/** `unit = base + round(base × markup / 100)` and `total = unit × quantity`. Paths start at the line. */
export const priceLine = (
  tree: PriceTree,
  line: CartLine,
  options: RoundingOptions = {},
): Effect.Effect<QuoteLine, PriceError> =>
  attempt((errors) => {
    const rounding = roundingOf(options, errors)
    return rounding && quoteLine(tree, line, undefined, rounding, errors)
  })

/** Like `priceCart`, and fails with every error. */
export const priceCartAll = (
  tree: PriceTree,
  cart: Cart,
  options: RoundingOptions & ReportOptions = {},
): Effect.Effect<Quote, Rejected<PriceError>> =>
  Array.isArray(cart)
    ? runWork(() => priceCartWork(tree, cart, options))
    : Effect.flatMap(decodeCartAll(cart, options), (decoded) => priceCartAll(tree, decoded, options))

/**
 * Prices every line and adds them up. It fails with the first error itself.
 *
 * @example
 * const quote = yield* priceCart(tree, [{ productType: "mug", options: {}, artistMarkup: 35, quantity: 2 }])
 * quote.total // 3646, if a mug costs 1350
 */
export const priceCart = (
  tree: PriceTree,
  cart: Cart,
  options: RoundingOptions = {},
): Effect.Effect<Quote, PriceError> => firstError(priceCartAll(tree, cart, { ...options, maxErrors: 1 }))
