import { describe, expect, it } from "@effect/vitest"
import { type BasePrices, decodeBasePrices, type Item, PriceTree, type TreeError } from "cart-pricer"
import * as Effect from "effect/Effect"
import * as fc from "effect/FastCheck"
import { afterEach, vi } from "vitest"
import { limits } from "../../src/domain/Limits.js"
import { anyBreaks, reordered, soundBreaks } from "../helpers/Arbitraries.js"
import { at, max, row, treeOf } from "../helpers/Data.js"
import { conflictingBreaks, offeredItems, priceAt, quantities, rowsAt } from "../helpers/Oracle.js"
import { crossingOptions, times } from "../helpers/Sequences.js"

const cap = (price: number) => row("cap", {}, price)
const tee = (price: number, size = ["s", "m"]) => row("tee", { size }, price)
const aCap: Item = { productType: "cap", options: {} }

const found = (tree: PriceTree.PriceTree, item: Item, quantity: number) =>
  Effect.runSync(Effect.orElseSucceed(PriceTree.lookup(tree, { ...item, quantity }), () => undefined))

const unitsAt = (prices: BasePrices, counts: ReadonlyArray<number>, item = aCap) => {
  const tree = treeOf(prices)
  return counts.map((count) => found(tree, item, count)?.basePrice ?? null)
}

const errorsOf = (prices: BasePrices): ReadonlyArray<TreeError> =>
  Effect.runSync(
    Effect.match(PriceTree.makeAll(prices), { onSuccess: () => [], onFailure: ({ errors }) => errors }),
  )

afterEach(() => void vi.restoreAllMocks())

describe("a break", () => {
  it("includes both its ends", () => {
    expect(unitsAt([at(cap(900), 5, 9), at(cap(700), 10, 20)], [4, 5, 9, 10, 20, 21])).toEqual([
      null,
      900,
      900,
      700,
      700,
      null,
    ])
  })

  it("starts at 1 with a start of 0 or none", () => {
    for (const from of [0, undefined])
      expect(unitsAt([at(cap(900), from, 4)], [1, 4, 5])).toEqual([900, 900, null])
    expect(unitsAt([at(cap(900), 0), at(cap(700), 2)], [1, 2])).toEqual([900, 700])
  })

  it("never gives the full price back past the last one", () => {
    expect(unitsAt([cap(900), at(cap(700), 10)], [9, 10, max])).toEqual([900, 700, 700])
    expect(unitsAt([cap(900), at(cap(700), 10, 20)], [20, 21])).toEqual([700, null])
  })

  it("does not win by its place in the list", () => {
    const ladder = [at(cap(500), 100), cap(900), at(cap(700), 10)]
    for (const rows of [ladder, ladder.toReversed()])
      expect(unitsAt(rows, [9, 10, 99, 100])).toEqual([900, 700, 700, 500])
  })

  it("is ended by a row with the same values, however they are written", () => {
    const rows = [tee(1800), at(tee(1500, ["M", "s", "m"]), 12)]
    expect(unitsAt(rows, [11, 12], { productType: "tee", options: { size: "m" } })).toEqual([1800, 1500])
  })

  it("is not ended by a row with other values, and makes no break of a row that it does not end", () => {
    const tree = treeOf([tee(1800), at(tee(1500, ["l", "xl"]), 12)])
    const large = { "12+": 1500 }
    expect(Effect.runSync(PriceTree.toJson(tree))).toEqual({ tee: { s: 1800, m: 1800, l: large, xl: large } })
  })

  it("is looked up for one unit where the item has no quantity", () => {
    const tree = treeOf([at(cap(900), 1, 1), at(cap(700), 2)])
    expect(Effect.runSync(PriceTree.lookup(tree, aCap))).toEqual({ basePrice: 900, row: 0 })
  })

  it("is looked up by a quantity that the decoders take, and lists without breaks do not look at that", () => {
    const lookUp = (prices: BasePrices, quantity: unknown) =>
      Effect.runSync(Effect.merge(PriceTree.lookup(treeOf(prices), Object.assign({ quantity }, aCap))))
    const ladder = [cap(900), at(cap(700), 10)]
    expect(lookUp(ladder, "10")).toMatchObject({ basePrice: 700 })
    expect(lookUp(ladder, 10.5)).toMatchObject({ _tag: "InvalidShape", path: "/quantity" })
    expect(lookUp([cap(900)], 10.5)).toMatchObject({ basePrice: 900 })
  })

  it("is one more level of the tree, and counts towards its limit", () => {
    const tree = treeOf([
      tee(1800),
      at(tee(1500), 12),
      at(tee(1200), 48, 48),
      cap(900),
      at(row("pin", {}, 50), 1),
    ])
    const ladder = { "1-11": 1800, "12-47": 1500, "48-48": 1200 }
    expect(Effect.runSync(PriceTree.toJson(tree))).toEqual({
      tee: { s: ladder, m: ladder },
      cap: 900,
      pin: { "1+": 50 },
    })
    vi.spyOn(limits["tree-leaves"], "maximum", "get").mockReturnValue(7)
    expect(Effect.runSync(Effect.flip(PriceTree.toJson(tree))).limit).toBe("tree-leaves")
  })

  it("has only the quantities that no earlier row has", () => {
    const tree = treeOf([at(cap(900), 5, 9), at(cap(900), 1, 20), at(cap(900), 15, 30)])
    expect(Effect.runSync(PriceTree.toJson(tree))).toEqual({
      cap: { "1-4": 900, "5-9": 900, "10-20": 900, "21-30": 900 },
    })
  })
})

