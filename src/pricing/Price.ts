// Pricing is five steps: count the cart's lines, look each up, mark it up, take its discount off, and add its charges.

import * as Effect from "effect/Effect"
import type * as Either from "effect/Either"
import { decodeCartAll } from "../decode/Decode.js"
import { soundLine, soundLines } from "../decode/SoundLines.js"
import { copyWith } from "../domain/CopyWith.js"
import { AmountTooLarge, type PriceError } from "../domain/Errors.js"
import type { Cart, CartLine, Quote, QuoteLine } from "../domain/Model.js"
import { costOf, maxAmount, percentOf } from "../domain/Money.js"
import { linePointer } from "../domain/Place.js"
import {
  Collector,
  firstError,
  type Rejected,
  type Reporter,
  type ReportOptions,
} from "../domain/Rejected.js"
import type { SearchAllowance } from "../domain/SearchAllowance.js"
import { isPauseDue, runWork, type Work } from "../support/Work.js"
import { findProduct, findRow } from "../tree/Lookup.js"
import type { PriceTree } from "../tree/Nodes.js"
import { chargeTotalOf, priceCharges } from "./Charge.js"
import { type Counts, countAt, countLines, eachLineAlone } from "./Count.js"
import { discountOn } from "./Discount.js"
import { type QuoteOptions, type Rules, rulesOf } from "./Rules.js"
import { addLine, beforeDiscounts, type RunningTotals, zeroTotals } from "./Totals.js"

const tooLarge = (index: number, productType: string, amount: AmountTooLarge["amount"]) => () =>
  new AmountTooLarge({ path: linePointer(index), productType, amount })

/** What all the lines of one cart are priced with. */
interface Pricer {
  readonly tree: PriceTree
  readonly rules: Rules
  readonly counts: Counts
  readonly errors: Reporter<PriceError>
}

/** Looks the line up and marks it up. It gives `undefined` after reporting why not. */
const markedUpLine = (
  { tree, rules, errors }: Pricer,
  line: CartLine,
  count: number,
  index: number,
): QuoteLine | undefined => {
  const { options, artistMarkup, quantity } = line
  const product = findProduct(tree, line, index, errors)
  const row = product && findRow(tree, product, options, { quantity, count }, index, errors)
  if (product === undefined || row === undefined) return undefined
  const { basePrice, productType } = row
  const { pricedPer } = product.terms
  const markup = percentOf(basePrice, artistMarkup, rules.rounding)
  const unitPrice = basePrice + markup
  const total = costOf(unitPrice, quantity, pricedPer, rules.rounding)
  if (unitPrice > maxAmount) return errors.add(tooLarge(index, productType, "unit-price"))
  const priced = { productType, basePrice, markup, unitPrice, quantity, total, row: row.index }
  return pricedPer === 1 ? priced : Object.assign(priced, { pricedPer })
}

/** Reports all that is wrong with the line, and gives `undefined` if it has no total. */
const quoteLine = (pricer: Pricer, line: CartLine, index: number): QuoteLine | undefined => {
  const { tree, rules, counts, errors } = pricer
  const count = countAt(counts, index, line.quantity)
  const priced = markedUpLine(pricer, line, count, index)
  if (counts.errors.size > 0) for (const build of counts.errors.get(index) ?? []) errors.add(build)
  const jobs = counts.jobs[index]
  const charges = jobs && priceCharges(tree, line, index, jobs, rules.rounding, errors)
  if (priced === undefined) return undefined
  const chargeTotal = chargeTotalOf(charges)
  if (priced.total + chargeTotal > maxAmount)
    return errors.add(tooLarge(index, priced.productType, "line-total"))

  // Nobody else holds the line yet, and a copy for each step would double the time of a cart.
  if (rules.discounts) Object.assign(priced, discountOn(priced, count, rules.discounts, rules.rounding))
  if (charges) Object.assign(priced, { charges, total: priced.total + chargeTotal })
  return priced
}

/** Adds each line to the totals, and reports the one with which they stop being exact. */
const addUp = ({ rules, errors }: Pricer, totals: RunningTotals, line: QuoteLine, index: number): void => {
  const wasExact = beforeDiscounts(totals) <= maxAmount
  addLine(totals, line, rules.rounding)
  if (wasExact && beforeDiscounts(totals) > maxAmount)
    errors.add(tooLarge(index, line.productType, "cart-total"))
}

export function* priceCartWork(
  tree: PriceTree,
  cart: Cart,
  options: QuoteOptions & ReportOptions,
  searches?: SearchAllowance,
): Work<Either.Either<Quote, Rejected<PriceError>>> {
  const errors = new Collector<PriceError>(options, searches)
  const rules = rulesOf(tree, options, errors)
  const totals = zeroTotals(rules?.discounts !== undefined, tree.charges !== undefined)
  const lines = new Array<QuoteLine>(cart.length)
  if (rules !== undefined) {
    const sound = yield* soundLines(cart, rules.readsAllOptions)
    const counts = rules.needsCounting ? yield* countLines(tree, sound, rules, errors) : eachLineAlone
    const pricer = { tree, rules, counts, errors }
    for (let index = 0; index < cart.length; index++) {
      if (isPauseDue(index)) yield
      const given = sound[index] ?? soundLine(cart[index], rules.readsAllOptions, index, errors)
      const line = given && quoteLine(pricer, given, index)
      if (line === undefined) continue
      lines[index] = line
      addUp(pricer, totals, line, index)
    }
  }
  return errors.or(Object.assign(totals, { lines }))
}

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
    onFailure: (error) => copyWith(error, { path: error.path.slice(linePointer(0).length) }),
    // The cast holds because a quote has one line for each of its cart's.
    onSuccess: ({ lines }) => lines[0] as QuoteLine,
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
