// The bytes of a spreadsheet → its sheets. A CSV has one, without a name.

import * as Effect from "effect/Effect"
import type { InvalidEncoding } from "../../domain/Errors.js"
import type { Note } from "../../domain/Notes.js"
import { assumedEncoding } from "../../domain/Notes.js"
import { placeAt } from "../../domain/Place.js"
import { csvToGrid, decodeCsv } from "../cells/Csv.js"
import type { Cell, Cells } from "../cells/Grid.js"
import { positionInRow, textOf } from "../cells/Grid.js"
import type { Sheet } from "../cells/Workbook.js"
import { isCompoundFile, isZip, openWorkbook, unsupported } from "../cells/Workbook.js"
import { layoutOf } from "../layouts/Header.js"
import type { FileBudget, SheetError } from "../settings/Errors.js"
import { namingEncoding, withSuggestions } from "../settings/Flags.js"
import { hasNoHeader } from "../settings/Options.js"
import type { Located } from "../views/Locate.js"
import { rowsBesides, spanSet } from "../views/SpanSet.js"
import type { View } from "../views/View.js"

export interface OpenFile {
  readonly sheets: ReadonlyArray<Sheet>
  /** It is not Unicode, and was read as Windows-1252. */
  readonly isAssumed: boolean
}

/** The first table that has a header tells the delimiter. A bad quote is no fault in a row that no table reads. */
const openCsv = (
  bytes: Uint8Array,
  views: ReadonlyArray<View>,
  budget: FileBudget,
): Effect.Effect<OpenFile, SheetError | InvalidEncoding> =>
  Effect.gen(function* () {
    const all = views.map(({ request }) => request.options)
    const headed = views.find(({ request }) => !hasNoHeader(request.options))
    const isHeader =
      headed && ((cells: Cells) => layoutOf(headed.cellsOf(cells), headed.request.options) !== undefined)
    const [skipped, otherSkipped] = new Set(all.map(({ skipRows = "" }) => skipRows))
    const unread = rowsBesides(spanSet(views.flatMap(({ rows }) => rows.map(({ range }) => range))))
    const skipRows = [unread, otherSkipped === undefined && skipped].filter(Boolean).join(",") || undefined

    const { text, isAssumed } = yield* decodeCsv(
      bytes,
      all.find(({ encoding }) => encoding !== undefined) ?? all[0] ?? {},
    )
    const { allRows, ...grid } = yield* csvToGrid(
      text,
      { isHeader, skipRows, needsAllRows: views.length > 1 },
      budget,
    )
    return {
      sheets: [{ name: "", isHidden: false, grid: Effect.succeed({ ...grid, rows: allRows ?? grid.rows }) }],
      isAssumed,
    }
  })

export const openFile = (
  bytes: Uint8Array,
  views: ReadonlyArray<View>,
  budget: FileBudget,
): Effect.Effect<OpenFile, SheetError | InvalidEncoding> => {
  if (isCompoundFile(bytes)) return unsupported("an .xls file or an encrypted workbook")
  return isZip(bytes)
    ? Effect.map(openWorkbook(bytes, budget), (sheets) => ({ sheets, isAssumed: false }))
    : openCsv(bytes, views, budget)
}

/** Its place is the first cell that another code page would spell differently. */
export const noteOnEncoding = ({ sheet: { whole }, view }: Located): Note => {
  const isAccented = (cell: Cell | undefined): boolean => /[\u0080-\uffff]/.test(textOf(cell))
  const row = Math.max(
    0,
    whole.rows.findIndex((cells) => cells?.some(isAccented)),
  )
  const column = Math.max(0, whole.rows[row]?.findIndex(isAccented) ?? 0)
  return withSuggestions(
    assumedEncoding(placeAt(positionInRow(whole, row, column))),
    [namingEncoding],
    view.request.options,
  )
}
