// Makes the schema of an error, which is encoded as `--json` prints it, decodes to its class, and answers 422.

import * as HttpApiSchema from "@effect/platform/HttpApiSchema"
import * as Schema from "effect/Schema"
import type { Finding } from "../domain/Place.js"
import { type FindingJson, findingToJson, kebabCase } from "../report/Json.js"
import { whole } from "./Parts.js"

export const text: Schema.Schema<string> = Schema.String
export const count: Schema.Schema<number> = whole("a whole number")
export const optional = <A, I>(schema: Schema.Schema<A, I>): Schema.PropertySignature.All =>
  Schema.optionalWith(schema, { exact: true })

// On each schema, because `HttpApi` ignores the status of a union.
export const unprocessable = <A>(description: string): Schema.Annotations.Schema<A> =>
  HttpApiSchema.annotations<A>({ status: 422, description })

const place = {
  path: optional(text),
  file: optional(text),
  line: optional(count),
  column: optional(count),
  cell: optional(text),
  sheet: optional(text),
}
/** The source line does not cross the wire. */
const noExcerpt = Object.freeze({ before: "", value: "", after: "" })

/** Gives the first sentence, in which a quoted name may have a full stop of its own. */
const firstSentence = /^(?:"(?:[^"\\]|\\.)*"|[^"])*?\.(?= [A-Z])/s

/**
 * Makes a new error say what its sender's did. Worded again from facts that were clipped on the way,
 * "and 240 more" would become "and 90 more".
 */
const saying = <E extends Finding>(message: string, error: E): E => {
  const isOwnProblem = error.problem !== "" && message.startsWith(`${error.problem} `)
  const problem = isOwnProblem ? error.problem : (firstSentence.exec(message)?.[0] ?? message)
  const remedy = message.slice(problem.length + 1)
  return Object.defineProperties(error, { problem: { value: problem }, remedy: { value: remedy } })
}

interface Described {
  /** Its name in OpenAPI, where that is not its tag. */
  readonly identifier?: string
  /** The fields that JSON has only within the message. */
  readonly wording?: { readonly problem: ""; readonly remedy: "" }
}

export const inMessage: Described = { wording: { problem: "", remedy: "" } }

/** `facts` are the class's own fields. */
export const errorSchema = <E extends Finding>(
  tag: E["_tag"],
  ErrorClass: new (fields: never) => E,
  description: string,
  facts: Schema.Struct.Fields,
  { identifier = tag, wording }: Described = {},
): Schema.Schema<E, FindingJson> => {
  const fields = Object.entries({ ...place, ...facts })
  const json = Schema.Struct({
    _tag: Schema.Literal(tag),
    message: text,
    ...Object.fromEntries(fields.map(([name, field]) => [kebabCase(name), field])),
  }).annotations({ identifier, description })
  const decode = (found: FindingJson): E => {
    const { line, column, ...given } = Object.fromEntries(
      fields.flatMap(([name]) => (kebabCase(name) in found ? [[name, found[kebabCase(name)]]] : [])),
    )
    const position = line !== undefined && { position: { line, column: column ?? 1, excerpt: noExcerpt } }
    return saying<E>(found.message, Reflect.construct(ErrorClass, [{ ...given, ...wording, ...position }]))
  }
  const instance = Schema.declare((input): input is E => input instanceof ErrorClass, {
    title: identifier,
    pretty: () => String,
  })
  // The cast holds because a struct of these fields is a `FindingJson`, which computed keys hide from TypeScript.
  return Schema.transform(json as unknown as Schema.Schema<FindingJson>, instance, {
    strict: true,
    decode,
    encode: findingToJson,
  }).annotations(unprocessable(description))
}
