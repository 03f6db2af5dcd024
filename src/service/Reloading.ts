// Keeps the latest good tree.

import * as Cause from "effect/Cause"
import * as Clock from "effect/Clock"
import * as Effect from "effect/Effect"
import * as Equal from "effect/Equal"
import * as Inspectable from "effect/Inspectable"
import * as Option from "effect/Option"
import * as Ref from "effect/Ref"
import type * as Scope from "effect/Scope"
import { diffPrices } from "../analysis/Diff.js"
import type { PriceTree } from "../tree/Nodes.js"
import { ListRefused } from "./Accept.js"
import { type ReloaderService, ReloadFailed, type ReloadOptions, type ReloadStatus } from "./Reloader.js"
import { countReload, withoutSpan } from "./Telemetry.js"

interface State extends ReloadStatus {
  readonly tree: PriceTree
  readonly version: unknown
}

const refusedByAnswer = () => new ListRefused({ reason: "Other", problem: "`accept` answered false." })

const judge = <R>(
  accept: ReloadOptions<never, never, never, R>["accept"],
  current: PriceTree,
  next: PriceTree,
) =>
  accept === undefined
    ? Effect.void
    : diffPrices(current, next).pipe(
        Effect.flatMap((changes) => accept({ current, next, changes })),
        // A test that gives a boolean passes the type checker, and its "no" must not pass for a "yes".
        Effect.filterOrFail((answer: unknown) => answer !== false, refusedByAnswer),
      )

/** Equal for a failure that is the same again. */
const gistOf = ({ cause }: ReloadFailed): string =>
  cause instanceof Error ? String(cause) : Inspectable.toStringUnknown(cause)

/** Loads a first tree, or fails. */
export const startReloading = <E, R, RSchedule, EVersion, RVersion, RAccept>(
  load: Effect.Effect<PriceTree, E, R>,
  options: ReloadOptions<RSchedule, EVersion, RVersion, RAccept>,
): Effect.Effect<
  ReloaderService & { readonly tree: Effect.Effect<PriceTree> },
  E | EVersion,
  R | RSchedule | RVersion | RAccept | Scope.Scope
> =>
  Effect.gen(function* () {
    // The version is asked before the load, so that a change during the load shows at the next reload.
    const askVersion = Effect.scoped(options.version ?? Effect.void)
    const stateOf = (version: unknown, tree: PriceTree): Effect.Effect<State> =>
      Effect.map(Clock.currentTimeMillis, (loadedAt) => ({ tree, version, loadedAt, failure: Option.none() }))
    const state = yield* Ref.make(yield* stateOf(yield* askVersion, yield* load))
    const scheduleFailure = yield* Ref.make(Option.none<ReloadFailed>())

    const refresh = (last: State) =>
      Effect.gen(function* () {
        const version = yield* askVersion
        // No answer is no version: a missing ETag must not freeze the prices.
        const isUnchanged = version !== undefined && version !== null && Equal.equals(version, last.version)
        if (isUnchanged) yield* Ref.set(state, { ...last, failure: Option.none() })
        else {
          const tree = yield* load
          yield* Effect.scoped(judge(options.accept, last.tree, tree))
          yield* Ref.set(state, yield* stateOf(version, tree))
        }
        yield* countReload(isUnchanged ? "unchanged" : "success")
        if (Option.isSome(last.failure)) yield* Effect.logInfo("The price list is up to date again.")
      })

    const keepLastGood = (last: State, cause: Cause.Cause<unknown>) =>
      Effect.gen(function* () {
        const failure = new ReloadFailed({ cause: Cause.squash(cause) })
        yield* Ref.set(state, { ...last, failure: Option.some(failure) })
        const isNews = !Option.exists(last.failure, (earlier) => gistOf(earlier) === gistOf(failure))
        if (isNews) yield* Effect.logWarning(failure.message, cause)
        yield* countReload("failure")
        return yield* failure
      })

    // A reload has the layer's services, but belongs to the span of whoever asks for it.
    const services = withoutSpan(yield* Effect.context<R | RVersion | RAccept>())
    // One at a time, so that a slow, older load cannot overwrite a newer one.
    const turns = yield* Effect.makeSemaphore(1)
    const reload = Ref.get(state).pipe(
      Effect.flatMap((last) => Effect.catchAllCause(refresh(last), (cause) => keepLastGood(last, cause))),
      Effect.provide(services),
      turns.withPermits(1),
    )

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
      status: Effect.zipWith(Ref.get(state), Ref.get(scheduleFailure), ({ loadedAt, failure }, stopped) => ({
        loadedAt,
        failure: Option.orElse(failure, () => stopped),
      })),
      reload,
    }
  })
