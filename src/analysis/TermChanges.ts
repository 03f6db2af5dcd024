// Changes to how a product is sold, which its prices alone do not show.

import type * as Effect from "effect/Effect"
import { type Note, pricedPerChanged } from "../domain/Notes.js"
import { meaningTerms } from "../domain/Terms.js"
import { listed, named, quoted } from "../support/Text.js"
import type { Work } from "../support/Work.js"
import { runInfallibleWork } from "../support/Work.js"
import { isCharge, type PriceTree, type Product } from "../tree/Nodes.js"
import { agreeOn } from "../tree/Terms.js"
import { findInBoth, productsInBoth } from "./Pairs.js"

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

/** A product or a charge of both lists whose prices mean something else in each. A field that it lacks is `null`. */
export interface TermChange {
  readonly productType: string
  /** `multiplied-by`, `banded-by` or `priced-as`. */
  readonly field: string
  readonly old: ReadonlyArray<string> | string | null
  readonly new: ReadonlyArray<string> | string | null
}

export const describeTermChange = ({ productType, field, old, new: now }: TermChange): string => {
  const describe = (value: TermChange["old"]): string =>
    value === null ? "none" : listed([value].flat(), quoted)
  return `${named(productType)} has its ${field} changed from ${describe(old)} to ${describe(now)}`
}

export function* termChangesWork(oldTree: PriceTree, newTree: PriceTree): Work<Array<TermChange>> {
  const { keyOf } = oldTree.exactNames ? newTree : oldTree
  const changes: Array<TermChange> = []
  for (const [before, after] of yield* productsInBoth(oldTree, newTree)) {
    const [was, is] = [before.rows[0]?.source, after.rows[0]?.source]
    if (was === undefined || is === undefined || before.terms === after.terms) continue
    for (const term of meaningTerms) {
      const [old, now] = [was[term.name], is[term.name]]
      if (!agreeOn(term, was, is, keyOf))
        changes.push({
          productType: after.productType,
          field: term.field,
          old: old ?? null,
          new: now ?? null,
        })
    }
  }
  return changes
}

/** The products and charges that have gained, lost or changed a measure, bands, or a percent or minimum. */
export const diffTerms = (oldTree: PriceTree, newTree: PriceTree): Effect.Effect<ReadonlyArray<TermChange>> =>
  runInfallibleWork(() => termChangesWork(oldTree, newTree))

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
