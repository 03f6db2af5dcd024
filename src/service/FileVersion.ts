// A file system stamps times in ticks of a few milliseconds.

import { FileSystem } from "@effect/platform/FileSystem"
import * as Clock from "effect/Clock"
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import type { FileNotReadable } from "../domain/Errors.js"
import { notReadable } from "../pipeline/Read.js"

const longestTick = 20

/** Changes when the file is written or replaced, even by one of the same size and time. */
export const fileVersion = (path: string): Effect.Effect<string, FileNotReadable, FileSystem> =>
  Effect.gen(function* () {
    const fs = yield* FileSystem
    const { dev, ino, size, mtime } = yield* Effect.mapError(fs.stat(path), (cause) =>
      notReadable(path, cause),
    )
    const now = yield* Clock.currentTimeMillis
    // Without a time there is no telling, so each answer is a new one.
    const writtenAt = Option.getOrUndefined(mtime)?.getTime() ?? now
    // A second write within this tick would get the same time. Once it is over, the load sees that write too.
    if (Option.isSome(mtime) && Math.abs(now - writtenAt) < longestTick) yield* Effect.sleep(longestTick)
    return [dev, Option.getOrUndefined(ino), size, writtenAt].join(" ")
  })
