// Rewrites the forms that people type into the canonical ones. A value with no single
// meaning is left as it is, for the schema to refuse.

import { givenTwice, type InvalidShape } from "../domain/Errors.js"
import { isWhole, maxAmount } from "../domain/Money.js"
import { fieldKey } from "../domain/Names.js"
import { pointer } from "../domain/Place.js"
import { type TermForm, terms, termsInJson } from "../domain/Terms.js"
import { isEmptyObject, isGiven, isPlainObject } from "../support/Objects.js"
import { named } from "../support/Text.js"

export type Fields = Readonly<Record<string, unknown>>

/** Reports an error, given the path of the line or row that holds it. */
export type ReportShape = (build: (itemPath: string) => InvalidShape) => void

/** Gives objects the canonical spelling of these fields. One that has it already is not copied. */
export const respeller = (
  names: ReadonlyArray<string>,
): ((object: Fields, report: ReportShape) => Fields) => {
  const nameByKey = new Map(names.map((name) => [fieldKey(name), name]))
  const hasMisspelled = (object: Fields): boolean => {
    for (const key in object) if (!names.includes(key) && nameByKey.has(fieldKey(key))) return true
    return false
  }
  return (object, report) => {
    if (!hasMisspelled(object)) return object
    const keys = Object.keys(object)
    const fields: Record<string, unknown> = {}
    for (const key of keys) {
      const name = nameByKey.get(fieldKey(key))
      if (name === undefined) continue
      if (Object.hasOwn(fields, name)) {
        report((itemPath) => {
          const first = keys.find((other) => fieldKey(other) === fieldKey(key)) ?? name
          return givenTwice(itemPath + pointer([name]), name, first, key)
        })
      }
      fields[name] = object[key]
    }
    return fields
  }
}

/** Only bare digits: `Number` alone would also read "" as 0, "0x10" as 16 and "38.00" as 38. */
const asAmount = (value: unknown): unknown =>
  typeof value === "string" && /^\d+$/.test(value.trim()) && isWhole(Number(value)) ? Number(value) : value

const asText = (value: unknown): unknown =>
  typeof value === "boolean" || (typeof value === "number" && Math.abs(value) <= maxAmount)
    ? String(value)
    : value

const asTextList = (values: unknown): unknown => {
  if (Array.isArray(values)) return values.map(asText)
  const value = asText(values)
  return typeof value === "string" ? [value] : values
}

const asProductType = (value: unknown): unknown => (isWhole(value) ? String(value) : value)

const asPercent = (value: unknown): unknown =>
  typeof value === "string" && /^\d+\s*%$/.test(value.trim())
    ? asAmount(value.replace("%", ""))
    : asAmount(value)

interface GivenOption {
  readonly name: string
  readonly value: unknown
}

const asGivenOption = (pair: unknown): GivenOption | undefined => {
  const fields = isPlainObject(pair) ? Object.entries(pair) : []
  const valuesOf = (field: string) =>
    fields.filter(([key]) => fieldKey(key) === field).map(([, each]) => each)
  const names = valuesOf("name")
  const values = valuesOf("value")
  const hasOneOfEach = names.length === 1 && values.length === 1
  return hasOneOfEach && typeof names[0] === "string" ? { name: names[0], value: values[0] } : undefined
}

/** From a list of `{ name, value }`. The `[]` that PHP writes for no options is such a list. */
const pairsIn = (options: unknown): Array<GivenOption> | undefined => {
  if (!Array.isArray(options)) return undefined
  const pairs = Array.from(options, asGivenOption)
  return pairs.every((pair) => pair !== undefined) ? pairs : undefined
}

const asChosen = (options: ReadonlyArray<GivenOption>, field: string, report: ReportShape): Fields => {
  const chosen = new Map<string, unknown>()
  for (const { name, value: given } of options) {
    if (!isGiven(given)) continue
    const value = asText(given)
    const first = chosen.get(name)
    if (first === undefined) chosen.set(name, value)
    else if (first !== value)
      report((itemPath) =>
        givenTwice(itemPath + pointer([field, name]), `Option ${named(name)}`, first, value),
      )
  }
  return Object.fromEntries(chosen)
}

