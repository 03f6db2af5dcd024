import { describe, expect, it } from "@effect/vitest"
import { type BasePrices, type Item, PriceTree } from "cart-pricer"
import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import { anyList, soundList } from "../helpers/Arbitraries.js"
import { line, row, shop, treeOf } from "../helpers/Data.js"
import { conflictingRows, matchingRows, offeredItems, scanPrice } from "../helpers/Oracle.js"
import { outcome } from "../helpers/Results.js"
import { crossingOptions, manyOptions, times } from "../helpers/Sequences.js"

const errorsOf = (prices: BasePrices) =>
  Either.match(Effect.runSync(Effect.either(PriceTree.makeAll(prices))), {
    onLeft: ({ errors }) => errors,
    onRight: () => [],
  })
const find = (tree: PriceTree.PriceTree, item: Item) => outcome(PriceTree.lookup(tree, item))

describe("building", () => {
  it.effect("names a conflict's combination, prices and rows", () =>
    Effect.gen(function* () {
      const error = yield* Effect.flip(
        PriceTree.make([
          row("Cap", { size: ["S", "M"], Colour: ["Red"] }, 1500),
          row("mug", {}, 900),
          row("cap", { colour: ["blue", "red"], size: ["l", "m"] }, 1600),
        ]),
      )
      expect(error).toMatchObject({
        _tag: "ConflictingBasePrice",
        path: "/2",
        rows: [0, 2],
        prices: [1500, 1600],
      })
      expect(error.message).toBe(
        'Cap (Colour "Red", size "M") costs 1500 in row 0 and 1600 in row 2. Take the combination out of one row, or give both the same price. If each is for other quantities, say which in "for-quantity".',
      )
    }),
  )

  it("gives a tagged value", () => {
    expect(treeOf(shop)._tag).toBe("PriceTree")
  })

  it("finds a conflict of a product without options", () => {
    expect(errorsOf([row("mug", {}, 1), row("mug", {}, 1), row("mug", {}, 2)])).toMatchObject([
      { rows: [0, 2] },
    ])
  })

  it.each([
    ["fewer", {}, []],
    ["more", { size: ["m"], colour: ["red"] }, ["colour", "size"]],
    ["other", { colour: ["red"] }, ["colour"]],
  ])("refuses a row with %s options than the first", (_, options, names) => {
    const [error, ...others] = errorsOf([
      row("mug", {}, 1),
      row("cap", { size: ["s"] }, 1),
      row("cap", options, 1),
    ])
    expect(error).toMatchObject({ _tag: "InconsistentOptions", path: "/2", rows: [1, 2], productType: "cap" })
    expect(error).toHaveProperty("optionNames", [["size"], names])
    expect(error?.message).toMatch(/^cap has "size" in row 1, but .* in row 2\. Name the same options/)
    expect(others).toEqual([])
  })

  it("refuses two spellings of one option in a row, first or not", () => {
    const twice = row("cap", { size: ["s"], Size: ["m"] }, 1)
    const sound = row("cap", { size: ["l"], fit: ["wide"] }, 1)
    const found = { reason: "TwoSpellings", subject: "Option size", found: '"size" and "Size"' }
    expect(errorsOf([twice, sound, twice])).toMatchObject([
      { ...found, path: "/0/options/Size" },
      { ...found, path: "/2/options/Size" },
    ])
  })

  it.each([38.5, -1, Number.NaN])("refuses a hand-built price of %d", (price) => {
    expect(errorsOf([row("mug", {}, price)])).toMatchObject([{ _tag: "InvalidShape", path: "/0/base-price" }])
  })

  it("takes 64 options and no more", () => {
    const withOptions = (count: number) => [
      row(
        "p",
        manyOptions(count, () => ["a", "b"]),
        1,
      ),
    ]
    expect(errorsOf(withOptions(64))).toEqual([])
    expect(errorsOf(withOptions(65))).toMatchObject([{ limit: "options", maximum: 64, path: "/0/options" }])
    expect(errorsOf([...withOptions(1), ...withOptions(65)])).toMatchObject([
      { limit: "options", path: "/1/options" },
    ])
  })

  it.effect("keeps the first 100 errors in the order of the rows, and counts the rest", () =>
    Effect.gen(function* () {
      const prices = times(250, (index) => row("cap", index % 2 === 0 ? { size: ["s"] } : {}, index))
      const { errors, omitted } = yield* Effect.flip(PriceTree.makeAll(prices))
      expect(errors.map(({ path }) => path)).toEqual(times(100, (index) => `/${index + 1}`))
      expect(omitted).toBe(149)
    }),
  )

  it.prop("finds exactly the conflicts that a linear scan does", [anyList], ([prices]) => {
    const errors = errorsOf(prices)
    expect(errors.map(({ path }) => path)).toEqual(conflictingRows(prices).map((index) => `/${index}`))
    for (const error of errors) {
      if (error._tag !== "ConflictingBasePrice") return expect.unreachable(error.message)
      expect(matchingRows(prices, error)).toEqual(expect.arrayContaining([...error.rows]))
      expect(error.prices).toEqual(error.rows.map((index) => prices[index]?.basePrice))
      expect(error.prices[0]).not.toBe(error.prices[1])
    }
  })
})

