// Charges: the last step of pricing, so that they are neither marked up nor discounted.

import type { LookupError } from "../domain/Errors.js"
import type { CartLine, QuoteCharge } from "../domain/Model.js"
import { costOf, type Rounding } from "../domain/Money.js"
import type { Reporter } from "../domain/Rejected.js"
import { withFields, withoutSpareRoom } from "../support/Objects.js"
import { rowAt } from "../tree/Lookup.js"
import { reportUnpricedCount } from "../tree/LookupErrors.js"
import type { PriceTree } from "../tree/Nodes.js"
import type { Job } from "./Count.js"

/** What the line at `index` pays for its jobs. A job whose count has no price is reported and left out. */
export const priceCharges = (
  tree: PriceTree,
  line: CartLine,
  index: number,
  jobs: ReadonlyArray<Job>,
  rounding: Rounding,
  errors: Reporter<LookupError>,
): Array<QuoteCharge> => {
  const charges: Array<QuoteCharge> = []
  for (const { charge, leaf, count, firstOrdering } of jobs) {
    const units = { quantity: line.quantity, count }
    const row =
      rowAt(leaf, units) ?? reportUnpricedCount(tree, charge, line.options, { leaf, units, index }, errors)
    const { isOnce, pricedPer } = charge.terms
    if (row === undefined || (isOnce && firstOrdering !== index)) continue
    const { productType, basePrice } = row
    const quantity = isOnce ? 1 : line.quantity
    const total = costOf(basePrice, quantity, pricedPer, rounding)
    const priced = { productType, basePrice, quantity, total, row: row.index }
    charges.push(pricedPer === 1 ? priced : withFields(priced, { pricedPer }))
  }
  return withoutSpareRoom(charges)
}

export const chargeTotalOf = (charges: ReadonlyArray<QuoteCharge> | undefined): number =>
  charges?.reduce((sum, { total }) => sum + total, 0) ?? 0
