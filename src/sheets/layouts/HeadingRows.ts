// The rows of a plain table that have no price and need none: headings and footnotes.

import { type Cells, isFilled, originOf } from "../cells/Grid.js"
import { type Columns, quantityColumnsOf } from "./Layout.js"
import { namesQuantities } from "./QuantityCells.js"

/** Whether one of the columns has text that is not just merged with that of the name. */
const hasOwnText = (cells: Cells, columns: ReadonlyArray<number>, name: number): boolean =>
  columns.some((column) => isFilled(cells[column]) && originOf(cells, column) !== originOf(cells, name))

/** Where headings are written: in the product's column, or without one in that of the quantities if it comes first. */
const headingColumnOf = (columns: Columns): number => {
  const { productColumn, priceColumns, optionColumns } = columns
  if (productColumn >= 0) return productColumn
  return Math.min(...quantityColumnsOf(columns), Math.min(...priceColumns, ...optionColumns) - 1)
}

/** A heading or a footnote has no text right of the product column, no quantity, and not both a product and an option. */
export const headingFinder = (columns: Columns): ((cells: Cells) => boolean) => {
  const { priceColumns, optionColumns } = columns
  const name = headingColumnOf(columns)
  return (cells) =>
    !hasOwnText(cells, priceColumns, name) &&
    cells.every((cell, column) => !isFilled(cell) || originOf(cells, column) <= name) &&
    !(isFilled(cells[name]) && hasOwnText(cells, optionColumns, name)) &&
    !namesQuantities(cells, columns)
}
