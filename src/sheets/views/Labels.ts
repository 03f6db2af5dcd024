// `under` and `only` find a table by what the sheet says. They become rows, before anything is read.

import * as Either from "effect/Either"
import type { Place } from "../../domain/Place.js"
import { placeAt } from "../../domain/Place.js"
import { covers, firstWhere } from "../../domain/Quantities.js"
import { listed, quoted } from "../../support/Text.js"
import type { CellIndex, Cells } from "../cells/Grid.js"
import { cellName, isFilled, originOf, positionInRow } from "../cells/Grid.js"
import { layoutOf } from "../layouts/Header.js"
import { isNumber } from "../money/PriceCell.js"
import type { InvalidSheet } from "../settings/Errors.js"
import { invalidSheet } from "../settings/Errors.js"
import { columnOf } from "../settings/Letters.js"
import { hasNoHeader } from "../settings/Options.js"
import type { Span } from "../settings/Spans.js"
import { ignoredIn } from "./Ignored.js"
import type { SheetIndex } from "./SheetIndex.js"
import type { SpanSet } from "./SpanSet.js"
import { isIn, spanSet } from "./SpanSet.js"
import type { View } from "./View.js"

export interface Labelled {
  readonly rows: SpanSet
  /** The cell of `under`. */
  readonly label?: CellIndex | undefined
}

const placeIn = ({ whole }: SheetIndex, at: CellIndex | undefined): Place =>
  at
    ? placeAt(positionInRow(whole, at.row, at.column))
    : whole.name === undefined
      ? {}
      : { sheet: whole.name }

const missing = (sheet: SheetIndex, key: string, text: string, where = ""): InvalidSheet =>
  invalidSheet(
    {
      reason: "MissingLabel",
      problem: `The label ${quoted(text)} is missing on ${sheet.name}${where}. ${sheet.describeNearest(text)}`,
      remedy: `If it was renamed or moved, change "${key}" in this table to suit. If it is no longer sold, remove the table.`,
    },
    placeIn(sheet, sheet.nearestTo(text)),
  )

const repeated = (sheet: SheetIndex, text: string, cells: ReadonlyArray<CellIndex>): InvalidSheet =>
  invalidSheet(
    {
      reason: "RepeatedLabel",
      problem: `The label ${quoted(text)} stands more than once on ${sheet.name}: in ${listed(cells, ({ row, column }) => cellName(sheet.whole, row, column))}.`,
      remedy: 'Reword all but one, or give this table the "columns" that have only its own.',
    },
    placeIn(sheet, cells[1]),
  )

interface Header {
  /** -1 for a table that has none. */
  readonly row: number
  readonly priceColumns: ReadonlyArray<number>
}

const headerAt = (view: View, { whole }: SheetIndex, row: number): Header | undefined => {
  const layout = isIn(view.skipped, row)
    ? undefined
    : layoutOf(view.cellsOf(whole.rows[row] ?? []), view.request.options)
  return layout && { row, priceColumns: layout.priceColumns }
}

const headerAbove = (view: View, sheet: SheetIndex, row: number): Header | undefined => {
  const rows = sheet.possibleHeaders()
  for (let at = firstWhere(rows, (each) => each >= row) - 1; at >= 0; at--) {
    const header = headerAt(view, sheet, rows[at] ?? 0)
    if (header) return header
  }
  return undefined
}

/** The first from the label's row down to the first row with an amount, or else the nearest above. */
const headerUnder = (view: View, sheet: SheetIndex, label: number): Header | undefined => {
  const { rows } = sheet.whole
  for (let row = label; row < rows.length; row++) {
    const header = rows[row] && headerAt(view, sheet, row)
    if (header) return header
    if (rows[row]?.some((cell, column) => isIn(view.columns, column) && isNumber(cell))) break
  }
  return headerAbove(view, sheet, label)
}

/** Up to the first row whose price cells are all blank, or covered by a merged heading. */
const rowsUnder = (view: View, sheet: SheetIndex, label: number, header: Header): Span => {
  const { rows } = sheet.whole
  const ignored = ignoredIn(view, sheet, header.row)
  const columns = header.priceColumns.filter((column) => !ignored.columns.includes(column))
  const goesOn = (row: number, cells: Cells = []): boolean =>
    ignored.rows.has(row) ||
    isIn(view.skipped, row) ||
    columns.some((column) => isFilled(cells[column]) && header.priceColumns.includes(originOf(cells, column)))
  const from = Math.max(label, header.row) + 1
  let end = from
  while (end < rows.length && goesOn(end, rows[end])) end++
  return { from, to: end - 1 }
}

const spanOf = (row: number): Span => ({ from: row, to: row })

/** It fails with `undefined` where no row is the table's header. */
export const findLabelled = (
  view: View,
  sheet: SheetIndex,
): Either.Either<Labelled, InvalidSheet | undefined> => {
  const { under, only = [], options } = view.request
  const labels = under === undefined ? [] : sheet.cellsWith(under, view)
  const [label] = labels
  if (under !== undefined && labels.length !== 1)
    return Either.left(label ? repeated(sheet, under, labels) : missing(sheet, "under", under))

  const byLetter = hasNoHeader(options)
    ? { row: -1, priceColumns: [columnOf(options.price ?? "")] }
    : undefined
  const own = label && (byLetter ?? headerUnder(view, sheet, label.row))
  if (label && own === undefined) return Either.left(undefined)
  const section = label && own && rowsUnder(view, sheet, label.row, own)

  const picked = only.map((text) =>
    sheet.cellsWith(text, view).filter(({ row }) => !section || covers(section, row)),
  )
  const absent = only.find((_, at) => picked[at]?.length === 0)
  if (absent !== undefined)
    return Either.left(missing(sheet, "only", absent, under && `, under ${quoted(under)}`))
  const body = section && only.length === 0 ? [section] : picked.flat().map(({ row }) => spanOf(row))
  const first = body.reduce((least, { from }) => Math.min(least, from), Number.POSITIVE_INFINITY)
  const header = own ?? byLetter ?? headerAbove(view, sheet, first)
  if (header === undefined) return Either.left(undefined)
  return Either.right({
    rows: spanSet([spanOf(header.row), ...body].filter(({ from, to }) => from >= 0 && from <= to)),
    label,
  })
}
