// Reads all the tables that a price book has in one file. The file is opened once, and every table is found before any is read.

import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import { copyWith } from "../../domain/CopyWith.js"
import type { InvalidEncoding } from "../../domain/Errors.js"
import type { NameOptions } from "../../domain/Names.js"
import { isNoteFor, type Note } from "../../domain/Notes.js"
import { Collector, type Rejected, type ReportOptions } from "../../domain/Rejected.js"
import { memoByObject, once } from "../../support/Memo.js"
import { groupedBy } from "../../support/Objects.js"
import { runInfallibleWork } from "../../support/Work.js"
import type { Parsed } from "../../text/Source.js"
import { csvToGrid, decodeCsv } from "../cells/Csv.js"
import { type Cells, type Grid, isFilled, rowNumber } from "../cells/Grid.js"
import { isZip, openWorkbook } from "../cells/Workbook.js"
import type { Table } from "../layouts/Header.js"
import type { Given } from "../layouts/Layout.js"
import { usedColumns } from "../layouts/Roles.js"
import { headerTest, type Opened, refuseCompoundFile, tableInCsv, tableInWorkbook } from "../read/Open.js"
import { inFile, parseTable } from "../read/Parse.js"
import {
  type FileBudget,
  type InvalidSheet,
  invalidSheet,
  type SheetError,
  SheetLimitExceeded,
} from "../settings/Errors.js"
import type { GivenOptions } from "../settings/Options.js"
import { refuseMovedRows } from "./MovedRows.js"
import type { ReadBudget } from "./ReadBudget.js"
import { indexesIn, isIn, rowsBesides, spanSet } from "./SpanSet.js"
import { View, type ViewSettings, withBorrowedRows } from "./View.js"

export interface TableRequest {
  /** Its path in the book. */
  readonly path: string
  readonly view: Pick<ViewSettings, "rows" | "columns" | "readAs">
  readonly options: GivenOptions & NameOptions & ReportOptions
  readonly given: Given | undefined
}

export interface ReadTable {
  readonly parsed: Parsed<SheetError>
  /** The texts of its `readAs` that one of its cells matches. It is absent if its sheet was not found. */
  readonly matched: ReadonlySet<string> | undefined
}

/** A table, as far as it was found. */
interface Search {
  readonly request: TableRequest
  readonly view: View
  /** The sheet that it is in. */
  readonly whole: Grid | undefined
  readonly opened: Either.Either<Opened, SheetError>
}

/** Finds a table. `cut` gives the table's part of a sheet. */
type Finder = (options: GivenOptions, cut: (whole: Grid) => Grid) => Effect.Effect<Opened, SheetError>

type Viewed = Pick<Search, "request" | "view">

/** The first table that has a header tells the delimiter. A bad quote is no fault in a row that no table reads. */
const finderInCsv = (
  bytes: Uint8Array,
  tables: ReadonlyArray<Viewed>,
  budget: FileBudget,
): Effect.Effect<Finder, SheetError | InvalidEncoding> =>
  Effect.gen(function* () {
    const headed = tables.find(({ request }) => headerTest(request.options))
    const test = headed && headerTest(headed.request.options)
    const isHeader = test && ((cells: Cells) => test(headed.view.cellsOf(cells)))
    const [skipped, otherSkipped] = new Set(tables.map(({ request }) => request.options.skipRows ?? ""))
    const unread = rowsBesides(spanSet(tables.flatMap(({ view }) => view.rows.map(({ range }) => range))))
    const skipRows = [unread, otherSkipped === undefined && skipped].filter(Boolean).join(",") || undefined

    const encoded = tables.find(({ request }) => request.options.encoding !== undefined) ?? tables[0]
    const { text, isAssumed } = yield* decodeCsv(bytes, encoded?.request.options ?? {})
    const { allRows, ...grid } = yield* csvToGrid(text, { isHeader, skipRows, needsAllRows: true }, budget)
    const whole = { ...grid, rows: allRows ?? grid.rows }
    return (options, cut) => tableInCsv(cut(whole), isAssumed, options)
  })

const finderInWorkbook = (bytes: Uint8Array, budget: FileBudget): Effect.Effect<Finder, SheetError> =>
  Effect.map(openWorkbook(bytes, budget), (sheets) => (options, cut) => tableInWorkbook(sheets, cut, options))

const isBlank = ({ rows }: Grid): boolean => !rows.some((cells) => cells?.some(isFilled))

/** The reader sees only the table's part, and would call the whole sheet empty. */
const blankPart = (): InvalidSheet =>
  invalidSheet(
    {
      reason: "NoHeader",
      problem: "The table's part of the sheet is blank.",
      remedy: 'Correct its "rows", "columns" or "skip-rows".',
    },
    {},
  )

/** A table that is not found is a result, since the others still have their own errors. A limit ends the search. */
const search = (
  find: Finder,
  { request, view }: Viewed,
  budget: ReadBudget,
): Effect.Effect<Search, SheetError> =>
  Effect.gen(function* () {
    const searched: Array<Grid> = []
    const cut = (whole: Grid): Grid => {
      searched.push(whole)
      return budget.payFor(view.gridOf(whole))
    }
    const found = yield* Effect.either(find(request.options, cut))
    if (Either.isLeft(found) && found.left instanceof SheetLimitExceeded) return yield* found.left
    const name = Either.isRight(found) ? found.right.table.grid.name : undefined
    const whole = searched.length === 1 ? searched[0] : searched.find((grid) => grid.name === name)
    const opened = Either.map(found, (each) => {
      const table = whole ? withBorrowedRows(view, whole, each.table) : each.table
      if (table !== each.table) budget.payFor(table.grid)
      return { ...each, table }
    })
    yield* budget.check
    const isMisplaced = Either.isLeft(opened) && whole && !isBlank(whole) && isBlank(view.gridOf(whole))
    return { request, view, whole, opened: isMisplaced ? Either.left(blankPart()) : opened }
  })

