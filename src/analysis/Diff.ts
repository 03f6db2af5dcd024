import type * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import { type LimitExceeded, limitExceeded } from "../domain/Errors.js"
import { limits } from "../domain/Limits.js"
import type { OptionValues } from "../domain/Model.js"
import { comparableCosts, type PricedPerChange } from "../domain/Money.js"
import { asResult, describePrice, type QuantityRange, sideBySide } from "../domain/Quantities.js"
import { Budget, runInfallibleWork, runWork, type Work } from "../support/Work.js"
import { hasBreaks, ladderAt, type PriceTree, type Product, type Row } from "../tree/Nodes.js"
import { type CompareLeaves, Comparison } from "./Comparison.js"
import { findInBoth, type Pair, pairProducts } from "./Pairs.js"
import { bestOrdered } from "./Reorder.js"

/** A group of combinations that all had one price and now all have another. `null` is unpriced. */
export interface PriceChange {
  readonly productType: string
  readonly options: OptionValues
  /** Only where either list has breaks for them: the quantities concerned. */
  readonly forQuantity?: QuantityRange
  /** Only where the product's prices buy many units in either list: how many `old` and `new` are for. */
  readonly pricedPer?: PricedPerChange
  readonly old: number | null
  readonly new: number | null
}

/** `1200 per 1,000` and `2 each`. Where both lists price single units, it is just the cents. */
export const describePrices = ({
  old,
  new: now,
  pricedPer,
}: PriceChange): readonly [old: string, now: string] => {
  const describe = (cents: number | null, units: number | undefined): string =>
    units === 1 ? `${cents} each` : describePrice(cents, units)
  return [describe(old, pricedPer?.old), describe(now, pricedPer?.new)]
}

type Prices = Pick<PriceChange, "old" | "new">

const costsTheSame = (
  before: Row | undefined,
  after: Row | undefined,
  pricedPer: PricedPerChange | undefined,
): boolean => {
  if (pricedPer === undefined || before === undefined || after === undefined)
    return before?.basePrice === after?.basePrice
  const [old, now] = comparableCosts(before.basePrice, after.basePrice, pricedPer)
  return old === now
}

const pricedPerIn = ([before, after]: Pair): PricedPerChange | undefined => {
  const pricedPer = { old: before?.terms.pricedPer ?? 1, new: after?.terms.pricedPer ?? 1 }
  return pricedPer.old === 1 && pricedPer.new === 1 ? undefined : pricedPer
}

const areSame = (a: Prices, b: Prices): boolean => a.old === b.old && a.new === b.new

const changesAt = (
  pricedPer: PricedPerChange | undefined,
): CompareLeaves<Prices & Pick<PriceChange, "forQuantity">> => {
  const differing = (before: Row | undefined, after: Row | undefined): Prices | undefined =>
    costsTheSame(before, after, pricedPer)
      ? undefined
      : { old: before?.basePrice ?? null, new: after?.basePrice ?? null }
  return (before, after, budget) => {
    const ladders = [ladderAt(before), ladderAt(after)] as const
    if (!hasBreaks(before) && !hasBreaks(after)) {
      const prices = differing(ladders[0][0], ladders[1][0])
      return prices ? [[`${prices.old} ${prices.new}`, prices]] : []
    }
    budget.spend(ladders[0].length + ladders[1].length)
    return sideBySide(ladders, differing, areSame).map(({ range, outcome: prices }) => [
      `${prices.old} ${prices.new} ${range.from} ${range.to}`,
      { forQuantity: asResult(range), ...prices },
    ])
  }
}

export function* priceChangesWork(
  pairs: ReadonlyArray<Pair>,
): Work<Either.Either<Array<PriceChange>, LimitExceeded>> {
  const budget = new Budget(limits["group-work"].maximum)
  const changes: Array<PriceChange> = []
  for (const pair of pairs) {
    const { productType = "" } = pair[1] ?? pair[0] ?? {}
    const both = yield* bestOrdered(pair)
    const pricedPer = pricedPerIn(pair)
    yield* new Comparison(both, changesAt(pricedPer), budget).forEachGroup((options, change) =>
      changes.push({ productType, options, ...change, ...(pricedPer && { pricedPer }) }),
    )
    if (budget.isExhausted) return Either.left(limitExceeded("group-work"))
    if (budget.takePause()) yield
  }
  return Either.right(changes)
}

/**
 * What two lists price differently, however their rows are grouped or ordered. The changes do not overlap.
 * It compares what one unit costs, so 5 for 1 and 5000 for 1,000 are no change.
 *
 * @example
 * const changes = yield* diffPrices(liveTree, draftTree)
 * changes[0] // { productType: "mug", options: { size: ["l"] }, old: 1350, new: 1400 }
 */
export const diffPrices = (
  oldTree: PriceTree,
  newTree: PriceTree,
): Effect.Effect<ReadonlyArray<PriceChange>, LimitExceeded> =>
  runWork(function* () {
    return yield* priceChangesWork(yield* pairProducts(oldTree, newTree))
  })

/** The options that a product of both lists has gained and lost. Today's carts lack those that it has gained. */
export interface OptionChange {
  readonly productType: string
  readonly added: ReadonlyArray<string>
  readonly removed: ReadonlyArray<string>
}

export const onlyIn = ({ optionNames, keyOf }: Product, other: Product): Array<string> =>
  optionNames.filter((name) => !other.optionKeys.includes(keyOf(name)))

const optionChangesWork = (oldTree: PriceTree, newTree: PriceTree): Work<Array<OptionChange>> =>
  findInBoth(oldTree, newTree, (before, after) => {
    const [added, removed] = [onlyIn(after, before), onlyIn(before, after)]
    return added.length + removed.length > 0 && { productType: after.productType, added, removed }
  })

/** The products whose options have changed. `diffPrices` does not show a renamed option, though every cart then fails. */
export const diffOptions = (
  oldTree: PriceTree,
  newTree: PriceTree,
): Effect.Effect<ReadonlyArray<OptionChange>> => runInfallibleWork(() => optionChangesWork(oldTree, newTree))
