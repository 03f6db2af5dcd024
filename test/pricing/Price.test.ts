import { describe, expect, it } from "@effect/vitest"
import { type BasePrices, type Cart, explainCart, priceCart, priceCartAll, priceLine } from "cart-pricer"
import * as Effect from "effect/Effect"
import * as fc from "effect/FastCheck"
import { amount, cartFor, listAndCart, reordered, shuffled, soundList } from "../helpers/Arbitraries.js"
import { line, max, row, shop, treeOf } from "../helpers/Data.js"
import { exactMarkup, scanPrice } from "../helpers/Oracle.js"
import { outcome } from "../helpers/Results.js"
import { times } from "../helpers/Sequences.js"

const tree = treeOf(shop)
const totalOf = (prices: BasePrices, cart: Cart) => Effect.runSync(priceCart(treeOf(prices), cart)).total
const rounding = fc.constantFrom("half-up" as const, "half-even" as const)

describe("priceLine", () => {
  it.effect("itemises a line, under the list's spelling", () =>
    Effect.gen(function* () {
      expect(yield* priceLine(tree, line("HOODIE", { size: "2xl", colour: "dark" }, 30, 2))).toEqual({
        productType: "hoodie",
        basePrice: 4368,
        markup: 1310,
        unitPrice: 5678,
        quantity: 2,
        total: 11356,
        row: 2,
      })
    }),
  )

  it.effect("rounds each unit, a half upwards unless told otherwise", () =>
    Effect.gen(function* () {
      const stickers = line("sticker", { size: "small" }, 1, 10)
      expect((yield* priceLine(tree, stickers)).total).toBe(2530)
      expect((yield* priceLine(tree, stickers, { rounding: "half-even" })).total).toBe(2520)
    }),
  )

  it.effect.each([
    { markup: 0.2, quantity: 1, path: "/artist-markup" },
    { markup: 0, quantity: -1, path: "/quantity" },
    { markup: 0, quantity: Number.NaN, path: "/quantity" },
  ])("refuses a hand-built line with markup $markup and quantity $quantity", ({ markup, quantity, path }) =>
    Effect.gen(function* () {
      const error = yield* Effect.flip(priceLine(tree, line("leggings", {}, markup, quantity)))
      expect(error).toMatchObject({ _tag: "InvalidShape", path })
    }),
  )

  it.prop(
    "agrees with BigInt, or is AmountTooLarge",
    [amount, fc.oneof(amount, fc.nat(200)), fc.oneof(amount, fc.nat(3)), rounding],
    ([base, percent, quantity, mode]) => {
      const unit = BigInt(base) + exactMarkup(base, percent, mode)
      const total = unit * BigInt(quantity)
      const priced = priceLine(treeOf([row("p", {}, base)]), line("p", {}, percent, quantity), {
        rounding: mode,
      })
      expect(outcome(priced)).toMatchObject(
        unit > max || total > max
          ? { _tag: "AmountTooLarge", amount: unit > max ? "unit-price" : "line-total" }
          : { unitPrice: Number(unit), total: Number(total) },
      )
    },
    { fastCheck: { numRuns: 3000 } },
  )
})

