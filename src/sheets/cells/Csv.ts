import * as Either from "effect/Either"
import Papa from "papaparse"
import type { InvalidEncoding } from "../../domain/Errors.js"
import { placeAt } from "../../domain/Place.js"
import { groupedBy } from "../../support/Objects.js"
import { quoted } from "../../support/Text.js"
import { decodeAs, decodeText } from "../../text/Encoding.js"
import {
  type FileBudget,
  type InvalidSheet,
  invalidSheet,
  type SheetError,
  sheetLimitExceeded,
  sheetLimits,
} from "../settings/Errors.js"
import { namingEncoding } from "../settings/Flags.js"
import type { SheetOptions } from "../settings/Options.js"
import { type Cells, type Grid, positionInRow } from "./Grid.js"
import { isSkipped, skipsAllFrom, withoutRows, withRowsSkipped } from "./SkipRows.js"

const delimiters = [",", ";", "\t"]
/** It also parts the values in a cell, so it is tried only where the others give no table. */
const bar = "|"

const hasByteOrderMark = ([a, b, c]: Uint8Array): boolean =>
  (a === 0xef && b === 0xbb && c === 0xbf) || (a === 0xff && b === 0xfe) || (a === 0xfe && b === 0xff)

export interface CsvText {
  readonly text: string
  /** It is not Unicode, and was read as Windows-1252. */
  readonly isAssumed: boolean
}

export const decodeCsv = (
  bytes: Uint8Array,
  given: SheetOptions,
): Either.Either<CsvText, InvalidEncoding | InvalidSheet> => {
  const isMarked = hasByteOrderMark(bytes)
  const named = isMarked ? undefined : given.encoding
  if (named !== undefined) {
    const text = decodeAs(bytes, named)
    if (text !== undefined) return Either.right({ text, isAssumed: false })
    const problem = `The sheet is not valid ${quoted(named)}.`
    const remedy = "Save it as CSV UTF-8."
    return Either.left(
      invalidSheet({ reason: "InvalidSetting", problem, remedy, suggestions: [namingEncoding] }, {}, given),
    )
  }
  const unicode = decodeText(bytes)
  const isLegacy = Either.isLeft(unicode) && unicode.left.encoding === "utf-8" && !isMarked
  const legacy = isLegacy ? decodeAs(bytes, "windows-1252") : undefined
  return legacy === undefined
    ? Either.map(unicode, (text) => ({ text, isAssumed: false }))
    : Either.right({ text: legacy, isAssumed: true })
}

const split = (text: string, delimiter: string): Papa.ParseResult<Array<string>> =>
  Papa.parse(text, { delimiter, newline: "\n" })

/** Stops counting past `most`. */
const countOf = (text: string, char: string, most: number): number => {
  let count = 0
  for (let at = text.indexOf(char); at >= 0 && count <= most; at = text.indexOf(char, at + 1)) count++
  return count
}

const searchedLength = 1 << 20

/** The delimiter that gives the earliest header. Counting them would go wrong on decimal commas and titles. */
const delimiterOf = (
  text: string,
  candidates: ReadonlyArray<string>,
  isHeader: (cells: Cells) => boolean,
  skipRows: string | undefined,
): string | undefined => {
  for (const length of [1 << 12, searchedLength]) {
    const headerRows = candidates.map((each) =>
      withoutRows(split(text.slice(0, length), each).data, skipRows).findIndex(
        (cells) => cells && isHeader(cells),
      ),
    )
    const found = candidates[headerRows.indexOf(Math.min(...headerRows.filter((row) => row >= 0)))]
    if (found !== undefined) return found
  }
  return undefined
}

/** How many rows have the commonest number of cells, if that is more than one cell. */
const evennessOf = (rows: ReadonlyArray<Cells>): number => {
  const byWidth = groupedBy(
    rows.filter(({ length }) => length > 1),
    ({ length }) => length,
  )
  return Math.max(0, ...Array.from(byWidth.values(), ({ length }) => length))
}

/** Without a header to go by, the delimiter that gives the most even rows. A comma loses a tie: it may be a decimal mark. */
const evenestOf = (text: string, candidates: ReadonlyArray<string>, skipRows: string | undefined) =>
  candidates
    .map((delimiter) => {
      const { data } = split(text.slice(0, searchedLength), delimiter)
      const kept = withoutRows(data, skipRows).filter((cells) => cells !== undefined)
      return { delimiter, evenness: evennessOf((kept.length > 1 ? kept : data).slice(0, 200)) }
    })
    .reduce((best, each) => (each.evenness >= best.evenness ? each : best))

