// Groups the combinations of a product by how two lists differ on them.

import type { OptionValues } from "../domain/Model.js"
import { type Budget, stepsPerNode, type Work } from "../support/Work.js"
import { isBranch, type Leaf, type Node, offeredValues, type Product, type Spellings } from "../tree/Nodes.js"
import { type Group, Grouper, type Groups, type KeysByRest, noGroups, optionsOf, sizeOf } from "./Groups.js"
import type { Ordered } from "./Reorder.js"

/** What two lists make of one combination: each outcome with a name, which is the same exactly when the outcome is. */
export type CompareLeaves<A> = (
  before: Leaf | undefined,
  after: Leaf | undefined,
  budget: Budget,
) => ReadonlyArray<readonly [name: string, outcome: A]>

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

const asLeaf = (node: Side): Leaf | undefined => (isBranch(node) ? undefined : node)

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
export class Comparison<A> {
  private readonly options: ReadonlyArray<Option>
  private readonly grouper: Grouper<A>
  private readonly seen: ReadonlyArray<Map<Side, Map<Side, Groups<A>>>>
  private values: Array<Spellings> | undefined

  constructor(
    private readonly both: Ordered,
    private readonly compareLeaves: CompareLeaves<A>,
    private readonly budget: Budget,
  ) {
    this.options = optionsOfBoth(both)
    this.grouper = new Grouper(budget)
    this.seen = this.options.map(() => new Map())
  }

  *forEachGroup(take: (options: OptionValues, outcome: A) => void): Work<void> {
    const { budget } = this
    const [before, after] = this.both.products
    const names = this.options.map(({ name }) => name)
    const groups =
      this.known(before?.root, after?.root, 0) ?? (yield* this.compare(before?.root, after?.root, 0))
    for (const group of groups) {
      budget.spend(sizeOf(group))
      if (budget.isExhausted) return
      take(optionsOf(group, names, this.offered()), group.outcome)
      if (budget.takePause()) yield
    }
  }

  private offered(): ReadonlyArray<Spellings> {
    this.values ??= valuesOfBoth(this.options, ...this.both.products)
    return this.values
  }

  /** The groups of two leaves, or of two branches that have been compared before. */
  private known(oldNode: Side, newNode: Side, level: number): Groups<A> | undefined {
    if (level < this.options.length) return this.seen[level]?.get(oldNode)?.get(newNode)
    const outcomes = this.compareLeaves(asLeaf(oldNode), asLeaf(newNode), this.budget)
    return outcomes.length === 0
      ? noGroups
      : outcomes.map(([name, outcome]) => this.grouper.end(name, outcome))
  }

  private *compare(oldNode: Side, newNode: Side, level: number): Work<Groups<A>> {
    const { grouper, budget } = this
    const { oldLevel = -1, newLevel = -1 } = this.options[level] ?? {}
    const pricesEveryValue =
      (oldLevel < 0 && oldNode !== undefined) || (newLevel < 0 && newNode !== undefined)
    const keysByRest: KeysByRest<A> = new Map()
    for (const key of pricesEveryValue ? (this.offered()[level]?.keys() ?? []) : keysAt(oldNode, newNode)) {
      const oldChild = follow(oldNode, oldLevel, key)
      const newChild = follow(newNode, newLevel, key)
      const rests =
        this.known(oldChild, newChild, level + 1) ?? (yield* this.compare(oldChild, newChild, level + 1))
      grouper.add(keysByRest, key, rests)
      if (budget.isExhausted) return noGroups
      if (budget.takePause()) yield
    }
    const groups: Array<Group<A>> = []
    for (const [rest, keys] of keysByRest) {
      groups.push(grouper.before(level, keys, false, rest))
      if (budget.isExhausted) return noGroups
      if (budget.takePause()) yield
    }
    const withOldNode = this.seen[level]?.get(oldNode) ?? new Map<Side, Groups<A>>()
    this.seen[level]?.set(oldNode, withOldNode.set(newNode, groups))
    budget.spend(stepsPerNode)
    return groups
  }
}
