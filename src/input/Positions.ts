import type { Position } from "../domain/Place.js"
import { Char, endOfValue, isLineEnd } from "./Tokens.js"

const contextLength = 200
/** The most of one value that an excerpt holds. */
const excerptLength = 2000

/**
 * Gives the position of a stretch of the text: by default, of the value that starts there.
 * Ask in rising order of `start`, and it is one pass in all.
 */
export const positionFinder = (text: string): ((start: number, end?: number) => Position) => {
  let at = 0
  let line = 1
  let lineStart = 0
  return (start, end = start + endOfValue(text.slice(start, start + excerptLength + 1), 0)) => {
    for (; at < start; at++) {
      const char = text.charCodeAt(at)
      if (!isLineEnd(char)) continue
      lineStart = at + 1
      if (char === Char.lineFeed || text.charCodeAt(at + 1) !== Char.lineFeed) line++
    }
    const shownEnd = Math.min(end, start + excerptLength)
    const excerpt = {
      before: text.slice(Math.max(lineStart, start - contextLength), start),
      value: text.slice(start, shownEnd) + (shownEnd < end ? "…" : ""),
      after: shownEnd < end ? "" : text.slice(end, end + contextLength).replace(/[\r\n].*/s, ""),
    }
    return { line, column: start - lineStart + 1, excerpt }
  }
}
