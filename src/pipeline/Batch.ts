import * as Chunk from "effect/Chunk"
import * as Either from "effect/Either"
import * as Stream from "effect/Stream"
import { decodeCartWork } from "../decode/Decode.js"
import { type CartId, openEntry } from "../decode/Entry.js"
import type { ParseError, PriceError } from "../domain/Errors.js"
import type { Quote } from "../domain/Model.js"
import type { RoundingOptions } from "../domain/Money.js"
import { mapErrors, type Rejected, type ReportOptions, rejectedFor } from "../domain/Rejected.js"
import { positionsInJson } from "../json/Locate.js"
import { parseJson } from "../json/Parse.js"
import { startOfToken } from "../json/Tokens.js"
import { priceCartWork } from "../pricing/Price.js"
import { copyWith } from "../support/Objects.js"
import { runWork, type Work } from "../support/Work.js"
import { type Line, splitLines } from "../text/Lines.js"
import type { PriceTree } from "../tree/Nodes.js"

export interface CartResult<E extends PriceError | ParseError = PriceError> {
  readonly id: CartId | undefined
  readonly quote: Either.Either<Quote, Rejected<E>>
}

export interface JsonLineResult extends CartResult<PriceError | ParseError> {
  /** The line of the input, from 1. */
  readonly line: number
}

type Options = RoundingOptions & ReportOptions

function* priceEntry(tree: PriceTree, input: unknown, options: Options): Work<CartResult> {
  const { id, path, cart } = openEntry(input, options)
  if (Either.isLeft(cart)) return { id, quote: Either.left(cart.left) }
  const decoded = yield* decodeCartWork(cart.right, options)
  const quote = Either.isLeft(decoded)
    ? Either.left(decoded.left)
    : yield* priceCartWork(tree, decoded.right, options)
  if (Either.isRight(quote) || path === "") return { id, quote }
  const fromEntry = (error: PriceError) => copyWith(error, { path: path + error.path })
  return { id, quote: Either.left(mapErrors(quote.left, fromEntry)) }
}

function* priceJsonLine(
  tree: PriceTree,
  { number, text }: Line,
  file: string,
  options: Options,
): Work<JsonLineResult> {
  const parsed = Either.flatMap(text, parseJson)
  const { id, quote }: CartResult<PriceError | ParseError> = Either.isLeft(parsed)
    ? { id: undefined, quote: Either.left(rejectedFor(parsed.left)) }
    : yield* priceEntry(tree, parsed.right, options)
  if (Either.isRight(quote)) return { line: number, id, quote }
  const { errors } = quote.left
  const positions = positionsInJson(
    Either.getOrElse(text, () => ""),
    errors.flatMap(({ path }) => path ?? []),
  )
  const placed = mapErrors(quote.left, (error) => {
    // Positions are found in the line alone.
    const position = error.path === undefined ? error.position : positions.get(error.path)
    return copyWith(error, { file, ...(position && { position: { ...position, line: number } }) })
  })
  return { line: number, id, quote: Either.left(placed) }
}

const cartsBetweenPauses = 512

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
    mapWork(carts, (cart) => priceEntry(tree, cart, options))

const isBlank = ({ text }: Line): boolean =>
  Either.isRight(text) && startOfToken(text.right, 0) === text.right.length

/**
 * `priceCarts` for the bytes of a JSON Lines file. Lines with only space or comments give no result.
 * `file` is the name that errors carry.
 */
export const priceJsonLines =
  (tree: PriceTree, file: string, options: RoundingOptions & ReportOptions = {}) =>
  <E, R>(bytes: Stream.Stream<Uint8Array, E, R>): Stream.Stream<JsonLineResult, E, R> =>
    mapWork(
      Stream.filter(splitLines(bytes), (line) => !isBlank(line)),
      (line) => priceJsonLine(tree, line, file, options),
    )
