// The file is scripted, so nothing here depends on how long a wait takes. All of it runs on a TestClock.
import * as FileSystem from "@effect/platform/FileSystem"
import { expect, it } from "@effect/vitest"
import { PriceReloader, Pricing } from "cart-pricer"
import * as Sheets from "cart-pricer/sheets"
import * as Effect from "effect/Effect"
import * as Logger from "effect/Logger"
import * as Option from "effect/Option"
import { line, row, toFile } from "../helpers/Data.js"

const hoodieAt = (price: string) => `Product,Price\nhoodie,$${price}`
const hour = 3_600_000

/** A file whose writer adds the next piece just after each read. `age` is how old its time always is. */
const fileInPieces = (text: string, age: number | undefined) => {
  const mtime = Option.fromNullable(age === undefined ? undefined : new Date(Date.now() - age))
  const file = { text, pieces: [] as string[], reads: 0 }
  const layer = FileSystem.layerNoop({
    readFile: () =>
      Effect.sync(() => {
        const bytes = Buffer.from(file.text)
        file.text += file.pieces.shift() ?? ""
        file.reads++
        return bytes
      }),
    // The cast holds because only these fields are read.
    stat: () =>
      Effect.sync(
        () =>
          ({
            type: "File",
            size: FileSystem.Size(file.text.length),
            dev: 1,
            ino: Option.none(),
            mtime,
          }) as FileSystem.File.Info,
      ),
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

// To wait here would take an hour.
it.effect.each([
  { name: "a CSV that has long been still", path: "live.csv", text: hoodieAt("4"), age: 2 * hour },
  { name: "JSON", path: "live.json", text: toFile([row("hoodie", {}, 400)]), age: 0 },
])("there is no wait for $name", ({ path, text, age }) =>
  Effect.map(hoodie, (total) => expect(total).toBe(400)).pipe(
    Effect.provide(Pricing.layerReloading(Sheets.read(path), { quietTime: hour })),
    fileInPieces(text, age).provide,
  ),
)

it.effect("a read outside the layer takes the file as it is", () => {
  const { file, provide } = fileInPieces(hoodieAt("4"), 0)
  file.pieces = ["5"]
  return provide(
    Effect.map(Sheets.readBasePrices("live.csv"), (rows) =>
      expect([rows, file.reads]).toEqual([[row("hoodie", {}, 400)], 1]),
    ),
  )
})
