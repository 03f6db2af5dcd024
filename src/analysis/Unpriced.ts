// How much of a list a new one leaves without a price.

import { isPauseDue, pacer, type Work } from "../support/Work.js"
import { combinationCount } from "../tree/Fold.js"
import type { PriceTree } from "../tree/Nodes.js"
import type { PriceChange } from "./Diff.js"
import type { OptionChange } from "./OptionChanges.js"

/**
 * How many combinations `current` prices, and how many of those today's carts can no longer buy: those that
 * `changes` unprice, and all of the products that have `gained` an option.
 */
export function* countUnpriced(
  { products, keyOf }: PriceTree,
  changes: ReadonlyArray<PriceChange>,
  gained: ReadonlyArray<OptionChange>,
): Work<{ readonly lost: bigint; readonly all: bigint }> {
  const pace = pacer()
  const keys = new Set(gained.map(({ productType }) => keyOf(productType)))
  let lost = yield* combinationCount(
    [...keys].flatMap((key) => products.get(key) ?? []),
    pace,
  )
  for (const [index, change] of changes.entries()) {
    if (change.new === null && !keys.has(keyOf(change.productType)))
      lost += Object.values(change.options).reduce((size, { length }) => size * BigInt(length), 1n)
    if (isPauseDue(index)) yield
  }
  return { lost, all: yield* combinationCount(products.values(), pace) }
}
