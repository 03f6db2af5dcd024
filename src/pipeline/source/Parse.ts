// Parses JSON, and tells it from a spreadsheet. It is given the sheets' parser, so as not to load that for JSON.

import type { FileSystem } from "@effect/platform/FileSystem"
import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import { withoutSettled } from "../../decode/Doubts.js"
import { copyWith } from "../../domain/CopyWith.js"
import type { FileNotReadable, ParseError } from "../../domain/Errors.js"
import type { ListOptions } from "../../domain/Model.js"
import type { NameOptions } from "../../domain/Names.js"
import type { Finding } from "../../domain/Place.js"
import { type Rejected, rejectedFor } from "../../domain/Rejected.js"
import { parseJsonText } from "../../json/Parse.js"
import { decodeText, detectEncoding } from "../../text/Encoding.js"
import type { Parsed, Parsing } from "../../text/Source.js"
import { checkSize } from "./Bytes.js"
import { readBytes } from "./WholeFile.js"

const textOf = (content: Uint8Array | string): Either.Either<string, ParseError> => {
  const text = typeof content === "string" ? Either.right(content) : decodeText(content)
  // A string may start with a BOM, and a file that was converted twice with a second one.
  return Either.map(text, (whole) => (whole.startsWith("\ufeff") ? whole.slice(1) : whole))
}

export const parseJsonFile = (name: string, content: Uint8Array | string): Parsing<ParseError> =>
  checkSize(name, content.length).pipe(
    Effect.flatMap(() => textOf(content)),
    Effect.flatMap((text) =>
      Either.map(parseJsonText(text), (value) => ({
        source: Either.right({ name, text, value }),
        notes: [],
      })),
    ),
    Effect.mapError((error) => rejectedFor(copyWith(error, { file: name }))),
  )

/** A JSON list without what its options have settled, so that whoever decodes it later needs none. */
export const settled = <E extends Finding, R>(
  parsing: Parsing<E, R>,
  options: ListOptions & NameOptions,
): Parsing<E, R> =>
  Effect.map(parsing, (parsed) => ({
    ...parsed,
    source: Either.map(parsed.source, (source) => ({
      ...source,
      value: withoutSettled(source.value, options),
    })),
  }))

const isNamedJson = (name: string): boolean => /\.json$/i.test(name)

const startsLikeJson = (bytes: Uint8Array): boolean => {
  const encoding = detectEncoding(bytes)
  if (encoding === "utf-32") return true
  const start = new TextDecoder(encoding).decode(bytes.subarray(0, 1024)).trim()
  const opensListOrComment = ["[", "{", "//", "/*", "```"].some((opening) => start.startsWith(opening))
  const isOneValue = /^(?:"[^"]*"|[\d.-]*|true|false|null)$/.test(start)
  return opensListOrComment || isOneValue
}

/** Whether it is JSON, as far as can be told without parsing it. A sheet's title may start as JSON does. */
export const seemsJson = (name: string, bytes: Uint8Array): boolean =>
  isNamedJson(name) ||
  (startsLikeJson(bytes) && /\][\s\0]*$/.test(String.fromCharCode(...bytes.subarray(-16))))

const isNoSheet = (error: Finding): boolean =>
  error._tag === "InvalidEncoding" || ("reason" in error && error.reason === "NoHeader")

/** A file named `.json` is JSON, and so is whatever parses as JSON. Anything else is a sheet. */
export const parseAnyFormat = <E extends Finding>(
  name: string,
  bytes: Uint8Array,
  options: ListOptions & NameOptions,
  parseSheet: Parsing<E>,
): Parsing<E | ParseError> => {
  const asJson = settled(parseJsonFile(name, bytes), options)
  if (isNamedJson(name)) return asJson
  const asSheet = Effect.zipRight(Effect.mapError(checkSize(name, bytes.length), rejectedFor), parseSheet)
  if (!startsLikeJson(bytes)) return asSheet
  // A sheet's title may start as JSON does. If it is no sheet either, the error is about JSON.
  return Effect.catchAll(asJson, (notJson) =>
    Effect.mapError(
      asSheet,
      (notSheet): Rejected<E | ParseError> =>
        isNoSheet(notSheet.errors[0]) && !/\.(?:csv|tsv|xlsx)$/i.test(name) ? notJson : notSheet,
    ),
  )
}

/** For a caller that reads sheets in its own way. It gives `undefined` for what `parseAnyFormat` would take for one. */
export const parseIfJson = (
  name: string,
  bytes: Uint8Array,
): Effect.Effect<Parsed<ParseError> | undefined, Rejected<ParseError>> => {
  if (isNamedJson(name)) return parseJsonFile(name, bytes)
  return startsLikeJson(bytes)
    ? Effect.orElseSucceed(parseJsonFile(name, bytes), () => undefined)
    : Effect.succeed(undefined)
}

export const readJson = (path: string): Parsing<FileNotReadable | ParseError, FileSystem> =>
  Effect.flatMap(Effect.mapError(readBytes(path), rejectedFor), (bytes) => parseJsonFile(path, bytes))
