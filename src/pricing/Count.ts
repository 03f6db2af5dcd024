// Decides which lines count together: those of a product for its breaks and discounts, and those of a job for a charge.

import type { CartLine, CountBy } from "../domain/Model.js"
import type { Measure, Rounding } from "../domain/Money.js"
import { costOf, isGreater, maxAmount } from "../domain/Money.js"
import { haveSameItems, type Writable } from "../support/Objects.js"
import { pacer, stepsPerNode, type Work } from "../support/Work.js"
import { rowAt } from "../tree/Lookup.js"
import type { Leaf, Product, Variant } from "../tree/Nodes.js"
import { isOnJobSum } from "../tree/Terms.js"

/** The keys of the values that lines have to share to count together. One that a line does not give is `undefined`. */
export type CountKeys = ReadonlyArray<string | undefined>

/** Lines that count together. */
export interface Tally {
  readonly count: number
  /**
   * The index of the line that pays a charge that is paid once: the first of those with the highest amount. A line of
   * quantity 0 pays nothing.
   */
  readonly payer: number | undefined
}

/** A charge that a line carries. */
export interface Carried {
  readonly variant: Variant
  readonly measure: Measure | undefined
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

/** Of the lines of a job that order anything at these prices, the first with the greatest measure. */
type Candidates = Map<Leaf, { readonly index: number; readonly carried: Carried }>

/** Counts one cart. Its tallies are final once all the lines have been added, and the payers chosen. */
export class Counter {
  private readonly tallies = new Map<Product, OpenTally>()

  /** Of the jobs that are paid once, and whose lines may have different prices. */
  private readonly mixedJobs = new Map<OpenTally, Candidates>()

  constructor(private readonly countBy: CountBy) {}

  /** Adds the line to those that have these keys for its product. */
  addLine(product: Product, keys: CountKeys, ordered: Ordered): Tally {
    return this.add(product, keys, ordered)
  }

  /** Adds the line to those that have these keys for the charge. */
  addToJob(variant: Variant, measure: Measure | undefined, keys: CountKeys, ordered: Ordered): Carried {
    const job = this.add(variant.product, keys, ordered)
    if (
      job.latest === undefined ||
      job.latest.measure !== measure ||
      !haveSameItems(job.latest.variant.values, variant.values)
    )
      job.latest = { variant, measure, job }
    const { isOnce, countedPer } = variant.product.terms
    if (isOnce && countedPer && ordered.line.quantity > 0) this.addCandidate(job, job.latest, ordered.index)
    return job.latest
  }

  /** Amounts can be compared only once the counts that choose their breaks are known. */
  *choosePayers(rounding: Rounding): Work<void> {
    const pace = pacer()
    for (const [job, candidates] of this.mixedJobs) {
      let highest = -1
      for (const [leaf, { index, carried }] of candidates) {
        const row = rowAt(leaf, { count: job.count, quantity: 1 })
        const { pricedPer } = carried.variant.product.terms
        const amount = row ? costOf(row.basePrice, 1, pricedPer, rounding, carried.measure) : -1
        if (amount > highest) [highest, job.payer] = [amount, index]
      }
      if (pace.takePause(stepsPerNode * candidates.size)) yield
    }
  }

  private addCandidate(job: OpenTally, carried: Carried, index: number): void {
    const candidates: Candidates = this.mixedJobs.get(job) ?? new Map()
    const { variant, measure } = carried
    const rival = candidates.get(variant.leaf)?.carried
    if (rival === undefined || (measure && rival.measure && isGreater(measure, rival.measure)))
      this.mixedJobs.set(job, candidates.set(variant.leaf, { index, carried }))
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
    const tally =
      this.countBy === "line" && !isOnJobSum(product.terms) ? newTally() : this.tallyOf(product, keys)
    tally.count = Math.min(tally.count + line.quantity, maxAmount)
    if (line.quantity > 0) tally.payer ??= index
    return tally
  }
}
