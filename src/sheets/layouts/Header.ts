import type { Position } from "../../domain/Place.js"
import { type Cells, type Grid, isFilled, positionInGrid, textOf } from "../cells/Grid.js"
import { hasNoHeader, namesColumns, type SheetOptions } from "../settings/Options.js"
import { columnsCalled } from "./Columns.js"
import type { Given, Layout } from "./Layout.js"
import { shopifyLayout } from "./Shopify.js"
import { tableLayout } from "./Table.js"
import { wooCommerceLayout } from "./WooCommerce.js"

/** A grid whose header has been found. */
export interface Table {
  readonly grid: Grid
  /** -1 where it has none. */
  readonly headerRow: number
  readonly layout: Layout
  /** In a workbook, the names of the sheets that are not read. */
  readonly otherSheets?: ReadonlyArray<string>
  /** Only in a price book. */
  readonly given?: Given | undefined
}

/** A plugin may add a column of fees to a shop's export. */
const withSetup = (
  layout: Layout | undefined,
  headers: Cells,
  { setup }: SheetOptions,
): Layout | undefined => {
  if (layout === undefined || setup === undefined) return layout
  const columns = columnsCalled(headers, setup)
  const [setupColumn] = columns
  if (setupColumn === undefined || layout.shown.includes(setupColumn)) return undefined
  return { ...layout, setupColumn, roles: [...layout.roles, columns], shown: [...layout.shown, setupColumn] }
}

export const layoutOf = (cells: Cells, names: SheetOptions): Layout | undefined => {
  // An export has no quantities, and must not be read as if the flag had not been given.
  if (namesColumns(names) || names.quantity !== undefined) return tableLayout(cells, names)
  // Every layout's usual price column says so, and looking for that is quick.
  if (!cells.some((cell) => /price/i.test(textOf(cell)))) return undefined
  return (
    withSetup(shopifyLayout(cells), cells, names) ??
    tableLayout(cells, names) ??
    withSetup(wooCommerceLayout(cells), cells, names)
  )
}

export const findTable = (grid: Grid, names: SheetOptions): Table | undefined => {
  if (hasNoHeader(names)) {
    const layout = tableLayout([], names)
    const hasPrices = grid.rows.some((cells) => isFilled(cells?.[layout?.priceColumns[0] ?? -1]))
    return layout && hasPrices ? { grid, headerRow: -1, layout } : undefined
  }
  for (const [headerRow, cells] of grid.rows.entries()) {
    const layout = cells && layoutOf(cells, names)
    if (layout !== undefined) return { grid, headerRow, layout }
  }
  return undefined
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
    { row, column: Math.max(0, column) },
    isWholeRow,
  )
