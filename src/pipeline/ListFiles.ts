// Reads a price list file of any format.

import type { FileSystem } from "@effect/platform/FileSystem"
import * as Effect from "effect/Effect"
import type { FileNotReadable, LimitExceeded, ParseError } from "../domain/Errors.js"
import { type Rejected, type ReportOptions, rejectedFor } from "../domain/Rejected.js"
import { isZip } from "../sheets/cells/Workbook.js"
import { parseSheet } from "../sheets/read/Parse.js"
import { type InvalidSheet, invalidSheet, type SheetError } from "../sheets/settings/Errors.js"
import type { SheetOptions } from "../sheets/settings/Options.js"
import type { Parsing } from "../text/Source.js"
import { parseAnyFormat, seemsJson } from "./source/Parse.js"
import { readBytes } from "./source/WholeFile.js"

type Options = SheetOptions & ReportOptions

export const parseList = (
  name: string,
  bytes: Uint8Array,
  options: Options,
): Parsing<ParseError | SheetError> => parseAnyFormat(name, bytes, parseSheet(name, bytes, options))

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
