// Finds where a text stops being JSON with comments, which `JSON.parse` does not tell in any stable form.
// It builds no value and does not recurse, so it is safe on any text within the limits.

import { isLineEnd } from "../text/Positions.js"
import { Char, endOfComment } from "./Tokens.js"

type Expected = "value" | "name" | "colon" | "comma" | "end"
type BadToken = "openText" | "control" | "escape" | "unicode" | "openNumber" | "openComment" | "unknown"

export interface Slip {
  /** What should stand there, or what is wrong with the token that does. */
  readonly code: Expected | BadToken
  readonly start: number
  readonly end: number
  /** Whether a list or an object is open there. */
  readonly isInside: boolean
}

type Token = readonly [end: number, slip?: BadToken | undefined]

const textAt = (text: string, start: number): Token => {
  let slip: BadToken | undefined
  for (let at = start + 1; at < text.length; at++) {
    const char = text.charCodeAt(at)
    if (char === Char.quote) return [at + 1, slip]
    if (isLineEnd(char)) return [at, "openText"]
    if (char < Char.space) slip = "control"
    if (char !== Char.backslash) continue
    const escaped = text.charAt(++at)
    if (!'"\\/bfnrtu'.includes(escaped)) slip = "escape"
    else if (escaped === "u" && !/^[\da-f]{4}/i.test(text.slice(at + 1, at + 5))) slip = "unicode"
  }
  return [text.length, "openText"]
}

const numberOrWord = /-?(?:0|[1-9]\d*)(?:\.(?!\d)|(?:\.\d+)?(?:[eE][+-]?\d*)?)|-|[^ \t\r\n{}[\]":,/]+|./y

const tokenAt = (text: string, start: number): Token => {
  if (text.charCodeAt(start) === Char.quote) return textAt(text, start)
  if ("{}[]:,".includes(text.charAt(start))) return [Math.min(start + 1, text.length)]
  if (text.startsWith("/*", start)) return [text.length, "openComment"]
  numberOrWord.lastIndex = start
  const [word = ""] = numberOrWord.exec(text) ?? []
  const end = start + word.length
  if (/^-?\d/.test(word)) return /\d/.test(word.slice(-1)) ? [end] : [end, "openNumber"]
  return ["true", "false", "null"].includes(word) ? [end] : [end, "unknown"]
}

/** Unlike `startOfToken`, it stops at a control character. */
const pastSpace = (text: string, from: number): number => {
  for (let at = from; ; ) {
    const next = /[ \t\r\n]/.test(text.charAt(at)) ? at + 1 : endOfComment(text, at)
    if (next <= at) return at
    at = next
  }
}

export const firstSlip = (text: string): Slip => {
  const closers: Array<string> = []
  const afterValue = (): Expected => (closers.length > 0 ? "comma" : "end")
  const nextItem = (): Expected => (closers.at(-1) === "}" ? "name" : "value")
  const after = (expected: Expected, char: string): Expected | undefined => {
    if (char === closers.at(-1) && (expected === "comma" || expected === nextItem())) {
      closers.pop()
      return afterValue()
    }
    if (expected === "name") return char === '"' ? "colon" : undefined
    if (expected === "colon") return char === ":" ? "value" : undefined
    if (expected === "comma") return char === "," ? nextItem() : undefined
    if (expected === "end" || "]}:,".includes(char)) return undefined
    if (char !== "[" && char !== "{") return afterValue()
    closers.push(char === "[" ? "]" : "}")
    return nextItem()
  }
  for (let start = pastSpace(text, 0), expected: Expected = "value"; ; ) {
    const [end, bad] = tokenAt(text, start)
    const next: Expected | undefined = bad === undefined ? after(expected, text.charAt(start)) : undefined
    if (next === undefined) return { code: bad ?? expected, start, end, isInside: closers.length > 0 }
    expected = next
    start = pastSpace(text, end)
  }
}
