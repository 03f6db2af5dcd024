// Reads all the tables that a file has: find each, walk its rows, see what the ledger has left, and then read its prices.

import * as Arr from "effect/Array"
import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import { copyWith } from "../../domain/CopyWith.js"
import type { InvalidEncoding } from "../../domain/Errors.js"
import type { Note } from "../../domain/Notes.js"
import type { Rejected, Reporter } from "../../domain/Rejected.js"
import { Collector, rejectedFor } from "../../domain/Rejected.js"
import { memoByObject } from "../../support/Memo.js"
import { groupedBy } from "../../support/Objects.js"
import { runInfallibleWork } from "../../support/Work.js"
import type { Grid } from "../cells/Grid.js"
import type { Sheet } from "../cells/Workbook.js"
import type { Entered } from "../ledger/Ledger.js"
import { Ledger } from "../ledger/Ledger.js"
import { Titles } from "../ledger/Titles.js"
import { UnreadAmounts } from "../ledger/Unread.js"
import { refuseUnread, unreadSheet } from "../ledger/UnreadErrors.js"
import type { InvalidSheet, SheetError } from "../settings/Errors.js"
import type { ReadBudget } from "../views/ReadBudget.js"
import { SheetIndex } from "../views/SheetIndex.js"
import type { TableRequest } from "../views/View.js"
import { View } from "../views/View.js"
import { noteOnEncoding, openFile } from "./Open.js"
import { search } from "./Search.js"
import type { ReadTable, WalkedTable } from "./Table.js"
import { readTable, walkTable } from "./Table.js"

export interface ReadFile {
  /** One for each request, in their order. */
  readonly tables: ReadonlyArray<Either.Either<ReadTable, Rejected<SheetError>>>
  readonly notes: ReadonlyArray<Note>
  /** What no table reads. */
  readonly unread: Either.Either<void, Rejected<InvalidSheet>>
}

function* leftIn(whole: Grid, tables: ReadonlyArray<Entered>) {
  const ledger = new Ledger(whole, tables)
  const [amounts, titles] = [new UnreadAmounts(ledger), new Titles(ledger)]
  yield* ledger.forEachLeft((left) => {
    amounts.visit(left)
    if (tables.length > 0) titles.visit(left)
  })
  return { amounts, titles }
}

/** Outside a book, to name a sheet says that the others set no price. */
const refuseOtherSheets = (
  sheets: ReadonlyArray<Sheet>,
  tables: ReadonlyArray<Entered>,
  errors: Reporter<InvalidSheet>,
): Effect.Effect<void, SheetError> =>
  Effect.gen(function* () {
    const read = new Set(tables.map(({ sheet }) => sheet.whole.name ?? ""))
    const { options = {} } = tables[0]?.view.request ?? {}
    if (!options.isInBook && options.sheet !== undefined) return
    for (const { name, isHidden, grid } of sheets) {
      if (isHidden || read.has(name) || tables.some(({ view }) => view.ignore.has(name))) continue
      const whole = yield* grid
      const [group] = (yield* runInfallibleWork(() => leftIn(whole, []))).amounts.groups
      if (group) errors.add(() => unreadSheet(whole, group, [...read][0], options))
    }
  })

/** It fails with a fault of the whole file. */
export const readFile = (
  file: string,
  bytes: Uint8Array,
  requests: ReadonlyArray<TableRequest>,
  budget: ReadBudget,
): Effect.Effect<ReadFile, Rejected<SheetError | InvalidEncoding>> =>
  Effect.gen(function* () {
    const views = requests.map((request) => new View(request))
    const opened = yield* openFile(bytes, views, budget.files)
    const searched = {
      ...opened,
      budget,
      indexOf: memoByObject((whole: Grid) => new SheetIndex(whole, requests)),
    }
    const found = yield* Effect.forEach(views, (view) => search(view, searched))
    const walked = yield* Effect.forEach(found, (each) =>
      Either.isLeft(each)
        ? Effect.succeed(Either.left(rejectedFor<SheetError>(copyWith(each.left, { file }))))
        : runInfallibleWork(() => walkTable(file, each.right)),
    )

    const entered = Arr.getRights(walked)
    const errors = new Collector<InvalidSheet>(requests[0]?.options ?? {})
    const inFile = { add: (build: () => InvalidSheet) => errors.add(() => copyWith(build(), { file })) }
    // What a table that was not found would have read is not unread.
    const areAllFound = entered.length === requests.length
    const read = new Map<WalkedTable, ReadTable>()
    for (const [whole, own] of groupedBy(entered, ({ sheet }) => sheet.whole)) {
      const { amounts, titles } = yield* runInfallibleWork(() => leftIn(whole, own))
      if (areAllFound) refuseUnread(own, amounts, inFile)
      for (const table of own) {
        const stated = areAllFound ? titles.statedFor(table) : []
        const result = yield* runInfallibleWork(() => readTable(file, table, stated))
        if (table.view.request.options.isInBook) yield* budget.payForRows(result.list.rows)
        read.set(table, result)
      }
    }
    if (areAllFound) yield* refuseOtherSheets(opened.sheets, entered, inFile)
    return {
      // The cast holds because each table that was walked has been read.
      tables: walked.map((each) => Either.map(each, (table) => read.get(table) as ReadTable)),
      notes: opened.isAssumed && entered[0] ? [{ ...noteOnEncoding(entered[0]), file }] : [],
      unread: errors.or(undefined),
    }
  }).pipe(Effect.mapError((error) => rejectedFor(copyWith(error, { file }))))
