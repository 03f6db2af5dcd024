import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import type { ParseError } from "../../domain/Errors.js"
import { fieldKey } from "../../domain/FieldNames.js"
import { decimalPrice } from "../../domain/Notes.js"
import { parseJson } from "../../json/Parse.js"
import { copyWith } from "../../support/Objects.js"
import { decodeText, detectEncoding } from "../../text/Encoding.js"
import type { Source } from "../../text/Source.js"
import { checkSize } from "./Bytes.js"
import { announce } from "./Listening.js"
import { placer } from "./Locate.js"

const textOf = (content: Uint8Array | string): Either.Either<string, ParseError> => {
  const text =
    typeof content === "string" ? Either.right(content) : decodeText(content, detectEncoding(content))
  // A string may start with a BOM, and a file that was converted twice with a second one.
  return Either.map(text, (whole) => (whole.startsWith("\ufeff") ? whole.slice(1) : whole))
}

const parseText = (name: string, text: string): Effect.Effect<Source, ParseError> => {
  let first: { readonly item: number; readonly literal: string } | undefined
  let count = 0
  const parsed = parseJson(text, (item, key, literal) => {
    if (fieldKey(key) !== "baseprice") return
    first ??= { item, literal }
    count++
  })
  return Effect.flatMap(parsed, (value) => {
    const source = { name, text, value }
    const note = first && decimalPrice({ path: `/${first.item}/base-price`, count }, first.literal)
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
  checkSize(name, content.length).pipe(
    Effect.flatMap(() => textOf(content)),
    Effect.flatMap((text) => parseText(name, text)),
    Effect.mapError((error) => copyWith(error, { file: name })),
  )
