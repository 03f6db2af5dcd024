// The writer is scripted, so nothing here depends on how long a wait takes. All of it runs on a TestClock.

import { execFileSync } from "node:child_process"
import { readFileSync, renameSync, rmSync, writeFileSync } from "node:fs"
import { writeFile } from "node:fs/promises"
import * as FileSystem from "@effect/platform/FileSystem"
import * as NodeFileSystem from "@effect/platform-node/NodeFileSystem"
import { expect, it } from "@effect/vitest"
import { PriceReloader, Pricing, Source } from "cart-pricer"
import * as Sheets from "cart-pricer/sheets"
import * as Cause from "effect/Cause"
import * as Deferred from "effect/Deferred"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import * as Fiber from "effect/Fiber"
import * as Logger from "effect/Logger"
import * as Option from "effect/Option"
import { line, row, toFile } from "../../helpers/Data.js"
import { infoOf, openedFile } from "../../helpers/Files.js"
import { scratch } from "../../helpers/Process.js"

const hoodieAt = (price: string) => `Product,Price\nhoodie,$${price}`
const hour = 3_600_000

/** A file whose writer adds the next piece just after each read. `age` is how old its time always is. */
const fileInPieces = (text: string, age: number | undefined) => {
  const mtime = Option.fromNullable(age === undefined ? undefined : new Date(Date.now() - age))
  const file = { text, pieces: [] as string[], reads: 0 }
  const stat = Effect.sync(() => infoOf(file.text.length, mtime))
  const layer = FileSystem.layerNoop({
    readFile: () =>
      Effect.sync(() => {
        const bytes = Buffer.from(file.text)
        file.text += file.pieces.shift() ?? ""
        file.reads++
        return bytes
      }),
    stat: () => stat,
    open: () => Effect.succeed(openedFile(stat)),
  })
  return { file, provide: Effect.provide([layer, Logger.remove(Logger.defaultLogger)]) }
}

const hoodie = Effect.flatMap(Pricing, ({ priceLine }) =>
  Effect.map(priceLine(line("hoodie")), ({ total }) => total),
)
const reload = Effect.flatMap(PriceReloader, (reloader) => reloader.reload)

it.effect.each([
  { name: "now", age: 0 },
  { name: "in the future", age: -hour },
  { name: "missing", age: undefined },
])("a CSV whose time is $name goes live only once it is whole", ({ age }) => {
  const { file, provide } = fileInPieces(hoodieAt("40.00"), age)
  const version = PriceReloader.fileVersion("live.csv")
  return Effect.gen(function* () {
    Object.assign(file, { text: hoodieAt("4"), pieces: ["5", ".", "50"] })
    yield* reload
    expect(yield* hoodie).toBe(4550)
  }).pipe(Effect.provide(Pricing.layerReloading(Sheets.read("live.csv"), { quietTime: 5, version })), provide)
})

it.effect("a CSV that is never still fails the reload, and leaves the last good list", () => {
  const { file, provide } = fileInPieces(hoodieAt("40.00"), 0)
  return Effect.gen(function* () {
    Object.assign(file, { text: hoodieAt("4"), pieces: Array(12).fill("0") })
    expect((yield* Effect.flip(reload)).cause).toMatchObject({
      _tag: "InvalidSheet",
      reason: "BeingWritten",
      file: "live.csv",
    })
    expect(yield* hoodie).toBe(4000)
  }).pipe(Effect.provide(Pricing.layerReloading(Sheets.read("live.csv"), { quietTime: 1 })), provide)
})

const jsonAt = (price: number) => toFile([row("hoodie", {}, price)])

// To wait here would take an hour.
it.effect("there is no wait for a CSV that has long been still", () =>
  Effect.map(hoodie, (total) => expect(total).toBe(400)).pipe(
    Effect.provide(Pricing.layerReloading(Sheets.read("live.csv"), { quietTime: hour })),
    fileInPieces(hoodieAt("4"), 2 * hour).provide,
  ),
)

// Only a program that never waits can end under runSync.
it.each([
  { name: "JSON", source: Source.read("live"), quietTime: undefined, waits: false },
  { name: "JSON that is not named so", source: Sheets.read("live"), quietTime: undefined, waits: false },
  { name: "JSON with a quiet time", source: Source.read("live"), quietTime: 5, waits: true },
])("a layer's wait for $name is $waits", async ({ source, quietTime, waits }) => {
  const layer = Pricing.layerReloading<unknown, FileSystem.FileSystem>(source, { quietTime })
  const program = fileInPieces(jsonAt(400), undefined).provide(Effect.provide(hoodie, layer))
  const atOnce = Effect.runSyncExit(program)
  const outcome = Exit.isSuccess(atOnce) ? atOnce.value : Cause.squash(atOnce.cause)
  expect(outcome).toEqual(waits ? expect.objectContaining({ _tag: "AsyncFiberException" }) : 400)
  expect(await Effect.runPromise(program)).toBe(400)
})

