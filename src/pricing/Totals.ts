// Sums lines into totals, for a quote and for the impact of a list on many carts.

import type { Quote, QuoteLine } from "../domain/Model.js"
import type { Measure } from "../domain/Money.js"
import { costOf, type Rounding } from "../domain/Money.js"
import type { Writable } from "../support/Objects.js"
import { chargeTotalOf } from "./Charge.js"

/** Cents, over many carts. */
export type Totals = Omit<Quote, "lines">

/** Totals that are still being added to. */
export type RunningTotals = Writable<Totals>

/** A total that cannot apply is left out, and stays so. */
export const zeroTotals = (hasDiscounts: boolean, hasCharges: boolean): RunningTotals => {
  const totals: RunningTotals = { total: 0, baseTotal: 0, markupTotal: 0 }
  if (hasDiscounts) totals.discountTotal = 0
  if (hasCharges) totals.chargeTotal = 0
  return totals
}

/** Where a price buys many units or has a measure, the line's share of the base prices is rounded, and the rest is markup. */
export const addLine = (
  totals: RunningTotals,
  line: QuoteLine,
  rounding: Rounding,
  measure: Measure | undefined,
): void => {
  const { total, basePrice, quantity, pricedPer = 1, discount = 0 } = line
  const base = costOf(basePrice, quantity, pricedPer, rounding, measure)
  const charges = chargeTotalOf(line.charges)
  totals.total += total
  totals.baseTotal += base
  totals.markupTotal += total - charges + discount - base
  if (totals.discountTotal !== undefined) totals.discountTotal += discount
  if (totals.chargeTotal !== undefined) totals.chargeTotal += charges
}

export const addTotals = (totals: RunningTotals, more: Totals): void => {
  totals.total += more.total
  totals.baseTotal += more.baseTotal
  totals.markupTotal += more.markupTotal
  if (totals.discountTotal !== undefined) totals.discountTotal += more.discountTotal ?? 0
  if (totals.chargeTotal !== undefined) totals.chargeTotal += more.chargeTotal ?? 0
}

/** Every total is a part of this one, so all are exact as long as it is. */
export const beforeDiscounts = ({ total, discountTotal = 0 }: Totals): number => total + discountTotal
