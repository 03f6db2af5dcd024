import type * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import { chargeChangesWork, describeChargeChange } from "../analysis/ChargeChanges.js"
import { describePrices, onlyIn, type PriceChange, priceChangesWork } from "../analysis/Diff.js"
import { lostCombinations } from "../analysis/Losses.js"
import type { Found } from "../analysis/Pairs.js"
import { asCartsFind } from "../analysis/Pairs.js"
import { describeTermChange, termChangesWork } from "../analysis/TermChanges.js"
import type { LimitExceeded } from "../domain/Errors.js"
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
  /** A price may be multiplied or divided by this much. A move to or from 0 is past any factor, and so are a charge that a product gains or loses and a change that `diffTerms` finds. */
  readonly maxPriceFactor?: number | undefined
}

const shares = ["maxDroppedShare", "maxUnpricedShare"] as const
const boundNames: ReadonlyArray<string> = [...shares, "maxPriceFactor"]

/** A valid list was kept from going live. It is the `cause` of the `ReloadFailed`. */
export class ListRefused extends ExplainedError("ListRefused")<{
  /** `DroppedProducts` stands for both shares. With `InvalidBounds`, it is the bounds that are wrong. */
  readonly reason: "DroppedProducts" | "PriceMoved" | "ChargesChanged" | "InvalidBounds" | "Other"
  readonly problem: string
}> {
  get remedy(): string {
    return this.reason === "InvalidBounds"
      ? `Correct the bounds. They are ${boundNames.join(", ")}, and a share goes from 0 to 1, so write 0.5 for 50%.`
      : "Correct the list. If it is right, run `PriceReloader.force`."
  }
}

// Each test asks for what is allowed, so that a bound of NaN refuses.

/** A candidate as today's carts would find it: `changes` has no product or value that is only respelled. */
interface Compared extends ReloadCandidate {
  readonly pairs: Found["pairs"]
}

/** The product types that can be ordered now, and that the new list lacks or has only as charges. */
const droppedTypes = ({ pairs }: Compared): Array<string> =>
  pairs.flatMap(([before, after]) =>
    !isCharge(before) && (after === undefined || isCharge(after)) ? before.productType : [],
  )

const tooManyDropped = (candidate: Compared, most: number): ListRefused | undefined => {
  const all = orderableTypes(candidate.current).length
  const dropped = droppedTypes(candidate)
  if (dropped.length === 0 || dropped.length / all <= most) return undefined
  const problem = `The new list drops ${grouped(dropped.length)} of ${counted(all, "product")}: ${listed(dropped, quoted)}.`
  return new ListRefused({ reason: "DroppedProducts", problem })
}

const describeChange = ({ productType, options, forQuantity }: PriceChange): string =>
  describeProduct(productType, options) + forUnits(forQuantity)

/** Something that the list in use prices and the new one does not. */
const exampleOfLoss = (candidate: Compared): string | undefined => {
  for (const [before, after] of candidate.pairs) {
    const needed = after ? onlyIn(after, before) : []
    if (needed.length > 0)
      return `those of ${named(before.productType)}, which now needs ${listed(needed, quoted)}`
  }
  const unpriced = candidate.changes.find((change) => change.new === null)
  if (unpriced) return describeChange(unpriced)
  const [dropped] = droppedTypes(candidate)
  return dropped === undefined ? undefined : `those of ${named(dropped)}`
}

function* tooManyUnpriced(candidate: Compared, most: number): Work<ListRefused | undefined> {
  const example = most >= 1 ? undefined : exampleOfLoss(candidate)
  if (example === undefined) return undefined
  const lost = yield* lostCombinations(candidate.pairs)
  if (lost === undefined) {
    const problem = `The new list has no price for ${example}, and differs in too many ways to count the rest.`
    return new ListRefused({ reason: "Other", problem })
  }
  const all = yield* combinationCount(candidate.current.products.values(), pacer())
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

const tooManyToCompare = ({ problem }: LimitExceeded): ListRefused =>
  new ListRefused({ reason: "Other", problem })

/** A cart may be spelled as the new list is, too. If that adds `11x17` beside `11 x 17`, such a cart gets another price. */
function* newSpellingMoved({ current, next }: Compared, most: number): Work<ListRefused | undefined> {
  const { respelled } = yield* asCartsFind(next, current)
  const changes = yield* priceChangesWork(respelled.map(([after, before]) => [before, after]))
  return Either.match(changes, { onLeft: tooManyToCompare, onRight: (found) => movedTooFar(found, most) })
}

/** A lost charge undercharges without an error, so any change of charges is past any factor. */
function* chargesChanged({ current, next }: Compared): Work<ListRefused | undefined> {
  const [change] = yield* chargeChangesWork(current, next)
  if (change === undefined) return undefined
  const problem = `In the new list, ${describeChargeChange(change)}.`
  return new ListRefused({ reason: "ChargesChanged", problem })
}

function* termsChanged({ current, next }: Compared): Work<ListRefused | undefined> {
  const [change] = yield* termChangesWork(current, next)
  return (
    change &&
    new ListRefused({ reason: "PriceMoved", problem: `In the new list, ${describeTermChange(change)}.` })
  )
}

function* pastFactor(candidate: Compared, most: number): Work<ListRefused | undefined> {
  if (most === Number.POSITIVE_INFINITY) return undefined
  return (
    (yield* chargesChanged(candidate)) ??
    (yield* termsChanged(candidate)) ??
    movedTooFar(candidate.changes, most) ??
    (yield* newSpellingMoved(candidate, most))
  )
}

/** Such a bound would guard nothing, though its host believes that it does. */
const invalidBounds = (bounds: ReloadBounds): ListRefused | undefined => {
  const unknown = Object.keys(bounds).find((name) => !boundNames.includes(name))
  const tooHigh = shares.find((name) => (bounds[name] ?? 0) > 1)
  if (unknown !== undefined)
    return new ListRefused({
      reason: "InvalidBounds",
      problem: `acceptWithin has no bound ${quoted(unknown)}.`,
    })
  return (
    tooHigh &&
    new ListRefused({ reason: "InvalidBounds", problem: `${tooHigh} cannot be ${bounds[tooHigh]}.` })
  )
}

function* refusalOf(candidate: ReloadCandidate, bounds: ReloadBounds): Work<ListRefused | undefined> {
  const { maxDroppedShare = 1, maxUnpricedShare = 1, maxPriceFactor = Number.POSITIVE_INFINITY } = bounds
  const { pairs, respelled } = yield* asCartsFind(candidate.current, candidate.next)
  const changes = respelled.length === 0 ? Either.right(candidate.changes) : yield* priceChangesWork(pairs)
  if (Either.isLeft(changes)) return tooManyToCompare(changes.left)
  const compared = { ...candidate, pairs, changes: changes.right }
  return (
    tooManyDropped(compared, maxDroppedShare) ??
    (yield* tooManyUnpriced(compared, maxUnpricedShare)) ??
    (yield* pastFactor(compared, maxPriceFactor))
  )
}

export const acceptWithin =
  (bounds: ReloadBounds) =>
  (candidate: ReloadCandidate): Effect.Effect<void, ListRefused> =>
    runWork(function* () {
      const refusal = invalidBounds(bounds) ?? (yield* refusalOf(candidate, bounds))
      return refusal === undefined ? Either.right(undefined) : Either.left(refusal)
    })
