// Carts, price lists and discounts. The library's decoders judge what comes in; the structs here only describe it.

import * as Arr from "effect/Array"
import * as Either from "effect/Either"
import * as Option from "effect/Option"
import * as ParseResult from "effect/ParseResult"
import * as Schema from "effect/Schema"
import * as SchemaAST from "effect/SchemaAST"
import type * as Requests from "../catalogue/Request.js"
import { decodeBasePricesWork, decodeCartWork, decodeDiscountsWork } from "../decode/Decode.js"
import { soundRow } from "../decode/HandBuilt.js"
import { at, decodeLine, decodeRequestItem, decodeRow } from "../decode/Items.js"
import { withOtherFields } from "../decode/OtherFields.js"
import { rowRules } from "../decode/RowRules.js"
import { amounts, type InvalidShape, quantitiesForm } from "../domain/Errors.js"
import type * as Model from "../domain/Model.js"
import { maxPricedPer } from "../domain/Money.js"
import { segmentsOf } from "../domain/Place.js"
import { isForQuantity } from "../domain/Quantities.js"
import { collect, type Rejected, rejectedFor } from "../domain/Rejected.js"
import {
  type BasePriceJson,
  basePriceToJson,
  type CartLineJson,
  cartLineToJson,
  type ProductDiscountsJson,
  productDiscountsToJson,
} from "../report/Json.js"
import { finishWork } from "../support/Work.js"
import { describedAs, kindOfPrice, namesTo, whole } from "./Parts.js"

type Decoder<A> = (input: unknown) => Either.Either<A, Rejected<InvalidShape>>

const issueOf = (
  ast: SchemaAST.AST,
  input: unknown,
  { errors }: Rejected<InvalidShape>,
): ParseResult.ParseIssue =>
  new ParseResult.Composite(
    ast,
    input,
    Arr.map(errors, ({ path, message }) => {
      const issue = new ParseResult.Type(ast, input, message)
      const segments = segmentsOf(path).map((segment, depth) =>
        depth === 0 && Array.isArray(input) ? Number(segment) : segment,
      )
      return Arr.isNonEmptyArray(segments) ? new ParseResult.Pointer(segments, input, issue) : issue
    }),
  )

/**
 * The values of `model` that `read` takes too, as it reads them. A struct alone would strip the fields that it does
 * not know, so that a hand-built `for_quantity` became no break. `decode` makes a sample what a file would give, without
 * the fields that are `undefined` or ignored.
 */
const readBy = <A>(
  model: Schema.Schema<A>,
  read: (value: A) => Either.Either<A, Rejected<InvalidShape>>,
  decode: Decoder<A>,
): Schema.Schema<A> => {
  const parse = () => (input: unknown, options: SchemaAST.ParseOptions, ast: SchemaAST.AST) =>
    Either.flatMap(ParseResult.validateEither(model)(input, options), () =>
      // The cast holds because the input has just passed.
      Either.mapLeft(read(input as A), (rejected) => issueOf(ast, input, rejected)),
    )
  return Schema.declare(
    [model],
    { decode: parse, encode: parse },
    {
      ...describedAs(model),
      arbitrary: (values) => (fc) =>
        values(fc)
          .map(decode)
          .filter(Either.isRight)
          .map(({ right }) => right),
      pretty: (pretty) => pretty,
      equivalence: (equivalence) => equivalence,
    },
  )
}

/** `model` from any form that `decode` takes, and back to the canonical one that `file` describes. */
const fromFile = <A, Json>(
  model: Schema.Schema<A>,
  file: Schema.Schema.All,
  decode: Decoder<A>,
  toJson: (value: NoInfer<A>) => Json,
): Schema.Schema<A, Json> => {
  const read = (input: unknown, options: SchemaAST.ParseOptions, ast: SchemaAST.AST) =>
    Either.mapLeft(decode(input), (rejected) =>
      issueOf(ast, input, options.errors === "all" ? rejected : rejectedFor(rejected.errors[0])),
    )
  const canonical = () => (input: unknown, options: SchemaAST.ParseOptions, ast: SchemaAST.AST) =>
    Either.map(read(input, options, ast), toJson)
  const description = Option.getOrElse(SchemaAST.getIdentifierAnnotation(file.ast), () => "file")
  return Schema.transformOrFail(
    Schema.declare(
      [],
      { decode: canonical, encode: canonical },
      { title: description, ...describedAs(file) },
    ),
    model,
    { strict: true, decode: read, encode: (value) => Either.right(toJson(value)) },
  )
}

/** Describes an object of a file. Unlike a struct, that may have other fields, which are ignored. */
const objectInFile = (
  identifier: string,
  fields: Schema.Struct.Fields,
  rules: object = {},
): Schema.Schema.Any =>
  Schema.Struct(fields).pipe(
    Schema.filter(() => true, { identifier, jsonSchema: { additionalProperties: true, ...rules } }),
  )

const chosen = namesTo(Schema.String)
const artistMarkup = whole(amounts["artist-markup"])
const quantity = whole(amounts.quantity)
/** Pricing has to see a charge's option that stands beside `options`, to refuse it. */
const keepsOtherFields = { parseOptions: { onExcessProperty: "preserve" } } as const
const Line = Schema.Struct({
  productType: Schema.String,
  options: chosen,
  artistMarkup,
  quantity,
}).annotations(keepsOtherFields)
const LineJson = objectInFile("CartLine", {
  "product-type": Schema.String,
  options: Schema.optional(chosen),
  "artist-markup": artistMarkup,
  quantity,
})
const Request = Schema.Struct({
  productType: Schema.String,
  options: Schema.optional(chosen),
  artistMarkup: Schema.optional(artistMarkup),
}).annotations(keepsOtherFields)
const RequestJson = objectInFile("OfferRequest", {
  "product-type": Schema.String,
  options: Schema.optional(chosen),
  "artist-markup": Schema.optional(artistMarkup),
})

