// How much of a list in use a new one would take from today's carts.

import { limits } from "../domain/Limits.js"
import { sideBySide } from "../domain/Quantities.js"
import { Budget, pacer, type Work } from "../support/Work.js"
import { combinationCount } from "../tree/Fold.js"
import { hasBreaks, isCharge, ladderAt, type Product } from "../tree/Nodes.js"
import { type CompareLeaves, Comparison } from "./Comparison.js"
import { onlyIn } from "./Diff.js"
import type { Pair } from "./Pairs.js"
import { bestOrdered } from "./Reorder.js"

/** Its prices may be the same, but it can no longer be ordered. */
const hasBecomeCharge = (before: Product, after: Product): boolean => isCharge(after) && !isCharge(before)

const lossAt: CompareLeaves<true> = (before, after, budget) => {
  const ladders = [ladderAt(before), ladderAt(after)] as const
  if (hasBreaks(before) || hasBreaks(after)) budget.spend(ladders[0].length + ladders[1].length)
  const lost = sideBySide(ladders, (was, is) => (was && !is) || undefined)
  return lost.length === 0 ? [] : [["lost", true]]
}

/**
 * How many combinations lose their price, each once however many of its quantities do. A product that gains an
 * option loses all. It gives `undefined` if counting them passes the limit that a diff has.
 */
export function* lostCombinations(pairs: ReadonlyArray<Pair>): Work<bigint | undefined> {
  const budget = new Budget(limits["group-work"].maximum)
  const pace = pacer()
  let lost = 0n
  for (const pair of pairs) {
    const [before, after] = pair
    if (before === undefined) continue
    if (after === undefined || hasBecomeCharge(before, after) || onlyIn(after, before).length > 0)
      lost += yield* combinationCount([before], pace)
    else
      yield* new Comparison(yield* bestOrdered(pair), lossAt, budget).forEachGroup((options) => {
        lost += Object.values(options).reduce((size, { length }) => size * BigInt(length), 1n)
      })
    if (budget.isExhausted) return undefined
    if (pace.takePause(1)) yield
  }
  return lost
}
