// Reads the tables that a price book has in one of its files.

import { FileSystem } from "@effect/platform/FileSystem"
import * as Arr from "effect/Array"
import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import * as Keys from "../../book/Keys.js"
import { liesBelow } from "../../book/Paths.js"
import { slip, type TableKeys } from "../../book/Tables.js"
import { decodeBasePricesAll } from "../../decode/Decode.js"
import { currencyIn, refuseAsWritten, withoutSettled } from "../../decode/Doubts.js"
import { seemsBook } from "../../decode/Wrappers.js"
import { copyWith } from "../../domain/CopyWith.js"
import type { InvalidShape, ReadError } from "../../domain/Errors.js"
import { doubt } from "../../domain/Errors.js"
import type { NameOptions } from "../../domain/Names.js"
import { Collector, type Rejected, type ReportOptions, rejectedFor } from "../../domain/Rejected.js"
import type { ReadFile } from "../../sheets/read/File.js"
import { readFile } from "../../sheets/read/File.js"
import type { ReadTable } from "../../sheets/read/Table.js"
import type { SheetError } from "../../sheets/settings/Errors.js"
import { settings } from "../../sheets/settings/Settings.js"
import type { ReadBudget } from "../../sheets/views/ReadBudget.js"
import type { TableRequest } from "../../sheets/views/View.js"
import { isEmptyObject } from "../../support/Objects.js"
import { folderOf, quoted } from "../../support/Text.js"
import type { Budget } from "../../support/Work.js"
import type { Source } from "../../text/Source.js"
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

/** A table as far as its own file tells: the rows of a JSON list, or those of a sheet. */
export interface TableOfFile {
  readonly keys: TableKeys
  readonly file: string
  readonly read: Either.Either<ReadTable | Source<ReadonlyArray<unknown>>, Rejected<BookError>>
}

export interface FileOfBook extends Pick<ReadFile, "notes" | "unread"> {
  readonly tables: ReadonlyArray<TableOfFile>
}

const requestOf = (table: TableKeys, { exactNames, maxErrors }: BookReader["options"]): TableRequest => {
  const terms = Object.fromEntries(
    Keys.termKeys.flatMap((key) => {
      const value = table.get(key)?.value
      return value === undefined || isEmptyObject(value) ? [] : [[key.name, value]]
    }),
  )
  const only = table.get(Keys.only)?.value
  return {
    path: table.path,
    rows: table.get(Keys.rows)?.value,
    columns: table.get(Keys.columns)?.value,
    under: table.get(Keys.under)?.value,
    only,
    readAs: table.get(Keys.readAs)?.value,
    options: { ...table.options, exactNames, maxErrors, isInBook: true },
    given: { terms, options: table.get(Keys.fixedOptions)?.value ?? {}, isPicked: only !== undefined },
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
    Effect.map(([folder, real]) => !liesBelow(folder, real)),
    Effect.orElseSucceed(() => false),
  )

const refuseSheetKeys = ({ book, options }: BookReader, file: string, tables: ReadonlyArray<TableKeys>) => {
  const errors = new Collector<InvalidShape>(options)
  for (const { name } of [...Keys.sheetKeys, { name: settings.pricedPer.flag }])
    for (const stated of new Set(tables.flatMap((table) => table.get({ name }) ?? [])))
      errors.add(() =>
        slip(
          stated.path,
          name,
          `given for ${quoted(file)}, which is JSON and is taken as it is`,
          `it only for a sheet. Write it in that file, or take it back for that table with "${name}": null`,
        ),
      )
  return locate(book)(errors.or(undefined))
}

/** Its rows are decoded with those of all tables. What only its own text can tell is refused here. */
const jsonTable = (
  list: Source,
  keys: TableKeys,
  options: BookReader["options"],
): Effect.Effect<Source<ReadonlyArray<unknown>>, Rejected<BookError>> => {
  const value = withoutSettled(list.value, { ...keys.options, exactNames: options.exactNames })
  const errors = new Collector<InvalidShape>(options)
  refuseAsWritten(value, errors)
  if (!Array.isArray(value))
    return within(list, (given) =>
      Effect.map(decodeBasePricesAll(given), (rows) => ({ ...list, value: rows })),
    )
  if (value.length === 0)
    errors.add(() =>
      doubt(
        "",
        "This list has no rows, so its table gives no price.",
        "Fill it, or remove its table from the price book.",
      ),
    )
  return locate(list)(errors.or({ ...list, value, currency: currencyIn(value) }))
}

const jsonTables = (
  reader: BookReader,
  list: Source,
  tables: ReadonlyArray<TableKeys>,
): Effect.Effect<FileOfBook, Rejected<BookError>> =>
  Effect.gen(function* () {
    if (seemsBook(list.value))
      return yield* refuseFile(
        reader,
        tables,
        "another price book",
        "a list or a sheet. Copy that book's tables into this one",
      )
    yield* refuseSheetKeys(reader, list.name, tables)
    const read = yield* Effect.forEach(tables, (keys) =>
      Effect.mapError(reader.budget.payForRows(list.value), (error) =>
        rejectedFor(copyWith(error, { file: list.name })),
      ).pipe(
        Effect.zipRight(Effect.either(jsonTable(list, keys, reader.options))),
        Effect.map((rows) => ({ keys, file: list.name, read: rows })),
      ),
    )
    return { tables: read, notes: [], unread: Either.right(undefined) }
  })

/** It fails with a fault of the whole file. */
export const readFileOfBook = (
  reader: BookReader,
  path: string,
  tables: ReadonlyArray<TableKeys>,
): Effect.Effect<FileOfBook, Rejected<BookError>, FileSystem> =>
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
    if (json !== undefined) return yield* jsonTables(reader, yield* json.source, tables)
    const requests = tables.map((table) => requestOf(table, reader.options))
    const file = yield* readFile(path, bytes, requests, reader.budget)
    return { ...file, tables: Arr.zipWith(tables, file.tables, (keys, read) => ({ keys, file: path, read })) }
  })
