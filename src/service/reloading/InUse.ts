// The list in use and its status. A reload ends in one of three ways, each of which is counted and, if it is news, logged.

import * as Cause from "effect/Cause"
import * as Clock from "effect/Clock"
import * as Effect from "effect/Effect"
import * as Inspectable from "effect/Inspectable"
import * as Option from "effect/Option"
import * as Ref from "effect/Ref"
import { ReloadFailed, type ReloadStatus } from "../Reloader.js"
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

/** Equal for a failure that is the same again. */
const gistOf = ({ cause }: ReloadFailed): string =>
  cause instanceof Error ? String(cause) : Inspectable.toStringUnknown(cause)

export const stayOnFailure = (
  inUse: InUse,
  last: State,
  cause: Cause.Cause<unknown>,
): Effect.Effect<never, ReloadFailed> =>
  Effect.gen(function* () {
    const failure = new ReloadFailed({ cause: Cause.squash(cause) })
    yield* Ref.set(inUse, { ...last, failure: Option.some(failure) })
    const isNews = !Option.exists(last.failure, (earlier) => gistOf(earlier) === gistOf(failure))
    if (isNews) yield* Effect.logWarning(failure.message, cause)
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
