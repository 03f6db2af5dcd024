// The list in use and its status. A reload ends in one of three ways, each of which is counted and, if it is news, logged.

import * as Cause from "effect/Cause"
import * as Clock from "effect/Clock"
import * as Effect from "effect/Effect"
import * as Inspectable from "effect/Inspectable"
import * as Option from "effect/Option"
import * as Ref from "effect/Ref"
import type { Finding } from "../../domain/Place.js"
import { isRejected, Rejected } from "../../domain/Rejected.js"
import { findingToLine } from "../../report/Diagnostics.js"
import { notReloaded, ReloadFailed, type ReloadStatus } from "../Reloader.js"
import { countReload } from "../Telemetry.js"
import type { Loaded } from "./Candidates.js"

export interface State extends Loaded, ReloadStatus {}

export type InUse = Ref.Ref<State>

const liveFromNow = ({ tree, version, unsaved }: Loaded): Effect.Effect<State> =>
  Effect.map(Clock.currentTimeMillis, (loadedAt) => ({
    tree,
    version,
    unsaved,
    loadedAt,
    checkedAt: loadedAt,
    failure: Option.none(),
  }))

export const makeInUse = (first: Loaded): Effect.Effect<InUse> => Effect.flatMap(liveFromNow(first), Ref.make)

const succeed = (inUse: InUse, next: State, outcome: "success" | "unchanged"): Effect.Effect<void> =>
  Effect.gen(function* () {
    const last = yield* Ref.getAndSet(inUse, next)
    yield* countReload(outcome)
    if (Option.isSome(last.failure)) yield* Effect.logInfo("The price list is up to date again.")
  })

export const goLive = (inUse: InUse, list: Loaded): Effect.Effect<void> =>
  Effect.flatMap(liveFromNow(list), (next) => succeed(inUse, next, "success"))

export const stayUpToDate = (inUse: InUse, last: State): Effect.Effect<void> =>
  Effect.flatMap(Clock.currentTimeMillis, (checkedAt) =>
    succeed(inUse, { ...last, checkedAt, failure: Option.none() }, "unchanged"),
  )

const isFinding = (cause: unknown): cause is Finding | Rejected<Finding> =>
  cause instanceof Error && ("problem" in cause || cause instanceof Rejected)

const mostLogged = 5

/** The first errors of a list, each with its file, sheet, cell and table. */
const placedErrorsOf = ({ cause }: ReloadFailed): Array<string> => {
  if (!isFinding(cause)) return []
  const errors = isRejected(cause) ? cause.errors.slice(0, mostLogged) : [cause]
  return errors.filter(({ file }) => file !== undefined).map((error) => findingToLine(error, "error"))
}

const logOf = (failure: ReloadFailed): string => {
  const errors = placedErrorsOf(failure)
  return errors.length === 0 ? failure.message : [notReloaded, ...errors].join(" ")
}

/** Equal for a failure that is the same again. */
const gistOf = (failure: ReloadFailed): string =>
  failure.cause instanceof Error ? logOf(failure) : Inspectable.toStringUnknown(failure.cause)

export const stayOnFailure = (
  inUse: InUse,
  last: State,
  cause: Cause.Cause<unknown>,
): Effect.Effect<never, ReloadFailed> =>
  Effect.gen(function* () {
    const failure = new ReloadFailed({ cause: Cause.squash(cause) })
    yield* Ref.set(inUse, { ...last, failure: Option.some(failure) })
    const isNews = !Option.exists(last.failure, (earlier) => gistOf(earlier) === gistOf(failure))
    if (isNews) yield* Effect.logWarning(logOf(failure), cause)
    yield* countReload("failure")
    return yield* failure
  })

/** The failure of the latest reload comes before that of the schedule. */
export const statusOf = (
  { loadedAt, checkedAt, failure }: State,
  ofSchedule: Option.Option<ReloadFailed>,
): ReloadStatus => ({
  loadedAt,
  checkedAt,
  failure: Option.orElse(failure, () => ofSchedule),
})
