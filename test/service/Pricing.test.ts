import { describe, expect, it } from "@effect/vitest"
import { PriceReloader, PriceTree, Pricing, readBasePrices } from "cart-pricer"
import {
  ConfigProvider,
  Context,
  Deferred,
  Effect,
  Fiber,
  Layer,
  Logger,
  Metric,
  Option,
  Schedule,
  TestClock,
  Tracer,
} from "effect"
import { line, row, shop, toFile, toFileForm } from "../helpers/Data.js"
import { type Files, withFiles } from "../helpers/Files.js"
import { times } from "../helpers/Sequences.js"

const totalOf = (...cart: Array<ReturnType<typeof line>>) =>
  Effect.flatMap(Pricing, (pricing) => Effect.map(pricing.priceCart(cart), ({ total }) => total))
const stickerTotal = totalOf(line("sticker", { size: "Small" }, 1))
const mugTotal = totalOf(line("mug"))
const mugAt = (price: number) => [row("mug", {}, price)]
const quietly = Effect.provide(Logger.remove(Logger.defaultLogger))

describe("layers", () => {
  it.effect("from a list: prices lines and carts with the layer's options", () =>
    Effect.gen(function* () {
      const pricing = yield* Pricing
      expect(yield* stickerTotal).toBe(252)
      expect((yield* pricing.priceLine(line("sticker", { size: "small" }, 1))).total).toBe(252)
      expect((yield* Effect.flip(pricing.priceCart([line("mug")])))._tag).toBe("MissingBasePrice")
      expect((yield* Effect.flip(pricing.priceCartAll([line("hoodie")]))).errors).toHaveLength(2)
      expect(yield* PriceTree.lookup(yield* pricing.tree, line("leggings"))).toEqual({
        basePrice: 5000,
        row: 4,
      })
    }).pipe(Effect.provide(Pricing.layer(shop, { rounding: "half-even" }))),
  )

  it.effect("from an Effect: runs it once, and keeps its error", () =>
    Effect.gen(function* () {
      let loads = 0
      const source = Effect.sync(() => toFileForm(mugAt(++loads)))
      expect(yield* Effect.provide(Effect.all([mugTotal, mugTotal]), Pricing.layerEffect(source))).toEqual([
        1, 1,
      ])
      expect(yield* Effect.flip(Effect.provide(mugTotal, Pricing.layerEffect(Effect.fail("down"))))).toBe(
        "down",
      )
    }),
  )

  it.effect("from a file: locates the list's errors", () =>
    Effect.gen(function* () {
      expect(yield* Effect.provide(mugTotal, Pricing.layerFile("good"))).toBe(9)
      const error = yield* Effect.flip(Effect.provide(mugTotal, Pricing.layerFile("bad")))
      expect(error).toMatchObject({ _tag: "ConflictingBasePrice", file: "bad", position: { line: 3 } })
    }).pipe(withFiles({ good: toFile(mugAt(9)), bad: toFile([...mugAt(1), ...mugAt(2)]) })),
  )

  it.effect.each([
    { settings: { PRICES: "prices" }, outcome: 253 },
    { settings: { PRICES: "prices", ROUNDING: "half-even" }, outcome: 252 },
    { settings: { PRICES: "prices", EXACT_NAMES: "true" }, outcome: "InvalidOption" },
    { settings: { PRICES: "prices", ROUNDING: "down" }, outcome: "ConfigError" },
    { settings: { PRICES: "prices", EXACT_NAMES: "maybe" }, outcome: "ConfigError" },
    { settings: { PRICES: "" }, outcome: "ConfigError" },
    { settings: {}, outcome: "ConfigError" },
  ])("from Config: $settings gives $outcome", ({ settings, outcome }) =>
    stickerTotal.pipe(
      Effect.provide(Pricing.layerConfig()),
      Effect.catchAll(({ _tag }) => Effect.succeed(_tag)),
      Effect.map((found) => expect(found).toBe(outcome)),
      Effect.withConfigProvider(ConfigProvider.fromJson({ CART_PRICER: settings })),
      withFiles({ prices: toFile(shop) }),
    ),
  )

  it.effect("from Config: a wrong value is told only what it may be", () =>
    Effect.flip(Effect.provide(stickerTotal, Pricing.layerConfig())).pipe(
      Effect.map((error) =>
        expect(String(error)).toBe(
          '(Invalid data at CART_PRICER.ROUNDING: "Expected one of (half-up, half-even) but received "up"")',
        ),
      ),
      Effect.withConfigProvider(
        ConfigProvider.fromJson({ CART_PRICER: { PRICES: "prices", ROUNDING: "up" } }),
      ),
      withFiles({ prices: toFile(shop) }),
    ),
  )

  it.effect("from Config: an empty value is unset", () => {
    const names = "ROUNDING COUNT_BY COUNT_PER STRICT_OPTIONS ALLOW_OPTIONS DISCOUNTS EXACT_NAMES".split(" ")
    const variables = new Map(names.map((name) => [`CART_PRICER_${name}`, ""]))
    variables.set("CART_PRICER_PRICES", "prices")
    return Effect.all([stickerTotal, Pricing.options]).pipe(
      Effect.provide(Pricing.layerConfig()),
      Effect.map((found) => expect(found).toEqual([253, {}])),
      Effect.withConfigProvider(ConfigProvider.fromMap(variables, { pathDelim: "_" })),
      withFiles({ prices: toFile(shop) }),
    )
  })
})

