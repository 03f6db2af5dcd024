import type { FileSystem } from "@effect/platform/FileSystem"
import * as Effect from "effect/Effect"
import type { CartPricerError } from "../domain/Errors.js"
import type { Cart, Quote } from "../domain/Model.js"
import type { RoundingOptions } from "../domain/Money.js"
import type { NameOptions } from "../domain/Names.js"
import { collectBoth, firstError, type Rejected, type ReportOptions } from "../domain/Rejected.js"
import { priceCartAll } from "../pricing/Price.js"
import * as PriceTree from "../tree/PriceTree.js"
import { loadCart, loadPrices } from "./Load.js"
import { within } from "./Locate.js"

/** Everything that changes what a cart costs. */
export interface PricingOptions extends RoundingOptions, NameOptions {}

export interface PricedFiles {
  readonly tree: PriceTree.PriceTree
  readonly cart: Cart
  readonly quote: Quote
}

/** The main job: read, decode, build, price. */
export const readAndPrice = (
  cartPath: string,
  pricesPath: string,
  options: PricingOptions & ReportOptions,
): Effect.Effect<PricedFiles, Rejected, FileSystem> =>
  Effect.gen(function* () {
    const [cart, prices] = yield* collectBoth(
      loadCart(cartPath, options),
      loadPrices(pricesPath, options),
      options,
    )
    const tree = yield* within(prices, (rows) => PriceTree.makeAll(rows, options))
    const quote = yield* within(cart, (lines) => priceCartAll(tree, lines, options))
    return { tree, cart: cart.value, quote }
  })

/**
 * Like `priceFiles`, and fails with every error of the first stage that has any: reading and decoding
 * both files, then building the tree, then pricing.
 */
export const priceFilesAll = (
  cartPath: string,
  pricesPath: string,
  options: PricingOptions & ReportOptions = {},
): Effect.Effect<Quote, Rejected, FileSystem> =>
  Effect.map(readAndPrice(cartPath, pricesPath, options), ({ quote }) => quote)

/** Reads both files, builds the tree and prices the cart. An error has its file, line and column. */
export const priceFiles = (
  cartPath: string,
  pricesPath: string,
  options: PricingOptions = {},
): Effect.Effect<Quote, CartPricerError, FileSystem> =>
  firstError(priceFilesAll(cartPath, pricesPath, { ...options, maxErrors: 1 }))
