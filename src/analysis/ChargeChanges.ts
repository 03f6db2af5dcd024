// A lost product fails a cart, but a lost charge only makes it cheaper. So a diff says which charges each product has gained and lost.

import type * as Effect from "effect/Effect"
import { memoByObject } from "../support/Memo.js"
import { listed, named, quoted } from "../support/Text.js"
import { isPauseDue, runInfallibleWork, type Work } from "../support/Work.js"
import type { PriceTree, Product } from "../tree/Nodes.js"
import { meaningOf } from "../tree/Terms.js"
import { productsInBoth } from "./Pairs.js"

/** The charges that a product of both lists has gained and lost, by their names. */
export interface ChargeChange {
  readonly productType: string
  readonly added: ReadonlyArray<string>
  readonly removed: ReadonlyArray<string>
}

/** `cap no longer has the charge "bag"`. */
export const describeChargeChange = ({ productType, added, removed }: ChargeChange): string => {
  const kept = new Set(added.filter((name) => removed.includes(name)))
  const charges = (names: ReadonlyArray<string>) =>
    `the charge${names.length > 1 ? "s" : ""} ${listed(names, quoted)}`
  const [lost, gained] = [removed.filter((name) => !kept.has(name)), added.filter((name) => !kept.has(name))]
  const parts = [
    lost.length > 0 && `no longer has ${charges(lost)}`,
    gained.length > 0 && `now has ${charges(gained)}`,
    kept.size > 0 &&
      `has ${charges([...kept])} with other options or defaults, or paid or counted in another way`,
  ]
  return `${named(productType)} ${parts.filter(Boolean).join(", and ")}`
}

export function* chargeChangesWork(oldTree: PriceTree, newTree: PriceTree): Work<Array<ChargeChange>> {
  if (!oldTree.hasCharges && !newTree.hasCharges) return []
  // Spelling is a change only where both lists have exact names.
  const { keyOf } = oldTree.exactNames ? newTree : oldTree

  // With other options or defaults, today's carts may no longer carry the charge. Counted otherwise, they pay it more or less often.
  const identityOf = memoByObject(({ productType, optionKeys, terms, rows: [first] }: Product) => {
    const meanings = [optionKeys, first?.source.defaultOptions, first?.source.countedPer].map((each) =>
      meaningOf(each, keyOf),
    )
    return JSON.stringify([keyOf(productType), terms.isOnce, meanings])
  })
  const onlyIn = (charges: ReadonlyArray<Product>, others: ReadonlyArray<Product>): Array<string> => {
    const identities = others.map(identityOf)
    return charges
      .filter((charge) => !identities.includes(identityOf(charge)))
      .map(({ productType }) => productType)
  }

  const changes: Array<ChargeChange> = []
  for (const [index, [before, after]] of (yield* productsInBoth(oldTree, newTree)).entries()) {
    if (isPauseDue(index)) yield
    const [had, has] = [before.charges, after.charges]
    const [added, removed] = [onlyIn(has, had), onlyIn(had, has)]
    if (added.length + removed.length > 0) changes.push({ productType: after.productType, added, removed })
  }
  return changes
}

/**
 * The products whose charges have changed. A charge is both removed and added if its options, its `defaultOptions` or
 * its `countedPer` have changed, or whether it is paid once.
 */
export const diffCharges = (
  oldTree: PriceTree,
  newTree: PriceTree,
): Effect.Effect<ReadonlyArray<ChargeChange>> => runInfallibleWork(() => chargeChangesWork(oldTree, newTree))
