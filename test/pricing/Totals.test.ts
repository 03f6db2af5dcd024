// Whole carts against plain BigInt arithmetic: with breaks, discounts, charges, defaults, prices for many units, measures, bands,
// percents, minimums and each way of counting.
import * as NodeFileSystem from "@effect/platform-node/NodeFileSystem"
import { expect, it } from "@effect/vitest"
import {
  type BasePrices,
  type Cart,
  type CartLine,
  Catalogue,
  decodeBasePrices,
  impactOfCarts,
  PriceReloader,
  priceCart,
  type QuoteOptions,
  type Source,
} from "cart-pricer"
import * as Sheets from "cart-pricer/sheets"
import { Effect, Either, Stream } from "effect"
import * as fc from "effect/FastCheck"
import { treeOf, untyped } from "../helpers/Data.js"
import { exactTotals, printCart, printList, printOptions } from "../helpers/PrintShop.js"
import { scratch } from "../helpers/Process.js"

const outcomeOf = (prices: BasePrices, cart: Cart, options: QuoteOptions) =>
  Effect.runSync(Effect.either(priceCart(treeOf(prices), cart, options)))
const totalOf = (...order: Parameters<typeof outcomeOf>) =>
  Either.match(outcomeOf(...order), { onLeft: ({ _tag }) => _tag, onRight: ({ total }) => total })
const sumOf = (amounts: ReadonlyArray<number>) => amounts.reduce((sum, amount) => sum + amount, 0)

const order = fc.tuple(printList, printCart, printOptions)
const shuffled = <A>(items: ReadonlyArray<A>) => fc.shuffledSubarray([...items], { minLength: items.length })

it("the samples have totals near 2^53, totals past it, discounts and charges", () => {
  const samples = fc.sample(order, 300).map((each) => exactTotals(...each))
  const priced = samples.filter(({ isTooLarge }) => !isTooLarge)
  expect(priced.length).toBeGreaterThan(200)
  expect(priced.length).toBeLessThan(samples.length)
  expect(priced.some(({ base, charges }) => base + charges > 2 ** 48)).toBe(true)
  const rows = fc.sample(printList, 20).flat()
  expect(
    rows.some(({ defaultOptions, countedPer, addedOnceTo }) => defaultOptions && countedPer && addedOnceTo),
  ).toBe(true)
  const paid = fc.sample(order, 100).flatMap((each) =>
    Either.match(outcomeOf(...each), {
      onLeft: () => [],
      onRight: ({ lines }) => lines.flatMap(({ charges = [] }) => charges),
    }),
  )
  expect(new Set(paid.filter(({ total }) => total > 0).map(({ productType }) => productType)).size).toBe(16)
  expect(priced.some(({ discount, charges }) => discount > 0 && charges > 0)).toBe(true)
})

it.prop("every total is exact, or the cart is refused as too large", [order], ([[prices, cart, options]]) => {
  const { base, markup, discount, charges, isTooLarge } = exactTotals(prices, cart, options)
  const outcome = Either.merge(outcomeOf(prices, cart, options))
  const hasCharges = prices.some(({ addedTo, addedOnceTo }) => addedTo ?? addedOnceTo)
  expect(outcome).toEqual(
    isTooLarge
      ? expect.objectContaining({ _tag: "AmountTooLarge" })
      : {
          total: Number(base + markup - discount + charges),
          baseTotal: Number(base),
          markupTotal: Number(markup),
          discountTotal: options.discounts && Number(discount),
          chargeTotal: hasCharges ? Number(charges) : undefined,
          lines: expect.any(Array),
        },
  )
})

it.prop(
  "the order of lines and rows changes no total",
  [order.chain((given) => fc.tuple(fc.constant(given), shuffled(given[0]), shuffled(given[1])))],
  ([[[prices, cart, options], otherPrices, otherCart]]) => {
    expect(totalOf(otherPrices, otherCart, options)).toBe(totalOf(prices, cart, options))
  },
)

it.prop("the lines add up to the totals, and impact has the same", [order], ([[prices, cart, options]]) => {
  const outcome = outcomeOf(prices, cart, options)
  fc.pre(Either.isRight(outcome))
  const { lines, ...totals } = Either.getOrThrow(outcome)
  expect(sumOf(lines.map(({ total }) => total))).toBe(totals.total)
  expect(sumOf(lines.map(({ discount = 0 }) => discount))).toBe(totals.discountTotal ?? 0)
  expect(sumOf(lines.flatMap(({ charges = [] }) => charges.map(({ total }) => total)))).toBe(
    totals.chargeTotal ?? 0,
  )
  const tree = treeOf(prices)
  expect(Effect.runSync(impactOfCarts(tree, tree, options)(Stream.make(cart))).new).toEqual(totals)
})

it.prop(
  "a price table agrees with pricing",
  [order, fc.integer({ min: 1, max: 25 })],
  ([[prices, [line], options], quantity]) => {
    fc.pre(line !== undefined)
    const [tree, given] = [treeOf(prices), untyped<CartLine>(line)]
    const table = Effect.runSync(Effect.orElseSucceed(Catalogue.priceTable(tree, given, options), () => []))
    const entry = table.findLast(({ forQuantity }) => forQuantity.from <= quantity)
    fc.pre(entry !== undefined && entry.unitPrice < 2 ** 40 && entry.onceTotal < 2 ** 40)
    const { unitPrice = 0, onceTotal = 0, oncePercent = 0, minimum = 0, pricedPer = 1 } = entry ?? {}
    const quote = Either.getOrThrow(outcomeOf(prices, [{ ...given, quantity }], options))
    const expected = Math.max(
      minimum,
      ((unitPrice * quantity) / pricedPer + onceTotal) * (1 + oncePercent / 100),
    )
    // The table rounds each of up to nine amounts for one unit, and percents of up to 240 multiply that twice.
    expect(Math.abs(quote.total - expected)).toBeLessThanOrEqual(
      quantity === pricedPer ? 1 : 55 * quantity + 55,
    )
  },
)

it.prop("a list keeps its totals as CSV", [order], ([[prices, cart, options]]) => {
  const source = Effect.runSync(
    Effect.flatMap(Sheets.toCsv(prices), (csv) => Sheets.parse("csv", Buffer.from(csv))),
  )
  expect(totalOf(Effect.runSync(decodeBasePrices(source.value)), cart, options)).toBe(
    totalOf(prices, cart, options),
  )
})

it("and as the list that a service keeps", async () => {
  const { save, load } = PriceReloader.lastGoodFile(scratch("kept-jobs.json"))
  for (const [prices, cart, options] of fc.sample(order, 40)) {
    const kept = await save(prices).pipe(
      Effect.zipRight(Effect.flatten(load)),
      Effect.flatMap((source) => decodeBasePrices(untyped<Source.Source>(source).value)),
      Effect.provide(NodeFileSystem.layer),
      Effect.runPromise,
    )
    expect(totalOf(kept, cart, options)).toBe(totalOf(prices, cart, options))
  }
})
