// A stream of carts, each decoded once and priced by one list, or for `impact` by two.

import * as Chunk from "effect/Chunk"
import * as Either from "effect/Either"
import * as Stream from "effect/Stream"
import { decodeCartWork } from "../../decode/Decode.js"
import { type CartId, type Entry, openEntry } from "../../decode/Entry.js"
import type { InvalidShape, ParseError, PriceError } from "../../domain/Errors.js"
import type { Cart, Quote } from "../../domain/Model.js"
import type { RoundingOptions } from "../../domain/Money.js"
import type { Finding } from "../../domain/Place.js"
import { mapErrors, type Rejected, type ReportOptions, rejectedFor } from "../../domain/Rejected.js"
import { positionsInJson } from "../../json/Locate.js"
import { parseJson } from "../../json/Parse.js"
import { startOfToken } from "../../json/Tokens.js"
import { priceCartWork } from "../../pricing/Price.js"
import { copyWith } from "../../support/Objects.js"
import { Budget, runWork } from "../../support/Work.js"
import { type Line, splitLines } from "../../text/Lines.js"
import type { PriceTree } from "../../tree/Nodes.js"

type Priced<E extends Finding> = Either.Either<Quote, Rejected<E | PriceError>>

/** How the entries of one kind of stream are opened, and how their errors are placed. */
export interface OrderFormat<Input, E extends Finding> {
  readonly open: (input: Input, options: ReportOptions) => Entry<E>
  /** Copies the errors, with their paths from the entry rather than from its cart. */
  readonly place: <F extends Finding>(input: Input, rejected: Rejected<F>, cartPath: string) => Rejected<F>
}

export const plainValues: OrderFormat<unknown, InvalidShape> = {
  open: openEntry,
  place: (_, rejected, cartPath) =>
    cartPath === ""
      ? rejected
      : mapErrors(rejected, (error) => copyWith(error, { path: cartPath + error.path })),
}

export const jsonLines = (file: string): OrderFormat<Line, InvalidShape | ParseError> => ({
  open: ({ text }, options) => {
    const parsed: Either.Either<unknown, ParseError> = Either.isLeft(text) ? text : parseJson(text.right)
    return Either.isRight(parsed)
      ? openEntry(parsed.right, options)
      : { id: undefined, path: "", cart: Either.left(rejectedFor(parsed.left)) }
  },
  place: ({ number, text }, rejected, cartPath) => {
    const paths = rejected.errors.flatMap(({ path }) => (path === undefined ? [] : cartPath + path))
    const positions = positionsInJson(Either.getOrUndefined(text) ?? "", paths)
    return mapErrors(rejected, (error) => {
      const path = error.path === undefined ? undefined : cartPath + error.path
      // Positions are found in the line alone.
      const position = path === undefined ? error.position : positions.get(path)
      return copyWith(error, {
        ...(path !== undefined && { path }),
        file,
        ...(position && { position: { ...position, line: number } }),
      })
    })
  },
})

const isBlank = ({ text }: Line): boolean =>
  Either.isRight(text) && startOfToken(text.right, 0) === text.right.length

/** Lines with only space or comments are passed over. */
export const linesWithCarts = <E, R>(bytes: Stream.Stream<Uint8Array, E, R>): Stream.Stream<Line, E, R> =>
  Stream.filter(splitLines(bytes), (line) => !isBlank(line))

/** A cart with its quote by each list. Its errors are not placed yet. */
export interface Order<Input, E extends Finding> {
  readonly input: Input
  readonly id: CartId | undefined
  readonly path: string
  readonly quote: Priced<E>
  /** By the second list. Without one, it is `quote` again. */
  readonly otherQuote: Priced<E>
}

const cartsBetweenPauses = 512

// The names that a stream's suggestions may compare. Each dropped product would cost a search of the whole list.
const searchedAtFirst = 300_000
const searchedPerCart = 5

export const priceOrders = <Input, F extends Finding, E, R>(
  inputs: Stream.Stream<Input, E, R>,
  format: OrderFormat<Input, F>,
  [tree, otherTree]: readonly [PriceTree, PriceTree?],
  options: RoundingOptions & ReportOptions,
): Stream.Stream<Order<Input, F>, E, R> => {
  function* priceChunk(chunk: Chunk.Chunk<Input>, searches: Budget) {
    const orders: Array<Order<Input, F>> = []
    for (const input of Chunk.toReadonlyArray(chunk)) {
      if (orders.length % cartsBetweenPauses === cartsBetweenPauses - 1) yield
      searches.spend(-searchedPerCart)
      const { id, path, cart: given } = format.open(input, options)
      const cart: Either.Either<Cart, Rejected<F | InvalidShape>> = Either.isLeft(given)
        ? Either.left(given.left)
        : yield* decodeCartWork(given.right, options)
      const quote = Either.isLeft(cart)
        ? Either.left(cart.left)
        : yield* priceCartWork(tree, cart.right, options, searches)
      const isCompared = otherTree !== undefined && Either.isRight(cart)
      const otherQuote = isCompared ? yield* priceCartWork(otherTree, cart.right, options, searches) : quote
      orders.push({ input, id, path, quote, otherQuote })
    }
    return Either.right(Chunk.unsafeFromArray(orders))
  }
  return Stream.suspend(() => {
    const searches = new Budget(searchedAtFirst)
    // One Effect for each chunk rather than each cart, which would cost more than pricing it.
    return Stream.mapChunksEffect(inputs, (chunk) => runWork(() => priceChunk(chunk, searches)))
  })
}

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
 * A stage from carts, decoded or not, or `{ id, cart }` objects, to one result for each, in order. A bad
 * cart is a result like any other: it does not end the stream.
 *
 * @example
 * Stream.make({ id: "A-17", cart }).pipe(priceCarts(tree), Stream.runCollect)
 */
export const priceCarts =
  (tree: PriceTree, options: RoundingOptions & ReportOptions = {}) =>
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
  (tree: PriceTree, file: string, options: RoundingOptions & ReportOptions = {}) =>
  <E, R>(bytes: Stream.Stream<Uint8Array, E, R>): Stream.Stream<JsonLineResult, E, R> => {
    const format = jsonLines(file)
    const orders = priceOrders(linesWithCarts(bytes), format, [tree], options)
    return Stream.map(orders, ({ input, id, path, quote }) => ({
      line: input.number,
      id,
      quote: Either.mapLeft(quote, (rejected) => format.place(input, rejected, path)),
    }))
  }
