// The list in use outlives its process, so that after a restart `accept` has something to hold the first list against.

import * as Effect from "effect/Effect"
import type * as Option from "effect/Option"
import * as Ref from "effect/Ref"
import type * as Scope from "effect/Scope"
import type { BasePrices } from "../domain/Model.js"
import type { Finding } from "../domain/Place.js"
import { copyWith } from "../support/Objects.js"
import { printable } from "../support/Text.js"

/** Where `Pricing.layerReloading` keeps the list in use. `PriceReloader.lastGoodFile` is one. */
export interface LastGood<E = never, R = never> {
  /** What was saved, as anything that a source may yield. An error fails the layer. */
  readonly load: Effect.Effect<Option.Option<unknown>, E, R>
  /** An error is logged, and the save is tried again at the next reload. */
  readonly save: (prices: BasePrices) => Effect.Effect<void, unknown, R>
}

/** So that nobody looks for the fault in the source. */
export const ofKeptList = <E extends Finding>(error: E): E =>
  copyWith(error, {
    problem: `The kept price list${error.file === undefined ? "" : ` "${printable(error.file)}"`} cannot be used. ${error.problem}`,
    remedy: "Restore it. Or remove it once you have checked the source, whose list then goes live unchecked.",
  })

/** Gives a save that never fails, and says whether it worked. It warns once for each list. */
export const makeSaver = <R>(
  store: LastGood<unknown, R> | undefined,
): Effect.Effect<(prices: BasePrices) => Effect.Effect<boolean, never, Exclude<R, Scope.Scope>>> =>
  Effect.map(
    Ref.make<BasePrices | undefined>(undefined),
    (warnedOf) => (prices) =>
      Effect.suspend(() => store?.save(prices) ?? Effect.void).pipe(
        Effect.scoped,
        Effect.zipRight(Ref.set(warnedOf, undefined)),
        Effect.as(true),
        Effect.catchAllCause((cause) =>
          Effect.gen(function* () {
            if ((yield* Ref.getAndSet(warnedOf, prices)) !== prices)
              yield* Effect.logWarning(
                "The price list in use was not saved, so a restart would not start from it.",
                cause,
              )
            return false
          }),
        ),
      ),
  )
