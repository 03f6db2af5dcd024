// Keeps the latest good tree.

import * as Cause from "effect/Cause"
import * as Clock from "effect/Clock"
import * as Effect from "effect/Effect"
import * as Equal from "effect/Equal"
import * as Inspectable from "effect/Inspectable"
import * as Option from "effect/Option"
import * as Ref from "effect/Ref"
import type * as Scope from "effect/Scope"
import { diffPrices, type PriceChange } from "../analysis/Diff.js"
import type { LimitExceeded } from "../domain/Errors.js"
import type { BasePrices } from "../domain/Model.js"
import type { PriceTree } from "../tree/Nodes.js"
import { ListRefused } from "./Accept.js"
import { makeSaver } from "./LastGood.js"
import { type ReloaderService, ReloadFailed, type ReloadOptions, type ReloadStatus } from "./Reloader.js"
import { countReload, withoutSpan } from "./Telemetry.js"

export interface Built {
  readonly prices: BasePrices
  readonly tree: PriceTree
}

/** A list, and the version that it is known to have. */
interface Loaded {
  readonly tree: PriceTree
  readonly version: unknown
  /** Its rows, until they are saved. */
  readonly unsaved: BasePrices | undefined
}

interface State extends Loaded, ReloadStatus {}

/** A list that is built and has not gone live. Its changes from the list in use are worked out once. */
interface Candidate extends Loaded {
  readonly changes: Effect.Effect<ReadonlyArray<PriceChange>, LimitExceeded>
}

type Accept<R> = ReloadOptions<never, never, never, R>["accept"]

/** No answer is no version: a missing ETag must not freeze the prices. */
const isSame = (version: unknown, other: unknown): boolean =>
  version !== undefined && version !== null && Equal.equals(version, other)

const refusedByAnswer = () => new ListRefused({ reason: "Other", problem: "`accept` answered false." })

const judge = <R>(accept: Accept<R>, current: PriceTree, { tree: next, changes }: Candidate) =>
  accept === undefined
    ? Effect.void
    : changes.pipe(
        Effect.flatMap((found) => accept({ current, next, changes: found })),
        // A test that gives a boolean passes the type checker, and its "no" must not pass for a "yes".
        Effect.filterOrFail((answer: unknown) => answer !== false, refusedByAnswer),
        Effect.scoped,
      )

/** Equal for a failure that is the same again. */
const gistOf = ({ cause }: ReloadFailed): string =>
  cause instanceof Error ? String(cause) : Inspectable.toStringUnknown(cause)

/**
 * Starts from the tree that was kept, if any. Otherwise it loads a first one, or fails. `loadKept` is an Effect,
 * since a tree that was an argument would be held for as long as the layer lives.
 */
export const startReloading = <E, R, RSchedule, EVersion, RVersion, RAccept, EKept, RKept>(
  load: Effect.Effect<Built, E, R>,
  loadKept: Effect.Effect<PriceTree | undefined, EKept, RKept>,
  options: ReloadOptions<RSchedule, EVersion, RVersion, RAccept, unknown, RKept>,
): Effect.Effect<
  ReloaderService & { readonly tree: Effect.Effect<PriceTree> },
  E | EVersion | EKept,
  R | RSchedule | RVersion | RAccept | RKept | Scope.Scope
