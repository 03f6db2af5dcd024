// How much of a list a new one leaves without a price.

import { pacer, type Work } from "../support/Work.js"
import { combinationCount } from "../tree/Fold.js"
import { keptOfferedValues, levelOf, type PriceTree } from "../tree/Nodes.js"
import type { PriceChange } from "./Diff.js"

/**
 * How many of the old list's combinations a change covers. An option that only the new list has multiplies
 * nothing: to lose one of its three values is to lose a third of a combination.
 */
const sizeOf = ({ productType, options }: PriceChange, current: PriceTree, next: PriceTree): number => {
  const [before, after] = [current, next].map(({ products, keyOf }) => products.get(keyOf(productType)))
  return Object.entries(options).reduce((size, [name, values]) => {
    const isNew = before !== undefined && after !== undefined && levelOf(before, name) < 0
    const offered = isNew ? keptOfferedValues(after)[levelOf(after, name)]?.size : undefined
    return (size * values.length) / (offered ?? 1)
  }, 1)
}

/** How many combinations `current` prices, and how many of those `next` does not. */
export function* countUnpriced(
  current: PriceTree,
  next: PriceTree,
  changes: ReadonlyArray<PriceChange>,
): Work<{ readonly lost: number; readonly all: bigint }> {
  const pace = pacer()
  let lost = 0
  for (const change of changes) {
    if (change.new === null) lost += sizeOf(change, current, next)
    pace.spend(1)
    if (pace.takePause()) yield
  }
  return { lost, all: yield* combinationCount(current.products.values(), pace) }
}
