// Pricing is four steps: count the cart's products, look each line up, mark it up, and take its discount off.

import * as Effect from "effect/Effect"
import type * as Either from "effect/Either"
import { decodeCartAll } from "../decode/Decode.js"
import { AmountTooLarge, type PriceError } from "../domain/Errors.js"
import type { Cart, CartLine, Quote, QuoteLine } from "../domain/Model.js"
import { maxAmount, percentOf } from "../domain/Money.js"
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
import { withFields } from "../support/Objects.js"
import { isPauseDue, runWork, type Work } from "../support/Work.js"
import { findProduct, findRow } from "../tree/Lookup.js"
import type { PriceTree } from "../tree/Nodes.js"
import { soundLine, soundLines } from "../tree/SoundLines.js"
import { type Counts, countCart, eachLineAlone, unitsOf } from "./Count.js"
import { discountLine } from "./Discount.js"
import { type QuoteOptions, type Rules, rulesOf } from "./Rules.js"
import { addLine, beforeDiscounts, zeroTotals } from "./Totals.js"

const tooLarge = (index: number | undefined, productType: string, amount: AmountTooLarge["amount"]) => () =>
  new AmountTooLarge({ path: linePointer(index), productType, amount })

/** Gives `undefined` after reporting why. */
const quoteLine = (
  tree: PriceTree,
  line: CartLine,
  index: number | undefined,
  counts: Counts,
  { rounding, discounts }: Rules,
  errors: Reporter<PriceError>,
): QuoteLine | undefined => {
  const { options, artistMarkup, quantity } = line
  const units = unitsOf(quantity, counts, index)
  const product = findProduct(tree, line.productType, index, errors)
  const row = product && findRow(tree, product, options, units, index, errors)
  if (row === undefined) return undefined
  const { basePrice, productType } = row
  const markup = percentOf(basePrice, artistMarkup, rounding)
  const unitPrice = basePrice + markup
  const total = unitPrice * quantity
  if (unitPrice > maxAmount) return errors.add(tooLarge(index, productType, "unit-price"))
  if (total > maxAmount) return errors.add(tooLarge(index, productType, "line-total"))
  const markedUp = { productType, basePrice, markup, unitPrice, quantity, total, row: row.index }
  return discounts ? discountLine(markedUp, units.count, discounts, rounding) : markedUp
}

export function* priceCartWork(
  tree: PriceTree,
  cart: Cart,
  options: QuoteOptions & ReportOptions,
  searches?: SearchAllowance,
): Work<Either.Either<Quote, Rejected<PriceError>>> {
  const errors = new Collector<PriceError>(options, searches)
  const rules = rulesOf(tree, options, errors)
  const sound = yield* soundLines(tree, cart)
  const counts = rules?.countsCart ? yield* countCart(tree, sound) : eachLineAlone
  const lines = new Array<QuoteLine>(cart.length)
  const totals = zeroTotals(rules?.discounts !== undefined)
  for (let index = 0; rules !== undefined && index < cart.length; index++) {
    if (isPauseDue(index)) yield
    const given = sound[index] ?? soundLine(tree, cart[index], index, errors)
    const line = given && quoteLine(tree, given, index, counts, rules, errors)
    if (line === undefined) continue
    lines[index] = line
    const wasExact = beforeDiscounts(totals) <= maxAmount
    addLine(totals, line)
    if (wasExact && beforeDiscounts(totals) > maxAmount)
      errors.add(tooLarge(index, line.productType, "cart-total"))
  }
  return errors.or(withFields(totals, { lines }))
}

/** `unit = base + round(base × markup / 100)` and `total = unit × quantity`, less any discount. It counts only itself, and paths start at it. */
export const priceLine = (
  tree: PriceTree,
  line: CartLine,
  options: QuoteOptions = {},
): Effect.Effect<QuoteLine, PriceError> =>
  attempt((errors) => {
    const rules = rulesOf(tree, options, errors)
    const sound = rules && soundLine(tree, line, undefined, errors)
    return sound && quoteLine(tree, sound, undefined, eachLineAlone, rules, errors)
  })

/** Like `priceCart`, and fails with every error. */
export const priceCartAll = (
  tree: PriceTree,
  cart: Cart,
  options: QuoteOptions & ReportOptions = {},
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
  options: QuoteOptions = {},
): Effect.Effect<Quote, PriceError> => firstError(priceCartAll(tree, cart, { ...options, maxErrors: 1 }))
