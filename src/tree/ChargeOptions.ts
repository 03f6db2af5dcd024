// Finds the charges that an option asks for, whatever products they are added to. Only a line that has an unused option
// needs this, so the index is made then.

import { looseKey } from "../domain/Names.js"
import { memoByObject } from "../support/Memo.js"
import { widestKeyOf } from "./Match.js"
import { isCharge, type PriceTree, type Product } from "./Nodes.js"

/** By the widest keys of an option and of a value. */
type Index = Map<string, Map<string, Set<Product>>>

const addCharge = (index: Index, tree: PriceTree, charge: Product): void => {
  charge.optionKeys.forEach((option, level) => {
    const byValue = index.get(widestKeyOf(tree, option)) ?? new Map<string, Set<Product>>()
    index.set(widestKeyOf(tree, option), byValue)
    for (const { values, basePrice } of charge.rows)
      for (const key of basePrice > 0 ? (values[level] ?? []).map(looseKey) : [])
        byValue.set(key, (byValue.get(key) ?? new Set<Product>()).add(charge))
  })
}

const indexOf = memoByObject((tree: PriceTree): Index => {
  const index: Index = new Map()
  const products = [...tree.products.values()]
  for (const charge of products.filter(isCharge)) addCharge(index, tree, charge)
  for (const product of products.filter((each) => !isCharge(each)))
    for (const option of product.optionKeys) index.delete(widestKeyOf(tree, option))
  return index
})

/** Whether a charge has this option, and no product that can be ordered does. */
export const isOnlyOfCharges = (tree: PriceTree, name: string): boolean =>
  tree.charges !== undefined && indexOf(tree).has(widestKeyOf(tree, name))

/** For such an option: the charges that may have a price above 0 for this value. */
export const chargesPricing = (tree: PriceTree, name: string, value: string): Iterable<Product> =>
  indexOf(tree)
    .get(widestKeyOf(tree, name))
    ?.get(looseKey(tree.keyOf(value))) ?? []
