// How much of a list in use a new one would take from today's carts.

import { sideBySide } from "../domain/Quantities.js"
import { pacer, type Work } from "../support/Work.js"
import { combinationCount } from "../tree/Fold.js"
import { ladderAt, type PriceTree } from "../tree/Nodes.js"
import { type CompareLeaves, Comparison } from "./Comparison.js"
import { onlyIn } from "./Diff.js"
import { pairProducts } from "./Pairs.js"
import { bestOrdered } from "./Reorder.js"

const lossAt: CompareLeaves<true> = (before, after) => {
  const lost = sideBySide([ladderAt(before), ladderAt(after)], (was, is) => (was && !is) || undefined)
  return lost.length === 0 ? [] : [["lost", true]]
}

/**
 * How many combinations lose their price, each once however many of its quantities do. A product that gains an
 * option loses all. It has no limit of its own, since it takes no more work than the diff that comes before it.
 */
export function* lostCombinations(current: PriceTree, next: PriceTree): Work<bigint> {
  const pace = pacer()
  let lost = 0n
  for (const pair of yield* pairProducts(current, next)) {
    const [before, after] = pair
    if (before === undefined) continue
    if (after === undefined || onlyIn(after, before).length > 0)
      lost += yield* combinationCount([before], pace)
    else
      yield* new Comparison(yield* bestOrdered(pair), lossAt, pace).forEachGroup((options) => {
        lost += Object.values(options).reduce((size, { length }) => size * BigInt(length), 1n)
      })
    if (pace.takePause(1)) yield
  }
  return lost
}
