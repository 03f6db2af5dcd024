// A value that stands where no header accounts for it, or a cell that has fallen in two, would move a wrong one into the price.

import { type Cells, isFilled, originOf } from "../cells/Grid.js"
import type { SheetProblem } from "../Errors.js"
import { type ColumnNames, liesAcross, namesColumns, type SheetOptions } from "../Options.js"
import { isRemarkHeader } from "./Columns.js"
import { cutPrice, cutPriceFinder, markAsPoint } from "./CutPrices.js"
import type { Body } from "./Layout.js"

const stray = (): SheetProblem => ({
  reason: "StrayValue",
  problem: "This value has no header of its own.",
  remedy:
    "Give its column a header: the option's name or value if the price depends on it, and otherwise Notes.",
  isOfRow: true,
})

const cutAtBar = (): SheetProblem => ({
  reason: "StrayValue",
  problem: "This row has more cells than the header, so a list of values was probably cut at a |.",
  remedy:
    'Where | parts the columns, put such a list in quotes, as in "s | m". Otherwise give each column a header.',
  isOfRow: true,
})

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
  priceColumns: ReadonlyArray<number>,
  names: SheetOptions,
): ((cells: Cells, offered: ReadonlyArray<{ readonly column: number }>) => Stray | undefined) => {
  const findStray = strayFinder(headers, priceColumns, names)
  const cutTests = new Map(
    priceColumns.map((column) => [column, cutPriceFinder(body, column, names.decimalMark)]),
  )
  const testsUnderPoint = new Map(priceColumns.map((column) => [column, cutPriceFinder(body, column, ".")]))
  // Named columns would take a value that has moved right for the price.
  const mayBeCutAtBar = body.grid.delimiter === "|" && body.headerRow >= 0 && namesColumns(names)
  const width = headers.findLastIndex(isFilled) + 1

  return (cells, offered) => {
    if (mayBeCutAtBar && cells.slice(width).some(isFilled)) return { column: width, problem: cutAtBar }
    const cut = offered.find(({ column }) => cutTests.get(column)?.(cells))?.column
    const column = findStray(cells)
    if (column >= 0) return { column, problem: cut === undefined ? stray : cutPrice }
    if (cut === undefined) return undefined
    return {
      column: cut,
      problem: () => cutPrice(testsUnderPoint.get(cut)?.(cells) ? [] : [markAsPoint(cells, cut)]),
    }
  }
}
