// Pricing is three steps: resolve each line, count the lines, and price each at its counts.

import * as Effect from "effect/Effect"
import type * as Either from "effect/Either"
import { decodeCartAll } from "../decode/Decode.js"
import { copyWith } from "../domain/CopyWith.js"
import type { PriceError } from "../domain/Errors.js"
import type { Cart, CartLine, Quote, QuoteLine } from "../domain/Model.js"
import { maxAmount } from "../domain/Money.js"
import { linePointer } from "../domain/Place.js"
import type { Reporter } from "../domain/Rejected.js"
import { Collector, firstError, type Rejected, type ReportOptions } from "../domain/Rejected.js"
import { continueWork, isPauseDue, type Work } from "../support/Work.js"
import type { PriceTree } from "../tree/Nodes.js"
import { Counter } from "./Count.js"
import { quoteLine, tooLarge } from "./Line.js"
import type { ResolvedLine } from "./Resolve.js"
import { resolveLine } from "./Resolve.js"
import type { QuoteOptions, Rules } from "./Rules.js"
import { readRules } from "./Rules.js"
import { JobSums } from "./Sums.js"
import { addLine, addTotals, beforeDiscounts, zeroTotals } from "./Totals.js"

/** Gives the line at an index, resolved and counted. It gives `undefined` for one that orders no product. */
type LineAt = (index: number) => ResolvedLine | undefined

/** The first two steps, for the whole cart. A line's errors are reported when it is asked for, so that all come in order. */
export function* resolveAndCount(rules: Rules, cart: Cart, errors: Reporter<PriceError>): Work<LineAt> {
  // A line that counts alone is resolved only when it is priced, so that a long cart is not held twice.
  if (!rules.needsCounting) return (index) => resolveLine(rules, cart[index], index, undefined, errors)
  const counter = new Counter(rules.countBy)
  const lines = new Array<ResolvedLine | undefined>(cart.length)
  const hasErrors: Array<boolean> = []
  let index = 0
  const noteError = (): undefined => {
    hasErrors[index] = true
  }
  for (const marker = { add: noteError }; index < cart.length; index++) {
    if (isPauseDue(index)) yield
    lines[index] = resolveLine(rules, cart[index], index, counter, marker)
  }
  yield* counter.choosePayers(rules.rounding)
  return (at) => {
    if (hasErrors[at]) resolveLine(rules, cart[at], at, new Counter("line"), errors)
    return lines[at]
  }
}

/** The last step: prices each of this many lines, and adds them up. */
export function* quoteOf(
  rules: Rules,
  length: number,
  lineAt: LineAt,
  errors: Collector<PriceError>,
): Work<Either.Either<Quote, Rejected<PriceError>>> {
  const totals = zeroTotals(rules.discounts !== undefined, rules.tree.hasCharges)
  const lines = new Array<QuoteLine>(length)
  const jobs = rules.tree.hasSums ? new JobSums() : undefined
  let isExact = true
  const checkTotal = (resolved: ResolvedLine): void => {
    if (!isExact || beforeDiscounts(totals) <= maxAmount) return
    isExact = false
    errors.add(tooLarge(resolved, "cart-total"))
  }
  for (let index = 0; index < length; index++) {
    if (isPauseDue(index)) yield
    const resolved = lineAt(index)
    const line = resolved && quoteLine(rules, resolved, errors)
    if (resolved === undefined || line === undefined) continue
    lines[index] = line
    addLine(totals, line, rules.rounding, resolved.measure)
    checkTotal(resolved)
    jobs?.add(resolved, line)
  }
  if (jobs)
    yield* jobs.settle(rules, (resolved, cents) => {
      addTotals(totals, { total: cents, baseTotal: 0, markupTotal: 0, chargeTotal: cents })
      checkTotal(resolved)
    })
  return errors.or(Object.assign(totals, { lines }))
}

export function* priceCartWork(
  rules: Rules,
  cart: Cart,
  errors: Collector<PriceError>,
): Work<Either.Either<Quote, Rejected<PriceError>>> {
  const lineAt = yield* resolveAndCount(rules, cart, errors)
  return yield* quoteOf(rules, cart.length, lineAt, errors)
}

type Steps<A> = (
  rules: Rules,
  cart: Cart,
  errors: Collector<PriceError>,
) => Work<Either.Either<A, Rejected<PriceError>>>

/** Checks the options and that the cart is a list, and then runs the steps. */
export const withRules = <A>(
  tree: PriceTree,
  given: Cart,
  options: QuoteOptions,
  report: ReportOptions,
  steps: Steps<A>,
): Effect.Effect<A, Rejected<PriceError>> =>
  Array.isArray(given)
    ? Effect.suspend(() => {
        const errors = new Collector<PriceError>(report)
        const rules = readRules(tree, options, errors)
        // The cast holds because there are no rules only after an error.
        return rules ? continueWork(steps(rules, given, errors)) : errors.or(undefined as A)
      })
    : Effect.flatMap(decodeCartAll(given, report), (cart) => withRules(tree, cart, options, report, steps))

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
): Effect.Effect<Quote, Rejected<PriceError>> => withRules(tree, cart, options, options, priceCartWork)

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
): Effect.Effect<Quote, PriceError> =>
  firstError(withRules(tree, cart, options, { maxErrors: 1 }, priceCartWork))
