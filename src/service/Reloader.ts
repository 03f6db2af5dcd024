import * as Cause from "effect/Cause"
import * as Clock from "effect/Clock"
import * as Context from "effect/Context"
import * as Data from "effect/Data"
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import * as Ref from "effect/Ref"
import type * as Schedule from "effect/Schedule"
import type * as Scope from "effect/Scope"
import type { PriceTree } from "../tree/Nodes.js"
import { countReload } from "./Telemetry.js"

/** The last good list is still in use. `cause` is the source's error or defect, or the list's error. */
export class ReloadFailed extends Data.TaggedError("ReloadFailed")<{ readonly cause: unknown }> {
  override get message(): string {
    const reason = this.cause instanceof Error ? ` ${this.cause.message}` : ""
    return `The price list was not reloaded, and the last good one stays in use.${reason}`
  }
}

export interface ReloadStatus {
  /** When the list in use was loaded, in milliseconds since 1970. */
  readonly loadedAt: number
  /** The failure of the latest reload, until one succeeds. */
  readonly failure: Option.Option<ReloadFailed>
}

export interface ReloaderService {
  readonly reload: Effect.Effect<void, ReloadFailed>
  readonly status: Effect.Effect<ReloadStatus>
}

/** Controls the list behind `Pricing.layerReloading`. */
export class PriceReloader extends Context.Tag("cart-pricer/PriceReloader")<
  PriceReloader,
  ReloaderService
>() {}

/** Loads a first tree, or fails, and then keeps the latest good one. */
export const makeReloader = <E, R, R2>(
  load: Effect.Effect<PriceTree, E, R>,
  schedule: Schedule.Schedule<unknown, unknown, R2> | undefined,
): Effect.Effect<ReloaderService & { readonly tree: Effect.Effect<PriceTree> }, E, R | R2 | Scope.Scope> =>
  Effect.gen(function* () {
    const loadState = Effect.zipWith(load, Clock.currentTimeMillis, (tree, loadedAt) => ({
      tree,
      loadedAt,
      failure: Option.none<ReloadFailed>(),
    }))
    const context = yield* Effect.context<R>()
    const state = yield* Ref.make(yield* loadState)
    // One at a time, so that a slow, older load cannot overwrite a newer one.
    const turns = yield* Effect.makeSemaphore(1)

    const keepLastGood = (cause: Cause.Cause<E>) => {
      const failure = new ReloadFailed({ cause: Cause.squash(cause) })
      return Ref.update(state, (last) => ({ ...last, failure: Option.some(failure) })).pipe(
        Effect.zipRight(Effect.logWarning(failure.message, cause)),
        Effect.zipRight(countReload("failure")),
        Effect.zipRight(failure),
      )
    }
    const reload = Effect.provide(loadState, context).pipe(
      Effect.matchCauseEffect({
        onSuccess: (next) => Effect.zipRight(Ref.set(state, next), countReload("success")),
        onFailure: keepLastGood,
      }),
      turns.withPermits(1),
    )

    if (schedule !== undefined) {
      yield* Effect.ignore(reload).pipe(Effect.schedule(schedule), Effect.interruptible, Effect.forkScoped)
    }
    return {
      tree: Effect.map(Ref.get(state), ({ tree }) => tree),
      status: Effect.map(Ref.get(state), ({ loadedAt, failure }) => ({ loadedAt, failure })),
      reload,
    }
  })
