// Every public program that takes a line or a row judges it as the decoder does. The manual names the exceptions.
import { expect, it } from "@effect/vitest"
import {
  checkBasePrices,
  decodeBasePrices,
  decodeCart,
  explainCart,
  PriceTree,
  Pricing,
  priceCart,
  priceCartAll,
  priceCarts,
  priceLine,
} from "cart-pricer"
import * as Schemas from "cart-pricer/schemas"
import * as Chunk from "effect/Chunk"
import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import * as fc from "effect/FastCheck"
import * as Schema from "effect/Schema"
import * as Stream from "effect/Stream"
import { row, treeOf } from "../helpers/Data.js"

const prices = [row("shoe", { size: ["12", "xl"] }, 250), row("7", { size: ["12", "xl"] }, 900)]
const tree = treeOf(prices)

/** An object with each field under one of its spellings, or now and then without it. */
const spelled = (
  ...fields: ReadonlyArray<
    readonly [spellings: string, good: ReadonlyArray<unknown>, bad: ReadonlyArray<unknown>]
  >
) =>
  fc
    .tuple(
      ...fields.map(([spellings, good, bad]) => {
        const names = fc.constantFrom(...spellings.split(" "))
        return fc.oneof(
          { weight: 16, arbitrary: fc.tuple(names, fc.constantFrom(...good)) },
          { weight: 2, arbitrary: fc.tuple(names, fc.constantFrom(...bad)) },
          { weight: 1, arbitrary: fc.constant(["unknown", 1] as const) },
        )
      }),
    )
    .map((entries): unknown => Object.fromEntries(entries))

const productType = [
  "productType product-type Product_Type",
  ["shoe", "shoe", 7, "hat"],
  [null, 1.5, ["shoe"]],
] as const
const amounts = [2, 2, 0, "3"]
const noAmounts = [-1, 0.5, "1.0", null, 2 ** 53]

const lines = spelled(
  productType,
  [
    "options options Options",
    [{ size: "xl" }, { Size: 12, gift: true }, [{ name: "size", value: "xl" }], { size: null }, null],
    [{ size: ["xl"] }, "xl", new Map([["size", "xl"]]), [1]],
  ],
  ["artistMarkup artistMarkup artist-markup", [...amounts, "20%"], noAmounts],
  ["quantity quantity Quantity", amounts, noAmounts],
)

const rows = spelled(
  productType,
  [
    "options options Options",
    [{ size: ["xl"] }, { size: 12 }, { size: [12, true] }, {}, []],
    [{ size: [null] }, { size: {} }, null, "xl", new Map()],
  ],
  ["basePrice basePrice base-price", amounts, noAmounts],
)

type Door = (item: never) => Effect.Effect<unknown, unknown>

/** The result, or the tag of the first error. */
const outcome = (program: Effect.Effect<unknown, unknown>): unknown =>
  Either.getOrElse(
    Effect.runSync(Effect.either(program)),
    (error) => (Object(error).errors?.[0] ?? error)._tag,
  )

const bySchema =
  <A, I>(schema: Schema.Schema<A, I>): Door =>
  (item) =>
    Effect.mapError(Schema.decodeUnknown(schema)([item]), () => ({ _tag: "InvalidShape" }))

const lineDoors: Record<string, Door> = {
  priceLine: (item) => priceLine(tree, item),
  priceCart: (item) => priceCart(tree, [item]),
  priceCartAll: (item) => priceCartAll(tree, [item]),
  explainCart: (item) => explainCart(tree, [item]),
  priceCarts: (item) =>
    Effect.flatMap(
      Stream.runCollect(priceCarts(tree)(Stream.make([item]))),
      (all) => Chunk.unsafeHead(all).quote,
    ),
  Pricing: (item) =>
    Effect.provide(
      Effect.flatMap(Pricing, (pricing) => pricing.priceCart([item])),
      Pricing.layer(prices),
    ),
  "Schemas.Cart": bySchema(Schemas.Cart),
}

const rowDoors: Record<string, Door> = {
  "PriceTree.make": (item) => Effect.flatMap(PriceTree.make([item]), PriceTree.toJson),
  "Pricing.layer": (item) =>
    Effect.provide(
      Effect.flatMap(
        Effect.flatMap(Pricing, (pricing) => pricing.tree),
        PriceTree.toJson,
      ),
      Pricing.layer([item]),
    ),
  checkBasePrices: (item) =>
    Effect.flatMap(checkBasePrices([item]), ({ errors: [first], combinations }) =>
      first ? Effect.fail(first) : Effect.succeed(combinations),
    ),
  "Schemas.BasePrices": bySchema(Schemas.BasePrices),
}

const decodeLine: Door = (item) => Effect.map(decodeCart([item]), ([decoded]) => decoded)
const decodeRow: Door = (item) => Effect.map(decodeBasePrices([item]), ([decoded]) => decoded)

// A look-up has no use for amounts, so it is given good ones.
const items = lines.map((given) => ({
  ...Object.fromEntries(Object.entries(Object(given)).filter(([key]) => !/markup|quantity/i.test(key))),
  artistMarkup: 0,
  quantity: 0,
}))
const lookup: Door = (item) => PriceTree.lookup(tree, item)

it.each([
  ...Object.entries(lineDoors).map(([name, door]) => ({ name, door, decode: decodeLine, inputs: lines })),
  ...Object.entries(rowDoors).map(([name, door]) => ({ name, door, decode: decodeRow, inputs: rows })),
  { name: "PriceTree.lookup", door: lookup, decode: decodeLine, inputs: items },
])("$name gives what it would after the decoder", ({ door, decode, inputs }) => {
  const refusals = fc.sample(inputs, { numRuns: 500, seed: 1 }).filter((input) => {
    // The casts stand for a caller that has no type checker.
    const expected = outcome(Effect.flatMap(decode(input as never), (decoded) => door(decoded as never)))
    expect(outcome(door(input as never)), JSON.stringify(input)).toEqual(expected)
    return expected === "InvalidShape"
  })
  expect(refusals.length).toBeGreaterThan(50)
  expect(refusals.length).toBeLessThan(400)
})

it("PriceTree.make takes an empty list of values, which prices nothing", () => {
  const list = [row("shoe", { size: [] }, 5), row("shoe", { size: ["xl"] }, 7)]
  expect([
    outcome(decodeBasePrices(list)),
    outcome(Effect.flatMap(PriceTree.make(list), PriceTree.toJson)),
  ]).toEqual(["InvalidShape", { shoe: { xl: 7 } }])
})

it("a line whose fields are getters is decoded too", () => {
  class Line {
    readonly artistMarkup = 0
    readonly quantity = 1
    get productType() {
      return "shoe"
    }
    get options() {
      return { size: 12 }
    }
  }
  // The cast stands for a caller that has no type checker.
  expect(outcome(priceLine(tree, new Line() as never))).toMatchObject({ total: 250 })
})
