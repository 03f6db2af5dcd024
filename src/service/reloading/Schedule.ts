import * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import * as Ref from "effect/Ref"
import type { Schedule } from "effect/Schedule"
import type { Scope } from "effect/Scope"
import { ReloadFailed } from "../Reloader.js"
import { withoutSpan } from "../Telemetry.js"

/** Reloads at each tick until the scope closes. It gives the way to ask whether the schedule itself has failed. */
export const startSchedule = <R>(
  reload: Effect.Effect<void, ReloadFailed>,
  schedule: Schedule<unknown, unknown, R> | undefined,
): Effect.Effect<Effect.Effect<Option.Option<ReloadFailed>>, never, R | Scope> =>
  Effect.gen(function* () {
    const failure = yield* Ref.make(Option.none<ReloadFailed>())
    const stop = (cause: Cause.Cause<unknown>) =>
      Effect.zipRight(
        Ref.set(failure, Option.some(new ReloadFailed({ cause: Cause.squash(cause) }))),
        Effect.logError("The schedule has failed, so the price list is now reloaded only on demand.", cause),
      )
    if (schedule !== undefined)
      yield* Effect.ignore(reload).pipe(
        Effect.schedule(schedule),
        Effect.catchAllCause(stop),
        Effect.mapInputContext(withoutSpan<R>),
        Effect.interruptible,
        Effect.forkScoped,
      )
    return Ref.get(failure)
  })
