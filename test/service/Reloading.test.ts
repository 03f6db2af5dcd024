import { renameSync, utimesSync, writeFileSync } from "node:fs"
import * as FileSystem from "@effect/platform/FileSystem"
import * as NodeFileSystem from "@effect/platform-node/NodeFileSystem"
import { describe, expect, it } from "@effect/vitest"
import { ListRefused, PriceReloader, Pricing, type ReloadCandidate } from "cart-pricer"
import * as Effect from "effect/Effect"
import * as Logger from "effect/Logger"
import * as Option from "effect/Option"
import * as Schedule from "effect/Schedule"
import * as TestClock from "effect/TestClock"
import { line, row, untyped } from "../helpers/Data.js"
import { scratch } from "../helpers/Process.js"

const mugAt = (price: number) => [row("mug", {}, price)]
const mugTotal = Effect.flatMap(Pricing, (pricing) =>
  Effect.map(pricing.priceLine(line("mug")), ({ total }) => total),
)
const reload = Effect.flatMap(PriceReloader, (reloader) => reloader.reload)
const failure = Effect.flatMap(PriceReloader, ({ status }) =>
  Effect.map(status, (now) => Option.getOrUndefined(now.failure)),
)

/** A feed that a test changes, with what was loaded and logged. */
const feed = (first: unknown = mugAt(1)) => {
  const state: { list: unknown; tag: unknown; loads: number; logged: Array<string> } = {
    list: first,
    tag: "a",
    loads: 0,
    logged: [],
  }
  const logger = Logger.make(({ logLevel, message }) => state.logged.push(`${logLevel.label} ${message}`))
  return Object.assign(state, {
    source: Effect.sync(() => {
      state.loads++
      return state.list
    }),
    version: Effect.sync(() => state.tag),
    log: Logger.replace(Logger.defaultLogger, logger),
  })
}

describe("version", () => {
  it.effect("spares the load while it stays the same, but not the retry of one that failed", () => {
    const prices = feed()
    const after = (tag: unknown, list: unknown) =>
      Effect.suspend(() => {
        Object.assign(prices, { tag, list })
        return Effect.all({
          succeeds: Effect.isSuccess(reload),
          price: mugTotal,
          loads: Effect.sync(() => prices.loads),
        })
      })
    return Effect.gen(function* () {
      expect(yield* after("a", mugAt(2))).toEqual({ succeeds: true, price: 1, loads: 1 })
      expect(yield* after("b", "broken")).toEqual({ succeeds: false, price: 1, loads: 2 })
      expect(yield* after("b", mugAt(3))).toEqual({ succeeds: true, price: 3, loads: 3 })
      expect(yield* after("c", "broken")).toEqual({ succeeds: false, price: 3, loads: 4 })
      expect([yield* after("b", "unread"), yield* failure]).toEqual([
        { succeeds: true, price: 3, loads: 4 },
        undefined,
      ])
      expect(yield* after(null, mugAt(4))).toEqual({ succeeds: true, price: 4, loads: 5 })
      expect(yield* after(null, mugAt(5))).toEqual({ succeeds: true, price: 5, loads: 6 })
    }).pipe(
      Effect.provide(Pricing.layerReloading(prices.source, { version: prices.version })),
      Effect.provide(prices.log),
    )
  })

  it.effect.each([
    { name: "Option.none()", version: () => Option.none(), price: 2 },
    { name: "NaN", version: () => Number.NaN, price: 2 },
    { name: "an invalid date", version: () => new Date(Number.NaN), price: 2 },
    { name: "an invalid date in an Option", version: () => Option.some(new Date(Number.NaN)), price: 2 },
    { name: "an ETag in an Option", version: () => Option.some("a"), price: 1 },
    { name: "a date", version: () => new Date(0), price: 1 },
    { name: "0", version: () => 0, price: 1 },
  ])("that is always $name gives a price of $price after a change", ({ version, price }) => {
    const prices = feed()
    return Effect.gen(function* () {
      prices.list = mugAt(2)
      yield* reload
      expect(yield* mugTotal).toBe(price)
    }).pipe(Effect.provide(Pricing.layerReloading(prices.source, { version: Effect.sync<unknown>(version) })))
  })

  it.effect("is not remembered if it changed during the load", () => {
    let [stored, duringLoad] = [1, 2]
    const source = Effect.sync(() => {
      stored = duringLoad
      return mugAt(stored)
    })
    const settle = (before: number, during: number) =>
      Effect.suspend(() => {
        ;[stored, duringLoad] = [before, during]
        return Effect.zipRight(reload, mugTotal)
      })
    return Effect.gen(function* () {
      expect([yield* settle(1, 1), yield* settle(3, 4), yield* settle(3, 3)]).toEqual([1, 4, 3])
    }).pipe(Effect.provide(Pricing.layerReloading(source, { version: Effect.sync(() => stored) })))
  })

  it("of a file notices a rename of the same size and time, and a write", async () => {
    const [file, other] = [scratch("prices"), scratch("other")]
    const version = () =>
      Effect.runPromise(Effect.provide(Effect.merge(PriceReloader.fileVersion(file)), NodeFileSystem.layer))
    expect(await version()).toMatchObject({ _tag: "FileNotReadable" })
    for (const path of [file, other]) {
      writeFileSync(path, "[1]")
      utimesSync(path, 1000, 1000)
    }
    const versions = [await version(), await version()]
    renameSync(other, file)
    versions.push(await version())
    for (const text of ["[2]", "[3]"]) {
      writeFileSync(file, text)
      versions.push(await version())
    }
    expect(versions.map((each) => versions.indexOf(each))).toEqual([0, 0, 2, 3, 4])
  })
})

