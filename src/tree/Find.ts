import type { LookupError } from "../domain/Errors.js"
import type { Item } from "../domain/Model.js"
import type { Reporter } from "../domain/Rejected.js"
import { ambiguousOption, reportUnpriced, unknownProduct } from "./Misses.js"
import { isBranch, type PriceTree, type Row } from "./Nodes.js"

/**
 * The first row that prices the item, or `undefined` after reporting why there is none.
 * `index` is the item's place in its cart, if it is in one.
 */
export const findRow = (
  tree: PriceTree,
  item: Item,
  index: number | undefined,
  errors: Reporter<LookupError>,
): Row | undefined => {
  const { keyOf } = tree
  const product = tree.products.get(keyOf(item.productType))
  if (product === undefined) {
    errors.add(() => unknownProduct(tree, item, index))
    return undefined
  }
  const { optionKeys } = product
  const chosen = new Array<string | undefined>(optionKeys.length)
  for (const name of Object.keys(item.options)) {
    const level = optionKeys.indexOf(keyOf(name))
    const value = item.options[name]
    if (level < 0 || value === undefined) continue
    const key = keyOf(value)
    if (chosen[level] !== undefined && chosen[level] !== key) {
      errors.add(() => ambiguousOption(product, item, index, name))
      return undefined
    }
    chosen[level] = key
  }
  let node = product.root
  for (const key of chosen) node = key !== undefined && isBranch(node) ? node.get(key) : undefined
  if (node !== undefined && !isBranch(node)) return node
  reportUnpriced(product, item, index, chosen, errors)
  return undefined
}
