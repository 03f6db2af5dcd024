// Tells a JSON price list from a spreadsheet. It is given the sheets' parser, so as not to load it for JSON.

import * as Effect from "effect/Effect"
import type { FileNotReadable, LimitExceeded, ParseError } from "../domain/Errors.js"
import type { Finding } from "../domain/Place.js"
import { type Rejected, rejectedFor } from "../domain/Rejected.js"
import { detectEncoding } from "../text/Encoding.js"
import type { Reading } from "./Load.js"
import { maxFileBytes, readBytes } from "./Read.js"
import * as Source from "./Source.js"

const startsLikeJson = (bytes: Uint8Array): boolean => {
  const encoding = detectEncoding(bytes)
  if (encoding === "utf-32") return true
  const start = new TextDecoder(encoding).decode(bytes.subarray(0, 1024)).trim()
  return /^(?:[[{]|\/[/*]|```|(?:"[^"]*"|[\d.-]*|true|false|null)$)/.test(start)
}

const isOnlyText = ({ _tag }: Finding): boolean => _tag === "InvalidJson" || _tag === "InvalidEncoding"
const isNoSheet = (error: Finding): boolean =>
  error._tag === "InvalidEncoding" || ("reason" in error && error.reason === "NoHeader")

/** A file named `.json` is JSON, and so is whatever parses as JSON. Anything else is a sheet. */
export const parseAnyFormat = <E extends Finding>(
  name: string,
  bytes: Uint8Array,
  parseSheet: Effect.Effect<Source.Source, Rejected<E>>,
): Effect.Effect<Source.Source, Rejected<E | ParseError>> => {
  const parseJson = Effect.mapError(Source.parse(name, bytes), rejectedFor)
  if (/\.json$/i.test(name) || bytes.length > maxFileBytes) return parseJson
  if (!startsLikeJson(bytes)) return parseSheet
  // A sheet's title may start as JSON does. If it is no sheet either, the error is about JSON.
  return Effect.catchIf(
    parseJson,
    ({ errors }) => isOnlyText(errors[0]),
    (notJson) =>
      Effect.mapError(
        parseSheet,
        (notSheet): Rejected<E | ParseError> =>
          isNoSheet(notSheet.errors[0]) && !/\.(?:csv|tsv|xlsx)$/i.test(name) ? notJson : notSheet,
      ),
  )
}

export const readWith = <E extends Finding>(
  path: string,
  parse: (bytes: Uint8Array) => Effect.Effect<Source.Source, Rejected<E>>,
): Reading<E | FileNotReadable | LimitExceeded> =>
  Effect.flatMap(Effect.mapError(readBytes(path), rejectedFor), parse)