const tableOf = ({ opened }: Search): Table | undefined => Either.getOrUndefined(opened)?.table

const columnsOf = memoByObject(usedColumns)

const firstRowOf = ({ view }: Search): number => view.rows[0]?.range.from ?? 0
const lastRowOf = ({ view }: Search): number => view.rows.at(-1)?.range.to ?? 0

/** What is read by the tables of the sheet that have rows among this one's. */
const readBeside = (
  own: Search,
  { grid }: Table,
  ofSheet: ReadonlyArray<Search>,
): NonNullable<Table["readElsewhere"]> => {
  const beside = once(() =>
    ofSheet
      .filter((other) => firstRowOf(other) <= lastRowOf(own) && firstRowOf(own) <= lastRowOf(other))
      .flatMap((other) =>
        Either.match(other.opened, {
          onLeft: () => [],
          onRight: ({ table }) => [{ view: other.view, table }],
        }),
      ),
  )
  return {
    hasColumn: (column) => beside().some(({ table }) => columnsOf(table.layout).has(column)),
    hasRow: (row) => {
      const number = rowNumber(grid, row)
      return beside().some(
        ({ view, table }) => isIn(view.rows, number - 1) && rowNumber(table.grid, table.headerRow) < number,
      )
    },
  }
}

const matchedTexts = ({ view, whole }: Search): ReadTable["matched"] => {
  if (whole === undefined) return undefined
  const matched = new Set<string>()
  for (const row of view.settings.readAs ? indexesIn(view.rows, whole.rows.length) : []) {
    const cells = whole.rows[row] ?? []
    for (const column of indexesIn(view.columns, cells.length)) {
      const text = view.textMatching(cells[column])
      if (text !== undefined) matched.add(text)
    }
  }
  return matched
}

/** Those of the first table that was found. No sheet is called unread that another table reads. */
const notesOnFile = (searches: ReadonlyArray<Search>): ReadonlyArray<Note> => {
  const read = new Set(searches.map(({ whole }) => whole?.name))
  const first =
    searches.find((each) => tableOf(each) && each.request.options.sheet === undefined) ?? searches[0]
  const notes = (first && Either.getOrUndefined(first.opened)?.notes()) ?? []
  return notes.filter((note) => !(isNoteFor("UnreadSheet", note) && read.has(note.field)))
}

export interface ReadFile {
  /** One for each request. */
  readonly tables: ReadonlyArray<ReadTable>
  readonly notes: ReadonlyArray<Note>
  readonly movedRows: Either.Either<void, Rejected<InvalidSheet>>
}

/** It fails with a fault of the whole file. */
export const readTables = (
  file: string,
  bytes: Uint8Array,
  requests: ReadonlyArray<TableRequest>,
  budget: ReadBudget,
  options: ReportOptions,
): Effect.Effect<ReadFile, Rejected<SheetError | InvalidEncoding>> =>
  Effect.gen(function* () {
    yield* refuseCompoundFile(bytes)
    const viewed = requests.map((request) => ({
      request,
      view: new View({ ...request.options, ...request.view }),
    }))
    const find = yield* isZip(bytes)
      ? finderInWorkbook(bytes, budget.files)
      : finderInCsv(bytes, viewed, budget.files)
    const searches = yield* Effect.forEach(viewed, (each) => search(find, each, budget))
    const bySheet = groupedBy(searches, ({ whole }) => whole)

    const moved = new Collector<InvalidSheet>(options)
    const inThisFile = { add: (build: () => InvalidSheet) => moved.add(() => copyWith(build(), { file })) }
    for (const [whole, own] of bySheet) {
      const placed = own.map((each) => ({
        path: each.request.path,
        view: each.view,
        priceColumns: tableOf(each)?.layout.priceColumns ?? [],
      }))
      if (whole) yield* runInfallibleWork(() => refuseMovedRows(whole, placed, inThisFile))
    }

    const read = (each: Search): Effect.Effect<Parsed<SheetError>> =>
      Either.match(each.opened, {
        onLeft: (error) => Effect.succeed({ source: Either.left(inFile(file, error)), notes: [] }),
        onRight: ({ table }) => {
          const readElsewhere = readBeside(each, table, bySheet.get(each.whole) ?? [])
          return parseTable(
            file,
            { ...table, given: each.request.given, readElsewhere },
            [],
            each.request.options,
          )
        },
      })
    const tables = yield* Effect.forEach(searches, (each) =>
      read(each).pipe(
        Effect.tap(({ source }) => budget.payForRows(Either.getOrUndefined(source)?.value)),
        Effect.map((parsed) => ({ parsed, matched: matchedTexts(each) })),
      ),
    )
    return {
      tables,
      notes: notesOnFile(searches).map((note) => ({ ...note, file })),
      movedRows: moved.or(undefined),
    }
  }).pipe(Effect.mapError((error) => inFile(file, error)))
