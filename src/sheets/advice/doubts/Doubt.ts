// What a doubt is made of.

import { isPauseDue, type Work } from "../../../support/Work.js"
import { type Grid, textOf } from "../../cells/Grid.js"
import type { RowOutcome } from "../../rows/Entries.js"
import type { Outcome } from "../../rows/Outcome.js"
import type { Suggestion } from "../../settings/Flags.js"

/** A row that is in doubt. Unless one cell's `text` is meant, it is shown whole. */
export interface Spot {
  readonly row: number
  readonly column?: number
  readonly text?: string
}

export interface Doubt {
  readonly spots: ReadonlyArray<Spot>
  /** It goes on from the texts in doubt, and says how the sheet was read. */
  readonly problem: string
  readonly remedy: string
  readonly suggestions: ReadonlyArray<Suggestion>
}

export const cellSpot = (grid: Grid, row: number, column: number): Required<Spot> => ({
  row,
  column,
  text: textOf(grid.rows[row]?.[column]),
})

/** Each once, though one with prices across has several entries. */
export const pricedRows = ({ entries }: Outcome): Array<number> => [...new Set(entries.map(({ row }) => row))]

export const spotsAt = (rows: ReadonlyArray<number>): Array<Spot> => rows.map((row) => ({ row }))

export function* rowsWhere(
  { passedOver }: Outcome,
  test: (row: number, reason: RowOutcome) => boolean,
): Work<Array<number>> {
  const rows: Array<number> = []
  let index = 0
  for (const [row, reason] of passedOver) {
    if (test(row, reason)) rows.push(row)
    if (isPauseDue(index++)) yield
  }
  return rows
}
