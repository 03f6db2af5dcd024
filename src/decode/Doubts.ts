// What is valid in a JSON list and can still be read in two ways. A sheet has the same doubts about its columns.

import type { InvalidShape } from "../domain/Errors.js"
import { doubt } from "../domain/Errors.js"
import type { BasePrice, ListOptions } from "../domain/Model.js"
import type { NameOptions } from "../domain/Names.js"
import { fieldKey } from "../domain/Names.js"
import { Patterns } from "../domain/Patterns.js"
import { pointer, segmentsOf } from "../domain/Place.js"
import { readQuantities } from "../domain/QuantityText.js"
import type { Reporter } from "../domain/Rejected.js"
import { ownNameNear, targetsOf } from "../domain/Terms.js"
import {
  hasTellingNumber,
  hasWordForExtraCost,
  longWordsOf,
  showsMoney,
  speaksOfPrice,
} from "../domain/Unread.js"
import { keepWritten, writtenOf } from "../json/Written.js"
import { memoByText } from "../support/Memo.js"
import { isEmptyObject, isGiven, isPlainObject, isText } from "../support/Objects.js"
import { clipped, quoted, shellWord } from "../support/Text.js"
import type { Source } from "../text/Source.js"
import { rowFields } from "./Guards.js"
import type { Fields } from "./Normalize.js"

const requiredKeys = new Set(["producttype", "options", "baseprice"])
const knownKeys = new Set(rowFields.map(fieldKey))
const wordsOfPrice = new Set(longWordsOf("base-price"))

/** Tells the fields that `ignore` names. A row cannot do without its first three. */
const ignoredTest = (options: ListOptions & NameOptions): ((field: string) => boolean) => {
  const patterns = new Patterns(options.ignore ?? [], options, fieldKey)
  return memoByText((field) => patterns.has(field) && !requiredKeys.has(fieldKey(field)))
}

export const refuseRepeatedKeys = (input: unknown, errors: Reporter<InvalidShape>): void => {
  for (const { key, path, isSame } of writtenOf(input)?.repeatedKeys() ?? [])
    if (!isSame)
      errors.add(() =>
        doubt(path, `The key ${quoted(key)} is given twice, with two values.`, "Remove all but one."),
      )
}

/**
 * The list as if it had none of the ignored fields, and no price that `decimals` has settled. What else is in doubt about
 * how it was written stays with it.
 */
export const withoutSettled = (input: unknown, options: ListOptions & NameOptions): unknown => {
  if (!Array.isArray(input) || (!options.ignore?.length && options.decimals !== 0)) return input
  const isIgnored = ignoredTest(options)
  const rows = input.map((row) =>
    isPlainObject(row) && Object.keys(row).some(isIgnored)
      ? Object.fromEntries(Object.entries(row).filter(([field]) => !isIgnored(field)))
      : row,
  )
  const written = writtenOf(input)
  if (written)
    keepWritten(rows, {
      decimalPrice: options.decimals === 0 ? undefined : written.decimalPrice,
      repeatedKeys: () => written.repeatedKeys().filter(({ path }) => !isIgnored(segmentsOf(path)[1] ?? "")),
    })
  return rows
}

export const refuseAsWritten = (input: unknown, errors: Reporter<InvalidShape>): void => {
  const price = writtenOf(input)?.decimalPrice
  if (price)
    errors.add(() =>
      doubt(
        `/${price.item}/base-price`,
        `The price ${clipped(price.literal, 30)} is written as dollars are, but prices are in cents.`,
        "Write 3800 for 38.00. If cents are meant, leave the point out, or set decimals to 0 (--decimals 0).",
      ),
    )
  refuseRepeatedKeys(input, errors)
}

const ignoring = (field: string): string => `If it sets no price, ignore it (--ignore ${shellWord(field)}).`

const howToUse = (field: string): string =>
  readQuantities(field) || /quantity|qty|tier|break|moq/i.test(field)
    ? 'If it says which quantities a price is for, write them as "for-quantity": {"from": 12, "to": 47}.'
    : 'Work it into the base price, or give it a row of its own with "added-to" or "added-once-to". "priced-per" says how many units a price buys.'

const factsOf = memoByText((field) => ({
  key: fieldKey(field),
  meant: ownNameNear(field)?.field,
  speaksOfPrice: speaksOfPrice(field, wordsOfPrice),
  isExtraCost: hasWordForExtraCost(field),
}))

