// Rows that are no product, but give those below them their meaning: other sizes, other columns or another unit.

import { memoByObject } from "../../support/Memo.js"
import { type Cell, type Cells, type Grid, isFilled, textOf } from "../cells/Grid.js"
import { textOfRow } from "../money/Evidence.js"
import { hasWordOfMoney, type Known, titleHintsAtUnit } from "../money/Hints.js"
import { withoutUnitsBought } from "../money/PerWords.js"
import { isAmount, isDash } from "../money/PriceCell.js"
import { titleClaim } from "../money/Titles.js"
import { claimIn } from "../money/UnitWords.js"
import { isPowerOfTen } from "../money/Words.js"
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

export const hasPricesBelow = ({ grid, layout }: Table, row: number): boolean =>
  layout.priceColumns.some((column) => lastAmountFinder(grid)(column) > row)

/** As `Plus sizes,2XL,3XL,4XL` does. */
export const mayHeadOthers = (table: Table, row: number): boolean => {
  const { grid, layout } = table
  const { productColumn, priceColumns } = layout
  const cells = grid.rows[row] ?? []
  const prices = priceColumns.map((column) => cells[column])
  if (!prices.some(isWords) || prices.some(isAmount) || !hasPricesBelow(table, row)) return false
  if (namesQuantities(cells, layout)) return false

  const followsBlankRow = row > 0 && !(grid.allRows ?? grid.rows)[row - 1]?.some(isFilled)
  if (followsBlankRow || (productColumn >= 0 && !isFilled(cells[productColumn]))) return true
  const headers = cells.filter(
    (cell, column) => column !== productColumn && isWords(cell) && lastAmountFinder(grid)(column) > row,
  )
  return new Set(headers.map(textOf)).size > 1
}

/** Below the header nothing refuses, so what would do so in a title counts too. */
export const headingGivesUnit = (cells: Cells | undefined, known: Known): boolean => {
  const text = known.isPricedPer ? withoutUnitsBought(textOfRow(cells)) : textOfRow(cells)
  if (!hasWordOfMoney(text)) return false
  const { unit, decimals } = titleClaim(text)
  return titleHintsAtUnit(text, known) || unit === "Scale" || decimals !== undefined
}

/** An amount's own unit, as in `99p`, says nothing of other prices. */
const isLabel = (cell: Cell | undefined): boolean =>
  isWords(cell) && (!/^\p{Sc}?\s*[\d+-]/u.test(textOf(cell)) || isPowerOfTen(textOf(cell)))

/** As a price's header, it would make them something else than dollars, euros or the like. */
const isOtherUnit = (text: string): boolean => {
  const { unit, currency, decimals } = claimIn(text)
  return unit !== undefined || (decimals !== 2 && (currency ?? decimals) !== undefined)
}

/** By what stands in the place of its product and its prices: `Cakes (in cents),ask` or `,JPY`. */
export const rowGivesUnit = ({ grid, layout }: Table, row: number, known: Known): boolean => {
  const cells = grid.rows[row] ?? []
  const labels = layout.priceColumns.map((column) => cells[column]).filter(isLabel)
  // Where they differ, `M` is a size.
  const [label, other] = new Set(labels.map(textOf))
  if (label !== undefined && other === undefined && isOtherUnit(label)) return true
  return headingGivesUnit([cells[layout.productColumn], ...labels], known)
}
