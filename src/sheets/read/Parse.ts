// The bytes of a spreadsheet → the rows of a price list, as a `Source` that places them in their cells.

import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import { copyWith } from "../../domain/CopyWith.js"
import type { InvalidEncoding } from "../../domain/Errors.js"
import type { NameOptions } from "../../domain/Names.js"
import type { Note } from "../../domain/Notes.js"
import { type ReportOptions, rejectedFor } from "../../domain/Rejected.js"
import { runInfallibleWork, type Work } from "../../support/Work.js"
import type { Parsed, Parsing, Source } from "../../text/Source.js"
import { draftNotes } from "../account/Drafts.js"
import { positionOfPath } from "../account/Places.js"
import { readingOf } from "../account/Reading.js"
import { doubtsAbout } from "../advice/Doubts.js"
import { advisorsOf } from "../advice/Findings.js"
import { notesOnUnreadBreaks } from "../advice/UnreadBreaks.js"
import { cellAt, rowNumber } from "../cells/Grid.js"
import type { Table } from "../layouts/Header.js"
import { refuseTwinColumns } from "../layouts/TwinColumns.js"
import { isAmount } from "../money/PriceCell.js"
import { errorsOf, faultsOf, joinFaults, withFaults } from "../refusals/Faults.js"
import { refuseLonePrices } from "../refusals/LonePrices.js"
import { findPacks, notesOnPacks, refusePacks } from "../refusals/Packs.js"
import { readAmounts } from "../rows/Amounts.js"
import { walkRows } from "../rows/Entries.js"
import type { List } from "../rows/JsonRow.js"
import { listOf } from "../rows/List.js"
import type { Outcome } from "../rows/Outcome.js"
import { productsWithFractions } from "../rows/PricedPer.js"
import { withSetups } from "../rows/Setups.js"
import { type SheetError, sheetLimitExceeded } from "../settings/Errors.js"
import type { SheetOptions } from "../settings/Options.js"
import { openSheet } from "./Open.js"

type Options = SheetOptions & NameOptions & ReportOptions

export const inFile = <E extends SheetError | InvalidEncoding>(file: string, error: E) =>
  rejectedFor(copyWith(error, { file }))

const notesIn = (file: string, notes: ReadonlyArray<Note>): Array<Note> =>
  notes.map((note) => ({ ...note, file }))

const sheetSource = (name: string, table: Table, { rows, entries }: List, options: SheetOptions): Source => ({
  name,
  text: "",
  value: rows,
  positionsOf: (paths) => new Map(paths.map((path) => [path, positionOfPath(table, entries, path)])),
  rowNumberOf: (index) => entries[index] && rowNumber(table.grid, entries[index].row),
  ...(options.keepFractions && { withFractions: productsWithFractions(rows) }),
  ...advisorsOf(table, entries, rows, options),
})

/** Until the unit is settled, any amount may become a price. */
const firstPricedRow = ({ table, prices, entries, allEntries }: Outcome): number | undefined =>
  (prices.decimals === undefined
    ? allEntries.find((entry) => isAmount(cellAt(table.grid, entry)))
    : entries[0]
  )?.row

/** What only `check` says of a sheet. */
const accountOf = (file: string, outcome: Outcome): ReturnType<NonNullable<Parsed<never>["account"]>> => {
  const { table, entries } = outcome
  return {
    reading: readingOf(outcome),
    notes: [...draftNotes(table, entries, file), ...notesIn(file, notesOnUnreadBreaks(outcome))],
  }
}

/** Each stage takes the values of those before it, and gives its own faults. All are reported together. */
function* readTable(file: string, table: Table, options: Options): Work<Parsed<SheetError>> {
  const inHeader = faultsOf(options, (refuse) => refuseTwinColumns(table, options, refuse))
  const header = errorsOf(file, table, options, inHeader)
  if (Either.isLeft(header)) return { source: Either.left(header.left), notes: [] }

  const [walked, inRows] = yield* withFaults(options, (refuse) => walkRows(table, options, refuse))
  if (walked === undefined)
    return { source: Either.left(inFile(file, sheetLimitExceeded("sheet-cells"))), notes: [] }
  const [amounts, inPrices] = yield* withFaults(options, (refuse) =>
    readAmounts(table, walked.entries, options, refuse),
  )

  const isSettled = (row: number): boolean =>
    amounts.prices.decimals === undefined ||
    [amounts.totals, inRows.rows, inPrices.rows].some((rows) => rows.has(row))
  const inNames = faultsOf(options, (refuse) =>
    refuseLonePrices(table, walked.entries, isSettled, options, refuse),
  )
  const inCells = joinFaults(options, inRows, inPrices, inNames)
  const list = yield* listOf(table, walked, amounts, inCells.rows, options)

  // How the prices move can be told only once all of them are there.
  const packs = inCells.rows.size === 0 ? findPacks(table, list, options) : undefined
  const inPacks = faultsOf(options, (refuse) => refusePacks(table, packs, options, refuse))

  const { entries: allEntries, passedOver, unpriced } = walked
  const [whole, inFees] = yield* withFaults(options, (refuse) =>
    withSetups(table, list, { prices: amounts.prices, unpriced }, options, refuse),
  )

  const faults = joinFaults(options, inCells, inPacks, inFees)
  const outcome: Outcome = {
    table,
    options,
    allEntries,
    passedOver,
    ...amounts,
    ...list,
    refused: faults.rows,
  }
  return {
    source: Either.map(errorsOf(file, table, options, faults, firstPricedRow(outcome)), () =>
      sheetSource(file, table, whole, options),
    ),
    notes: [...(yield* doubtsAbout(outcome)), ...notesOnPacks(table, packs)],
    ownDecimals: amounts.prices.ownDecimals,
    account: () => accountOf(file, outcome),
  }
}

/** `notes` are those on how its file was read. */
export const parseTable = (
  name: string,
  table: Table,
  notes: ReadonlyArray<Note>,
  options: Options,
): Effect.Effect<Parsed<SheetError>> =>
  Effect.map(
    runInfallibleWork(() => readTable(name, table, options)),
    (parsed) => ({ ...parsed, notes: notesIn(name, [...notes, ...parsed.notes]) }),
  )

export const parseSheet = (
  name: string,
  bytes: Uint8Array,
  options: Options,
): Parsing<SheetError | InvalidEncoding> =>
  openSheet(bytes, options).pipe(
    Effect.mapError((error) => inFile(name, error)),
    Effect.flatMap(({ table, notes }) => parseTable(name, table, notes(), options)),
  )
