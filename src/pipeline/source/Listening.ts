// Notes about reading are neither a result nor a failure, so they go to whoever listens around the program.
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import type * as Either from "effect/Either"
import * as Option from "effect/Option"
import type { Note } from "../../domain/Notes.js"
import type { SheetAccount } from "../../domain/Reading.js"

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

class AccountListener extends Context.Tag("cart-pricer/AccountListener")<
  AccountListener,
  (account: SheetAccount) => void
>() {}

/** The account of a sheet is worked out only if somebody listens. */
export const announceAccount = (account: (() => SheetAccount) | undefined): Effect.Effect<void> =>
  Effect.map(Effect.serviceOption(AccountListener), (listener) => {
    if (Option.isSome(listener) && account !== undefined) listener.value(account())
  })

/** The result of a program, and the account of the sheet that it read, if it read one. */
export const withAccount = <A, R>(
  program: Effect.Effect<A, never, R>,
): Effect.Effect<{ readonly result: A; readonly account: SheetAccount | undefined }, never, R> =>
  Effect.suspend(() => {
    const accounts: Array<SheetAccount> = []
    const heard = Effect.provideService(program, AccountListener, (account) => void accounts.push(account))
    return Effect.map(heard, (result) => ({ result, account: accounts[0] }))
  })
