// A charge or a discount may name a product that is no longer sold. But a name that is near to a product which lacks
// them is more likely a slip, by which that product would be mispriced.

import type { InvalidShape } from "../domain/Errors.js"
import { doubt, mayBeSlip } from "../domain/Errors.js"
import { nearestFinder } from "../domain/Names.js"
import { once } from "../support/Memo.js"
import { groupedBy } from "../support/Objects.js"
import { listed, quoted } from "../support/Text.js"
import { Budget } from "../support/Work.js"
import type { Names } from "./Match.js"
import { matchOrderable } from "./Match.js"
import type { PriceTree } from "./Nodes.js"
import { isCharge, orderableTypes } from "./Nodes.js"
import { chargeFieldOf } from "./Terms.js"

/** About a second's work. A list with so many unknown names is not one with a slip. */
const mostComparisons = 5_000_000

/** Gives the way to find, among the products that are not `named`, the one that an unknown name may mean. */
export const slipFinder = (
  tree: Names,
): ((named: ReadonlyArray<string>) => (unknown: string) => string | undefined) => {
  const orderable = once(() => [...tree.products.values()].filter((product) => !isCharge(product)))
  const budget = new Budget(mostComparisons)
  return (named) => {
    const finder = once(() => {
      const having = new Set(named.map((name) => matchOrderable(tree, name)))
      return nearestFinder(
        orderable()
          .filter((product) => !having.has(product))
          .map(({ productType }) => productType),
      )
    })
    return (unknown) => {
      budget.spend(orderable().length)
      return budget.isExhausted ? undefined : finder()(unknown)
    }
  }
}

/** The doubts about the names in the list's charges, each with the index of its row. */
export const doubtsAboutTargets = (
  tree: PriceTree,
): Array<{ readonly index: number; readonly build: () => InvalidShape }> => {
  if (tree.unknownTargets.length === 0 || orderableTypes(tree).length === 0) return []
  const findSlips = slipFinder(tree)
  return [...groupedBy(tree.unknownTargets, ({ charge }) => charge)].flatMap(
    ([{ productType, terms, rows }, own]) => {
      const { addedTo = [] } = terms
      const index = rows[0]?.index ?? 0
      const path = `/${index}/${chargeFieldOf(terms)}`
      const meantBy = findSlips(addedTo)
      const slips = own.flatMap(({ at }) => {
        const meant = meantBy(addedTo[at] ?? "")
        return meant === undefined
          ? []
          : {
              index,
              build: () =>
                mayBeSlip(`${path}/${at}`, addedTo[at] ?? "", meant, `the charge ${quoted(productType)}`),
            }
      })
      if (slips.length > 0 || own.length < addedTo.length) return slips
      const problem = `No cart pays the charge ${quoted(productType)}, since none of ${listed(addedTo, quoted)} can be ordered.`
      return {
        index,
        build: () => doubt(path, problem, "Name the products that it is added to, or remove it."),
      }
    },
  )
}
