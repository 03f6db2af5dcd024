import type * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import { type LimitExceeded, limitExceeded } from "../domain/Errors.js"
import { limits } from "../domain/Limits.js"
import type { OptionValues } from "../domain/Model.js"
import { Budget, isPauseDue, runWork, stepsPerNode, type Work } from "../support/Work.js"
import {
  isBranch,
  type Node,
  offeredValues,
  type PriceTree,
  type Product,
  type Spellings,
} from "../tree/Nodes.js"
import { type Group, Grouper, type Groups, type KeysByRest, noGroups, optionsOf, sizeOf } from "./Groups.js"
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
  before?: Product,
  after?: Product,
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

/** Walks both trees of one product together, and each pair of nodes once. */
class Comparison {
  private readonly options: ReadonlyArray<Option>
  private readonly grouper: Grouper<Prices>
  private readonly seen: ReadonlyArray<Map<Side, Map<Side, Groups<Prices>>>>
  private values: Array<Spellings> | undefined

  constructor(
    private readonly both: Ordered,
    private readonly budget: Budget,
  ) {
    this.options = optionsOfBoth(both)
    this.grouper = new Grouper(budget)
    this.seen = this.options.map(() => new Map())
  }

  *addChanges(changes: Array<PriceChange>, productType: string): Work<void> {
    const { budget } = this
    const [before, after] = this.both.products
    const names = this.options.map(({ name }) => name)
    const groups =
      this.known(before?.root, after?.root, 0) ?? (yield* this.compare(before?.root, after?.root, 0))
    for (const group of groups) {
      budget.spend(sizeOf(group))
      if (budget.isExhausted) return
      changes.push({ productType, options: optionsOf(group, names, this.offered()), ...group.outcome })
      if (budget.takePause()) yield
    }
  }

  private offered(): ReadonlyArray<Spellings> {
    this.values ??= valuesOfBoth(this.options, ...this.both.products)
    return this.values
  }

  /** The groups of two leaves, or of two branches that have been compared before. */
  private known(oldNode: Side, newNode: Side, level: number): Groups<Prices> | undefined {
    if (level < this.options.length) return this.seen[level]?.get(oldNode)?.get(newNode)
    const was = priceAt(oldNode)
    const is = priceAt(newNode)
    return was === is ? noGroups : [this.grouper.end(`${was} ${is}`, { old: was, new: is })]
  }

  private *compare(oldNode: Side, newNode: Side, level: number): Work<Groups<Prices>> {
    const { grouper, budget } = this
    const { oldLevel = -1, newLevel = -1 } = this.options[level] ?? {}
    const pricesEveryValue =
      (oldLevel < 0 && oldNode !== undefined) || (newLevel < 0 && newNode !== undefined)
    const keysByRest: KeysByRest<Prices> = new Map()
    for (const key of pricesEveryValue ? (this.offered()[level]?.keys() ?? []) : keysAt(oldNode, newNode)) {
      const oldChild = follow(oldNode, oldLevel, key)
      const newChild = follow(newNode, newLevel, key)
      const rests =
        this.known(oldChild, newChild, level + 1) ?? (yield* this.compare(oldChild, newChild, level + 1))
      grouper.add(keysByRest, key, rests)
      if (budget.isExhausted) return noGroups
      if (budget.takePause()) yield
    }
    const groups: Array<Group<Prices>> = []
    for (const [rest, keys] of keysByRest) {
      groups.push(grouper.before(level, keys, false, rest))
      if (budget.takePause()) yield
    }
    const withOldNode = this.seen[level]?.get(oldNode) ?? new Map<Side, Groups<Prices>>()
    this.seen[level]?.set(oldNode, withOldNode.set(newNode, groups))
    budget.spend(stepsPerNode)
    return groups
  }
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
      yield* new Comparison(both, budget).addChanges(changes, productType)
      if (budget.isExhausted) return Either.left(limitExceeded("group-work"))
      if (budget.takePause()) yield
    }
    return Either.right(changes)
  })

/** The options that a product of both lists has gained and lost. Today's carts lack those that it has gained. */
export interface OptionChange {
  readonly productType: string
  readonly added: ReadonlyArray<string>
  readonly removed: ReadonlyArray<string>
}

const onlyIn = ({ optionNames, keyOf }: Product, other: Product): Array<string> =>
  optionNames.filter((name) => !other.optionKeys.includes(keyOf(name)))

export function* optionChangesWork(oldTree: PriceTree, newTree: PriceTree): Work<Array<OptionChange>> {
  const changes: Array<OptionChange> = []
  for (const [index, [before, after]] of (yield* pairProducts(oldTree, newTree)).entries()) {
    if (isPauseDue(index)) yield
    if (before === undefined || after === undefined) continue
    const added = onlyIn(after, before)
    const removed = onlyIn(before, after)
    if (added.length + removed.length > 0) changes.push({ productType: after.productType, added, removed })
  }
  return changes
}

/** The products whose options have changed. `diffPrices` does not show a renamed option, though every cart then fails. */
export const diffOptions = (
  oldTree: PriceTree,
  newTree: PriceTree,
): Effect.Effect<ReadonlyArray<OptionChange>> =>
  runWork(function* () {
    return Either.right(yield* optionChangesWork(oldTree, newTree))
  })
