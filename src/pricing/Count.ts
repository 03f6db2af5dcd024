// Decides which lines count together: those of a product for its breaks and discounts, and those of a job for a charge.

import { maxAmount } from "../domain/Money.js"
import type { Writable } from "../support/Objects.js"
import { isPauseDue, type Work } from "../support/Work.js"
import type { Product } from "../tree/Nodes.js"
import type { CountKeys, ResolvedLine } from "./Resolve.js"

/** Lines that count together. */
export interface Tally {
  readonly count: number
  /** The index of the line that pays a charge that is paid once. There is none if all have the quantity 0. */
  readonly payer: number | undefined
}

/** What a line is counted with. */
export interface Counts {
  readonly ofProduct: Tally
  /** The job of each charge that it carries. */
  readonly jobs: ReadonlyArray<Tally>
}

/** For a line that is counted with no other. The price table asks what it would cost at another count. */
export const countedAlone = (
  { line, index, charges }: ResolvedLine,
  count: number = line.quantity,
): Counts => {
  const tally = { count, payer: count > 0 ? index : undefined }
  return { ofProduct: tally, jobs: charges.map(() => tally) }
}

/** The tallies of one cart. */
class Tallies {
  private readonly byProduct = new Map<Product, Map<string, Writable<Tally>>>()
  /** A number stands for each value, so that a long one is not copied for every charge. */
  private readonly numbers = new Map<string | undefined, string>()

  private nameOf(countKeys: CountKeys): string {
    let name = ""
    for (const key of countKeys) {
      if (!this.numbers.has(key)) this.numbers.set(key, `${this.numbers.size} `)
      name += this.numbers.get(key)
    }
    return name
  }

  /** Adds the line to the tally of those that have these keys for this product or charge. */
  add(product: Product, countKeys: CountKeys, { line, index }: ResolvedLine): Tally {
    const name = this.nameOf(countKeys)
    const tallies = this.byProduct.get(product) ?? new Map<string, Writable<Tally>>()
    let tally = tallies.get(name)
    if (tally === undefined) {
      tally = { count: 0, payer: undefined }
      this.byProduct.set(product, tallies.set(name, tally))
    }
    tally.count = Math.min(tally.count + line.quantity, maxAmount)
    if (line.quantity > 0) tally.payer ??= index
    return tally
  }
}

/** Gives the counts of each line, in its place. A line that orders no product counts for nothing. */
export function* countLines(
  lines: ReadonlyArray<ResolvedLine | undefined>,
): Work<ReadonlyArray<Counts | undefined>> {
  const tallies = new Tallies()
  const counts = new Array<Counts | undefined>(lines.length)
  for (let index = 0; index < lines.length; index++) {
    if (isPauseDue(index)) yield
    const line = lines[index]
    if (line === undefined) continue
    counts[index] = {
      ofProduct: tallies.add(line.product, line.countKeys, line),
      jobs: line.charges.map(({ product, countKeys }) => tallies.add(product, countKeys, line)),
    }
  }
  return counts
}
