// Decides which lines count together: those of a product for its breaks and discounts, and those of a job for a charge.

import type { CartLine, CountBy } from "../domain/Model.js"
import { maxAmount } from "../domain/Money.js"
import { haveSameItems, type Writable } from "../support/Objects.js"
import { pacer, stepsPerNode, type Work } from "../support/Work.js"
import { rowAt } from "../tree/Lookup.js"
import type { Leaf, Product, Variant } from "../tree/Nodes.js"

/** The keys of the values that lines have to share to count together. One that a line does not give is `undefined`. */
export type CountKeys = ReadonlyArray<string | undefined>

/** Lines that count together. */
export interface Tally {
  readonly count: number
  /**
   * The index of the line that pays a charge that is paid once: the first of those with the highest price. A line of
   * quantity 0 pays nothing.
   */
  readonly payer: number | undefined
}

/** A charge that a line carries. */
export interface Carried {
  readonly variant: Variant
  readonly job: Tally
}

/** A line at its index in the cart. */
interface Ordered {
  readonly line: CartLine
  readonly index: number
}

interface OpenTally extends Writable<Tally> {
  /** The tallies whose keys start with this one's, by their next key. */
  narrower: Map<string | undefined, OpenTally> | undefined
  /** Of a job. Its lines nearly always have the same values, and sharing this saves a long cart much of its memory. */
  latest: Carried | undefined
}

const tallyUnder = <Key>(tallies: Map<Key, OpenTally>, key: Key): OpenTally => {
  let tally = tallies.get(key)
  if (tally === undefined) {
    tally = newTally()
    tallies.set(key, tally)
  }
  return tally
}

const newTally = (): OpenTally => ({ count: 0, payer: undefined, narrower: undefined, latest: undefined })

/** The first line of a job that orders anything at these prices. */
type FirstLines = Map<Leaf, number>

/** Counts one cart. Its tallies are final once all the lines have been added, and the payers chosen. */
export class Counter {
  private readonly tallies = new Map<Product, OpenTally>()

  /** Of the jobs that are paid once, and whose lines may have different prices. */
  private readonly mixedJobs = new Map<OpenTally, FirstLines>()

  constructor(private readonly countBy: CountBy) {}

  /** Adds the line to those that have these keys for its product. */
  addLine(product: Product, keys: CountKeys, ordered: Ordered): Tally {
    return this.add(product, keys, ordered)
  }

  /** Adds the line to those that have these keys for the charge. */
  addToJob(variant: Variant, keys: CountKeys, ordered: Ordered): Carried {
    const job = this.add(variant.product, keys, ordered)
    if (job.latest === undefined || !haveSameItems(job.latest.variant.values, variant.values))
      job.latest = { variant, job }
    const { isOnce, countedPer } = variant.product.terms
    if (isOnce && countedPer && ordered.line.quantity > 0) this.noteFirst(job, variant.leaf, ordered.index)
    return job.latest
  }

  /** Prices can be compared only once the counts that choose their breaks are known. */
  *choosePayers(): Work<void> {
    const pace = pacer()
    for (const [job, firstLines] of this.mixedJobs) {
      let highest = -1
      for (const [leaf, index] of firstLines) {
        const price = rowAt(leaf, { count: job.count, quantity: 1 })?.basePrice ?? -1
        if (price > highest) [highest, job.payer] = [price, index]
      }
      if (pace.takePause(stepsPerNode * firstLines.size)) yield
    }
  }

  private noteFirst(job: OpenTally, leaf: Leaf, index: number): void {
    const firstLines = this.mixedJobs.get(job) ?? new Map<Leaf, number>()
    if (!firstLines.has(leaf)) this.mixedJobs.set(job, firstLines.set(leaf, index))
  }

  private tallyOf(product: Product, keys: CountKeys): OpenTally {
    let tally = tallyUnder(this.tallies, product)
    for (const key of keys) {
      tally.narrower ??= new Map()
      tally = tallyUnder(tally.narrower, key)
    }
    return tally
  }

  private add(product: Product, keys: CountKeys, { line, index }: Ordered): OpenTally {
    const tally = this.countBy === "line" ? newTally() : this.tallyOf(product, keys)
    tally.count = Math.min(tally.count + line.quantity, maxAmount)
    if (line.quantity > 0) tally.payer ??= index
    return tally
  }
}
