// The bytes of a spreadsheet → the table to read in it.

import * as Effect from "effect/Effect"
import type { InvalidEncoding } from "../../domain/Errors.js"
import { makeKeyOf } from "../../domain/Names.js"
import { assumedEncoding, type Note, unreadSheet } from "../../domain/Notes.js"
import { type Position, placeAt } from "../../domain/Place.js"
import { describeValue, listed, quoted } from "../../support/Text.js"
import { csvToGrid, decodeCsv } from "../cells/Csv.js"
import { type Cell, type Cells, type Grid, positionInRow } from "../cells/Grid.js"
import { withRowsSkipped } from "../cells/SkipRows.js"
import { isCompoundFile, isZip, openWorkbook, type Sheet, unsupported } from "../cells/Workbook.js"
import { guessHeader, hasNumbers } from "../guesses/Guess.js"
import { noHeader } from "../guesses/NoHeader.js"
import { findTable, layoutOf, positionIn, type Table } from "../layouts/Header.js"
import { isAmount } from "../money/PriceCell.js"
import { fileBudget, type InvalidSheet, invalidSheet, type SheetError } from "../settings/Errors.js"
import { namingEncoding, sheetSuggestions, withSuggestions } from "../settings/Flags.js"
import { clashIn, hasNoHeader, type SheetOptions } from "../settings/Options.js"
import { settingList } from "../settings/Settings.js"

/** A table, and the notes on how its file was read. A price book asks for those once a file. */
export interface Opened {
  readonly table: Table
  readonly notes: () => ReadonlyArray<Note>
}

/** The first cell that another code page would spell differently. */
const firstAccented = (table: Table): Position => {
  const { rows } = table.grid
  const isAccented = (cell: Cell | undefined): boolean =>
    typeof cell === "string" && /[\u0080-\uffff]/.test(cell)
  const row = rows.findIndex((cells) => cells?.some(isAccented))
  return positionIn(table, row, rows[row]?.findIndex(isAccented) ?? 0)
}

export const headerTest = (options: SheetOptions): ((cells: Cells) => boolean) | undefined =>
  hasNoHeader(options) ? undefined : (cells) => layoutOf(cells, options) !== undefined

/** `isAssumed` says that the file was read as Windows-1252. */
export const tableInCsv = (
  grid: Grid,
  isAssumed: boolean,
  options: SheetOptions,
): Effect.Effect<Opened, InvalidSheet> => {
  const table = findTable(grid, options)
  if (table === undefined) return noHeader([grid], options, [], isAssumed)
  const note = () =>
    withSuggestions(assumedEncoding(placeAt(firstAccented(table))), [namingEncoding], options)
  return Effect.succeed({ table, notes: () => (isAssumed ? [note()] : []) })
}

const openCsv = (
  bytes: Uint8Array,
  options: SheetOptions,
): Effect.Effect<Opened, SheetError | InvalidEncoding> =>
  Effect.gen(function* () {
    const { text, isAssumed } = yield* decodeCsv(bytes, options)
    const grid = yield* csvToGrid(
      text,
      { isHeader: headerTest(options), skipRows: options.skipRows },
      fileBudget(),
    )
    return yield* tableInCsv(grid, isAssumed, options)
  })

const namesOf = (sheets: ReadonlyArray<{ readonly name: string | undefined }>): Array<string> =>
  sheets.map(({ name = "" }) => name)

/** The one that is named, or else those that are visible. */
const sheetsToSearch = (
  sheets: ReadonlyArray<Sheet>,
  options: SheetOptions,
): Effect.Effect<Array<Sheet>, InvalidSheet> => {
  const wanted = options.sheet
  if (wanted === undefined) return Effect.succeed(sheets.filter(({ isHidden }) => !isHidden))
  const keyOf = makeKeyOf({})
  const found =
    sheets.find(({ name }) => name === wanted) ?? sheets.find(({ name }) => keyOf(name) === keyOf(wanted))
  if (found !== undefined) return Effect.succeed([found])
  const problem = `The workbook has no sheet ${quoted(wanted)}, only ${listed(namesOf(sheets), quoted)}.`
  return invalidSheet(
    { reason: "UnknownSheet", problem, remedy: "", suggestions: sheetSuggestions(namesOf(sheets), "sheet") },
    {},
    options,
  )
}

