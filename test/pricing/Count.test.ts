import { describe, expect, it } from "@effect/vitest"
import {
  type Cart,
  type CountBy,
  explainCart,
  impactOfCarts,
  Pricing,
  priceCart,
  priceCartAll,
  priceCarts,
  priceLine,
  type QuoteOptions,
} from "cart-pricer"
import * as Schemas from "cart-pricer/schemas"
import { Chunk, ConfigProvider, Effect, Either, type Layer, Schema, Stream } from "effect"
import * as fc from "effect/FastCheck"
import { cartFor, soundBreaks } from "../helpers/Arbitraries.js"
import { at, line, max, off, row, toFile, treeOf, untyped } from "../helpers/Data.js"
import { withFiles } from "../helpers/Files.js"
import { exactMarkup, priceAt } from "../helpers/Oracle.js"

const tee = (price: number) => row("t shirt", { size: ["s", "m"] }, price)
const prices = [
  at(tee(1800), 2),
  at(tee(1500), 12, 47),
  at(tee(1200), 100, 500),
  row("901", {}, 900),
  at(row("901", {}, 700), 10),
]
const tree = treeOf(prices)
const small = (quantity: number) => line("t shirt", { size: "s" }, 0, quantity)
const medium = (quantity: number) => line("t shirt", { size: "M" }, 0, quantity)
const basePrices = (cart: Cart, options?: QuoteOptions) =>
  Effect.runSync(priceCart(tree, cart, options)).lines.map(({ basePrice }) => basePrice)
const errorsOf = (cart: Cart) => Effect.runSync(Effect.flip(priceCartAll(tree, cart))).errors

describe("the count", () => {
  it("adds up the sizes of a product, and no other product", () => {
    expect(basePrices([small(7), line("901", {}, 0, 9), medium(5)])).toEqual([1500, 900, 1500])
    expect(basePrices([small(7), medium(4)])).toEqual([1800, 1800])
  })

  it("is the line's own by line, and in priceLine", () => {
    expect(basePrices([small(7), medium(12)], { countBy: "line" })).toEqual([1800, 1500])
    expect(Effect.runSync(priceLine(tree, small(12))).total).toBe(18_000)
  })

  it("takes in every line that is priced as that product", () => {
    expect(
      basePrices([
        small(4),
        { ...small(4), productType: " T Shirt" },
        { ...small(4), productType: "tshirt" },
      ]),
    ).toEqual([1500, 1500, 1500])
    const handBuilt = [
      { ...line("901"), quantity: "4" },
      { ...line("", {}, 0, 3), productType: 901 },
      line("901", {}, 0, 3),
    ]
    expect(basePrices(untyped(handBuilt))).toEqual([700, 700, 700])
  })

  it("takes in a hand-built line whose unused option is no text", () => {
    const withOddOption = { ...medium(5), options: { size: "m", gift: {} } }
    expect(basePrices(untyped([small(7), withOddOption]))).toEqual([1500, 1500])
  })

  it("passes over lines that are refused", () => {
    const errors = errorsOf(untyped([small(2), null, line("hat"), { ...small(1), quantity: -1 }]))
    expect(errors.map(({ path }) => path)).toEqual(["/1", "/2/product-type", "/3/quantity"])
  })

  it("stays within the last break past the greatest amount", () => {
    const free = treeOf([row("pin", {}, 5), at(row("pin", {}, 0), 2)])
    const many = line("pin", {}, 0, max)
    expect(Effect.runSync(priceCart(free, [many, many])).total).toBe(0)
  })

  it("cannot be chosen by an option", () => {
    expect(
      basePrices([line("t shirt", { size: "s", "for-quantity": "100-500", quantity: "100" }, 0, 2)]),
    ).toEqual([1800])
  })

  it("never refuses a line of quantity 0, which has the count's break if there is one", () => {
    expect([basePrices([small(0)]), basePrices([small(0), medium(12)])]).toEqual([[1800], [1500, 1500]])
    expect(errorsOf([small(0), medium(501)]).map(({ path }) => path)).toEqual(["/1/quantity"])
  })

  it("is explained with its break", () => {
    const { lines } = Effect.runSync(
      explainCart(treeOf([...prices, row("pin", {}, 5)]), [
        small(7),
        medium(6),
        line("901", {}, 0, 10),
        line("pin"),
      ]),
    )
    expect(lines.map(({ forQuantity, count }) => [forQuantity, count])).toEqual([
      [{ from: 12, to: 47 }, 13],
      [{ from: 12, to: 47 }, 13],
      [{ from: 10 }, 10],
      [undefined, undefined],
    ])
    expect(Effect.runSync(explainCart(tree, untyped({}))).lines).toEqual([])
  })

  it("gives what a plain scan does", () => {
    const carts = soundBreaks.chain((list) =>
      fc.tuple(
        fc.constant(list),
        cartFor(list).map((cart) => cart.slice(0, 3)),
      ),
    )
    fc.assert(
      fc.property(carts, fc.constantFrom<CountBy>("product", "line"), ([list, cart], countBy) => {
        const totals = cart.map((each) => {
          const counted = cart.filter((other) =>
            countBy === "line" ? other === each : other.productType === each.productType,
          )
          const base = priceAt(
            list,
            each,
            counted.reduce((sum, { quantity }) => sum + quantity, 0),
          )
          if (each.quantity === 0) return 0
          return base === null
            ? Number.NaN
            : (base + Number(exactMarkup(base, each.artistMarkup, "half-up"))) * each.quantity
        })
        const total = Effect.match(priceCart(treeOf(list), cart, { countBy }), {
          onSuccess: (quote) => quote.total,
          onFailure: () => Number.NaN,
        })
        expect(Effect.runSync(total)).toBe(totals.reduce((sum, each) => sum + each, 0))
      }),
    )
  })
})

