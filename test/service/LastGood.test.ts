import { mkdirSync, readdirSync, writeFileSync } from "node:fs"
import { dirname, join } from "node:path"
import * as NodeFileSystem from "@effect/platform-node/NodeFileSystem"
import { describe, expect, it } from "@effect/vitest"
import {
  type BasePrices,
  type LastGood,
  LimitExceeded,
  PriceReloader,
  Pricing,
  readBasePrices,
} from "cart-pricer"
import * as Deferred from "effect/Deferred"
import * as Effect from "effect/Effect"
import * as Fiber from "effect/Fiber"
import * as Logger from "effect/Logger"
import * as Option from "effect/Option"
import { line, row } from "../helpers/Data.js"
import { scratch } from "../helpers/Process.js"
import { times } from "../helpers/Sequences.js"

const mugAt = (price: number) => [row("mug", {}, price)]
const at = (price: number) => Effect.succeed(mugAt(price))
const accept = PriceReloader.acceptWithin({ maxPriceFactor: 10 })
const reload = Effect.flatMap(PriceReloader, (reloader) => Effect.ignore(reloader.reload))

const state = Effect.gen(function* () {
  const { total } = yield* (yield* Pricing).priceLine(line("mug"))
  return `${total} ${Option.isSome((yield* (yield* PriceReloader).status).failure) ? "stale" : "fresh"}`
})

const recording = () => {
  const warnings: Array<string> = []
  const logger = Logger.make(
    ({ logLevel, message }) => logLevel.label === "WARN" && warnings.push(String(message)),
  )
  return {
    warnings,
    provide: Effect.provide([Logger.replace(Logger.defaultLogger, logger), NodeFileSystem.layer]),
  }
}

describe("with a file", () => {
  /** One life of a service: it starts, does `work`, and says its price and health. */
  const life = (
    file: string,
    source: Effect.Effect<unknown, unknown>,
    work: Effect.Effect<void, unknown, PriceReloader> = Effect.void,
  ) =>
    Effect.provide(
      Effect.zipRight(work, state),
      Pricing.layerReloading(source, { accept, lastGood: PriceReloader.lastGoodFile(file) }),
    )

  it.effect("a refused list stays refused, until it is corrected or forced", () => {
    const file = join(scratch("state"), "prices.json")
    const { warnings, provide } = recording()
    return Effect.gen(function* () {
      expect(yield* life(file, at(1000))).toBe("1000 fresh")
      expect(yield* life(file, at(10))).toBe("1000 stale")
      expect(warnings).toEqual([expect.stringContaining("from 1000 to 10")])
      expect(yield* life(file, at(1100))).toBe("1100 fresh")
      expect(yield* life(file, Effect.fail("down"))).toBe("1100 stale")
      expect(yield* life(file, at(12.5))).toBe("1100 stale")
      expect(yield* life(file, at(10), PriceReloader.force)).toBe("10 fresh")
      expect(yield* life(file, at(1000))).toBe("10 stale")
    }).pipe(provide)
  })

  it.effect("breaks are kept", () =>
    Effect.gen(function* () {
      const file = scratch("kept.json")
      const ladder = [...mugAt(1000), { ...row("mug", {}, 800), forQuantity: { from: 10, to: 50 } }]
      yield* life(file, Effect.succeed(ladder))
      expect(yield* readBasePrices(file)).toEqual(ladder)
      expect(yield* life(file, Effect.fail("down"))).toBe("1000 stale")
    }).pipe(recording().provide),
  )

  it.effect("with none kept, a source that is down fails the layer", () =>
    Effect.flip(life(scratch("kept.json"), Effect.fail("down"))).pipe(
      Effect.map((error) => expect(error).toBe("down")),
      recording().provide,
    ),
  )

  it.effect.each([
    { _tag: "InvalidJson", spoil: (file: string) => writeFileSync(file, '[{ "product-type"') },
    { _tag: "InvalidShape", spoil: (file: string) => writeFileSync(file, "[{}]") },
    { _tag: "FileNotReadable", spoil: (file: string) => mkdirSync(file) },
  ])("a kept list with $_tag fails the layer, and is named", ({ _tag, spoil }) =>
    Effect.gen(function* () {
      const file = scratch("kept.json")
      spoil(file)
      const message = expect.stringContaining(`The kept price list "${file}" cannot be used.`)
      expect(yield* Effect.flip(life(file, at(10)))).toMatchObject({ _tag, file, message })
    }).pipe(recording().provide),
  )

  it.effect.each([0, 4096, 9000])("%i rows come back as they were", (count) =>
    Effect.gen(function* () {
      const file = scratch("kept.json")
      const options = Object.fromEntries([["__proto__", ["é", "\ud800"]]])
      const prices = times(count, (index) => row(`"p${index}"`, options, index))
      yield* PriceReloader.lastGoodFile(file).save(prices)
      expect(yield* readBasePrices(file)).toEqual(prices)
    }).pipe(recording().provide),
  )

  it.effect("no draft is left by a save that fails, or after the next start", () =>
    Effect.gen(function* () {
      const file = scratch("kept.json")
      for (const name of ["kept.json.17.draft", "kept.json.old", "other.json.17.draft"])
        writeFileSync(join(dirname(file), name), "[")
      const { load, save } = PriceReloader.lastGoodFile(file)
      expect(yield* load).toEqual(Option.none())
      mkdirSync(file)
      expect(yield* Effect.isFailure(save(mugAt(1)))).toBe(true)
      expect(readdirSync(dirname(file)).sort()).toEqual(["kept.json", "kept.json.old", "other.json.17.draft"])
    }).pipe(recording().provide),
  )
})

