// Prices a line that has been resolved and counted: marks it up, takes its discount off, and adds its charges.

import { AmountTooLarge, type PriceError } from "../domain/Errors.js"
import type { QuoteLine } from "../domain/Model.js"
import { costOf, maxAmount, percentOf } from "../domain/Money.js"
import { linePointer } from "../domain/Place.js"
import type { Reporter } from "../domain/Rejected.js"
import { findRow } from "../tree/Lookup.js"
import type { CartErrors } from "./CartErrors.js"
import { chargeTotalOf, priceCharges } from "./Charge.js"
import type { CountedLine } from "./Count.js"
import { discountOn } from "./Discount.js"
import type { Rules } from "./Rules.js"

export const tooLarge =
  ({ index, product }: CountedLine, amount: AmountTooLarge["amount"]) =>
  (): AmountTooLarge =>
    new AmountTooLarge({ path: linePointer(index), productType: product.productType, amount })

/** Gives `undefined` where the line has no price, which is then reported. */
const markedUpLine = (
  { rounding }: Rules,
  counted: CountedLine,
  errors: Reporter<PriceError>,
): QuoteLine | undefined => {
  const { line, index, product, variant, tally } = counted
  const { artistMarkup, quantity } = line
  const row = variant && findRow(variant, { quantity, count: tally.count }, index, errors)
  if (row === undefined) return undefined
  const { basePrice, productType } = row
  const { pricedPer } = product.terms
  const markup = percentOf(basePrice, artistMarkup, rounding)
  const unitPrice = basePrice + markup
  const total = costOf(unitPrice, quantity, pricedPer, rounding)
  if (unitPrice > maxAmount) return errors.add(tooLarge(counted, "unit-price"))
  const priced = { productType, basePrice, markup, unitPrice, quantity, total, row: row.index }
  return pricedPer === 1 ? priced : Object.assign(priced, { pricedPer })
}

/** Reports all that is wrong with the line at its counts, and gives `undefined` if it has no total. */
export const quoteLine = (
  rules: Rules,
  counted: CountedLine,
  { ofPrices, ofTotals }: CartErrors,
): QuoteLine | undefined => {
  const { tree, rounding, discounts } = rules
  const priced = markedUpLine(rules, counted, ofPrices)
  const charges = tree.charges && priceCharges(counted, rounding, ofTotals)
  if (priced === undefined) return undefined
  const chargeTotal = chargeTotalOf(charges)
  if (priced.total + chargeTotal > maxAmount) return ofTotals.add(tooLarge(counted, "line-total"))

  // Nobody else holds the line yet, and a copy for each step would double the time of a cart.
  if (discounts) Object.assign(priced, discountOn(priced, counted.tally.count, discounts, rounding))
  if (charges) Object.assign(priced, { charges, total: priced.total + chargeTotal })
  return priced
}
