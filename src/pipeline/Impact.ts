// What a new list would have done to past orders: a fold over the stream that a batch prices.

import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import * as Stream from "effect/Stream"
import { type CartCounts, type ImpactSums, ImpactTally } from "../analysis/Impact.js"
import { roundingOf } from "../decode/HandBuilt.js"
import type { AmountTooLarge, InvalidShape, ParseError } from "../domain/Errors.js"
import type { Rounding, RoundingOptions } from "../domain/Money.js"
import { type ReportOptions, rejectedFor } from "../domain/Rejected.js"
import { priceCartWork } from "../pricing/Price.js"
import { attempt } from "../support/Collector.js"
import { runWork, type Work } from "../support/Work.js"
import type { PriceTree } from "../tree/Nodes.js"
import type { JsonLineResult } from "./Batch.js"
import {
  cartsBetweenPauses,
  decodeOrder,
  inEntry,
  linesWithCarts,
  type Order,
  onLine,
  type Placing,
  parseOrder,
} from "./Orders.js"

/** What a new price list would have done to a stream of carts. */
export interface Impact extends ImpactSums {
  /** The first 100 that only the old list prices, with the new list's errors. */
  readonly lostCarts: ReadonlyArray<JsonLineResult>
}

/** Settings of `impactOfCarts` and `impactOfJsonLines`. */
export interface ImpactOptions extends RoundingOptions {
  /** Runs after each chunk of the stream, with the counts so far. */
  readonly onProgress?: ((counts: CartCounts) => Effect.Effect<void>) | undefined
}

/** How the orders of one kind of stream are read, and how their errors are placed. */
interface OrderFormat<Input> {
  readonly read: (input: Input, options: ReportOptions) => Work<Order<InvalidShape | ParseError>>
  readonly lineOf: (input: Input, count: number) => number
  readonly placing: (input: Input) => Placing
}

const mostLostCarts = 100

const fold = <Input, E, R>(
  inputs: Stream.Stream<Input, E, R>,
  format: OrderFormat<Input>,
  [oldTree, newTree]: readonly [PriceTree, PriceTree],
  options: ImpactOptions,
): Effect.Effect<Impact, AmountTooLarge | InvalidShape | E, R> =>
  Effect.gen(function* () {
    const rounding = yield* attempt<Rounding, InvalidShape>((errors) => roundingOf(options, errors))
    const [oneError, everyError] = [{ rounding, maxErrors: 1 }, { rounding }]
    const tally = new ImpactTally()
    const lostCarts: Array<JsonLineResult> = []
    let count = 0

    function* addAll(chunk: Iterable<Input>): Work<Either.Either<void, AmountTooLarge>> {
      for (const input of chunk) {
        if (++count % cartsBetweenPauses === 0) yield
        const { id, path, cart } = yield* format.read(input, oneError)
        if (Either.isLeft(cart)) {
          tally.addUnreadable()
          continue
        }
        const before = yield* priceCartWork(oldTree, cart.right, oneError)
        const mayBeShown = Either.isRight(before) && lostCarts.length < mostLostCarts
        const after = yield* priceCartWork(newTree, cart.right, mayBeShown ? everyError : oneError)
        if (mayBeShown && Either.isLeft(after))
          lostCarts.push({
            line: format.lineOf(input, count),
            id,
            quote: Either.left(format.placing(input)(after.left, path)),
          })
        const tooLarge = tally.add(before, after)
        if (tooLarge !== undefined)
          return Either.left(format.placing(input)(rejectedFor(tooLarge), path).errors[0])
      }
      return Either.right(undefined)
    }

    yield* Stream.runForEachChunk(inputs, (chunk) =>
      Effect.flatMap(
        runWork(() => addAll(chunk)),
        () => options.onProgress?.(tally.counts) ?? Effect.void,
      ),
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
    fold(
      carts,
      { read: decodeOrder, lineOf: (_, count) => count, placing: () => inEntry },
      [oldTree, newTree],
      options,
    )

/** `impactOfCarts` for the bytes of a JSON Lines file. `file` is the name that errors carry. */
export const impactOfJsonLines =
  (oldTree: PriceTree, newTree: PriceTree, file: string, options: ImpactOptions = {}) =>
  <E, R>(
    bytes: Stream.Stream<Uint8Array, E, R>,
  ): Effect.Effect<Impact, AmountTooLarge | InvalidShape | E, R> =>
    fold(
      linesWithCarts(bytes),
      { read: parseOrder, lineOf: ({ number }) => number, placing: (line) => onLine(file, line) },
      [oldTree, newTree],
      options,
    )