describe("for-quantity", () => {
  const withRange = (range: unknown, name = "for-quantity") => [{ ...cap(900), [name]: range }]

  it.each([
    [{ from: "12", to: null }, { from: 12 }],
    [
      { From: 0, TO: 1 },
      { from: 0, to: 1 },
    ],
    [{ from: null, to: 9 }, { to: 9 }],
    [{ from: 5, to: undefined }, { from: 5 }],
    [null, undefined],
  ])("%j is read as %j", (range, forQuantity) => {
    expect(Effect.runSync(decodeBasePrices(withRange(range)))).toStrictEqual([
      { ...cap(900), ...(forQuantity && { forQuantity }) },
    ])
  })

  it.each<unknown>([
    12,
    "12-47",
    [[12, 47]],
    {},
    { to: null },
    { min: 12 },
    { from: 12, max: 47 },
    { From: 12, max: 47 },
    { from: 12, max: null },
    { from: 13, to: 12 },
    { to: 0 },
    { from: 0, to: 0 },
    { from: 1.5 },
    { from: -1 },
    { from: 1, to: "" },
    { from: 2 ** 53 },
  ])("%j is refused, in a file and in a row that a program built", (range) => {
    const refusal = {
      _tag: "InvalidShape",
      path: "/0/for-quantity",
      remedy: expect.stringContaining('{"from": 12, "to": 47}'),
    }
    expect(Effect.runSync(Effect.flip(decodeBasePrices(withRange(range))))).toMatchObject(refusal)
    expect(errorsOf(withRange(range, "forQuantity"))).toMatchObject([refusal])
  })

  it("is shown where its fields are wrong, and refused where an end is given twice", () => {
    expect(errorsOf(withRange({ from: 48, to: 12 }))[0]?.problem).toBe(
      'for-quantity cannot be {"from": 48, "to": 12}.',
    )
    expect(errorsOf(withRange({ from: 1, From: 2 }))).toMatchObject([
      { reason: "TwoSpellings", path: "/0/for-quantity/from" },
    ])
  })

  it.each(["forQuantity", "for-quantity", "for_quantity"])(
    "counts as %s in a row that a program built",
    (name) => {
      expect(unitsAt(withRange({ from: 10 }, name), [9, 10])).toEqual([null, 900])
    },
  )
})

