// Price list files in any format. Only the entry `cart-pricer/sheets` imports this.

import type { FileSystem } from "@effect/platform/FileSystem"
import * as Effect from "effect/Effect"
import type { CheckResult } from "../analysis/Check.js"
import { decodeBasePrices } from "../decode/Decode.js"
import type { FileNotReadable, InvalidShape, ParseError, ReadError, TreeError } from "../domain/Errors.js"
import type { BasePrices } from "../domain/Model.js"
import type { NameOptions } from "../domain/Names.js"
import { firstError, type Rejected, type ReportOptions, rejectedFor } from "../domain/Rejected.js"
import { isZip } from "../sheets/cells/Workbook.js"
import { type InvalidSheet, invalidSheet, type SheetError } from "../sheets/Errors.js"
import type { SheetOptions } from "../sheets/Options.js"
import { parseSheet } from "../sheets/Parse.js"
import { csvLines } from "../sheets/WriteCsv.js"
import { orDefaults } from "../support/Objects.js"
import { runWork } from "../support/Work.js"
import type { Parsing, Source } from "../text/Source.js"
import { readAndCheck } from "./CheckFile.js"
import { loadPrices } from "./ReadFiles.js"
import { sourceOf } from "./source/Notes.js"
import { parseAnyFormat, seemsJson } from "./source/Parse.js"
import { readBytes } from "./source/WholeFile.js"

type Options = SheetOptions & ReportOptions

/** What reading a price list in any format can fail with. */
export type SheetReadError = ReadError | SheetError

const parseBytes = (name: string, bytes: Uint8Array, options: Options): Parsing<ParseError | SheetError> =>
  parseAnyFormat(name, bytes, parseSheet(name, bytes, orDefaults(options)))

/** Like `parse`, and fails with every error. */
export const parseAll = (
  name: string,
  bytes: Uint8Array,
  options: SheetOptions & ReportOptions = {},
): Effect.Effect<Source, Rejected<ParseError | SheetError>> => sourceOf(parseBytes(name, bytes, options))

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

const stillWritten = (file: string): InvalidSheet =>
  invalidSheet(
    {
      reason: "BeingWritten",
      problem: "The file kept changing while it was read, so it may be cut off.",
      remedy: "Write the new list beside it, and then rename that to its name.",
    },
    { file },
  )

const readAll = (
  path: string,
  options: Options,
): Parsing<FileNotReadable | ParseError | SheetError, FileSystem> =>
  // JSON and workbooks that are cut off are refused as such.
  readBytes(path, (bytes) => !seemsJson(path, bytes) && !isZip(bytes)).pipe(
    Effect.mapError((error) =>
      rejectedFor(error._tag === "FileNotReadable" && error.keptChanging ? stillWritten(path) : error),
    ),
    Effect.flatMap((bytes) => parseBytes(path, bytes, options)),
  )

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
  firstError(sourceOf(readAll(path, options)))

/** Reads and decodes a price list file of any of the formats. */
export const readBasePrices = (
  path: string,
  options: SheetOptions = {},
): Effect.Effect<BasePrices, SheetReadError, FileSystem> =>
  Effect.map(firstError(loadPrices(readAll(path, options), { maxErrors: 1 })), ({ value }) => value)

/** `checkFile` for bytes, such as an upload. For a sheet, the result has its `reading`. */
export const check = (
  name: string,
  bytes: Uint8Array,
  options: SheetOptions & NameOptions & ReportOptions = {},
): Effect.Effect<CheckResult<ParseError | SheetError | TreeError>> =>
  readAndCheck(parseBytes(name, bytes, options), orDefaults(options))

/** The main entry's `checkFile` for a file of any of the formats. */
export const checkFile = (
  path: string,
  options: SheetOptions & NameOptions & ReportOptions = {},
): Effect.Effect<CheckResult<SheetReadError | TreeError>, never, FileSystem> =>
  readAndCheck(readAll(path, options), orDefaults(options))

/** Writes a list as CSV that reads back as the same list: with a byte-order mark, in cents, formulas guarded. */
export const toCsv = (prices: BasePrices): Effect.Effect<string, SheetError | InvalidShape> =>
  decodeBasePrices(prices).pipe(
    Effect.flatMap((rows) => firstError(runWork(() => csvLines(rows, { maxErrors: 1 })))),
    Effect.map((lines) => `${lines.join("\n")}\n`),
  )
