// Percents and minimums are taken on what the steps before them came to: on a line's sum, or on a whole job's.

import type { PricedAs, QuoteCharge, QuoteLine } from "../domain/Model.js"
import { percentOf } from "../domain/Money.js"
import type { Writable } from "../support/Objects.js"
import type { Work } from "../support/Work.js"
import { isPauseDue } from "../support/Work.js"
import { isOnJobSum } from "../tree/Terms.js"
import { chargeTotalOf } from "./Charge.js"
import type { Tally } from "./Count.js"
import type { ResolvedLine } from "./Resolve.js"
import type { Rules } from "./Rules.js"

type Charge = Writable<QuoteCharge>

/** Gives the charge its total, which is a percent of the sum or what the sum lacks. */
const takeOn = (charge: Charge, sum: number, { rounding, sums }: Rules): number => {
  const { pricedAs, basePrice, quantity } = charge
  sums?.set(charge, sum)
  charge.total =
    pricedAs === "percent" ? percentOf(sum, basePrice, rounding) : Math.max(0, basePrice * quantity - sum)
  return charge.total
}

/** The order in which the minimums of one step are taken. */
const lowestFirst = ({ tree: { keyOf } }: Rules, a: Charge, b: Charge): number =>
  a.basePrice - b.basePrice || (keyOf(a.productType) < keyOf(b.productType) ? -1 : 1)

/** Steps 2 to 4, for the charges that a line pays for each unit. `product` is what step 1 came to. */
export const takeOnLine = (product: number, charges: ReadonlyArray<Charge>, rules: Rules): void => {
  const pricedAs = (kind: PricedAs | undefined) => charges.filter((charge) => charge.pricedAs === kind)
  let sum = product
  for (const minimum of pricedAs("minimum").sort((a, b) => lowestFirst(rules, a, b)))
    sum += takeOn(minimum, sum, rules)
  sum += chargeTotalOf(pricedAs(undefined))
  for (const percent of pricedAs("percent")) takeOn(percent, sum, rules)
}

/** The lines that share a percent or a minimum which is paid once. */
interface Job {
  /** Steps 1 to 4 of its lines. */
  ofLines: number
  /** The jobs of all that its lines carry and is paid once. */
  readonly fees: Set<Tally>
}

/** Such a charge, with the line that pays it. */
interface Due {
  readonly job: Tally
  readonly charge: Charge
  readonly line: Writable<QuoteLine>
  readonly resolved: ResolvedLine
}

/** Steps 6 and 7. It is given each line of a cart after step 5. */
export class JobSums {
  private readonly jobs = new Map<Tally, Job>()
  /** What each job of a charge that is paid once has cost, as far as its step has been taken. */
  private readonly paid = new Map<Tally, number>()
  private readonly due: Array<Due> = []

  add(resolved: ResolvedLine, line: QuoteLine): void {
    const fees = resolved.charges.filter(({ variant }) => variant.product.terms.isOnce)
    let ofLine = line.total
    for (const { variant, job } of fees) {
      const charge = line.charges?.find(({ productType }) => productType === variant.product.productType)
      if (charge?.pricedAs) this.due.push({ job, charge, line, resolved })
      else if (charge) this.paid.set(job, charge.total)
      ofLine -= charge?.total ?? 0
    }
    for (const { variant, job } of line.quantity > 0 ? fees : []) {
      if (!isOnJobSum(variant.product.terms)) continue
      const sums = this.jobs.get(job) ?? { ofLines: 0, fees: new Set() }
      sums.ofLines += ofLine
      for (const fee of fees) sums.fees.add(fee.job)
      this.jobs.set(job, sums)
    }
  }

  private sumOf(job: Tally): number {
    const { ofLines = 0, fees = [] } = this.jobs.get(job) ?? {}
    return [...fees].reduce((sum, fee) => sum + (this.paid.get(fee) ?? 0), ofLines)
  }

  /** Adds each of these charges to the line that pays it, and tells `onPaid`. */
  *settle(rules: Rules, onPaid: (resolved: ResolvedLine, cents: number) => void): Work<void> {
    const pay = ({ job, charge, line, resolved }: Due, sum: number): void => {
      this.paid.set(job, takeOn(charge, sum, rules))
      line.total += charge.total
      onPaid(resolved, charge.total)
    }
    const percents = this.due.filter(({ charge }) => charge.pricedAs === "percent")
    // All their sums come first, since no percent counts another.
    const sums = percents.map(({ job }) => this.sumOf(job))
    for (const [at, percent] of percents.entries()) {
      if (isPauseDue(at)) yield
      pay(percent, sums[at] ?? 0)
    }
    const minimums = this.due.filter(({ charge }) => charge.pricedAs === "minimum")
    for (const [at, minimum] of minimums.sort((a, b) => lowestFirst(rules, a.charge, b.charge)).entries()) {
      if (isPauseDue(at)) yield
      pay(minimum, this.sumOf(minimum.job))
    }
  }
}
