// Which of a list's names a line means. A looser match is tried only after a miss, and only if it fits one name alone.

import type { Item } from "../domain/Model.js"
import { looseKey, looseOptionKey } from "../domain/Names.js"
import { memoByObject, memoByText } from "../support/Memo.js"
import { groupedBy } from "../support/Objects.js"
import {
  isCharge,
  keptOfferedValues,
  levelOf,
  type OptionKeys,
  type PriceTree,
  type Product,
  spell,
} from "./Nodes.js"

/** What a line gives for one of its product's options. */
export interface Choice {
  /** As the line spells them. */
  readonly name: string
  readonly value: string
  /** The key of the value that it means. */
  readonly key: string
  /** Another spelling of `name`, under which the line gives another value. */
  readonly rival?: string
}

export interface Matched {
  /** By level. An option that the line does not give is `undefined`. */
  readonly choices: ReadonlyArray<Choice | undefined>
  /** The line's other options. */
  readonly ignored: ReadonlyArray<readonly [name: string, value: string]>
}

/** All that matching needs of a tree, so that one can be matched against while it is built. */
export type Names = Pick<PriceTree, "products" | "keyOf" | "exactNames">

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

/** The key of the value that a line means for the option at this level. */
export const matchValue = (tree: Names, product: Product, level: number, value: string): string =>
  keyIn(keptOfferedValues(product)[level], value, tree)

const looseOptionKeyOf = memoByText(looseOptionKey)

const looseLevelsOf = memoByObject(({ optionKeys }: OptionKeys) =>
  groupedBy(optionKeys.keys(), (level) => looseOptionKey(optionKeys[level] ?? "")),
)

/** The levels of the options that none of a line's names means. `levels` is what `matchNames` gave. */
export const absentLevels = ({ optionKeys }: OptionKeys, levels: ReadonlyArray<number>): Array<number> =>
  [...optionKeys.keys()].filter((level) => !levels.includes(level))

export const givesAll = ({ optionKeys }: OptionKeys, levels: ReadonlyArray<number>): boolean => {
  for (let level = 0; level < optionKeys.length; level++) if (!levels.includes(level)) return false
  return true
}

/** For each of a line's option names, the level of the option that it means, or -1. */
export const matchNames = (tree: Names, known: OptionKeys, names: ReadonlyArray<string>): Array<number> => {
  const levels = names.map((name) => levelOf(known, name))
  if (tree.exactNames || givesAll(known, levels)) return levels
  const absent = absentLevels(known, levels)
  const looseLevel = (name = ""): number => {
    const level = onlyOne(looseLevelsOf(known).get(looseOptionKeyOf(tree.keyOf(name))))
    return level !== undefined && absent.includes(level) ? level : -1
  }
  return levels.map((level, at) => (level >= 0 ? level : looseLevel(names[at])))
}

export const matchOptions = (tree: Names, product: Product, options: Item["options"]): Matched => {
  const levels = matchNames(tree, product, Object.keys(options))
  const choices = product.optionKeys.map((): Choice | undefined => undefined)
  const ignored: Array<readonly [name: string, value: string]> = []
  for (const [at, [name, value]] of Object.entries(options).entries()) {
    const level = levels[at] ?? -1
    if (level < 0) {
      ignored.push([name, value])
      continue
    }
    const key = matchValue(tree, product, level, value)
    const first = choices[level] ?? { name, value, key }
    choices[level] = first.key === key ? first : { rival: name, ...first }
  }
  return { choices, ignored }
}

/** The options that set a line's price, by level and as the price list spells them. */
export const spelledChoices = (
  product: Product,
  { choices }: Matched,
): Array<readonly [name: string, value: string]> => {
  const offered = keptOfferedValues(product)
  return product.optionNames.map((name, level) => [name, spell(offered[level], choices[level]?.key ?? "")])
}
