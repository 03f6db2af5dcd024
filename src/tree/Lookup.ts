// Finds the row that prices a sound line. Each function gives `undefined` after reporting why there is none, and its
// `index` is the line's place in its cart, if it is in one.

import { soundOptions } from "../decode/SoundLines.js"
import type { LookupError } from "../domain/Errors.js"
import type { Item, Units } from "../domain/Model.js"
import { linePointer } from "../domain/Place.js"
import { covers, stepAt } from "../domain/Quantities.js"
import type { Reporter } from "../domain/Rejected.js"
import { isOwn, isText } from "../support/Objects.js"
import { reportTwoValues, reportUnpriced, reportUnpricedCount, unknownProduct } from "./LookupErrors.js"
import { matchOptions, matchOrderable } from "./Match.js"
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

export const findProduct = (
  tree: PriceTree,
  { productType, options }: Item,
  index: number | undefined,
  errors: Reporter<LookupError>,
): Product | undefined => {
  const product = matchOrderable(tree, productType)
  if (product !== undefined || soundOptions(options, index, errors) === undefined) return product
  return errors.add(() =>
    unknownProduct(tree, productType, linePointer(index, "product-type"), errors.searches),
  )
}

/** `chosen` has a value or its key for each level. */
export const leafAt = (
  { root, keyOf }: Product,
  chosen: ReadonlyArray<string | undefined>,
): Leaf | undefined => {
  let node = root
  for (const value of chosen) {
    node = value !== undefined && isBranch(node) ? (node.get(value) ?? node.get(keyOf(value))) : undefined
  }
  return isBranch(node) ? undefined : node
}

/** A shortcut for options that have a price as they are spelled, as nearly all do. */
const quickLeaf = (product: Product, options: Item["options"]): Leaf | undefined => {
  const chosen = new Array<string | undefined>(product.optionKeys.length)
  for (const name in options) {
    const level = levelOf(product, name)
    const value = options[name]
    if (level < 0 || value === undefined || !isOwn.call(options, name)) continue
    if (!isText(value) || chosen[level] !== undefined) return undefined
    chosen[level] = value
  }
  return leafAt(product, chosen)
}

const carefulLeaf = (
  tree: PriceTree,
  product: Product,
  given: Item["options"],
  index: number | undefined,
  errors: Reporter<LookupError>,
): Leaf | undefined => {
  const options = soundOptions(given, index, errors)
  if (options === undefined) return undefined
  const matched = matchOptions(tree, product, options)
  if (reportTwoValues(matched, index, errors)) return undefined
  const keys = matched.choices.map((choice) => choice?.key)
  return leafAt(product, keys) ?? reportUnpriced(product, index, matched, errors)
}

/** The prices of the product with these options, by quantity. */
export const findLeaf = (
  tree: PriceTree,
  product: Product,
  options: Item["options"],
  index: number | undefined,
  errors: Reporter<LookupError>,
): Leaf | undefined => quickLeaf(product, options) ?? carefulLeaf(tree, product, options, index, errors)

export const rowAt = (leaf: Leaf, { count, quantity }: Units): Row | undefined => {
  const row = isLadder(leaf) ? stepAt(leaf, count) : leaf
  if (row !== undefined && covers(row.range, count)) return row
  // A line that orders nothing is never refused for the count.
  return quantity === 0 ? ladderAt(leaf)[0] : undefined
}

/** The first row that prices these units of the product with these options. */
export const findRow = (
  tree: PriceTree,
  product: Product,
  options: Item["options"],
  units: Units,
  index: number | undefined,
  errors: Reporter<LookupError>,
): Row | undefined => {
  const leaf = findLeaf(tree, product, options, index, errors)
  if (leaf === undefined) return undefined
  return rowAt(leaf, units) ?? reportUnpricedCount(tree, product, options, { leaf, units, index }, errors)
}
