// Which columns of a table are read, and what its owner calls them.

import type { SheetReading } from "../../domain/Reading.js"
import { type Grid, isFilled } from "../cells/Grid.js"
import type { SheetOptions } from "../settings/Options.js"
import { flagNameOf, nameOfColumn, nameOfRange } from "./Columns.js"
import type { Table } from "./Header.js"
import { columnsWhere, type Layout, quantityColumnsOf } from "./Layout.js"

export const headerAt = ({ grid, headerRow }: Table, column: number | undefined): string =>
  nameOfColumn(grid.rows[headerRow] ?? [], column ?? 0)

export const flagNameAt = ({ grid, headerRow }: Table, column: number): string =>
  flagNameOf(grid.rows[headerRow] ?? [], column)

export const usedColumns = (layout: Layout): ReadonlySet<number> =>
  new Set([...layout.shown, ...layout.optionColumns, ...layout.roles.flat()].filter((column) => column >= 0))

/** Of the columns that these rows fill. */
export const unusedColumns = ({ layout }: Table, rows: Grid["rows"]): Array<number> => {
  const used = usedColumns(layout)
  const filled = new Set(rows.flatMap((cells = []) => columnsWhere(cells, isFilled)))
  return [...filled].filter((column) => !used.has(column)).sort((a, b) => a - b)
}

const rangeOf = (table: Table, columns: ReadonlyArray<number>): string =>
  nameOfRange(columns, (column) => headerAt(table, column))

/** The headers of the columns that are read. */
export const columnNamesOf = (
  table: Table,
  { oneProduct }: SheetOptions,
): Pick<SheetReading, "product" | "oneProduct" | "price" | "quantity" | "options" | "across" | "setup"> => {
  const { productColumn, priceColumns, optionColumns, setupColumn, across } = table.layout
  const quantities =
    table.layout.quantities._tag === "InHeaders" ? priceColumns : quantityColumnsOf(table.layout)
  return {
    ...(oneProduct === undefined
      ? { product: headerAt(table, productColumn) }
      : { product: oneProduct.trim(), oneProduct: true }),
    price: rangeOf(table, priceColumns),
    ...(quantities.length > 0 && { quantity: rangeOf(table, quantities) }),
    options: optionColumns.map((column) => headerAt(table, column)),
    ...(setupColumn !== undefined && { setup: headerAt(table, setupColumn) }),
    ...(across !== undefined && { across }),
  }
}

/** The names that read a plain table as it is read now, but with these columns as its options. */
export const withOptions = (
  table: Table,
  given: SheetOptions,
  columns: ReadonlyArray<number>,
): SheetOptions => {
  const { product, oneProduct, price } = columnNamesOf(table, given)
  const options = columns.map((column) => flagNameAt(table, column))
  return {
    product: oneProduct ? undefined : (given.product ?? product),
    price: given.price ?? price,
    options,
  }
}