describe("accept", () => {
  it.effect.each([{ maxUnpricedShare: 50 }, { maxDroppedShare: 1.5 }, { maxPriceFactr: 1.5 }])(
    "with %j fails every list, since that bound would guard nothing",
    (bounds) => {
      const prices = feed()
      const accept = PriceReloader.acceptWithin(untyped(bounds))
      return Effect.map(Effect.flip(reload), ({ cause }) =>
        expect(cause).toMatchObject({
          reason: "InvalidBounds",
          problem: expect.stringContaining(Object.keys(bounds).join()),
        }),
      ).pipe(Effect.provide(Pricing.layerReloading(prices.source, { accept })), Effect.provide(prices.log))
    },
  )

  const bag = { ...row("bag", {}, 20), addedTo: ["mug"] }

  it.effect.each([
    { name: "an ordinary change", next: [...mugAt(4000), bag], reason: undefined },
    { name: "a price that is cut off", next: [...mugAt(400), bag], reason: "PriceMoved" },
    { name: "an empty list", next: [], reason: "DroppedProducts" },
    { name: "a lost charge", next: mugAt(4500), reason: "ChargesChanged" },
    { name: "anything, under acceptAll", next: [], accept: PriceReloader.acceptAll, reason: undefined },
  ])("by default judges $name", ({ next, accept, reason }) => {
    const lists = [[...mugAt(4500), bag], next]
    return Effect.match(reload, {
      onSuccess: () => undefined,
      onFailure: ({ cause }) => Object(cause).reason,
    }).pipe(
      Effect.map((found) => expect(found).toBe(reason)),
      Effect.provide(
        Pricing.layerReloading(
          Effect.sync(() => lists.shift()),
          { accept },
        ),
      ),
      Effect.provide(feed().log),
    )
  })

  const four = [...mugAt(100), row("a", {}, 1), row("b", {}, 1), row("c", {}, 0)]
  const within = PriceReloader.acceptWithin({ maxDroppedShare: 0.5, maxPriceFactor: 2 })

  it.effect.each([
    { name: "an empty feed", list: [], problem: 'drops 4 of 4 products: "mug", "a", "b", "c"' },
    { name: "half the products", list: [...mugAt(200), row("a", {}, 1), row("new", {}, 9)], total: 200 },
    { name: "half the price", list: [...mugAt(50), ...four.slice(1)], total: 50 },
    { name: "a rise", list: [...mugAt(201), ...four.slice(1)], problem: "moves mug from 100 to 201" },
    { name: "a fall", list: [...mugAt(49), ...four.slice(1)], problem: "from 100 to 49" },
    { name: "a zero", list: [...mugAt(0), ...four.slice(1)], problem: "from 100 to 0" },
  ])("within bounds: $name", ({ list, problem, total = 100 }) => {
    const prices = feed(four)
    return Effect.gen(function* () {
      prices.list = list
      yield* Effect.ignore(reload)
      expect(yield* mugTotal).toBe(total)
      expect((yield* failure)?.message).toEqual(problem && expect.stringContaining(problem))
    }).pipe(
      Effect.provide(Pricing.layerReloading(prices.source, { accept: within })),
      Effect.provide(prices.log),
    )
  })

  const sizes = (...names: Array<string>) => [row("tee", { size: names }, 1), ...mugAt(1)]
  const coloured = (size: string, ...colour: Array<string>) => row("tee", { size: [size], colour }, 1)

  it.effect.each([
    { name: "two of four", list: sizes("s"), problem: undefined },
    {
      name: "three of four",
      list: sizes("xl"),
      problem: 'no price for 3 of 4 combinations, such as tee (size "s" or "m" or "l")',
    },
    { name: "a whole product", list: mugAt(1), problem: "3 of 4" },
    {
      name: "all three of a product that gains an option",
      list: [coloured("s", "a"), coloured("m", "a"), coloured("l", "a"), ...mugAt(1)],
      problem: "3 of 4",
    },
    {
      name: "all three of a product that gains an option, each once",
      list: [coloured("s", "a"), ...mugAt(1)],
      problem: "3 of 4",
    },
    {
      name: "none of a product that loses its option",
      list: [row("tee", {}, 1), ...mugAt(1)],
      problem: undefined,
    },
  ])("bounds the share of prices that are lost: $name", ({ list, problem }) => {
    const prices = feed(sizes("s", "m", "l"))
    const accept = PriceReloader.acceptWithin({ maxUnpricedShare: 0.5 })
    return Effect.gen(function* () {
      prices.list = list
      yield* Effect.ignore(reload)
      expect((yield* failure)?.message).toEqual(problem && expect.stringContaining(problem))
    }).pipe(Effect.provide(Pricing.layerReloading(prices.source, { accept })), Effect.provide(prices.log))
  })

  it.effect(
    "is asked again about a refused list, which is loaded once for each version, and can be forced",
    () => {
      const prices = feed()
      let asked = 0
      const accept = () => Effect.fail(++asked)
      const after = (program: Effect.Effect<void, unknown, PriceReloader>, tag: string, list: unknown) =>
        Effect.suspend(() => {
          Object.assign(prices, { tag, list })
          return Effect.all({
            succeeds: Effect.isSuccess(program),
            price: mugTotal,
            loads: Effect.sync(() => prices.loads),
            asked: Effect.sync(() => asked),
          })
        })
      return Effect.gen(function* () {
        expect(yield* after(reload, "b", mugAt(2))).toEqual({ succeeds: false, price: 1, loads: 2, asked: 1 })
        expect(yield* after(reload, "b", "unread")).toEqual({ succeeds: false, price: 1, loads: 2, asked: 2 })
        expect(yield* after(reload, "c", mugAt(3))).toEqual({ succeeds: false, price: 1, loads: 3, asked: 3 })
        expect([yield* after(PriceReloader.force, "c", "unread"), yield* failure]).toEqual([
          { succeeds: true, price: 3, loads: 3, asked: 3 },
          undefined,
        ])
        expect(yield* after(PriceReloader.force, "d", "broken")).toEqual({
          succeeds: false,
          price: 3,
          loads: 4,
          asked: 3,
        })
        expect(yield* after(reload, "e", mugAt(5))).toEqual({ succeeds: false, price: 3, loads: 5, asked: 4 })
      }).pipe(
        Effect.provide(Pricing.layerReloading(prices.source, { version: prices.version, accept })),
        Effect.provide(prices.log),
      )
    },
  )

  it.effect("sees the changes, and refuses by answering false too", () => {
    const prices = feed()
    const seen: Array<unknown> = []
    const accept = ({ changes }: ReloadCandidate) => Effect.sync(() => seen.push(...changes) < 0)
    return Effect.gen(function* () {
      prices.list = mugAt(2)
      expect((yield* Effect.flip(reload)).cause).toBeInstanceOf(ListRefused)
      expect(seen).toEqual([{ productType: "mug", options: {}, old: 1, new: 2 }])
    }).pipe(Effect.provide(Pricing.layerReloading(prices.source, { accept })), Effect.provide(prices.log))
  })
})

