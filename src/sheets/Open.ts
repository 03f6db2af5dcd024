// The bytes of a spreadsheet → the table to read in it.

import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import type { InvalidEncoding } from "../domain/Errors.js"
import { makeKeyOf } from "../domain/Names.js"
import { assumedEncoding, type Note } from "../domain/Notes.js"
import { placeAt } from "../domain/Place.js"
import { describeValue, listed, quoted } from "../support/Text.js"
import { csvToGrid, decodeCsv } from "./cells/Csv.js"
import type { Cell, Grid } from "./cells/Grid.js"
import { isCompoundFile, isZip, openWorkbook, type Sheet, unsupported } from "./cells/Workbook.js"
import { type InvalidSheet, invalidSheet, type SheetError } from "./Errors.js"
import { findTable, isHeader, noHeader, positionIn, type Table } from "./layouts/Header.js"
import { isDecimals, isEncoding, type SheetOptions } from "./Options.js"

/** A table or the reason that there is none, and the note on how the bytes were read. */
export interface Opened {
  readonly table: Either.Either<Table, SheetError | InvalidEncoding>
  readonly note?: (file: string) => Note
}

/** The first cell that another code page would spell differently. */
const firstAccented = ({ rows }: Grid): readonly [row: number, column: number] => {
  const isAccented = (cell: Cell | undefined): boolean =>
    typeof cell === "string" && /[\u0080-\uffff]/.test(cell)
  const row = rows.findIndex((cells) => cells?.some(isAccented))
  return [row, rows[row]?.findIndex(isAccented) ?? 0]
}

const openCsv = (bytes: Uint8Array, options: SheetOptions): Opened => {
  const decoded = decodeCsv(bytes, options.encoding)
  const table = decoded.pipe(
    Either.flatMap(({ text }) => csvToGrid(text, isHeader)),
    Either.flatMap((grid) => Either.fromNullable(findTable(grid), () => noHeader(grid))),
  )
  if (Either.isLeft(table) || Either.isLeft(decoded) || !decoded.right.isAssumed) return { table }
  return {
    table,
    note: (file) =>
      assumedEncoding({ file, ...placeAt(positionIn(table.right, ...firstAccented(table.right.grid))) }),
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
    const tables = grids.flatMap((grid) => findTable(grid) ?? [])
    const hidden = options.sheet === undefined ? sheets.filter(({ isHidden }) => isHidden) : []
    if (tables.length === 0 && hidden.length > 0)
      return yield* invalidSheet({
        reason: "NoHeader",
        problem: "No visible sheet has the headers Product and Price.",
        remedy: `To read a hidden one, give --sheet one of ${namesOf(hidden)}.`,
      })
    if (tables.length <= 1) return tables[0] ?? (yield* noHeader(grids[0]))
    const problem = `The workbook has prices in several sheets: ${namesOf(tables.map(({ grid }) => grid))}.`
    return yield* invalidSheet({
      reason: "AmbiguousSheet",
      problem,
      remedy: "Say which to read with --sheet NAME.",
    })
  })

const badSetting = ({ decimals, encoding }: SheetOptions): InvalidSheet | undefined => {
  if (decimals !== undefined && !isDecimals(decimals))
    return invalidSheet({
      reason: "InvalidSetting",
      problem: `decimals cannot be ${describeValue(decimals)}.`,
      remedy: "Give a whole number from 0 to 6.",
    })
  if (encoding !== undefined && !isEncoding(encoding))
    return invalidSheet({
      reason: "InvalidSetting",
      problem: `There is no encoding ${describeValue(encoding)}.`,
      remedy: "Give a name such as windows-1250 or shift_jis.",
    })
  return undefined
}

export const openSheet = (bytes: Uint8Array, options: SheetOptions): Effect.Effect<Opened> =>
  Effect.suspend(() => {
    const refusal =
      badSetting(options) ??
      (isCompoundFile(bytes) ? unsupported("an .xls file or an encrypted workbook") : undefined)
    if (refusal !== undefined) return Effect.succeed({ table: Either.left(refusal) })
    if (!isZip(bytes)) return Effect.succeed(openCsv(bytes, options))
    return Effect.map(Effect.either(tableInWorkbook(bytes, options)), (table): Opened => ({ table }))
  })
