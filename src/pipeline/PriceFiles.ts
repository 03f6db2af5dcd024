import type { FileSystem } from "@effect/platform/FileSystem"
import * as Effect from "effect/Effect"
import type { CartPricerError, PriceError, TreeError } from "../domain/Errors.js"
import type { BasePrices, Cart, ListOptions, Quote } from "../domain/Model.js"
import type { NameOptions } from "../domain/Names.js"
import type { Finding } from "../domain/Place.js"
import { firstError, type Rejected, type ReportOptions } from "../domain/Rejected.js"
import { priceCartAll } from "../pricing/Price.js"
import type { QuoteOptions } from "../pricing/Rules.js"
import type { Parsing, Source } from "../text/Source.js"
import type * as PriceTree from "../tree/PriceTree.js"
import { loadFiles } from "./LoadFiles.js"
import { loadCart } from "./ReadFiles.js"
import { within } from "./source/Locate.js"
import { readJson } from "./source/Parse.js"

/**
 * The options of the programs and layers that build a tree and also price with it: the `QuoteOptions`, and
 * those that say how the list is read. A program that is given a tree takes only `QuoteOptions`.
 */
export interface PricingOptions extends QuoteOptions, ListOptions, NameOptions {}

export interface PricedFiles<A> {
  readonly prices: Source<BasePrices>
  readonly quote: A
}

type RejectedCart = Rejected<PriceError>

interface Files<E extends Finding, R> {
  readonly cart: Parsing<E, R>
  readonly prices: Parsing<E, R>
  readonly discounts?: Parsing<E, R> | undefined
}

/** `priceCartAll`, or a program like it. */
export type Price<A> = (
  tree: PriceTree.PriceTree,
  cart: Cart,
  options: QuoteOptions & ReportOptions,
) => Effect.Effect<A, RejectedCart>

/** The main job: read, decode, build, price. With `advise`, the command adds what the list's owner can do. */
export const readAndPrice = <A, E extends Finding, R>(
  files: Files<E, R>,
  given: PricingOptions & ReportOptions,
  price: Price<A>,
  advise: (errors: RejectedCart, prices: Source) => RejectedCart = (errors) => errors,
): Effect.Effect<PricedFiles<A>, Rejected<E | TreeError | PriceError>, R> =>
  Effect.gen(function* () {
    const toLoad = {
      cart: loadCart(files.cart, given),
      lists: [files.prices],
      discounts: files.discounts,
    } as const
    const { cart, lists, options } = yield* loadFiles(toLoad, given)
    const [{ prices, tree }] = lists
    const quote = yield* within(cart, (lines) => price(tree, lines, options)).pipe(
      Effect.mapError((errors) => advise(errors, prices)),
    )
    return { prices, quote }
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
  Effect.map(
    readAndPrice({ cart: readJson(cartPath), prices: readJson(pricesPath) }, options, priceCartAll),
    ({ quote }) => quote,
  )

/**
 * Reads both files, builds the tree and prices the cart. An error has its file, line and column.
 *
 * @example
 * priceFiles("cart.json", "prices.json").pipe(Effect.provide(NodeFileSystem.layer))
 */
export const priceFiles = (
  cartPath: string,
  pricesPath: string,
  options: PricingOptions = {},
): Effect.Effect<Quote, CartPricerError, FileSystem> =>
  firstError(priceFilesAll(cartPath, pricesPath, { ...options, maxErrors: 1 }))
