import type * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import { decodeCartWork, decodeLine } from "../decode/Decode.js"
import { hasSoundAmounts, roundingOf } from "../decode/HandBuilt.js"
import { AmountTooLarge, type PriceError } from "../domain/Errors.js"
import type { Cart, CartLine, Quote, QuoteLine } from "../domain/Model.js"
import { maxAmount, percentOf, type Rounding, type RoundingOptions } from "../domain/Money.js"
import { linePointer } from "../domain/Place.js"
import {
  collectorFor,
  firstError,
  type Rejected,
  type ReportOptions,
  unlessErrors,
} from "../domain/Rejected.js"

import { attempt, type Reporter } from "../support/Collector.js"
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
  const line = hasSoundAmounts(given) ? given : decodeLine(given, linePointer(index), errors)
  if (line === undefined) return undefined
  const { artistMarkup, quantity } = line
  const row = findRow(tree, line, index, errors)
  if (row === undefined) return undefined
  const { basePrice, productType } = row
  const markup = percentOf(basePrice, artistMarkup, rounding)
  const unitPrice = basePrice + markup
  const total = unitPrice * quantity
  if (unitPrice > maxAmount || total > maxAmount) {
    errors.add(tooLarge(index, productType, unitPrice > maxAmount ? "unit-price" : "line-total"))
    return undefined
  }
  return { productType, basePrice, markup, unitPrice, quantity, total, row: row.index }
}

const emptyQuote = (): Quote => ({ total: 0, baseTotal: 0, markupTotal: 0, lines: [] })

export function* priceCartWork(
  tree: PriceTree,
  cart: Cart,
  options: RoundingOptions & ReportOptions,
): Work<Either.Either<Quote, Rejected<PriceError>>> {
  const errors = collectorFor<PriceError>(options)
  const rounding = roundingOf(options, errors)
  if (rounding === undefined) return unlessErrors(errors, emptyQuote())
  if (!Array.isArray(cart)) return Either.map(yield* decodeCartWork(cart, options), () => emptyQuote())
  const lines = new Array<QuoteLine>(cart.length)
  let total = 0
  let baseTotal = 0
  let index = 0
  for (const cartLine of cart) {
    const line = quoteLine(tree, cartLine, index, rounding, errors)
    if (line !== undefined) {
      if (total <= maxAmount && total + line.total > maxAmount)
        errors.add(tooLarge(index, line.productType, "cart-total"))
      lines[index] = line
      total += line.total
      baseTotal += line.basePrice * line.quantity
    }
    if (isPauseDue(index++)) yield
  }
  return unlessErrors(errors, { total, baseTotal, markupTotal: total - baseTotal, lines })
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
): Effect.Effect<Quote, Rejected<PriceError>> => runWork(() => priceCartWork(tree, cart, options))

/** Prices every line and adds them up. It fails with the first error itself. */
export const priceCart = (
  tree: PriceTree,
  cart: Cart,
  options: RoundingOptions = {},
): Effect.Effect<Quote, PriceError> => firstError(priceCartAll(tree, cart, { ...options, maxErrors: 1 }))