describe("reloading", () => {
  const reload = Effect.flatMap(PriceReloader, (reloader) => reloader.reload)
  const status = Effect.flatMap(PriceReloader, (reloader) => reloader.status)

  it.effect("follows its schedule until the scope closes", () =>
    Effect.gen(function* () {
      let loads = 0
      const layer = Pricing.layerReloading(
        Effect.suspend(() =>
          ++loads === 3 ? Effect.die("a bug in the source") : Effect.succeed(mugAt(loads)),
        ),
        { schedule: Schedule.spaced("1 minute") },
      )
      const aMinuteLater = Effect.zipRight(TestClock.adjust("1 minute"), mugTotal)
      const totals = yield* Effect.provide(
        Effect.all([mugTotal, aMinuteLater, aMinuteLater, aMinuteLater]),
        layer,
      )
      expect(totals).toEqual([1, 2, 2, 4])
      yield* TestClock.adjust("1 hour")
      expect(loads).toBe(4)
    }).pipe(quietly),
  )

  it.effect.each([
    { content: undefined, _tag: "FileNotReadable" },
    { content: "", _tag: "InvalidJson" },
    { content: toFile(mugAt(2)).slice(0, -3), _tag: "InvalidJson" },
    { content: toFile([...mugAt(2), ...mugAt(3)]), _tag: "ConflictingBasePrice" },
  ])("keeps the good list after $_tag, and shows and logs the failure", ({ content, _tag }) => {
    const files: Files = { prices: toFile(mugAt(1)) }
    const logged: Array<string> = []
    const logger = Logger.make(({ logLevel, message }) => logged.push(`${logLevel.label} ${message}`))
    return Effect.gen(function* () {
      yield* TestClock.adjust(500)
      if (content === undefined) delete files.prices
      else files.prices = content
      const failure = yield* Effect.flip(reload)
      expect(failure).toMatchObject({ _tag: "ReloadFailed", cause: { _tag } })
      expect(logged).toEqual([
        expect.stringMatching(
          /^WARN The price list was not reloaded.* in use\. (prices.* error\[\w+\] |mug costs)/,
        ),
      ])
      expect([yield* mugTotal, yield* status]).toEqual([
        1,
        { loadedAt: 0, checkedAt: 0, failure: Option.some(failure) },
      ])

      files.prices = toFile(mugAt(4))
      yield* reload
      expect([yield* mugTotal, yield* status]).toEqual([
        4,
        { loadedAt: 500, checkedAt: 500, failure: Option.none() },
      ])
    }).pipe(
      Effect.provide(Pricing.layerReloading(readBasePrices("prices"))),
      Effect.provide(Logger.replace(Logger.defaultLogger, logger)),
      withFiles(files),
    )
  })

  it.effect("fails the layer on a bad first load", () =>
    Effect.gen(function* () {
      const error = yield* Effect.flip(
        Effect.provide(mugTotal, Pricing.layerReloading(Effect.succeed("text"))),
      )
      expect(error._tag).toBe("InvalidShape")
    }),
  )

  it.live("prices a cart wholly by one list, though another arrives meanwhile", () => {
    let loads = 0
    return Effect.gen(function* () {
      const pricing = yield* Pricing
      const underWay = yield* Effect.fork(pricing.priceCart(times(50_000, () => line("mug"))))
      yield* Effect.promise(() => new Promise(setImmediate))
      yield* reload
      expect([yield* Fiber.poll(underWay), yield* mugTotal]).toEqual([Option.none(), 2])
      expect((yield* Fiber.join(underWay)).total).toBe(50_000)
    }).pipe(Effect.provide(Pricing.layerReloading(Effect.sync(() => mugAt(++loads)))))
  })

  it.effect("does not let a slow, older load overwrite a newer one", () =>
    Effect.gen(function* () {
      const slow = yield* Deferred.make<void>()
      let loads = 0
      const source = Effect.suspend(() => Effect.as(++loads === 2 ? slow : Effect.void, mugAt(loads)))
      const total = yield* Effect.gen(function* () {
        const both = yield* Effect.fork(Effect.all([reload, reload], { concurrency: 2 }))
        yield* TestClock.adjust(1)
        yield* Deferred.succeed(slow, undefined)
        return yield* Effect.zipRight(Fiber.join(both), mugTotal)
      }).pipe(Effect.provide(Pricing.layerReloading(source)))
      expect(total).toBe(3)
    }),
  )

  it.effect("gives a reload on demand the source's services", () =>
    Effect.gen(function* () {
      class Database extends Context.Tag("Database")<Database, { price: number }>() {}
      const database = { price: 1 }
      const layer = Layer.provide(
        Pricing.layerReloading(Effect.map(Database, ({ price }) => mugAt(price))),
        Layer.succeed(Database, database),
      )
      const raise = Effect.sync(() => database.price++)
      expect(
        yield* raise.pipe(Effect.zipRight(reload), Effect.zipRight(mugTotal), Effect.provide(layer)),
      ).toBe(2)
    }),
  )
})

