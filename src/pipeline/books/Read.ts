// A price book → its list: the rows of its tables, in order, joined as `convert` joins lists. Only a book loads this.

import type { FileSystem } from "@effect/platform/FileSystem"
import * as Arr from "effect/Array"
import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import { withGroupsExpanded } from "../../book/Groups.js"
import * as Keys from "../../book/Keys.js"
import { pathBeside } from "../../book/Paths.js"
import { decodeBook, slip, type TableKeys } from "../../book/Tables.js"
import type { FileNotReadable, InvalidShape } from "../../domain/Errors.js"
import type { NameOptions } from "../../domain/Names.js"
import type { Note } from "../../domain/Notes.js"
import { pointer } from "../../domain/Place.js"
import {
  Collector,
  joinErrors,
  type Rejected,
  type ReportOptions,
  rejectedFor,
} from "../../domain/Rejected.js"
import { ReadBudget } from "../../sheets/views/ReadBudget.js"
import type { ReadFile, ReadTable } from "../../sheets/views/Tables.js"
import { groupedBy, isPlainObject } from "../../support/Objects.js"
import { quoted } from "../../support/Text.js"
import { pacer, runWork } from "../../support/Work.js"
import type { Parsed, Parsing, Source } from "../../text/Source.js"
import { joined } from "../source/Join.js"
import { locate, within } from "../source/Locate.js"
import { readJson } from "../source/Parse.js"
import { fileVersion, markFile, untilStill } from "../source/WholeFile.js"
import { type BookError, readFileOfBook } from "./Files.js"
import { asPart, cartAdvisorOf } from "./Parts.js"

type Options = NameOptions & ReportOptions

const fileOf = (book: string, table: TableKeys): string => pathBeside(book, table.get(Keys.file)?.value ?? "")

/** A table whose file could be opened. */
interface TableOfBook extends Pick<ReadTable, "matched"> {
  readonly keys: TableKeys
  readonly parsed: Parsed<BookError>
}

interface Contents {
  /** In the order of the book. */
  readonly tables: ReadonlyArray<TableOfBook>
  readonly files: ReadonlyArray<Either.Either<ReadFile, Rejected<BookError>>>
}

/** It goes on past a bad file, but not past a limit, which holds for all of them together. */
const readFiles = (
  book: Source,
  all: ReadonlyArray<TableKeys>,
  options: Options,
): Effect.Effect<Contents, never, FileSystem> =>
  Effect.gen(function* () {
    const reader = { book, options, budget: new ReadBudget(), bytes: pacer() }
    const files: Array<Contents["files"][number]> = []
    const read = new Map<TableKeys, ReadTable | undefined>()
    for (const [path, own] of groupedBy(all, (table) => fileOf(book.name, table))) {
      const file = yield* Effect.either(readFileOfBook(reader, path, own))
      files.push(file)
      if (Either.isRight(file)) for (const [at, keys] of own.entries()) read.set(keys, file.right.tables[at])
      else if (file.left.errors[0]._tag === "LimitExceeded") break
    }
    const tables = all.flatMap((keys) => {
      const table = read.get(keys)
      return table ? { keys, matched: table.matched, parsed: asPart(book, keys, table.parsed) } : []
    })
    return { tables, files }
  })

/** A text that no cell has any more was renamed or has moved, and what it stood for would be read as it stands. */
const refuseUnmatched = (all: ReadonlyArray<TableKeys>, { tables }: Contents, options: Options) => {
  const errors = new Collector<InvalidShape>(options)
  const matchedIn = new Map(tables.map(({ keys, matched }) => [keys, matched]))
  for (const [stated, own] of groupedBy(all, (table) => table.get(Keys.readAs))) {
    const matched = own.map((table) => matchedIn.get(table))
    // A sheet that was not found may well have the text.
    if (stated === undefined || matched.includes(undefined)) continue
    for (const text of stated.value.keys())
      if (!matched.some((texts) => texts?.has(text)))
        errors.add(() =>
          slip(
            stated.path + pointer([text]),
            "A text of read-as",
            `${quoted(text)}, which no cell of its table has`,
            'the text as the sheet has it now. If its row has moved, correct "rows"',
          ),
        )
  }
  return errors.or(undefined)
}

const rowsOf = ({ value }: Source): ReadonlyArray<unknown> => (Array.isArray(value) ? value : [])

const listOf = (
  book: Source,
  all: ReadonlyArray<TableKeys>,
  contents: Contents,
  options: Options,
): Effect.Effect<Source, Rejected<BookError>> =>
  Effect.gen(function* () {
    const { files, tables } = contents
    // Rows that have moved come first, since they cause the other errors.
    const faults: ReadonlyArray<Either.Either<unknown, Rejected<BookError>>> = [
      ...files.map((file) => Either.flatMap(file, ({ movedRows }) => movedRows)),
      yield* Effect.either(locate(book)(refuseUnmatched(all, contents, options))),
      ...tables.map(({ parsed }) => parsed.source),
    ]
    yield* joinErrors(Arr.getLefts(faults), options)
    const sources = Arr.getRights(tables.map(({ parsed }) => parsed.source))
    const grouped = sources.map((source, at) => ({ group: all[at]?.get(Keys.group), rows: rowsOf(source) }))
    const expanded = yield* locate(book)(runWork(() => withGroupsExpanded(grouped, options)))
    const parts = sources.map((source, at) => ({ ...source, value: expanded[at] ?? [] }))
    return { ...joined(parts, options), name: book.name, text: book.text, adviseOnCart: cartAdvisorOf(parts) }
  })

/** Tables that share rows have the same doubts about them. */
const withoutRepeats = (notes: ReadonlyArray<Note>): Array<Note> =>
  Array.from(
    groupedBy(notes, ({ file, sheet, cell, problem }) =>
      JSON.stringify([file, sheet, cell, problem]),
    ).values(),
  ).flatMap((same) => same.slice(0, 1))

const accountOf = (book: string, { tables }: Contents): ReturnType<NonNullable<Parsed<never>["account"]>> => {
  const accounts = tables.map(({ keys, parsed }) => ({
    place: { table: keys.path, file: fileOf(book, keys) },
    rows: Either.match(parsed.source, { onLeft: () => 0, onRight: (source) => rowsOf(source).length }),
    ...parsed.account?.(),
  }))
  return {
    tables: accounts.map(({ place, rows }) => ({ ...place, rows })),
    readings: accounts.flatMap(({ place, reading }) => (reading ? { ...place, ...reading } : [])),
    notes: withoutRepeats(accounts.flatMap(({ notes = [] }) => notes)),
  }
}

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
    const contents = yield* readFiles(book, all, options)
    if ((yield* Effect.all([isBookUnchanged, ...areFilesUnchanged])).includes(false)) return undefined
    const notes = [...Arr.getRights(contents.files), ...contents.tables.map(({ parsed }) => parsed)].flatMap(
      (each) => each.notes,
    )
    return {
      source: yield* Effect.either(listOf(book, all, contents, options)),
      notes: withoutRepeats(notes),
      account: () => accountOf(path, contents),
    }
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
