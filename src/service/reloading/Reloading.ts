// Keeps the latest good tree. A reload is four steps: load, judge, go live, save.

import * as Effect from "effect/Effect"
import * as Ref from "effect/Ref"
import type { Scope } from "effect/Scope"
import type { PriceTree } from "../../tree/Nodes.js"
import { acceptWithin, ListRefused } from "../Accept.js"
import type { ReloaderService, ReloadFailed, ReloadOptions } from "../Reloader.js"
import { PriceReloader } from "../Reloader.js"
import { withoutSpan } from "../Telemetry.js"
import { type BuiltList, type Candidate, type Candidates, makeCandidates } from "./Candidates.js"
import { goLive, type InUse, makeInUse, type State, statusOf, stayOnFailure, stayUpToDate } from "./InUse.js"
import { makeSaveIfDue } from "./Saving.js"
import { startSchedule } from "./Schedule.js"

/** Here the errors and services of a host's options are all one `E` and one `R`. */
type Options<E, R> = ReloadOptions<R, E, R, R, unknown, R>
type Accept<R> = NonNullable<Options<never, R>["accept"]>

const usualGuard = acceptWithin({ maxDroppedShare: 0.5, maxPriceFactor: 4 })

interface Parts<R> {
  readonly candidates: Candidates<unknown, R>
  readonly inUse: InUse
  readonly saveIfDue: Effect.Effect<void, never, R>
}

const refusedByAnswer = () => new ListRefused({ reason: "Other", problem: "`accept` answered false." })

const judge = <R>(accept: Accept<R>, current: PriceTree, { tree: next, changes }: Candidate) =>
  // Comparing two lists has a limit of its own, which must not hold back a list that nobody judges.
  accept === PriceReloader.acceptAll
    ? Effect.void
    : changes.pipe(
        Effect.flatMap((found) => accept({ current, next, changes: found })),
        // A test that gives a boolean passes the type checker, and its "no" must not pass for a "yes".
        Effect.filterOrFail((answer: unknown) => answer !== false, refusedByAnswer),
        Effect.scoped,
      )

const reloadAfter = <R>(
  { candidates, inUse, saveIfDue }: Parts<R>,
  last: State,
  accept: Accept<R>,
): Effect.Effect<void, ReloadFailed, R> =>
  Effect.gen(function* () {
    const candidate = yield* candidates.after(last)
    if (candidate === undefined) return yield* stayUpToDate(inUse, last)
    yield* Effect.tapError(judge(accept, last.tree, candidate), () => candidates.hold(candidate))
    yield* goLive(inUse, candidate)
  }).pipe(
    Effect.catchAllCause((cause) => stayOnFailure(inUse, last, cause)),
    // The list is live by now, so no cart waits for this.
    Effect.tapBoth({ onSuccess: () => saveIfDue, onFailure: () => saveIfDue }),
  )

/** The two ways to reload. They have the layer's services, but belong to the span of whoever asks. */
const makeReloads = <R>(parts: Parts<R>, accept: Accept<R>) =>
  Effect.gen(function* () {
    const services = withoutSpan(yield* Effect.context<R>())
    // One at a time, so that a slow, older load cannot overwrite a newer one.
    const turns = yield* Effect.makeSemaphore(1)
    const inTurn = (reload: (last: State) => Effect.Effect<void, ReloadFailed, R>) =>
      Ref.get(parts.inUse).pipe(Effect.flatMap(reload), Effect.provide(services), turns.withPermits(1))
    return {
      reload: inTurn((last) => reloadAfter(parts, last, accept)),
      // If this fails the version stays forgotten, so that the next reload cannot call the list up to date unread.
      force: inTurn((last) => reloadAfter(parts, { ...last, version: undefined }, PriceReloader.acceptAll)),
    }
  })

/**
 * Starts from the tree that was kept, if any. Otherwise it loads a first one, or fails. `loadKept` is an Effect,
 * since a tree that was an argument would be held for as long as the layer lives.
 */
export const startReloading = <E, R>(
  load: Effect.Effect<BuiltList, E, R>,
  loadKept: Effect.Effect<PriceTree | undefined, E, R>,
  options: Options<E, R>,
): Effect.Effect<ReloaderService & { readonly tree: Effect.Effect<PriceTree> }, E, R | Scope> =>
  Effect.gen(function* () {
    const candidates = yield* makeCandidates<E, R>(load, Effect.scoped(options.version ?? Effect.void))
    const kept = yield* loadKept
    const inUse = yield* makeInUse(
      kept ? { tree: kept, version: undefined, unsaved: undefined } : yield* candidates.first,
    )
    const saveIfDue = yield* makeSaveIfDue(inUse, options.lastGood)
    const { reload, force } = yield* makeReloads(
      { candidates, inUse, saveIfDue },
      options.accept ?? usualGuard,
    )

    yield* kept ? Effect.ignore(reload) : saveIfDue
    const scheduleFailure = yield* startSchedule(reload, options.schedule)
    return {
      tree: Effect.map(Ref.get(inUse), ({ tree }) => tree),
      status: Effect.zipWith(Ref.get(inUse), scheduleFailure, statusOf),
      reload,
      force,
    }
  })
