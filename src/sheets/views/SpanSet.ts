// The rows or columns that a table has, kept as spans so that an open end costs nothing.

import { type Ladder, stepAt } from "../../domain/Quantities.js"
import type { Span } from "../settings/Spans.js"

/** Spans in order, none of which overlap or touch. */
export type SpanSet = Ladder

export const spanSet = (spans: ReadonlyArray<Span>): SpanSet => {
  const merged: Array<{ range: Span }> = []
  for (const span of spans.toSorted((a, b) => a.from - b.from)) {
    const last = merged.at(-1)
    if (last === undefined || span.from > last.range.to + 1) merged.push({ range: span })
    else last.range = { from: last.range.from, to: Math.max(last.range.to, span.to) }
  }
  return merged
}

export const isIn = (set: SpanSet, index: number): boolean => stepAt(set, index) !== undefined

/** Those below `length`. */
export const indexesIn = (set: SpanSet, length: number): Array<number> => {
  const indexes: Array<number> = []
  for (const { range } of set)
    for (let index = range.from; index <= range.to && index < length; index++) indexes.push(index)
  return indexes
}

/** The list of all other rows, if there are any. */
export const rowsBesides = (set: SpanSet): string | undefined => {
  const starts = [1, ...set.map(({ range }) => range.to + 2)]
  const gaps = starts.flatMap((start, at) => {
    const end = set[at]?.range.from
    return Number.isFinite(start) && end !== 0 ? `${start}..${end ?? ""}` : []
  })
  return gaps.join(",") || undefined
}
