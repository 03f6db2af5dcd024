// The list in use outlives its process, so that after a restart `accept` has something to hold the first list against.

import type * as Effect from "effect/Effect"
import type * as Option from "effect/Option"
import { copyWith } from "../domain/CopyWith.js"
import type { BasePrices } from "../domain/Model.js"
import type { Finding } from "../domain/Place.js"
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
