// One pass over the text before `JSON.parse`. A clean text comes back as it is.
import * as Either from "effect/Either"
import { type LimitExceeded, limitExceeded } from "../domain/Errors.js"
import { type Limit, limits } from "../domain/Limits.js"
import { fieldKey } from "../domain/Names.js"
import { positionFinder } from "../text/Positions.js"
import { Char, endOfComment, endOfString, endOfWord, isClosing, isOpening, startOfToken } from "./Tokens.js"
import type { Written } from "./Written.js"

export interface Scan extends Pick<Written, "decimalPrice"> {
  /** Without comments and trailing commas. It is strict JSON only if the text was valid otherwise. */
  readonly strict: string
  /** How many keys the text gives, repeated ones included. */
  readonly keys: number
}

const significantDigits = (literal: string): string =>
  /[1-9](?:\d*[1-9])?/.exec(literal.replace(/[eE].*/, "").replace(".", ""))?.[0] ?? ""

/** Whether parsing would change the number, as it turns 2.0000000000000001 into 2, and 1e-400 into 0. */
const isLossy = (literal: string): boolean =>
  (literal.length > 15 || /[eE]/.test(literal)) &&
  /^(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?$/.test(literal) &&
  significantDigits(literal) !== significantDigits(String(Number(literal)))

// Parses as Infinity, which every field that we read refuses and every other field may hold.
const unusableNumber = "1e999"

const exceeded = (limit: Limit, text: string, at: number): Either.Either<never, LimitExceeded> =>
  Either.left(limitExceeded(limit, { position: positionFinder(text)(at, at + 1) }))

/** `3800.0` is how a program writes a float, but `38.00` is how a person writes dollars. */
const endsInZeroFraction = (text: string, end: number): boolean => {
  let at = end - 1
  while (text.charCodeAt(at) === Char.zero) at--
  return end - at > 2 && text.charCodeAt(at) === Char.point
}

/** A text with parts replaced, from left to right. */
class Rewriter {
  private done = ""
  private pieces: Array<string> = []
  private copied = 0

  constructor(private readonly text: string) {}

  replace(start: number, end: number, replacement: string): void {
    this.pieces.push(this.text.slice(this.copied, start), replacement)
    this.copied = end
    // Millions of small pieces would weigh several times the text.
    if (this.pieces.length >= 8192) this.done += this.pieces.splice(0).join("")
  }

  get result(): string {
    return this.copied === 0 ? this.text : this.done + this.pieces.join("") + this.text.slice(this.copied)
  }
}

export const scan = (text: string): Either.Either<Scan, LimitExceeded> => {
  const maxDepth = limits.nesting.maximum
  const maxContainers = limits.containers.maximum
  const maxValues = limits.values.maximum
  const maxItemValues = limits["item-values"].maximum
  const rewriter = new Rewriter(text)
  const isList = text.charCodeAt(startOfToken(text, 0)) === Char.openList
  let depth = 0
  let containers = 0
  let keys = 0
  let values = 1
  let valuesBeforeItem = 0
  let item = -1
  let lastString = 0
  let decimalPrice: Scan["decimalPrice"]

  for (let at = 0; at < text.length; at++) {
    const char = text.charCodeAt(at)
    if (char <= Char.space) continue
    if (char === Char.quote) {
      lastString = at
      at = endOfString(text, at) - 1
    } else if (char === Char.colon) keys++
    else if (isClosing(char)) depth--
    else if (char === Char.comma || isOpening(char)) {
      if (char !== Char.comma) {
        if (++depth > maxDepth) return exceeded("nesting", text, at)
        if (++containers > maxContainers) return exceeded("containers", text, at)
      }
      const next = text.charCodeAt(startOfToken(text, at + 1))
      // A comma that follows no value, as in `[,]`, is an error and no trailing comma.
      if (next === Char.comma) break
      if (isClosing(next)) {
        if (char === Char.comma) rewriter.replace(at, at + 1, " ")
        continue
      }
      if (isList && depth === 1) {
        valuesBeforeItem = values
        item++
      }
      if (++values > maxValues) return exceeded("values", text, at)
      if (values - valuesBeforeItem > maxItemValues) return exceeded("item-values", text, at)
    } else if (char >= Char.zero && char <= Char.nine) {
      const end = endOfWord(text, at)
      // The shortest number that parsing changes, 1e309, has five characters.
      if (end - at >= 5 && isLossy(text.slice(at, end))) rewriter.replace(at, end, unusableNumber)
      if (isList && depth === 2 && decimalPrice === undefined && endsInZeroFraction(text, end)) {
        const key = text.slice(lastString + 1, endOfString(text, lastString) - 1)
        if (fieldKey(key) === "baseprice" && /[1-9]/.test(text.slice(at, end)))
          decimalPrice = { item, literal: text.slice(at, end) }
      }
      at = end - 1
    } else if (char === Char.slash) {
      const end = endOfComment(text, at)
      if (end <= at) break
      rewriter.replace(at, end, " ")
      at = end - 1
    }
  }
  return Either.right({ strict: rewriter.result, keys, decimalPrice })
}
