import { describe, expect, it } from "@effect/vitest"
import { Catalogue, type OfferRequest, priceLine, type RoundingOptions } from "cart-pricer"
import * as Schemas from "cart-pricer/schemas"
import { Effect, Schema } from "effect"
import * as fc from "effect/FastCheck"
import { soundBreaks, soundList } from "../helpers/Arbitraries.js"
import { at, each, max, once, per, row, treeOf, untyped } from "../helpers/Data.js"
import { itemsOf } from "../helpers/Oracle.js"
import { outcome } from "../helpers/Results.js"
import { manyOptions, times } from "../helpers/Sequences.js"

const tee = (sizes: Array<string>, colour: Array<string>, price: number) =>
  row("Tee", { Size: sizes, colour }, price)
const tree = treeOf([
  each(at(row("print", { inks: ["1"] }, 243), 24), "tee"),
  tee(["10", "8"], ["white", "Black"], 1350),
  at(tee(["8", "10"], ["black", "white"], 1100), 12),
  tee(["9.5"], ["white"], 1500),
  per(row("label", {}, 1200), 1000),
  once(row("art", {}, 4000), "label", "tee"),
])
const offerFor = (request: OfferRequest, options?: RoundingOptions) =>
  outcome(Catalogue.offer(tree, request, options))
const teeWith = (options: Record<string, string>) =>
  offerFor({ productType: "tee", options, artistMarkup: 35 })

it("lists the products with their options and charges, in the order and the spelling of the list", () => {
  const art = { productType: "art", once: true, options: {} }
  const products = Effect.runSync(Catalogue.products(tree))
  expect(products).toEqual([
    {
      productType: "Tee",
      options: { Size: ["10", "8", "9.5"], colour: ["white", "Black"] },
      charges: [{ productType: "print", once: false, options: { inks: ["1"] } }, art],
    },
    { productType: "label", options: {}, charges: [art] },
  ])
  expect(Object.keys(products[0]?.options ?? {})).toEqual(["Size", "colour"])
})

describe("an offer", () => {
  it("without a choice has every value, and the prices from and to", () => {
    expect(offerFor({ productType: " TEE" })).toStrictEqual({
      productType: "Tee",
      options: { Size: ["10", "8", "9.5"], colour: ["white", "Black"] },
      lowest: 1100,
      highest: 1500,
    })
  })

  it("narrows each option by the others alone, and ignores options that the product lacks", () => {
    expect(teeWith({ Colour: "BLACK", design: "owl" })).toMatchObject({
      options: { Size: ["10", "8"], colour: ["white", "Black"] },
      highest: 1823,
    })
  })

  it("has the breaks once all is chosen, and none for what is not sold", () => {
    expect(teeWith({ size: "8", colour: "black" })).toMatchObject({
      breaks: [
        { forQuantity: { from: 1, to: 11 }, unitPrice: 1823 },
        { forQuantity: { from: 12 }, unitPrice: 1485 },
      ],
    })
    expect(teeWith({ size: "9.5", colour: "black" })).toStrictEqual({
      productType: "Tee",
      options: { Size: ["10", "8"], colour: ["white"] },
      breaks: [],
    })
  })

  it("rounds as it is told, says for how many units, and does not mark a charge up", () => {
    expect(
      offerFor({ productType: "tee", options: { size: "8" }, artistMarkup: 35 }, { rounding: "half-even" }),
    ).toMatchObject({ highest: 1822 })
    expect(offerFor({ productType: "label" })).toMatchObject({
      pricedPer: 1000,
      breaks: [{ forQuantity: { from: 1 }, unitPrice: 1200 }],
    })
    expect(offerFor({ productType: "print", artistMarkup: 35 })).toMatchObject({ lowest: 243 })
  })

  it.each<[unknown, object]>([
    [{ productType: "tea" }, { _tag: "MissingBasePrice", path: "/product-type", nearest: "Tee" }],
    [
      { productType: "tee", options: { size: "7" } },
      { _tag: "InvalidOption", path: "/options/size", value: "7" },
    ],
    [{ productType: "tee", options: { size: "8", SIZE: "10" } }, { reason: "TwoSpellings" }],
    [
      { productType: "tee", artistMarkup: 0.2 },
      { _tag: "InvalidShape", path: "/artist-markup" },
    ],
    [{ productType: "tee", artistMarkup: max }, { _tag: "AmountTooLarge" }],
    [{ product_type: "tee", options: { size: 9.5 }, artist_markup: "10%" }, { lowest: 1650 }],
    [null, { _tag: "InvalidShape" }],
  ])("for %j is as a cart's line would be", (request, expected) => {
    expect(offerFor(untyped(request))).toMatchObject(expected)
  })

  it("refuses a misspelled rounding", () => {
    expect(offerFor({ productType: "tee" }, untyped({ rounding: "up" }))).toMatchObject({
      _tag: "InvalidShape",
    })
  })

  it("never lists the combinations", () => {
    const huge = treeOf([
      row(
        "sign",
        manyOptions(64, () => times(10, String)),
        5,
      ),
    ])
    expect(outcome(Catalogue.offer(huge, { productType: "sign" }))).toMatchObject({ lowest: 5 })
  })

  it("leaves out a hand-built row that prices nothing", () => {
    const built = treeOf([
      row("cap", { size: [], colour: ["red"] }, 1),
      row("cap", { size: ["s"], colour: ["blue"] }, 2),
    ])
    expect(outcome(Catalogue.offer(built, { productType: "cap" }))).toMatchObject({
      lowest: 2,
      options: { colour: ["blue"] },
    })
  })
})

