// The bytes of a spreadsheet → the table to read in it.

import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import type { InvalidEncoding } from "../domain/Errors.js"
import { makeKeyOf } from "../domain/Names.js"
import { assumedEncoding, type Note } from "../domain/Notes.js"
import { type Position, placeAt } from "../domain/Place.js"
import { listed, quoted } from "../support/Text.js"
import { csvToGrid, decodeCsv } from "./cells/Csv.js"
import type { Cell } from "./cells/Grid.js"
import { isCompoundFile, isZip, openWorkbook, type Sheet, unsupported } from "./cells/Workbook.js"
import { type InvalidSheet, invalidSheet, type SheetError } from "./Errors.js"
import { findTable, layoutOf, positionIn, type Table } from "./layouts/Header.js"
import { noHeader } from "./layouts/NoHeader.js"
import type { SheetOptions } from "./Options.js"
import { badSetting } from "./Settings.js"

/** A table or the reason that there is none, and the note on how the bytes were read. */
export interface Opened {
  readonly table: Either.Either<Table, SheetError | InvalidEncoding>
  readonly note?: (file: string) => Note
}

/** The first cell that another code page would spell differently. */
const firstAccented = (table: Table): Position => {
  const { rows } = table.grid
  const isAccented = (cell: Cell | undefined): boolean =>
    typeof cell === "string" && /[\u0080-\uffff]/.test(cell)
  const row = rows.findIndex((cells) => cells?.some(isAccented))
  return positionIn(table, row, rows[row]?.findIndex(isAccented) ?? 0)
}

const openCsv = (bytes: Uint8Array, options: SheetOptions): Opened => {
  const decoded = decodeCsv(bytes, options.encoding)
  const table = decoded.pipe(
    Either.flatMap(({ text }) => csvToGrid(text, (cells) => layoutOf(cells, options) !== undefined)),
    Either.flatMap((grid) => Either.fromNullable(findTable(grid, options), () => noHeader([grid], options))),
  )
  if (Either.isLeft(table) || Either.isLeft(decoded) || !decoded.right.isAssumed) return { table }
  return {
    table,
    note: (file) => assumedEncoding({ file, ...placeAt(firstAccented(table.right)) }),
  }
}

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

const tableInWorkbook = (bytes: Uint8Array, options: SheetOptions): Effect.Effect<Table, SheetError> =>
  Effect.gen(function* () {
    const sheets = yield* openWorkbook(bytes)
    const candidates =
      options.sheet === undefined
        ? sheets.filter(({ isHidden }) => !isHidden)
        : yield* sheetNamed(sheets, options.sheet)
    const grids = yield* Effect.forEach(candidates, ({ grid }) => grid)
    const tables = grids.flatMap((grid) => findTable(grid, options) ?? [])
    const [table] = tables
    const hidden = options.sheet === undefined ? sheets.filter(({ isHidden }) => isHidden) : []
    if (table === undefined)
      return yield* noHeader(
        grids,
        options,
        hidden.map(({ name }) => name),
      )
    const otherSheets = sheets.map(({ name }) => name).filter((name) => name !== table.grid.name)
    if (tables.length === 1) return { ...table, otherSheets }
    const problem = `The workbook has prices in several sheets: ${namesOf(tables.map(({ grid }) => grid))}.`
    return yield* invalidSheet({
      reason: "AmbiguousSheet",
      problem,
      remedy: "Say which to read with --sheet NAME.",
    })
  })

export const openSheet = (bytes: Uint8Array, options: SheetOptions): Effect.Effect<Opened> =>
  Effect.suspend(() => {
    const refusal =
      badSetting(options) ??
      (isCompoundFile(bytes) ? unsupported("an .xls file or an encrypted workbook") : undefined)
    if (refusal !== undefined) return Effect.succeed({ table: Either.left(refusal) })
    if (!isZip(bytes)) return Effect.succeed(openCsv(bytes, options))
    return Effect.map(Effect.either(tableInWorkbook(bytes, options)), (table): Opened => ({ table }))
  })
