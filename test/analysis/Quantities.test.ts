import { describe, expect, it } from "@effect/vitest"
import {
  type BasePrices,
  checkBasePrices,
  diffPrices,
  type OptionValues,
  PriceReloader,
  type QuantityRange,
  type ReloadBounds,
} from "cart-pricer"
import * as Effect from "effect/Effect"
import * as fc from "effect/FastCheck"
import { soundBreaks } from "../helpers/Arbitraries.js"
import { at, max, row, treeOf } from "../helpers/Data.js"
import { itemsOf, labelOf, offeredItems, priceAt, quantities } from "../helpers/Oracle.js"

const cap = (price: number) => row("cap", {}, price)
const tee = (price: number, size = ["s", "m"]) => row("tee", { size }, price)
const check = (prices: unknown) => Effect.runSync(checkBasePrices(prices, { maxErrors: 10_000 }))
const diff = (old: BasePrices, now: BasePrices) => Effect.runSync(diffPrices(treeOf(old), treeOf(now)))

/** Each quantity of each item that a gap or a change stands for. */
const unitsIn = (group: {
  productType: string
  options: OptionValues
  forQuantity?: QuantityRange
}): Array<string> => {
  const { from = 1, to = max } = group.forQuantity ?? {}
  const counts = quantities.filter((count) => from <= count && count <= to)
  return itemsOf(group).flatMap((item) => counts.map((count) => `${labelOf(item)} ${count}`))
}

describe("check", () => {
  it("finds the gaps that a plain scan does: none below the first break or above the last", () => {
    fc.assert(
      fc.property(soundBreaks, (prices) => {
        const expected = offeredItems(prices).flatMap((item) => {
          const priced = quantities.filter((count) => priceAt(prices, item, count) !== null)
          const isBetween = (count: number) => Math.min(...priced) < count && count < Math.max(...priced)
          return quantities
            .filter((count) => priced.length === 0 || (isBetween(count) && !priced.includes(count)))
            .map((count) => `${labelOf(item)} ${count}`)
        })
        const gaps = check(prices).warnings.filter((warning) => warning._tag === "UnpricedCombination")
        expect(gaps.flatMap(unitsIn).sort()).toEqual(expected.sort())
      }),
    )
  })

  it("names the quantities of a gap and of an overlap, for all sizes at once", () => {
    const { warnings, combinations } = check([
      at(tee(900), 5, 10),
      at(tee(700), 20, 50),
      at(tee(700, ["s"]), 50, 60),
    ])
    expect(warnings.map(({ problem }) => problem)).toEqual([
      'tee (size "s") for 50 units costs 700 in both row 1 and row 2.',
      'No row prices tee (size "s" or "m") for 11 to 19 units.',
    ])
    expect(combinations).toBe(2n)
  })

  it("has one note on the prices that rise, which counts each row once", () => {
    const { notes } = check([
      at(tee(750), 20),
      tee(700),
      at(tee(700), 5),
      cap(900),
      at(cap(950), 10),
      at(cap(600), 50),
    ])
    expect(notes).toMatchObject([{ _tag: "IgnoredField", count: 2, path: "/0/base-price" }])
    expect(notes[0]?.problem).toContain("tee goes from 700 to 750 at 20 units")
  })

  it("compares a price only with those that start at its quantity", () => {
    const ladder = [46_000, 1300, 800, 400, 300].map((price, index) => at(cap(price), 1 + 50 * index))
    expect(check(ladder).notes).toEqual([])
    const slipped = ["s", "m", "l"].flatMap((size) => [
      tee(900, [size]),
      at(tee(size === "l" ? 7 : 700, [size]), 10),
    ])
    expect(check(slipped).notes).toMatchObject([{ _tag: "PriceOutlier", path: "/5/base-price", median: 700 }])
  })
})

describe("diff", () => {
  it("reports just the quantities whose price a plain scan finds changed, each once", () => {
    fc.assert(
      fc.property(soundBreaks, soundBreaks, (old, now) => {
        const expected = offeredItems([...old, ...now]).flatMap((item) =>
          quantities.flatMap((count) => {
            const [was, is] = [priceAt(old, item, count), priceAt(now, item, count)]
            return was === is ? [] : `${labelOf(item)} ${count} ${was} ${is}`
          }),
        )
        const found = diff(old, now).flatMap((change) =>
          unitsIn(change).map((unit) => `${unit} ${change.old} ${change.new}`),
        )
        expect(found.sort()).toEqual(expected.sort())
      }),
    )
  })

  it.each([
    [
      "a break that moves",
      [cap(900), at(cap(700), 12)],
      [cap(900), at(cap(700), 24)],
      [{ forQuantity: { from: 12, to: 23 }, old: 700, new: 900 }],
    ],
    [
      "a first break",
      [cap(900)],
      [cap(900), at(cap(700), 12)],
      [{ forQuantity: { from: 12 }, old: 900, new: 700 }],
    ],
    [
      "one change over two breaks",
      [at(cap(900), 1, 9), at(cap(900), 10)],
      [cap(800)],
      [{ forQuantity: { from: 1 }, old: 900, new: 800 }],
    ],
    ["a break at the same price", [cap(900)], [at(cap(900), 1, 9), at(cap(900), 10)], []],
    ["no breaks", [cap(900)], [cap(800)], [{ old: 900, new: 800 }]],
  ])("%s", (_, old, now, changes) => {
    expect(diff(old, now)).toStrictEqual(
      changes.map((change) => ({ productType: "cap", options: {}, ...change })),
    )
  })

  it("keeps the ends of a tree with exact names, beside one without", () => {
    const rows = [cap(900), at(cap(700), 10), row("pin", {}, 5)]
    const exact = treeOf([...rows.slice(0, 2), row("CAP", {}, 900), row("pin", {}, 6)], { exactNames: true })
    expect(Effect.runSync(diffPrices(treeOf(rows), exact))).toStrictEqual([
      { productType: "CAP", options: {}, forQuantity: { from: 10 }, old: 700, new: 900 },
      { productType: "pin", options: {}, old: 5, new: 6 },
    ])
  })
})

describe("acceptWithin", () => {
  const refusalOf = (bounds: ReloadBounds, old: BasePrices, now: BasePrices) =>
    Effect.runSync(
      Effect.match(
        PriceReloader.acceptWithin(bounds)({
          current: treeOf(old),
          next: treeOf(now),
          changes: diff(old, now),
        }),
        {
          onSuccess: () => undefined,
          onFailure: ({ problem }) => problem,
        },
      ),
    )
  const ladder = [at(cap(1000), 2), at(cap(800), 10)]

  it("sees a slipped price in a break that also moved", () => {
    expect(refusalOf({ maxPriceFactor: 2 }, ladder, [at(cap(1000), 2), at(cap(8), 9)])).toContain(
      "cap for 9 units from 1000 to 8",
    )
    expect(refusalOf({ maxPriceFactor: 2 }, ladder, [at(cap(1000), 2), at(cap(700), 5)])).toBeUndefined()
  })

  it("counts a combination once, however many of its quantities lose their price", () => {
    const old = [...ladder, tee(900, ["s", "m", "l"])]
    for (const caps of [[at(cap(1000), 5), at(cap(800), 10, 20)], []]) {
      const now = [...caps, tee(900, ["s", "m", "l"])]
      expect(refusalOf({ maxUnpricedShare: 0.25 }, old, now)).toBeUndefined()
      expect(refusalOf({ maxUnpricedShare: 0.24 }, old, now)).toMatch(
        /1 of 4 combinations, such as cap for 2 to [49] units/,
      )
    }
  })
})
