// Tells a JSON price list from a spreadsheet. It is given the sheets' parser, so as not to load it for JSON.

import * as Effect from "effect/Effect"
import type { ParseError } from "../../domain/Errors.js"
import type { Finding } from "../../domain/Place.js"
import { type Rejected, rejectedFor } from "../../domain/Rejected.js"
import { detectEncoding } from "../../text/Encoding.js"
import type { Source } from "../../text/Source.js"
import { checkSize } from "./Bytes.js"
import { parseJsonSource } from "./Json.js"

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
  parseSheet: Effect.Effect<Source, Rejected<E>>,
): Effect.Effect<Source, Rejected<E | ParseError>> => {
  const parseJson = Effect.mapError(parseJsonSource(name, bytes), rejectedFor)
  if (isNamedJson(name)) return parseJson
  const asSheet = Effect.zipRight(Effect.mapError(checkSize(name, bytes.length), rejectedFor), parseSheet)
  if (!startsLikeJson(bytes)) return asSheet
  // A sheet's title may start as JSON does. If it is no sheet either, the error is about JSON.
  return Effect.catchAll(parseJson, (notJson) =>
    Effect.mapError(
      asSheet,
      (notSheet): Rejected<E | ParseError> =>
        isNoSheet(notSheet.errors[0]) && !/\.(?:csv|tsv|xlsx)$/i.test(name) ? notJson : notSheet,
    ),
  )
}
