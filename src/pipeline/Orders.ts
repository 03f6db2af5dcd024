// A stream of carts up to where they are priced: split, parsed and decoded, each once.

import * as Either from "effect/Either"
import * as Stream from "effect/Stream"
import { decodeCartWork } from "../decode/Decode.js"
import { type CartId, openEntry } from "../decode/Entry.js"
import type { InvalidShape, ParseError } from "../domain/Errors.js"
import type { Cart } from "../domain/Model.js"
import type { Finding } from "../domain/Place.js"
import { mapErrors, type Rejected, type ReportOptions, rejectedFor } from "../domain/Rejected.js"
import { positionsInJson } from "../json/Locate.js"
import { parseJson } from "../json/Parse.js"
import { startOfToken } from "../json/Tokens.js"
import { copyWith } from "../support/Objects.js"
import type { Work } from "../support/Work.js"
import { type Line, splitLines } from "../text/Lines.js"

/** A cart of a stream. */
export interface Order<E extends InvalidShape | ParseError = InvalidShape> {
  readonly id: CartId | undefined
  /** Where the cart is in its entry. */
  readonly path: string
  readonly cart: Either.Either<Cart, Rejected<E>>
}

export function* decodeOrder(input: unknown, options: ReportOptions): Work<Order> {
  const { id, path, cart } = openEntry(input, options)
  if (Either.isLeft(cart)) return { id, path: "", cart: Either.left(cart.left) }
  return { id, path, cart: yield* decodeCartWork(cart.right, options) }
}

export function* parseOrder({ text }: Line, options: ReportOptions): Work<Order<InvalidShape | ParseError>> {
  const parsed: Either.Either<unknown, ParseError> = Either.isLeft(text) ? text : parseJson(text.right)
  if (Either.isLeft(parsed)) return { id: undefined, path: "", cart: Either.left(rejectedFor(parsed.left)) }
  return yield* decodeOrder(parsed.right, options)
}

/** Gives the way to copy the errors of an order with their places. */
export type Placing = <E extends Finding>(rejected: Rejected<E>, cartPath: string) => Rejected<E>

export const inEntry: Placing = (rejected, cartPath) =>
  cartPath === ""
    ? rejected
    : mapErrors(rejected, (error) => copyWith(error, { path: cartPath + error.path }))

export const onLine =
  (file: string, { number, text }: Line): Placing =>
  (rejected, cartPath) => {
    const paths = rejected.errors.flatMap(({ path }) => (path === undefined ? [] : cartPath + path))
    const positions = positionsInJson(
      Either.getOrElse(text, () => ""),
      paths,
    )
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
  }

const isBlank = ({ text }: Line): boolean =>
  Either.isRight(text) && startOfToken(text.right, 0) === text.right.length

/** Lines with only space or comments are passed over. */
export const linesWithCarts = <E, R>(bytes: Stream.Stream<Uint8Array, E, R>): Stream.Stream<Line, E, R> =>
  Stream.filter(splitLines(bytes), (line) => !isBlank(line))

export const cartsBetweenPauses = 512
