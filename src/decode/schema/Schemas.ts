// The canonical form of the files. Each description completes "Expected …".

import * as AST from "@effect/schema/AST"
import * as ParseResult from "@effect/schema/ParseResult"
import * as Schema from "@effect/schema/Schema"
import * as Arr from "effect/Array"
import * as Either from "effect/Either"
import { amounts, quantitiesForm } from "../../domain/Errors.js"
import type { Discount } from "../../domain/Model.js"
import { isPricedAs, pricedAsKinds } from "../../domain/Model.js"
import { isPercent, isPricedPer, isWhole, maxAmount, maxPricedPer } from "../../domain/Money.js"
import { type ForQuantity, isForQuantity } from "../../domain/Quantities.js"
import type { TermsJson } from "../../domain/Terms.js"
import { isPlainObject } from "../../support/Objects.js"

const described = (description: string, jsonSchema: object) => ({
  description,
  jsonSchema: { ...jsonSchema, description },
})

const jsonSchemaOf = ({ ast }: { readonly ast: AST.AST }): unknown =>
  ast.annotations[AST.JSONSchemaAnnotationId]

/** `Schema.Record` for users' names. That one loses `__proto__` from its copy, so this makes no copy. */
const NamesTo = <A>(
  value: Schema.Schema<A>,
  description: string,
): Schema.Schema<Readonly<Record<string, A>>> => {
  const check = ParseResult.decodeUnknownEither(value, { errors: "all" })
  const parse = () => (input: unknown, _options: unknown, ast: AST.AST) => {
    if (!isPlainObject(input)) return Either.left(new ParseResult.Type(ast, input))
    const issues = Object.entries(input).flatMap(([name, each]) =>
      Either.match(check(each), {
        onLeft: (issue) => new ParseResult.Pointer(name, input, issue),
        onRight: () => [],
      }),
    )
    return Arr.isNonEmptyArray(issues)
      ? Either.left(new ParseResult.Composite(ast, input, issues))
      : Either.right(input as Record<string, A>) // Each value has just passed.
  }
  const jsonSchema = { type: "object", additionalProperties: jsonSchemaOf(value) }
  return Schema.declare([], { decode: parse, encode: parse }, described(description, jsonSchema))
}

const Text = (description: string) => Schema.String.annotations(described(description, { type: "string" }))

const Whole = (description: string) =>
  Schema.declare(isWhole, described(description, { type: "integer", minimum: 0, maximum: maxAmount }))

const ProductType = Text('a name in quotes, such as "hoodie"')
const Value = Text('one value in quotes, such as "xl"')
const OneOrMore = (item: Schema.Schema<string>, description: string) =>
  Schema.Array(item).pipe(
    Schema.filter(
      (items) => items.length > 0,
      described(description, { type: "array", minItems: 1, items: jsonSchemaOf(item) }),
    ),
  )
const Values = OneOrMore(Value, 'a list of one or more values, such as ["xl", "2xl"]')
const ProductTypes = OneOrMore(ProductType, 'a list of one or more product types, such as ["tee", "hoodie"]')
const OptionNames = OneOrMore(
  Text('a name in quotes, such as "design"'),
  'a list of one or more names of options, such as ["width", "height"]',
)

export interface Line {
  readonly "product-type": string
  readonly options?: Readonly<Record<string, string>>
  readonly "artist-markup": number
  readonly quantity: number
}

export const Line: Schema.Schema<Line> = Schema.Struct({
  "product-type": ProductType,
  options: Schema.optionalWith(NamesTo(Value, 'an object such as {"size": "xl"}'), { exact: true }),
  "artist-markup": Whole(amounts["artist-markup"]),
  quantity: Whole(amounts.quantity),
}).annotations({ description: "an object with product-type, options, artist-markup and quantity" })

const End = (minimum: number) => ({ type: "integer", minimum, maximum: maxAmount })
const Quantities = Schema.declare(
  isForQuantity,
  described(quantitiesForm, {
    type: "object",
    properties: { from: End(0), to: End(1) },
    minProperties: 1,
    propertyNames: { enum: ["from", "to"] },
  }),
)

const PricedPer = Schema.declare(
  isPricedPer,
  described(amounts["priced-per"], { type: "integer", minimum: 1, maximum: maxPricedPer }),
)

const Kind = Schema.declare(
  isPricedAs,
  described('"percent" or "minimum"', { type: "string", enum: pricedAsKinds }),
)

export interface Row extends TermsJson {
  readonly "product-type": string
  readonly options: Readonly<Record<string, ReadonlyArray<string>>>
  readonly "for-quantity"?: ForQuantity
  readonly "base-price": number
}

/** A term that is missing here does not compile. */
const termFields = {
  "priced-per": Schema.optionalWith(PricedPer, { exact: true }),
  "multiplied-by": Schema.optionalWith(OptionNames, { exact: true }),
  "banded-by": Schema.optionalWith(OptionNames, { exact: true }),
  "priced-as": Schema.optionalWith(Kind, { exact: true }),
  "added-to": Schema.optionalWith(ProductTypes, { exact: true }),
  "added-once-to": Schema.optionalWith(ProductTypes, { exact: true }),
  "default-options": Schema.optionalWith(NamesTo(Value, 'an object such as {"order": "new"}'), {
    exact: true,
  }),
  "counted-per": Schema.optionalWith(OptionNames, { exact: true }),
} satisfies Record<keyof TermsJson, unknown>

export const Row: Schema.Schema<Row> = Schema.Struct({
  "product-type": ProductType,
  // It is required: with the field misspelled, a row would price every size and colour alike.
  options: NamesTo(Values, 'an object such as {"size": ["xl", "2xl"]}, or {} for no options'),
  "for-quantity": Schema.optionalWith(Quantities, { exact: true }),
  "base-price": Whole(amounts["base-price"]),
  ...termFields,
}).annotations({ description: "an object with product-type, options and base-price" })

export interface DiscountEntry {
  readonly "product-type": string
  readonly discounts: ReadonlyArray<Discount>
}

const Step = Schema.Struct({
  threshold: Whole(amounts.threshold),
  percent: Schema.declare(
    isPercent,
    described(amounts.percent, { type: "integer", minimum: 0, maximum: 100 }),
  ),
}).annotations({ description: 'an object such as {"threshold": 10, "percent": 15}' })

export const DiscountEntry: Schema.Schema<DiscountEntry> = Schema.Struct({
  "product-type": ProductType,
  discounts: Schema.Array(Step).annotations({
    description: 'a list such as [{"threshold": 10, "percent": 15}]',
  }),
}).annotations({ description: "an object with product-type and discounts" })
