// The two kinds of stream that hold carts: plain values, and the lines of a JSON Lines file.

import * as Either from "effect/Either"
import * as Stream from "effect/Stream"
import { type BatchEntry, openEntry } from "../../decode/Entry.js"
import { copyWith } from "../../domain/CopyWith.js"
import type { InvalidShape, ParseError } from "../../domain/Errors.js"
import type { Finding } from "../../domain/Place.js"
import { mapErrors, type Rejected, type ReportOptions, rejectedFor } from "../../domain/Rejected.js"
import { positionsInJson } from "../../json/Locate.js"
import { parseJson } from "../../json/Parse.js"
import { startOfToken } from "../../json/Tokens.js"
import { type Line, splitLines } from "../../text/Lines.js"

/** How the entries of one kind of stream are opened, and how their errors are placed. */
export interface OrderFormat<Input, E extends Finding> {
  readonly open: (input: Input, options: ReportOptions) => BatchEntry<E>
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
