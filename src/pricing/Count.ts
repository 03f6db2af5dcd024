// Decides which lines count together: those of a product for its breaks and discounts, and those of a job for a charge.

import { maxAmount } from "../domain/Money.js"
import { haveSameItems, type Writable } from "../support/Objects.js"
import { pacer, stepsPerNode, type Work } from "../support/Work.js"
import { rowAt } from "../tree/Lookup.js"
import type { Leaf, Product, Variant } from "../tree/Nodes.js"
import type { CountKeys, ResolvedLine } from "./Resolve.js"

/** Lines that count together. */
export interface Tally {
  readonly count: number
  /**
   * The index of the line that pays a charge that is paid once: the first of those with the highest price. A line of
   * quantity 0 pays nothing.
   */
  readonly payer: number | undefined
}

export interface CountedCharge {
  readonly variant: Variant
  readonly job: Tally
}

/** A resolved line, with the lines that it counts together with. */
export interface CountedLine extends Omit<ResolvedLine, "countKeys" | "charges"> {
  readonly tally: Tally
  readonly charges: ReadonlyArray<CountedCharge>
}

const counted = (
  { line, index, product, variant, unused }: ResolvedLine,
  tally: Tally,
  charges: ReadonlyArray<CountedCharge>,
): CountedLine => ({ line, index, product, variant, unused, tally, charges })

/** For a line that is counted with no other. A price table asks what it would cost at another count. */
export const countedAlone = (resolved: ResolvedLine, count: number = resolved.line.quantity): CountedLine => {
  const tally = { count, payer: count > 0 ? resolved.index : undefined }
  return counted(
    resolved,
    tally,
    resolved.charges.map(({ variant }) => ({ variant, job: tally })),
  )
}

interface OpenTally extends Writable<Tally> {
  /** Of a job. Its lines nearly always have the same values, and sharing this saves a long cart much of its memory. */
  latest: CountedCharge | undefined
}

/** The first line of a job that orders anything at these prices. */
type FirstLines = Map<Leaf, number>

/** Counts one cart. Its tallies are final once all the lines have been added, and the payers chosen. */
export class Counter {
  private readonly tallies = new Map<Product, Map<string, OpenTally>>()
  /** A number stands for each value, so that a long one is not copied for every charge. */
  private readonly numbers = new Map<string | undefined, string>()

  /** Of the jobs that are paid once, and whose lines may have different prices. */
  private readonly mixedJobs = new Map<OpenTally, FirstLines>()

  add(resolved: ResolvedLine): CountedLine {
    const charges = resolved.charges.map(({ variant, countKeys }) => {
      const job = this.addTo(variant.product, countKeys, resolved)
      if (job.latest === undefined || !haveSameItems(job.latest.variant.values, variant.values))
        job.latest = { variant, job }
      const { isOnce, countedPer } = variant.product.terms
      if (isOnce && countedPer && resolved.line.quantity > 0)
        this.noteFirst(job, variant.leaf, resolved.index)
      return job.latest
    })
    return counted(resolved, this.addTo(resolved.product, resolved.countKeys, resolved), charges)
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

  private nameOf(countKeys: CountKeys): string {
    let name = ""
    for (const key of countKeys) {
      let number = this.numbers.get(key)
      if (number === undefined) {
        number = `${this.numbers.size} `
        this.numbers.set(key, number)
      }
      name += number
    }
    return name
  }

  /** Adds the line to the tally of those that have these keys for this product or charge. */
  private addTo(product: Product, countKeys: CountKeys, { line, index }: ResolvedLine): OpenTally {
    const name = this.nameOf(countKeys)
    const byName = this.tallies.get(product) ?? new Map<string, OpenTally>()
    let tally = byName.get(name)
    if (tally === undefined) {
      tally = { count: 0, payer: undefined, latest: undefined }
      this.tallies.set(product, byName.set(name, tally))
    }
    tally.count = Math.min(tally.count + line.quantity, maxAmount)
    if (line.quantity > 0) tally.payer ??= index
    return tally
  }
}
