// How a table was read, as `check` tells it.

import { pricedPerField } from "../../domain/Money.js"
import { type KeyOf, makeKeyOf } from "../../domain/Names.js"
import { asResult } from "../../domain/Quantities.js"
import type {
  PassedOver,
  PassOverReason,
  PricedCell,
  SheetReading,
  TableReading,
} from "../../domain/Reading.js"
import { groupedBy } from "../../support/Objects.js"
import { finishWork } from "../../support/Work.js"
import { cellAt, cellName, type Grid, rowNumber, shownText } from "../cells/Grid.js"
import { hasBreaks } from "../layouts/Layout.js"
import { columnNamesOf, headerAt, unusedColumns, usedColumns } from "../layouts/Roles.js"
import { type JsonRow, type List, ladderKeyOf, rangesOfRows } from "../rows/JsonRow.js"
import type { Outcome } from "../rows/Outcome.js"
import { columnName } from "../settings/Letters.js"
import { spanList } from "../settings/Spans.js"

const tally = (grid: Grid, passedOver: ReadonlyMap<number, PassOverReason>): Array<PassedOver> => {
  const rows = [...passedOver.keys()].sort((a, b) => a - b)
  const byReason = [...groupedBy(rows, (row) => passedOver.get(row) ?? "Refused")]
  return byReason.map(([reason, own]) => ({ reason, count: own.length, first: rowNumber(grid, own[0] ?? 0) }))
}

/** The first of the lowest prices, and the first of the highest. A percent is no price. Floats only choose which to show. */
const extremesOf = (grid: Grid, { rows, entries }: List): Pick<SheetReading, "lowest" | "highest"> => {
  const unitCosts = rows.map((row) =>
    row["priced-as"] === "percent" ? Number.NaN : row["base-price"] / (row["priced-per"] ?? 1),
  )
  const cellOf = (unitCost: number): PricedCell | undefined => {
    const index = unitCosts.indexOf(unitCost)
    const [entry, row] = [entries[index], rows[index]]
    if (entry === undefined || row === undefined) return undefined
    return {
      cell: cellName(grid, entry.row, entry.column),
      shown: shownText(cellAt(grid, entry)),
      productType: entry.productType,
      basePrice: row["base-price"],
      ...pricedPerField(row["priced-per"]),
    }
  }
  const amounts = unitCosts.filter((cost) => !Number.isNaN(cost))
  const lowest = cellOf(amounts.reduce((a, b) => Math.min(a, b), Number.POSITIVE_INFINITY))
  const highest = cellOf(amounts.reduce((a, b) => Math.max(a, b), 0))
  return lowest && highest ? { lowest, highest } : {}
}

const mostBreaks = 100

/** Those of the first ladder that has several, with their ends settled. */
const exampleOfBreaks = (all: ReadonlyArray<JsonRow>, keyOf: KeyOf): Pick<SheetReading, "breaks"> => {
  const ladders = [
    ...groupedBy(
      all.filter((row) => row["priced-as"] !== "percent"),
      (row) => ladderKeyOf(row, keyOf),
    ).values(),
  ]
  const rows =
    ladders.find(({ length }) => length > 1) ?? ladders.find(([row]) => row?.["for-quantity"]) ?? []
  if (rows[0] === undefined) return {}
  const prices = finishWork(rangesOfRows(rows, keyOf))
    .map((range, at) => ({ forQuantity: asResult(range), basePrice: rows[at]?.["base-price"] ?? 0 }))
    .sort((a, b) => a.forQuantity.from - b.forQuantity.from)
  return {
    breaks: {
      productType: rows[0]["product-type"],
      options: rows[0].options,
      prices: prices.slice(0, mostBreaks),
      ...pricedPerField(rows[0]["priced-per"]),
      omitted: Math.max(0, prices.length - mostBreaks),
    },
  }
}

/** Why each row that gave no price did not. */
const passedOverIn = ({ table, prices, totals, walked, refused }: Outcome): Map<number, PassOverReason> => {
  const reasons = new Map<number, PassOverReason>()
  // Until the unit is settled, no row has a price.
  if (prices.decimals === undefined) for (const { row } of walked.entries) reasons.set(row, "Refused")
  for (const row of totals) reasons.set(row, "Total")
  for (const row of refused) if (row > table.headerRow) reasons.set(row, "Refused")
  for (const [row, reason] of walked.passedOver) reasons.set(row, reason)
  return reasons
}

export const readingOf = (outcome: Outcome): SheetReading => {
  const { table, rows, entries, options } = outcome
  const { decimals } = outcome.prices
  const { grid, headerRow, layout, otherSheets = [] } = table
  const names = columnNamesOf(table, options)
  return {
    layout: layout.name,
    ...(grid.name !== undefined && { sheet: grid.name }),
    otherSheets,
    headerRow: rowNumber(grid, headerRow),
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
    ...extremesOf(grid, outcome),
    ...(hasBreaks(layout) && exampleOfBreaks(rows, makeKeyOf(options))),
    passedOver: tally(grid, passedOverIn(outcome)),
  }
}

/** Where a table of a price book was found. */
export const extentOf = ({ table, entries }: Outcome): Pick<TableReading, "rows" | "columns"> => {
  const rising = (indexes: Iterable<number>) => [...new Set(indexes)].sort((a, b) => a - b)
  return {
    rows: spanList(rising(entries.map(({ row }) => rowNumber(table.grid, row))), String),
    columns: spanList(rising(usedColumns(table.layout)), columnName),
  }
}