describe("priceCart", () => {
  const badCart = [
    line("leggings"),
    line("mug", {}, 0, 0),
    line("hoodie"),
    line("hoodie", { size: "xl", colour: "dark" }),
  ]

  it.effect("adds up base prices and what the artists earn", () =>
    Effect.gen(function* () {
      const cart = [
        line("leggings", {}, 10, 2),
        line("sticker", { size: "small" }, 1, 3),
        line("leggings", {}, 5, 0),
      ]
      expect(yield* priceCart(tree, cart)).toMatchObject({
        total: 11759,
        baseTotal: 10750,
        markupTotal: 1009,
        lines: [{ total: 11000 }, { total: 759 }, { total: 0 }],
      })
      expect(yield* priceCart(tree, [])).toEqual({ total: 0, baseTotal: 0, markupTotal: 0, lines: [] })
    }),
  )

  it.effect("fails with the first error itself, even on a line of quantity 0", () =>
    Effect.gen(function* () {
      const caught = yield* Effect.catchTag(priceCart(tree, badCart), "MissingBasePrice", ({ path }) =>
        Effect.succeed(path),
      )
      expect(caught).toBe("/1/product-type")
    }),
  )

  it.effect("has a sibling that collects every error", () =>
    Effect.gen(function* () {
      const rejected = yield* Effect.flip(priceCartAll(tree, badCart))
      expect(rejected.errors.map(({ _tag, path }) => `${_tag} ${path}`)).toEqual([
        "MissingBasePrice /1/product-type",
        "InvalidOption /2/options/colour",
        "InvalidOption /2/options/size",
        "MissingBasePrice /3",
      ])
      expect(rejected.message).toBe(`${rejected.errors[0].message} (And 3 more errors.)`)
    }),
  )

  it.effect.each([
    { maxErrors: undefined, kept: 100 },
    { maxErrors: 0, kept: 1 },
    { maxErrors: Number.NaN, kept: 1 },
    { maxErrors: Number.POSITIVE_INFINITY, kept: 5000 },
  ])("keeps $kept errors of 5,000 with maxErrors $maxErrors", ({ maxErrors, kept }) =>
    Effect.gen(function* () {
      const { errors, omitted } = yield* Effect.flip(
        priceCartAll(
          tree,
          times(5000, () => line("mug")),
          { maxErrors },
        ),
      )
      expect([errors.length, omitted]).toEqual([kept, 5000 - kept])
    }),
  )

  it.effect("is exact at 2^53 − 1, and names once the line that passes it", () =>
    Effect.gen(function* () {
      const costly = treeOf([row("all", {}, max), row("most", {}, max - 1), row("cent", {}, 1)])
      expect((yield* priceCart(costly, [line("all")])).total).toBe(max)
      expect((yield* priceCart(costly, [line("most"), line("cent")])).total).toBe(max)
      const rejected = yield* Effect.flip(priceCartAll(costly, [line("all"), line("cent"), line("cent")]))
      expect(rejected.errors).toMatchObject([{ _tag: "AmountTooLarge", amount: "cart-total", path: "/1" }])
      expect(rejected.message).toBe(
        "At this line of cent, the cart total passes 9,007,199,254,740,991 cents, the greatest exact amount. Check the quantity, any size, the markup and the base price.",
      )
      const overflow = yield* Effect.flip(priceCart(costly, [line("all", {}, 0, 2)]))
      expect(overflow).toMatchObject({ amount: "line-total", path: "/0" })
    }),
  )

  it.prop("agrees with a linear scan and BigInt", [listAndCart, rounding], ([[prices, cart], mode]) => {
    const expected = cart.reduce((sum, each) => {
      const base = scanPrice(prices, each) ?? Number.NaN
      return sum + (BigInt(base) + exactMarkup(base, each.artistMarkup, mode)) * BigInt(each.quantity)
    }, 0n)
    expect(Effect.runSync(priceCart(treeOf(prices), cart, { rounding: mode })).total).toBe(Number(expected))
  })

  it.prop(
    "does not depend on the order of lines, rows, keys or values",
    [
      listAndCart.chain(([prices, cart]) =>
        fc.tuple(fc.constant({ prices, cart }), reordered(prices), shuffled(cart)),
      ),
    ],
    ([[{ prices, cart }, otherPrices, otherCart]]) => {
      expect(totalOf(otherPrices, otherCart)).toBe(totalOf(prices, cart))
    },
  )

  it.prop(
    "of two carts joined is the sum of theirs",
    [soundList.chain((prices) => fc.tuple(fc.constant(prices), cartFor(prices), cartFor(prices)))],
    ([[prices, a, b]]) => {
      expect(totalOf(prices, [...a, ...b])).toBe(totalOf(prices, a) + totalOf(prices, b))
    },
  )
})

it.effect("explainCart says which options set the price and which were ignored", () =>
  Effect.gen(function* () {
    const caps = treeOf([row("Cap", { Size: ["XL"], Colour: ["Red"] }, 250)])
    const cart = [line("cap", { size: "xl", Print: "Back", colour: "RED" }, 1, 2)]
    const { total, lines } = yield* explainCart(caps, cart, { rounding: "half-even" })
    expect(total).toBe(504)
    expect(lines).toMatchObject([{ productType: "Cap", artistMarkup: 1, markup: 2, row: 0 }])
    expect(JSON.stringify(lines.map(({ options, ignored }) => [options, ignored]))).toBe(
      '[[{"Colour":"Red","Size":"XL"},{"Print":"Back"}]]',
    )
  }),
)
