// Which rows to suggest skipping, where one is at fault. To skip a row that heads others would misprice those.

import { isFilled, rowNumber, textOf } from "../cells/Grid.js"
import type { Table } from "../layouts/Header.js"
import { hasPricesBelow, headingGivesUnit, mayHeadOthers, rowGivesUnit } from "../layouts/Headings.js"
import { hasAmount } from "../layouts/Layout.js"
import { namesQuantities } from "../layouts/QuantityCells.js"
import { repeatsHeader, sectionFinder } from "../layouts/SecondTable.js"
import { nothingKnown } from "../money/Hints.js"
import type { SheetProblem } from "../settings/Errors.js"
import type { Suggestion } from "../settings/Flags.js"

export interface Fault {
  readonly row: number
  readonly column: number
  readonly problem: SheetProblem
}

/** Rising numbers of rows, as in `2,3,7..9`. */
const rowList = (rows: ReadonlyArray<number>): string =>
  rows
    .map((row, at) => (rows[at - 1] === row - 1 && rows[at + 1] === row + 1 ? "~" : row))
    .join(",")
    .replace(/(?:,~)+,/g, "..")

const isUnitRow = (table: Table, row: number): boolean =>
  row < table.headerRow
    ? headingGivesUnit(table.grid.rows[row], nothingKnown)
    : rowGivesUnit(table, row, nothingKnown)

const mostNamed = 100

/** A skipped row says nothing, so where one gives a unit the owner has to. */
export const skipping = (table: Table, rows: ReadonlyArray<number>, purpose: string): Suggestion => {
  const skipRows = rowList(rows.map((row) => rowNumber(table.grid, row)))
    .split(",", mostNamed)
    .join(",")
  const givesUnit = rows.slice(0, mostNamed).some((row) => isUnitRow(table, row))
  return { purpose, change: { skipRows }, needsUnit: givesUnit }
}

export const skippingAlone = (table: Table, row: number): Suggestion =>
  skipping(table, [row], "to leave out this row alone, so that those below it keep the first header")

/** The first row of the table whose header this is: that of its title, if it has one. */
const startOfTable = (table: Table, row: number): number => {
  let start = row
  for (let above = row - 1; above > table.headerRow; above--) {
    const cells = table.grid.rows[above] ?? []
    const texts = new Set(cells.filter(isFilled).map(textOf))
    if (texts.size === 0) continue
    if (
      texts.size > 1 ||
      hasAmount(cells, table.layout) ||
      isUnitRow(table, above) ||
      namesQuantities(cells, table.layout)
    )
      break
    start = above
  }
  return start
}

/** Where the first header stands again, after this table has had a price. Before that, it is this table's own. */
const endOfTable = (table: Table, row: number): number | undefined => {
  const { grid, headerRow, layout } = table
  const headers = grid.rows[headerRow] ?? []
  const startsSection = sectionFinder(headers, layout)
  let hasPrices = false
  for (let below = row + 1; below < grid.rows.length; below++) {
    const cells = grid.rows[below] ?? []
    if (!repeatsHeader(cells, headers, layout.productColumn) && !startsSection(cells))
      hasPrices ||= hasAmount(cells, layout)
    else if (hasPrices) return startOfTable(table, below)
  }
  return undefined
}

/** The whole table that this row heads, with its title and its own header. There is none if no price would be left. */
export const skippingOnwards = (table: Table, row: number, firstPriced: number): Array<Suggestion> => {
  const [start, end] = [startOfTable(table, row), endOfTable(table, row)]
  if (end === undefined && firstPriced > row) return []
  const [first, last] = [
    rowNumber(table.grid, start),
    end === undefined ? undefined : rowNumber(table.grid, end - 1),
  ]
  const purpose = `to leave out that table, from row ${first} down to ${last === undefined ? "the end" : `row ${last}`}`
  return [{ purpose, change: { skipRows: `${first}..${last ?? ""}` } }]
}

const skippingUnpriced: Suggestion = {
  purpose: "to leave out every price that is blank or has no digit, as not for sale",
  change: { skipUnpriced: true },
}

const ifHeading = (table: Table, row: number, firstPriced: number): string => {
  if (table.headerRow < 0 && row < firstPriced)
    return "If this row is the header, name the columns by it and not by letter."
  return isUnitRow(table, row)
    ? "If this row gives the unit of other prices, write all prices in one unit, and say that in their header."
    : "If this row heads those below it, give them a file of their own, or the first table's columns."
}

/** A break that is skipped leaves its quantities to the one before it, while one without a price ends that. */
const isPassable = ({ grid, headerRow, layout }: Table, { row, problem }: Fault): boolean => {
  const hasQuantities = namesQuantities(grid.rows[row] ?? [], layout)
  return row > headerRow && (problem.isUnpriced === true || (problem.isOfRow === true && !hasQuantities))
}

const speaksForOthers = (table: Table, row: number): boolean =>
  !namesQuantities(table.grid.rows[row] ?? [], table.layout) &&
  (mayHeadOthers(table, row) || isUnitRow(table, row))

/**
 * Adds to each problem the flags that skip its row. `firstPriced` is the first row that has a price: without one, no
 * skipping is a remedy. `areAll` says that no fault is left out.
 */
export const withSkipsOffered = (
  table: Table,
  faults: ReadonlyArray<Fault>,
  firstPriced: number | undefined,
  areAll: boolean,
): ReadonlyArray<Fault> => {
  if (firstPriced === undefined) return faults
  const ofProducts = faults.filter(
    (fault) => isPassable(table, fault) && fault.problem.isOfRow && !speaksForOthers(table, fault.row),
  )
  const allRows = [...new Set(ofProducts.map(({ row }) => row))]
  const skippingAll =
    allRows.length > 1 && areAll
      ? [skipping(table, allRows, `to leave out all ${allRows.length} rows that have such errors`)]
      : []

  const helped = (fault: Fault): SheetProblem => {
    const { row, problem } = fault
    const { reason, remedy, suggestions = [], isUnpriced } = problem
    if (reason === "SecondTable") return { ...problem, suggestions: skippingOnwards(table, row, firstPriced) }
    if (!isPassable(table, fault)) return problem
    if (speaksForOthers(table, row)) {
      const onwards = hasPricesBelow(table, row) ? skippingOnwards(table, row, firstPriced) : []
      const unpriced = isUnpriced && !isUnitRow(table, row) ? [skippingUnpriced] : []
      return {
        ...problem,
        remedy: `${ifHeading(table, row, firstPriced)} If it is a product: ${remedy}`,
        suggestions: [...onwards, ...suggestions, skippingAlone(table, row), ...unpriced],
      }
    }
    const one = isUnpriced ? skippingUnpriced : skipping(table, [row], "to leave this row out of the list")
    return { ...problem, suggestions: [...suggestions, one, ...(fault === ofProducts[0] ? skippingAll : [])] }
  }
  return faults.map((fault) => ({ ...fault, problem: helped(fault) }))
}
