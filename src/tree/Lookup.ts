import type { LookupError } from "../domain/Errors.js"
import type { Item } from "../domain/Model.js"
import type { Reporter } from "../support/Collector.js"
import { reportAmbiguous, reportUnknownProduct, reportUnpriced } from "./LookupErrors.js"
import { isBranch, levelOf, type PriceTree, type Row } from "./Nodes.js"

// Unlike `Object.hasOwn`, it costs nothing inside `for … in`.
const isOwn = Object.prototype.hasOwnProperty

/**
 * The first row that prices the item, or `undefined` after reporting why there is none.
 * `index` is the item's place in its cart, if it is in one.
 *
 * This runs for every line, so it makes no closures, and tries each name as it is before its key.
 */
export const findRow = (
  tree: PriceTree,
  item: Item,
  index: number | undefined,
  errors: Reporter<LookupError>,
): Row | undefined => {
  const { products, keyOf } = tree
  const { productType, options } = item
  const product = products.get(productType) ?? products.get(keyOf(productType))
  if (product === undefined) return reportUnknownProduct(tree, item, index, errors)

  const chosen = new Array<string | undefined>(product.optionKeys.length)
  for (const name in options) {
    const level = levelOf(product, name)
    const value = options[name]
    if (level < 0 || value === undefined || !isOwn.call(options, name)) continue
    const earlier = chosen[level]
    if (earlier !== undefined && keyOf(earlier) !== keyOf(value))
      return reportAmbiguous(product, item, index, name, errors)
    chosen[level] = value
  }

  let node = product.root
  for (const value of chosen) {
    node = value !== undefined && isBranch(node) ? (node.get(value) ?? node.get(keyOf(value))) : undefined
  }
  return node === undefined || isBranch(node) ? reportUnpriced(product, item, index, chosen, errors) : node
}
