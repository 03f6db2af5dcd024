import { describe, expect, it } from "@effect/vitest"
import { type BasePrices, diffPrices } from "cart-pricer"
import * as Effect from "effect/Effect"
import * as fc from "effect/FastCheck"
import { reordered, soundList } from "../helpers/Arbitraries.js"
import { at, row, treeOf } from "../helpers/Data.js"
import { itemsOf, labelOf, offeredItems, scanPrice } from "../helpers/Oracle.js"
import { manyOptions, times } from "../helpers/Sequences.js"

const diff = (before: BasePrices, after: BasePrices) =>
  Effect.runSync(diffPrices(treeOf(before), treeOf(after)))

it("gives what is changed, added and removed", () => {
  expect(
    diff(
      [row("cap", { size: ["s", "m", "l"] }, 1500), row("mug", {}, 0)],
      [row("cap", { size: ["s"] }, 1500), row("cap", { size: ["m", "l", "xl"] }, 1600), row("pin", {}, 90)],
    ),
  ).toEqual([
    { productType: "cap", options: { size: ["m", "l"] }, old: 1500, new: 1600 },
    { productType: "cap", options: { size: ["xl"] }, old: null, new: 1600 },
    { productType: "mug", options: {}, old: 0, new: null },
    { productType: "pin", options: {}, old: null, new: 90 },
  ])
})

it("gives a list that does not name an option one price for all its values", () => {
  const plain = [row("mug", {}, 900)]
  const glazed = [row("mug", { Glaze: ["matte"] }, 900), row("mug", { Glaze: ["Gold"] }, 1200)]
  expect(diff(plain, glazed)).toEqual([
    { productType: "mug", options: { Glaze: ["Gold"] }, old: 900, new: 1200 },
  ])
  expect(diff(glazed, plain)).toEqual([
    { productType: "mug", options: { Glaze: ["Gold"] }, old: 1200, new: 900 },
  ])
})

it("keeps each option's values apart where a product is added or removed", () => {
  const caps = [row("cap", { Colour: ["Red"], Size: ["S"] }, 1)]
  const options = { Colour: ["Red"], Size: ["S"] }
  expect([...diff([], caps), ...diff(caps, [])]).toMatchObject([
    { options, new: 1 },
    { options, old: 1 },
  ])
})

it("sees no change in spelling, and uses the new list's", () => {
  const before = [row("cap", { size: ["s"] }, 1)]
  expect(diff(before, [row("Cap", { Size: ["S"] }, 1)])).toEqual([])
  expect(diff(before, [row("Cap", { Size: ["S"] }, 2)])).toEqual([
    { productType: "Cap", options: { Size: ["S"] }, old: 1, new: 2 },
  ])
})

it("answers for 10^8 combinations in one group", () => {
  const all = manyOptions(8, () => times(10, String))
  const after = times(10, (digit) => row("p", { ...all, o4: [String(digit)] }, digit < 8 ? 100 : 120))
  expect(diff([row("p", all, 100)], after)).toEqual([
    { productType: "p", options: { ...all, o4: ["8", "9"] }, old: 100, new: 120 },
  ])
})

it.prop(
  "sees no change in regrouped or reordered rows",
  [soundList.chain((prices) => fc.tuple(fc.constant(prices), reordered(prices)))],
  ([[prices, other]]) => {
    const oneRowEach = other.flatMap((each) =>
      itemsOf(each).map(({ productType, options }) =>
        row(
          productType,
          Object.fromEntries(Object.entries(options).map(([name, value]) => [name, [value]])),
          each.basePrice,
        ),
      ),
    )
    expect([diff(prices, other), diff(prices, oneRowEach)]).toEqual([[], []])
  },
)

it.prop(
  "agrees with brute force, in groups that do not overlap",
  [soundList, soundList],
  ([before, after]) => {
    const expected = offeredItems([...before, ...after])
      .filter((item) => scanPrice(before, item) !== scanPrice(after, item))
      .map((item) => `${labelOf(item)} ${scanPrice(before, item)} ${scanPrice(after, item)}`)
    const found = diff(before, after).flatMap((change) =>
      itemsOf(change).map((item) => `${labelOf(item)} ${change.old} ${change.new}`),
    )
    expect(found.sort()).toEqual(expected.sort())
  },
)

describe("of which only one has exact names", () => {
  const across = (loose: BasePrices, exact: BasePrices) => {
    const trees = [treeOf(loose), treeOf(exact, { exactNames: true })] as const
    const [forth, back] = [diffPrices(...trees), diffPrices(trees[1], trees[0])].map((each) =>
      Effect.runSync(each),
    )
    expect(back?.map((change) => [change.new, change.old])).toEqual(
      forth?.map((change) => [change.old, change.new]),
    )
    return forth
  }

  it("sees no change in the same list, and the true ones in another", () => {
    const caps = [row("Cap", { Size: ["S"] }, 1), row("cap", { size: ["M"] }, 2)]
    expect(across(caps, caps)).toEqual([])
    expect(across([...caps, row("Mug", {}, 3)], [...caps, row("Pin", {}, 4)])).toEqual([
      { productType: "Mug", options: {}, old: 3, new: null },
      { productType: "Pin", options: {}, old: null, new: 4 },
    ])
  })

  it("tells spellings apart where they have prices of their own", () => {
    const tags = [row("Tag", { Letter: ["a", "b"] }, 5), row("Tag", { Letter: ["A"] }, 7)]
    expect(across([row("tag", { letter: ["A", "B", "C"] }, 5)], tags)).toEqual([
      { productType: "Tag", options: { Letter: ["A"] }, old: 5, new: 7 },
      { productType: "Tag", options: { Letter: ["C"] }, old: 5, new: null },
    ])
    const sized = tags.map((each) => ({ ...each, options: { ...each.options, Size: ["S"] } }))
    expect(across([row("tag", { letter: ["a", "b"], size: ["s"] }, 5)], sized)).toMatchObject([
      { options: { Letter: ["A"], Size: ["S"] }, new: 7 },
    ])
    expect(across([], tags)).toHaveLength(2)
  })
})

it("refuses two small lists whose changes would fill the memory, and answers smaller ones of the kind", async () => {
  const breaks = (count: number) => times(count, (index) => at(row("p", {}, 9000 - index), index + 1))
  const values = (count: number) => times(count, (index) => row("p", { a: [`${index}`] }, 10_000 + index))
  expect(diff(breaks(30), values(30))).toHaveLength(30 * 30)
  const failure = await Effect.runPromise(Effect.flip(diffPrices(treeOf(breaks(2000)), treeOf(values(2000)))))
  expect(failure).toMatchObject({ _tag: "LimitExceeded", limit: "group-work" })
})
