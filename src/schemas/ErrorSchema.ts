// Makes the schema of an error, which is encoded as `--json` prints it, decodes to its class, and answers 422.

import * as HttpApiSchema from "@effect/platform/HttpApiSchema"
import * as Schema from "effect/Schema"
import { copyWith } from "../domain/CopyWith.js"
import type { Finding, Place } from "../domain/Place.js"
import { type FindingJson, findingToJson } from "../report/Json.js"
import { kebabCase } from "../support/Text.js"
import { type Optional, optional, whole } from "./Parts.js"

export const text: Schema.Schema<string> = Schema.String
export const count: Schema.Schema<number> = whole("a whole number")

// On each schema, because `HttpApi` ignores the status of a union.
export const unprocessable = <A>(description: string): Schema.Annotations.Schema<A> =>
  HttpApiSchema.annotations<A>({ status: 422, description })

const common = {
  problem: optional(text),
  path: optional(text),
  file: optional(text),
  line: optional(count),
  column: optional(count),
  cell: optional(text),
  sheet: optional(text),
  table: optional(text),
}
/** The source line does not cross the wire. */
const noExcerpt = Object.freeze({ before: "", value: "", after: "" })

/** A schema for each field of a class, but for those that all errors may have and those that are not sent. */
type Facts<Fields> = {
  readonly [Name in Exclude<keyof Fields, Unsent<Fields>>]: undefined extends Fields[Name]
    ? Optional<Exclude<Fields[Name], undefined>>
    : Schema.Schema<Fields[Name]>
}

type Unsent<Fields> =
  | { [Name in keyof Place & keyof Fields]: undefined extends Fields[Name] ? Name : never }[keyof Place &
      keyof Fields]
  | "problem"
  | "remedy"
  | "advice"
  | "earlierPosition"

/** `name` is for OpenAPI, where that is not the tag. */
export const errorSchema = <Fields, E extends Finding>(
  ErrorClass: new (fields: Fields) => E,
  description: string,
  facts: NoInfer<Facts<Fields>>,
  name?: string,
): Schema.Schema<E, FindingJson> => {
  // Effect names the prototype of a tagged error by its tag.
  const tag: string = ErrorClass.prototype.name
  const identifier = name ?? tag
  const fields = Object.entries({ ...common, ...facts })
  const json = Schema.Struct({
    _tag: Schema.Literal(tag),
    message: text,
    ...Object.fromEntries(fields.map(([name, field]) => [kebabCase(name), field])),
  }).annotations({ identifier, description })
  const decode = (found: FindingJson): E => {
    const {
      line,
      column,
      problem: _,
      ...given
    } = Object.fromEntries(
      fields.flatMap(([name]) => (kebabCase(name) in found ? [[name, found[kebabCase(name)]]] : [])),
    )
    const position = line !== undefined && { position: { line, column: column ?? 1, excerpt: noExcerpt } }
    const error: E = Reflect.construct(ErrorClass, [{ ...given, ...position }])
    // It says what its sender's did. Worded again from clipped facts, "and 240 more" would become "and 90 more".
    const { message, problem = message.startsWith(`${error.problem} `) ? error.problem : message } = found
    return copyWith(error, { problem, remedy: message.slice(problem.length + 1) })
  }
  const instance = Schema.declare((input): input is E => input instanceof ErrorClass, {
    title: identifier,
    pretty: () => String,
  })
  // The cast holds because a struct of these fields is a `FindingJson`, which computed keys hide from TypeScript.
  const sent = json as unknown as Schema.Schema<FindingJson>
  return Schema.transform(sent, instance, { strict: true, decode, encode: findingToJson }).annotations(
    unprocessable(description),
  )
}