/** `isOnlyShown` says that nothing will be priced by it, so that a decimal comma need not keep the bar from winning. */
const likeliestDelimiter = (text: string, skipRows: string | undefined, isOnlyShown: boolean): string => {
  const usual = evenestOf(text, delimiters, skipRows)
  const mayBeBar = isOnlyShown || usual.evenness === 0
  return mayBeBar && evenestOf(text, [bar], skipRows).evenness > usual.evenness ? bar : usual.delimiter
}

/** A bad quote in a skipped row is no fault, unless it has swallowed lines whose fate cannot be told. */
const isPassedOver = (grid: Grid, { row = 0 }: Papa.ParseError, skipRows: string | undefined): boolean =>
  isSkipped(grid, row) &&
  (skipsAllFrom(skipRows, row) || !String(grid.allRows?.[row]).trimEnd().includes("\n"))

const badQuotes = (
  grid: Grid,
  headers: Cells,
  text: string,
  delimiter: string,
  { row = 0, index = 0, code }: Papa.ParseError,
): InvalidSheet => {
  const column = (split(text.slice(0, Math.max(0, index - 1)), delimiter).data[row]?.length ?? 1) - 1
  const problem =
    code === "MissingQuotes"
      ? "This cell opens a quote that is never closed."
      : "This cell has text after its closing quote."
  const remedy = 'Put the whole cell in quotes, and write a quote inside it twice: "12"" print".'
  return invalidSheet(
    { reason: "BadQuotes", problem, remedy },
    placeAt(positionInRow({ ...grid, rows: grid.allRows ?? grid.rows }, row, column, headers)),
  )
}

interface CsvSettings {
  /** It is absent for a sheet that has no header. */
  readonly isHeader: ((cells: Cells) => boolean) | undefined
  readonly skipRows: string | undefined
  /** Without it, a grid in which no row is a header has only enough rows to show. */
  readonly needsAllRows?: boolean
}

export const csvToGrid = (
  content: string,
  { isHeader, skipRows, needsAllRows }: CsvSettings,
  { cells }: FileBudget,
): Either.Either<Grid, SheetError> => {
  // The parser would merge rows where line ends are mixed.
  const whole = content
    .replace(/^\ufeff/, "")
    .replaceAll("\r\n", "\n")
    .replaceAll("\r", "\n")
  // Excel's first line `sep=;` names the delimiter. A spreadsheet hides it, so it is no row.
  const [sepLine = "", named] = /^"?sep=([^\n"])"?[,;\t]*\n/i.exec(whole) ?? []
  const text = whole.slice(sepLine.length)
  const headedBy = (candidates: ReadonlyArray<string>) =>
    isHeader && delimiterOf(text, candidates, isHeader, skipRows)
  const byHeader = named === undefined ? (headedBy(delimiters) ?? headedBy([bar])) : headedBy([named])
  const delimiter =
    byHeader ?? named ?? likeliestDelimiter(text, skipRows, isHeader !== undefined && skipRows === undefined)
  // Below skipped rows, a header may lie further down than has been searched.
  if (isHeader && byHeader === undefined && skipRows === undefined && !needsAllRows) {
    const rows = split(text.slice(0, searchedLength), delimiter).data.slice(0, 200)
    return Either.right({ name: undefined, rows })
  }

  // The parser cannot be stopped in the middle of a row, so what it would make is counted first.
  const maxCells = sheetLimits["sheet-cells"].maximum
  cells.spend(countOf(text, "\n", maxCells) + countOf(text, delimiter, maxCells))
  if (cells.isExhausted) return Either.left(sheetLimitExceeded("sheet-cells"))
  const { data, errors } = split(text, delimiter)
  if (data.length - (text.endsWith("\n") ? 1 : 0) > sheetLimits["sheet-rows"].maximum)
    return Either.left(sheetLimitExceeded("sheet-rows"))
  const grid = withRowsSkipped({ name: undefined, rows: data, delimiter }, skipRows)
  const error = errors.find((each) => each.type === "Quotes" && !isPassedOver(grid, each, skipRows))
  return error === undefined
    ? Either.right(grid)
    : Either.left(badQuotes(grid, (isHeader && data.find(isHeader)) ?? [], text, delimiter, error))
}
