import * as Effect from "effect/Effect"
import type { PriceError, TreeError } from "../domain/Errors.js"
import type { BasePrices, Cart, Quote } from "../domain/Model.js"
import type { RoundingOptions } from "../domain/Money.js"
import type { NameOptions } from "../domain/Names.js"
import type { Finding } from "../domain/Place.js"
import { collectBoth, type Rejected, type ReportOptions } from "../domain/Rejected.js"
import { priceCartAll } from "../pricing/Price.js"
import type { Source } from "../text/Source.js"
import * as PriceTree from "../tree/PriceTree.js"
import { loadCart, loadPrices, type Reading } from "./Load.js"
import { within } from "./Locate.js"

/** Everything that changes what a cart costs. */
export interface PricingOptions extends RoundingOptions, NameOptions {}

export interface PricedFiles {
  readonly tree: PriceTree.PriceTree
  readonly cart: Source<Cart>
  readonly prices: Source<BasePrices>
  readonly quote: Quote
}

/** The main job: read, decode, build, price. */
export const readAndPrice = <E extends Finding, R>(
  cartFile: Reading<E, R>,
  pricesFile: Reading<E, R>,
  options: PricingOptions & ReportOptions,
): Effect.Effect<PricedFiles, Rejected<E | TreeError | PriceError>, R> =>
  Effect.gen(function* () {
    const [cart, prices] = yield* collectBoth(
      loadCart(cartFile, options),
      loadPrices(pricesFile, options),
      options,
    )
    const tree = yield* within(prices, (rows) => PriceTree.makeAll(rows, options))
    const quote = yield* within(cart, (lines) => priceCartAll(tree, lines, options))
    return { cart, prices, tree, quote }
  })
