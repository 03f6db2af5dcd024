// Notes about reading are neither a result nor a failure, so they go to whoever listens around the program.
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import type * as Either from "effect/Either"
import * as Option from "effect/Option"
import type { Note } from "../domain/Notes.js"

class NoteListener extends Context.Tag("cart-pricer/NoteListener")<
  NoteListener,
  (note: Note) => Effect.Effect<void>
>() {}

export const announce = (note: Note | undefined): Effect.Effect<void> =>
  note === undefined
    ? Effect.void
    : Effect.flatMap(Effect.serviceOption(NoteListener), (listener) =>
        Option.isSome(listener) ? listener.value(note) : Effect.void,
      )

/**
 * Hears the notes about how a program's price lists were read, whether it then succeeds or fails.
 *
 * @example
 * priceFiles("cart.json", "prices.json").pipe(onNote((note) => Effect.logWarning(note.message)))
 */
export const onNote =
  (listener: (note: Note) => Effect.Effect<void>) =>
  <A, E, R>(program: Effect.Effect<A, E, R>): Effect.Effect<A, E, R> =>
    Effect.provideService(program, NoteListener, listener)

/** The outcome of a program, and the notes that it gave. */
export const withNotes = <A, E, R>(
  program: Effect.Effect<A, E, R>,
): Effect.Effect<readonly [Either.Either<A, E>, ReadonlyArray<Note>], never, R> =>
  Effect.suspend(() => {
    const notes: Array<Note> = []
    const heard = onNote((note) => Effect.sync(() => void notes.push(note)))(program)
    return Effect.map(Effect.either(heard), (outcome) => [outcome, notes])
  })
