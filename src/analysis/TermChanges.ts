// Changes to how a product is sold, which its prices alone do not show.

import type * as Effect from "effect/Effect"
import { type Note, pricedPerChanged } from "../domain/Notes.js"
import { runInfallibleWork } from "../support/Work.js"
import { isCharge, type PriceTree, type Product } from "../tree/Nodes.js"
import { findInBoth } from "./Pairs.js"

/** A product of both lists that can be ordered in one of them, and is a charge in the other. */
export interface KindChange {
  readonly productType: string
  readonly old: "product" | "charge"
  readonly new: "product" | "charge"
}

const kindOf = (product: Product): KindChange["new"] => (isCharge(product) ? "charge" : "product")

/** The products that have become charges, and the other way round. `diffPrices` does not show one whose prices are the same. */
export const diffKinds = (oldTree: PriceTree, newTree: PriceTree): Effect.Effect<ReadonlyArray<KindChange>> =>
  runInfallibleWork(() =>
    findInBoth(
      oldTree,
      newTree,
      (before, after) =>
        kindOf(before) !== kindOf(after) && {
          productType: after.productType,
          old: kindOf(before),
          new: kindOf(after),
        },
    ),
  )

/** Only the markup makes it matter, and a charge has none. */
export const notesOnPricedPer = (
  oldTree: PriceTree,
  newTree: PriceTree,
): Effect.Effect<ReadonlyArray<Note>> =>
  runInfallibleWork(function* () {
    const changed = yield* findInBoth(
      oldTree,
      newTree,
      (before, after) =>
        !isCharge(after) && before.terms.pricedPer !== after.terms.pricedPer && after.productType,
    )
    return changed.length === 0 ? [] : [pricedPerChanged(changed)]
  })
