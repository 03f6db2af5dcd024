// What plain JavaScript can hand the stages that follow decoding.

import { expect, it } from "@effect/vitest"
import {
  decodeCart,
  explainCart,
  type PriceError,
  PriceTree,
  Pricing,
  priceCart,
  priceCartAll,
  priceLine,
  type TreeError,
} from "cart-pricer"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import * as fc from "effect/FastCheck"
import { line, row, treeOf } from "../helpers/Data.js"
import { outcome } from "../helpers/Results.js"

// The cast stands for a caller that has no type checker.
const untyped = (value: unknown) => value as never
const prices = [row("shoe", { size: ["12", "xl"] }, 250), row("pin", {}, 100)]
const tree = treeOf(prices)

it.each([
  [
    { ...line("shoe"), options: { size: 12 } },
    { total: 250, lines: [{ options: { size: "12" } }] },
  ],
  [
    { ...line("pin"), options: undefined },
    { total: 100, lines: [{ ignored: {} }] },
  ],
  [
    { ...line("pin"), options: { gift: { wrap: true }, lid: 2, note: "hi" } },
    { lines: [{ ignored: { gift: "an object", lid: "2", note: "hi" } }] },
  ],
  [
    { ...line("pin"), artistMarkup: "10" },
    { total: 110, lines: [{ artistMarkup: 10 }] },
  ],
  [
    { ...line("shoe"), options: undefined },
    { _tag: "InvalidOption", path: "/0/options/size" },
  ],
  [
    { ...line("shoe"), options: { size: ["xl"] } },
    { _tag: "InvalidShape", path: "/0/options/size" },
  ],
  [
    { ...line("shoe"), options: new Map([["size", "xl"]]) },
    { _tag: "InvalidShape", path: "/0/options" },
  ],
  [
    { ...line("pin"), productType: undefined },
    { _tag: "InvalidShape", path: "/0/product-type" },
  ],
  [
    { product_type: "pin", ...line("shoe"), options: { size: 12 } },
    { total: 250, lines: [{ options: { size: "12" } }] },
  ],
  [
    { artist_markup: 50, ...line("pin"), artistMarkup: 10, quantity: "2" },
    { total: 220, lines: [{ artistMarkup: 10 }] },
  ],
  [{ ...line("shoe"), productType: undefined, product_type: "pin" }, { total: 100 }],
  [
    { product_type: "pin", "product-type": "shoe", artistMarkup: 0, quantity: 1 },
    { _tag: "InvalidShape", reason: "TwoSpellings" },
  ],
  [null, { _tag: "InvalidShape", path: "/0" }],
])("the line %j gives %j", (given, expected) => {
  expect(outcome(explainCart(tree, [untyped(given)]))).toMatchObject(expected)
})

it("a row is read by its typed fields too, but the decoders keep the rule of files", () => {
  const spread = { base_price: 1, ...row("shoe", { size: untyped(12) }, 250) }
  expect(outcome(PriceTree.toJson(treeOf([spread])))).toEqual({ shoe: { 12: 250 } })
  expect(outcome(decodeCart([{ product_type: "pin", ...line("pin") }]))).toMatchObject({
    reason: "TwoSpellings",
  })
})

it("a value in place of a list is one value, and not its letters", () => {
  const built = treeOf([row("shoe", { size: untyped("xl"), width: untyped([9]) }, 5)])
  expect(outcome(PriceTree.toJson(built))).toEqual({ shoe: { xl: { 9: 5 } } })
})

it("a misspelled rounding is refused wherever it is taken", () => {
  const options = { rounding: untyped("halfEven") }
  const programs: Array<Effect.Effect<unknown, PriceError | TreeError>> = [
    priceLine(tree, line("pin"), options),
    priceCart(tree, [], options),
    Effect.provide(Pricing, Pricing.layer(prices, options)),
  ]
  for (const program of programs)
    expect(outcome(program)).toMatchObject({
      message: 'The rounding option cannot be "halfEven". Expected "half-up" or "half-even".',
    })
})

it("what is no list is no cart and no price list", () => {
  const priced = Effect.flatMap(Pricing, (pricing) => pricing.priceCart(untyped(undefined)))
  expect(outcome(Effect.provide(priced, Pricing.layer(prices)))).toMatchObject({
    _tag: "InvalidShape",
    path: "",
  })
  expect(outcome(PriceTree.make(untyped({})))).toMatchObject({ _tag: "InvalidShape", path: "" })
  expect(outcome(priceCart(tree, untyped({})))).toEqual({ total: 0, baseTotal: 0, markupTotal: 0, lines: [] })
})

it.prop(
  "no value anywhere is a defect",
  [fc.anything({ withBigInt: true, withMap: true, withNullPrototype: true, withSparseArray: true })],
  ([value]) => {
    const fields = [
      { productType: value },
      { options: value },
      { options: { size: value } },
      { options: { size: [value] } },
      { quantity: value, basePrice: value },
    ]
    for (const item of [
      value,
      ...fields.map((each) => ({ ...line("shoe", { size: "xl" }), basePrice: 1, ...each })),
    ]) {
      const programs = [
        explainCart(tree, untyped(item)),
        explainCart(tree, [untyped(item)]),
        PriceTree.lookup(tree, untyped(item)),
        PriceTree.make(untyped(item)),
        Effect.flatMap(PriceTree.make([untyped(item)]), PriceTree.toJson),
      ]
      expect(Effect.runSyncExit(Effect.all(programs, { mode: "either" }))).toSatisfy(Exit.isSuccess)
    }
  },
)

it("a misspelled rounding prices no line, and a row's inherited options do not count", () => {
  expect(outcome(priceCartAll(tree, [line("jug")], { rounding: untyped("up") }))).toMatchObject({
    errors: [{ _tag: "InvalidShape" }],
  })
  expect(outcome(PriceTree.toJson(treeOf([row("pin", Object.create({ size: ["s"] }), 5)])))).toEqual({
    pin: 5,
  })
})
