// Says why the tree has no price for an item.

import { copyWith } from "../domain/CopyWith.js"
import {
  givenTwice,
  InvalidOption,
  type InvalidShape,
  type LookupError,
  MissingBasePrice,
} from "../domain/Errors.js"
import type { Units } from "../domain/Model.js"
import { nearestFinder, nearestOf } from "../domain/Names.js"
import { linePointer } from "../domain/Place.js"
import { asResult, coveredBy } from "../domain/Quantities.js"
import type { Reporter } from "../domain/Rejected.js"
import type { SearchAllowance } from "../domain/SearchAllowance.js"
import { memoByObject } from "../support/Memo.js"
import { grouped, listed, named, quoted } from "../support/Text.js"
import { bandsAt } from "./Bands.js"
import { type Choices, matchProduct, type OptionChoice, spelledOptions } from "./Match.js"
import {
  type Branch,
  isBranch,
  isCharge,
  keptOfferedValues,
  type Leaf,
  ladderAt,
  orderableTypes,
  type PriceTree,
  type Product,
  type Spellings,
  spell,
  type Variant,
} from "./Nodes.js"

/** Each error gets a copy of the offered names. Over 1,000 are shared and frozen, since a batch holds many errors. */
const handedOut = (kept: ReadonlyArray<string>): ReadonlyArray<string> =>
  kept.length <= 1000 ? [...kept] : Object.freeze(kept)

// Lists and suggestions are kept, because a batch tends to repeat one mistake.
const chooser = (offered: ReadonlyArray<string>) => {
  const findNearest = nearestFinder(offered)
  const known = new Map<string | undefined, string | undefined>()
  return (typed: string | undefined, searches?: SearchAllowance) => {
    const isNew = typed !== undefined && typed.length <= 256 && !known.has(typed)
    if (isNew && (searches?.payFor(offered.length) ?? true)) {
      if (known.size === 4096) known.clear()
      known.set(typed, findNearest(typed))
    }
    return { offered: handedOut(offered), nearest: known.get(typed) }
  }
}
const productChooser = memoByObject((tree: PriceTree) => chooser(orderableTypes(tree)))
const valueChooser = memoByObject((spellings: Spellings) => chooser([...spellings.values()]))
const branchSpeller = memoByObject((spellings: Spellings) =>
  memoByObject((branch: Branch) => Array.from(branch.keys(), (key) => spell(spellings, key))),
)

/** All the errors about one combination share these, since a batch holds many errors and a ladder can be long. */
const pricedQuantities = memoByObject((leaf: Leaf) =>
  Object.freeze(coveredBy(ladderAt(leaf)).map((range) => Object.freeze(asResult(range)))),
)

export const unknownProduct = (
  tree: PriceTree,
  productType: string,
  path: string,
  searches?: SearchAllowance,
): MissingBasePrice => {
  const error = new MissingBasePrice({ path, productType, ...productChooser(tree)(productType, searches) })
  const charge = matchProduct(tree, productType)
  return charge === undefined
    ? error
    : copyWith(error, {
        problem: `${named(charge.productType)} is added to other products, and cannot be ordered by itself.`,
      })
}

/** No break of the variant covers the count. */
export const unpricedCount = (
  { product, values, leaf }: Variant,
  units: Units,
  index: number | undefined,
): MissingBasePrice =>
  new MissingBasePrice({
    path: linePointer(index, "quantity"),
    productType: product.productType,
    options: Object.fromEntries(spelledOptions(product, values)),
    offered: [],
    ...units,
    priced: pricedQuantities(leaf),
  })

const unpricedCombination = (product: Product, path: string, choices: Choices): MissingBasePrice => {
  const { productType, optionNames } = product
  const spellings = keptOfferedValues(product)
  const keys = choices.map((choice) => choice?.key)
  const keyAt = (level: number): string => keys[level] ?? ""
  const entries = spelledOptions(product, keys)
  let level = 0
  let node = product.root
  while (isBranch(node) && node.has(keyAt(level))) node = node.get(keyAt(level++))
  const values = spellings[level]
  return new MissingBasePrice({
    path,
    productType,
    options: Object.fromEntries(entries),
    option: optionNames[level] ?? "",
    alongside: Object.fromEntries(entries.slice(0, level)),
    offered: isBranch(node) && values !== undefined ? handedOut(branchSpeller(values)(node)) : [],
  })
}