const names: Schema.Schema<ReadonlyArray<string>> = Schema.Array(Schema.String).pipe(Schema.minItems(1))
const listed = namesTo(names)
const pricedPer = Schema.optional(whole(amounts["priced-per"], 1, maxPricedPer))
const someNames = Schema.optional(names)
const basePrice = whole(amounts["base-price"])
const forQuantity = Schema.optional(
  Schema.Struct({ from: Schema.optional(whole("units")), to: Schema.optional(whole("units", 1)) }).pipe(
    Schema.filter(
      ({ from, to }) =>
        isForQuantity({ ...(from !== undefined && { from }), ...(to !== undefined && { to }) }),
      { description: quantitiesForm, jsonSchema: { minProperties: 1 } },
    ),
  ),
)
// A field that is missing in either of these does not compile.
const Row = readBy<Model.BasePrice>(
  Schema.Struct({
    productType: Schema.String,
    options: listed,
    forQuantity,
    basePrice,
    pricedPer,
    multipliedBy: someNames,
    bandedBy: someNames,
    pricedAs: Schema.optional(kindOfPrice),
    addedTo: someNames,
    addedOnceTo: someNames,
    defaultOptions: Schema.optional(chosen),
    countedPer: someNames,
  } satisfies Record<keyof Model.BasePrice, unknown>),
  (row) => collect((errors) => soundRow(row, at("", errors))),
  (row) => collect((errors) => decodeRow(row, at("", errors))),
)
const RowJson = objectInFile(
  "BasePrice",
  {
    "product-type": Schema.String,
    options: listed,
    "for-quantity": forQuantity,
    "base-price": basePrice,
    "priced-per": pricedPer,
    "multiplied-by": someNames,
    "banded-by": someNames,
    "priced-as": Schema.optional(kindOfPrice),
    "added-to": someNames,
    "added-once-to": someNames,
    "default-options": Schema.optional(chosen),
    "counted-per": someNames,
  } satisfies Record<keyof BasePriceJson, unknown>,
  rowRules,
)

const percent = whole(amounts.percent, 0, 100)
const step = { threshold: whole(amounts.threshold), percent }
const DiscountEntry = Schema.Struct({
  productType: Schema.String,
  discounts: Schema.Array(Schema.Struct(step)),
})
const EntryJson = objectInFile("ProductDiscounts", {
  "product-type": Schema.String,
  discounts: Schema.Array(objectInFile("Discount", step)),
})
const readDiscounts: Decoder<Model.Discounts> = (input) => finishWork(decodeDiscountsWork(input, {}))

/** One line of a cart. It decodes every form that a cart file may have, and encodes the canonical one. */
export const CartLine: Schema.Schema<Model.CartLine, CartLineJson> = fromFile(
  Line,
  LineJson,
  (input) => collect((errors) => decodeLine(input, at("", errors))),
  cartLineToJson,
)

/**
 * A cart. It decodes every form that a cart file may have, and encodes the canonical one.
 *
 * @example
 * HttpApiEndpoint.post("quote", "/quote").setPayload(Cart).addSuccess(Quote).addError(PriceError)
 */
export const Cart: Schema.Schema<Model.Cart, ReadonlyArray<CartLineJson>> = fromFile(
  Schema.Array(Line),
  Schema.Array(LineJson).annotations({ identifier: "Cart" }),
  (input) => finishWork(decodeCartWork(input, {})),
  (cart): ReadonlyArray<CartLineJson> => cart.map(cartLineToJson),
)

/** A price list. It decodes every form that a JSON price file may have, and encodes the canonical one. */
export const BasePrices: Schema.Schema<Model.BasePrices, ReadonlyArray<BasePriceJson>> = fromFile(
  Schema.Array(Row),
  Schema.Array(RowJson).annotations({ identifier: "BasePrices" }),
  (input) => finishWork(decodeBasePricesWork(input, {})),
  (rows): ReadonlyArray<BasePriceJson> => rows.map(basePriceToJson),
)

/** The value of the option `discounts`. It decodes every form that a discount file may have, and encodes the canonical one. */
export const Discounts: Schema.Schema<Model.Discounts, ReadonlyArray<ProductDiscountsJson>> = fromFile(
  readBy(Schema.Array(DiscountEntry), readDiscounts, readDiscounts),
  Schema.Array(EntryJson).annotations({ identifier: "Discounts" }),
  readDiscounts,
  (entries): ReadonlyArray<ProductDiscountsJson> => entries.map(productDiscountsToJson),
)

/** A request for an offer or a price table, as `OfferRequest` encodes it. */
export type OfferRequestJson = Pick<CartLineJson, "product-type" | "options"> & {
  readonly "artist-markup"?: number
}

/** What `Catalogue.offer` and `Catalogue.priceTable` take. It decodes as `Catalogue.decodeRequest` does. */
export const OfferRequest: Schema.Schema<Requests.OfferRequest, OfferRequestJson> = fromFile(
  Request,
  RequestJson,
  (input) =>
    collect<Requests.OfferRequest, InvalidShape>((errors) => decodeRequestItem(input, at("", errors))),
  (request): OfferRequestJson => {
    const { productType, options = {}, artistMarkup = 0 } = request
    return withOtherFields({ "product-type": productType, options, "artist-markup": artistMarkup }, request)
  },
)
