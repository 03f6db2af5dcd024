// Pricing is three steps: resolve each line, count the lines, and price each at its counts.

import * as Effect from "effect/Effect"
import type * as Either from "effect/Either"
import { decodeCartAll } from "../decode/Decode.js"
import { copyWith } from "../domain/CopyWith.js"
import type { PriceError } from "../domain/Errors.js"
import type { Cart, CartLine, Quote, QuoteLine } from "../domain/Model.js"
import { maxAmount } from "../domain/Money.js"
import { linePointer } from "../domain/Place.js"
import { firstError, type Rejected, type ReportOptions } from "../domain/Rejected.js"
import { orDefaults } from "../support/Objects.js"
import { isPauseDue, runWork, type Work } from "../support/Work.js"
import type { PriceTree } from "../tree/Nodes.js"
import { type CartErrors, cartErrors, unlessRefused } from "./CartErrors.js"
import { type CountedLine, Counter, countedAlone } from "./Count.js"
import { quoteLine, tooLarge } from "./Line.js"
import { resolveLine } from "./Resolve.js"
import { type QuoteOptions, type Rules, rulesOf } from "./Rules.js"
import { addLine, beforeDiscounts, zeroTotals } from "./Totals.js"

/** Gives the line at an index, resolved and counted. It gives `undefined` for one that orders no product. */
type LineAt = (index: number) => CountedLine | undefined

/** A line that counts alone is resolved only when it is priced, so that a long cart is not held twice. */
const eachAlone =
  (rules: Rules, cart: Cart, errors: CartErrors): LineAt =>
  (index) => {
    const resolved = resolveLine(rules, cart[index], index, errors.ofLines)
    return resolved && countedAlone(resolved)
  }

/** The first two steps, for the whole cart. */
export function* resolveAndCount(rules: Rules, cart: Cart, errors: CartErrors): Work<LineAt> {
  const counter = rules.countBy === "line" ? undefined : new Counter()
  const lines = new Array<CountedLine | undefined>(cart.length)
  for (let index = 0; index < cart.length; index++) {
    if (isPauseDue(index)) yield
    const resolved = resolveLine(rules, cart[index], index, errors.ofLines)
    lines[index] = resolved && (counter?.add(resolved) ?? countedAlone(resolved))
  }
  if (counter) yield* counter.choosePayers()
  return (index) => lines[index]
}

/** The last step: prices each of this many lines, and adds them up. */
export function* quoteOf(
  rules: Rules,
  length: number,
  lineAt: LineAt,
  errors: CartErrors,
): Work<Either.Either<Quote, Rejected<PriceError>>> {
  const totals = zeroTotals(rules.discounts !== undefined, rules.tree.charges !== undefined)
  const lines = new Array<QuoteLine>(length)
  for (let index = 0; index < length; index++) {
    if (isPauseDue(index)) yield
    const counted = lineAt(index)
    const line = counted && quoteLine(rules, counted, errors)
    if (counted === undefined || line === undefined) continue
    lines[index] = line
    const wasExact = beforeDiscounts(totals) <= maxAmount
    addLine(totals, line, rules.rounding)
    if (wasExact && beforeDiscounts(totals) > maxAmount) errors.ofTotals.add(tooLarge(counted, "cart-total"))
  }
  return unlessRefused(errors, Object.assign(totals, { lines }))
}

export function* priceCartWork(
  rules: Rules,
  cart: Cart,
  errors: CartErrors,
): Work<Either.Either<Quote, Rejected<PriceError>>> {
  const lineAt = rules.needsCounting
    ? yield* resolveAndCount(rules, cart, errors)
    : eachAlone(rules, cart, errors)
  return yield* quoteOf(rules, cart.length, lineAt, errors)
}

/** Checks the options and that the cart is a list, and then runs the steps. */
export const withRules = <A>(
  tree: PriceTree,
  given: Cart,
  options: QuoteOptions & ReportOptions,
  steps: (rules: Rules, cart: Cart, errors: CartErrors) => Work<Either.Either<A, Rejected<PriceError>>>,
): Effect.Effect<A, Rejected<PriceError>> =>
  Array.isArray(given)
    ? Effect.flatMap(
        Effect.suspend(() => rulesOf(tree, options)),
        (rules) => runWork(() => steps(rules, given, cartErrors(options))),
      )
    : Effect.flatMap(decodeCartAll(given, options), (cart) => withRules(tree, cart, options, steps))

/** For a program that takes one line, and prices it as a cart's first. */
export const atItsLine = (error: PriceError): PriceError =>
  copyWith(error, { path: error.path.slice(linePointer(0).length) })

/**
 * Prices a line as a cart of its own, so it counts only itself. `unit = base + round(base × markup / 100)` and
 * `total = unit × quantity`, less any discount and with any charges. The paths of its errors start at the line.
 */
export const priceLine = (
  tree: PriceTree,
  line: CartLine,
  options: QuoteOptions = {},
): Effect.Effect<QuoteLine, PriceError> =>
  Effect.mapBoth(priceCart(tree, [line], options), {
    onFailure: atItsLine,
    // The cast holds because a quote has one line for each of its cart's.
    onSuccess: ({ lines }) => lines[0] as QuoteLine,
  })

/**
 * Prices one cart as `priceCart` does, and fails with all of its errors, not only the first. For many carts, use
 * `priceCarts`.
 */
export const priceCartAll = (
  tree: PriceTree,
  cart: Cart,
  options: QuoteOptions & ReportOptions = {},
): Effect.Effect<Quote, Rejected<PriceError>> => withRules(tree, cart, orDefaults(options), priceCartWork)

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
