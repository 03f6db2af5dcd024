import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import { chargeChangesWork, describeChargeChange } from "../analysis/ChargeChanges.js"
import { describePrices, optionChangesWork, type PriceChange, priceChangesWork } from "../analysis/Diff.js"
import { lostCombinations } from "../analysis/Losses.js"
import { respelledProducts } from "../analysis/Pairs.js"
import { ExplainedError } from "../domain/ExplainedError.js"
import { comparableCosts } from "../domain/Money.js"
import { forUnits } from "../domain/Quantities.js"
import { counted, describeProduct, grouped, listed, named, quoted } from "../support/Text.js"
import { pacer, runWork, type Work } from "../support/Work.js"
import { combinationCount } from "../tree/Fold.js"
import { isCharge, orderableTypes, type PriceTree } from "../tree/Nodes.js"

/** What `accept` sees of a list that is valid, before it goes live. */
export interface ReloadCandidate {
  /** The list in use. */
  readonly current: PriceTree
  readonly next: PriceTree
  readonly changes: ReadonlyArray<PriceChange>
}

/** How far `PriceReloader.acceptWithin` lets a list go. A bound that is left out does not apply. */
export interface ReloadBounds {
  /** The share of the products that may go, from 0 to 1. Only those that can be ordered count, and no charges. */
  readonly maxDroppedShare?: number | undefined
  /** The share of the priced combinations, over all products, that may lose their price, for any quantity. A product that gains an option loses all. */
  readonly maxUnpricedShare?: number | undefined
  /** A price may be multiplied or divided by this much. A move to or from 0 is past any factor, and so is a charge that a product gains or loses. */
  readonly maxPriceFactor?: number | undefined
}

/** A valid list was kept from going live. It is the `cause` of the `ReloadFailed`. */
export class ListRefused extends ExplainedError("ListRefused")<{
  /** `DroppedProducts` stands for both shares. */
  readonly reason: "DroppedProducts" | "PriceMoved" | "Other"
  readonly problem: string
}> {
  get remedy(): string {
    return "Correct the list. If it is right, run `PriceReloader.force`."
  }
}

// Each test asks for what is allowed, so that a bound of NaN refuses.

/** The product types that can be ordered now, and that the new list lacks or has only as charges. */
const droppedTypes = ({ current, next }: ReloadCandidate): Array<string> =>
  [...current.products].flatMap(([key, before]) => {
    const after = next.products.get(key)
    return !isCharge(before) && (after === undefined || isCharge(after)) ? before.productType : []
  })

const tooManyDropped = (candidate: ReloadCandidate, most: number): ListRefused | undefined => {
  const all = orderableTypes(candidate.current).length
  const dropped = droppedTypes(candidate)
  if (dropped.length === 0 || dropped.length / all <= most) return undefined
  const problem = `The new list drops ${grouped(dropped.length)} of ${counted(all, "product")}: ${listed(dropped, quoted)}.`
  return new ListRefused({ reason: "DroppedProducts", problem })
}

const describeChange = ({ productType, options, forQuantity }: PriceChange): string =>
  describeProduct(productType, options) + forUnits(forQuantity)

/** Something that the list in use prices and the new one does not. */
function* exampleOfLoss(candidate: ReloadCandidate): Work<string | undefined> {
  const { current, next, changes } = candidate
  const needy = (yield* optionChangesWork(current, next)).find(({ added }) => added.length > 0)
  if (needy) return `those of ${named(needy.productType)}, which now needs ${listed(needy.added, quoted)}`
  const unpriced = changes.find((change) => change.new === null)
  if (unpriced) return describeChange(unpriced)
  const [dropped] = droppedTypes(candidate)
  return dropped === undefined ? undefined : `those of ${named(dropped)}`
}

