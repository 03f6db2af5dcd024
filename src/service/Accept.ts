import * as Effect from "effect/Effect"
import type { PriceChange } from "../analysis/Diff.js"
import { ExplainedError } from "../domain/ExplainedError.js"
import { counted, describeProduct, grouped, listed, quoted } from "../support/Text.js"
import type { PriceTree } from "../tree/Nodes.js"

/** What `accept` sees of a list that is valid, before it goes live. */
export interface ReloadCandidate {
  /** The list in use. */
  readonly current: PriceTree
  readonly next: PriceTree
  readonly changes: ReadonlyArray<PriceChange>
}

/** How far `PriceReloader.acceptWithin` lets a list go. A bound that is left out does not apply. */
export interface ReloadBounds {
  /** The share of the products in use that may go, from 0 to 1. */
  readonly maxDroppedShare?: number | undefined
  /** A price may be multiplied or divided by this much. A move to or from 0 is past any factor. */
  readonly maxPriceFactor?: number | undefined
}

/** A valid list was kept from going live. It is the `cause` of the `ReloadFailed`. */
export class ListRefused extends ExplainedError("ListRefused")<{
  readonly reason: "DroppedProducts" | "PriceMoved" | "Other"
  readonly problem: string
}> {
  get remedy(): string {
    return "Correct the list. If it is right, restart the service with it, or loosen `accept`."
  }
}

export const acceptWithin =
  ({ maxDroppedShare = 1, maxPriceFactor = Number.POSITIVE_INFINITY }: ReloadBounds) =>
  ({ current, next, changes }: ReloadCandidate): Effect.Effect<void, ListRefused> => {
    // Both tests ask for what is allowed, so that a bound of NaN refuses.
    const all = current.products.size
    const dropped = [...current.products]
      .filter(([key]) => !next.products.has(key))
      .map(([, product]) => product.productType)
    if (dropped.length > 0 && !(dropped.length / all <= maxDroppedShare)) {
      const problem = `The new list drops ${grouped(dropped.length)} of ${counted(all, "product")}: ${listed(dropped, quoted)}.`
      return Effect.fail(new ListRefused({ reason: "DroppedProducts", problem }))
    }
    const moved = changes.find(
      ({ old, new: now }) =>
        old !== null && now !== null && !(Math.max(old, now) / Math.min(old, now) <= maxPriceFactor),
    )
    if (moved === undefined) return Effect.void
    const product = describeProduct(moved.productType, moved.options)
    const problem = `The new list moves ${product} from ${moved.old} to ${moved.new}, by more than a factor of ${maxPriceFactor}.`
    return Effect.fail(new ListRefused({ reason: "PriceMoved", problem }))
  }
