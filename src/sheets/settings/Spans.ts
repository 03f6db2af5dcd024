// Rows or columns as people list them: `18,25`, `..3`, `41..` and `A..C,F`.

import type { Range } from "../../domain/Quantities.js"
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

/** Rising indexes as people list them: `2,3,7..9`. */
export const spanList = (indexes: ReadonlyArray<number>, nameOf: (index: number) => string): string =>
  indexes
    .map((index, at) =>
      indexes[at - 1] === index - 1 && indexes[at + 1] === index + 1 ? "~" : nameOf(index),
    )
    .join(",")
    .replace(/,[~,]*~,/g, "..")
