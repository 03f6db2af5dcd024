// The library's readers, and `-` for standard input.

import type { FileSystem } from "@effect/platform/FileSystem"
import * as Effect from "effect/Effect"
import * as Stream from "effect/Stream"
import { isBookName } from "../decode/Wrappers.js"
import type { FileNotReadable } from "../domain/Errors.js"
import type { Finding } from "../domain/Place.js"
import { type Rejected, rejectedFor } from "../domain/Rejected.js"
import { collectBytes, notReadable, streamBytes } from "../pipeline/source/Bytes.js"
import { parseAnyFormat, parseJsonFile } from "../pipeline/source/Parse.js"
import { readBytes } from "../pipeline/source/WholeFile.js"
import type { Parsing } from "../text/Source.js"
import type { Call } from "./Command.js"
import { Io } from "./Io.js"

/** These are loaded only when they are needed, so that pricing from JSON does not pay for them. */
const books = Effect.promise(() => import("../pipeline/books/Read.js"))
const sheets = Effect.promise(() => import("../sheets/read/Parse.js"))

export const streamOf = (path: string): Stream.Stream<Uint8Array, FileNotReadable, Io | FileSystem> =>
  path === "-"
    ? Stream.unwrap(
        Effect.map(Io, ({ stdin }) => Stream.mapError(stdin, (cause) => notReadable(path, cause))),
      )
    : streamBytes(path)

const bytesOf = (path: string): Effect.Effect<Uint8Array, Rejected<Finding>, Io | FileSystem> =>
  Effect.mapError(path === "-" ? collectBytes(path, streamOf(path)) : readBytes(path), rejectedFor)

export const jsonFile = (path: string): Parsing<Finding, Io | FileSystem> =>
  Effect.flatMap(bytesOf(path), (bytes) => parseJsonFile(path, bytes))

export const discountFile = (flags: Call["flags"]): Parsing<Finding, Io | FileSystem> | undefined => {
  const path = flags.get("discounts")
  return path === undefined ? undefined : jsonFile(path)
}

/** A price list in any format, or a price book. */
export const priceList = (path: string, options: Call["options"]): Parsing<Finding, Io | FileSystem> => {
  if (isBookName(path)) return Effect.flatMap(books, ({ readBookFile }) => readBookFile(path, options))
  const asSheet = (bytes: Uint8Array) =>
    Effect.flatMap(sheets, ({ parseSheet }) => parseSheet(path, bytes, options))
  return Effect.flatMap(bytesOf(path), (bytes) => parseAnyFormat(path, bytes, options, asSheet(bytes)))
}
