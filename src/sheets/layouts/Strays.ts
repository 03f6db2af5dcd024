// A value that stands where no header accounts for it, or a cell that has fallen in two, would move a wrong one into the price.

import { once } from "../../support/Memo.js"
import { type Cells, delimiterName, type Grid, isFilled, originOf } from "../cells/Grid.js"
import { isAmount, isMoney } from "../money/PriceCell.js"
import type { SheetProblem } from "../settings/Errors.js"
import { type ColumnNames, liesAcross, namesColumns, type SheetOptions } from "../settings/Options.js"
import { isHeaderOfWords, isRemarkHeader } from "./Columns.js"
import { cutPrice, cutPriceFinder, markAsPoint } from "./CutPrices.js"
import type { Body, Columns } from "./Layout.js"

const stray = (): SheetProblem => ({
  reason: "StrayValue",
  problem: "This value has no header of its own.",
  remedy:
    "Give its column a header: the option's name or value if the price depends on it, and otherwise Notes.",
  isOfRow: true,
})

const cutList = (grid: Grid): SheetProblem => ({
  reason: "StrayValue",
  problem: `This row has more cells than the header, so a list of values was probably cut at ${delimiterName(grid)}.`,
  remedy:
    'Put such a list in quotes, with | between its values, as in "s | m". Otherwise give each column a header.',
  isOfRow: true,
})

/** In `tee|10|12|$19.50|` under four headers, 12 stands in the price's place, and the price has moved on by the cell too many. */
const movedPriceFinder = (
  { grid, headerRow }: Body,
  headers: Cells,
): ((cells: Cells, column: number) => boolean) => {
  // Some programs end every row with a delimiter.
  const someRowsFit = once(() =>
    grid.rows.slice(headerRow + 1).some((cells) => cells?.length === headers.length),
  )
  return (cells, column) => {
    const moved = column + cells.length - headers.length
    if (grid.delimiter === undefined || headerRow < 0 || moved <= column || isMoney(cells[column]))
      return false
    return isHeaderOfWords(headers[moved]) ? isAmount(cells[moved]) : isMoney(cells[moved]) && someRowsFit()
  }
}

/** Gives the first column in which a row has a value that no header accounts for. */
const strayFinder = (headers: Cells, prices: ReadonlyArray<number>, names: ColumnNames) => {
  // Where columns are named the others are unused, so only a price across can stray.
  if (namesColumns(names)) {
    const unheaded = liesAcross(names) ? prices.filter((column) => !isFilled(headers[column])) : []
    return (cells: Cells) => unheaded.find((column) => isFilled(cells[column])) ?? -1
  }
  // Under a Price that is merged over several columns, only the first would be read.
  const hasHeader = headers.map(
    (header, column) => isFilled(header) && (originOf(headers, column) === column || isRemarkHeader(header)),
  )
  return (cells: Cells) =>
    cells.findIndex(
      (cell, column) => !hasHeader[column] && isFilled(cell) && !hasHeader[originOf(cells, column)],
    )
}

export interface Stray {
  readonly column: number
  readonly problem: () => SheetProblem
}

/** Gives what is out of place in a row, if anything is. `offered` are the columns in which it has a price. */
export const strayTester = (
  body: Body,
  headers: Cells,
  { priceColumns, setupColumn }: Columns,
  names: SheetOptions,
): ((cells: Cells, offered: ReadonlyArray<{ readonly column: number }>) => Stray | undefined) => {
  const findStray = strayFinder(headers, priceColumns, names)
  const fees = setupColumn === undefined ? [] : [{ column: setupColumn }]
  const amountColumns = [...priceColumns, ...fees.map(({ column }) => column)]
  const cutTests = new Map(
    amountColumns.map((column) => [column, cutPriceFinder(body, column, names.decimalMark)]),
  )
  const testsUnderPoint = new Map(amountColumns.map((column) => [column, cutPriceFinder(body, column, ".")]))
  // Named columns would take a value that has moved right for the price.
  const mayBeCutAtBar = body.grid.delimiter === "|" && body.headerRow >= 0 && namesColumns(names)
  const hasMovedPrice = movedPriceFinder(body, headers)
  const width = headers.findLastIndex(isFilled) + 1

  return (cells, offered) => {
    if (mayBeCutAtBar && cells.slice(width).some(isFilled))
      return { column: width, problem: () => cutList(body.grid) }
    const isCut = ({ column }: { readonly column: number }) => cutTests.get(column)?.(cells)
    const cut = (offered.find(isCut) ?? fees.find((fee) => isFilled(cells[fee.column]) && isCut(fee)))?.column
    const column = findStray(cells)
    if (column >= 0) return { column, problem: cut === undefined ? stray : cutPrice }
    if (cut === undefined) {
      const moved = offered.find(({ column }) => hasMovedPrice(cells, column))
      return moved && { column: moved.column, problem: () => cutList(body.grid) }
    }
    return {
      column: cut,
      problem: () => cutPrice(testsUnderPoint.get(cut)?.(cells) ? [] : [markAsPoint(cells, cut)]),
    }
  }
}
