// Decides which lines count together: those of a product for its breaks and discounts, and those of a job for a charge.

import type { SoundLines } from "../decode/SoundLines.js"
import type { LookupError } from "../domain/Errors.js"
import type { CartLine } from "../domain/Model.js"
import { maxAmount } from "../domain/Money.js"
import type { Reporter } from "../domain/Rejected.js"
import { type Writable, withoutSpareRoom } from "../support/Objects.js"
import { isPauseDue, type Work } from "../support/Work.js"
import { carriedCharges } from "../tree/Carried.js"
import { findLeaf } from "../tree/Lookup.js"
import { twoValues } from "../tree/LookupErrors.js"
import { matchNames, matchOrderable, matchValue } from "../tree/Match.js"
import { type Leaf, levelOf, type PriceTree, type Product } from "../tree/Nodes.js"
import type { Rules } from "./Rules.js"

/** Lines that count together. */
export interface Tally {
  readonly count: number
  /** The index of the first that has a quantity above 0. It pays a charge that is paid once. */
  readonly firstOrdering: number | undefined
}

/** The lines that carry one charge with the same values, and its prices for those. */
export interface Job extends Tally {
  readonly charge: Product
  readonly leaf: Leaf
}

/** Each is by the index of a line. */
export interface Counts {
  /** A line that has none counts only itself. */
  readonly ofProducts: ReadonlyArray<Tally | undefined>
  readonly jobs: ReadonlyArray<ReadonlyArray<Job> | undefined>
  /** What is wrong with a line's charges or counting. Pricing reports it, so that errors keep the order of the lines. */
  readonly errors: ReadonlyMap<number, ReadonlyArray<() => LookupError>>
}

export const eachLineAlone: Counts = { ofProducts: [], jobs: [], errors: new Map() }

/** The count that chooses the break and the discount of the line at this index. */
export const countAt = ({ ofProducts }: Counts, index: number, quantity: number): number =>
  ofProducts[index]?.count ?? quantity

/** The keys of the values that lines have to share. It is `undefined` for an option that they do not give. */
type Keys = ReadonlyArray<string | undefined>

const noKeys: Keys = []

/** Leads from a product or a charge, by one key after another, to the lines that have those. */
interface Group<A> {
  tally?: Writable<A>
  byKey?: Map<Product | string | undefined, Group<A>>
}

const subgroup = <A>(group: Group<A>, key: Product | string | undefined): Group<A> => {
  group.byKey ??= new Map()
  let next = group.byKey.get(key)
  if (next === undefined) {
    next = {}
    group.byKey.set(key, next)
  }
  return next
}

const addTo = (tally: Writable<Tally>, quantity: number, index: number): void => {
  tally.count = Math.min(tally.count + quantity, maxAmount)
  if (quantity > 0) tally.firstOrdering ??= index
}

/** Counts one cart. */
class Counter {
  private readonly products: Group<Tally> = {}
  private readonly jobs: Group<Job> = {}

  constructor(
    private readonly tree: PriceTree,
    private readonly rules: Rules,
  ) {}

  /** Where each line counts alone, it is a new group every time. */
  private groupOf<A>(all: Group<A>, subject: Product, values: Keys, countedPer: Keys): Group<A> {
    if (this.rules.countBy === "line") return {}
    return countedPer.reduce(subgroup, values.reduce(subgroup, subgroup(all, subject)))
  }

  /** Adds a line to the count of its product. */
  tallyOf(product: Product, quantity: number, countedPer: Keys, index: number): Tally {
    const group = this.groupOf(this.products, product, noKeys, countedPer)
    group.tally ??= { count: 0, firstOrdering: undefined }
    addTo(group.tally, quantity, index)
    return group.tally
  }

  /** The line's values for the options that lines are counted per. */
  countedPer(product: Product, { options }: CartLine, index: number, errors: Reporter<LookupError>): Keys {
    const { tree } = this
    const { countPer } = this.rules
    if (countPer.optionKeys.length === 0) return noKeys
    const names = Object.keys(options)
    const levels = matchNames(tree, countPer, names)
    return countPer.optionKeys.map((option, level) => {
      const [name, ...others] = names.filter((_, at) => levels[at] === level)
      if (name === undefined) return undefined
      const keyOf = (each: string): string => this.valueKey(product, option, options[each] ?? "")
      const rival = others.find((other) => keyOf(other) !== keyOf(name))
      if (rival !== undefined) errors.add(() => twoValues(name, rival, index))
      return keyOf(name)
    })
  }

  /** Where the product or a charge of it has the option, the value matches as it does for the price. */
  private valueKey(product: Product, option: string, value: string): string {
    const { tree } = this
    const owner = [product, ...(tree.charges?.get(product) ?? [])].find((each) => levelOf(each, option) >= 0)
    return owner ? matchValue(tree, owner, levelOf(owner, option), value) : tree.keyOf(value)
  }

  /** Adds a line to the job of each charge that it carries. */
  jobsOf(
    product: Product,
    line: CartLine,
    countedPer: Keys,
    index: number,
    errors: Reporter<LookupError>,
  ): Array<Job> {
    const { tree } = this
    const { options, quantity } = line
    const names = Object.keys(options)
    const jobs: Array<Job> = []
    for (const { charge, levels } of carriedCharges(
      tree,
      { product, names, index, countPer: this.rules.countPer },
      errors,
    )) {
      const leaf = findLeaf(tree, charge, options, index, errors)
      if (leaf === undefined) continue
      const valueAt = (level: number): string => options[names[levels.indexOf(level)] ?? ""] ?? ""
      const values = charge.optionKeys.map((_, level) => matchValue(tree, charge, level, valueAt(level)))
      const group = this.groupOf(this.jobs, charge, values, countedPer)
      group.tally ??= { count: 0, firstOrdering: undefined, charge, leaf }
      addTo(group.tally, quantity, index)
      jobs.push(group.tally)
    }
    return withoutSpareRoom(jobs)
  }
}

/** A line that is not sound, or orders no product of the list, counts for nothing. Pricing it says why. */
export function* countLines(
  tree: PriceTree,
  lines: SoundLines,
  rules: Rules,
  { searches }: Pick<Reporter<LookupError>, "searches"> = {},
): Work<Counts> {
  const counter = new Counter(tree, rules)
  const ofProducts = new Array<Tally | undefined>(lines.length)
  const jobs = new Array<Array<Job> | undefined>(tree.charges ? lines.length : 0)
  const errors = new Map<number, Array<() => LookupError>>()
  let index = 0
  const later: Reporter<LookupError> = {
    add: (build) => void errors.set(index, [...(errors.get(index) ?? []), build]),
    searches,
  }
  for (; index < lines.length; index++) {
    if (isPauseDue(index)) yield
    const line = lines[index]
    const product = line && matchOrderable(tree, line.productType)
    if (line === undefined || product === undefined) continue
    const countedPer = counter.countedPer(product, line, index, later)
    ofProducts[index] = counter.tallyOf(product, line.quantity, countedPer, index)
    if (tree.charges) jobs[index] = counter.jobsOf(product, line, countedPer, index, later)
  }
  return { ofProducts, jobs, errors }
}
