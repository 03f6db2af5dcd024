// The bytes of a spreadsheet → the rows of a price list, as a `Source` that places them in their cells.

import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import { copyWith } from "../domain/CopyWith.js"
import type { InvalidEncoding } from "../domain/Errors.js"
import { makeKeyOf, type NameOptions } from "../domain/Names.js"
import { type ReportOptions, rejectedFor } from "../domain/Rejected.js"
import { once } from "../support/Memo.js"
import { isPauseDue, runWork, type Work } from "../support/Work.js"
import type { Parsed, Parsing, Source } from "../text/Source.js"
import { draftNotes } from "./account/Drafts.js"
import { ignoredFieldOf, positionOfPath } from "./account/Places.js"
import { readingOf } from "./account/Reading.js"
import { differenceOf } from "./advice/Differences.js"
import { doubtsAbout } from "./advice/Doubts.js"
import { advisorsOf } from "./advice/Findings.js"
import { judgePacks } from "./advice/Packs.js"
import { notesOnUnreadBreaks } from "./advice/UnreadBreaks.js"
import { withBlanksAs } from "./Blanks.js"
import { cellAt, textOf } from "./cells/Grid.js"
import { isSkipped } from "./cells/SkipRows.js"
import { type RowOutcome, walkRows } from "./Entries.js"
import { type SheetError, sheetLimitExceeded } from "./Errors.js"
import type { JsonRow } from "./JsonRow.js"
import { breakOfferFor } from "./layouts/BreakOffer.js"
import type { Table } from "./layouts/Header.js"
import { type Entry, hasBreaks } from "./layouts/Layout.js"
import { refuseTwinColumns } from "./layouts/TwinColumns.js"
import { evidenceIn } from "./money/Evidence.js"
import { isAmount } from "./money/PriceCell.js"
import { readPriceColumn } from "./money/PriceColumn.js"
import { type Opened, openSheet } from "./Open.js"
import { namesColumns, type SheetOptions } from "./Options.js"
import { Refusals } from "./Refusals.js"
import { lonePrice, pastTotals, totalRows } from "./Totals.js"
import { withUnpricedEnds } from "./UnpricedEnds.js"

/** The entry as a row of a JSON list. */
const rowOf = (table: Table, { row, productType, options, forQuantity }: Entry, cents: number): JsonRow => {
  const { ignoredColumn } = table.layout
  const fields = { "product-type": productType, options, "base-price": cents }
  if (forQuantity !== undefined) return { ...fields, "for-quantity": forQuantity }
  const ignored = ignoredColumn === undefined ? "" : textOf(table.grid.rows[row]?.[ignoredColumn])
  return ignored === "" ? fields : { ...fields, [ignoredFieldOf(table)]: ignored }
}

const inFile = <E extends SheetError | InvalidEncoding>(file: string, error: E) =>
  rejectedFor(copyWith(error, { file }))

/** The rows of the list, and the entry that each came from. */
interface List {
  readonly rows: ReadonlyArray<JsonRow>
  readonly entries: ReadonlyArray<Entry>
}

const sheetSource = (name: string, table: Table, { rows, entries }: List, options: SheetOptions): Source => ({
  name,
  text: "",
  value: rows,
  positionsOf: (paths) => new Map(paths.map((path) => [path, positionOfPath(table, entries, path)])),
  rowNumberOf: (index) => entries[index] && entries[index].row + 1,
  ...advisorsOf(table, entries, rows, options),
})

const refuseLonePrices = (
  table: Table,
  entries: ReadonlyArray<Entry>,
  totals: ReadonlySet<number>,
  options: SheetOptions,
  { refuse, rows: refused }: Refusals,
): void => {
  const offer = once(() => breakOfferFor(table, options))
  entries.forEach(({ row, productColumn, productType, isUnnamed }, index) => {
    if (!isUnnamed || totals.has(row) || refused.has(row)) return
    refuse(row, productColumn, () => {
      const above = entries[index - 1]?.row ?? row
      if (!namesColumns(options)) return lonePrice(productType, undefined)
      return lonePrice(
        productType,
        offer()?.suggestions[0] ?? differenceOf(table, options, [above, row])?.asOption,
      )
    })
  })
}

