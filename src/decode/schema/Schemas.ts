// The canonical form of both files, format version 1. Each description completes "Expected …".
import * as ParseResult from "@effect/schema/ParseResult"
import * as Schema from "@effect/schema/Schema"
import type * as Either from "effect/Either"
import type { OptionValues } from "../../domain/Model.js"
import { isWhole, maxAmount } from "../../domain/Money.js"
import { type AmountField, amounts } from "../../domain/Shapes.js"
import { nonEmptyListOf, recordOf } from "./InPlace.js"

export interface LineFields {
  readonly "product-type": string
  readonly options?: Readonly<Record<string, string>> | undefined
  readonly "artist-markup": number
  readonly quantity: number
}

export interface RowFields {
  readonly "product-type": string
  readonly options: OptionValues
  readonly "base-price": number
}

const amount = (field: AmountField): Schema.Schema<number> => {
  const description = amounts[field]
  return Schema.declare(isWhole, {
    description,
    jsonSchema: { type: "integer", minimum: 0, maximum: maxAmount, description },
  })
}

const text = (description: string): Schema.Schema<string> =>
  Schema.String.annotations({ description, jsonSchema: { type: "string", description } })

const ProductType = text('a name in quotes, such as "hoodie"')
const OptionValue = text('one value in quotes, such as "xl"')
const OptionValueList = nonEmptyListOf(OptionValue, 'a list of one or more values, such as ["xl", "2xl"]')

const Line = Schema.Struct({
  "product-type": ProductType,
  options: Schema.optionalWith(recordOf(OptionValue, 'an object such as {"size": "xl"}'), {
    exact: true,
  }),
  "artist-markup": amount("artist-markup"),
  quantity: amount("quantity"),
}).annotations({ description: "an object with product-type, options, artist-markup and quantity" })

// A row must have `options`: with the field misspelled, it would price every size and colour alike.
const Row = Schema.Struct({
  "product-type": ProductType,
  options: recordOf(OptionValueList, 'an object such as {"size": ["xl", "2xl"]}, or {} for no options'),
  "base-price": amount("base-price"),
}).annotations({ description: "an object with product-type, options and base-price" })

/** One kind of item: its schema, and the names of its fields. */
export interface ItemSchema<A> {
  readonly schema: Schema.Schema.AnyNoContext
  readonly fieldNames: ReadonlyArray<string>
  readonly decode: (input: unknown) => Either.Either<A, ParseResult.ParseIssue>
}

export const line: ItemSchema<LineFields> = {
  schema: Line,
  fieldNames: Object.keys(Line.fields),
  decode: ParseResult.decodeUnknownEither(Line, { errors: "all" }),
}

export const row: ItemSchema<RowFields> = {
  schema: Row,
  fieldNames: Object.keys(Row.fields),
  decode: ParseResult.decodeUnknownEither(Row, { errors: "all" }),
}