function* tooManyUnpriced(candidate: ReloadCandidate, most: number): Work<ListRefused | undefined> {
  const { current, next } = candidate
  const example = most >= 1 ? undefined : yield* exampleOfLoss(candidate)
  if (example === undefined) return undefined
  const lost = yield* lostCombinations(current, next)
  if (lost === undefined) {
    const problem = `The new list has no price for ${example}, and differs in too many ways to count the rest.`
    return new ListRefused({ reason: "Other", problem })
  }
  const all = yield* combinationCount(current.products.values(), pacer())
  if (Number(lost) / Number(all) <= most) return undefined
  const problem = `The new list has no price for ${grouped(lost)} of ${counted(all, "combination")}, such as ${example}.`
  return new ListRefused({ reason: "DroppedProducts", problem })
}

const isWithinFactor = ({ old, new: now, pricedPer }: PriceChange, most: number): boolean => {
  if (old === null || now === null) return true
  const costs = comparableCosts(old, now, pricedPer).map(Number)
  return Math.max(...costs) / Math.min(...costs) <= most
}

const movedTooFar = (changes: ReadonlyArray<PriceChange>, most: number): ListRefused | undefined => {
  const moved = changes.find((change) => !isWithinFactor(change, most))
  if (moved === undefined) return undefined
  const [old, now] = describePrices(moved)
  const problem = `The new list moves ${describeChange(moved)} from ${old} to ${now}, by more than a factor of ${most}.`
  return new ListRefused({ reason: "PriceMoved", problem })
}

/** `changes` has a respelled product as removed and added, but carts still find it and pay its new price. */
function* respelledAndMoved({ current, next }: ReloadCandidate, most: number): Work<ListRefused | undefined> {
  if (most === Number.POSITIVE_INFINITY) return undefined
  return Either.match(yield* priceChangesWork(yield* respelledProducts(current, next)), {
    onLeft: ({ problem }) => new ListRefused({ reason: "Other", problem }),
    onRight: (changes) => movedTooFar(changes, most),
  })
}

/** A lost charge undercharges without an error, so any change of charges is past any factor. */
function* chargesChanged({ current, next }: ReloadCandidate, most: number): Work<ListRefused | undefined> {
  const [change] = most === Number.POSITIVE_INFINITY ? [] : yield* chargeChangesWork(current, next)
  if (change === undefined) return undefined
  const problem = `In the new list, ${describeChargeChange(change)}.`
  return new ListRefused({ reason: "PriceMoved", problem })
}

const shares = ["maxDroppedShare", "maxUnpricedShare"] as const
const boundNames: ReadonlyArray<string> = [...shares, "maxPriceFactor"]

/** One for each bound that guards nothing, though its host believes that it does. */
const warningsAbout = (bounds: ReloadBounds): Array<string> => {
  const unknown = Object.keys(bounds).filter((name) => !boundNames.includes(name))
  const tooHigh = shares.filter((name) => (bounds[name] ?? 0) > 1)
  return [
    ...unknown.map(
      (name) =>
        `acceptWithin has no bound ${quoted(name)}, so that guards nothing. It has ${boundNames.join(", ")}.`,
    ),
    ...tooHigh.map(
      (name) =>
        `A ${name} of ${bounds[name]} guards nothing. A share goes from 0 to 1, so write 0.5 for 50%.`,
    ),
  ]
}

function* refusalOf(
  candidate: ReloadCandidate,
  bounds: ReloadBounds,
): Work<Either.Either<void, ListRefused>> {
  const { maxDroppedShare = 1, maxUnpricedShare = 1, maxPriceFactor = Number.POSITIVE_INFINITY } = bounds
  const refusal =
    tooManyDropped(candidate, maxDroppedShare) ??
    (yield* tooManyUnpriced(candidate, maxUnpricedShare)) ??
    (yield* chargesChanged(candidate, maxPriceFactor)) ??
    movedTooFar(candidate.changes, maxPriceFactor) ??
    (yield* respelledAndMoved(candidate, maxPriceFactor))
  return refusal === undefined ? Either.right(undefined) : Either.left(refusal)
}

export const acceptWithin =
  (bounds: ReloadBounds) =>
  (candidate: ReloadCandidate): Effect.Effect<void, ListRefused> =>
    Effect.zipRight(
      Effect.forEach(warningsAbout(bounds), (warning) => Effect.logWarning(warning)),
      runWork(() => refusalOf(candidate, bounds)),
    )