function* listOf(
  table: Table,
  all: ReadonlyArray<Entry>,
  cents: ReadonlyArray<number | undefined>,
  totals: ReadonlySet<number>,
  refused: ReadonlySet<number>,
): Work<List> {
  const isTotal = (row: number): boolean => totals.has(row) || isSkipped(table.grid, row)
  const entries: Array<Entry> = []
  const rows: Array<JsonRow> = []
  for (let index = 0; index < all.length; index++) {
    const entry = all[index]
    const price = cents[index]
    if (isPauseDue(index)) yield
    if (entry === undefined || price === undefined || totals.has(entry.row) || refused.has(entry.row))
      continue
    const named = pastTotals(entry, isTotal)
    entries.push(named)
    rows.push(rowOf(table, named, price))
  }
  return { rows, entries }
}

function* readTable(
  name: string,
  { table, notes: unplaced }: Opened,
  options: SheetOptions & NameOptions & ReportOptions,
): Work<Either.Either<Parsed<SheetError>>> {
  const notes = unplaced.map((note) => ({ ...note, file: name }))
  const refusals = new Refusals(name, table, options)
  refuseTwinColumns(table, options, refusals.refuse)
  const twins = refusals.or(undefined)
  if (Either.isLeft(twins)) return Either.right({ source: Either.left(twins.left), notes })
  const walked = yield* walkRows(table, options, refusals.refuse)
  if (walked === undefined)
    return Either.right({ source: Either.left(inFile(name, sheetLimitExceeded("sheet-cells"))), notes })

  const { grid, layout } = table
  const words = evidenceIn(table, walked.entries)
  const prices = yield* readPriceColumn(
    { grid, spots: walked.entries, words, usualDecimals: layout.usualDecimals, options },
    refusals.refuse,
  )
  const { cents, decimals, ownDecimals } = prices
  const totals = decimals === undefined ? new Set<number>() : totalRows(walked.entries, cents)
  if (decimals !== undefined) refuseLonePrices(table, walked.entries, totals, options, refusals)
  const list = yield* listOf(table, walked.entries, cents, totals, refusals.rows)
  const blank = options.blankAs?.trim()
  const keyOf = makeKeyOf(options)
  const filled = blank === undefined ? list.rows : yield* withBlanksAs(blank, list.rows, keyOf)
  const rows = yield* withUnpricedEnds(filled, walked.unpriced, blank, keyOf)
  const isWhole = refusals.rows.size === 0
  const packs =
    isWhole && hasBreaks(layout) ? judgePacks(table, { ...list, rows }, options, keyOf, refusals.refuse) : []
  const doubts = yield* doubtsAbout({
    table,
    options,
    words,
    prices,
    entries: list.entries,
    passedOver: walked.passedOver,
    totals,
    refused: refusals.rows,
  })
  // Until the unit is settled, any amount may become a price.
  const firstPriced =
    decimals === undefined ? walked.entries.find((entry) => isAmount(cellAt(grid, entry))) : list.entries[0]

  const account = () => {
    const passedOver = new Map<number, RowOutcome>()
    // Until the unit is settled, no row has a price.
    if (decimals === undefined) for (const { row } of walked.entries) passedOver.set(row, "Refused")
    for (const row of totals) passedOver.set(row, "Total")
    for (const row of refusals.rows) if (row > table.headerRow) passedOver.set(row, "Refused")
    for (const [row, reason] of walked.passedOver) passedOver.set(row, reason)
    const reading = readingOf(table, { ...list, rows }, options, passedOver, decimals)
    const unread = notesOnUnreadBreaks(table, options).map((note) => ({ ...note, file: name }))
    return { reading, notes: [...draftNotes(table, list.entries, name), ...unread] }
  }
  return Either.right({
    source: refusals.or(sheetSource(name, table, { ...list, rows }, options), firstPriced?.row),
    notes: [...notes, ...[...doubts, ...packs].map((note) => ({ ...note, file: name }))],
    ownDecimals,
    account,
  })
}

export const parseSheet = (
  name: string,
  bytes: Uint8Array,
  options: SheetOptions & NameOptions & ReportOptions,
): Parsing<SheetError | InvalidEncoding> =>
  openSheet(bytes, options).pipe(
    Effect.mapError((error) => inFile(name, error)),
    Effect.flatMap((opened) => runWork(() => readTable(name, opened, options))),
  )
