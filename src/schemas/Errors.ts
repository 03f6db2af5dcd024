import type * as Arr from "effect/Array"
import * as Record from "effect/Record"
import * as Schema from "effect/Schema"
import * as Errors from "../domain/Errors.js"
import { limits } from "../domain/Limits.js"
import type { Finding } from "../domain/Place.js"
import type { QuantityRange } from "../domain/Quantities.js"
import { Rejected as RejectedError } from "../domain/Rejected.js"
import type { ErrorsJson, FindingJson } from "../report/Json.js"
import * as SheetErrors from "../sheets/settings/Errors.js"
import { count, errorSchema, text, unprocessable } from "./ErrorSchema.js"
import { namesTo, optional } from "./Parts.js"

const texts = Schema.Array(text)
const chosen = namesTo(text)
const range: Schema.Schema<QuantityRange> = Schema.Struct({ from: count, to: optional(count) })
const twoRows = {
  path: text,
  productType: text,
  rows: Schema.Tuple(count, count),
  earlierFile: optional(text),
  earlierTable: optional(text),
  sheetRows: optional(Schema.Tuple(count, count)),
}

/** The list has no such product, or no price for this combination or quantity. */
export const MissingBasePrice: Schema.Schema<Errors.MissingBasePrice, FindingJson> = errorSchema(
  Errors.MissingBasePrice,
  "The list has no such product, or no price for this combination or quantity.",
  {
    path: text,
    productType: text,
    offered: texts,
    nearest: optional(text),
    options: optional(chosen),
    option: optional(text),
    alongside: optional(chosen),
    count: optional(count),
    quantity: optional(count),
    priced: optional(Schema.Array(range)),
  },
)

/** A priced option is absent, or its value is not offered. */
export const InvalidOption: Schema.Schema<Errors.InvalidOption, FindingJson> = errorSchema(
  Errors.InvalidOption,
  "A priced option is absent, or its value is not offered.",
  {
    path: text,
    productType: text,
    option: text,
    value: optional(text),
    nearName: optional(text),
    unusedOption: optional(text),
    charge: optional(text),
    offered: texts,
    nearest: optional(text),
  },
)

/** A field is missing or has a wrong value. */
export const InvalidShape: Schema.Schema<Errors.InvalidShape, FindingJson> = errorSchema(
  Errors.InvalidShape,
  "A field is missing or has a wrong value.",
  {
    path: text,
    reason: Schema.Literal("Missing", "WrongValue", "TwoSpellings", "Swapped", "Ambiguous"),
    subject: text,
    found: text,
    expected: text,
  },
)

/** An amount passes 2^53 − 1. */
export const AmountTooLarge: Schema.Schema<Errors.AmountTooLarge, FindingJson> = errorSchema(
  Errors.AmountTooLarge,
  "An amount passes 2^53 − 1.",
  {
    path: text,
    productType: text,
    amount: Schema.Literal("unit-price", "line-total", "cart-total"),
    sumOf: optional(Schema.Literal("totals", "quantities")),
  },
)

/** Rows of one product name different options. */
export const InconsistentOptions: Schema.Schema<Errors.InconsistentOptions, FindingJson> = errorSchema(
  Errors.InconsistentOptions,
  "Rows of one product name different options.",
  { ...twoRows, optionNames: Schema.Tuple(texts, texts) },
)

/** One combination has two prices. */
export const ConflictingBasePrice: Schema.Schema<Errors.ConflictingBasePrice, FindingJson> = errorSchema(
  Errors.ConflictingBasePrice,
  "One combination has two prices.",
  {
    ...twoRows,
    options: chosen,
    prices: Schema.Tuple(count, count),
    pricedPer: optional(count),
    forQuantity: optional(range),
    ranges: optional(Schema.Tuple(range, range)),
    unusedColumns: optional(texts),
  },
)

