// A sheet is edited after its price book is written. A table that then reads other rows than it was meant to would misprice.

import { placeAt } from "../../domain/Place.js"
import type { Reporter } from "../../domain/Rejected.js"
import { quoted } from "../../support/Text.js"
import { isPauseDue, type Work } from "../../support/Work.js"
import { type Grid, isFilled, positionInRow } from "../cells/Grid.js"
import { isAmount, shownText } from "../money/PriceCell.js"
import { type InvalidSheet, invalidSheet } from "../settings/Errors.js"
import { spansIn } from "../settings/Spans.js"
import { indexesIn, isIn, spanSet } from "./SpanSet.js"
import type { View } from "./View.js"

/** A table of the sheet. One whose header was not found has no price columns. */
export interface Placed {
  /** Its path in the book. */
  readonly path: string
  readonly view: View
  readonly priceColumns: ReadonlyArray<number>
}

const correct = 'If rows have been added or removed, correct "rows" in this table and in those below it.'

const moved = (whole: Grid, row: number, column: number, table: string, problem: string, remedy: string) =>
  invalidSheet(
    { reason: "MovedRows", problem, remedy },
    { ...placeAt(positionInRow(whole, row, column)), table },
  )

const refuseEmptyEnds = (whole: Grid, { path, view }: Placed, errors: Reporter<InvalidSheet>): void => {
  const column = view.columns[0]?.range.from ?? 0
  for (const { to } of spansIn(view.settings.rows)) {
    const hasAnything = whole.rows[to]?.some((cell, at) => isFilled(cell) && isIn(view.columns, at))
    if (!Number.isFinite(to) || hasAnything) continue
    const problem = `The table's "rows" name row ${to + 1} alone or as an end, but that row is empty.`
    errors.add(() => moved(whole, to, column, path, problem, correct))
  }
}

/** Of those that have this column of prices, the one that the row would most likely belong to. */
const nearestTo = (row: number, tables: ReadonlyArray<Placed>): Placed | undefined => {
  const distanceOf = ({ view }: Placed): number =>
    view.rows.reduce(
      (least, { range }) => Math.min(least, Math.abs(row - range.to), Math.abs(row - range.from)),
      Number.POSITIVE_INFINITY,
    )
  return tables.toSorted((a, b) => distanceOf(a) - distanceOf(b))[0]
}

/** Refuses each row with an amount that no table reads or skips, in a column of prices, and each range that ends on nothing. */
export function* refuseMovedRows(
  whole: Grid,
  tables: ReadonlyArray<Placed>,
  errors: Reporter<InvalidSheet>,
): Work<void> {
  for (const table of tables) refuseEmptyEnds(whole, table, errors)
  const skipped = spanSet(tables.flatMap(({ view }) => view.skipped.map(({ range }) => range)))
  const priceColumns = new Set(tables.flatMap((table) => table.priceColumns))
  const viewsByRow = Array.from(whole.rows, (): Array<View> => [])
  for (const { view } of tables)
    for (const row of indexesIn(view.rows, whole.rows.length)) viewsByRow[row]?.push(view)

  for (const [row, views] of viewsByRow.entries()) {
    if (isPauseDue(row)) yield
    const cells = whole.rows[row] ?? []
    const column = cells.findIndex(
      (cell, at) => priceColumns.has(at) && !views.some(({ columns }) => isIn(columns, at)) && isAmount(cell),
    )
    if (column < 0 || isIn(skipped, row)) continue
    errors.add(() => {
      const nearest = nearestTo(
        row,
        tables.filter((table) => table.priceColumns.includes(column)),
      )
      const problem = `${quoted(shownText(cells[column]))} stands in a column of prices, but no table of the price book reads it.`
      return moved(
        whole,
        row,
        column,
        nearest?.path ?? "",
        problem,
        `${correct} If it is no price of the list, add ${row + 1} to "skip-rows".`,
      )
    })
  }
}
