import type { OptionValues } from "../domain/Model.js"
import type { Budget } from "../support/Work.js"
import { foldTree } from "../tree/Fold.js"
import { offeredValues, type Product } from "../tree/Nodes.js"
import { Grouper, type Groups, noGroups, optionsOf } from "./Groups.js"

/**
 * The combinations of offered values that no row prices, in groups that do not overlap. Each is spelled
 * out only when called: n rows on a diagonal leave n groups of n values.
 */
export const gapsOf = (product: Product, budget: Budget): ReadonlyArray<() => OptionValues> => {
  const { root, rows, optionNames } = product
  if (root === undefined || rows.length === 1 || optionNames.length < 2) return []
  const offered = offeredValues(product)
  const grouper = new Grouper<undefined>(budget)
  const everything = grouper.end("", undefined)
  const gaps = foldTree<Groups<undefined>>(
    root,
    () => noGroups,
    (branch, level, gapsIn) => {
      const deeper = grouper.merge(level, branch.keys(), (key) => gapsIn(branch.get(key) ?? root))
      const hasEveryValue = branch.size === offered[level]?.size
      return hasEveryValue ? deeper : [grouper.before(level, [...branch.keys()], true, everything), ...deeper]
    },
  )
  return gaps.map((gap) => () => optionsOf(gap, optionNames, offered))
}
