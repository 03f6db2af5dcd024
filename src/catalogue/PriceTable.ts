// What a line costs at each quantity. The line is resolved once, and priced as any other at each count where a price can change.

import * as Effect from "effect/Effect"
import type * as Either from "effect/Either"
import { lineOfRequest } from "../decode/HandBuilt.js"
import type { PriceError } from "../domain/Errors.js"
import type { PricedAs } from "../domain/Model.js"
import { maxAmount, pricedPerField } from "../domain/Money.js"
import {
  asResult,
  type QuantityRange,
  type Range,
  type Ranged,
  stepAt,
  stretchesOf,
} from "../domain/Quantities.js"
import type { Reporter } from "../domain/Rejected.js"
import { Collector, firstError, type Rejected } from "../domain/Rejected.js"
import { chargeTotalOf } from "../pricing/Charge.js"
import { Counter } from "../pricing/Count.js"
import { quoteLine } from "../pricing/Line.js"
import { atItsLine } from "../pricing/Price.js"
import { type ResolvedLine, resolveLine } from "../pricing/Resolve.js"
import { checkRules, type QuoteOptions, type Rules } from "../pricing/Rules.js"
import { isPauseDue, runWork, type Work } from "../support/Work.js"
import { ladderAt, type PriceTree } from "../tree/Nodes.js"
import type { OfferRequest } from "./Request.js"

/** What a line costs as a cart of its own, for some quantities. Amounts are in cents. */
export interface PriceTableEntry {
  readonly forQuantity: QuantityRange
  /** One unit of the measure that was given, with its markup, its discount and the charges for each unit. */
  readonly unitPrice: number
  /** The charges that are paid once, and are amounts. */
  readonly onceTotal: number
  /** Only where the line carries any: the sum of the percents that are then added to the whole. */
  readonly oncePercent?: number
  /** Only where the line carries any: the highest of the minimums that the whole has to reach. */
  readonly minimum?: number
  /** Only where it is not 1: how many units `unitPrice` is for. */
  readonly pricedPer?: number
}

/** The quantities that have a price, cut wherever a break or a discount starts or ends. */
const pricedRanges = ({ discounts }: Rules, { product, variant, charges }: ResolvedLine): Array<Range> => {
  const ladders = [variant, ...charges.map((charge) => charge.variant)].map((each) => ladderAt(each?.leaf))
  const thresholds = (discounts?.byProduct.get(product.productType) ?? []).map(
    ({ threshold }): Ranged => ({ range: { from: threshold, to: maxAmount } }),
  )
  return stretchesOf([...ladders.flat(), ...thresholds]).filter(({ from }) =>
    ladders.every((ladder) => stepAt(ladder, from) !== undefined),
  )
}

/** As if the line were alone in its cart, and this many units counted. */
const atCount = (resolved: ResolvedLine, count: number): ResolvedLine => {
  const tally = { count, payer: resolved.index }
  return { ...resolved, tally, charges: resolved.charges.map((carried) => ({ ...carried, job: tally })) }
}

function* entriesOf(
  rules: Rules,
  resolved: ResolvedLine,
  errors: Reporter<PriceError>,
): Work<Array<PriceTableEntry>> {
  const charges = resolved.charges.map(({ variant }) => variant.product)
  const pricedPer = Math.max(
    ...[resolved.product, ...charges].map(({ terms }) => (terms.multipliedBy ? 1 : terms.pricedPer)),
  )
  const paidOnce = new Set(charges.filter(({ terms }) => terms.isOnce).map(({ productType }) => productType))
  const unit = { ...resolved, line: { ...resolved.line, quantity: pricedPer } }
  const entries: Array<PriceTableEntry> = []
  for (const [at, range] of pricedRanges(rules, resolved).entries()) {
    if (isPauseDue(at)) yield
    const line = quoteLine(rules, atCount(unit, range.from), errors)
    if (line === undefined) break
    const once = line.charges?.filter(({ productType }) => paidOnce.has(productType)) ?? []
    const pricesAs = (kind: PricedAs) =>
      once.flatMap(({ pricedAs, basePrice }) => (pricedAs === kind ? basePrice : []))
    const [onceTotal, percents, minimums] = [chargeTotalOf(once), pricesAs("percent"), pricesAs("minimum")]
    entries.push({
      forQuantity: asResult(range),
      unitPrice: line.total - onceTotal,
      onceTotal,
      ...(percents.length > 0 && { oncePercent: percents.reduce((sum, percent) => sum + percent) }),
      ...(minimums.length > 0 && { minimum: Math.max(...minimums) }),
      ...pricedPerField(pricedPer),
    })
  }
  return entries
}

function* tableWork(
  rules: Rules,
  request: OfferRequest,
): Work<Either.Either<Array<PriceTableEntry>, Rejected<PriceError>>> {
  const errors = new Collector<PriceError>({ maxErrors: 1 })
  const resolved = resolveLine(rules, lineOfRequest(request), 0, new Counter("line"), errors)
  const isSound = resolved !== undefined && errors.kept.length === 0
  return errors.or(isSound ? yield* entriesOf(rules, resolved, errors) : [])
}

/**
 * What a line with these options costs as a cart of its own, with its charges and discounts. Quantities that have no
 * price have no entry. It fails as `priceLine` does, except over the count.
 *
 * @example
 * const [first] = yield* Catalogue.priceTable(tree, { productType: "tee", options: { size: "m", "front-inks": "1" } })
 * first // { forQuantity: { from: 24, to: 71 }, unitPrice: 643, onceTotal: 2500 }
 */
export const priceTable = (
  tree: PriceTree,
  request: OfferRequest,
  options: QuoteOptions = {},
): Effect.Effect<ReadonlyArray<PriceTableEntry>, PriceError> =>
  Effect.flatMap(checkRules(tree, options), (rules) =>
    Effect.mapError(firstError(runWork(() => tableWork(rules, request))), atItsLine),
  )