describe("shared subtrees", () => {
  const wide = (first: number, price: number) =>
    row(
      "p",
      manyOptions(12, () => times(6, (value) => `v${first + value}`)),
      price,
    )

  it("hold rows of 6^12 combinations", () => {
    const tree = treeOf([wide(0, 100), wide(6, 200)])
    expect(
      find(
        tree,
        line(
          "p",
          manyOptions(12, (index) => `v${6 + (index % 6)}`),
        ),
      ),
    ).toEqual({ basePrice: 200, row: 1 })
  })

  it("hide no conflict, even in one combination of them all", () => {
    expect(errorsOf([wide(0, 100), wide(5, 200)])).toMatchObject([{ options: manyOptions(12, () => "v5") }])
  })

  it("hold 40 rows that all cross at one price", () => {
    const tree = treeOf(
      times(40, (index) =>
        row(
          "p",
          manyOptions(40, (at) => (at === index ? ["a"] : ["a", "b"])),
          7,
        ),
      ),
    )
    const onlyA = (index: number) =>
      line(
        "p",
        manyOptions(40, (at) => (at === index ? "a" : "b")),
      )
    expect(times(40, (index) => find(tree, onlyA(index)))).toEqual(
      times(40, (index) => ({ basePrice: 7, row: index })),
    )
  })

  it.each([0, 3000])("find the conflicts of 24 rows that all cross, beside %i that do not", (others) => {
    const apart = times(others, (index) =>
      row(
        "p",
        manyOptions(24, () => [`v${index}`]),
        1,
      ),
    )
    const prices = [
      ...apart,
      ...times(24, (index) => row("p", crossingOptions(24, index), index)),
      ...apart.slice(-1).map((each) => ({ ...each, basePrice: 2 })),
    ]
    const errors = errorsOf(prices)
    expect(errors.map(({ path }) => path)).toEqual(
      times(prices.length - others - 1, (index) => `/${others + index + 1}`),
    )
    for (const error of errors) {
      if (error._tag !== "ConflictingBasePrice") return expect.unreachable(error.message)
      expect(matchingRows(prices, error)).toEqual(expect.arrayContaining([...error.rows]))
      expect(error.prices[0]).not.toBe(error.prices[1])
    }
  })

  it("find no conflict with a row that shares only some values with rows that cross", () => {
    const crossing = times(40, (index) =>
      row(
        "p",
        manyOptions(40, (at) => (at === index ? ["a"] : ["a", "b"])),
        7,
      ),
    )
    const apart = row(
      "p",
      manyOptions(40, (at) => (at === 0 ? ["z"] : ["a"])),
      8,
    )
    expect(errorsOf([...crossing, apart])).toEqual([])
  })

  it("hide no conflict behind a row that repeats another", () => {
    const [a, both] = [["a"], ["a", "b"]]
    const prices = [
      row("p", { o0: both, o1: both, o2: a, o3: a, o4: a }, 1),
      row("p", { o0: a, o1: both, o2: both, o3: both, o4: both }, 2),
      row("p", { o0: a, o1: a, o2: both, o3: both, o4: both }, 2),
      row("p", { o0: both, o1: both, o2: ["c"], o3: both, o4: both }, 3),
    ]
    expect(errorsOf(prices)).toMatchObject([{ rows: [0, 1] }, { rows: [0, 2] }])
  })

  it("count a value that a row lists twice once", () => {
    const tree = treeOf([
      row(
        "p",
        manyOptions(64, () => ["a", "A", "a"]),
        7,
      ),
    ])
    expect(
      find(
        tree,
        line(
          "p",
          manyOptions(64, () => "a"),
        ),
      ),
    ).toEqual({ basePrice: 7, row: 0 })
  })
})