> =>
  Effect.gen(function* () {
    const askVersion = Effect.scoped(options.version ?? Effect.void)
    // After a change during the load, there is no saying which version was read.
    const loadAt = (version: unknown) =>
      Effect.zipWith(
        load,
        askVersion,
        ({ tree, prices }, after): Loaded => ({
          tree,
          unsaved: prices,
          version: isSame(version, after) ? version : undefined,
        }),
      )
    const stateOf = ({ tree, version, unsaved }: Loaded): Effect.Effect<State> =>
      Effect.map(Clock.currentTimeMillis, (loadedAt) => ({
        tree,
        version,
        unsaved,
        loadedAt,
        checkedAt: loadedAt,
        failure: Option.none(),
      }))
    const kept = yield* loadKept
    const first = kept
      ? { tree: kept, version: undefined, unsaved: undefined }
      : yield* loadAt(yield* askVersion)
    const state = yield* Ref.make(yield* stateOf(first))
    const refused = yield* Ref.make<Candidate | undefined>(undefined)
    const scheduleFailure = yield* Ref.make(Option.none<ReloadFailed>())

    const candidateAt = (version: unknown, current: PriceTree) =>
      Effect.gen(function* () {
        const waiting = yield* Ref.getAndSet(refused, undefined)
        if (waiting !== undefined && isSame(version, waiting.version)) return waiting
        const loaded = yield* loadAt(version)
        return { ...loaded, changes: yield* Effect.cached(diffPrices(current, loaded.tree)) }
      })

    const refresh = (last: State, accept: Accept<RAccept>) =>
      Effect.gen(function* () {
        const version = yield* askVersion
        const isUnchanged = isSame(version, last.version)
        if (isUnchanged) {
          yield* Ref.set(refused, undefined)
          yield* Ref.set(state, {
            ...last,
            checkedAt: yield* Clock.currentTimeMillis,
            failure: Option.none(),
          })
        } else {
          const candidate = yield* candidateAt(version, last.tree)
          const keep = candidate.version === undefined ? Effect.void : Ref.set(refused, candidate)
          yield* Effect.tapError(judge(accept, last.tree, candidate), () => keep)
          yield* Ref.set(state, yield* stateOf(candidate))
        }
        yield* countReload(isUnchanged ? "unchanged" : "success")
        if (Option.isSome(last.failure)) yield* Effect.logInfo("The price list is up to date again.")
      })

    const stayOnFailure = (last: State, cause: Cause.Cause<unknown>) =>
      Effect.gen(function* () {
        const failure = new ReloadFailed({ cause: Cause.squash(cause) })
        yield* Ref.set(state, { ...last, failure: Option.some(failure) })
        const isNews = !Option.exists(last.failure, (earlier) => gistOf(earlier) === gistOf(failure))
        if (isNews) yield* Effect.logWarning(failure.message, cause)
        yield* countReload("failure")
        return yield* failure
      })

    const save = yield* makeSaver(options.lastGood)
    const saveIfDue = Effect.gen(function* () {
      const { unsaved } = yield* Ref.get(state)
      if (unsaved && (yield* save(unsaved)))
        yield* Ref.update(state, (now) => ({ ...now, unsaved: undefined }))
    })

    // A reload has the layer's services, but belongs to the span of whoever asks for it.
    const services = withoutSpan(yield* Effect.context<R | RVersion | RAccept | RKept>())
    // One at a time, so that a slow, older load cannot overwrite a newer one.
    const turns = yield* Effect.makeSemaphore(1)
    const reloadFrom = (latest: Effect.Effect<State>, accept: Accept<RAccept>) =>
      latest.pipe(
        Effect.flatMap((last) =>
          Effect.catchAllCause(refresh(last, accept), (cause) => stayOnFailure(last, cause)),
        ),
        // The list is live by now, so no cart waits for this.
        Effect.tapBoth({ onSuccess: () => saveIfDue, onFailure: () => saveIfDue }),
        Effect.provide(services),
        turns.withPermits(1),
      )

    const reload = reloadFrom(Ref.get(state), options.accept)
    // If this fails the version stays forgotten, so that the next reload cannot call the list up to date unread.
    const withoutVersion = Effect.map(Ref.get(state), (last) => ({ ...last, version: undefined }))

    yield* kept ? Effect.ignore(reload) : saveIfDue

    if (options.schedule !== undefined) {
      yield* Effect.ignore(reload).pipe(
        Effect.schedule(options.schedule),
        Effect.catchAllCause((cause) =>
          Effect.zipRight(
            Ref.set(scheduleFailure, Option.some(new ReloadFailed({ cause: Cause.squash(cause) }))),
            Effect.logError(
              "The schedule has failed, so the price list is now reloaded only on demand.",
              cause,
            ),
          ),
        ),
        Effect.mapInputContext(withoutSpan<RSchedule>),
        Effect.interruptible,
        Effect.forkScoped,
      )
    }
    return {
      tree: Effect.map(Ref.get(state), ({ tree }) => tree),
      status: Effect.zipWith(
        Ref.get(state),
        Ref.get(scheduleFailure),
        ({ loadedAt, checkedAt, failure }, stopped) => ({
          loadedAt,
          checkedAt,
          failure: Option.orElse(failure, () => stopped),
        }),
      ),
      reload,
      force: reloadFrom(withoutVersion, undefined),
    }
  })
