// Reads the tables that a price book has in one of its files.

import { FileSystem } from "@effect/platform/FileSystem"
import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import { keysFor } from "../../book/Advice.js"
import * as Keys from "../../book/Keys.js"
import { liesBelow } from "../../book/Paths.js"
import { slip, type TableKeys } from "../../book/Tables.js"
import { decodeBasePricesAll } from "../../decode/Decode.js"
import { seemsBook } from "../../decode/Wrappers.js"
import { copyWith } from "../../domain/CopyWith.js"
import type { InvalidShape, ReadError } from "../../domain/Errors.js"
import type { NameOptions } from "../../domain/Names.js"
import { Collector, type Rejected, type ReportOptions, rejectedFor } from "../../domain/Rejected.js"
import type { SheetError } from "../../sheets/settings/Errors.js"
import type { ReadBudget } from "../../sheets/views/ReadBudget.js"
import { type ReadFile, readTables, type TableRequest } from "../../sheets/views/Tables.js"
import { isEmptyObject } from "../../support/Objects.js"
import { folderOf, quoted } from "../../support/Text.js"
import type { Budget } from "../../support/Work.js"
import type { Parsed, Source } from "../../text/Source.js"
import { readListBytes } from "../ListFiles.js"
import { checkSize } from "../source/Bytes.js"
import { locate, within } from "../source/Locate.js"
import { parseIfJson } from "../source/Parse.js"
import { isPipeOrDevice } from "../source/WholeFile.js"

export type BookError = ReadError | SheetError

/** What all the files of one book are read with. */
export interface BookReader {
  readonly book: Source
  readonly options: NameOptions & ReportOptions
  readonly budget: ReadBudget
  readonly bytes: Budget
}

const requestOf = (table: TableKeys, { exactNames, maxErrors }: BookReader["options"]): TableRequest => {
  const terms = Object.fromEntries(
    Keys.termKeys.flatMap((key) => {
      const value = table.get(key)?.value
      return value === undefined || isEmptyObject(value) ? [] : [[key.name, value]]
    }),
  )
  const options = table.get(Keys.fixedOptions)?.value ?? {}
  return {
    path: table.path,
    view: {
      rows: table.get(Keys.rows)?.value,
      columns: table.get(Keys.columns)?.value,
      readAs: table.get(Keys.readAs)?.value,
    },
    options: { ...table.options, exactNames, maxErrors, paste: keysFor(table.options) },
    given: isEmptyObject(terms) && isEmptyObject(options) ? undefined : { terms, options },
  }
}

const refuseFile = (
  { book }: BookReader,
  [first]: ReadonlyArray<TableKeys>,
  found: string,
  expected: string,
) => locate(book)(Effect.fail(rejectedFor(slip(first?.get(Keys.file)?.path ?? "", "file", found, expected))))

/** A path that stays in the folder can still leave it by a link. Where there is no telling, reading the file says why. */
const leavesFolder = ({ book }: BookReader, path: string): Effect.Effect<boolean, never, FileSystem> =>
  Effect.flatMap(FileSystem, (fs) =>
    Effect.all([fs.realPath(folderOf(book.name) || "."), fs.realPath(path)]),
  ).pipe(
    Effect.map(([folder, real]) => folder !== "." && !liesBelow(folder, real)),
    Effect.orElseSucceed(() => false),
  )

/** A JSON list is taken as it is, by each of its tables. */
const jsonTables = (
  reader: BookReader,
  { source, notes }: Parsed<BookError>,
  tables: ReadonlyArray<TableKeys>,
): Effect.Effect<ReadFile, Rejected<BookError>> =>
  Effect.gen(function* () {
    const list = yield* source
    if (seemsBook(list.value))
      return yield* refuseFile(
        reader,
        tables,
        "another price book",
        "a list or a sheet. Copy that book's tables into this one",
      )
    const errors = new Collector<InvalidShape>(reader.options)
    for (const key of Keys.sheetKeys)
      for (const stated of new Set(tables.flatMap((table) => table.get(key) ?? [])))
        errors.add(() =>
          slip(
            stated.path,
            key.name,
            `given for ${quoted(list.name)}, which is JSON and is taken as it is`,
            `it only for a sheet. Write it in that file, or take it back for that table with "${key.name}": null`,
          ),
        )
    yield* locate(reader.book)(errors.or(undefined))
    if (!Array.isArray(list.value)) yield* within(list, decodeBasePricesAll)
    for (const _ of tables)
      yield* Effect.mapError(reader.budget.payForRows(list.value), (error) =>
        rejectedFor(copyWith(error, { file: list.name })),
      )
    const read = { parsed: { source: Either.right(list), notes: [] }, matched: undefined }
    return { tables: tables.map(() => read), notes, movedRows: Either.right(undefined) }
  })

/** It fails with a fault of the whole file. */
export const readFileOfBook = (
  reader: BookReader,
  path: string,
  tables: ReadonlyArray<TableKeys>,
): Effect.Effect<ReadFile, Rejected<BookError>, FileSystem> =>
  Effect.gen(function* () {
    if (yield* leavesFolder(reader, path))
      return yield* refuseFile(
        reader,
        tables,
        "a link that leads out of the book's folder",
        "a file in that folder or below it",
      )
    // Reading a named pipe or a device may never end.
    if (yield* isPipeOrDevice(path))
      return yield* refuseFile(reader, tables, "a pipe or a device", "a regular file")
    const bytes = yield* readListBytes(path)
    reader.bytes.spend(bytes.length)
    yield* Effect.mapError(checkSize(path, reader.bytes.spent), rejectedFor)
    const json = yield* parseIfJson(path, bytes)
    if (json !== undefined) return yield* jsonTables(reader, json, tables)
    const requests = tables.map((table) => requestOf(table, reader.options))
    return yield* readTables(path, bytes, requests, reader.budget, reader.options)
  })
