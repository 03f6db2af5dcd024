import type { FileSystem } from "@effect/platform/FileSystem"
import * as Effect from "effect/Effect"
import * as Random from "effect/Random"
import type { FileNotReadable } from "../domain/Errors.js"
import { sleepReally, stampOf } from "../pipeline/source/StillFile.js"

/** A file system stamps times in ticks of a few milliseconds. */
const longestTick = 20

export const fileVersion = (path: string): Effect.Effect<string, FileNotReadable, FileSystem> =>
  Effect.flatMap(stampOf(path), ({ version, age }) => {
    // Without a time there is no telling, so each answer is a new one.
    if (age === undefined) return Effect.map(Random.next, String)
    // A second write within this tick would get the same time. Once it is over, the load sees that write too.
    return Effect.as(sleepReally(Math.abs(age) < longestTick ? longestTick : 0), version)
  })
