import { isName, isSoundItem } from "../decode/Guards.js"
import { decodeItem } from "../decode/HandBuilt.js"
import { givenTwice, type LookupError } from "../domain/Errors.js"
import type { Item, Units } from "../domain/Model.js"
import { linePointer } from "../domain/Place.js"
import { covers, stepAt } from "../domain/Quantities.js"
import type { Reporter } from "../domain/Rejected.js"
import { isOwn } from "../support/Objects.js"
import { named } from "../support/Text.js"
import { reportUnpriced, unknownProduct, unpricedCount } from "./LookupErrors.js"
import { matchOptions, matchProduct } from "./Match.js"
import {
  isBranch,
  isLadder,
  type Leaf,
  ladderAt,
  levelOf,
  type PriceTree,
  type Product,
  type Row,
} from "./Nodes.js"

/** A shortcut for an item that has a price, as nearly all do. It looks only at the options that set that. */
const quickLeaf = ({ products, keyOf }: PriceTree, item: Item): Leaf | undefined => {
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
  return leafAt(product, chosen)
}

const leafAt = ({ root, keyOf }: Product, chosen: ReadonlyArray<string | undefined>): Leaf | undefined => {
  let node = root
  for (const value of chosen) {
    node = value !== undefined && isBranch(node) ? (node.get(value) ?? node.get(keyOf(value))) : undefined
  }
  return isBranch(node) ? undefined : node
}

const rowFor = (leaf: Leaf | undefined, { count, quantity }: Units): Row | undefined => {
  if (leaf === undefined) return undefined
  const row = isLadder(leaf) ? stepAt(leaf, count) : leaf
  if (row !== undefined && covers(row.range, count)) return row
  // A line that orders nothing is never refused for the count.
  return quantity === 0 ? ladderAt(leaf)[0] : undefined
}

const carefulRow = (
  tree: PriceTree,
  given: Item,
  units: Units,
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
  const leaf = leafAt(
    product,
    matched.choices.map((choice) => choice?.key),
  )
  if (leaf === undefined) return reportUnpriced(product, index, matched, errors)
  return (
    rowFor(leaf, units) ??
    errors.add(() => unpricedCount(product, linePointer(index, "quantity"), matched, leaf, units))
  )
}

/**
 * The first row that prices these units of the item, or `undefined` after reporting why there is none.
 * `index` is the item's place in its cart, if it is in one.
 */
export const findRow = (
  tree: PriceTree,
  item: Item,
  units: Units,
  index: number | undefined,
  errors: Reporter<LookupError>,
): Row | undefined => rowFor(quickLeaf(tree, item), units) ?? carefulRow(tree, item, units, index, errors)
