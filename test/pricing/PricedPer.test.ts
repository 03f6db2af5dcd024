import { expect, it } from "@effect/vitest"
import { priceCart, type Rounding } from "cart-pricer"
import { Effect, Either } from "effect"
import { each, line, max, off, per, row, treeOf } from "../helpers/Data.js"

const labels = (price: number, units: number) => per(row("label", {}, price), units)

it.each<[price: number, units: number, quantity: number, Rounding, number | string]>([
  [1200, 1000, 5000, "half-up", 6000],
  [1200, 1000, 7, "half-up", 8],
  [500, 1000, 5, "half-up", 3],
  [500, 1000, 5, "half-even", 2],
  [500, 1000, 7, "half-even", 4],
  [501, 1000, 5, "half-even", 3],
  [1001, 12, 30, "half-up", 2503],
  [max, 3, 1, "half-up", 3_002_399_751_580_330],
  [max, 2, 1, "half-up", 4_503_599_627_370_496],
  [max - 2, 2, 1, "half-even", 4_503_599_627_370_494],
  [2 ** 52, 1000, 2, "half-up", "AmountTooLarge"],
])("%i per %i, for %i, %s, is %s", (price, units, quantity, rounding, expected) => {
  const quote = priceCart(treeOf([labels(price, units)]), [line("label", {}, 0, quantity)], { rounding })
  const outcome = Effect.runSync(Effect.either(quote))
  expect(Either.match(outcome, { onLeft: ({ _tag }) => _tag, onRight: ({ total }) => total })).toBe(expected)
})

it("a line's prices are for that many units, and its totals are rounded once each", () => {
  const tree = treeOf([labels(26_400, 1000), each(per(row("varnish", {}, 350), 100), "label")])
  const quote = Effect.runSync(
    priceCart(tree, [line("label", {}, 35, 333)], { discounts: [off("label", [333, 10])] }),
  )
  // 35640 × 0.333 is 11868.12, 26400 × 0.333 is 8791.2, 90% of 11868 is 10681.2, and 350 × 3.33 is 1165.5.
  expect(quote).toMatchObject({
    total: 11_847,
    baseTotal: 8791,
    markupTotal: 3077,
    discountTotal: 1187,
    chargeTotal: 1166,
  })
  expect(quote.lines).toMatchObject([
    {
      basePrice: 26_400,
      markup: 9240,
      unitPrice: 35_640,
      pricedPer: 1000,
      charges: [{ basePrice: 350, pricedPer: 100 }],
    },
  ])
})