const onlyOfCharges = new Set(["defaultoptions", "countedper"])

/** Of a list or an object, the values one or two levels down, as in `"tiers": [{"from": 50, "price": 90}]`. */
const textOfValue = (value: unknown, depth = 2): string => {
  if (typeof value !== "object") return String(value).trim()
  return depth === 0
    ? ""
    : Object.values(value ?? {})
        .map((each) => textOfValue(each, depth - 1))
        .join(" ")
}

/** Why the field of this row is in doubt, if it is. */
const doubtAbout = (
  field: string,
  value: unknown,
  row: BasePrice,
): readonly [problem: string, remedy: string] | undefined => {
  const { key, meant, speaksOfPrice, isExtraCost } = factsOf(field)
  if (onlyOfCharges.has(key) && targetsOf(row) === undefined)
    return [
      `${quoted(field)} holds only for a charge, and this row has neither "added-to" nor "added-once-to".`,
      "Add one of those, or move the field to its charge.",
    ]
  if (knownKeys.has(key)) return undefined
  if (meant !== undefined)
    return [`${quoted(field)} is no field of a price list.`, `Did you mean ${quoted(meant)}?`]
  if (value === row.basePrice && !isExtraCost) return undefined
  const isAmount = speaksOfPrice
    ? hasTellingNumber(textOfValue(value))
    : typeof value !== "object" && showsMoney(textOfValue(value))
  return isAmount
    ? [`The field ${quoted(field)} is not read, but may bear on a price.`, howToUse(field)]
    : undefined
}

/** Gives the test for each row in turn. It reports a field once, at the first row in which it is in doubt. */
export const fieldTester = (
  errors: Reporter<InvalidShape>,
): ((given: unknown, row: BasePrice, index: number) => void) => {
  const reported = new Set<string>()
  let currency: string | undefined
  const refuse = (index: number, field: string, problem: string, remedy: string): void => {
    reported.add(field)
    errors.add(() => doubt(pointer([index, field]), problem, remedy))
  }
  return (given, row, index) => {
    // The cast holds because the row has been decoded.
    const fields = given as Fields
    for (const field in fields) {
      if (field === "product-type" || field === "options" || field === "base-price") continue
      const value = fields[field]
      if (!isGiven(value) || value === "" || reported.has(field)) continue
      const found = doubtAbout(field, value, row)
      if (found) refuse(index, field, found[0], `${found[1]} ${ignoring(field)}`)
      if (factsOf(field).key !== "currency" || !isText(value)) continue
      currency ??= value
      if (currency.trim().toUpperCase() !== value.trim().toUpperCase())
        refuse(
          index,
          field,
          `This price is in ${quoted(value)}, but others are in ${quoted(currency)}.`,
          "Keep a price list for each currency.",
        )
    }
  }
}

/** The first `currency` that a list's rows give. */
export const currencyIn = (input: unknown): Source["currency"] => {
  for (const [index, row] of Array.isArray(input) ? input.entries() : [])
    for (const field in isPlainObject(row) ? row : {})
      if (factsOf(field).key === "currency" && isText(row[field]) && row[field] !== "")
        return { text: row[field].trim(), place: { path: pointer([index, field]) } }
  return undefined
}

/** `"options"` on a discount was meant to narrow it, and it would be given for the whole product. */
export const refuseRowFields = (entry: unknown, index: number, errors: Reporter<InvalidShape>): void => {
  const steps = Object.entries(isPlainObject(entry) ? entry : {}).flatMap(([field, value]) =>
    fieldKey(field) === "discounts"
      ? [value].flat().map((step, at) => [step, [index, field, at]] as const)
      : [],
  )
  for (const [object, path] of [[entry, [index]] as const, ...steps])
    for (const [field, value] of Object.entries(isPlainObject(object) ? object : {}))
      if (
        knownKeys.has(fieldKey(field)) &&
        (path.length > 1 || fieldKey(field) !== "producttype") &&
        isGiven(value) &&
        !isEmptyObject(value)
      )
        errors.add(() =>
          doubt(
            pointer([...path, field]),
            `A discount has no ${quoted(field)}: it holds for all of its product.`,
            "Remove that field. To lower only some prices, give them breaks in the price list.",
          ),
        )
}
