// The bytes of a spreadsheet → the table to read in it.

import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import type { InvalidEncoding } from "../domain/Errors.js"
import { makeKeyOf } from "../domain/Names.js"
import { assumedEncoding, type Note, unreadSheet } from "../domain/Notes.js"
import { type Position, placeAt } from "../domain/Place.js"
import { isListOf } from "../support/Objects.js"
import { describeValue, listed, quoted } from "../support/Text.js"
import { csvToGrid, decodeCsv } from "./cells/Csv.js"
import { type Cell, type Cells, type Grid, positionInRow } from "./cells/Grid.js"
import { isCompoundFile, isZip, openWorkbook, type Sheet, unsupported } from "./cells/Workbook.js"
import { type InvalidSheet, invalidSheet, type SheetError } from "./Errors.js"
import { guessHeader } from "./layouts/Guess.js"
import { findTable, layoutOf, positionIn, type Table } from "./layouts/Header.js"
import { noHeader } from "./layouts/NoHeader.js"
import { isAmount } from "./money/PriceCell.js"
import { decimalMarks, hasNoHeader, isDecimals, isEncoding, isName, type SheetOptions } from "./Options.js"

/** A table, and the notes on how the bytes were read. */
export interface Opened {
  readonly table: Table
  readonly notes: ReadonlyArray<Note>
}

/** The first cell that another code page would spell differently. */
const firstAccented = (table: Table): Position => {
  const { rows } = table.grid
  const isAccented = (cell: Cell | undefined): boolean =>
    typeof cell === "string" && /[\u0080-\uffff]/.test(cell)
  const row = rows.findIndex((cells) => cells?.some(isAccented))
  return positionIn(table, row, rows[row]?.findIndex(isAccented) ?? 0)
}

const openCsv = (
  file: string,
  bytes: Uint8Array,
  options: SheetOptions,
): Effect.Effect<Opened, SheetError | InvalidEncoding> =>
  Effect.gen(function* () {
    const { text, isAssumed } = yield* decodeCsv(bytes, options.encoding)
    const isHeader = (cells: Cells): boolean => layoutOf(cells, options) !== undefined
    const grid = yield* csvToGrid(text, hasNoHeader(options) ? undefined : isHeader)
    const table = findTable(grid, options)
    if (table === undefined) return yield* noHeader([grid], options, { isAssumed })
    return { table, notes: isAssumed ? [assumedEncoding({ file, ...placeAt(firstAccented(table)) })] : [] }
  })

const namesOf = (sheets: ReadonlyArray<{ readonly name: string | undefined }>): string =>
  listed(sheets, ({ name = "" }) => quoted(name))

const sheetNamed = (
  sheets: ReadonlyArray<Sheet>,
  wanted: string,
): Either.Either<ReadonlyArray<Sheet>, InvalidSheet> => {
  const keyOf = makeKeyOf({})
  const found =
    sheets.find(({ name }) => name === wanted) ?? sheets.find(({ name }) => keyOf(name) === keyOf(wanted))
  return found === undefined
    ? Either.left(
        invalidSheet({
          reason: "UnknownSheet",
          problem: `The workbook has no sheet ${quoted(wanted)}.`,
          remedy: `Give --sheet one of ${namesOf(sheets)}.`,
        }),
      )
    : Either.right([found])
}

const noteIfPriced = (file: string, grid: Grid, read: Grid): Array<Note> => {
  const guess = guessHeader(grid, {})
  const [column] = guess.rivals
  if (column === undefined) return []
  const count = grid.rows.filter((cells) => isAmount(cells?.[column.index])).length
  const place = placeAt(positionInRow(grid, Math.max(0, guess.row), column.index))
  return [unreadSheet({ field: grid.name ?? "", count, file, ...place }, read.name ?? "")]
}

const openXlsx = (
  file: string,
  bytes: Uint8Array,
  options: SheetOptions,
): Effect.Effect<Opened, SheetError> =>
  Effect.gen(function* () {
    const sheets = yield* openWorkbook(bytes)
    const candidates =
      options.sheet === undefined
        ? sheets.filter(({ isHidden }) => !isHidden)
        : yield* sheetNamed(sheets, options.sheet)
    const grids = yield* Effect.forEach(candidates, ({ grid }) => grid)
    const tables = grids.flatMap((grid) => findTable(grid, options) ?? [])
    const [table] = tables
    if (table === undefined) {
      const hidden = sheets.filter(({ isHidden }) => isHidden && options.sheet === undefined)
      return yield* noHeader(grids, options, { hidden: hidden.map(({ name }) => name) })
    }
    if (tables.length > 1)
      return yield* invalidSheet({
        reason: "AmbiguousSheet",
        problem: `The workbook has prices in several sheets: ${namesOf(tables.map(({ grid }) => grid))}.`,
        remedy: "Say which to read with --sheet NAME.",
      })
    const otherSheets = sheets.map(({ name }) => name).filter((name) => name !== table.grid.name)
    const notes = grids.flatMap((grid) => (grid === table.grid ? [] : noteIfPriced(file, grid, table.grid)))
    return { table: { ...table, otherSheets }, notes }
  })

const invalid = (problem: string, remedy: string): InvalidSheet =>
  invalidSheet({ reason: "InvalidSetting", problem, remedy })

/** The command checks its flags itself. A host may pass anything. */
const badSetting = (settings: SheetOptions): InvalidSheet | undefined => {
  const { decimals, decimalMark, encoding, sheet, product, price, across, options = [] } = settings
  if (decimals !== undefined && !isDecimals(decimals))
    return invalid(`decimals cannot be ${describeValue(decimals)}.`, "Give a whole number from 0 to 9.")
  if (decimalMark !== undefined && !decimalMarks.includes(decimalMark))
    return invalid(`decimalMark cannot be ${describeValue(decimalMark)}.`, 'Give "." or ",".')
  if (sheet !== undefined && typeof sheet !== "string")
    return invalid(`sheet cannot be ${describeValue(sheet)}.`, 'Give its name as text, such as "2026".')
  if (encoding !== undefined && !isEncoding(encoding))
    return invalid(
      `There is no encoding ${describeValue(encoding)}.`,
      "Give a name such as windows-1250 or shift_jis.",
    )
  if (
    !isListOf(options, isName) ||
    ![product, price, across].every((name) => name === undefined || isName(name))
  )
    return invalid(
      "A column's name is blank or no text.",
      "Give product, price and across as text, and options as a list of texts.",
    )
  if (across !== undefined && price === undefined)
    return invalid("across is given without price.", 'Give price the range of columns, such as "S..3XL".')
  return undefined
}

export const openSheet = (
  file: string,
  bytes: Uint8Array,
  options: SheetOptions,
): Effect.Effect<Opened, SheetError | InvalidEncoding> =>
  Effect.suspend(() => {
    if (isCompoundFile(bytes)) return unsupported("an .xls file or an encrypted workbook")
    return badSetting(options) ?? (isZip(bytes) ? openXlsx : openCsv)(file, bytes, options)
  })
