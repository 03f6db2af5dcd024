// Which of a list's names a line means. A looser match is tried only after a miss, and only if it fits one name alone.

import type { Item } from "../domain/Model.js"
import { looseKey, looseOptionKey } from "../domain/Names.js"
import { memoByObject } from "../support/Memo.js"
import { groupedBy } from "../support/Objects.js"
import { keptOfferedValues, levelOf, type PriceTree, type Product, spell } from "./Nodes.js"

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

const onlyOne = <A>(candidates: ReadonlyArray<A> | undefined): A | undefined =>
  candidates?.length === 1 ? candidates[0] : undefined

const looseKeysIn = memoByObject((names: ReadonlyMap<string, unknown>) => groupedBy(names.keys(), looseKey))

const keyIn = (
  names: ReadonlyMap<string, unknown> | undefined,
  name: string,
  { keyOf, exactNames }: PriceTree,
): string => {
  const key = keyOf(name)
  return names === undefined || exactNames || names.has(key)
    ? key
    : (onlyOne(looseKeysIn(names).get(looseKey(key))) ?? key)
}

export const matchProduct = (tree: PriceTree, productType: string): Product | undefined =>
  tree.products.get(productType) ?? tree.products.get(keyIn(tree.products, productType, tree))

const looseLevelsOf = memoByObject(({ optionKeys }: Product) =>
  groupedBy(optionKeys.keys(), (level) => looseOptionKey(optionKeys[level] ?? "")),
)

export const matchOptions = (tree: PriceTree, product: Product, options: Item["options"]): Matched => {
  const given = Object.entries(options)
  const levels = given.map(([name]) => levelOf(product, name))
  const offered = keptOfferedValues(product)
  const choices = product.optionKeys.map((): Choice | undefined => undefined)
  const ignored: Array<readonly [name: string, value: string]> = []
  const absent = new Set(
    tree.exactNames ? [] : [...choices.keys()].filter((level) => !levels.includes(level)),
  )
  const looseLevel = (name: string): number => {
    const level =
      absent.size === 0 ? undefined : onlyOne(looseLevelsOf(product).get(looseOptionKey(tree.keyOf(name))))
    return level !== undefined && absent.has(level) ? level : -1
  }
  for (const [index, [name, value]] of given.entries()) {
    const exact = levels[index] ?? -1
    const level = exact >= 0 ? exact : looseLevel(name)
    if (level < 0) {
      ignored.push([name, value])
      continue
    }
    const key = keyIn(offered[level], value, tree)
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
