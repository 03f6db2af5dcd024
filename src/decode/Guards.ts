// What a valid line and a valid row are made of. Each guard is a shortcut past the decoder, and refuses nothing:
// what fails one is decoded, and so is read rightly or refused with its reason. A property test holds them to that.

import type { BasePrice, CartLine } from "../domain/Model.js"
import { isPricedAs } from "../domain/Model.js"
import { isPricedPer, isWhole } from "../domain/Money.js"
import { fieldKey } from "../domain/Names.js"
import { isForQuantity } from "../domain/Quantities.js"
import { type Term, type TermForm, terms, termsIn, termsInJson } from "../domain/Terms.js"
import { memoByObject } from "../support/Memo.js"
import { isEmptyObject, isGiven, isListOf, isRecordOf, isText } from "../support/Objects.js"
import type { Fields } from "./Normalize.js"
import { ruleBrokenBy } from "./RowRules.js"
import type { Line, Row } from "./schema/Schemas.js"

/** A product type, or the value of an option. */
const isName: (value: unknown) => value is string = isText

export const isChosen = (options: unknown): options is CartLine["options"] => isRecordOf(options, isName)
const isNames = (values: unknown): values is ReadonlyArray<string> => isListOf(values, isName)
export const isValues = (values: unknown): values is ReadonlyArray<string> =>
  isNames(values) && values.length > 0

const isKeptValues = memoByObject<ReadonlyArray<unknown>, boolean>(isValues)

/** Thousands of rows may share one list of thousands of products. A list that is frozen needs only one test. */
const isTargets = (names: unknown): boolean =>
  Array.isArray(names) && Object.isFrozen(names) ? isKeptValues(names) : isValues(names)

export const isOfForm: Readonly<Record<TermForm, (value: unknown) => boolean>> = {
  Units: isPricedPer,
  ProductTypes: isTargets,
  OptionNames: isValues,
  PricedAs: isPricedAs,
  OptionValues: (value) => isChosen(value) && !isEmptyObject(value),
}

const isAbsentOrValid = (value: unknown, { form }: Term): boolean =>
  value === undefined || isOfForm[form](value)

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
  isWhole(row["base-price"]) &&
  termsInJson(row).every((term) => isAbsentOrValid(row[term.field], term))

// As a program builds them. Plain JavaScript can hand over anything, `null` too.

/** What its options hold is left to `isChosen`. */
export const hasSoundFields = (line: CartLine): boolean =>
  isName(line?.productType) && isGiven(line.options) && isWhole(line.artistMarkup) && isWhole(line.quantity)

export const rowFields: ReadonlyArray<keyof BasePrice> = [
  "productType",
  "options",
  "basePrice",
  "forQuantity",
  ...terms.map(({ name }) => name),
]

const fieldByKey = new Map(rowFields.map((field) => [fieldKey(field), field]))

/** A database's `for_quantity` or `added_to` must not pass for a row without that field. */
const hasOtherSpelling = (row: BasePrice): boolean => {
  for (const name in row) {
    if (name === "productType" || name === "options" || name === "basePrice") continue
    const field = fieldByKey.get(fieldKey(name))
    if (field !== undefined && field !== name && row[field] === undefined && isGiven(Reflect.get(row, name)))
      return true
  }
  return false
}

const hasSoundTerms = (row: BasePrice): boolean =>
  termsIn(row).length === 0 ||
  (termsIn(row).every((term) => isAbsentOrValid(row[term.name], term)) && ruleBrokenBy(row) === undefined)

/** Unlike a file's, its lists of values may be empty, as a query with no results leaves them. */
export const isSoundRow = (row: BasePrice): boolean =>
  isName(row?.productType) &&
  isRecordOf(row.options, isNames) &&
  isWhole(row.basePrice) &&
  (row.forQuantity === undefined || isForQuantity(row.forQuantity)) &&
  hasSoundTerms(row) &&
  !hasOtherSpelling(row)
