// After `500+, POA`, 500 has no price. A list has no row without a price, so those quantities are taken away from
// the breaks that would cover them.

import type { KeyOf } from "../../domain/Names.js"
import { asResult, type ForQuantity, type Range, sharedBy, startOf } from "../../domain/Quantities.js"
import { isPauseDue, pacer, type Work } from "../../support/Work.js"
import type { Unpriced } from "../layouts/Layout.js"
import { type JsonRow, type List, ladderKeyOf, rangesOfRows } from "./JsonRow.js"
import { rowFinder } from "./RowFinder.js"

/**
 * What an unpriced range takes from a break. One without an end takes the rest of the break in which it starts. A break
 * that lies wholly inside one keeps its price, as `up to 24` does beside a dash under `up to 99`.
 */
const takenFrom = (range: Range, unpriced: ForQuantity): Range | undefined => {
  const from = startOf(unpriced)
  const to = unpriced.to ?? range.to
  const isKept = from <= range.from && to >= range.to
  return isKept ? undefined : sharedBy(range, { from, to })
}

/** `goesOn` says that a break goes on after the quantities that it loses. */
const without = (range: Range, taken: Range, goesOn: boolean): Array<Range> => {
  if (sharedBy(range, taken) === undefined) return [range]
  const below = range.from < taken.from ? [{ from: range.from, to: taken.from - 1 }] : []
  const hasRest = taken.to < range.to && (goesOn || below.length === 0)
  return hasRest ? [...below, { from: taken.to + 1, to: range.to }] : below
}

export function* withoutUnpriced<E>(
  list: List<E>,
  unpriced: ReadonlyArray<Unpriced>,
  keyOf: KeyOf,
): Work<List<E>> {
  if (unpriced.length === 0) return list
  const ranges = yield* rangesOfRows(list.rows, keyOf)
  const rowsSharing = yield* rowFinder(list.rows, keyOf)
  const left = new Map<number, ReadonlyArray<Range>>()
  const pace = pacer()
  for (const each of unpriced) {
    const indexes = rowsSharing(each)
    for (const index of indexes) {
      const range = ranges[index]
      const taken = range && takenFrom(range, each.forQuantity)
      if (range === undefined || taken === undefined) continue
      // A break without an end lasts until the next start, whether that has a price or not.
      const goesOn = list.rows[index]?.["for-quantity"]?.to !== undefined
      left.set(
        index,
        (left.get(index) ?? [range]).flatMap((part) => without(part, taken, goesOn)),
      )
    }
    if (pace.takePause(1 + indexes.length)) yield
  }
  return yield* withRanges(list, ranges, left, keyOf)
}

/** A row for each range that is `left` of one. */
function* withRanges<E>(
  list: List<E>,
  ranges: ReadonlyArray<Range>,
  left: ReadonlyMap<number, ReadonlyArray<Range>>,
  keyOf: KeyOf,
): Work<List<E>> {
  // Where a start has moved, the break before it would reach further. So all breaks of that ladder get their ends.
  const moved = new Set<string>()
  for (const [index, parts] of left) {
    const row = list.rows[index]
    if (row !== undefined && parts[0]?.from !== ranges[index]?.from) moved.add(ladderKeyOf(row, keyOf))
  }
  const rows: Array<JsonRow> = []
  const entries: Array<E> = []
  for (const [index, row] of list.rows.entries()) {
    if (isPauseDue(index)) yield
    const needsEnds = moved.size > 0 && moved.has(ladderKeyOf(row, keyOf))
    const parts = left.get(index) ?? (needsEnds ? ranges.slice(index, index + 1) : undefined)
    for (const each of parts?.map((part) => ({ ...row, "for-quantity": asResult(part) })) ?? [row]) {
      rows.push(each)
      entries.push(...list.entries.slice(index, index + 1))
    }
  }
  return { rows, entries }
}
