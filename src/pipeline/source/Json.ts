import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import { limitExceeded, type ParseError } from "../../domain/Errors.js"
import { fieldKey } from "../../domain/FieldNames.js"
import { maxFileBytes } from "../../domain/Limits.js"
import { decimalPrice } from "../../domain/Notes.js"
import { parseJson } from "../../json/Parse.js"
import { copyWith } from "../../support/Objects.js"
import { decodeText, detectEncoding } from "../../text/Encoding.js"
import type { Source } from "../../text/Source.js"
import { announce } from "./Listening.js"
import { placer } from "./Locate.js"

const textOf = (content: Uint8Array | string): Either.Either<string, ParseError> => {
  if (content.length > maxFileBytes) return Either.left(limitExceeded("file-size"))
  const text =
    typeof content === "string" ? Either.right(content) : decodeText(content, detectEncoding(content))
  // A string may start with a BOM, and a file that was converted twice with a second one.
  return Either.map(text, (whole) => (whole.startsWith("\ufeff") ? whole.slice(1) : whole))
}

const parseText = (name: string, text: string): Effect.Effect<Source, ParseError> => {
  let first: readonly [item: number, literal: string] | undefined
  let count = 0
  const parsed = parseJson(text, (item, key, literal) => {
    if (fieldKey(key) !== "baseprice") return
    first ??= [item, literal]
    count++
  })
  return Effect.flatMap(parsed, (value) => {
    const source = { name, text, value }
    const note = first && decimalPrice({ path: `/${first[0]}/base-price`, count }, first[1])
    return Effect.as(announce(note && placer(source, [note])(note)), source)
  })
}

/**
 * Parses JSON, as bytes in any tolerated encoding or as text, with comments and trailing commas allowed.
 *
 * @example
 * Effect.flatMap(Source.parse("body", text), (source) => Source.locate(source)(decodeCart(source.value)))
 */
export const parseJsonSource = (
  name: string,
  content: Uint8Array | string,
): Effect.Effect<Source, ParseError> =>
  Effect.suspend(() => textOf(content)).pipe(
    Effect.flatMap((text) => parseText(name, text)),
    Effect.mapError((error) => copyWith(error, { file: name })),
  )
