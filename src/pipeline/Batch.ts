import * as Chunk from "effect/Chunk"
import * as Either from "effect/Either"
import * as Stream from "effect/Stream"
import type { CartId } from "../decode/Entry.js"
import type { InvalidShape, ParseError, PriceError } from "../domain/Errors.js"
import type { Quote } from "../domain/Model.js"
import type { RoundingOptions } from "../domain/Money.js"
import type { Rejected, ReportOptions } from "../domain/Rejected.js"
import { priceCartWork } from "../pricing/Price.js"
import { runWork, type Work } from "../support/Work.js"
import type { PriceTree } from "../tree/Nodes.js"
import {
  cartsBetweenPauses,
  decodeOrder,
  inEntry,
  linesWithCarts,
  type Order,
  onLine,
  parseOrder,
} from "./Orders.js"

export interface CartResult<E extends PriceError | ParseError = PriceError> {
  readonly id: CartId | undefined
  readonly quote: Either.Either<Quote, Rejected<E>>
}

export interface JsonLineResult extends CartResult<PriceError | ParseError> {
  /** The line of the input, from 1. */
  readonly line: number
}

type Options = RoundingOptions & ReportOptions

function* priceOrder<E extends InvalidShape | ParseError>(
  tree: PriceTree,
  { cart }: Order<E>,
  options: Options,
): Work<Either.Either<Quote, Rejected<E | PriceError>>> {
  return Either.isLeft(cart) ? Either.left(cart.left) : yield* priceCartWork(tree, cart.right, options)
}

/** One Effect for each chunk rather than each cart, which would cost more than pricing it. */
const mapWork = <A, B, E, R>(
  stream: Stream.Stream<A, E, R>,
  work: (input: A) => Work<B>,
): Stream.Stream<B, E, R> =>
  Stream.mapChunksEffect(stream, (inputs) =>
    runWork(function* () {
      const results: Array<B> = []
      for (const input of inputs) if (results.push(yield* work(input)) % cartsBetweenPauses === 0) yield
      return Either.right(Chunk.unsafeFromArray(results))
    }),
  )

/**
 * A stage from carts, decoded or not, or `{ id, cart }` objects, to one result for each, in order.
 * A bad cart is a result like any other: it does not end the stream.
 */
export const priceCarts =
  (tree: PriceTree, options: RoundingOptions & ReportOptions = {}) =>
  <E, R>(carts: Stream.Stream<unknown, E, R>): Stream.Stream<CartResult, E, R> =>
    mapWork(carts, function* (input) {
      const order = yield* decodeOrder(input, options)
      const quote = yield* priceOrder(tree, order, options)
      return {
        id: order.id,
        quote: Either.isRight(quote) ? quote : Either.left(inEntry(quote.left, order.path)),
      }
    })

/**
 * `priceCarts` for the bytes of a JSON Lines file. Lines with only space or comments give no result.
 * `file` is the name that errors carry.
 */
export const priceJsonLines =
  (tree: PriceTree, file: string, options: RoundingOptions & ReportOptions = {}) =>
  <E, R>(bytes: Stream.Stream<Uint8Array, E, R>): Stream.Stream<JsonLineResult, E, R> =>
    mapWork(linesWithCarts(bytes), function* (line) {
      const order = yield* parseOrder(line, options)
      const quote = yield* priceOrder(tree, order, options)
      return {
        line: line.number,
        id: order.id,
        quote: Either.isRight(quote) ? quote : Either.left(onLine(file, line)(quote.left, order.path)),
      }
    })
