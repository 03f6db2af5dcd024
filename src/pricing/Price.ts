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
import { isPauseDue, runWork, type Work } from "../support/Work.js"
import type { PriceTree } from "../tree/Nodes.js"
import { type CartErrors, cartErrors, unlessRefused } from "./CartErrors.js"
import { type Counts, countedAlone, countLines } from "./Count.js"
import { quoteLine, tooLarge } from "./Line.js"
import { type ResolvedLine, resolveLine } from "./Resolve.js"
import { type QuoteOptions, type Rules, rulesOf } from "./Rules.js"
import { addLine, beforeDiscounts, zeroTotals } from "./Totals.js"

/** The first two steps, by the index of a line. A line that orders no product has neither. */
export interface CountedCart {
  readonly lines: ReadonlyArray<ResolvedLine | undefined>
  readonly counts: ReadonlyArray<Counts | undefined>
}

export function* resolveAndCount(rules: Rules, cart: Cart, errors: CartErrors): Work<CountedCart> {
  const lines = new Array<ResolvedLine | undefined>(cart.length)
  for (let index = 0; index < cart.length; index++) {
    if (isPauseDue(index)) yield
    lines[index] = resolveLine(rules, cart[index], index, errors.ofLines)
  }
  const counts =
    rules.countBy === "line" ? lines.map((line) => line && countedAlone(line)) : yield* countLines(lines)
  return { lines, counts }
}

/** Without `counted`, each line counts alone, and is priced as soon as it is resolved. So a long cart is not held twice. */
export function* quoteOf(
  rules: Rules,
  cart: Cart,
  counted: CountedCart | undefined,
  errors: CartErrors,
): Work<Either.Either<Quote, Rejected<PriceError>>> {
  const totals = zeroTotals(rules.discounts !== undefined, rules.tree.charges !== undefined)
  const lines = new Array<QuoteLine>(cart.length)
  for (let index = 0; index < cart.length; index++) {
    if (isPauseDue(index)) yield
    const resolved = counted ? counted.lines[index] : resolveLine(rules, cart[index], index, errors.ofLines)
    const line =
      resolved && quoteLine(rules, resolved, counted?.counts[index] ?? countedAlone(resolved), errors)
    if (resolved === undefined || line === undefined) continue
    lines[index] = line
    const wasExact = beforeDiscounts(totals) <= maxAmount
    addLine(totals, line, rules.rounding)
    if (wasExact && beforeDiscounts(totals) > maxAmount) errors.ofTotals.add(tooLarge(resolved, "cart-total"))
  }
  return unlessRefused(errors, Object.assign(totals, { lines }))
}

export function* priceCartWork(
  rules: Rules,
  cart: Cart,
  errors: CartErrors,
): Work<Either.Either<Quote, Rejected<PriceError>>> {
  const counted = rules.needsCounting ? yield* resolveAndCount(rules, cart, errors) : undefined
  return yield* quoteOf(rules, cart, counted, errors)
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

/** Like `priceCart`, and fails with every error. */
export const priceCartAll = (
  tree: PriceTree,
  cart: Cart,
  options: QuoteOptions & ReportOptions = {},
): Effect.Effect<Quote, Rejected<PriceError>> => withRules(tree, cart, options, priceCartWork)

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
