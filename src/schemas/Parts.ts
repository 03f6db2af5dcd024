// What the schemas are made of.

import * as Either from "effect/Either"
import * as ParseResult from "effect/ParseResult"
import * as Schema from "effect/Schema"
import * as SchemaAST from "effect/SchemaAST"
import type { PricedAs } from "../domain/Model.js"
import { isWhole, maxAmount, maxPricedPer } from "../domain/Money.js"
import { isRecordOf } from "../support/Objects.js"

export const whole = (description: string, minimum = 0, maximum: number = maxAmount): Schema.Schema<number> =>
  Schema.Number.pipe(
    Schema.filter((value) => isWhole(value) && minimum <= value && value <= maximum, {
      description,
      jsonSchema: { type: "integer", minimum, maximum },
      // Without it, samples of any number are filtered, which never ends for a narrow range.
      arbitrary: () => (fc) => fc.integer({ min: minimum, max: maximum }),
    }),
  )

export type Optional<A, I = A> = Schema.optionalWith<Schema.Schema<A, I>, { exact: true }>

/** A field that may be absent, but not `undefined`. */
export const optional = <A, I>(schema: Schema.Schema<A, I>): Optional<A, I> =>
  Schema.optionalWith(schema, { exact: true })

/** A field that is encoded under another name. */
export const under = <Key extends string, A>(
  key: Key,
  schema: Schema.Schema<A>,
): Schema.PropertySignature<":", A, Key, ":", A> => Schema.propertySignature(schema).pipe(Schema.fromKey(key))

type OptionalUnder<Key extends string, A> = Schema.PropertySignature<"?:", A, Key, "?:", A>

export const optionalUnder = <Key extends string, A>(
  key: Key,
  schema: Schema.Schema<A>,
): OptionalUnder<Key, A> => optional(schema).pipe(Schema.fromKey(key))

export const pricedPer: OptionalUnder<"priced-per", number> = optionalUnder(
  "priced-per",
  whole("how many units the prices are for", 1, maxPricedPer),
)

export const kindOfPrice: Schema.Schema<PricedAs> = Schema.Literal("percent", "minimum")

/** Has the JSON Schema of another schema, whose parts keep their names. */
export const describedAs = (schema: Schema.Schema.All): { readonly [id: symbol]: SchemaAST.AST } => ({
  [SchemaAST.SurrogateAnnotationId]: schema.ast,
})

/** `Schema.Record` for users' names, which loses no `__proto__`. */
export const namesTo = <A>(member: Schema.Schema<A>): Schema.Schema<Readonly<Record<string, A>>> => {
  const isMember = Schema.is(member)
  const parse = () => (input: unknown, _options: unknown, ast: SchemaAST.AST) =>
    isRecordOf(input, isMember) ? Either.right(input) : Either.left(new ParseResult.Type(ast, input))
  const record = Schema.Record({ key: Schema.String, value: member })
  return Schema.declare(
    [member],
    { decode: parse, encode: parse },
    {
      description: "option names and their values",
      ...describedAs(record),
      arbitrary: (value) => (fc) => fc.dictionary(fc.string(), value(fc)),
      pretty: () => (names) => JSON.stringify(names),
      equivalence: () => Schema.equivalence(record),
    },
  )
}
