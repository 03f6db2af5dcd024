// Finds one table in a sheet: its rows, its header and its columns, without what it ignores.

import * as Either from "effect/Either"
import { placeAt } from "../../domain/Place.js"
import type { Cells, Grid } from "../cells/Grid.js"
import { asInSheet, indexInSheet, isFilled, positionInRow } from "../cells/Grid.js"
import type { Table } from "../layouts/Header.js"
import { findTable } from "../layouts/Header.js"
import type { Layout } from "../layouts/Layout.js"
import { isNumber } from "../money/PriceCell.js"
import type { InvalidSheet } from "../settings/Errors.js"
import { invalidSheet } from "../settings/Errors.js"
import { spansIn } from "../settings/Spans.js"
import type { Ignored } from "./Ignored.js"
import { ignoredIn, withoutColumns } from "./Ignored.js"
import type { Labelled } from "./Labels.js"
import { findLabelled } from "./Labels.js"
import type { SheetIndex } from "./SheetIndex.js"
import type { SpanSet } from "./SpanSet.js"
import { isIn } from "./SpanSet.js"
import type { View } from "./View.js"

export interface Located extends Labelled {
  readonly view: View
  readonly sheet: SheetIndex
  readonly table: Table
  readonly ignored: Ignored
}

/** The table's header, by its index in the sheet, or -1. */
export const headerIndexOf = ({ grid, headerRow }: Table): number => indexInSheet(grid, headerRow)

/**
 * The rows between a table's own that those depend on. A blank product cell takes the name that the owner sees above it,
 * and in a shop's export a row may refer to any other.
 */
const rowsToBorrow = (rows: SpanSet, whole: Grid, table: Table): Array<number> => {
  const { layout } = table
  const isOutside = (index: number): boolean => index > headerIndexOf(table) && !isIn(rows, index)
  if (layout.name !== "table") return [...whole.rows.keys()].filter(isOutside)
  const hasName = (index: number): boolean => isFilled(whole.rows[index]?.[layout.productColumn])
  return rows.flatMap(({ range: { from } }) => {
    if (layout.productColumn < 0 || from >= whole.rows.length || hasName(from)) return []
    let named = from - 1
    while (isOutside(named) && !hasName(named)) named--
    return [...new Set([named, from - 1])].filter(isOutside)
  })
}

/** `"read-as": {"5": "5000"}` is meant for a header, and must leave a price of 5 alone. */
const withOwnAmounts = (cells: Cells, { priceColumns, setupColumn }: Layout): Cells =>
  cells.map((cell, column) => {
    const own = asInSheet(cell)
    const isPrice = own !== cell && (column === setupColumn || priceColumns.includes(column))
    return isPrice && isNumber(own) && isNumber(cell) ? own : cell
  })

const withRowsChanged = (grid: Grid, change: (cells: Cells, row: number) => Cells): Grid => {
  const allRows = (grid.allRows ?? grid.rows).map((cells, row) => cells && change(cells, row))
  return { ...grid, allRows, rows: allRows.map((cells, row) => grid.rows[row] && cells) }
}

const openWithoutHeader = (whole: Grid, from: number): InvalidSheet =>
  invalidSheet(
    {
      reason: "InvalidSetting",
      problem: `The table's "rows" run from ${from + 1} on without an end or its header, so a row that is inserted above would join it unseen.`,
      remedy: 'Find the table by "under" or "only", or give that range its end.',
    },
    placeAt(positionInRow(whole, from, 0)),
  )

/** `pay` is told of each grid that is cut. It fails with `undefined` where no row is the table's header. */
export const locateTable = (
  view: View,
  sheet: SheetIndex,
  pay: (grid: Grid) => Grid,
): Either.Either<Located, InvalidSheet | undefined> => {
  const { under, only, readAs, options, given } = view.request
  const { whole } = sheet
  const found = (under ?? only) === undefined ? Either.right({ rows: view.rows }) : findLabelled(view, sheet)
  return Either.flatMap(found, (labelled): Either.Either<Located, InvalidSheet | undefined> => {
    const { rows } = labelled
    const first = findTable(pay(view.gridOf(whole, rows)), options)
    if (first === undefined) return Either.left(undefined)
    const header = headerIndexOf(first)
    const open = spansIn(view.request.rows).find(
      ({ from, to }) => !Number.isFinite(to) && header >= 0 && from > header,
    )
    if (open) return Either.left(openWithoutHeader(whole, open.from))

    const ignored = ignoredIn(view, sheet, header)
    const borrowed = rowsToBorrow(rows, whole, first)
    const isRecut = borrowed.length + ignored.rows.size > 0
    const cut = isRecut ? view.gridOf(whole, rows, borrowed, ignored.rows) : first.grid
    const asRead = (cells: Cells, row: number): Cells => {
      const isHeader = indexInSheet(cut, row) === header
      return withoutColumns(isHeader ? cells : withOwnAmounts(cells, first.layout), ignored.columns, isHeader)
    }
    const grid = readAs !== undefined || ignored.columns.length > 0 ? withRowsChanged(cut, asRead) : cut
    const table = grid === first.grid ? first : findTable(borrowed.length > 0 ? pay(grid) : grid, options)
    return table
      ? Either.right({ ...labelled, view, sheet, ignored, table: { ...table, given } })
      : Either.left(undefined)
  })
}