it.effect("logs when the state changes, and not at every tick", () => {
  const prices = feed()
  return Effect.gen(function* () {
    for (const list of [1, 1, 1, 2, mugAt(2), mugAt(3), 2]) {
      prices.list = list
      yield* TestClock.adjust(1000)
    }
    expect(prices.logged).toEqual(
      [/^WARN.*be 1/, /^WARN.*be 2/, /^INFO/, /^WARN.*be 2/].map((each) => expect.stringMatching(each)),
    )
  }).pipe(
    Effect.provide(Pricing.layerReloading(prices.source, { schedule: Schedule.spaced(1000) })),
    Effect.provide(prices.log),
  )
})

it.effect("says that a schedule has died, and goes on saying so", () => {
  const prices = feed()
  const schedule = Schedule.tapOutput(Schedule.spaced(1), () => Effect.die("broken"))
  return Effect.gen(function* () {
    yield* TestClock.adjust(10)
    yield* reload
    expect([(yield* failure)?.cause, prices.logged]).toEqual([
      "broken",
      [expect.stringMatching(/^ERROR The schedule/)],
    ])
  }).pipe(Effect.provide(Pricing.layerReloading(prices.source, { schedule })), Effect.provide(prices.log))
})

it.effect("releases what each load acquired", () => {
  const events: Array<string> = []
  const note = (event: string) => Effect.sync(() => events.push(event))
  const source = Effect.acquireRelease(Effect.as(note("open"), mugAt(1)), () => note("close"))
  return Effect.provide(
    Effect.map(reload, () => expect(events).toEqual(["open", "close", "open", "close"])),
    Pricing.layerReloading(source),
  )
})

