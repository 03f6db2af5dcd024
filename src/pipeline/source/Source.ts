import type { FileSystem } from "@effect/platform/FileSystem"
import * as Effect from "effect/Effect"
import type * as Stream from "effect/Stream"
import type { FileNotReadable, ParseError } from "../../domain/Errors.js"
import type { Source } from "../../text/Source.js"
import { collectBytes, readBytes } from "./Bytes.js"
import { parseJsonSource } from "./Json.js"

export { locate } from "./Locate.js"
export type { Source }
export { parseJsonSource as parse }

/** Parses a stream of bytes, and stops reading it past `maxBytes` (at most and by default 256 MiB). */
export const fromStream = <E, R>(
  name: string,
  bytes: Stream.Stream<Uint8Array, E, R>,
  options: { readonly maxBytes?: number | undefined } = {},
): Effect.Effect<Source, ParseError | E, R> =>
  Effect.flatMap(collectBytes(name, bytes, options.maxBytes), (whole) => parseJsonSource(name, whole))

/** Reads and parses a file. */
export const read = (path: string): Effect.Effect<Source, FileNotReadable | ParseError, FileSystem> =>
  Effect.flatMap(readBytes(path), (bytes) => parseJsonSource(path, bytes))
