import type { FileSystem } from "@effect/platform/FileSystem"
import * as Effect from "effect/Effect"
import type * as Stream from "effect/Stream"
import type { FileNotReadable, ParseError } from "../../domain/Errors.js"
import type { PositionsOf, Source } from "../../text/Source.js"
import { collectBytes } from "./Bytes.js"
import { parseJsonSource } from "./Json.js"
import { readBytes } from "./WholeFile.js"

export { locate } from "./Locate.js"
export type { PositionsOf, Source }
export { parseJsonSource as parse }

/** Parses a stream of bytes, and stops reading it past `maxBytes` (at most and by default 256 MiB). */
export const fromStream = <E, R>(
  name: string,
  bytes: Stream.Stream<Uint8Array, E, R>,
  options: { readonly maxBytes?: number | undefined } = {},
): Effect.Effect<Source, ParseError | E, R> =>
  Effect.flatMap(collectBytes(name, bytes, options.maxBytes), (whole) => parseJsonSource(name, whole))

/** Reads and parses a file. One that changes while it is read is read again. */
export const read = (path: string): Effect.Effect<Source, FileNotReadable | ParseError, FileSystem> =>
  Effect.flatMap(readBytes(path), (bytes) => parseJsonSource(path, bytes))
