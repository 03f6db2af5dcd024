// The charges of a line. They come after its markup and its discount, and so have neither.

import type { LookupError } from "../domain/Errors.js"
import type { QuoteCharge } from "../domain/Model.js"
import { costOf, measureField, pricedPerField, type Rounding } from "../domain/Money.js"
import type { Reporter } from "../domain/Rejected.js"
import { withFields } from "../support/Objects.js"
import { findRow } from "../tree/Lookup.js"
import type { Carried } from "./Count.js"
import type { ResolvedLine } from "./Resolve.js"

/**
 * What the line pays for a charge that it carries. A percent and a minimum cost 0, until they are taken on their sum.
 * It gives `undefined` where another line pays, or after reporting that the count has no price.
 */
export const priceCharge = (
  { line, index }: ResolvedLine,
  { variant, measure, job }: Carried,
  rounding: Rounding,
  errors: Reporter<LookupError>,
): QuoteCharge | undefined => {
  const row = findRow(variant, { quantity: line.quantity, count: job.count }, index, errors)
  const { isOnce, pricedPer, pricedAs } = variant.product.terms
  if (row === undefined || (isOnce && job.payer !== index)) return undefined
  const { productType, basePrice } = row
  const quantity = isOnce ? 1 : line.quantity
  const total = pricedAs ? 0 : costOf(basePrice, quantity, pricedPer, rounding, measure)
  const priced = { productType, basePrice, quantity, total, row: row.index }
  if (pricedAs) return withFields(priced, { pricedAs })
  return pricedPer === 1 && !measure
    ? priced
    : Object.assign(priced, pricedPerField(pricedPer), measureField(measure))
}

export const chargeTotalOf = (charges: ReadonlyArray<QuoteCharge> | undefined): number =>
  charges?.reduce((sum, { total }) => sum + total, 0) ?? 0
