// What a program or a schema comes to, as a plain value that a test can match.
import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import * as Schema from "effect/Schema"

/** The program's result, or its error. */
export const outcome = <A, E>(program: Effect.Effect<A, E>): A | E =>
  Either.merge(Effect.runSync(Effect.either(program)))

export const overTheWire = (value: unknown): unknown => JSON.parse(JSON.stringify(value))

/** The value as a client gets it. */
export const roundTrip = <A, I>(schema: Schema.Schema<A, I>, value: A): A =>
  Schema.decodeUnknownSync(schema)(overTheWire(Schema.encodeSync(schema)(value)))
