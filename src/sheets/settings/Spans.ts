// Rows or columns as people list them: `18,25`, `..3`, `41..` and `A..C,F`.

import { type Ladder, type Range, stepAt } from "../../domain/Quantities.js"
import { columnOf } from "./Letters.js"

/** Indexes, with both ends included. An open one goes to infinity. */
export type Span = Range

const spanIn = (text: string): Span | undefined => {
  const ends = text.trim().split("..")
  if (ends.length > 2 || !/^\d+$/.test(ends.join(""))) return undefined
  const first = Number(ends[0] || 1)
  const last = Number(ends.at(-1) || Number.POSITIVE_INFINITY)
  return first >= 1 && last >= first ? { from: first - 1, to: last - 1 } : undefined
}

export const isRowList = (rows: unknown): boolean => typeof rows === "string" && rows.split(",").every(spanIn)

/** In the order in which they are written. */
export const spansIn = (rows = ""): Array<Span> => rows.split(",").flatMap((text) => spanIn(text) ?? [])

/** `A..C` as `1..3`. */
export const inNumbers = (columns: string): string =>
  columns.replace(/\b[a-z]{1,3}\b/gi, (letters) => String(columnOf(letters) + 1))

export const isColumnList = (columns: string): boolean => !/\d/.test(columns) && isRowList(inNumbers(columns))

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
