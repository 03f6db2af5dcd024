// How a table was read, as `check` tells it.

import type { PassedOver, PricedCell, SheetReading } from "../../domain/Reading.js"
import { groupedBy } from "../../support/Objects.js"
import { cellAt, cellName, type Grid } from "../cells/Grid.js"
import type { Fate } from "../Entries.js"
import type { Table } from "../layouts/Header.js"
import type { Entry } from "../layouts/Layout.js"
import { columnNamesOf, headerAt, unusedColumns } from "../layouts/Roles.js"
import { shownText } from "../money/PriceCell.js"

const tally = (passedOver: ReadonlyMap<number, Fate>): Array<PassedOver> => {
  const rows = [...passedOver.keys()].sort((a, b) => a - b)
  const byReason = [...groupedBy(rows, (row) => passedOver.get(row) ?? "")]
  return byReason.map(([reason, own]) => ({ reason, count: own.length, first: (own[0] ?? 0) + 1 }))
}

/** The first of the lowest prices, and the first of the highest. `cents` has the price of each entry. */
const extremesOf = (
  grid: Grid,
  entries: ReadonlyArray<Entry>,
  cents: ReadonlyArray<number>,
): Pick<SheetReading, "lowest" | "highest"> => {
  const cellOf = (basePrice: number): PricedCell | undefined => {
    const entry = entries[cents.indexOf(basePrice)]
    if (entry === undefined) return undefined
    const { row, column, productType } = entry
    return { cell: cellName(row, column), shown: shownText(cellAt(grid, entry)), productType, basePrice }
  }
  const lowest = cellOf(cents.reduce((a, b) => Math.min(a, b), Number.POSITIVE_INFINITY))
  const highest = cellOf(cents.reduce((a, b) => Math.max(a, b), 0))
  return lowest && highest ? { lowest, highest } : {}
}

/** `entries` are those that gave a price. */
export const readingOf = (
  table: Table,
  entries: ReadonlyArray<Entry>,
  cents: ReadonlyArray<number>,
  passedOver: ReadonlyMap<number, Fate>,
  decimals: number | undefined,
): SheetReading => {
  const { grid, headerRow, layout, otherSheets = [] } = table
  const names = columnNamesOf(table)
  return {
    layout: layout.name,
    ...(grid.name !== undefined && { sheet: grid.name }),
    otherSheets,
    headerRow: headerRow + 1,
    ...names,
    // A shop's rows name their own options.
    options:
      layout.name === "table"
        ? names.options
        : [...new Set(entries.flatMap(({ options }) => Object.keys(options)))],
    unused: unusedColumns(table, [grid.rows[headerRow] ?? grid.rows[entries[0]?.row ?? 0]]).map((column) =>
      headerAt(table, column),
    ),
    ...(decimals !== undefined && { decimals }),
    priced: new Set(entries.map(({ row }) => row)).size,
    ...extremesOf(grid, entries, cents),
    passedOver: tally(passedOver),
  }
}
