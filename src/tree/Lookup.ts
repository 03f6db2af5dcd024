// Finds the row that prices a sound line. Each function gives `undefined` after reporting why there is none, and its
// `index` is the line's place in its cart, if it is in one.

import { soundOptions } from "../decode/SoundLines.js"
import type { LookupError } from "../domain/Errors.js"
import type { Item, Units } from "../domain/Model.js"
import { linePointer } from "../domain/Place.js"
import { covers, stepAt } from "../domain/Quantities.js"
import type { Reporter } from "../domain/Rejected.js"
import { isOwn, isText } from "../support/Objects.js"
import { reportTwoValues, reportUnpriced, unknownProduct, unpricedCount } from "./LookupErrors.js"
import {
  choicesOf,
  defaultAt,
  matchOrderable,
  matchValue,
  nameMatcher,
  namesBesides,
  type OptionChoice,
  type Spelled,
} from "./Match.js"
import {
  isBranch,
  isLadder,
  type Leaf,
  ladderAt,
  levelOf,
  type PriceTree,
  type Product,
  type Row,
  type Variant,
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
const quickVariant = (product: Product, options: Item["options"]): Variant | undefined => {
  const values = new Array<string | undefined>(product.optionKeys.length)
  for (const name in options) {
    const level = levelOf(product, name)
    const value = options[name]
    if (level < 0 || value === undefined || !isOwn.call(options, name)) continue
    if (!isText(value) || values[level] !== undefined) return undefined
    values[level] = value
  }
  const leaf = leafAt(product, values)
  return leaf && { product, values, leaf }
}

const byDefault = (tree: PriceTree, product: Product, level: number): OptionChoice | undefined => {
  const value = defaultAt(product, level)
  if (value === undefined) return undefined
  return { name: product.optionNames[level] ?? "", value, key: matchValue(tree, product, level, value) }
}

/** For sound options whose names have been matched. Its `values` are keys. */
export const matchedVariant = (
  tree: PriceTree,
  product: Product,
  spelled: Spelled,
  options: Item["options"],
  index: number | undefined,
  errors: Reporter<LookupError>,
): Variant | undefined => {
  const choices = choicesOf(tree, product, spelled, options).map(
    (choice, level) => choice ?? byDefault(tree, product, level),
  )
  if (reportTwoValues(choices, index, errors)) return undefined
  const values = choices.map((choice) => choice?.key)
  const leaf = leafAt(product, values)
  if (leaf !== undefined) return { product, values, leaf }
  const otherNames = () => namesBesides(Object.keys(options), [spelled])
  return reportUnpriced(product, choices, otherNames, index, errors)
}

export const findVariant = (
  tree: PriceTree,
  product: Product,
  given: Item["options"],
  index: number | undefined,
  errors: Reporter<LookupError>,
): Variant | undefined => {
  const quick = product.terms.bandedBy ? undefined : quickVariant(product, given)
  if (quick !== undefined) return quick
  const options = soundOptions(given, index, errors)
  if (options === undefined) return undefined
  const spelled = nameMatcher(tree, Object.keys(options))(product.optionKeys)
  return matchedVariant(tree, product, spelled, options, index, errors)
}

export const rowAt = (leaf: Leaf, { count, quantity }: Units): Row | undefined => {
  const row = isLadder(leaf) ? stepAt(leaf, count) : leaf
  if (row !== undefined && covers(row.range, count)) return row
  // A line that orders nothing is never refused for the count.
  return quantity === 0 ? ladderAt(leaf)[0] : undefined
}

/** The first row that prices these units of the variant. */
export const findRow = (
  variant: Variant,
  units: Units,
  index: number | undefined,
  errors: Reporter<LookupError>,
): Row | undefined => rowAt(variant.leaf, units) ?? errors.add(() => unpricedCount(variant, units, index))
