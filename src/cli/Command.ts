import type { FileSystem } from "@effect/platform/FileSystem"
import type * as Effect from "effect/Effect"
import type { Finding } from "../domain/Place.js"
import type { Rejected } from "../domain/Rejected.js"
import type { PricingOptions } from "../pipeline/PriceFiles.js"
import type { GivenOptions } from "../sheets/settings/Options.js"
import type { Io, OutputFailed } from "./Io.js"

export const Status = { done: 0, badInput: 1, badUsage: 2, bug: 70 } as const

/** Wrong usage that shows only once the files have been read. */
export interface BadUsage {
  readonly _tag: "BadUsage"
  readonly text: string
}

export interface Call {
  /** Those that the command does not take are empty. */
  readonly files: readonly [string, string, string]
  /** Those after the ones that it names, where it takes more. */
  readonly moreFiles: ReadonlyArray<string>
  /** Each flag that was given, with its value if it takes one. */
  readonly flags: ReadonlyMap<string, string | undefined>
  readonly options: PricingOptions & GivenOptions
}

export interface Command {
  /** Empty for pricing one cart. */
  readonly name: string
  readonly files: ReadonlyArray<string>
  /** Its last file may be given any number of times. */
  readonly takesMore?: true
  readonly summary: string
  /** What each of its flags does, for its help. */
  readonly flags: Readonly<Record<string, string>>
  readonly examples: ReadonlyArray<string>
  /** Its code is loaded only when it runs. */
  readonly load: () => Promise<{ readonly run: Runner }>
}

/** Gives the exit status. */
export type Runner = (
  call: Call,
) => Effect.Effect<number, Finding | Rejected<Finding> | OutputFailed | BadUsage, Io | FileSystem>
