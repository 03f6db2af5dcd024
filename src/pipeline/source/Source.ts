import type { FileSystem } from "@effect/platform/FileSystem"
import * as Effect from "effect/Effect"
import type * as Stream from "effect/Stream"
import type { FileNotReadable, ParseError } from "../../domain/Errors.js"
import { firstError } from "../../domain/Rejected.js"
import type { PositionsOf, Source } from "../../text/Source.js"
import { collectBytes } from "./Bytes.js"
import { sourceOf } from "./Notes.js"
import { parseJsonFile, readJson } from "./Parse.js"

export { locate } from "./Locate.js"
export type { PositionsOf, Source }

/**
 * Parses JSON, as bytes in any tolerated encoding or as text, with comments and trailing commas allowed.
 *
 * @example
 * Effect.flatMap(Source.parse("body", text), (source) => Source.locate(source)(decodeCart(source.value)))
 */
export const parse = (name: string, content: Uint8Array | string): Effect.Effect<Source, ParseError> =>
  firstError(sourceOf(parseJsonFile(name, content)))

/** Parses a stream of bytes, and stops reading it past `maxBytes` (at most and by default 256 MiB). */
export const fromStream = <E, R>(
  name: string,
  bytes: Stream.Stream<Uint8Array, E, R>,
  options: { readonly maxBytes?: number | undefined } = {},
): Effect.Effect<Source, ParseError | E, R> =>
  Effect.flatMap(collectBytes(name, bytes, options.maxBytes), (whole) => parse(name, whole))

/** Reads and parses a file. One that changes while it is read is read again. */
export const read = (path: string): Effect.Effect<Source, FileNotReadable | ParseError, FileSystem> =>
  firstError(sourceOf(readJson(path)))
