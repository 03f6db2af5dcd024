// What a new list would have done to past orders: a fold over the stream that a batch prices.

import * as Chunk from "effect/Chunk"
import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import * as Stream from "effect/Stream"
import { type CartCounts, type ImpactSums, ImpactTally } from "../../analysis/Impact.js"
import type { AmountTooLarge, InvalidShape, ParseError } from "../../domain/Errors.js"
import { firstError, rejectedFor } from "../../domain/Rejected.js"
import { checkRules, type QuoteOptions, rulesOf } from "../../pricing/Rules.js"
import type { PriceTree } from "../../tree/Nodes.js"
import type { JsonLineResult } from "./Batch.js"
import { jsonLines, linesWithCarts, type OrderFormat, plainValues } from "./Formats.js"
import { priceOrders } from "./Orders.js"

/** What a new price list would have done to a stream of carts. */
export interface Impact extends ImpactSums {
  /** The first 100 that only the old list prices, with the new list's errors. */
  readonly lostCarts: ReadonlyArray<JsonLineResult>
}

/** Settings of `impactOfCarts` and `impactOfJsonLines`. */
export interface ImpactOptions extends QuoteOptions {
  /** Runs after each chunk of the stream, with the counts so far. */
  readonly onProgress?: ((counts: CartCounts) => Effect.Effect<void>) | undefined
}

const mostLostCarts = 100

const foldOrders = <Input, F extends ParseError | InvalidShape, E, R>(
  inputs: Stream.Stream<Input, E, R>,
  format: OrderFormat<Input, F>,
  lineOf: (input: Input, count: number) => number,
  trees: readonly [PriceTree, PriceTree],
  options: ImpactOptions,
): Effect.Effect<Impact, AmountTooLarge | InvalidShape | E, R> =>
  Effect.gen(function* () {
    yield* firstError(rulesOf(trees[0], options, true))
    const rules = yield* checkRules(trees[1], options)
    const hasCharges = trees.some((tree) => tree.hasCharges)
    const tally = new ImpactTally(rules, hasCharges)
    const lostCarts: Array<JsonLineResult> = []
    yield* Stream.runForEachChunk(
      priceOrders(inputs, format, trees, options),
      (orders): Effect.Effect<void, AmountTooLarge> => {
        for (const { input, id, path, quote, otherQuote } of Chunk.toReadonlyArray(orders)) {
          const tooLarge = tally.add(quote, otherQuote)
          if (tooLarge !== undefined) return format.place(input, rejectedFor(tooLarge), path).errors[0]
          if (Either.isRight(quote) && Either.isLeft(otherQuote) && lostCarts.length < mostLostCarts)
            lostCarts.push({
              line: lineOf(input, tally.counts.carts),
              id,
              quote: Either.left(format.place(input, otherQuote.left, path)),
            })
        }
        return options.onProgress?.(tally.counts) ?? Effect.void
      },
    )
    return { ...tally.sums, lostCarts }
  })

/**
 * Prices each cart of a stream by both lists, and adds up the difference. It takes what `priceCarts` takes,
 * and a lost cart's `line` is its place in the stream, from 1.
 *
 * @example
 * Stream.fromIterable(lastQuarter).pipe(impactOfCarts(liveTree, draftTree))
 */
export const impactOfCarts =
  (oldTree: PriceTree, newTree: PriceTree, options: ImpactOptions = {}) =>
  <E, R>(carts: Stream.Stream<unknown, E, R>): Effect.Effect<Impact, AmountTooLarge | InvalidShape | E, R> =>
    foldOrders(carts, plainValues, (_, count) => count, [oldTree, newTree], options)

/** `impactOfCarts` for the bytes of a JSON Lines file. `file` is the name that errors carry. */
export const impactOfJsonLines =
  (oldTree: PriceTree, newTree: PriceTree, file: string, options: ImpactOptions = {}) =>
  <E, R>(
    bytes: Stream.Stream<Uint8Array, E, R>,
  ): Effect.Effect<Impact, AmountTooLarge | InvalidShape | E, R> =>
    foldOrders(linesWithCarts(bytes), jsonLines(file), ({ number }) => number, [oldTree, newTree], options)
