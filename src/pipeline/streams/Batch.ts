// One result for each cart of a stream.

import * as Either from "effect/Either"
import * as Stream from "effect/Stream"
import type { CartId } from "../../decode/Entry.js"
import type { ParseError, PriceError } from "../../domain/Errors.js"
import type { Quote } from "../../domain/Model.js"
import type { Rejected, ReportOptions } from "../../domain/Rejected.js"
import type { QuoteOptions } from "../../pricing/Rules.js"
import type { PriceTree } from "../../tree/Nodes.js"
import { jsonLines, linesWithCarts, plainValues } from "./Formats.js"
import { priceOrders } from "./Orders.js"

/** What became of one cart of a stream: its quote, or its errors. */
export interface CartResult<E extends PriceError | ParseError = PriceError> {
  readonly id: CartId | undefined
  readonly quote: Either.Either<Quote, Rejected<E>>
}

/** A `CartResult` with its place in a JSON Lines file. */
export interface JsonLineResult extends CartResult<PriceError | ParseError> {
  /** The line of the input, from 1. */
  readonly line: number
}

/**
 * Prices a stream of many carts, decoded or not, or of `{ id, cart }` objects, and gives one result for each, in
 * order. A bad cart is a result like any other: it does not end the stream. For one cart with all of its errors,
 * use `priceCartAll`.
 *
 * @example
 * Stream.make({ id: "A-17", cart }).pipe(priceCarts(tree), Stream.runCollect)
 */
export const priceCarts =
  (tree: PriceTree, options: QuoteOptions & ReportOptions = {}) =>
  <E, R>(carts: Stream.Stream<unknown, E, R>): Stream.Stream<CartResult, E, R> =>
    Stream.map(priceOrders(carts, plainValues, [tree], options), ({ input, id, path, quote }) => ({
      id,
      quote: Either.mapLeft(quote, (rejected) => plainValues.place(input, rejected, path)),
    }))

/**
 * `priceCarts` for the bytes of a JSON Lines file. Lines with only space or comments give no result.
 * `file` is the name that errors carry.
 */
export const priceJsonLines =
  (tree: PriceTree, file: string, options: QuoteOptions & ReportOptions = {}) =>
  <E, R>(bytes: Stream.Stream<Uint8Array, E, R>): Stream.Stream<JsonLineResult, E, R> => {
    const format = jsonLines(file)
    const orders = priceOrders(linesWithCarts(bytes), format, [tree], options)
    return Stream.map(orders, ({ input, id, path, quote }) => ({
      line: input.number,
      id,
      quote: Either.mapLeft(quote, (rejected) => format.place(input, rejected, path)),
    }))
  }