it.effect("traces a reload under its caller, and one on schedule under nobody", () => {
  const parents: Array<unknown> = []
  const source = Effect.map(Effect.currentSpan, ({ parent }) => {
    parents.push(Option.getOrUndefined(Option.map(parent, (span) => span._tag === "Span" && span.name)))
    return mugAt(1)
  })
  return Effect.gen(function* () {
    yield* Effect.withSpan(reload, "request")
    yield* TestClock.adjust(1000)
    expect(parents).toEqual(["start-up", "request", undefined])
  }).pipe(
    Effect.provide(Pricing.layerReloading(source, { schedule: Schedule.spaced(1000) })),
    Effect.withSpan("start-up"),
  )
})

describe("a stale list", () => {
  const times = Effect.flatMap(PriceReloader, ({ status }) =>
    Effect.map(status, ({ loadedAt, checkedAt }) => ({ loadedAt, checkedAt })),
  )

  it.effect("shows in checkedAt, which a failure does not move, nor a schedule that has ended", () => {
    const prices = feed()
    const schedule = Schedule.intersect(Schedule.spaced(10), Schedule.recurs(3))
    const after = (millis: number, change: object) =>
      Effect.sync(() => Object.assign(prices, change)).pipe(
        Effect.zipRight(TestClock.adjust(millis)),
        Effect.zipRight(times),
      )
    return Effect.gen(function* () {
      expect(yield* times).toEqual({ loadedAt: 0, checkedAt: 0 })
      expect(yield* after(10, {})).toEqual({ loadedAt: 0, checkedAt: 10 })
      expect(yield* after(10, { tag: "b", list: "broken" })).toEqual({ loadedAt: 0, checkedAt: 10 })
      expect(yield* after(10, { list: mugAt(2) })).toEqual({ loadedAt: 30, checkedAt: 30 })
      expect([yield* after(100, {}), yield* failure]).toEqual([{ loadedAt: 30, checkedAt: 30 }, undefined])
    }).pipe(
      Effect.provide(Pricing.layerReloading(prices.source, { schedule, version: prices.version })),
      Effect.provide(prices.log),
    )
  })

  it.effect("shows there too if the source hangs", () => {
    const loads = [Effect.succeed(mugAt(1)), Effect.succeed(mugAt(2))]
    const source = Effect.suspend(() => loads.shift() ?? Effect.never)
    return Effect.gen(function* () {
      yield* TestClock.adjust(100)
      expect([yield* times, yield* failure]).toEqual([{ loadedAt: 10, checkedAt: 10 }, undefined])
    }).pipe(Effect.provide(Pricing.layerReloading(source, { schedule: Schedule.spaced(10) })))
  })

  it.effect("is read again by force, and is not called up to date after that has failed", () => {
    const prices = feed()
    return Effect.gen(function* () {
      prices.list = mugAt(2)
      expect(yield* Effect.zipRight(reload, mugTotal)).toBe(1)
      expect(yield* Effect.zipRight(PriceReloader.force, mugTotal)).toBe(2)
      prices.list = "broken"
      expect([yield* Effect.isFailure(PriceReloader.force), yield* Effect.isFailure(reload)]).toEqual([
        true,
        true,
      ])
    }).pipe(
      Effect.provide(Pricing.layerReloading(prices.source, { version: prices.version })),
      Effect.provide(prices.log),
    )
  })

  it.effect("is told from a file with its inode, size and time by when that was made", () => {
    const info = { type: "File", dev: 1, ino: Option.some(7), size: 9n, mtime: Option.some(new Date(1000)) }
    const bornAt = (time: number) =>
      Effect.provide(
        PriceReloader.fileVersion("prices"),
        // The cast holds because only these fields are read.
        FileSystem.layerNoop({
          stat: () =>
            Effect.succeed({ ...info, birthtime: Option.some(new Date(time)) } as FileSystem.File.Info),
        }),
      )
    return Effect.map(Effect.all([5000, 5000, 6000].map(bornAt)), (versions) =>
      expect(versions.map((each) => versions.indexOf(each))).toEqual([0, 0, 2]),
    )
  })
})
