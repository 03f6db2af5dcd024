// Saves the list in use. A save that fails holds no list back, and is tried again after the next reload.

import * as Effect from "effect/Effect"
import * as Ref from "effect/Ref"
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
    const save = (prices: BasePrices) =>
      Effect.gen(function* () {
        if (store !== undefined) yield* Effect.scoped(store.save(prices))
        yield* Ref.set(warnedOf, undefined)
        yield* Ref.update(inUse, (state) => ({ ...state, unsaved: undefined }))
      }).pipe(
        Effect.catchAllCause((cause) =>
          Effect.flatMap(Ref.getAndSet(warnedOf, prices), (earlier) =>
            earlier === prices ? Effect.void : Effect.logWarning(notSaved, cause),
          ),
        ),
      )
    return Effect.flatMap(Ref.get(inUse), ({ unsaved }) => (unsaved ? save(unsaved) : Effect.void))
  })
