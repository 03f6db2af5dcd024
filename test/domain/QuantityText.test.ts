import { expect, it } from "@effect/vitest"
import { hasWordForQuantity, readQuantities } from "../../src/domain/QuantityText.js"
import { trendOf } from "../../src/domain/Trend.js"
import { each } from "../sheets/everyday/Sheet.js"

it.each([
  [
    { from: 12 },
    `12 | 12+ | 12 + | from 12 | From12 | 12 or more | 12 & up | 12 and up | >=12 | ≥ 12 | >11 | 12 pcs. | 12 pc | 12 piece | Qty: 12+ | price12 | price_12 | unitPrice12 | Price per piece (12+) | 012`,
  ],
  [
    { from: 12, to: 23 },
    "12-23 | 12 – 23 | 12—23 | 12−23 | 12 to 23 | from 12 to 23 | 12-23 units | 12 pcs - 23 pcs | \u200f12-23",
  ],
  [{ to: 11 }, "up to 11 | Up To 11 each | <=11 | ≤11 | <12"],
  [{ from: 1000 }, "1000 | 1,000 | 1.000+ | 1 000 | 1\u202f000 | 1’000 pieces"],
  [{ from: 1000, to: 100_000 }, "1,000-1,00,000 | 1.000 to 100.000"],
  [{ from: 0, to: 1 }, "0-1"],
])("%j is written as %s", (range, texts) => {
  for (const text of each(texts)) expect(readQuantities(text), text).toStrictEqual(range)
})

it.each(
  each(`2 dozen | 1k | 10,20 | 24-1 | 12.5 | 12.00 | 0,500 | 1,0000 | 1,000.000 | -5 | 12- | $12 | 12% | # | #12 | per 100 | 100² | 10 pcs 500 | 1/2
    over 12 | 12 and over | <1 | up to 0 | 1-2-3 | 24-Jan | qty | 9007199254740992 | 5 packs | 5 peach | 12 x 2`),
)("%s is no quantity", (text) => {
  expect(readQuantities(text)).toBeUndefined()
})

it("tells a word for a quantity from one for stock", () => {
  expect(
    each("Qty | minQty | Order quantity | Menge | No. of pieces | MOQ").filter(
      (name) => !hasWordForQuantity(name),
    ),
  ).toEqual([])
  expect(
    each("Qty in stock | QtyOnHand | Units sold | Lagermenge | Age | Unit | Year").filter(hasWordForQuantity),
  ).toEqual([])
})

it.each([
  [true, [[9, 8, 8]], undefined],
  [true, [[9, 7, 8, 6], [5]], undefined],
  [true, [[9, 7, 8]], undefined],
  [false, [[26, 29, 28, 48]], [26, 29]],
  [
    false,
    [
      [9, 8],
      [26, 29],
      [30, 40],
    ],
    [26, 29],
  ],
  [
    false,
    [
      [9, 8],
      [26, 29],
    ],
    [26, 29],
  ],
  [false, [[9, 9], [5]], undefined],
])("it is %s that %j is a ladder", (isLadder, ladders, rise) => {
  const points = ladders.flatMap((prices, key) =>
    prices.map((price, from) => ({ key: String(key), from, price })),
  )
  const trend = trendOf(points.toSorted((a, b) => Number(a.key) - Number(b.key) || b.from - a.from))
  expect([trend.isLadder, trend.packs?.map(({ price }) => price)]).toEqual([isLadder, rise])
})

it("two prices for one quantity are no trend", () => {
  for (const prices of [
    [9, 8],
    [8, 9],
  ])
    expect(trendOf(prices.map((price) => ({ key: "", from: 1, price })))).toEqual({
      isLadder: false,
      packs: undefined,
    })
})
