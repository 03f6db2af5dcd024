// A row without a price may be the header of those below it, which would then be read by the wrong columns.

import { memoByObject } from "../../support/Memo.js"
import { type Cell, type Grid, isFilled, textOf } from "../cells/Grid.js"
import { isAmount, isDash } from "../money/PriceCell.js"
import type { Table } from "./Header.js"
import { namesQuantities } from "./QuantityCells.js"

/** Gives the last row that has an amount in a column, or -1. A column is searched once, however many rows ask. */
const lastAmountFinder = memoByObject(({ rows }: Grid) => {
  const lastRows: Array<number> = []
  return (column: number): number => {
    lastRows[column] ??= rows.findLastIndex((cells) => isFilled(cells?.[column]) && isAmount(cells?.[column]))
    return lastRows[column]
  }
})

const isWords = (cell: Cell | undefined): boolean => isFilled(cell) && !isDash(cell) && !isAmount(cell)

/** It has different words above two columns of amounts, as `Plus sizes,2XL,3XL,4XL` does. */
export const mayHeadOthers = ({ grid, layout }: Table, row: number): boolean => {
  const { productColumn, priceColumns, optionColumns } = layout
  const cells = grid.rows[row] ?? []
  const prices = priceColumns.map((column) => cells[column])
  if (!prices.some(isWords) || prices.some(isAmount) || namesQuantities(cells, layout)) return false
  const headers = cells.filter(
    (cell, column) =>
      column !== productColumn &&
      !optionColumns.includes(column) &&
      isWords(cell) &&
      lastAmountFinder(grid)(column) > row,
  )
  return new Set(headers.map((header) => textOf(header).toLowerCase())).size > 1
}
