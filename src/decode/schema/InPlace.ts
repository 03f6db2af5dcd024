// Containers that check their members where they are. `Schema.Record` loses a `__proto__` key from its
// copy, and with `Schema.Array` it allocates so much that the two took most of the time of decoding.

import * as AST from "@effect/schema/AST"
import * as ParseResult from "@effect/schema/ParseResult"
import * as Schema from "@effect/schema/Schema"
import * as Arr from "effect/Array"
import * as Either from "effect/Either"
import * as Option from "effect/Option"
import { isListOf, isPlainObject, isRecordOf } from "../../support/Objects.js"

/** A schema and its own test, which a container runs on its members without making a result for each. */
export interface Member<A> {
  readonly schema: Schema.Schema<A>
  readonly is: (input: unknown) => input is A
}

const jsonSchemaOf = <A>({ schema }: Member<A>): unknown =>
  Option.getOrUndefined(AST.getJSONSchemaAnnotation(schema.ast))

/** `entriesOf` gives the members of what fails `is`, and none where it is no such container at all. */
const container = <A, M>(
  is: (input: unknown) => input is A,
  member: Member<M>,
  entriesOf: (input: unknown) => Iterable<readonly [PropertyKey, unknown]>,
  description: string,
  jsonSchema: object,
): Member<A> => {
  const check = ParseResult.decodeUnknownEither(member.schema)
  const parse = (
    input: unknown,
    _options: unknown,
    ast: AST.AST,
  ): Either.Either<A, ParseResult.ParseIssue> => {
    if (is(input)) return Either.right(input)
    const issues: Array<ParseResult.ParseIssue> = []
    for (const [key, value] of entriesOf(input)) {
      const result = check(value)
      if (Either.isLeft(result)) issues.push(new ParseResult.Pointer(key, input, result.left))
    }
    return Either.left(
      Arr.isNonEmptyArray(issues)
        ? new ParseResult.Composite(ast, input, issues)
        : new ParseResult.Type(ast, input),
    )
  }
  const annotations = { description, jsonSchema: { description, ...jsonSchema } }
  return { is, schema: Schema.declare([], { decode: () => parse, encode: () => parse }, annotations) }
}

export const nonEmptyListOf = <A>(member: Member<A>, description: string): Member<ReadonlyArray<A>> =>
  container(
    (input): input is ReadonlyArray<A> => isListOf(input, member.is) && input.length > 0,
    member,
    (input) => (Array.isArray(input) ? input.entries() : []),
    description,
    { type: "array", minItems: 1, items: jsonSchemaOf(member) },
  )

export const recordOf = <A>(member: Member<A>, description: string): Member<Readonly<Record<string, A>>> =>
  container(
    (input) => isRecordOf(input, member.is),
    member,
    (input) => (isPlainObject(input) ? Object.entries(input) : []),
    description,
    { type: "object", additionalProperties: jsonSchemaOf(member) },
  )

/** One kind of item: an object with these fields, and any others. */
export interface ItemSchema<A> {
  readonly schema: Schema.Schema.AnyNoContext
  readonly fieldNames: ReadonlyArray<string>
  /** Whether `decode` would pass it. By the schema alone, decoding takes 1.9× as long, and a batch 1.1×. */
  readonly is: (input: Readonly<Record<string, unknown>>) => input is Readonly<Record<string, unknown>> & A
  readonly decode: (input: unknown) => Either.Either<A, ParseResult.ParseIssue>
}

export const itemOf = <A>(
  members: { readonly [Name in keyof A]-?: Member<NonNullable<A[Name]>> },
  description: string,
  optional?: keyof A,
): ItemSchema<A> => {
  const fields = Object.entries<{ is: (input: unknown) => boolean; schema: Schema.Schema.AnyNoContext }>(
    members,
  ).map(([name, { is, schema }]) => ({ name, is, schema, isOptional: name === optional }))
  const struct = Schema.Struct(
    Object.fromEntries(
      fields.map(({ name, schema, isOptional }) => [
        name,
        isOptional ? Schema.optionalWith(schema, { exact: true }) : schema,
      ]),
    ),
  ).annotations({ description })
  const schema = Schema.make<A>(struct.ast)
  return {
    schema,
    fieldNames: fields.map(({ name }) => name),
    is: (input): input is typeof input & A => {
      for (const { name, is, isOptional } of fields)
        if (!is(input[name]) && !(isOptional && input[name] === undefined)) return false
      return true
    },
    decode: ParseResult.decodeUnknownEither(schema, { errors: "all" }),
  }
}