describe("telemetry", () => {
  it.effect("has a span for load, build and each cart, and none for a line", () =>
    Effect.gen(function* () {
      const names: Array<string> = []
      const base = yield* Effect.tracer
      const tracer = Tracer.make({
        context: base.context,
        span: (name, ...rest) => {
          names.push(name)
          return base.span(name, ...rest)
        },
      })
      yield* Effect.all([
        totalOf(line("mug"), line("mug")),
        Effect.flatMap(Pricing, (pricing) => pricing.priceLine(line("mug"))),
      ]).pipe(Effect.provide(Pricing.layerEffect(Effect.succeed(mugAt(1)))), Effect.withTracer(tracer))
      expect(names).toEqual(["cart-pricer.load", "cart-pricer.build", "cart-pricer.cart"])
    }),
  )

  it.effect("counts carts, errors by tag and reloads by outcome", () => {
    const lists = [mugAt(1), mugAt(2), null, null]
    return Effect.gen(function* () {
      yield* Effect.all([mugTotal, mugTotal, Effect.flip(totalOf(line("cap")))])
      const { reload } = yield* PriceReloader
      yield* Effect.all([reload, reload, reload], { mode: "either" })
      const counts = (yield* Metric.snapshot)
        .filter(
          ({ metricKey }) =>
            metricKey.name.startsWith("cart_pricer") && metricKey.tags.some(({ key }) => key === "test"),
        )
        .map(({ metricKey: { name, tags }, metricState }) => {
          const labels = tags.filter(({ key }) => key !== "test").map(({ key, value }) => ` ${key}=${value}`)
          return `${name}${labels.join("")} ${"count" in metricState && metricState.count}`
        })
      expect(counts.sort()).toEqual([
        "cart_pricer_carts_priced 2",
        "cart_pricer_errors tag=MissingBasePrice 1",
        "cart_pricer_reloads outcome=failure 2",
        "cart_pricer_reloads outcome=success 1",
      ])
    }).pipe(
      Effect.provide(Pricing.layerReloading(Effect.sync(() => lists.shift()))),
      Effect.tagMetrics("test", "counts"),
      quietly,
    )
  })
})

it("Pricing.options has the layer's options for pricing and no others", () => {
  const given = { rounding: "half-even", countBy: "line", countPer: ["design"], discounts: [] } as const
  const reloading = Pricing.layerReloading(Effect.succeed([]), { ...given, exactNames: true, quietTime: 0 })
  expect(Effect.runSync(Effect.provide(Pricing.options, Pricing.layer([])))).toStrictEqual({})
  return expect(Effect.runPromise(Effect.provide(Pricing.options, reloading))).resolves.toStrictEqual(given)
})
