// A price book → its list: the rows of its tables, in order, joined as `convert` joins lists. Only a book loads this.

import type { FileSystem } from "@effect/platform/FileSystem"
import * as Arr from "effect/Array"
import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import { withGroupsExpanded } from "../../book/Groups.js"
import * as Keys from "../../book/Keys.js"
import { pathBeside } from "../../book/Paths.js"
import { decodeBook, type TableKeys } from "../../book/Tables.js"
import type { FileNotReadable, InvalidShape } from "../../domain/Errors.js"
import type { NameOptions } from "../../domain/Names.js"
import type { Note } from "../../domain/Notes.js"
import {
  Collector,
  joinErrors,
  type Rejected,
  type ReportOptions,
  rejectedFor,
} from "../../domain/Rejected.js"
import { refuseMixedCurrencies } from "../../sheets/read/Currencies.js"
import { ReadBudget } from "../../sheets/views/ReadBudget.js"
import { groupedBy, isPlainObject } from "../../support/Objects.js"
import { pacer, runInfallibleWork } from "../../support/Work.js"
import type { Parsed, Parsing, Source } from "../../text/Source.js"
import { joined } from "../source/Join.js"
import { locate, within } from "../source/Locate.js"
import { readJson } from "../source/Parse.js"
import { fileVersion, markFile, untilStill } from "../source/WholeFile.js"
import type { FileOfBook, TableOfFile } from "./Files.js"
import { type BookError, readFileOfBook } from "./Files.js"
import type { Part } from "./Parts.js"
import { cartAdvisorOf, partsOf } from "./Parts.js"
import { refuseUnmatched } from "./Unmatched.js"

type Options = NameOptions & ReportOptions

const fileOf = (book: string, table: TableKeys): string => pathBeside(book, table.get(Keys.file)?.value ?? "")

type Files = ReadonlyArray<Either.Either<FileOfBook, Rejected<BookError>>>

/** It goes on past a bad file, but not past a limit, which holds for all of them together. */
const readFiles = (
  book: Source,
  all: ReadonlyArray<TableKeys>,
  options: Options,
): Effect.Effect<Files, never, FileSystem> =>
  Effect.gen(function* () {
    const reader = { book, options, budget: new ReadBudget(), bytes: pacer() }
    const files: Array<Files[number]> = []
    for (const [path, own] of groupedBy(all, (table) => fileOf(book.name, table))) {
      const file = yield* Effect.either(readFileOfBook(reader, path, own))
      files.push(file)
      if (Either.isLeft(file) && file.left.errors[0]._tag === "LimitExceeded") break
    }
    return files
  })

const joinParts = (book: Source, parts: ReadonlyArray<Part>, options: Options): Source => {
  const lists = parts.flatMap(({ source, rows }) =>
    Either.isRight(source) ? { ...source.right, value: rows } : [],
  )
  return { ...joined(lists, options), name: book.name, text: book.text, adviseOnCart: cartAdvisorOf(lists) }
}

const hasMovedRows = ({ errors: [first] }: Rejected<BookError>): boolean =>
  first._tag === "InvalidSheet" && first.reason === "MovedRows"

/** Rows that have moved cause the other errors. */
const movedRowsFirst = (a: Rejected<BookError>, b: Rejected<BookError>): number =>
  Number(hasMovedRows(b)) - Number(hasMovedRows(a))

const listOf = (
  book: Source,
  files: Files,
  tables: ReadonlyArray<TableOfFile>,
  parts: ReadonlyArray<Part>,
  options: Options,
): Effect.Effect<Source, Rejected<BookError>> =>
  Effect.gen(function* () {
    const unmatched = new Collector<InvalidShape>(options)
    refuseUnmatched(tables, unmatched)
    const faults: ReadonlyArray<Either.Either<unknown, Rejected<BookError>>> = [
      ...files.map((file) => Either.flatMap(file, ({ unread }) => unread)),
      yield* Effect.either(locate(book)(unmatched.or(undefined))),
      ...parts.map(({ source }) => source),
      refuseMixedCurrencies(Arr.getRights(parts.map(({ source }) => source))),
    ]
    yield* joinErrors(Arr.getLefts(faults).sort(movedRowsFirst), options)
    const errors = {
      ofBook: new Collector<InvalidShape>(options),
      ofRows: new Collector<InvalidShape>(options),
    }
    const list = joinParts(
      book,
      yield* runInfallibleWork(() => withGroupsExpanded(parts, options, errors)),
      options,
    )
    yield* locate(book)(errors.ofBook.or(undefined))
    return yield* locate(list)(errors.ofRows.or(list))
  })

/** Tables that share rows have the same notes on them. */
const withoutRepeats = (notes: ReadonlyArray<Note>): Array<Note> => [
  ...new Map(
    notes.map((note) => [JSON.stringify([note.file, note.sheet, note.cell, note.problem]), note]),
  ).values(),
]

const parsedBook = (
  book: Source,
  all: ReadonlyArray<TableKeys>,
  files: Files,
  options: Options,
): Effect.Effect<Parsed<BookError>> =>
  Effect.gen(function* () {
    const byKeys = new Map(
      Arr.getRights(files).flatMap(({ tables }) => tables.map((table) => [table.keys, table])),
    )
    const tables = all.flatMap((keys) => byKeys.get(keys) ?? [])
    const parts = yield* runInfallibleWork(() => partsOf(book, tables, options))
    return {
      source: yield* Effect.either(listOf(book, files, tables, parts, options)),
      notes: withoutRepeats([...Arr.getRights(files), ...parts].flatMap(({ notes }) => notes)),
      account: () => ({
        tables: parts.map(({ keys, file, rows }) => ({ table: keys.path, file, rows: rows.length })),
        readings: parts.flatMap(({ reading }) => reading?.() ?? []),
      }),
    }
  })

/** Gives `undefined` if the book or one of its files changed between the first read and the last. */
const readIfUnchanged = (path: string, options: Options) =>
  Effect.gen(function* () {
    const isBookUnchanged = yield* markFile(path)
    const json = yield* readJson(path)
    const book = yield* json.source
    if (!isPlainObject(book.value)) return json
    const all = yield* within(book, (value) => decodeBook(value, options))
    const areFilesUnchanged = yield* Effect.forEach(
      new Set(all.map((table) => fileOf(path, table))),
      markFile,
    )
    const files = yield* readFiles(book, all, options)
    if ((yield* Effect.all([isBookUnchanged, ...areFilesUnchanged])).includes(false)) return undefined
    return yield* parsedBook(book, all, files, options)
  })

/** A file of that name that is no object is an ordinary JSON list. */
export const readBookFile = (path: string, options: Options): Parsing<BookError, FileSystem> =>
  Effect.mapError(untilStill(path, readIfUnchanged(path, options)), (failure) =>
    failure._tag === "Rejected" ? failure : rejectedFor(failure),
  )

/** A book or a file that cannot be read has a version too, so that it is the load which says what is wrong. */
export const versionOfBook = (path: string): Effect.Effect<string, FileNotReadable, FileSystem> =>
  Effect.gen(function* () {
    const own = yield* fileVersion(path)
    const tables = yield* readJson(path).pipe(
      Effect.flatMap(({ source }) =>
        Either.flatMap(source, ({ value }) => decodeBook(value, { maxErrors: 1 })),
      ),
      Effect.orElseSucceed(() => []),
    )
    const files = new Set(tables.map((table) => fileOf(path, table)))
    const versions = yield* Effect.forEach(files, (file) =>
      Effect.orElseSucceed(fileVersion(file), () => "none"),
    )
    return [own, ...versions].join(", ")
  })
