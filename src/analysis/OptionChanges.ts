import type * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import { isPauseDue, runWork, type Work } from "../support/Work.js"
import type { PriceTree, Product } from "../tree/Nodes.js"
import { pairProducts } from "./Pairs.js"

/** The options that a product of both lists has gained and lost. Today's carts lack those that it has gained. */
export interface OptionChange {
  readonly productType: string
  readonly added: ReadonlyArray<string>
  readonly removed: ReadonlyArray<string>
}

const onlyIn = ({ optionNames, keyOf }: Product, other: Product): Array<string> =>
  optionNames.filter((name) => !other.optionKeys.includes(keyOf(name)))

export function* optionChangesWork(oldTree: PriceTree, newTree: PriceTree): Work<Array<OptionChange>> {
  const changes: Array<OptionChange> = []
  for (const [index, [before, after]] of (yield* pairProducts(oldTree, newTree)).entries()) {
    if (isPauseDue(index)) yield
    if (before === undefined || after === undefined) continue
    const [added, removed] = [onlyIn(after, before), onlyIn(before, after)]
    if (added.length + removed.length > 0) changes.push({ productType: after.productType, added, removed })
  }
  return changes
}

/** The products whose options have changed. `diffPrices` does not show a renamed option, though every cart then fails. */
export const diffOptions = (
  oldTree: PriceTree,
  newTree: PriceTree,
): Effect.Effect<ReadonlyArray<OptionChange>> =>
  runWork(function* () {
    return Either.right(yield* optionChangesWork(oldTree, newTree))
  })
