// Saves the list in use. A save that fails holds no list back, and is tried again after the next reload.

import * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import * as Ref from "effect/Ref"
import { LimitExceeded } from "../../domain/Errors.js"
import type { BasePrices } from "../../domain/Model.js"
import type { LastGood } from "../LastGood.js"
import type { InUse } from "./InUse.js"

const notSaved = "The price list in use was not saved, so a restart would not start from it."

/** Gives the step that saves the list, unless that has been done. It never fails, and warns once for each list. */
export const makeSaveIfDue = <R>(
  inUse: InUse,
  store: LastGood<unknown, R> | undefined,
): Effect.Effect<Effect.Effect<void, never, R>> =>
  Effect.map(Ref.make<BasePrices | undefined>(undefined), (warnedOf) => {
    const letGo = Effect.zipRight(
      Ref.set(warnedOf, undefined),
      Ref.update(inUse, (state) => ({ ...state, unsaved: undefined })),
    )
    const onFailure = (prices: BasePrices, cause: Cause.Cause<unknown>) =>
      Effect.gen(function* () {
        if ((yield* Ref.getAndSet(warnedOf, prices)) !== prices) yield* Effect.logWarning(notSaved, cause)
        // A list that is too large stays so, and each try would write all of it again.
        if (Cause.squash(cause) instanceof LimitExceeded) yield* letGo
      })
    const save = (prices: BasePrices) =>
      Effect.matchCauseEffect(Effect.scoped(Effect.suspend(() => store?.save(prices) ?? Effect.void)), {
        onSuccess: () => letGo,
        onFailure: (cause) => onFailure(prices, cause),
      })
    return Effect.flatMap(Ref.get(inUse), ({ unsaved }) => (unsaved ? save(unsaved) : Effect.void))
  })
