import { expect, it } from "@effect/vitest"
import { type BasePrices, Catalogue, type OfferRequest, priceLine, type QuoteOptions } from "cart-pricer"
import * as Schemas from "cart-pricer/schemas"
import { Effect, Either } from "effect"
import * as fc from "effect/FastCheck"
import { at, each, line, max, off, once, per, row, treeOf } from "../helpers/Data.js"
import { outcome, roundTrip } from "../helpers/Results.js"
import { times } from "../helpers/Sequences.js"

const tableOf = (prices: BasePrices, request: OfferRequest, options?: QuoteOptions) =>
  Effect.runSync(Catalogue.priceTable(treeOf(prices), request, options))

const tee = row("tee", {}, 400)
const print = (price: number) => each(row("print", { inks: ["1"] }, price), "tee")
const printed = { productType: "tee", options: { Inks: "1" } }

it("has an entry wherever a break or a discount starts or ends, and none where there is no price", () => {
  const prices = [
    tee,
    at(row("tee", {}, 350), 48),
    at(print(243), 24, 59),
    at(print(171), 72),
    once(row("art", {}, 900), "tee"),
  ]
  const table = tableOf(
    prices,
    { ...printed, artistMarkup: 10 },
    { discounts: [off("tee", [0, 0], [100, 15])] },
  )
  expect(roundTrip(Schemas.PriceTable, table)).toEqual([
    { forQuantity: { from: 24, to: 47 }, unitPrice: 440 + 243, onceTotal: 900 },
    { forQuantity: { from: 48, to: 59 }, unitPrice: 385 + 243, onceTotal: 900 },
    { forQuantity: { from: 72, to: 99 }, unitPrice: 385 + 171, onceTotal: 900 },
    { forQuantity: { from: 100 }, unitPrice: 327 + 171, onceTotal: 900 },
  ])
})

it("prices the greatest number of units that any part is priced for, at the break of the order", () => {
  const prices = [at(per(tee, 12), 1, 5), per(print(45), 100)]
  expect(tableOf(prices, printed)).toEqual([
    { forQuantity: { from: 1, to: 5 }, unitPrice: 3333 + 45, onceTotal: 0, pricedPer: 100 },
  ])
})

it("is empty where the product and its charge have no quantity in common", () => {
  expect(tableOf([at(tee, 1, 10), at(print(1), 24)], printed)).toEqual([])
})

it.each<[OfferRequest, QuoteOptions]>([
  [{ productType: "tea" }, {}],
  [{ productType: "print" }, {}],
  [{ productType: "tee", options: { inks: "9" } }, {}],
  [{ productType: "tee", options: { ink: "1" } }, {}],
  [{ productType: "tee", options: { note: "hi" } }, { strictOptions: true }],
  [{ productType: "tee", artistMarkup: -1 }, {}],
  [{ productType: "tee", artistMarkup: max }, {}],
])("fails for %j as priceLine does", (request, options) => {
  const tree = treeOf([tee, print(1)])
  const error = Effect.runSync(
    Effect.flip(
      priceLine(
        tree,
        {
          ...line("tee"),
          ...request,
          options: request.options ?? {},
          artistMarkup: request.artistMarkup ?? 0,
        },
        options,
      ),
    ),
  )
  expect(outcome(Catalogue.priceTable(tree, request, options))).toMatchObject({
    path: error.path,
    message: error.message,
  })
})

/** Breaks with gaps between them, each of which may be left open. */
const ladder = fc
  .array(fc.tuple(fc.nat(3), fc.nat(4), fc.nat(900), fc.boolean()), { minLength: 1, maxLength: 4 })
  .map((steps) => {
    let next = 1
    return steps.map(([gap, length, price, isOpen]) => {
      const from = next + gap
      next = from + length + 1
      return { forQuantity: isOpen ? { from } : { from, to: from + length }, basePrice: price }
    })
  })
const parts = [
  tee,
  print(0),
  once(row("screens", { inks: ["1"] }, 0), "tee"),
  { ...each(row("bag", { bag: ["a"] }, 0), "tee"), defaultOptions: { bag: "a" } },
]

it.prop(
  "a quantity has an entry exactly if its line has a price, and that follows from the entry",
  [fc.tuple(...parts.map(() => ladder)), fc.boolean(), fc.nat(50), fc.option(fc.nat(20))],
  ([ladders, isPrinted, artistMarkup, threshold]) => {
    const tree = treeOf(
      parts.flatMap((part, index) => (ladders[index] ?? []).map((step) => ({ ...part, ...step }))),
    )
    const request = { productType: "tee", options: isPrinted ? printed.options : {}, artistMarkup }
    const options = { discounts: threshold === null ? undefined : [off("tee", [threshold, 15])] }
    const table = Effect.runSync(Catalogue.priceTable(tree, request, options))
    for (const quantity of times(36, (index) => index + 1)) {
      const entries = table.filter(
        ({ forQuantity: { from, to = max } }) => from <= quantity && quantity <= to,
      )
      const priced = Effect.runSync(Effect.either(priceLine(tree, { ...request, quantity }, options)))
      expect(entries.length).toBe(Either.isRight(priced) ? 1 : 0)
      // A discount is rounded once for the line, and in the table for each unit.
      const slack = threshold !== null && quantity >= threshold ? (quantity + 1) / 2 : 0
      for (const { unitPrice, onceTotal } of entries)
        expect(
          Math.abs(unitPrice * quantity + onceTotal - Either.getOrThrow(priced).total),
        ).toBeLessThanOrEqual(slack)
    }
  },
)
