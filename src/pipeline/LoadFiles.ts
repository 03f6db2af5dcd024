// Everything that comes before pricing, for one cart, a batch and a comparison of two lists alike.

import * as Arr from "effect/Array"
import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import type { InvalidShape, TreeError } from "../domain/Errors.js"
import type { BasePrices, ListOptions } from "../domain/Model.js"
import type { NameOptions } from "../domain/Names.js"
import type { Finding } from "../domain/Place.js"
import { collectAll, joinErrors, type Rejected, type ReportOptions } from "../domain/Rejected.js"
import type { QuoteOptions } from "../pricing/Rules.js"
import type { Parsing, Source } from "../text/Source.js"
import type { PriceTree } from "../tree/Nodes.js"
import { withDiscounts } from "./Discounts.js"
import { buildTree, loadDiscounts, loadPrices } from "./ReadFiles.js"

interface Files<Cart, E extends Finding, R> {
  /** `Effect.void` where there is none, or where the carts come as a stream. */
  readonly cart: Effect.Effect<Cart, Rejected<E | InvalidShape>, R>
  readonly lists: Arr.NonEmptyReadonlyArray<Parsing<E, R>>
  readonly discounts?: Parsing<E, R> | undefined
}

export interface LoadedList {
  readonly prices: Source<BasePrices>
  readonly tree: PriceTree
}

interface Loaded<Cart, Options> {
  readonly cart: Cart
  readonly lists: Arr.NonEmptyReadonlyArray<LoadedList>
  /** Those that were given, with the discounts of the file. */
  readonly options: Options
}

/**
 * Fails with the errors of reading all the files, or else with those of building all the trees. The discounts' names
 * are held against the last list alone: a product that only an older one lacks is no slip.
 */
export const loadFiles = <
  Cart,
  E extends Finding,
  R,
  Options extends QuoteOptions & ListOptions & NameOptions & ReportOptions,
>(
  files: Files<Cart, E, R>,
  given: Options,
): Effect.Effect<Loaded<Cart, Options>, Rejected<E | TreeError>, R> =>
  Effect.gen(function* () {
    const read = yield* Effect.all(
      [
        files.cart,
        collectAll(
          Arr.map(files.lists, (list) => loadPrices(list, given)),
          given,
        ),
        files.discounts ? loadDiscounts(files.discounts, given) : Effect.succeed(undefined),
      ],
      { mode: "either" },
    )
    yield* joinErrors(Arr.getLefts(read), given)
    const [cart, sources, discounts] = yield* Either.all(read)

    const build = (prices: Source<BasePrices>) =>
      Effect.map(buildTree(prices, given), (tree) => ({ prices, tree }))
    const lists = yield* collectAll(Arr.map(sources, build), given)
    const options = yield* withDiscounts(given, Arr.lastNonEmpty(lists).tree, discounts)
    return { cart, lists, options }
  })
