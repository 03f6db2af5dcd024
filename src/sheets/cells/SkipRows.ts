// The rows that the owner says are not meant. They are blank to all that looks for a header, a title or a unit.

import type { Grid } from "./Grid.js"

/** Indexes of rows: from `start`, and short of `end`. */
interface Range {
  readonly start: number
  readonly end: number
}

const rangeIn = (text: string): Range | undefined => {
  const ends = text.trim().split("..")
  if (ends.length > 2 || !/^\d+$/.test(ends.join(""))) return undefined
  const first = Number(ends[0] || 1)
  const last = Number(ends.at(-1) || Number.POSITIVE_INFINITY)
  return first >= 1 && last >= first ? { start: first - 1, end: last } : undefined
}

/** Whether it is numbers and ranges, such as `18,25`, `..3` or `41..`. */
export const isRowList = (rows: unknown): boolean =>
  typeof rows === "string" && rows.split(",").every(rangeIn)

const rangesIn = (skipRows = ""): Array<Range> => skipRows.split(",").flatMap((text) => rangeIn(text) ?? [])

export const skipsAllFrom = (skipRows: string | undefined, row: number): boolean =>
  rangesIn(skipRows).some(({ start, end }) => start <= row && end === Number.POSITIVE_INFINITY)

export const withoutRows = (rows: Grid["rows"], skipRows: string | undefined): Grid["rows"] => {
  if (skipRows === undefined) return rows
  const kept = rows.slice()
  for (const { start, end } of rangesIn(skipRows)) kept.fill(undefined, start, end)
  return kept
}

export const withRowsSkipped = (grid: Grid, skipRows: string | undefined): Grid =>
  skipRows === undefined ? grid : { ...grid, rows: withoutRows(grid.rows, skipRows), allRows: grid.rows }

export const isSkipped = ({ rows, allRows }: Grid, row: number): boolean =>
  allRows !== undefined && allRows[row] !== rows[row]
