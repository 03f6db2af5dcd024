// Charges: the last step of pricing, so that they are neither marked up nor discounted.

import type { LookupError } from "../domain/Errors.js"
import type { QuoteCharge } from "../domain/Model.js"
import { costOf, type Rounding } from "../domain/Money.js"
import type { Reporter } from "../domain/Rejected.js"
import { withFields, withoutSpareRoom } from "../support/Objects.js"
import { findRow } from "../tree/Lookup.js"
import type { ResolvedLine } from "./Resolve.js"

/** What the line pays for the charges that it carries. One whose count has no price is reported and left out. */
export const priceCharges = (
  { line, index, charges }: ResolvedLine,
  rounding: Rounding,
  errors: Reporter<LookupError>,
): Array<QuoteCharge> => {
  const paid: Array<QuoteCharge> = []
  for (const { variant, job } of charges) {
    const row = findRow(variant, { quantity: line.quantity, count: job.count }, index, errors)
    const { isOnce, pricedPer } = variant.product.terms
    if (row === undefined || (isOnce && job.payer !== index)) continue
    const { productType, basePrice } = row
    const quantity = isOnce ? 1 : line.quantity
    const total = costOf(basePrice, quantity, pricedPer, rounding)
    const priced = { productType, basePrice, quantity, total, row: row.index }
    paid.push(pricedPer === 1 ? priced : withFields(priced, { pricedPer }))
  }
  return withoutSpareRoom(paid)
}

export const chargeTotalOf = (charges: ReadonlyArray<QuoteCharge> | undefined): number =>
  charges?.reduce((sum, { total }) => sum + total, 0) ?? 0
