import type { FileSystem } from "@effect/platform/FileSystem"
import type * as Effect from "effect/Effect"
import type { Finding } from "../domain/Place.js"
import type { Rejected, ReportOptions } from "../domain/Rejected.js"
import type { PricingOptions } from "../pipeline/PriceFiles.js"
import type { SheetOptions } from "../sheets/Options.js"
import type { Io, OutputFailed } from "./Io.js"

export const Status = { done: 0, badInput: 1, badUsage: 2, bug: 70 } as const

export type Flag =
  | "json"
  | "explain"
  | "rounding"
  | "exact-names"
  | "strict"
  | "pedantic"
  | "exit-code"
  | "to"
  | "decimals"
  | "encoding"
  | "sheet"

export interface Call {
  /** Those that the command does not take are empty. */
  readonly files: readonly [string, string, string]
  /** Each flag that was given, with its value if it takes one. */
  readonly flags: ReadonlyMap<string, string | undefined>
  readonly options: PricingOptions & SheetOptions & ReportOptions
}

export interface Command {
  /** Empty for pricing one cart. */
  readonly name: string
  readonly files: ReadonlyArray<string>
  readonly summary: string
  /** What each of its flags does, for its help. */
  readonly flags: Readonly<Partial<Record<Flag, string>>>
  readonly examples: ReadonlyArray<string>
  /** Gives the exit status. */
  readonly run: (
    call: Call,
  ) => Effect.Effect<number, Finding | Rejected<Finding> | OutputFailed, FileSystem | Io>
}

export const roundingFlag: Command["flags"] = {
  rounding: "where half a cent goes: half-up (default) or half-even",
}

/** The flags of every command, since each reads a price list. */
export const priceListFlags: Command["flags"] = {
  "exact-names": "tell names apart by case, spacing and Unicode form",
  decimals: "in a sheet, 2 reads 38 as 38.00 and 0 as 38 cents",
  encoding: "of a CSV that is not Unicode, such as windows-1250",
  sheet: "the sheet to read in a workbook",
}
