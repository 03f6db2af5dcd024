// Which of a list's names a line means. A looser match is tried only after a miss, and only if it fits one name alone.

import type { Item } from "../domain/Model.js"
import { type KeyOf, looseKey, looseOptionKey } from "../domain/Names.js"
import { memoByObject, memoByText, once } from "../support/Memo.js"
import { groupedBy } from "../support/Objects.js"
import { bandFor } from "./Bands.js"
import { isCharge, keptOfferedValues, type Product, spell } from "./Nodes.js"

/** What a line gives for one of a product's options. */
export interface OptionChoice {
  /** As the line spells them. */
  readonly name: string
  readonly value: string
  /** The key of the value that it means. */
  readonly key: string
  /** Another spelling of `name`, under which the line gives another value. */
  readonly rival?: string
}

/** By level. An option that the line does not give is `undefined`. */
export type Choices = ReadonlyArray<OptionChoice | undefined>

/** All that matching needs of a tree, so that one can be matched against while it is built. */
export interface Names {
  readonly products: ReadonlyMap<string, Product>
  readonly keyOf: KeyOf
  readonly exactNames: boolean
}

const onlyOne = <A>(candidates: ReadonlyArray<A> | undefined): A | undefined =>
  candidates?.length === 1 ? candidates[0] : undefined

const looseKeysIn = memoByObject((names: ReadonlyMap<string, unknown>) => groupedBy(names.keys(), looseKey))

const keyIn = (
  names: ReadonlyMap<string, unknown> | undefined,
  name: string,
  { keyOf, exactNames }: Names,
): string => {
  const key = keyOf(name)
  return names === undefined || exactNames || names.has(key)
    ? key
    : (onlyOne(looseKeysIn(names).get(looseKey(key))) ?? key)
}

/** It may be a charge. */
export const matchProduct = (tree: Names, productType: string): Product | undefined =>
  tree.products.get(productType) ?? tree.products.get(keyIn(tree.products, productType, tree))

/** The product that a line of this type orders. */
export const matchOrderable = (tree: Names, productType: string): Product | undefined => {
  const product = matchProduct(tree, productType)
  return product === undefined || isCharge(product) ? undefined : product
}

/** The key of the listed value that a line names for the option at this level, or else that of its text. */
export const matchListed = (tree: Names, product: Product, level: number, value: string): string =>
  keyIn(keptOfferedValues(product)[level], value, tree)

/** `matchListed`, and after a miss the band of a number. */
export const matchValue = (tree: Names, product: Product, level: number, value: string): string => {
  // A band that is spelled as a whole number ends there, so such a number can skip the look-ups that would nearly always miss.
  const band = product.terms.bandedBy && /^\d+$/.test(value) ? bandFor(product, level, value) : undefined
  if (band !== undefined) return band
  const key = matchListed(tree, product, level, value)
  const isListed = product.terms.bandedBy === undefined || keptOfferedValues(product)[level]?.has(key)
  return isListed ? key : (bandFor(product, level, value) ?? key)
}

/** The key of a value that no row lists, such as the name of a design. */
export const unlistedKeyOf = ({ keyOf, exactNames }: Names, value: string): string =>
  exactNames ? value : looseKey(keyOf(value))

const looseOptionKeyOf = memoByText(looseOptionKey)

/** The same for all the spellings of an option's name that may match. */
export const widestKeyOf = ({ keyOf, exactNames }: Names, name: string): string =>
  exactNames ? name : looseOptionKeyOf(keyOf(name))

/** An option has none if another has the same, since a name could then mean either. */
const looseKeysOf = memoByObject((optionKeys: ReadonlyArray<string>) =>
  optionKeys
    .map(looseOptionKeyOf)
    .map((key, _, all) => (all.indexOf(key) === all.lastIndexOf(key) ? key : undefined)),
)

/** For each of some options, the names under which a line gives it. Nearly always that is one name or none. */
export type Spelled = ReadonlyArray<ReadonlyArray<string>>

const notGiven: ReadonlyArray<string> = []

/** Finds, for the keys of any options, which of a line's names mean them. */
export type NameMatcher = (optionKeys: ReadonlyArray<string>) => Spelled

export const nameMatcher = (tree: Names, names: ReadonlyArray<string>): NameMatcher => {
  const byKey = groupedBy(names, tree.keyOf)
  const byLooseKey = once(() => groupedBy(names, (name) => widestKeyOf(tree, name)))
  const loosely = (key: string | undefined) =>
    key === undefined || tree.exactNames ? undefined : byLooseKey().get(key)
  return (optionKeys) =>
    optionKeys.map((key, level) => byKey.get(key) ?? loosely(looseKeysOf(optionKeys)[level]) ?? notGiven)
}

/** The names that mean none of these options. */
export const namesBesides = (names: ReadonlyArray<string>, used: ReadonlyArray<Spelled>): Array<string> => {
  const taken = new Set<string>()
  for (const spelled of used) for (const spellings of spelled) for (const name of spellings) taken.add(name)
  return names.filter((name) => !taken.has(name))
}

/** What the line gives under these spellings of one option. `keyOf` tells which value it means. */
export const choiceUnder = (
  spellings: ReadonlyArray<string>,
  options: Item["options"],
  keyOf: KeyOf,
): OptionChoice | undefined => {
  const name = spellings[0]
  if (name === undefined) return undefined
  const value = options[name] ?? ""
  const key = keyOf(value)
  const rival =
    spellings.length > 1 ? spellings.find((other) => keyOf(options[other] ?? "") !== key) : undefined
  return rival === undefined ? { name, value, key } : { name, value, key, rival }
}

/** The key of what the option at this level is, for a line that does not give it. */
export const defaultAt = ({ terms, optionKeys }: Product, level: number): string | undefined =>
  terms.defaults.get(optionKeys[level] ?? "")

/** `defaultAt` for an option that is named elsewhere, and so may be spelled otherwise. */
export const defaultFor = (tree: Names, { terms: { defaults } }: Product, name: string): string | undefined =>
  [...defaults.values()][
    nameMatcher(tree, [name])([...defaults.keys()]).findIndex(({ length }) => length > 0)
  ]

/** `spelled` has the line's names for the product's options. */
export const choicesOf = (
  tree: Names,
  product: Product,
  spelled: Spelled,
  options: Item["options"],
): Choices =>
  spelled.map((spellings, level) =>
    choiceUnder(spellings, options, (value) => matchValue(tree, product, level, value)),
  )

/** Values or their keys by level, as the price list spells them and their options. */
export const spelledOptions = (
  product: Product,
  values: ReadonlyArray<string | undefined>,
): Array<readonly [name: string, value: string]> => {
  const offered = keptOfferedValues(product)
  return product.optionNames.map((name, level) => [
    name,
    spell(offered[level], product.keyOf(values[level] ?? "")),
  ])
}
