import type * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import { InvalidShape } from "../domain/Errors.js"
import { fieldKey } from "../domain/FieldNames.js"
import type { BasePrice, BasePrices, Cart, CartLine } from "../domain/Model.js"
import { isWhole } from "../domain/Money.js"
import {
  collectorFor,
  firstError,
  type Rejected,
  type ReportOptions,
  unlessErrors,
} from "../domain/Rejected.js"
import { wrongValue } from "../domain/Shapes.js"
import type { Reporter } from "../support/Collector.js"
import { isPlainObject } from "../support/Objects.js"
import { isPauseDue, runWork, type Work } from "../support/Work.js"
import { type Fields, type ReportShape, respeller } from "./Fields.js"
import { normalizeLine, normalizeRow } from "./Normalize.js"
import { reportIssues } from "./schema/Issues.js"
import * as Schemas from "./schema/Schemas.js"
import { describeWrapper } from "./Wrappers.js"

interface Format<A> {
  readonly name: "cart" | "price list"
  readonly items: "lines" | "rows"
  /** Gives `undefined` after reporting why. */
  readonly decodeItem: (input: unknown, report: ReportShape) => A | undefined
}

const itemDecoder = <Canonical, A>(
  subject: string,
  item: Schemas.ItemSchema<Canonical>,
  normalize: (fields: Fields, report: ReportShape) => Fields,
  toModel: (fields: Canonical) => A,
): Format<A>["decodeItem"] => {
  const respell = respeller(item.fieldNames)
  return (input, report) => {
    const fields = isPlainObject(input) ? respell(input, report) : undefined
    let decoded = item.decode(fields ?? input)
    if (Either.isLeft(decoded) && fields !== undefined) decoded = item.decode(normalize(fields, report))
    if (Either.isRight(decoded)) return toModel(decoded.right)
    reportIssues(subject, decoded.left, report)
    return undefined
  }
}

const noOptions = Object.freeze({})

// Adding 0 turns JSON's -0 into 0.
const cartFormat: Format<CartLine> = {
  name: "cart",
  items: "lines",
  decodeItem: itemDecoder("A cart line", Schemas.line, normalizeLine, (line) => ({
    productType: line["product-type"],
    options: line.options ?? noOptions,
    artistMarkup: line["artist-markup"] + 0,
    quantity: line.quantity + 0,
  })),
}

const listFormat: Format<BasePrice> = {
  name: "price list",
  items: "rows",
  decodeItem: itemDecoder("A row", Schemas.row, normalizeRow, (row) => ({
    productType: row["product-type"],
    options: row.options,
    basePrice: row["base-price"] + 0,
  })),
}

/** Whether every item has the fields of the other file and none that is this file's alone. */
const looksSwapped = (format: Format<unknown>, items: ReadonlyArray<unknown>): boolean =>
  items.length > 0 &&
  items.every((item) => {
    const keys = isPlainObject(item) ? Object.keys(item).map(fieldKey) : []
    const hasLineFields = keys.includes("quantity") || keys.includes("artistmarkup")
    const hasRowFields = keys.includes("baseprice")
    return format === cartFormat ? hasRowFields && !hasLineFields : hasLineFields && !hasRowFields
  })

const notAList = (format: Format<unknown>, input: unknown): InvalidShape => {
  const subject = `The ${format.name}`
  const wrapper = describeWrapper(input)
  return wrapper === undefined
    ? wrongValue("", subject, input, `a list of ${format.items}, in [ ] even if there is only one`)
    : new InvalidShape({ path: "", reason: "WrongValue", subject, ...wrapper })
}

/** Gives each item in its place, and `undefined` for one that is refused. */
function* decodeItems<A>(
  format: Format<A>,
  input: unknown,
  errors: Reporter<InvalidShape>,
): Work<Array<A | undefined>> {
  const subject = `The ${format.name}`
  const decoded = new Array<A | undefined>(Array.isArray(input) ? input.length : 0)
  if (!Array.isArray(input)) {
    errors.add(() => notAList(format, input))
  } else if (looksSwapped(format, input)) {
    const found = format === cartFormat ? "a price list" : "a cart"
    const expected = "the cart first, then the price list"
    errors.add(() => new InvalidShape({ path: "", reason: "Swapped", subject, found, expected }))
  } else {
    let index = 0
    const report: ReportShape = (build) => errors.add(() => build(`/${index}`))
    for (; index < input.length; index++) {
      decoded[index] = format.decodeItem(input[index], report)
      if (isPauseDue(index)) yield
    }
  }
  return decoded
}

type DecodeWork<A> = Work<Either.Either<ReadonlyArray<A>, Rejected<InvalidShape>>>

function* decodeWhole<A>(format: Format<A>, input: unknown, options: ReportOptions): DecodeWork<A> {
  const errors = collectorFor<InvalidShape>(options)
  // The cast holds where it is used: an item is `undefined` only after an error.
  return unlessErrors(errors, (yield* decodeItems(format, input, errors)) as Array<A>)
}

export const decodeCartWork = (input: unknown, options: ReportOptions): DecodeWork<CartLine> =>
  decodeWhole(cartFormat, isPlainObject(input) && Object.keys(input).length === 0 ? [] : input, options)

export const decodeBasePricesWork = (input: unknown, options: ReportOptions): DecodeWork<BasePrice> =>
  decodeWhole(listFormat, input, options)

/** For a check that goes on past bad rows: each row in its place, `undefined` where it is refused. */
export const decodeEachRowWork = (
  input: unknown,
  errors: Reporter<InvalidShape>,
): Work<Array<BasePrice | undefined>> => decodeItems(listFormat, input, errors)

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

/** Like `decodeCart`, and fails with every error. */
export const decodeCartAll = (
  input: unknown,
  options: ReportOptions = {},
): Effect.Effect<Cart, Rejected<InvalidShape>> => runWork(() => decodeCartWork(input, options))

/** Like `decodeBasePrices`, and fails with every error. */
export const decodeBasePricesAll = (
  input: unknown,
  options: ReportOptions = {},
): Effect.Effect<BasePrices, Rejected<InvalidShape>> => runWork(() => decodeBasePricesWork(input, options))

/** Decodes parsed JSON, in any tolerated form, as a cart. A decoded cart decodes to itself. */
export const decodeCart = (input: unknown): Effect.Effect<Cart, InvalidShape> =>
  firstError(decodeCartAll(input, { maxErrors: 1 }))

/** Decodes parsed JSON, in any tolerated form, as a price list. A decoded list decodes to itself. */
export const decodeBasePrices = (input: unknown): Effect.Effect<BasePrices, InvalidShape> =>
  firstError(decodeBasePricesAll(input, { maxErrors: 1 }))
