// Prices a line that has been resolved and counted. A cart is priced in these steps:
//
// 1. the product, with its markup and its discount
// 2. for each unit: the minimums, by what step 1 lacks
// 3. for each unit: the charges that are amounts
// 4. for each unit: the percents, of steps 1 to 3
// 5. once: the charges that are amounts
// 6. once: the percents, of their job's sum
// 7. once: the minimums, by what their job's sum lacks
//
// The last two need the whole cart, so `JobSums` takes them after all its lines.

import { AmountTooLarge, type PriceError } from "../domain/Errors.js"
import type { QuoteCharge, QuoteLine } from "../domain/Model.js"
import { costOf, maxAmount, measureField, percentOf, pricedPerField } from "../domain/Money.js"
import { linePointer } from "../domain/Place.js"
import type { Reporter } from "../domain/Rejected.js"
import { withoutSpareRoom } from "../support/Objects.js"
import { findRow } from "../tree/Lookup.js"
import { chargeTotalOf, priceCharge } from "./Charge.js"
import { discountOn } from "./Discount.js"
import type { ResolvedLine } from "./Resolve.js"
import { unitsOf } from "./Resolve.js"
import type { Rules } from "./Rules.js"
import { takeOnLine } from "./Sums.js"

export const tooLarge =
  ({ index, product }: ResolvedLine, amount: AmountTooLarge["amount"]) =>
  (): AmountTooLarge =>
    new AmountTooLarge({ path: linePointer(index), productType: product.productType, amount })

/** Gives `undefined` where the line has no price, which is then reported. */
const markedUpLine = (
  { rounding }: Rules,
  resolved: ResolvedLine,
  errors: Reporter<PriceError>,
): QuoteLine | undefined => {
  const { line, index, product, variant, measure } = resolved
  const { artistMarkup, quantity } = line
  const row = variant && findRow(variant, unitsOf(resolved), index, errors)
  if (row === undefined) return undefined
  const { basePrice, productType } = row
  const { pricedPer } = product.terms
  const markup = percentOf(basePrice, artistMarkup, rounding)
  const unitPrice = basePrice + markup
  if (unitPrice > maxAmount) return errors.add(tooLarge(resolved, "unit-price"))
  const total = costOf(unitPrice, quantity, pricedPer, rounding, measure)
  const priced = { productType, basePrice, markup, unitPrice, quantity, total, row: row.index }
  return pricedPer === 1 && !measure
    ? priced
    : Object.assign(priced, pricedPerField(pricedPer), measureField(measure))
}

/** Steps 3 and 5, in the order of the list. The charges of the other steps are among them, and cost 0 so far. */
const chargesOf = (
  { rounding }: Rules,
  resolved: ResolvedLine,
  errors: Reporter<PriceError>,
): Array<QuoteCharge> => {
  const charges: Array<QuoteCharge> = []
  for (const carried of resolved.charges) {
    const charge = priceCharge(resolved, carried, rounding, errors)
    if (charge) charges.push(charge)
  }
  return withoutSpareRoom(charges)
}

const forEachUnit = (
  { charges: carried }: ResolvedLine,
  charges: ReadonlyArray<QuoteCharge>,
): Array<QuoteCharge> =>
  charges.filter(({ productType }) =>
    carried.some(({ variant: { product } }) => product.productType === productType && !product.terms.isOnce),
  )

/** Steps 1 to 5. It reports all that is wrong with the line at its counts, and gives `undefined` if it has no total. */
export const quoteLine = (
  rules: Rules,
  resolved: ResolvedLine,
  errors: Reporter<PriceError>,
): QuoteLine | undefined => {
  const { tree, rounding, discounts } = rules
  const line = markedUpLine(rules, resolved, errors)
  const charges = tree.hasCharges ? chargesOf(rules, resolved, errors) : undefined
  if (line === undefined) return undefined
  const undiscounted = line.total
  // Nobody else holds the line yet, and a copy for each step would double the time of a cart.
  if (discounts) Object.assign(line, discountOn(line, unitsOf(resolved).count, discounts, rounding))
  if (charges && tree.hasSums) takeOnLine(line.total, forEachUnit(resolved, charges), rules)
  const chargeTotal = chargeTotalOf(charges)
  if (undiscounted + chargeTotal > maxAmount) return errors.add(tooLarge(resolved, "line-total"))
  return charges ? Object.assign(line, { charges, total: line.total + chargeTotal }) : line
}