const noteIfPriced = (grid: Grid, read: Grid, options: SheetOptions): Array<Note> => {
  const guess = guessHeader(grid, {})
  const [column] = guess.rivals
  if (column === undefined) return []
  const count = grid.rows.filter((cells) => isAmount(cells?.[column.index])).length
  const place = placeAt(positionInRow(grid, Math.max(0, guess.row), column.index))
  const note = unreadSheet({ field: grid.name ?? "", count, ...place }, read.name ?? "")
  return [withSuggestions(note, sheetSuggestions(namesOf([read, grid]), "sheet"), options)]
}

/** `view` gives the part of a sheet in which the table may be. */
export const tableInWorkbook = (
  sheets: ReadonlyArray<Sheet>,
  view: (whole: Grid) => Grid,
  options: SheetOptions,
): Effect.Effect<Opened, SheetError> =>
  Effect.gen(function* () {
    const whole = yield* Effect.forEach(yield* sheetsToSearch(sheets, options), ({ grid }) => grid)
    const grids = whole.map((grid) => view(grid))
    const tables = grids.flatMap((grid) => findTable(grid, options) ?? [])
    const [table] = tables
    const hidden = sheets.flatMap(({ name, isHidden }) =>
      isHidden && options.sheet === undefined ? name : [],
    )
    if (table === undefined) return yield* noHeader(grids, options, hidden, false)
    if (tables.length > 1) {
      const names = namesOf(tables.map(({ grid }) => grid))
      const problem = `The workbook has prices in several sheets: ${listed(names, quoted)}.`
      const remedy = "Only one can be read."
      const choices = [...new Set([...names, ...namesOf(grids.filter(hasNumbers))])]
      return yield* invalidSheet(
        { reason: "AmbiguousSheet", problem, remedy, suggestions: sheetSuggestions(choices, "sheet") },
        {},
        options,
      )
    }
    const otherSheets = sheets.map(({ name }) => name).filter((name) => name !== table.grid.name)
    const notes = () =>
      whole.flatMap((grid) => (grid.name === table.grid.name ? [] : noteIfPriced(grid, table.grid, options)))
    return { table: { ...table, otherSheets }, notes }
  })

const openXlsx = (bytes: Uint8Array, options: SheetOptions): Effect.Effect<Opened, SheetError> =>
  Effect.flatMap(openWorkbook(bytes, fileBudget()), (sheets) =>
    tableInWorkbook(sheets, (grid) => withRowsSkipped(grid, options.skipRows), options),
  )

export const refuseCompoundFile = (bytes: Uint8Array): Effect.Effect<void, InvalidSheet> =>
  isCompoundFile(bytes) ? unsupported("an .xls file or an encrypted workbook") : Effect.void

/** The command checks its flags itself. A host may pass anything. */
const badSetting = (options: SheetOptions): InvalidSheet | undefined => {
  const reason = "InvalidSetting"
  for (const [name, { takes, accepts, isList }] of settingList) {
    const value = options[name]
    const isValid = isList ? Array.isArray(value) && Array.from(value).every(accepts) : accepts(value)
    if (value === undefined || isValid) continue
    const remedy = isList ? `Give a list, in which each item is ${takes}.` : `Give ${takes}.`
    return invalidSheet({ reason, problem: `${name} cannot be ${describeValue(value)}.`, remedy })
  }
  const remedy = clashIn(options, (name) => name)
  return remedy === undefined
    ? undefined
    : invalidSheet({ reason, problem: "The options do not fit together.", remedy })
}

export const openSheet = (
  bytes: Uint8Array,
  options: SheetOptions,
): Effect.Effect<Opened, SheetError | InvalidEncoding> =>
  Effect.flatMap(
    refuseCompoundFile(bytes),
    () => badSetting(options) ?? (isZip(bytes) ? openXlsx : openCsv)(bytes, options),
  )
