// Prices a line that has been resolved and resolved: marks it up, takes its discount off, and adds its charges.

import { AmountTooLarge, type PriceError } from "../domain/Errors.js"
import type { QuoteLine } from "../domain/Model.js"
import { costOf, maxAmount, percentOf } from "../domain/Money.js"
import { linePointer } from "../domain/Place.js"
import type { Reporter } from "../domain/Rejected.js"
import { findRow } from "../tree/Lookup.js"
import { chargeTotalOf, priceCharges } from "./Charge.js"
import { discountOn } from "./Discount.js"
import type { ResolvedLine } from "./Resolve.js"
import { unitsOf } from "./Resolve.js"
import type { Rules } from "./Rules.js"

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
  const { line, index, product, variant } = resolved
  const { artistMarkup, quantity } = line
  const row = variant && findRow(variant, unitsOf(resolved), index, errors)
  if (row === undefined) return undefined
  const { basePrice, productType } = row
  const { pricedPer } = product.terms
  const markup = percentOf(basePrice, artistMarkup, rounding)
  const unitPrice = basePrice + markup
  const total = costOf(unitPrice, quantity, pricedPer, rounding)
  if (unitPrice > maxAmount) return errors.add(tooLarge(resolved, "unit-price"))
  const priced = { productType, basePrice, markup, unitPrice, quantity, total, row: row.index }
  return pricedPer === 1 ? priced : Object.assign(priced, { pricedPer })
}

/** Reports all that is wrong with the line at its counts, and gives `undefined` if it has no total. */
export const quoteLine = (
  rules: Rules,
  resolved: ResolvedLine,
  errors: Reporter<PriceError>,
): QuoteLine | undefined => {
  const { tree, rounding, discounts } = rules
  const priced = markedUpLine(rules, resolved, errors)
  const charges = tree.hasCharges ? priceCharges(resolved, rounding, errors) : undefined
  if (priced === undefined) return undefined
  const chargeTotal = chargeTotalOf(charges)
  if (priced.total + chargeTotal > maxAmount) return errors.add(tooLarge(resolved, "line-total"))

  // Nobody else holds the line yet, and a copy for each step would double the time of a cart.
  if (discounts) Object.assign(priced, discountOn(priced, unitsOf(resolved).count, discounts, rounding))
  if (charges) Object.assign(priced, { charges, total: priced.total + chargeTotal })
  return priced
}