describe("a count that no break covers", () => {
  it.each([1, 48, 99, 501])("%i tells a shopper what can be ordered", (count) => {
    const [error] = errorsOf([medium(count)])
    expect(error).toMatchObject({
      _tag: "MissingBasePrice",
      path: "/0/quantity",
      count,
      options: { size: "m" },
      offered: [],
      priced: [
        { from: 2, to: 47 },
        { from: 100, to: 500 },
      ],
      message: `"t shirt" (size "m") has no price for a quantity of ${count}. It can be ordered in a quantity of 2 to 47, or 100 to 500.`,
    })
  })

  it("says that lines count together, also over the wire", () => {
    const [error] = errorsOf([small(300), medium(300)])
    expect(error.message).toMatch(
      /quantity of 600\..* Other lines of "t shirt" count together with this one\.$/,
    )
    const sent = JSON.parse(JSON.stringify(Schema.encodeSync(Schemas.PriceError)(error)))
    expect(Schema.decodeUnknownSync(Schemas.PriceError)(sent)).toMatchObject({
      count: 600,
      quantity: 300,
      message: error.message,
    })
  })
})

describe("the options of a quote", () => {
  const cart = [small(7), medium(5)]
  const byService = <E, R>(layer: Layer.Layer<Pricing, E, R>) =>
    Effect.provide(
      Effect.flatMap(Pricing, (pricing) => Effect.map(pricing.priceCart(cart), ({ total }) => total)),
      layer,
    )
  const doors: Record<string, (options: QuoteOptions) => Effect.Effect<number, unknown>> = {
    priceCart: (options) => Effect.map(priceCart(tree, cart, options), ({ total }) => total),
    explainCart: (options) => Effect.map(explainCart(tree, cart, options), ({ total }) => total),
    priceCarts: (options) =>
      Effect.flatMap(Stream.runCollect(priceCarts(tree, options)(Stream.make(cart))), (results) =>
        Either.mapBoth(Chunk.unsafeHead(results).quote, {
          onLeft: ({ errors }) => errors[0],
          onRight: ({ total }) => total,
        }),
      ),
    impactOfCarts: (options) =>
      Effect.map(impactOfCarts(tree, tree, options)(Stream.make(cart)), (impact) => impact.new.total),
    layer: (options) => byService(Pricing.layer(prices, options)),
    layerReloading: (options) => byService(Pricing.layerReloading(Effect.succeed(prices), options)),
  }

  it.effect.each(Object.entries(doors))(
    "countBy reaches %s, and fails it where it is misspelled",
    ([, door]) =>
      Effect.gen(function* () {
        expect([yield* door({}), yield* door({ countBy: "line" })]).toEqual([18_000, 21_600])
        expect(yield* Effect.flip(door(untyped({ countBy: "lines" })))).toMatchObject({
          _tag: "InvalidShape",
          message: 'The countBy option cannot be "lines". Expected "product" or "line".',
        })
      }),
  )

  it.effect.each(Object.entries(doors))("discounts reach %s, and fail it where they are wrong", ([, door]) =>
    Effect.gen(function* () {
      expect(yield* door({ discounts: [off("T Shirt", [12, 10])] })).toBe(16_200)
      expect(yield* Effect.flip(door({ discounts: [off("t shirt", [12, 0.1])] }))).toMatchObject({
        _tag: "InvalidShape",
        path: "",
        problem: "In the discounts option at /0/discounts/0/percent: percent cannot be 0.1.",
      })
    }),
  )

  it.effect("come from the environment", () =>
    byService(Pricing.layerConfig()).pipe(
      Effect.withConfigProvider(
        ConfigProvider.fromJson({
          CART_PRICER: { PRICES: "prices", COUNT_BY: "line", DISCOUNTS: "discounts" },
        }),
      ),
      withFiles({ prices: toFile(prices), discounts: JSON.stringify([off("t shirt", [7, 50])]) }),
      Effect.map((total) => expect(total).toBe(6300 + 9000)),
    ),
  )
})

it("carts that miss their breaks share one frozen list of what is priced", () => {
  const tree = treeOf([at(row("p", {}, 9), 2, 2), at(row("p", {}, 8), 4, 4)])
  const [first, second] = [1, 3].map((quantity) => {
    const error = Effect.runSync(Effect.flip(priceCart(tree, [line("p", {}, 0, quantity)])))
    return error._tag === "MissingBasePrice" ? error.priced : undefined
  })
  expect(first).toEqual([
    { from: 2, to: 2 },
    { from: 4, to: 4 },
  ])
  expect(second).toBe(first)
  expect([first, first?.[0]].every(Object.isFrozen)).toBe(true)
})
