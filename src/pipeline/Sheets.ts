// Price list files in any format. Only the entry `cart-pricer/sheets` imports this.

import type { FileSystem } from "@effect/platform/FileSystem"
import * as Effect from "effect/Effect"
import type { CheckResult } from "../analysis/Check.js"
import { decodeBasePrices } from "../decode/Decode.js"
import { isBookName } from "../decode/Wrappers.js"
import type { FileNotReadable, InvalidShape, ParseError, ReadError, TreeError } from "../domain/Errors.js"
import type { BasePrices } from "../domain/Model.js"
import type { NameOptions } from "../domain/Names.js"
import { firstError, type Rejected, type ReportOptions } from "../domain/Rejected.js"
import type { SheetError } from "../sheets/settings/Errors.js"
import type { SheetOptions } from "../sheets/settings/Options.js"
import { notesOnRewrittenNames } from "../sheets/write/RewrittenNames.js"
import { csvLines } from "../sheets/write/WriteCsv.js"
import { runWork } from "../support/Work.js"
import type { Source } from "../text/Source.js"
import { readAndCheck } from "./CheckFile.js"
import { parseList, readList } from "./ListFiles.js"
import { loadPrices } from "./ReadFiles.js"
import { sourceOf, tell } from "./source/Notes.js"
import { fileVersion } from "./source/WholeFile.js"

/** What reading a price list in any format can fail with. */
export type SheetReadError = ReadError | SheetError

/** Like `parse`, and fails with every error. */
export const parseAll = (
  name: string,
  bytes: Uint8Array,
  options: SheetOptions & ReportOptions = {},
): Effect.Effect<Source, Rejected<ParseError | SheetError>> => sourceOf(parseList(name, bytes, options))

/**
 * Parses a price list that is CSV, TSV, xlsx or JSON. Unless `name` ends in `.json`, the content tells which.
 * The result places the errors of later stages in their cells.
 *
 * @example
 * Effect.flatMap(Sheets.parse("upload", bytes), (source) => Source.locate(source)(decodeBasePrices(source.value)))
 */
export const parse = (
  name: string,
  bytes: Uint8Array,
  options: SheetOptions = {},
): Effect.Effect<Source, ParseError | SheetError> => firstError(parseAll(name, bytes, options))

/**
 * Reads and parses a file of any of the formats. As the source of a layer, it lets every error name its cell.
 * Under `Pricing.layerReloading`, it waits until a CSV has been still for the quiet time.
 *
 * @example
 * Pricing.layerReloading(Sheets.read("prices.xlsx"), {
 *   schedule: Schedule.spaced("1 minute"),
 *   accept: PriceReloader.acceptWithin({ maxUnpricedShare: 0.1, maxPriceFactor: 2 }),
 * })
 */
export const read = (
  path: string,
  options: SheetOptions = {},
): Effect.Effect<Source, FileNotReadable | ParseError | SheetError, FileSystem> =>
  firstError(sourceOf(readList(path, options)))

/** Reads and decodes a price list file of any of the formats. */
export const readBasePrices = (
  path: string,
  options: SheetOptions = {},
): Effect.Effect<BasePrices, SheetReadError, FileSystem> =>
  Effect.map(firstError(loadPrices(readList(path, options), { maxErrors: 1 })), ({ value }) => value)

/** `checkFile` for bytes, such as an upload. For a sheet, the result has its `reading`. */
export const check = (
  name: string,
  bytes: Uint8Array,
  options: SheetOptions & NameOptions & ReportOptions = {},
): Effect.Effect<CheckResult<ParseError | SheetError | TreeError>> =>
  readAndCheck(parseList(name, bytes, options), options)

/**
 * Checks a price list in a CSV, TSV, xlsx or JSON file, and says how a sheet was read. The `checkFile` of the main
 * entry reads only JSON, and so has none of a sheet's errors in its type. For a price book, use `checkBook`.
 */
export const checkFile = (
  path: string,
  options: SheetOptions & NameOptions & ReportOptions = {},
): Effect.Effect<CheckResult<SheetReadError | TreeError>, never, FileSystem> =>
  readAndCheck(readList(path, options), options)

/**
 * Writes a list as CSV that reads back as the same list: with a byte-order mark, in cents, formulas guarded. `onNote` hears
 * of names that a spreadsheet program would rewrite.
 */
export const toCsv = (prices: BasePrices): Effect.Effect<string, SheetError | InvalidShape> =>
  decodeBasePrices(prices).pipe(
    Effect.flatMap((rows) =>
      Effect.zipLeft(
        firstError(runWork(() => csvLines(rows, { maxErrors: 1 }))),
        Effect.forEach(notesOnRewrittenNames(rows), tell),
      ),
    ),
    Effect.map((lines) => `${lines.join("\n")}\n`),
  )

/** It is loaded only when it is needed, so that a host without a price book does not pay for it. */
const books = Effect.promise(() => import("./books/Read.js"))

const parseBook = (path: string, options: NameOptions & ReportOptions) =>
  isBookName(path)
    ? Effect.flatMap(books, ({ readBookFile }) => readBookFile(path, options))
    : readList(path, options)

/**
 * `read` for a price book: it reads the files that the book names, and gives the rows of all its tables. A file whose name
 * does not end in `pricebook.json` is read as by `read`. Give it only paths that you trust, and never an upload.
 *
 * @example
 * Pricing.layerReloading(Sheets.readBook("shop/pricebook.json"), { version: Sheets.bookVersion("shop/pricebook.json") })
 */
export const readBook = (
  path: string,
  options: NameOptions = {},
): Effect.Effect<Source, SheetReadError, FileSystem> => firstError(sourceOf(parseBook(path, options)))

/** `checkFile` for a price book. The result has its `tables`, and the `readings` of those that are in sheets. */
export const checkBook = (
  path: string,
  options: NameOptions & ReportOptions = {},
): Effect.Effect<CheckResult<SheetReadError | TreeError>, never, FileSystem> =>
  readAndCheck(parseBook(path, options), options)

/** A `version` for `Pricing.layerReloading` that changes when the price book or any of its files does. */
export const bookVersion = (path: string): Effect.Effect<string, FileNotReadable, FileSystem> =>
  isBookName(path) ? Effect.flatMap(books, ({ versionOfBook }) => versionOfBook(path)) : fileVersion(path)