it("a read outside a layer does not wait, and reads again what has changed meanwhile", () => {
  const { file, provide } = fileInPieces(hoodieAt("4"), 0)
  file.pieces = ["5"]
  expect(Effect.runSync(provide(Sheets.readBasePrices("live.csv")))).toEqual([row("hoodie", {}, 4500)])
})

it("JSON that is never still is not readable", () => {
  const { file, provide } = fileInPieces(jsonAt(400), 0)
  file.pieces = Array(12).fill(" ")
  expect(Effect.runSync(provide(Effect.flip(Source.read("live.json"))))).toMatchObject({
    _tag: "FileNotReadable",
    keptChanging: true,
    remedy: expect.stringContaining("rename"),
  })
})

/** The hoodie's price from a real file, where `read` takes the place of each `readFile`. */
const priceWhile = (
  path: string,
  source: Effect.Effect<unknown, unknown, FileSystem.FileSystem>,
  read: () => Uint8Array,
) =>
  hoodie.pipe(
    Effect.provide(Pricing.layerReloading(source, path.endsWith(".csv") ? { quietTime: 1 } : {})),
    Effect.updateService(FileSystem.FileSystem, (real) => ({ ...real, readFile: () => Effect.sync(read) })),
    Effect.provide(NodeFileSystem.layer),
  )

it.effect.each([
  { name: "Source.read", read: Source.read },
  { name: "Sheets.read", read: Sheets.read },
])("JSON that is overwritten during $name is read again, though its size is the same", ({ read }) => {
  const path = scratch("live.json")
  writeFileSync(path, jsonAt(199))
  const mixes = [jsonAt(100), jsonAt(100)]
  const overwrite = () => {
    const mix = mixes.pop()
    if (mix !== undefined) writeFileSync(path, jsonAt(200))
    return Buffer.from(mix ?? readFileSync(path))
  }
  return Effect.map(priceWhile(path, read(path), overwrite), (total) => expect(total).toBe(200))
})

it.effect("a CSV goes live though others are renamed over it during every read", () => {
  const path = scratch("live.csv")
  writeFileSync(path, hoodieAt("45"))
  const replace = () => {
    for (const _ of ["twice, so that an inode could", "be used again"]) {
      writeFileSync(`${path}.new`, hoodieAt("45"))
      renameSync(`${path}.new`, path)
    }
    return readFileSync(path)
  }
  return Effect.map(priceWhile(path, Sheets.read(path), replace), (total) => expect(total).toBe(4500))
})

it.effect("half a CSV that takes the place of a removed one does not pass for a renamed one", () => {
  const path = scratch("live.csv")
  writeFileSync(path, hoodieAt("40"))
  const startAgain = () => {
    rmSync(path)
    writeFileSync(path, hoodieAt("4"))
    return readFileSync(path)
  }
  return Effect.map(priceWhile(path, Sheets.read(path), startAgain), (total) => expect(total).toBe(4000))
})

it.effect("a named pipe is read once", () => {
  const path = scratch("live.csv")
  execFileSync("mkfifo", [path])
  void writeFile(path, hoodieAt("4"))
  return Effect.map(hoodie, (total) => expect(total).toBe(400)).pipe(
    Effect.provide(Pricing.layerReloading(Sheets.read(path))),
    Effect.provide(NodeFileSystem.layer),
  )
})

it.effect.each(["opening", "closing"])(
  "an interruption does not wait for a file's %s, and it is closed later",
  (step) =>
    Effect.gen(function* () {
      const [isStuck, mountIsBack, isClosed] = yield* Effect.all([
        Deferred.make<void>(),
        Deferred.make<void>(),
        Deferred.make<void>(),
      ])
      const stallAt = (each: string) =>
        each === step ? Effect.zipRight(Deferred.succeed(isStuck, undefined), mountIsBack) : Effect.void
      const fileSystem = FileSystem.layerNoop({
        open: () =>
          Effect.acquireRelease(Effect.as(stallAt("opening"), openedFile(Effect.succeed(infoOf(2)))), () =>
            Effect.zipRight(stallAt("closing"), Deferred.succeed(isClosed, undefined)),
          ),
        readFile: () => Effect.succeed(Buffer.from("[]")),
      })
      const reading = yield* Effect.fork(Effect.provide(Source.read("prices.json"), fileSystem))
      yield* isStuck
      expect(Exit.isInterrupted(yield* Fiber.interrupt(reading))).toBe(true)
      expect(yield* Deferred.isDone(isClosed)).toBe(false)
      yield* Deferred.succeed(mountIsBack, undefined)
      yield* isClosed
    }),
)
