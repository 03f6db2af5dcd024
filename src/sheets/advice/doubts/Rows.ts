// Doubts about rows that were passed over, or priced as products.

import type { Work } from "../../../support/Work.js"
import { type Cells, isFilled, rowNumber, textOf } from "../../cells/Grid.js"
import { skipping, skippingAlone, skippingOnwards } from "../../guesses/Skipping.js"
import type { Table } from "../../layouts/Header.js"
import { mayHeadOthers } from "../../layouts/Headings.js"
import { type Entry, hasAmount } from "../../layouts/Layout.js"
import { isCalledTotal } from "../../layouts/ProductNames.js"
import { isMoney } from "../../money/PriceCell.js"
import type { Outcome } from "../../rows/Outcome.js"
import type { Suggestion } from "../../settings/Flags.js"
import { type Doubt, rowsWhere, spotsAt } from "./Doubt.js"

const leavingOut = (table: Table, rows: ReadonlyArray<number>, condition: string): Suggestion =>
  skipping(table, rows, `${condition}, to leave ${rows.length === 1 ? "it" : "them"} out and end this note`)

export const unnamedSums = ({ table, totals }: Outcome): Doubt => {
  const { grid, layout } = table
  const hasOtherText = (cells: Cells = []): boolean =>
    !isFilled(cells[layout.productColumn]) &&
    cells.some((cell, column) => isFilled(cell) && !layout.priceColumns.includes(column))
  const rows = [...totals].filter((row) => hasOtherText(grid.rows[row]))
  return {
    spots: spotsAt(rows),
    problem: "has no product, and its price is the sum of those above it, so it was passed over as a total",
    remedy: "If it is for sale, write a name of its own in the product's column.",
    suggestions: [leavingOut(table, rows, "if each such row is a total")],
  }
}

export const pricedTotals = ({ table, entries }: Outcome): Doubt => {
  const isLabelled = ({ row, productType }: Entry): boolean =>
    isCalledTotal(productType) || isCalledTotal(textOf(table.grid.rows[row]?.find(isFilled)))
  const rows = [
    ...new Set(entries.filter((entry) => entry.mayBeTotal && isLabelled(entry)).map(({ row }) => row)),
  ]
  return {
    spots: spotsAt(rows),
    problem: "is called a total, but is not the sum of the prices above it, so it was priced as a product",
    remedy: "If it is for sale, give it another name.",
    suggestions: [leavingOut(table, rows, "if each such row is a total")],
  }
}

export function* pricesAboveHeader(outcome: Outcome): Work<Doubt> {
  const { grid, headerRow, layout, readElsewhere } = outcome.table
  const rows = yield* rowsWhere(
    outcome,
    (row, reason) => reason === "Title" && hasAmount(grid.rows[row], layout) && !readElsewhere?.hasRow(row),
  )
  // One amount is mostly a title's. But among the rows of a price book's table, it may have moved in from the table above.
  const mayHaveMoved = (row: number): boolean =>
    grid.indexes !== undefined && layout.priceColumns.some((column) => isMoney(grid.rows[row]?.[column]))
  return {
    spots: rows.length > 1 || rows.some(mayHaveMoved) ? spotsAt(rows) : [],
    problem: `has an amount in the price's column, but stands above the header in row ${rowNumber(grid, headerRow)}, so it was not priced`,
    remedy: "To price them, move them below the header.",
    suggestions: [leavingOut(outcome.table, rows, "if they are not for sale")],
  }
}

export function* unpricedHeadings(outcome: Outcome): Work<Doubt> {
  const { table, entries } = outcome
  const rows = yield* rowsWhere(outcome, (row, reason) => reason === "NoPrice" && mayHeadOthers(table, row))
  const [first] = rows
  return {
    spots: spotsAt(rows),
    problem:
      "was passed over for having no price, but may head the rows below it, which were read by the first header",
    remedy: "If it heads them, give them a file of their own, or the first table's columns.",
    suggestions:
      first === undefined
        ? []
        : [...skippingOnwards(table, first, entries[0]?.row ?? 0), skippingAlone(table, first)],
  }
}
