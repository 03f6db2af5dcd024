import { isName, isSoundItem } from "../decode/Guards.js"
import { decodeItem } from "../decode/HandBuilt.js"
import { givenTwice, type LookupError } from "../domain/Errors.js"
import type { Item } from "../domain/Model.js"
import { linePointer } from "../domain/Place.js"
import type { Reporter } from "../domain/Rejected.js"
import { isOwn } from "../support/Objects.js"
import { named } from "../support/Text.js"
import { reportUnpriced, unknownProduct } from "./LookupErrors.js"
import { matchOptions, matchProduct } from "./Match.js"
import { isBranch, levelOf, type PriceTree, type Product, type Row } from "./Nodes.js"

/** A shortcut for an item that has a price, as nearly all do. It looks only at the options that set that. */
const quickRow = ({ products, keyOf }: PriceTree, item: Item): Row | undefined => {
  if (!isName(item?.productType)) return undefined
  const { productType, options } = item
  const product = products.get(productType) ?? products.get(keyOf(productType))
  if (product === undefined) return undefined

  const chosen = new Array<string | undefined>(product.optionKeys.length)
  for (const name in options) {
    const level = levelOf(product, name)
    const value = options[name]
    if (level < 0 || value === undefined || !isOwn.call(options, name)) continue
    if (!isName(value) || chosen[level] !== undefined) return undefined
    chosen[level] = value
  }
  return rowAt(product, chosen)
}

const rowAt = ({ root, keyOf }: Product, chosen: ReadonlyArray<string | undefined>): Row | undefined => {
  let node = root
  for (const value of chosen) {
    node = value !== undefined && isBranch(node) ? (node.get(value) ?? node.get(keyOf(value))) : undefined
  }
  return isBranch(node) ? undefined : node
}

const carefulRow = (
  tree: PriceTree,
  given: Item,
  index: number | undefined,
  errors: Reporter<LookupError>,
): Row | undefined => {
  const item = isSoundItem(given) ? given : decodeItem(given, linePointer(index), errors)
  if (item === undefined) return undefined
  const product = matchProduct(tree, item.productType)
  if (product === undefined)
    return errors.add(() =>
      unknownProduct(tree, item.productType, linePointer(index, "product-type"), errors.searches),
    )
  const matched = matchOptions(tree, product, item.options)
  const { name = "", rival } = matched.choices.find((choice) => choice?.rival !== undefined) ?? {}
  if (rival !== undefined)
    return errors.add(() =>
      givenTwice(linePointer(index, "options", rival), `Option ${named(name)}`, name, rival),
    )
  const keys = matched.choices.map((choice) => choice?.key)
  return rowAt(product, keys) ?? reportUnpriced(product, index, matched, errors)
}

/**
 * The first row that prices the item, or `undefined` after reporting why there is none.
 * `index` is the item's place in its cart, if it is in one.
 */
export const findRow = (
  tree: PriceTree,
  item: Item,
  index: number | undefined,
  errors: Reporter<LookupError>,
): Row | undefined => quickRow(tree, item) ?? carefulRow(tree, item, index, errors)