/** The input is past a limit. */
export const LimitExceeded: Schema.Schema<Errors.LimitExceeded, FindingJson> = errorSchema(
  Errors.LimitExceeded,
  "The input is past a limit.",
  { limit: Schema.Literal(...Record.keys(limits)), maximum: count },
)

/** The bytes are not Unicode text. */
export const InvalidEncoding: Schema.Schema<Errors.InvalidEncoding, FindingJson> = errorSchema(
  Errors.InvalidEncoding,
  "The bytes are not Unicode text.",
  { encoding: Schema.Literal("utf-8", "utf-16le", "utf-16be", "utf-32") },
)

/** The text is not JSON. */
export const InvalidJson: Schema.Schema<Errors.InvalidJson, FindingJson> = errorSchema(
  Errors.InvalidJson,
  "The text is not JSON.",
  { reason: Schema.Literal("Empty", "CutOff", "JsonLines", "Csv", "Syntax") },
)

/** A file cannot be read. */
export const FileNotReadable: Schema.Schema<Errors.FileNotReadable, FindingJson> = errorSchema(
  Errors.FileNotReadable,
  "A file cannot be read.",
  {
    file: text,
    reason: Schema.Literal("NotFound", "Directory", "PermissionDenied", "Other"),
    detail: text,
    keptChanging: optional(Schema.Boolean),
  },
)

/** A fault of a spreadsheet itself. */
export const InvalidSheet: Schema.Schema<SheetErrors.InvalidSheet, FindingJson> = errorSchema(
  SheetErrors.InvalidSheet,
  "A fault of a spreadsheet itself.",
  {
    reason: Schema.Literal(...SheetErrors.sheetFaults),
    flags: optional(text),
    columns: optional(Schema.Array(Schema.Struct({ letter: text, header: text, values: texts }))),
  },
)

/** A spreadsheet is past a limit. Its tag is `LimitExceeded`, and `limit` tells it from that schema's errors. */
export const SheetLimitExceeded: Schema.Schema<SheetErrors.SheetLimitExceeded, FindingJson> = errorSchema(
  SheetErrors.SheetLimitExceeded,
  "A spreadsheet is past a limit.",
  { limit: Schema.Literal(...Record.keys(SheetErrors.sheetLimits)), maximum: count },
  "SheetLimitExceeded",
)

/** What `priceCart` fails with. A client can `catchTag` each member. */
export const PriceError: Schema.Schema<Errors.PriceError, FindingJson> = Schema.Union(
  MissingBasePrice,
  InvalidOption,
  InvalidShape,
  AmountTooLarge,
)

/** A report of these errors, encoded as `{ errors, omitted }`. `identifier` names it in OpenAPI. */
export const RejectedOf = <E extends Finding>(
  error: Schema.Schema<E, FindingJson>,
  identifier: string,
): Schema.Schema<RejectedError<E>, ErrorsJson> => {
  const isError = Schema.is(error)
  const description = "Every error that was found, up to a limit."
  const report: Schema.Schema<
    { readonly errors: Arr.NonEmptyReadonlyArray<E>; readonly omitted: number },
    ErrorsJson
  > = Schema.Struct({
    errors: Schema.compose(Schema.Array(error), Schema.NonEmptyArray(Schema.typeSchema(error)), {
      strict: false,
    }),
    omitted: count,
  }).annotations({ identifier, description })
  return Schema.transform(
    report,
    Schema.declare(
      (input): input is RejectedError<E> =>
        input instanceof RejectedError && input.errors.every((each) => isError(each)),
      { title: identifier, pretty: () => String },
    ),
    {
      strict: true,
      decode: (fields) => new RejectedError(fields),
      encode: ({ errors, omitted }) => ({ errors, omitted }),
    },
  ).annotations(unprocessable(description))
}

/** What `priceCartAll` fails with. */
export const Rejected: Schema.Schema<RejectedError<Errors.PriceError>, ErrorsJson> = RejectedOf(
  PriceError,
  "Rejected",
)
