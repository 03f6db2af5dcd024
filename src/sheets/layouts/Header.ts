import { type Position, placeAt } from "../../domain/Place.js"
import { type Cells, type Grid, isFilled, positionInGrid, positionInRow, textOf } from "../cells/Grid.js"
import { type InvalidSheet, invalidSheet } from "../Errors.js"
import type { Layout } from "./Layout.js"
import { shopifyLayout } from "./Shopify.js"
import { lackingColumn, tableExample, tableLayout } from "./Table.js"
import { wooCommerceLayout } from "./WooCommerce.js"

/** A grid whose header has been found. */
export interface Table {
  readonly grid: Grid
  readonly headerRow: number
  readonly layout: Layout
}

const layoutOf = (cells: Cells): Layout | undefined =>
  // Every layout's price column says so, and looking for that is quick.
  cells.some((cell) => /price/i.test(textOf(cell)))
    ? (shopifyLayout(cells) ?? tableLayout(cells) ?? wooCommerceLayout(cells))
    : undefined

export const isHeader = (cells: Cells): boolean => layoutOf(cells) !== undefined

export const findTable = (grid: Grid): Table | undefined => {
  for (const [headerRow, cells] of grid.rows.entries()) {
    const layout = cells && layoutOf(cells)
    if (layout !== undefined) return { grid, headerRow, layout }
  }
  return undefined
}

/** Points at the row that comes nearest to being a header. */
export const noHeader = (grid: Grid | undefined): InvalidSheet => {
  const start = Array.from(grid?.rows.slice(0, 100) ?? [], (cells) => cells ?? [])
  const near = start.findIndex(lackingColumn)
  const row = near >= 0 ? near : start.findIndex((cells) => cells.filter(isFilled).length > 1)
  const lacking = lackingColumn(start[near] ?? [])
  const problem =
    lacking !== undefined
      ? `No row has the headers Product and Price: this one lacks ${lacking}.`
      : start.some((cells) => cells.some(isFilled))
        ? "This is neither JSON nor a sheet of prices: no row has the headers Product and Price."
        : "The sheet is empty."
  return invalidSheet(
    { reason: "NoHeader", problem, remedy: tableExample },
    placeAt(grid && row >= 0 ? positionInRow(grid, row, 0) : undefined),
  )
}

/** A cell, shown with the columns of its row that matter, under their headers. */
export const positionIn = (
  { grid, headerRow, layout }: Table,
  row: number,
  column: number,
  isWholeRow = false,
): Position =>
  positionInGrid(
    grid,
    row === headerRow ? [] : (grid.rows[headerRow] ?? []),
    layout.shown,
    [row, column],
    isWholeRow,
  )