/** An option that is `null` is not given. */
const chosenIn = (given: unknown, field: string, report: ReportShape): unknown => {
  if (!isPlainObject(given)) {
    const pairs = pairsIn(given)
    return pairs === undefined ? given : asChosen(pairs, field, report)
  }
  // Unlike an assignment, a spread copies an option that is called `__proto__`.
  const chosen = { ...given }
  for (const name of Object.keys(chosen)) {
    if (isGiven(chosen[name])) chosen[name] = asText(chosen[name])
    else delete chosen[name]
  }
  return chosen
}

export const normalizeLine = (line: Fields, report: ReportShape): Fields => ({
  "product-type": asProductType(line["product-type"]),
  options: chosenIn(line.options ?? {}, "options", report),
  "artist-markup": asPercent(line["artist-markup"]),
  quantity: asAmount(line.quantity),
})

/** Where the errors of an object go that lies at this path in its item. */
const inside =
  (report: ReportShape, path: string): ReportShape =>
  (build) =>
    report((itemPath) => build(itemPath + path))

const ends = ["from", "to"]
const respellEnds = respeller(ends)

/** Other fields stay, so that they are refused: to ignore a `max` would leave the break without its end. */
const asEnds = (range: unknown, report: ReportShape): unknown => {
  if (!isPlainObject(range)) return range
  const given = Object.entries(respellEnds(range, inside(report, "/for-quantity")))
  const others = Object.entries(range).filter(([key]) => !ends.includes(fieldKey(key)))
  const filled = given.filter(([, end]) => end !== null && end !== undefined)
  return Object.fromEntries([...filled.map(([name, end]) => [name, asAmount(end)]), ...others])
}

/** One name stands for a list of one. */
const asNames = (names: unknown): unknown => {
  if (Array.isArray(names)) return names.map(asProductType)
  const name = asProductType(names)
  return typeof name === "string" ? [name] : names
}

/** In the forms that a line's options may have. To give none is to leave the field out. */
const asDefaults = (given: unknown, report: ReportShape): unknown => {
  const chosen = chosenIn(given, "default-options", report)
  return isEmptyObject(chosen) ? undefined : chosen
}

export const asForm: Readonly<Record<TermForm, (value: unknown, report: ReportShape) => unknown>> = {
  Units: asAmount,
  ProductTypes: asNames,
  OptionNames: asNames,
  OptionValues: asDefaults,
  PricedAs: (kind) => (typeof kind === "string" ? kind.trim().toLowerCase() : kind),
}

/** A term that is `null` is absent. */
const asTerms = (row: Fields, report: ReportShape): Fields => {
  const given = Object.fromEntries(terms.map(({ field }) => [field, row[field] ?? undefined]))
  const normalized = termsInJson(given)
    .filter(({ field }) => isGiven(row[field]))
    .map(({ field, form }) => [field, asForm[form](row[field], report)])
  return Object.fromEntries(normalized.filter(([, value]) => value !== undefined))
}

export const asOptionValues = (options: unknown): unknown => {
  if (Array.isArray(options) && options.length === 0) return {}
  return isPlainObject(options)
    ? Object.fromEntries(Object.entries(options).map(([name, values]) => [name, asTextList(values)]))
    : options
}

export const normalizeRow = (row: Fields, report: ReportShape): Fields => ({
  "product-type": asProductType(row["product-type"]),
  options: asOptionValues(row.options),
  "base-price": asAmount(row["base-price"]),
  ...(isGiven(row["for-quantity"]) && { "for-quantity": asEnds(row["for-quantity"], report) }),
  ...asTerms(row, report),
})

const respellDiscount = respeller(["threshold", "percent"])

const asDiscount = (discount: unknown, report: ReportShape): unknown => {
  if (!isPlainObject(discount)) return discount
  const { threshold, percent } = respellDiscount(discount, report)
  return { threshold: asAmount(threshold), percent: asPercent(percent) }
}

export const normalizeDiscountEntry = (entry: Fields, report: ReportShape): Fields => {
  const discounts = isPlainObject(entry.discounts) ? [entry.discounts] : entry.discounts
  return {
    "product-type": asProductType(entry["product-type"]),
    discounts: Array.isArray(discounts)
      ? Array.from(discounts, (each, index) => asDiscount(each, inside(report, `/discounts/${index}`)))
      : discounts,
  }
}
