// The columns of a sheet whose header was not found, for its owner to choose from. Nothing is ever read by this.

import type { SheetColumn } from "../../domain/Place.js"
import { asTyped, clipped } from "../../support/Text.js"
import type { Cell, Cells, Grid } from "../cells/Grid.js"
import { filledRows, isFilled, originOf, shownText, textInSheet } from "../cells/Grid.js"
import { flagNameOf } from "../layouts/Columns.js"
import { headerKey } from "../layouts/Layout.js"
import { isMoney, isNumber } from "../money/PriceCell.js"
import { columnName } from "../settings/Letters.js"
import type { ColumnNames } from "../settings/Options.js"
import { isByLetter } from "../settings/Options.js"

export interface ListedColumn {
  readonly index: number
  readonly header: string
  /** What a flag calls it. */
  readonly name: string
  /** The filled ones of its first hundred. */
  readonly cells: Cells
  readonly hasNumbers: boolean
}

export interface Listing {
  readonly grid: Grid
  /** -1 if no row is like a header. */
  readonly row: number
  readonly columns: ReadonlyArray<ListedColumn>
}

const widest = 500

/** A merged cell counts once, in the column where it starts. */
const ownCells = ({ rows }: Grid, row: number): Cells =>
  (rows[row] ?? [])
    .slice(0, widest)
    .map((cell, column, cells) => (originOf(cells, column) === column ? cell : undefined))

/** The row that has a named column, or else the last one of several cells above the first prices. */
const likeliestHeader = (grid: Grid, { product = "", price = "" }: ColumnNames): number => {
  const wide = filledRows(grid, 0, 100).filter((row) => ownCells(grid, row).filter(isFilled).length > 1)
  const firstWith = (test: (cell: Cell | undefined) => boolean) =>
    wide.findIndex((row) => ownCells(grid, row).some(test))
  const names = [product, ...price.split("..")]
    .filter((name) => name !== "" && !isByLetter(name))
    .map(headerKey)
  const firstPrices = [firstWith(isMoney), firstWith(isNumber)].find((at) => at >= 0) ?? 1
  return (
    wide[firstWith((cell) => names.includes(headerKey(textInSheet(cell))))] ?? wide[firstPrices - 1] ?? -1
  )
}

export const listingOf = (grid: Grid, given: ColumnNames): Listing => {
  const row = likeliestHeader(grid, given)
  const headers = ownCells(grid, row)
  const below = filledRows(grid, row + 1, 100).map((each) => ownCells(grid, each))
  const width = Math.max(headers.length, ...below.map(({ length }) => length))
  const columns = Array.from({ length: width }, (_, index): ListedColumn => {
    const cells = below.map((each) => each[index]).filter(isFilled)
    const hasNumbers = cells.some((cell) => isNumber(cell) || isMoney(cell))
    return { index, header: textInSheet(headers[index]), name: flagNameOf(headers, index), cells, hasNumbers }
  })
  return { grid, row, columns: columns.filter(({ header, cells }) => header !== "" || cells.length > 0) }
}

export const mostListed = 26

/** Of a wide sheet, the first few and those with numbers come before the others. */
export const columnsToShow = ({ columns }: Listing): Array<SheetColumn> =>
  [...new Set([...columns.slice(0, 10), ...columns.filter(({ hasNumbers }) => hasNumbers), ...columns])]
    .slice(0, mostListed)
    .sort((a, b) => a.index - b.index)
    .map(({ index, header, cells }) => ({
      letter: columnName(index),
      header: clipped(asTyped(header), 100),
      values: cells.slice(0, 3).map((cell) => clipped(shownText(cell), 100)),
    }))
