// The stages composed over files, with every error located.
import type { FileSystem } from "@effect/platform/FileSystem"
import * as Arr from "effect/Array"
import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import type { CartPricerError, ReadError, TreeError } from "../domain/Errors.js"
import type { Cart, Quote } from "../domain/Model.js"
import type { RoundingOptions } from "../domain/Money.js"
import type { NameOptions } from "../domain/Names.js"
import { firstError, joined, type Rejected, type ReportOptions, rejectedFor } from "../domain/Rejected.js"
import { decodeBasePricesAll, decodeCartAll } from "../input/Decode.js"
import * as Source from "../input/Source.js"
import * as PriceTree from "../tree/PriceTree.js"
import { priceCartAll } from "./Price.js"

/** Everything that changes what a cart costs. */
export interface PricingOptions extends RoundingOptions, NameOptions {}

type Options = PricingOptions & ReportOptions

const readSource = (path: string) => Effect.mapError(Source.read(path), rejectedFor<ReadError>)

/**
 * Fails if the list cannot be read or decoded. The outcome of building is its result, because the
 * errors of that stage come after those of reading any other file.
 */
const readThenBuild = (
  path: string,
  options: Options,
): Effect.Effect<Either.Either<PriceTree.PriceTree, Rejected<TreeError>>, Rejected<ReadError>, FileSystem> =>
  Effect.flatMap(readSource(path), (source) =>
    decodeBasePricesAll(source.value, options).pipe(
      Source.locate(source),
      Effect.flatMap((prices) => Effect.either(Source.locate(source)(PriceTree.makeAll(prices, options)))),
    ),
  )

/** Both results, or the errors of both in that order. */
const both = <A, B, E extends CartPricerError>(
  first: Either.Either<A, Rejected<E>>,
  second: Either.Either<B, Rejected<E>>,
  options: Options,
): Either.Either<readonly [A, B], Rejected<E>> =>
  Either.flatMap(joined(Arr.getLefts([first, second]), options), () => Either.all([first, second]))

export const readTreeAll = (
  path: string,
  options: Options,
): Effect.Effect<PriceTree.PriceTree, Rejected<ReadError | TreeError>, FileSystem> =>
  Effect.flatten(readThenBuild(path, options))

export const readTwoTreesAll = (
  firstPath: string,
  secondPath: string,
  options: Options,
): Effect.Effect<
  readonly [PriceTree.PriceTree, PriceTree.PriceTree],
  Rejected<ReadError | TreeError>,
  FileSystem
> =>
  Effect.gen(function* () {
    const first = yield* Effect.either(readThenBuild(firstPath, options))
    const second = yield* Effect.either(readThenBuild(secondPath, options))
    return yield* both(...(yield* both(first, second, options)), options)
  })

export interface PricedFiles {
  readonly tree: PriceTree.PriceTree
  readonly cart: Cart
  readonly quote: Quote
}

export const readAndPriceAll = (
  cartPath: string,
  pricesPath: string,
  options: Options,
): Effect.Effect<PricedFiles, Rejected, FileSystem> =>
  Effect.gen(function* () {
    // The list goes first, so that its text is let go before the cart's is loaded.
    const listRead = yield* Effect.either(readThenBuild(pricesPath, options))
    const cartRead = yield* Effect.either(
      Effect.flatMap(readSource(cartPath), (source) =>
        Effect.map(Source.locate(source)(decodeCartAll(source.value, options)), (cart) => ({ source, cart })),
      ),
    )
    const [{ source, cart }, built] = yield* both(cartRead, listRead, options)
    const tree = yield* built
    return { tree, cart, quote: yield* Source.locate(source)(priceCartAll(tree, cart, options)) }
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
  Effect.map(readAndPriceAll(cartPath, pricesPath, options), ({ quote }) => quote)

/** Reads both files, builds the tree and prices the cart. An error has its file, line and column. */
export const priceFiles = (
  cartPath: string,
  pricesPath: string,
  options: PricingOptions = {},
): Effect.Effect<Quote, CartPricerError, FileSystem> =>
  firstError(priceFilesAll(cartPath, pricesPath, { ...options, maxErrors: 1 }))