describe("lookup", () => {
  const tree = treeOf(shop)

  it.prop("agrees with a linear scan", [soundList], ([prices]) => {
    const built = treeOf(prices)
    for (const item of offeredItems(prices)) {
      const basePrice = scanPrice(prices, item)
      expect(find(built, item)).toMatchObject(
        basePrice === null ? { _tag: "MissingBasePrice" } : { basePrice, row: matchingRows(prices, item)[0] },
      )
    }
  })

  it("ignores options that the rows do not name", () => {
    expect(find(tree, line("leggings", { size: "xl" }))).toEqual({ basePrice: 5000, row: 4 })
    expect(find(tree, line("sticker", { a: "1", size: "small", b: "2" }))).toEqual({ basePrice: 250, row: 3 })
  })

  it("takes no option from a prototype", () => {
    expect(find(tree, line("sticker", Object.create({ size: "small" })))).toMatchObject({
      _tag: "InvalidOption",
    })
  })

  it("joins spellings, unless names are exact", () => {
    const prices = [row("Café", { Glaze: ["Écru "] }, 7)]
    const typed = line(" CAFE\u0301", { "GLAZE ": "écru" })
    expect(find(treeOf(prices), typed)).toEqual({ basePrice: 7, row: 0 })
    const exact = treeOf([...prices, row("café", {}, 8)], { exactNames: true })
    expect(find(exact, typed)).toMatchObject({ _tag: "MissingBasePrice" })
    expect(find(exact, line("café"))).toEqual({ basePrice: 8, row: 1 })
    expect(find(exact, line("Café", { Glaze: "Écru " }))).toEqual({ basePrice: 7, row: 0 })
  })

  it("refuses two spellings of an option only if their values differ", () => {
    expect(find(tree, line("sticker", { size: "small", Size: "SMALL" }))).toEqual({ basePrice: 250, row: 3 })
    expect(find(tree, line("sticker", { a: "1", SIZE: "xl", Size: "small" }))).toMatchObject({
      path: "/options/Size",
      problem: 'Option SIZE is given twice, as "SIZE" and "Size".',
    })
  })

  it("refuses two spellings of an option that is not the first", () => {
    expect(find(tree, line("hoodie", { colour: "white", size: "xl", Size: "small" }))).toMatchObject({
      reason: "TwoSpellings",
    })
  })

  it("offers the known products, and the nearest", () => {
    expect(find(tree, line("hoody"))).toMatchObject({
      _tag: "MissingBasePrice",
      path: "/product-type",
      productType: "hoody",
      message:
        'The price list has no product type "hoody". Did you mean "hoodie"? Known: "hoodie", "sticker", "leggings".',
    })
    expect(find(treeOf([]), line("mug"))).toMatchObject({ remedy: "Known: none." })
  })

  it("offers an option's values, and the nearest", () => {
    expect(find(tree, line("hoodie", { colour: "dark", Size: "xxl" }))).toMatchObject({
      _tag: "InvalidOption",
      path: "/options/Size",
      option: "size",
      value: "xxl",
      nearest: "2xl",
      message: 'hoodie has no size "xxl". Did you mean "2xl"? Offered: "small", "large", "xl", "2xl".',
    })
  })

  it("names an absent option", () => {
    expect(find(tree, line("hoodie", { size: "xl" }))).toMatchObject({
      path: "/options/colour",
      value: undefined,
      nearest: undefined,
      message:
        'hoodie is priced by colour, which this line does not give. Add "colour" to its options. Offered: "white", "dark".',
    })
  })

  it("says what is priced beside an unpriced combination, as the list spells it", () => {
    const caps = treeOf([
      row("Cap", { Colour: ["Red"], Fit: ["Wide", "Slim"], Size: ["S"] }, 1),
      row("cap", { colour: ["Blue"], fit: ["Tall"], size: ["M"] }, 2),
    ])
    expect(find(caps, line("cap", { colour: "RED", fit: "tall", size: "s" }))).toMatchObject({
      _tag: "MissingBasePrice",
      path: "",
      problem: 'Cap (Colour "Red", Fit "Tall", Size "S") has no price.',
      remedy: 'Choose another Fit. Priced for Cap (Colour "Red"): "Wide", "Slim".',
    })
  })
})

