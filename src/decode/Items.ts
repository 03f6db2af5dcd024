// Decodes one line or one row.

import * as Either from "effect/Either"
import type { InvalidShape } from "../domain/Errors.js"
import { fieldKey } from "../domain/FieldNames.js"
import type { BasePrice, CartLine } from "../domain/Model.js"
import { isWhole } from "../domain/Money.js"
import type { Reporter } from "../support/Collector.js"
import { isPlainObject } from "../support/Objects.js"
import { type Fields, type ReportShape, respeller } from "./Fields.js"
import { normalizeLine, normalizeRow } from "./Normalize.js"
import type { ItemSchema } from "./schema/InPlace.js"
import { reportIssues } from "./schema/Issues.js"
import * as Schemas from "./schema/Schemas.js"

export interface Format<A> {
  readonly name: "cart" | "price list"
  readonly items: "lines" | "rows"
  /** Gives `undefined` after reporting why. */
  readonly decodeItem: (input: unknown, report: ReportShape) => A | undefined
}

const itemDecoder = <Canonical, A>(
  subject: string,
  item: ItemSchema<Canonical>,
  normalize: (fields: Fields, report: ReportShape) => Fields,
  toModel: (fields: Canonical) => A,
): Format<A>["decodeItem"] => {
  const respell = respeller(item.fieldNames)
  return (input, report) => {
    const fields = isPlainObject(input) ? respell(input, report) : undefined
    if (fields !== undefined && item.is(fields)) return toModel(fields)
    const decoded = item.decode(fields === undefined ? input : normalize(fields, report))
    if (Either.isRight(decoded)) return toModel(decoded.right)
    reportIssues(subject, decoded.left, report)
    return undefined
  }
}

const noOptions = Object.freeze({})

// Adding 0 turns JSON's -0 into 0.
export const cartFormat: Format<CartLine> = {
  name: "cart",
  items: "lines",
  decodeItem: itemDecoder("A cart line", Schemas.line, normalizeLine, (line) => ({
    productType: line["product-type"],
    options: line.options ?? noOptions,
    artistMarkup: line["artist-markup"] + 0,
    quantity: line.quantity + 0,
  })),
}

export const listFormat: Format<BasePrice> = {
  name: "price list",
  items: "rows",
  decodeItem: itemDecoder("A row", Schemas.row, normalizeRow, (row) => ({
    productType: row["product-type"],
    options: row.options,
    basePrice: row["base-price"] + 0,
  })),
}

/** Gives `undefined` after reporting why. `path` is the line's own. */
export const decodeLine = (
  input: unknown,
  path: string,
  errors: Reporter<InvalidShape>,
): CartLine | undefined => cartFormat.decodeItem(input, (build) => errors.add(() => build(path)))

/** Like `decodeLine`. */
export const decodeRow = (
  input: unknown,
  path: string,
  errors: Reporter<InvalidShape>,
): BasePrice | undefined => listFormat.decodeItem(input, (build) => errors.add(() => build(path)))

/** The product type of a row that was refused, if it can be made out. */
export const productTypeOf = (row: unknown): string | undefined => {
  const value =
    isPlainObject(row) && Object.entries(row).find(([key]) => fieldKey(key) === "producttype")?.[1]
  return typeof value === "string" || isWhole(value) ? String(value) : undefined
}
