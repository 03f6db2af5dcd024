// Walks a table's rows, and says of each what became of it.

import type { PassOverReason } from "../../domain/Reading.js"
import { isPauseDue, type Work } from "../../support/Work.js"
import { delimiterName, type Grid, isFilled } from "../cells/Grid.js"
import { isSkipped } from "../cells/SkipRows.js"
import { givenAdder } from "../layouts/Given.js"
import type { Table } from "../layouts/Header.js"
import type { UnpricedCharge } from "../layouts/Layout.js"
import { type Body, type Entry, isUsable, type RowReader, type Unpriced } from "../layouts/Layout.js"
import { hasNoDigit } from "../money/PriceCell.js"
import { type Refuse, type SheetProblem, sheetLimits } from "../settings/Errors.js"
import type { SheetOptions } from "../settings/Options.js"

export interface Walked {
  /** Those that have a usable price cell. */
  readonly entries: ReadonlyArray<Entry>
  readonly unpriced: ReadonlyArray<Unpriced>
  readonly unpricedCharges: ReadonlyArray<UnpricedCharge>
  /** By the index of the row. */
  readonly passedOver: ReadonlyMap<number, PassOverReason>
}

// Removing the row is no remedy: rows that continue its product would then continue another.
const missingPrice = (): SheetProblem => ({
  reason: "MissingPrice",
  problem: "This row has no price.",
  remedy: "Give it one.",
  isUnpriced: true,
})

const tooWide = (grid: Grid): SheetProblem => ({
  reason: "StrayValue",
  problem: `This row has more cells than the export's header, so one was probably cut in two at ${delimiterName(grid)}.`,
  remedy: "Export the products again, and change prices in a spreadsheet rather than in the text.",
  isOfRow: true,
})

/** Gives `undefined` past the limit on values. */
export function* walkRows(
  { grid, headerRow, layout, given }: Table,
  { skipUnpriced, decimalMark }: SheetOptions,
  refuseAny: Refuse,
): Work<Walked | undefined> {
  const refuse: Refuse = (row, column, problem) =>
    isSkipped(grid, row) ? undefined : refuseAny(row, column, problem)
  const entries: Array<Entry> = []
  const unpriced: Array<Unpriced> = []
  const unpricedCharges: Array<UnpricedCharge> = []
  const passedOver = new Map<number, PassOverReason>()
  let values = 0
  const withGiven = givenAdder({ refuse, headerRow, given }, grid.rows[headerRow] ?? [])
  const add = (own: Entry): undefined => {
    if (isSkipped(grid, own.row)) return
    const entry = withGiven(own)
    const { row, column, options } = entry
    const cells = grid.rows[row] ?? []
    for (const name in options) values += options[name]?.length ?? 0
    if (!isFilled(cells[column])) refuse(row, column, missingPrice)
    else if (isUsable(body, cells, row, column)) entries.push(entry)
  }
  const addUnpriced = (quantities: Unpriced): void => {
    if (isSkipped(grid, quantities.row)) return
    unpriced.push(
      given ? { ...quantities, options: { ...quantities.options, ...given.options } } : quantities,
    )
  }
  const body: Body = {
    grid,
    headerRow,
    given,
    refuse,
    add,
    addUnpriced,
    addUnpricedCharge: (charge) => void (isSkipped(grid, charge.row) || unpricedCharges.push(charge)),
    decimalMark,
    isUnpriced: skipUnpriced ? hasNoDigit : () => false,
  }
  const readByLayout = layout.start(body)
  // A program writes no row that is wider than its header.
  const widest = layout.name === "table" ? Number.POSITIVE_INFINITY : (grid.rows[headerRow]?.length ?? 0)
  const readRow: RowReader = (cells, row) =>
    cells.length > widest ? refuse(row, widest, () => tooWide(grid)) : readByLayout(cells, row)
  for (let row = 0; row < grid.rows.length; row++) {
    if (isPauseDue(row)) yield
    const cells = (grid.allRows ?? grid.rows)[row]
    if (row === headerRow || !cells?.some(isFilled)) continue
    const reason = row < headerRow ? "Title" : readRow(cells, row)
    if (grid.borrowed?.has(row)) continue
    if (isSkipped(grid, row)) passedOver.set(row, "Skipped")
    else if (reason !== undefined) passedOver.set(row, reason)
    if (values > sheetLimits["sheet-cells"].maximum) return undefined
  }
  return { entries, unpriced, unpricedCharges, passedOver }
}