describe("toJson", () => {
  it.effect("nests by sorted option names, in the first spellings", () =>
    Effect.gen(function* () {
      const tree = treeOf([
        row("Cap", { Size: ["S", "M"], colour: ["Red"], fit: ["Wide"] }, 1),
        row("cap", { colour: ["red"], FIT: ["wide"], size: ["s", "L"] }, 1),
        row("__proto__", {}, 0),
      ])
      expect(JSON.stringify(yield* PriceTree.toJson(tree))).toBe(
        '{"Cap":{"Red":{"Wide":{"S":1,"M":1,"L":1}}},"__proto__":0}',
      )
    }),
  )

  it.effect("gives 1,000,000 prices and no more", () =>
    Effect.gen(function* () {
      const million = row("p", { a: times(1000, String), b: times(1000, String) }, 7)
      expect(yield* PriceTree.toJson(treeOf([million]))).toHaveProperty(["p", "999", "999"], 7)
      const error = yield* Effect.flip(PriceTree.toJson(treeOf([million, row("q", {}, 1)])))
      expect(error).toMatchObject({ limit: "tree-leaves", maximum: 1_000_000 })
      const deeper = row("p", { a: times(100, String), b: times(100, String), c: times(101, String) }, 7)
      expect(yield* Effect.flip(PriceTree.toJson(treeOf([deeper])))).toMatchObject({ limit: "tree-leaves" })
    }),
  )
})

describe("what a host is handed", () => {
  it.each([line("jug"), line("sticker"), line("hoodie", { size: "xl", colour: "dark" })])(
    "does not spoil later errors when it is emptied: %j",
    (item) => {
      const tree = treeOf(shop)
      const offered = (): Array<string> => Object(find(tree, item)).offered
      const emptied = offered().splice(0)
      expect(emptied).not.toEqual([])
      expect(offered()).toEqual(emptied)
    },
  )

  it("is frozen where it is shared: a tree, and a long list of names", () => {
    const tree = treeOf(times(1001, (index) => row(`p${index}`, {}, 1)))
    expect([tree, Object(find(tree, line("jug"))).offered].map(Object.isFrozen)).toEqual([true, true])
    const shorter = treeOf(times(1000, (index) => row(`p${index}`, {}, 1)))
    expect(Object.isFrozen(Object(find(shorter, line("jug"))).offered)).toBe(false)
  })
})
