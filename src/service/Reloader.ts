import type { FileSystem } from "@effect/platform/FileSystem"
import * as Context from "effect/Context"
import type * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import type * as Option from "effect/Option"
import type * as Schedule from "effect/Schedule"
import type { FileNotReadable, ParseError } from "../domain/Errors.js"
import { ExplainedError } from "../domain/ExplainedError.js"
import { fileVersion } from "../pipeline/source/WholeFile.js"
import { acceptWithin, type ListRefused, type ReloadBounds, type ReloadCandidate } from "./Accept.js"
import type { LastGood } from "./LastGood.js"
import { lastGoodFile } from "./LastGoodFile.js"

export const notReloaded = "The price list was not reloaded, and the last good one stays in use."

/** The last good list is still in use. `cause` is the source's error or defect, the list's error, or the refusal. */
export class ReloadFailed extends ExplainedError("ReloadFailed")<{ readonly cause: unknown }> {
  override get message(): string {
    const reason = this.cause instanceof Error ? ` ${this.cause.message}` : ""
    return notReloaded + reason
  }
}

/** How fresh the list in use is, for a health check. */
export interface ReloadStatus {
  /** When the list in use was loaded, in milliseconds since 1970. */
  readonly loadedAt: number
  /** When it was last loaded or found up to date. It falls behind if the source hangs or the schedule has ended. */
  readonly checkedAt: number
  /** The failure of the latest reload, until one succeeds; or else that of the schedule, for good. */
  readonly failure: Option.Option<ReloadFailed>
}

/** What `PriceReloader` offers. */
export interface ReloaderService {
  readonly reload: Effect.Effect<void, ReloadFailed>
  readonly status: Effect.Effect<ReloadStatus>
  /** What `PriceReloader.force` runs. */
  readonly force: Effect.Effect<void, ReloadFailed>
}

/** Controls the list behind `Pricing.layerReloading`. */
export class PriceReloader extends Context.Tag("cart-pricer/PriceReloader")<
  PriceReloader,
  ReloaderService
>() {
  /**
   * A reload that does not ask `accept`, for a list that is surprising and right. Unless a refused list is waiting,
   * it reads the source although the version has not moved.
   */
  static readonly force: Effect.Effect<void, ReloadFailed, PriceReloader> = Effect.flatMap(
    PriceReloader,
    ({ force }) => force,
  )

  /**
   * A `version` for a file. It changes with the file's size or time, and when a new file replaces it. It
   * misses a write in place that keeps both size and time.
   */
  static readonly fileVersion: (path: string) => Effect.Effect<string, FileNotReadable, FileSystem> =
    fileVersion

  /** A `lastGood` that keeps the list in use in this JSON file. A missing file is none kept, and its folder is made. */
  static readonly lastGoodFile: (path: string) => LastGood<FileNotReadable | ParseError, FileSystem> =
    lastGoodFile

  /** An `accept` that refuses a list that drops too many products or prices, or moves a price too far. */
  static readonly acceptWithin: (
    bounds: ReloadBounds,
  ) => (candidate: ReloadCandidate) => Effect.Effect<void, ListRefused> = acceptWithin

  /** An `accept` that takes any valid list, even an empty one. */
  static readonly acceptAll: (candidate: ReloadCandidate) => Effect.Effect<void> = () => Effect.void
}

/** When `Pricing.layerReloading` loads its list again, and which lists it takes. */
export interface ReloadOptions<
  RSchedule = never,
  EVersion = never,
  RVersion = never,
  RAccept = never,
  EKept = never,
  RKept = never,
> {
  /** Without one, the list is reloaded only on demand. */
  readonly schedule?: Schedule.Schedule<unknown, unknown, RSchedule> | undefined
  /** A cheap Effect, such as an ETag. While its answer equals that of the list in use, nothing is loaded. */
  readonly version?: Effect.Effect<unknown, EVersion, RVersion> | undefined
  /** How long a file has to be still before it is taken. Default: 1 second for a CSV, and 0 for JSON and xlsx. */
  readonly quietTime?: Duration.DurationInput | undefined
  /**
   * Refuses a new list by failing, which counts as a failed reload. Without `lastGood`, it does not see the first list.
   * Default: `acceptWithin({ maxDroppedShare: 0.5, maxPriceFactor: 4 })`.
   */
  readonly accept?: ((candidate: ReloadCandidate) => Effect.Effect<void, unknown, RAccept>) | undefined
  /** Keeps each list that goes live. After a restart the kept one is in use, and the first load is an ordinary reload. */
  readonly lastGood?: LastGood<EKept, RKept> | undefined
}