describe("with a host's own store", () => {
  it.effect("a save that fails holds no list back, warns once, and is tried until it works", () => {
    const tried: Array<number | undefined> = []
    const lastGood: LastGood = {
      load: Effect.succeedNone,
      save: (prices) => {
        if (tried.push(prices[0]?.basePrice) === 1) throw new Error("A defect counts as a failure.")
        return tried.length < 4 ? Effect.fail("full") : Effect.void
      },
    }
    const feed = { price: 1000, version: "a" }
    const source = Effect.sync(() => mugAt(feed.price))
    const { warnings, provide } = recording()
    return Effect.gen(function* () {
      yield* reload
      expect([yield* state, warnings]).toEqual(["1000 fresh", [expect.stringContaining("was not saved")]])
      Object.assign(feed, { price: 1, version: "refused" })
      yield* Effect.repeatN(reload, 3)
      expect(tried).toEqual([1000, 1000, 1000, 1000])
    }).pipe(
      Effect.provide(
        Pricing.layerReloading(source, { accept, lastGood, version: Effect.sync(() => feed.version) }),
      ),
      provide,
    )
  })

  it.effect("carts are priced by the new list while it is saved", () =>
    Effect.gen(function* () {
      const [isSaving, mayEnd] = yield* Effect.all([Deferred.make<void>(), Deferred.make<void>()])
      const save = ([mug]: BasePrices) =>
        mug?.basePrice === 2 ? Effect.zipRight(Deferred.succeed(isSaving, undefined), mayEnd) : Effect.void
      let price = 0
      const source = Effect.sync(() => mugAt(++price))
      yield* Effect.gen(function* () {
        const reloading = yield* Effect.fork(reload)
        yield* isSaving
        expect(yield* state).toBe("2 fresh")
        yield* Deferred.succeed(mayEnd, undefined)
        yield* Fiber.join(reloading)
      }).pipe(
        Effect.provide(Pricing.layerReloading(source, { lastGood: { load: Effect.succeedNone, save } })),
      )
    }),
  )

  it.effect("a load that fails, or gives no list, fails the layer", () =>
    Effect.gen(function* () {
      const errorOf = (load: LastGood<string>["load"]) =>
        Effect.flip(
          Effect.provide(
            state,
            Pricing.layerReloading(at(1), { lastGood: { load, save: () => Effect.void } }),
          ),
        )
      expect(yield* errorOf(Effect.fail("unreachable"))).toBe("unreachable")
      expect(String(yield* errorOf(Effect.succeedSome("text")))).toContain(
        "The kept price list cannot be used.",
      )
    }),
  )
})

it.effect("a list that is too large to keep is tried once", () => {
  let saves = 0
  const save = () => Effect.suspend(() => new LimitExceeded({ limit: "file-size", maximum: ++saves }))
  const layer = Pricing.layerReloading(at(1), {
    version: Effect.succeed(1),
    lastGood: { load: Effect.succeedNone, save },
  })
  return Effect.repeatN(reload, 2).pipe(
    Effect.map(() => expect(saves).toBe(1)),
    Effect.provide(layer),
    recording().provide,
  )
})
