import type { FileSystem } from "@effect/platform/FileSystem"
import type * as Effect from "effect/Effect"
import type { CartPricerError } from "../domain/Errors.js"
import type { Rejected } from "../domain/Rejected.js"
import type { PricingOptions } from "../pipeline/PriceFiles.js"
import type { Io, OutputFailed } from "./Io.js"

export const Status = { done: 0, badInput: 1, badUsage: 2, bug: 70 } as const

export type Flag = "json" | "explain" | "rounding" | "exact-names" | "strict" | "exit-code"

export interface Call {
  /** The second is empty for a command that takes one file. */
  readonly files: readonly [string, string]
  readonly flags: ReadonlySet<string>
  readonly options: PricingOptions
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
  ) => Effect.Effect<number, CartPricerError | Rejected | OutputFailed, FileSystem | Io>
}

export const roundingFlag: Command["flags"] = {
  rounding: "where half a cent goes: half-up (default) or half-even",
}
export const exactNamesFlag: Command["flags"] = {
  "exact-names": "tell names apart by case, spacing and Unicode form",
}