describe("two prices for one quantity", () => {
  it.each([
    [
      [at(cap(900), 1, 10), at(cap(700), 10, 50)],
      { from: 10, to: 10 },
      "so end row 0 at 9, or start row 1 at 11.",
    ],
    [
      [at(cap(700), 10, 50), at(cap(900), 1, 20)],
      { from: 10, to: 20 },
      "so end row 1 at 9, or start row 0 at 21.",
    ],
    [[at(cap(900), 1, 50), at(cap(700), 10, 50)], { from: 10, to: 50 }, "so end row 0 at 9."],
    [[at(cap(900), undefined, 9), at(cap(700), undefined, 49)], { from: 1, to: 9 }, "so start row 1 at 10."],
    [[at(cap(700), undefined, 49), at(cap(900), undefined, 9)], { from: 1, to: 9 }, "so start row 0 at 10."],
    [
      [at(cap(900), 10), at(cap(700), 10)],
      { from: 10 },
      "Both start at 10, so change the start of one, or take the combination out of it.",
    ],
    [
      [tee(1800), at(tee(1500, ["s"]), 12)],
      { from: 12 },
      "so end row 0 at 11. A row without an end is ended only by one that lists the same values, so give each value a break from there on.",
    ],
  ])("say which end to change (%#)", (prices, forQuantity, remedy) => {
    const [error, other] = errorsOf(prices)
    expect([error, other]).toMatchObject([{ _tag: "ConflictingBasePrice", path: "/1" }, undefined])
    expect(error).toHaveProperty("forQuantity", forQuantity)
    expect(error?.remedy.slice(-remedy.length)).toBe(remedy)
  })

  it("end the row that starts first, also where the other lies within it", () => {
    expect(errorsOf([at(cap(700), 10, 20), at(cap(900), 1, 50)])[0]?.remedy).toBe(
      "Both ends are included, so end row 1 at 9.",
    )
    expect(errorsOf([at(cap(700), 1000), at(cap(900), 1000)])[0]?.problem).toContain(
      "for 1,000 or more units",
    )
  })

  it("name the quantities, or for-quantity where there are none", () => {
    expect(errorsOf([at(cap(900), 1, 1), at(cap(700), 1, 5)])[0]?.problem).toBe(
      "cap for 1 unit costs 900 in row 0 and 700 in row 1.",
    )
    const [plain] = errorsOf([cap(900), cap(700)])
    expect(plain?.remedy).toContain('"for-quantity"')
    expect(plain).not.toHaveProperty("forQuantity")
  })

  it("are not seen in rows that cross, but for other quantities", () => {
    const rows = times(12, (index) => at(row("p", crossingOptions(12, index), index), index + 1, index + 1))
    expect(errorsOf(rows)).toEqual([])
  })
})

describe("the limit on work", () => {
  it("lets a long ladder through, and stops rows that all overlap", () => {
    vi.spyOn(limits["tree-work"], "maximum", "get").mockReturnValue(20_000)
    expect(
      unitsAt(
        times(10_000, (index) => at(cap(index), 10_000 - index)),
        [1, 10_000],
      ),
    ).toEqual([9999, 0])
    expect(errorsOf(times(300, (index) => at(cap(1), index + 1, 300)))).toMatchObject([
      { limit: "tree-work" },
    ])
  })

  it("counts each ladder as a node", () => {
    vi.spyOn(limits["tree-work"], "maximum", "get").mockReturnValue(5000)
    const sizes = times(1000, String)
    expect(errorsOf([tee(9, sizes), tee(9, sizes)])).toEqual([])
    expect(errorsOf([tee(9, sizes), at(tee(7, sizes), 2)])).toMatchObject([{ limit: "tree-work" }])
  })
})

describe("against a plain scan of the rows, one quantity at a time", () => {
  it("each has the price and the row that the scan finds, in any order of the list", () => {
    const inTwoOrders = soundBreaks.chain((prices) => fc.tuple(fc.constant(prices), reordered(prices)))
    fc.assert(
      fc.property(inTwoOrders, ([prices, others]) => {
        const tree = treeOf(prices)
        for (const item of offeredItems(prices)) {
          expect(quantities.map((count) => found(tree, item, count)?.row)).toEqual(
            quantities.map((count) => rowsAt(prices, item, count)[0]),
          )
          expect(unitsAt(others, quantities, item)).toEqual(
            quantities.map((count) => priceAt(prices, item, count)),
          )
        }
      }),
    )
  })

  it("the same rows conflict, and just for the quantities that the error gives", () => {
    fc.assert(
      fc.property(anyBreaks, (prices) => {
        const errors = errorsOf(prices).filter((error) => error._tag === "ConflictingBasePrice")
        expect(errors.map(({ rows }) => rows[1])).toEqual(conflictingBreaks(prices))
        for (const { rows, forQuantity: { from = 1, to = max } = {}, productType, options } of errors) {
          const isShared = (count: number) =>
            rows.every((index) => rowsAt(prices, { productType, options }, count).includes(index))
          expect(quantities.filter(isShared)).toEqual(
            quantities.filter((count) => from <= count && count <= to),
          )
        }
      }),
    )
  })
})
