// Notes about reading are neither a result nor a failure, so they go to whoever listens around the program.
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import type { Note } from "../../domain/Notes.js"
import type { Finding } from "../../domain/Place.js"
import type { Rejected } from "../../domain/Rejected.js"
import type { Parsing, Source } from "../../text/Source.js"

type Listener = (note: Note) => Effect.Effect<void>

class Listeners extends Context.Tag("cart-pricer/Listeners")<Listeners, ReadonlyArray<Listener>>() {}

const listeners = Effect.orElseSucceed(Effect.serviceOptional(Listeners), () => [])

/**
 * Hears the notes about how a program's price lists were read, whether it then succeeds or fails. Listeners
 * further out hear them too.
 *
 * @example
 * priceFiles("cart.json", "prices.json").pipe(onNote((note) => Effect.logWarning(note.message)))
 */
export const onNote =
  (listener: (note: Note) => Effect.Effect<void>) =>
  <A, E, R>(program: Effect.Effect<A, E, R>): Effect.Effect<A, E, R> =>
    Effect.flatMap(listeners, (outer) => Effect.provideService(program, Listeners, [listener, ...outer]))

export const tell = (note: Note): Effect.Effect<void> =>
  Effect.flatMap(listeners, (all) => Effect.forEach(all, (listener) => listener(note), { discard: true }))

/** Tells the listeners a file's notes, and gives its source. */
export const sourceOf = <E extends Finding, R>(
  parsing: Parsing<E, R>,
): Effect.Effect<Source, Rejected<E>, R> =>
  Effect.gen(function* () {
    const { source, notes } = yield* parsing
    for (const note of notes) yield* tell(note)
    return yield* source
  })