it("both let timers run while they read a long list", async () => {
  const long = treeOf(times(40_000, (index) => row("bolt", { part: [`${index}`] }, index)))
  for (const program of [Catalogue.products(long), Catalogue.offer(long, { productType: "bolt" })] as const) {
    const events: Array<string> = []
    setImmediate(() => events.push("turn"))
    await Effect.runPromise(Effect.map<unknown, unknown, never, number>(program, () => events.push("done")))
    expect(events).toEqual(["turn", "done"])
  }
})

it("both cross the wire whole, under the names that files have", () => {
  const there = <A, I>(schema: Schema.Schema<A, I>, value: A) => {
    const sent = JSON.stringify(Schema.encodeSync(schema)(value))
    expect(sent).toContain('"product-type"')
    expect(Schema.decodeUnknownSync(schema)(JSON.parse(sent))).toEqual(value)
  }
  there(Schemas.Products, Effect.runSync(Catalogue.products(tree)))
  for (const request of [
    { productType: "label" },
    { productType: "tee" },
    { productType: "tee", options: { size: "9.5", colour: "black" } },
  ])
    there(Schemas.Offer, Effect.runSync(Catalogue.offer(tree, request)))
})

it.prop(
  "a value is offered exactly if a cart with it has a price, and each break is what a cart pays for a unit",
  [
    fc.oneof(soundList, soundBreaks),
    fc.array(fc.nat(4), { minLength: 4, maxLength: 4 }),
    fc.constantFrom(0, 35),
    fc.constantFrom("half-up" as const, "half-even" as const),
  ],
  ([given, picks, artistMarkup, rounding]) => {
    const prices = given.map((each) => ({ ...each, basePrice: each.basePrice % 1_000_000 }))
    const list = treeOf(prices)
    // Every start of a break, and the quantity after every end.
    const quantities = [
      ...new Set(
        prices.flatMap(({ forQuantity }) => [1, forQuantity?.from || 1, (forQuantity?.to ?? 0) + 1]),
      ),
    ]
    for (const productType of new Set(prices.map((each) => each.productType))) {
      const rows = prices.filter((each) => each.productType === productType)
      const names = Object.keys(rows[0]?.options ?? {})
      const all = Object.fromEntries(
        names.map((name) => [name, [...new Set(rows.flatMap(({ options }) => options[name] ?? []))]]),
      )
      const chosen = Object.fromEntries(
        Object.entries(all).flatMap(([name, values], at) =>
          values.slice(picks[at], (picks[at] ?? 0) + 1).map((value) => [name, value]),
        ),
      )
      const paid = (options: Record<string, string>, quantity: number) =>
        Effect.runSync(
          Effect.match(priceLine(list, { productType, options, artistMarkup, quantity }, { rounding }), {
            onSuccess: ({ unitPrice }) => [unitPrice],
            onFailure: () => [],
          }),
        )
      const carts = itemsOf({ productType, options: all }).map(({ options }) => ({
        options,
        unitPrices: quantities.flatMap((quantity) => paid(options, quantity)),
      }))
      const pricesWith = (choice: Record<string, string>) =>
        carts
          .filter(({ options }) => Object.entries(choice).every(([name, value]) => options[name] === value))
          .flatMap(({ unitPrices }) => unitPrices)

      const offer = Effect.runSync(
        Catalogue.offer(list, { productType, options: chosen, artistMarkup }, { rounding }),
      )
      for (const [name, values] of Object.entries(all))
        expect(offer.options[name]).toEqual(
          values.filter((value) => pricesWith({ ...chosen, [name]: value }).length > 0),
        )
      const fitting = pricesWith(chosen).sort((a, b) => a - b)
      expect([offer.lowest, offer.highest]).toEqual([fitting[0], fitting.at(-1)])
      expect(offer.breaks !== undefined).toBe(Object.keys(chosen).length === names.length)
      for (const quantity of offer.breaks ? quantities : []) {
        const steps = offer.breaks?.filter(
          ({ forQuantity: { from, to = max } }) => from <= quantity && quantity <= to,
        )
        expect(steps?.map(({ unitPrice }) => unitPrice)).toEqual(paid(chosen, quantity))
      }
    }
  },
  { fastCheck: { numRuns: 150 } },
)
