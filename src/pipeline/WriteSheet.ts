import * as Effect from "effect/Effect"
import { decodeBasePricesAll } from "../decode/Decode.js"
import type { InvalidShape } from "../domain/Errors.js"
import type { BasePrices } from "../domain/Model.js"
import { firstError, type Rejected, type ReportOptions } from "../domain/Rejected.js"
import type { SheetError } from "../sheets/Errors.js"
import { csvLines } from "../sheets/WriteCsv.js"
import { runWork } from "../support/Work.js"

export const toCsvLines = (
  prices: BasePrices,
  options: ReportOptions,
): Effect.Effect<ReadonlyArray<string>, Rejected<SheetError | InvalidShape>> =>
  Effect.flatMap(decodeBasePricesAll(prices, options), (rows) => runWork(() => csvLines(rows, options)))

/** Writes a list as CSV that reads back as the same list: with a byte-order mark, in cents, formulas guarded. */
export const toCsv = (prices: BasePrices): Effect.Effect<string, SheetError | InvalidShape> =>
  Effect.map(firstError(toCsvLines(prices, { maxErrors: 1 })), (lines) => `${lines.join("\n")}\n`)
