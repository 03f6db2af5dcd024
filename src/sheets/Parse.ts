// The bytes of a spreadsheet → the rows of a price list, as a `Source` that places them in their cells.

import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import type { InvalidEncoding } from "../domain/Errors.js"
import { placeAt } from "../domain/Place.js"
import { Collector, type ReportOptions, rejectedFor } from "../domain/Rejected.js"
import { copyWith } from "../support/Objects.js"
import { isPauseDue, runWork, type Work } from "../support/Work.js"
import type { Parsed, Parsing, Source } from "../text/Source.js"
import { differenceOf, draftNotes, ignoredFieldOf, positionOfPath, readingOf } from "./Account.js"
import { textOf } from "./cells/Grid.js"
import { isSkipped } from "./cells/SkipRows.js"
import { type Fate, refuseTwinColumns, walkRows } from "./Entries.js"
import { invalidSheet, type Refuse, type SheetError, sheetLimitExceeded } from "./Errors.js"
import { positionIn, type Table } from "./layouts/Header.js"
import type { Entry } from "./layouts/Layout.js"
import { evidenceIn } from "./money/Evidence.js"
import { readPriceColumn } from "./money/PriceColumn.js"
import { type Opened, openSheet } from "./Open.js"
import type { SheetOptions } from "./Options.js"
import { lonePrice, pastTotals, totalRows } from "./Totals.js"

type JsonRow = { readonly "base-price": number }

/** The entry as a row of a JSON list. */
const rowOf = (table: Table, { row, productType, options }: Entry, cents: number): JsonRow => {
  const { ignoredColumn } = table.layout
  const fields = { "product-type": productType, options, "base-price": cents }
  const ignored = ignoredColumn === undefined ? "" : textOf(table.grid.rows[row]?.[ignoredColumn])
  return ignored === "" ? fields : { ...fields, [ignoredFieldOf(table)]: ignored }
}

const inFile = <E extends SheetError | InvalidEncoding>(file: string, error: E) =>
  rejectedFor(copyWith(error, { file }))

const sheetSource = (name: string, table: Table, entries: ReadonlyArray<Entry>, value: unknown): Source => ({
  name,
  text: "",
  value,
  positionsOf: (paths) => new Map(paths.map((path) => [path, positionOfPath(table, entries, path)])),
  rowNumberOf: (index) => entries[index] && entries[index].row + 1,
  differenceOf: ([first, second]) => differenceOf(table, entries[first], entries[second]),
})

function* readTable(
  name: string,
  { table, notes: unplaced }: Opened,
  options: SheetOptions & ReportOptions,
): Work<Either.Either<Parsed<SheetError>>> {
  const notes = unplaced.map((note) => ({ ...note, file: name }))
  const errors = new Collector<SheetError>(options)
  const refusedRows = new Set<number>()
  const refuse: Refuse = (row, column, problem) => {
    refusedRows.add(row)
    errors.add(() =>
      invalidSheet(problem(), { ...placeAt(positionIn(table, Math.max(0, row), column)), file: name }),
    )
  }
  refuseTwinColumns(table, refuse)
  const twins = errors.or(undefined)
  if (Either.isLeft(twins)) return Either.right({ source: Either.left(twins.left), notes })
  const walked = yield* walkRows(table, options, refuse)
  if (walked === undefined)
    return Either.right({ source: Either.left(inFile(name, sheetLimitExceeded("sheet-cells"))), notes })

  const words = evidenceIn(table, walked.entries)
  const { cents, decimals } = yield* readPriceColumn(
    { grid: table.grid, spots: walked.entries, words, usualDecimals: table.layout.usualDecimals, options },
    refuse,
  )
  const totals = decimals === undefined ? new Set<number>() : totalRows(walked.entries, cents)
  for (const { row, productColumn, isUnnamed } of decimals === undefined ? [] : walked.entries)
    if (isUnnamed && !totals.has(row) && !refusedRows.has(row)) refuse(row, productColumn, lonePrice)
  errors.kept.sort((a, b) => (a.position?.line ?? 0) - (b.position?.line ?? 0))

  const isTotal = (row: number): boolean => totals.has(row) || isSkipped(table.grid, row)
  const [entries, value]: [Array<Entry>, Array<JsonRow>] = [[], []]
  for (let index = 0; index < walked.entries.length; index++) {
    const [entry, price] = [walked.entries[index], cents[index]]
    if (isPauseDue(index)) yield
    if (entry === undefined || price === undefined || totals.has(entry.row) || refusedRows.has(entry.row))
      continue
    const named = pastTotals(entry, isTotal)
    entries.push(named)
    value.push(rowOf(table, named, price))
  }

  const account = () => {
    const passedOver = new Map<number, Fate>()
    // Until the unit is settled, no row has a price.
    if (decimals === undefined) for (const { row } of walked.entries) passedOver.set(row, "Refused")
    for (const row of totals) passedOver.set(row, "Total")
    for (const row of refusedRows) if (row > table.headerRow) passedOver.set(row, "Refused")
    for (const [row, reason] of walked.passedOver) passedOver.set(row, reason)
    const prices = value.map((row) => row["base-price"])
    const reading = readingOf(table, entries, prices, passedOver, decimals)
    return { reading, notes: draftNotes(table, entries, name) }
  }
  return Either.right({ source: errors.or(sheetSource(name, table, entries, value)), notes, account })
}

export const parseSheet = (
  name: string,
  bytes: Uint8Array,
  options: SheetOptions & ReportOptions,
): Parsing<SheetError | InvalidEncoding> =>
  openSheet(bytes, options).pipe(
    Effect.mapError((error) => inFile(name, error)),
    Effect.flatMap((opened) => runWork(() => readTable(name, opened, options))),
  )
