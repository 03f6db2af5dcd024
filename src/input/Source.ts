import type { PlatformError } from "@effect/platform/Error"
import { FileSystem } from "@effect/platform/FileSystem"
import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import * as Option from "effect/Option"
import * as Stream from "effect/Stream"
import {
  type CartPricerError,
  type FileNotReadable,
  LimitExceeded,
  limitExceeded,
  type ParseError,
} from "../domain/Errors.js"
import { limits } from "../domain/Limits.js"
import type { Rejected } from "../domain/Rejected.js"
import { concat } from "./Bytes.js"
import { decodeText, detectEncoding } from "./Encoding.js"
import { parseJson } from "./Json.js"
import { addPlaces } from "./Locate.js"
import { notReadable } from "./NotReadable.js"

/** A parsed file or request body that keeps its text, so that errors can point into it. */
export interface Source {
  /** What errors give as their `file`. */
  readonly name: string
  readonly text: string
  readonly value: unknown
}

const maxFileBytes = limits["file-size"].maximum

const textOf = (content: Uint8Array | string): Either.Either<string, ParseError> => {
  if (content.length > maxFileBytes) return Either.left(limitExceeded("file-size"))
  const text =
    typeof content === "string" ? Either.right(content) : decodeText(content, detectEncoding(content))
  // A string may start with a BOM, and a file that was converted twice with a second one.
  return Either.map(text, (whole) => (whole.startsWith("\ufeff") ? whole.slice(1) : whole))
}

/** Parses bytes in any tolerated encoding, or text, with comments and trailing commas allowed. */
export const parse = (name: string, content: Uint8Array | string): Effect.Effect<Source, ParseError> =>
  Effect.suspend(() =>
    textOf(content).pipe(
      Either.flatMap((text) => Either.map(parseJson(text), (value) => ({ name, text, value }))),
      Either.mapLeft((error) => Object.assign(error, { file: name })),
    ),
  )

/** Parses a stream of bytes, and stops reading it past `maxBytes` (at most and by default 256 MiB). */
export const fromStream = <E, R>(
  name: string,
  bytes: Stream.Stream<Uint8Array, E, R>,
  options: { readonly maxBytes?: number | undefined } = {},
): Effect.Effect<Source, ParseError | E, R> =>
  Effect.suspend(() => {
    const maximum = Math.min(options.maxBytes ?? maxFileBytes, maxFileBytes)
    const pieces: Array<Uint8Array> = []
    let size = 0
    const keep = (piece: Uint8Array): Effect.Effect<void, LimitExceeded> => {
      size += piece.length
      pieces.push(piece)
      return size <= maximum ? Effect.void : new LimitExceeded({ limit: "file-size", maximum, file: name })
    }
    return Effect.flatMap(Stream.runForEach(bytes, keep), () => parse(name, concat(pieces.splice(0))))
  })

/** Reads and parses a file. */
export const read = (path: string): Effect.Effect<Source, FileNotReadable | ParseError, FileSystem> =>
  Effect.gen(function* () {
    const fs = yield* FileSystem
    // Where `stat` fails, reading says why. That also suits a test's file system with only `readFile`.
    const info = Option.getOrUndefined(yield* Effect.option(fs.stat(path)))
    const unreadable = (cause: PlatformError): FileNotReadable => notReadable(path, cause)
    if (info !== undefined && info.type !== "File") {
      return yield* fromStream(path, Stream.mapError(fs.stream(path), unreadable))
    }
    if (info !== undefined && info.size > maxFileBytes)
      return yield* limitExceeded("file-size", { file: path })
    return yield* Effect.flatMap(Effect.mapError(fs.readFile(path), unreadable), (bytes) =>
      parse(path, bytes),
    )
  })

/** Gives the errors of a program about this source their file, line, column and excerpt. */
export const locate =
  (source: Source) =>
  <A, E extends CartPricerError | Rejected, R>(program: Effect.Effect<A, E, R>): Effect.Effect<A, E, R> =>
    Effect.tapError(program, (error: CartPricerError | Rejected) =>
      Effect.sync(() =>
        addPlaces(source.name, source.text, error._tag === "Rejected" ? error.errors : [error]),
      ),
    )
