// Which rows to suggest skipping, where one is at fault. To skip a row that heads others would misprice those.

import type { CellIndex } from "../cells/Grid.js"
import { indexInSheet, rowNumber, textOf } from "../cells/Grid.js"
import type { Table } from "../layouts/Header.js"
import { mayHeadOthers } from "../layouts/Headings.js"
import { namesQuantities } from "../layouts/QuantityCells.js"
import { isAmount } from "../money/PriceCell.js"
import type { Statement } from "../money/Statements.js"
import { statementIn } from "../money/Statements.js"
import type { SheetProblem } from "../settings/Errors.js"
import type { Suggestion } from "../settings/Flags.js"
import { skipping } from "../settings/Flags.js"

export interface Fault extends CellIndex {
  readonly problem: SheetProblem
}

const skippingUnpriced: Suggestion = {
  purpose: "to leave out every price that is blank or has no digit, as not for sale",
  change: { skipUnpriced: true },
}

export const skippingRows = ({ grid }: Table, rows: ReadonlyArray<number>, purpose: string): Suggestion =>
  skipping(
    rows.map((row) => indexInSheet(grid, row)),
    purpose,
  )

const skippingOnwards = ({ grid }: Table, row: number): Suggestion => ({
  purpose: "to leave out this row and all below it",
  change: { skipRows: `${rowNumber(grid, row)}..` },
})

const skippingUnit = (table: Table, row: number): Suggestion => {
  const { purpose, change } = skippingRows(
    table,
    [row],
    "if this row gives the unit of all prices, and their point moves by N places",
  )
  return { purpose, change: { ...change, decimals: "N" } }
}

const statementsIn = ({ grid, layout }: Table, row: number): Array<Statement> =>
  layout.shown.flatMap((column) => {
    const cell = grid.rows[row]?.[column]
    return (isAmount(cell) ? undefined : statementIn(textOf(cell))) ?? []
  })

const speaksForOthers = (table: Table, row: number): boolean =>
  mayHeadOthers(table, row) || statementsIn(table, row).length > 0

/** Adds to each problem the settings that skip its row. `areAll` says that no fault is left out. */
export const withSkipsOffered = (
  table: Table,
  faults: ReadonlyArray<Fault>,
  areAll: boolean,
): ReadonlyArray<Fault> => {
  // A break that is skipped leaves its quantities to the one before it, while one without a price ends that.
  const isSkippable = ({ row, problem }: Fault): boolean =>
    row > table.headerRow &&
    problem.isOfRow === true &&
    !namesQuantities(table.grid.rows[row] ?? [], table.layout) &&
    !speaksForOthers(table, row)
  const skippable = faults.filter(isSkippable)
  const rows = [...new Set(skippable.map(({ row }) => row))]
  const all =
    rows.length > 1 && areAll
      ? [skippingRows(table, rows, `to leave out all ${rows.length} rows that have such errors`)]
      : []

  const offersFor = (fault: Fault): Array<Suggestion> => {
    const { row, problem } = fault
    const isPassable = row > table.headerRow && (problem.isOfRow || problem.isUnpriced)
    if (isPassable && row === table.headerRow + 1 && statementsIn(table, row).some(({ unit }) => unit))
      return [skippingUnit(table, row)]
    if (problem.reason === "SecondTable" || (isPassable && speaksForOthers(table, row)))
      return [skippingOnwards(table, row)]
    if (isPassable && problem.isUnpriced) return [skippingUnpriced]
    if (!skippable.includes(fault)) return []
    return [
      skippingRows(table, [row], "to leave this row out of the list"),
      ...(fault === skippable[0] ? all : []),
    ]
  }
  return faults.map((fault) => {
    const { reason, suggestions: own = [] } = fault.problem
    // The first choice is pasted, and under another header only the one that skips all is safe.
    const suggestions =
      reason === "SecondTable" ? [...offersFor(fault), ...own] : [...own, ...offersFor(fault)]
    return { ...fault, problem: { ...fault.problem, suggestions } }
  })
}
