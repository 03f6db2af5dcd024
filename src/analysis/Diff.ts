import type * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import { type LimitExceeded, limitExceeded } from "../domain/Errors.js"
import { limits } from "../domain/Limits.js"
import type { OptionValues } from "../domain/Model.js"
import { Budget, runWork, stepsPerNode } from "../support/Work.js"
import {
  isBranch,
  type Node,
  offeredValues,
  type PriceTree,
  type Product,
  type Spellings,
} from "../tree/Nodes.js"
import { Grouper, type Groups, noGroups, optionsOf, sizeOf } from "./Groups.js"
import { pairProducts } from "./Pairs.js"
import { bestOrdered, type Ordered } from "./Reorder.js"

/** A group of combinations that all had one price and now all have another. `null` is unpriced. */
export interface PriceChange {
  readonly productType: string
  readonly options: OptionValues
  readonly old: number | null
  readonly new: number | null
}

type Prices = Pick<PriceChange, "old" | "new">
type Side = Node | undefined

/** An option of either list, with its level in each, or -1 in one that does not name it. */
interface Option {
  readonly name: string
  readonly oldLevel: number
  readonly newLevel: number
}

const optionsOfBoth = ({ optionKeys, products: [before, after] }: Ordered): Array<Option> =>
  optionKeys.map((key) => {
    const oldLevel = before?.optionKeys.indexOf(key) ?? -1
    const newLevel = after?.optionKeys.indexOf(key) ?? -1
    return { name: after?.optionNames[newLevel] ?? before?.optionNames[oldLevel] ?? key, oldLevel, newLevel }
  })

/** The values of each option in either list. The new list's spelling wins. */
const valuesOfBoth = (
  options: ReadonlyArray<Option>,
  before: Product | undefined,
  after: Product | undefined,
): Array<Spellings> => {
  const oldValues = before && offeredValues(before)
  const newValues = after && offeredValues(after)
  return options.map(
    ({ oldLevel, newLevel }) => new Map([...(oldValues?.[oldLevel] ?? []), ...(newValues?.[newLevel] ?? [])]),
  )
}

const priceAt = (leaf: Side): number | null => (leaf === undefined || isBranch(leaf) ? null : leaf.basePrice)

const keysAt = (oldNode: Side, newNode: Side): Array<string> => {
  const keys = isBranch(oldNode) ? [...oldNode.keys()] : []
  if (isBranch(newNode))
    for (const key of newNode.keys()) if (!(isBranch(oldNode) && oldNode.has(key))) keys.push(key)
  return keys
}

// A list that does not name an option has the same price for all its values.
const follow = (node: Side, level: number, key: string): Side =>
  level >= 0 && isBranch(node) ? node.get(key) : node

/** Walks both trees together, and each pair of nodes once. */
const changesOf = (productType: string, both: Ordered, budget: Budget): Array<PriceChange> => {
  const [before, after] = both.products
  const options = optionsOfBoth(both)
  let values: Array<Spellings> | undefined
  const offered = () => {
    values ??= valuesOfBoth(options, before, after)
    return values
  }
  const grouper = new Grouper<Prices>(budget)
  const seen = options.map(() => new Map<Side, Map<Side, Groups<Prices>>>())

  const compare = (oldNode: Side, newNode: Side, level: number): Groups<Prices> => {
    const option = options[level]
    if (option === undefined) {
      const [was, is] = [priceAt(oldNode), priceAt(newNode)]
      return was === is ? noGroups : [grouper.end(`${was} ${is}`, { old: was, new: is })]
    }
    const { oldLevel, newLevel } = option
    const withOldNode = seen[level]?.get(oldNode) ?? new Map<Side, Groups<Prices>>()
    seen[level]?.set(oldNode, withOldNode)
    let groups = withOldNode.get(newNode)
    if (groups === undefined) {
      const pricesEveryValue =
        (oldLevel < 0 && oldNode !== undefined) || (newLevel < 0 && newNode !== undefined)
      const keys = pricesEveryValue ? (offered()[level]?.keys() ?? []) : keysAt(oldNode, newNode)
      groups = grouper.merge(level, keys, (key) =>
        compare(follow(oldNode, oldLevel, key), follow(newNode, newLevel, key), level + 1),
      )
      withOldNode.set(newNode, groups)
      budget.spend(stepsPerNode)
    }
    return groups
  }

  const groups = compare(before?.root, after?.root, 0)
  budget.spend(groups.reduce((steps, group) => steps + sizeOf(group), 0))
  const names = options.map(({ name }) => name)
  return budget.isExhausted
    ? []
    : groups.map((group) => ({ productType, options: optionsOf(group, names, offered()), ...group.outcome }))
}

/**
 * What two lists price differently, however their rows are grouped or ordered. The changes do not overlap.
 *
 * @example
 * const changes = yield* diffPrices(liveTree, draftTree)
 * changes[0] // { productType: "mug", options: { size: ["l"] }, old: 1350, new: 1400 }
 */
export const diffPrices = (
  oldTree: PriceTree,
  newTree: PriceTree,
): Effect.Effect<ReadonlyArray<PriceChange>, LimitExceeded> =>
  runWork(function* () {
    const budget = new Budget(limits["group-work"].maximum)
    const changes: Array<PriceChange> = []
    for (const pair of yield* pairProducts(oldTree, newTree)) {
      const { productType = "" } = pair[1] ?? pair[0] ?? {}
      const both = yield* bestOrdered(pair)
      for (const change of changesOf(productType, both, budget)) changes.push(change)
      if (budget.isExhausted) return Either.left(limitExceeded("group-work"))
      if (budget.takePause()) yield
    }
    return Either.right(changes)
  })
