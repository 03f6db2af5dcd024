// Steps over JSON with comments without building anything. Every function takes an offset and gives a
// later one, at most the length of the text, whether or not the text is valid.
import { isLineEnd } from "../text/Positions.js"

export const Char = {
  space: 0x20,
  quote: 0x22,
  comma: 0x2c,
  point: 0x2e,
  slash: 0x2f,
  zero: 0x30,
  nine: 0x39,
  colon: 0x3a,
  openList: 0x5b,
  backslash: 0x5c,
  closeList: 0x5d,
  openObject: 0x7b,
  closeObject: 0x7d,
} as const

export const isOpening = (char: number): boolean => char === Char.openList || char === Char.openObject
export const isClosing = (char: number): boolean => char === Char.closeList || char === Char.closeObject

export const endOfString = (text: string, start: number): number => {
  for (let at = text.indexOf('"', start + 1); at >= 0; at = text.indexOf('"', at + 1)) {
    let backslashes = 0
    while (text.charCodeAt(at - 1 - backslashes) === Char.backslash) backslashes++
    if (backslashes % 2 === 0) return at + 1
  }
  return text.length
}

/** Gives `start` itself where no comment starts, and -1 for one that is never closed. */
export const endOfComment = (text: string, start: number): number => {
  if (text.startsWith("/*", start)) {
    const close = text.indexOf("*/", start + 2)
    return close < 0 ? -1 : close + 2
  }
  let at = start
  if (text.startsWith("//", start)) while (at < text.length && !isLineEnd(text.charCodeAt(at))) at++
  return at
}

/** Passes space and comments. */
export const startOfToken = (text: string, start: number): number => {
  let at = start
  while (at < text.length) {
    const char = text.charCodeAt(at)
    const next = char <= Char.space ? at + 1 : char === Char.slash ? endOfComment(text, at) : at
    if (next <= at) break
    at = next
  }
  return at
}

/** Passes a number, `true`, `false` or `null`, and at least one character. */
export const endOfWord = (text: string, start: number): number => {
  let at = start + 1
  for (; at < text.length; at++) {
    const char = text.charCodeAt(at)
    if (char <= Char.space || char === Char.comma || char === Char.slash || isClosing(char)) break
  }
  return at
}
