// A file that is written while it is read gives a mix of two lists, and every start of a CSV is a valid sheet.
// So a file is read again if it has changed meanwhile, and under a reloading layer a CSV is watched for a while.

import { type File, FileSystem } from "@effect/platform/FileSystem"
import * as Clock from "effect/Clock"
import * as Context from "effect/Context"
import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import * as Random from "effect/Random"
import { FileNotReadable, type LimitExceeded } from "../../domain/Errors.js"
import { checkSize, collectBytes, notReadable, streamBytes } from "./Bytes.js"

/** Only `Pricing.layerReloading` provides it, with the quiet time that its host has set, if any. */
export class Watch extends Context.Tag("cart-pricer/Watch")<
  Watch,
  { readonly quietTime?: Duration.DurationInput | undefined }
>() {}

/** Files are stamped by the real clock, and a wait on a host's `TestClock` would never end. */
const realClock = Clock.make()

const sleepReally = (millis: number): Effect.Effect<void> =>
  millis > 0 ? realClock.sleep(Duration.millis(millis)) : Effect.void

const millisOf = (time: Option.Option<Date>): number | undefined => Option.getOrUndefined(time)?.getTime()

/** It differs once the file is replaced, or has another size or time. */
const versionOf = ({ dev, ino, size, mtime }: File.Info): string =>
  [dev, Option.getOrUndefined(ino), size, millisOf(mtime)].join(" ")

/** A file from a reproducible archive can have the inode, size and time of the one that it replaces. */
const versionAndBirthOf = (info: File.Info): string => `${versionOf(info)} ${millisOf(info.birthtime)}`

/** Milliseconds since then. A time in the future gives less than 0. */
const ageOf = (time: Option.Option<Date>): Option.Option<number> =>
  Option.map(time, (date) => realClock.unsafeCurrentTimeMillis() - date.getTime())

const longestTick = 20

/** Times are stamped in ticks of a few milliseconds. Once the tick of a write is over, the next write shows. */
const waitOutTick = ({ mtime, birthtime }: File.Info): Effect.Effect<void> => {
  const isJustNow = (time: Option.Option<Date>): boolean =>
    Option.exists(ageOf(time), (age) => Math.abs(age) < longestTick)
  return sleepReally(isJustNow(mtime) || isJustNow(birthtime) ? longestTick : 0)
}

const statOf = (path: string) =>
  Effect.flatMap(FileSystem, (fs) => Effect.orElseSucceed(fs.stat(path), () => undefined))

export const isPipeOrDevice = (path: string): Effect.Effect<boolean, never, FileSystem> =>
  Effect.map(statOf(path), (info) => info !== undefined && info.type !== "File" && info.type !== "Directory")

/** Gives the way to ask later whether the file is still the one that it is now. */
export const markFile = (
  path: string,
): Effect.Effect<Effect.Effect<boolean, never, FileSystem>, never, FileSystem> => {
  const mark = Effect.map(statOf(path), (info) => (info?.type === "File" ? versionAndBirthOf(info) : ""))
  return Effect.map(mark, (before) => Effect.map(mark, (now) => now === before))
}

/** Gives `undefined` if the file was written meanwhile. `quietFor` gives the milliseconds to watch it for. */
const readIfStill = (path: string, quietFor: (bytes: Uint8Array) => number) =>
  Effect.gen(function* () {
    const fs = yield* FileSystem
    // An open file outlives a rename over it.
    const held = yield* fs.open(path)
    const before = yield* held.stat
    yield* checkSize(path, before.size)
    const bytes = yield* fs.readFile(path)
    // A time that is missing or in the future says nothing, so then the whole quiet time is watched.
    const age = Option.getOrElse(ageOf(before.mtime), () => 0)
    yield* sleepReally(quietFor(bytes) - Math.max(0, age))
    const after = yield* statOf(path)
    if (after !== undefined && versionOf(after) === versionOf(before)) return bytes
    if (versionOf(yield* held.stat) !== versionOf(before)) return undefined
    // It was replaced, and never written. `bytes` may be of its successor, which has not been watched.
    return Option.getOrUndefined(yield* held.readAlloc(before.size))
  }).pipe(
    Effect.scoped,
    // On a stalled mount, neither opening nor closing can be interrupted. A timeout must not wait for them.
    Effect.disconnect,
    Effect.mapError((error) => (error._tag === "LimitExceeded" ? error : notReadable(path, error))),
  )

const mostAttempts = 10

/** Repeats a read that gives `undefined` where something was written meanwhile. */
export const untilStill = <A, E, R>(
  path: string,
  read: Effect.Effect<A | undefined, E, R>,
): Effect.Effect<A, E | FileNotReadable, R> =>
  Effect.gen(function* () {
    for (let attempts = 0; attempts < mostAttempts; attempts++) {
      const result = yield* read
      if (result !== undefined) return result
    }
    const detail = "it kept changing while it was read"
    return yield* new FileNotReadable({ file: path, reason: "Other", detail, keptChanging: true })
  })

/** All of a file as it was at one moment, within the limit on its size. */
export const readBytes = (
  path: string,
  isCsv: (bytes: Uint8Array) => boolean = () => false,
): Effect.Effect<Uint8Array, FileNotReadable | LimitExceeded, FileSystem> =>
  untilStill(
    path,
    Effect.gen(function* () {
      const watch = Option.getOrUndefined(yield* Effect.serviceOption(Watch))
      // Where `stat` fails, reading says why. A pipe can be read only once, and may never end.
      const info = yield* statOf(path)
      if (info !== undefined && info.type !== "File") return yield* collectBytes(path, streamBytes(path))
      if (watch && info) yield* waitOutTick(info)
      return yield* readIfStill(path, (bytes) =>
        watch ? Duration.toMillis(watch.quietTime ?? (isCsv(bytes) ? "1 second" : 0)) : 0,
      )
    }),
  )

/** `PriceReloader.fileVersion`. */
export const fileVersion = (path: string): Effect.Effect<string, FileNotReadable, FileSystem> =>
  Effect.gen(function* () {
    const info = yield* Effect.mapError((yield* FileSystem).stat(path), (cause) => notReadable(path, cause))
    // Without a time there is no telling, so each answer is a new one.
    if (Option.isNone(info.mtime)) return String(yield* Random.next)
    yield* waitOutTick(info)
    return versionAndBirthOf(info)
  })
