import type { OptionValues } from "../domain/Model.js"
import { asResult, gapsIn, labelOf, type QuantityRange } from "../domain/Quantities.js"
import type { Budget, Work } from "../support/Work.js"
import { foldTree } from "../tree/Fold.js"
import { type Branch, isLadder, type Leaf, type Node, offeredValues, type Product } from "../tree/Nodes.js"
import { Grouper, type Groups, type KeysByRest, noGroups, optionsOf } from "./Groups.js"

/** Where the combinations have no price at all, it is `undefined`. */
type Quantities = QuantityRange | undefined

export interface Gap {
  /** Spelled out only when called: n rows on a diagonal leave n groups of n values. */
  readonly options: () => OptionValues
  readonly forQuantity: Quantities
}

/** The combinations of offered values that no row prices, and the quantities between two breaks, in groups that do not overlap. */
export function* gapsOf(product: Product, budget: Budget, pace: Budget): Work<ReadonlyArray<Gap>> {
  const { root, rows, optionNames } = product
  if (root === undefined || rows.length === 1) return []
  const offered = offeredValues(product)
  const grouper = new Grouper<Quantities>(budget)
  const everything = grouper.end("", undefined)
  const gapsOfLeaf = (leaf: Leaf): Groups<Quantities> =>
    isLadder(leaf) && !budget.isExhausted
      ? gapsIn(leaf)
          .map(asResult)
          .map((gap) => grouper.end(labelOf(gap), gap))
      : noGroups
  const gapsOfBranch = (branch: Branch, level: number, gapsAt: (child: Node) => Groups<Quantities>) => {
    const keysByRest: KeysByRest<Quantities> = new Map()
    for (const [key, child] of branch) grouper.add(keysByRest, key, gapsAt(child))
    const deeper = Array.from(keysByRest, ([rest, keys]) => grouper.before(level, keys, false, rest))
    const hasEveryValue = branch.size === offered[level]?.size
    return hasEveryValue ? deeper : [grouper.before(level, [...branch.keys()], true, everything), ...deeper]
  }
  const gaps = yield* foldTree(root, gapsOfLeaf, gapsOfBranch, pace)
  return gaps.map((gap) => ({
    options: () => optionsOf(gap, optionNames, offered),
    forQuantity: gap.outcome,
  }))
}
