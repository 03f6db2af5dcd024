// The canonical form of both files, format version 1. Each description completes "Expected …".
import * as ParseResult from "@effect/schema/ParseResult"
import * as Schema from "@effect/schema/Schema"
import type * as Either from "effect/Either"
import type { OptionValues } from "../../domain/Model.js"
import { isWhole, maxAmount } from "../../domain/Money.js"
import { type AmountField, amounts } from "../../domain/Shapes.js"
import { isPlainObject } from "../Json.js"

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

/** A `Record` that gives back its input once checked, because its own copy loses a `__proto__` key. */
const byOptionName = <A>(
  value: Schema.Schema<A>,
  description: string,
): Schema.Schema<Readonly<Record<string, A>>> => {
  const record = Schema.Record({ key: Schema.String, value }).annotations({ description })
  return Schema.transformOrFail(record, Schema.Any, {
    decode: (_copy, _options, _ast, input) =>
      isPlainObject(input)
        ? ParseResult.succeed(input)
        : ParseResult.fail(new ParseResult.Type(record.ast, input)),
    encode: ParseResult.succeed,
  })
}

const ProductType = Schema.String.annotations({ description: 'a name in quotes, such as "hoodie"' })
const OptionValue = Schema.String.annotations({ description: 'one value in quotes, such as "xl"' })
const OptionValueList = Schema.NonEmptyArray(OptionValue).annotations({
  description: 'a list of one or more values, such as ["xl", "2xl"]',
})

const Line = Schema.Struct({
  "product-type": ProductType,
  options: Schema.optionalWith(byOptionName(OptionValue, 'an object such as {"size": "xl"}'), {
    exact: true,
  }),
  "artist-markup": amount("artist-markup"),
  quantity: amount("quantity"),
}).annotations({ description: "an object with product-type, options, artist-markup and quantity" })

// A row must have `options`: with the field misspelled, it would price every size and colour alike.
const Row = Schema.Struct({
  "product-type": ProductType,
  options: byOptionName(OptionValueList, 'an object such as {"size": ["xl", "2xl"]}, or {} for no options'),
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
