// Every start of a CSV is a valid sheet, so one that is being written can be told only by watching it.

import { FileSystem } from "@effect/platform/FileSystem"
import * as Clock from "effect/Clock"
import * as Context from "effect/Context"
import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import type { FileNotReadable, LimitExceeded } from "../../domain/Errors.js"
import { notReadable, readBytes } from "./Bytes.js"

/** How long a CSV has to be still before it is read. Only `Pricing.layerReloading` provides it. */
export class QuietTime extends Context.Tag("cart-pricer/QuietTime")<QuietTime, Duration.DurationInput>() {}

/** Files are stamped by the real clock, and a wait on a host's `TestClock` would never end. */
const realClock = Clock.make()

interface Stamp {
  /** It differs once the file is replaced, or has another size or time. */
  readonly version: string
  /** Milliseconds since it was written. A time in the future gives less than 0. */
  readonly age: number | undefined
}

export const stampOf = (path: string): Effect.Effect<Stamp, FileNotReadable, FileSystem> =>
  Effect.flatMap(FileSystem, (fs) => fs.stat(path)).pipe(
    Effect.mapBoth({
      onFailure: (cause) => notReadable(path, cause),
      onSuccess: ({ dev, ino, size, mtime }) => {
        const writtenAt = Option.getOrUndefined(mtime)?.getTime()
        return {
          version: [dev, Option.getOrUndefined(ino), size, writtenAt].join(" "),
          age: writtenAt === undefined ? undefined : realClock.unsafeCurrentTimeMillis() - writtenAt,
        }
      },
    }),
  )

export const sleepReally = (millis: number): Effect.Effect<void> =>
  millis > 0 ? realClock.sleep(Duration.millis(millis)) : Effect.void

/** Each lasts one quiet time at most. */
const mostWaits = 10

/**
 * The file's bytes, once they have been still for the quiet time, or `undefined` if they never were. Without a
 * quiet time, or where `needsWatching` says no, it does not wait.
 */
export const readWhenStill = (
  path: string,
  needsWatching: (bytes: Uint8Array) => boolean,
): Effect.Effect<Uint8Array | undefined, FileNotReadable | LimitExceeded, FileSystem> =>
  Effect.gen(function* () {
    const quiet = Duration.toMillis(Option.getOrElse(yield* Effect.serviceOption(QuietTime), () => 0))
    if (quiet === 0) return yield* readBytes(path)
    const stamp = Effect.option(stampOf(path))
    for (let waits = 0; waits < mostWaits; waits++) {
      const before = yield* stamp
      const bytes = yield* readBytes(path)
      if (!needsWatching(bytes)) return bytes
      // A time that is missing or in the future says nothing, so then the whole quiet time is watched.
      if (Option.isSome(before)) yield* sleepReally(quiet - Math.max(0, before.value.age ?? 0))
      // A file system that has no `stat` gives no stamp either time.
      const [first, last] = [before, yield* stamp].map((each) => Option.getOrUndefined(each)?.version)
      if (first === last) return bytes
    }
    return undefined
  })
