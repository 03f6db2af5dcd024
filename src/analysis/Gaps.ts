import type { OptionValues } from "../domain/Model.js"
import type { Budget, Work } from "../support/Work.js"
import { foldTree } from "../tree/Fold.js"
import { type Branch, type Node, offeredValues, type Product } from "../tree/Nodes.js"
import { Grouper, type Groups, type KeysByRest, noGroups, optionsOf } from "./Groups.js"

/**
 * The combinations of offered values that no row prices, in groups that do not overlap. Each is spelled
 * out only when called: n rows on a diagonal leave n groups of n values.
 */
export function* gapsOf(
  product: Product,
  budget: Budget,
  pace: Budget,
): Work<ReadonlyArray<() => OptionValues>> {
  const { root, rows, optionNames } = product
  if (root === undefined || rows.length === 1 || optionNames.length < 2) return []
  const offered = offeredValues(product)
  const grouper = new Grouper<undefined>(budget)
  const everything = grouper.end("", undefined)
  const gapsOfBranch = (branch: Branch, level: number, gapsIn: (child: Node) => Groups<undefined>) => {
    const keysByRest: KeysByRest<undefined> = new Map()
    for (const [key, child] of branch) grouper.add(keysByRest, key, gapsIn(child))
    const deeper = Array.from(keysByRest, ([rest, keys]) => grouper.before(level, keys, false, rest))
    const hasEveryValue = branch.size === offered[level]?.size
    return hasEveryValue ? deeper : [grouper.before(level, [...branch.keys()], true, everything), ...deeper]
  }
  const gaps = yield* foldTree(root, () => noGroups, gapsOfBranch, pace)
  return gaps.map((gap) => () => optionsOf(gap, optionNames, offered))
}
