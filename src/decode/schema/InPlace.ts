// Containers that check their members where they are. `Schema.Record` loses a `__proto__` key from its
// copy, and with `Schema.Array` it allocates so much that the two took most of the time of decoding.
import * as AST from "@effect/schema/AST"
import * as ParseResult from "@effect/schema/ParseResult"
import * as Schema from "@effect/schema/Schema"
import * as Arr from "effect/Array"
import * as Either from "effect/Either"
import * as Option from "effect/Option"
import { isPlainObject } from "../../support/Objects.js"

type Parser<A> = (input: unknown, options: unknown, ast: AST.AST) => Either.Either<A, ParseResult.ParseIssue>

const declared = <A>(parse: Parser<A>, description: string, jsonSchema: object): Schema.Schema<A> =>
  Schema.declare(
    [],
    { decode: () => parse, encode: () => parse },
    { description, jsonSchema: { description, ...jsonSchema } },
  )

const jsonSchemaOf = ({ ast }: Schema.Schema.AnyNoContext): unknown =>
  Option.getOrUndefined(AST.getJSONSchemaAnnotation(ast))

const verdict = <A>(
  ast: AST.AST,
  input: object,
  issues: Array<ParseResult.ParseIssue>,
): Either.Either<A, ParseResult.ParseIssue> =>
  // The cast holds because every member has passed its schema.
  Arr.isNonEmptyArray(issues)
    ? Either.left(new ParseResult.Composite(ast, input, issues))
    : Either.right(input as A)

export const nonEmptyListOf = <A>(
  member: Schema.Schema<A>,
  description: string,
): Schema.Schema<ReadonlyArray<A>> => {
  const check = ParseResult.decodeUnknownEither(member)
  const parse: Parser<ReadonlyArray<A>> = (input, _options, ast) => {
    if (!Array.isArray(input) || input.length === 0) return Either.left(new ParseResult.Type(ast, input))
    const issues: Array<ParseResult.ParseIssue> = []
    for (let index = 0; index < input.length; index++) {
      const result = check(input[index])
      if (Either.isLeft(result)) issues.push(new ParseResult.Pointer(index, input, result.left))
    }
    return verdict(ast, input, issues)
  }
  return declared(parse, description, { type: "array", minItems: 1, items: jsonSchemaOf(member) })
}

export const recordOf = <A>(
  member: Schema.Schema<A>,
  description: string,
): Schema.Schema<Readonly<Record<string, A>>> => {
  const check = ParseResult.decodeUnknownEither(member)
  const parse: Parser<Readonly<Record<string, A>>> = (input, _options, ast) => {
    if (!isPlainObject(input)) return Either.left(new ParseResult.Type(ast, input))
    const issues: Array<ParseResult.ParseIssue> = []
    for (const name of Object.keys(input)) {
      const result = check(input[name])
      if (Either.isLeft(result)) issues.push(new ParseResult.Pointer(name, input, result.left))
    }
    return verdict(ast, input, issues)
  }
  return declared(parse, description, { type: "object", additionalProperties: jsonSchemaOf(member) })
}