/** The line gives no value for the option at this level, or one that is not offered. */
export const invalidOption = (
  product: Product,
  level: number,
  choice: OptionChoice | undefined,
  index: number | undefined,
  searches?: SearchAllowance,
): InvalidOption => {
  const option = product.optionNames[level] ?? ""
  const lastBand = bandsAt(product, level)?.at(-1)
  // `wrap,monogram` asks for two things, and whoever followed "did you mean" would lose one.
  const typed =
    choice?.value.includes(",") || (lastBand && /\d/.test(choice?.value ?? "")) ? undefined : choice?.value
  const error = new InvalidOption({
    path: linePointer(index, "options", choice?.name ?? option),
    productType: product.productType,
    option,
    value: choice?.value,
    ...valueChooser(keptOfferedValues(product)[level] ?? new Map())(typed, searches),
  })
  if (lastBand === undefined) return error
  const limit = Number.isFinite(lastBand.last) ? ` up to ${grouped(lastBand.last)}` : ""
  const words = error.offered.filter((value) => !/\d/.test(value))
  const otherwise = words.length > 0 ? ` Or give ${listed(words, quoted, " or ")}.` : ""
  return copyWith(error, { remedy: typeNumber(option, limit) + otherwise })
}

const typeNumber = (option: string, range: string): string =>
  `Give ${quoted(option)} as a number${range}, such as 12 or 2.5: only digits and a point, with no comma and no unit.`

/** The line gives no number, or not one that the option takes, for an option that the price is multiplied by. */
export const invalidNumber = (
  product: Product,
  option: string,
  choice: OptionChoice | undefined,
  index: number,
): InvalidOption => {
  const { productType } = product
  const path = linePointer(index, "options", choice?.name ?? option)
  const error = new InvalidOption({
    path,
    productType,
    option,
    value: choice?.value,
    offered: [],
    nearest: undefined,
  })
  return copyWith(error, {
    ...(choice && {
      problem: `${named(productType)} cannot be priced with ${quoted(choice.value)} for ${named(option)}.`,
    }),
    remedy: typeNumber(option, isCharge(product) ? "" : " above 0"),
  })
}

/** The line lacks the error's option. If one of these names is near to that, the error says so. */
const withNearName = (error: InvalidOption, names: ReadonlyArray<string>): InvalidOption => {
  const nearName = nearestOf(names, error.option)
  return nearName === undefined ? error : copyWith(error, { nearName })
}

/** `name` and `rival` are two spellings of one option. */
const twoValues = (name: string, rival: string, index: number | undefined): InvalidShape =>
  givenTwice(linePointer(index, "options", rival), `Option ${named(name)}`, name, rival)

/** Reports an option that the line gives under two spellings with two values, and says whether there is one. */
export const reportTwoValues = (
  choices: Choices,
  index: number | undefined,
  errors: Reporter<LookupError>,
): boolean => {
  const twice = choices.find((choice) => choice?.rival !== undefined)
  if (twice?.rival === undefined) return false
  const { name, rival } = twice
  errors.add(() => twoValues(name, rival, index))
  return true
}

/** Reports each absent or unknown value among those chosen, or else that their combination has no price. */
export const reportUnpriced = (
  product: Product,
  choices: Choices,
  otherNames: () => ReadonlyArray<string>,
  index: number | undefined,
  errors: Reporter<LookupError>,
): undefined => {
  let isEachOffered = true
  keptOfferedValues(product).forEach((spellings, level) => {
    const choice = choices[level]
    if (choice !== undefined && spellings.has(choice.key)) return
    isEachOffered = false
    errors.add(() => {
      const error = invalidOption(product, level, choice, index, errors.searches)
      return choice ? error : withNearName(error, otherNames())
    })
  })
  if (isEachOffered) errors.add(() => unpricedCombination(product, linePointer(index), choices))
}
