import type { Position } from "../domain/Place.js"

export const lineFeed = 0x0a
export const carriageReturn = 0x0d
export const isLineEnd = (char: number): boolean => char === lineFeed || char === carriageReturn

const contextLength = 200
/** The most of one value that an excerpt holds. */
const excerptLength = 2000

/** Gives the position of a stretch of the text. Ask in rising order, and it is one pass in all. */
export const positionFinder = (text: string): ((start: number, end: number) => Position) => {
  let at = 0
  let line = 1
  let lineStart = 0
  return (start, end) => {
    for (; at < start; at++) {
      const char = text.charCodeAt(at)
      if (!isLineEnd(char)) continue
      lineStart = at + 1
      if (char === lineFeed || text.charCodeAt(at + 1) !== lineFeed) line++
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
