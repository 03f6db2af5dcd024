import * as Clock from "effect/Clock"
import * as Effect from "effect/Effect"
import type * as Scope from "effect/Scope"
import { counted, grouped } from "../support/Text.js"
import { Io } from "./Io.js"

export interface ProgressCounts {
  readonly priced: number
  readonly failed: number
}

export interface Progress {
  /** Shows the tally, if that is due. */
  readonly update: Effect.Effect<void>
  /** Wraps a write to stdout, which may be the same terminal, and then updates. */
  readonly around: <E>(write: Effect.Effect<void, E>) => Effect.Effect<void, E>
}

const millisBetweenUpdates = 200
const clearLine = "\r\u001b[K"

/** On a terminal, keeps one line of stderr up to date, and ends it with the count when the scope closes. */
export const showProgress = (tally: ProgressCounts): Effect.Effect<Progress, never, Io | Scope.Scope> =>
  Effect.gen(function* () {
    const { stdout, stderr } = yield* Io
    if (!stderr.isTerminal) return { update: Effect.void, around: (write) => write }
    let shownAt = yield* Clock.currentTimeMillis
    const say = (text: string) => Effect.ignore(stderr.write(clearLine + text))
    const count = () => `${counted(tally.priced, "cart")} priced, ${grouped(tally.failed)} failed`
    const update = Effect.flatMap(Clock.currentTimeMillis, (now) => {
      if (now - shownAt < millisBetweenUpdates) return Effect.void
      shownAt = now
      return say(`${count()} so far…`)
    })
    yield* Effect.addFinalizer(() => say(`${count()}.\n`))
    return {
      update,
      around: (write) =>
        Effect.all([stdout.isTerminal ? say("") : Effect.void, write, update], { discard: true }),
    }
  })
