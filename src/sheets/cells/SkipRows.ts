// The rows that the owner says are not meant. They are blank to all that looks for a header, a title or a unit.

import { spansIn } from "../settings/Spans.js"
import type { Grid } from "./Grid.js"

export const skipsAllFrom = (skipRows: string | undefined, row: number): boolean =>
  spansIn(skipRows).some(({ from, to }) => from <= row && to === Number.POSITIVE_INFINITY)

export const withoutRows = (rows: Grid["rows"], skipRows: string | undefined): Grid["rows"] => {
  if (skipRows === undefined) return rows
  const kept = rows.slice()
  for (const { from, to } of spansIn(skipRows)) kept.fill(undefined, from, to + 1)
  return kept
}

export const withRowsSkipped = (grid: Grid, skipRows: string | undefined): Grid =>
  skipRows === undefined ? grid : { ...grid, rows: withoutRows(grid.rows, skipRows), allRows: grid.rows }

export const isSkipped = ({ rows, allRows }: Grid, row: number): boolean =>
  allRows !== undefined && allRows[row] !== rows[row]
