// Decodes one item of a file: a line, a row, or the discounts of a product.

import { type InvalidShape, wrongValue } from "../domain/Errors.js"
import type { BasePrice, CartLine, ProductDiscounts } from "../domain/Model.js"
import { isWhole } from "../domain/Money.js"
import { fieldKey } from "../domain/Names.js"
import { ifNoErrors, type Reporter } from "../domain/Rejected.js"
import { termsFromJson, termsInJson } from "../domain/Terms.js"
import { isPlainObject, withFields } from "../support/Objects.js"
import { kebabCase } from "../support/Text.js"
import { isCleanLine, isCleanRow, rowFields } from "./Guards.js"
import type { Fields } from "./Normalize.js"
import {
  normalizeDiscountEntry,
  normalizeLine,
  normalizeRow,
  type ReportShape,
  respeller,
} from "./Normalize.js"
import { withOtherFields } from "./OtherFields.js"
import { ruleBrokenBy } from "./RowRules.js"
import { decoderFor } from "./schema/Issues.js"
import { DiscountEntry, Line, Row } from "./schema/Schemas.js"

/** Gives `undefined` after reporting why. */
export type ItemDecoder<A> = (input: unknown, report: ReportShape) => A | undefined

const respellLine = respeller(["product-type", "options", "artist-markup", "quantity"])
const respellRow = respeller(rowFields.map(kebabCase))
const respellEntry = respeller(["product-type", "discounts"])
const lineBySchema = decoderFor(Line, "A cart line")
const rowBySchema = decoderFor(Row, "A row")
const entryBySchema = decoderFor(DiscountEntry, "An entry")

const noOptions = Object.freeze({})

/** Many carts give a number as an option's value, and the schema would take most of their time. */
const lineOf = (fields: Fields, report: ReportShape): Line | undefined => {
  if (isCleanLine(fields)) return fields
  const normalized = normalizeLine(fields, report)
  return isCleanLine(normalized) ? normalized : lineBySchema(normalized, report)
}

export const decodeLine: ItemDecoder<CartLine> = (input, report) => {
  const line = isPlainObject(input) ? lineOf(respellLine(input, report), report) : lineBySchema(input, report)
  if (line === undefined) return undefined
  // Adding 0 turns JSON's -0 into 0.
  const { "product-type": productType, options = noOptions, "artist-markup": markup, quantity } = line
  return withOtherFields({ productType, options, artistMarkup: markup + 0, quantity: quantity + 0 }, input)
}

const respellRequest = respeller(["product-type", "options", "artist-markup"])

/** A request to the catalogue is read as a line is. It has no quantity, and needs no markup. */
export const decodeRequestItem: ItemDecoder<Omit<CartLine, "quantity">> = (input, report) => {
  if (!isPlainObject(input))
    return void report((path) =>
      wrongValue(
        path,
        "The request",
        input,
        "an object with product-type, and any options and artist-markup",
      ),
    )
  const given = respellRequest(input, report)
  const { "product-type": productType, options, "artist-markup": markup = 0 } = given
  const line = decodeLine(
    { "product-type": productType, options, "artist-markup": markup, quantity: 0 },
    report,
  )
  return (
    line &&
    withOtherFields(
      { productType: line.productType, options: line.options, artistMarkup: line.artistMarkup },
      input,
    )
  )
}

/** Most rows have none, and are not copied. */
const withTerms = (priced: BasePrice, row: Row, report: ReportShape): BasePrice | undefined => {
  if (termsInJson(row).length === 0) return priced
  const whole = withFields(priced, termsFromJson(row))
  const broken = ruleBrokenBy(whole)
  return broken ? void report(broken) : whole
}

export const decodeRow: ItemDecoder<BasePrice> = (input, report) => {
  const fields = isPlainObject(input) ? respellRow(input, report) : undefined
  const row =
    fields && isCleanRow(fields) ? fields : rowBySchema(fields ? normalizeRow(fields, report) : input, report)
  if (row === undefined) return undefined
  const { "product-type": productType, options, "for-quantity": forQuantity } = row
  const basePrice = row["base-price"] + 0
  const priced =
    forQuantity === undefined
      ? { productType, options, basePrice }
      : { productType, options, forQuantity, basePrice }
  return withTerms(priced, row, report)
}

export const decodeDiscountEntry: ItemDecoder<ProductDiscounts> = (input, report) => {
  const fields = isPlainObject(input) ? normalizeDiscountEntry(respellEntry(input, report), report) : input
  const entry = entryBySchema(fields, report)
  return entry && { productType: entry["product-type"], discounts: entry.discounts }
}

/** Where the errors of the line or row at `path` go. */
export const at =
  (path: string, errors: Reporter<InvalidShape>): ReportShape =>
  (build) =>
    errors.add(() => build(path))

/** The row, if it has no errors. */
export const readRow = (row: unknown): BasePrice | undefined =>
  ifNoErrors((errors) => decodeRow(row, at("", errors)))

/** A row that may not be decoded yet, with other values for some fields. A field that it has keeps its spelling. */
export const withChanges = <A>(row: A, changes: Partial<BasePrice>): A => {
  const keys = Object.keys(row ?? {})
  const spelled = Object.entries(changes).map(([name, value]) => [
    keys.find((key) => fieldKey(key) === fieldKey(name)) ?? name,
    value,
  ])
  return { ...row, ...Object.fromEntries(spelled) }
}

/** The product type of a row that was refused, if it can be made out. */
export const productTypeOf = (row: unknown): string | undefined => {
  const value =
    isPlainObject(row) && Object.entries(row).find(([key]) => fieldKey(key) === "producttype")?.[1]
  return typeof value === "string" || isWhole(value) ? String(value) : undefined
}
