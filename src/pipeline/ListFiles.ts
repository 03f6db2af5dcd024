// Reads a price list file of any format.

import type { FileSystem } from "@effect/platform/FileSystem"
import * as Effect from "effect/Effect"
import type { FileNotReadable, LimitExceeded, ParseError } from "../domain/Errors.js"
import { type Rejected, type ReportOptions, rejectedFor } from "../domain/Rejected.js"
import { isZip } from "../sheets/cells/Workbook.js"
import { parseSheet } from "../sheets/read/Parse.js"
import type { SheetProblem } from "../sheets/settings/Errors.js"
import { type InvalidSheet, invalidSheet, type SheetError } from "../sheets/settings/Errors.js"
import type { SheetOptions } from "../sheets/settings/Options.js"
import { problemWithOptions, settingsForSheetsOnly } from "../sheets/settings/Settings.js"
import type { Parsing } from "../text/Source.js"
import { parseAnyFormat, seemsJson } from "./source/Parse.js"
import { readBytes } from "./source/WholeFile.js"

type Options = SheetOptions & ReportOptions

const badSetting = (file: string, words: Pick<SheetProblem, "problem" | "remedy">) =>
  Effect.fail(rejectedFor(invalidSheet({ reason: "InvalidSetting", ...words }, { file })))

export const parseList = (
  name: string,
  bytes: Uint8Array,
  options: Options,
): Parsing<ParseError | SheetError> =>
  Effect.gen(function* () {
    const problem = problemWithOptions(options)
    if (problem) return yield* badSetting(name, problem)
    const parsed = yield* parseAnyFormat(name, bytes, options, parseSheet(name, bytes, options))
    const [idle] = parsed.account ? [] : settingsForSheetsOnly(options)
    if (idle === undefined) return parsed
    const remedy = 'Leave it out. In JSON a price is whole cents, and "priced-per" is a field of its rows.'
    return yield* badSetting(name, { problem: `${idle} is only for a sheet, and this list is JSON.`, remedy })
  })

const stillWritten = (file: string): InvalidSheet =>
  invalidSheet(
    {
      reason: "BeingWritten",
      problem: "The file kept changing while it was read, so it may be cut off.",
      remedy: "Write the new list beside it, and then rename that to its name.",
    },
    { file },
  )

/** Under a reloading layer, it waits for a CSV that is being written. JSON and workbooks that are cut off are refused as such. */
export const readListBytes = (
  path: string,
): Effect.Effect<Uint8Array, Rejected<FileNotReadable | LimitExceeded | InvalidSheet>, FileSystem> =>
  Effect.mapError(
    readBytes(path, (bytes) => !seemsJson(path, bytes) && !isZip(bytes)),
    (error) =>
      rejectedFor(error._tag === "FileNotReadable" && error.keptChanging ? stillWritten(path) : error),
  )

export const readList = (
  path: string,
  options: Options,
): Parsing<FileNotReadable | ParseError | SheetError, FileSystem> =>
  Effect.flatMap(readListBytes(path), (bytes) => parseList(path, bytes, options))
