// What a valid line and a valid row are made of. Each guard is a shortcut past the decoder, and refuses nothing:
// what fails one is decoded, and so is read rightly or refused with its reason. A property test holds them to that.

import type { BasePrice, CartLine } from "../domain/Model.js"
import { isWhole } from "../domain/Money.js"
import { fieldKey } from "../domain/Names.js"
import { isForQuantity } from "../domain/Quantities.js"
import { isListOf, isRecordOf, isText } from "../support/Objects.js"
import type { Fields } from "./Normalize.js"
import type { Line, Row } from "./schema/Schemas.js"

/** A product type, or the value of an option. */
export const isName: (value: unknown) => value is string = isText

const isChosen = (options: unknown): boolean => isRecordOf(options, isName)
const isNames = (values: unknown): values is ReadonlyArray<string> => isListOf(values, isName)
const isValues = (values: unknown): values is ReadonlyArray<string> => isNames(values) && values.length > 0

// As a file spells them.

export const isCleanLine = (line: Fields): line is Fields & Line =>
  isName(line["product-type"]) &&
  (line.options === undefined || isChosen(line.options)) &&
  isWhole(line["artist-markup"]) &&
  isWhole(line.quantity)

export const isCleanRow = (row: Fields): row is Fields & Row =>
  isName(row["product-type"]) &&
  isRecordOf(row.options, isValues) &&
  (row["for-quantity"] === undefined || isForQuantity(row["for-quantity"])) &&
  isWhole(row["base-price"])

// As a program builds them. Plain JavaScript can hand over anything, `null` too.

export const hasSoundAmounts = (line: CartLine): boolean =>
  isWhole(line?.artistMarkup) && isWhole(line.quantity)

export const isSoundLine = (line: CartLine): boolean =>
  hasSoundAmounts(line) && isName(line.productType) && isChosen(line.options)

/** A break under another spelling, such as a database's `for_quantity`, must not pass for a row without one. */
const hasSoundQuantities = (row: BasePrice): boolean => {
  if (row.forQuantity !== undefined) return isForQuantity(row.forQuantity)
  for (const key in row) {
    const isTyped = key === "productType" || key === "options" || key === "basePrice" || key === "forQuantity"
    if (!isTyped && fieldKey(key) === "forquantity") return false
  }
  return true
}

/** Unlike a file's, its lists of values may be empty, since `PriceTree.make` has always taken that. */
export const isSoundRow = (row: BasePrice): boolean =>
  isName(row?.productType) &&
  isRecordOf(row.options, isNames) &&
  isWhole(row.basePrice) &&
  hasSoundQuantities(row)
