import type { BasePrice, BasePrices, Cart } from "cart-pricer"
import * as fc from "effect/FastCheck"
import { row } from "./Data.js"
import { conflictingBreaks, conflictingRows, itemsOf } from "./Oracle.js"
import { manyOptions } from "./Sequences.js"

const values = fc.shuffledSubarray(["s", "9", "écru", "__proto__"], { minLength: 1 })

const rowsOf = (productType: string): fc.Arbitrary<BasePrices> =>
  fc.shuffledSubarray(["size", "colour", "__proto__", "fit"]).chain((names) =>
    fc.array(
      fc
        .tuple(
          fc.tuple(...names.map((name) => values.map((list) => [name, list] as const))),
          fc.constantFrom(0, 250, 1350),
        )
        .map(([options, price]) => row(productType, Object.fromEntries(options), price)),
      { maxLength: 7 },
    ),
  )

export const shuffled = <A>(items: ReadonlyArray<A>): fc.Arbitrary<Array<A>> =>
  fc.shuffledSubarray([...items], { minLength: items.length })

// A few rows that mostly take both of two values, so that the tree has more nodes than rows.
const crossingRows: fc.Arbitrary<BasePrices> = fc.array(
  fc
    .tuple(
      fc.array(fc.constantFrom(["a"], ["b"], ["a", "b"], ["a", "b"], ["a", "b"]), {
        minLength: 5,
        maxLength: 5,
      }),
      fc.constantFrom(250, 250, 1350),
    )
    .map(([lists, price]) =>
      row(
        "mug",
        manyOptions(5, (index) => lists[index] ?? []),
        price,
      ),
    ),
  { minLength: 3, maxLength: 5 },
)

/** Small lists whose rows often overlap, at one price or at two. */
export const anyList: fc.Arbitrary<BasePrices> = fc.oneof(
  fc.tuple(rowsOf("mug"), rowsOf("constructor")).chain((products) => shuffled(products.flat())),
  crossingRows,
)

/** Lists with overlaps and gaps, and no conflict. */
export const soundList: fc.Arbitrary<BasePrices> = anyList.map((rows) => {
  const kept: Array<BasePrice> = []
  for (const next of rows) if (conflictingRows([...kept, next]).length === 0) kept.push(next)
  return kept
})

const ends = fc
  .tuple(fc.nat(8), fc.nat(4))
  .map(([from, length]) => ({ from, to: Math.max(1, from + length) }))
const forQuantity = fc.oneof(
  fc.constant(undefined),
  ends,
  ends.map(({ from }) => ({ from })),
  ends.map(({ from }) => ({ from })),
  ends.map(({ to }) => ({ to })),
)

const breaksOf = (productType: string, names: ReadonlyArray<string>): fc.Arbitrary<BasePrices> => {
  const lists = names.map((name) =>
    fc.shuffledSubarray(["a", "b"], { minLength: 1 }).map((list) => [name, list] as const),
  )
  return fc.array(
    fc
      .tuple(fc.tuple(...lists), fc.constantFrom(250, 900, 1350), forQuantity)
      .map(([options, price, range]) => ({
        ...row(productType, Object.fromEntries(options), price),
        ...(range && { forQuantity: range }),
      })),
    { maxLength: 7 },
  )
}

/** Small lists with breaks of every form, which often overlap. No end is past 12. */
export const anyBreaks: fc.Arbitrary<BasePrices> = fc
  .tuple(breaksOf("cap", []), breaksOf("tee", ["size"]), breaksOf("mug", ["size", "colour"]))
  .chain((products) => shuffled(products.flat()))

/** Those with gaps and overlaps, and no conflict. */
export const soundBreaks: fc.Arbitrary<BasePrices> = anyBreaks.map((rows) => {
  const kept: Array<BasePrice> = []
  for (const next of rows) {
    const own = kept.filter(({ productType }) => productType === next.productType)
    if (conflictingBreaks([...own, next]).length === 0) kept.push(next)
  }
  return kept
})

export const cartFor = (prices: BasePrices): fc.Arbitrary<Cart> =>
  prices.length === 0
    ? fc.constant([])
    : fc.array(
        fc
          .tuple(fc.constantFrom(...prices.flatMap(itemsOf)), fc.nat(300), fc.nat(9))
          .map(([item, artistMarkup, quantity]) => ({ ...item, artistMarkup, quantity })),
      )

export const listAndCart: fc.Arbitrary<readonly [BasePrices, Cart]> = soundList.chain((prices) =>
  fc.tuple(fc.constant(prices), cartFor(prices)),
)

/** The same list with its rows, option names and values in another order. */
export const reordered = (prices: BasePrices): fc.Arbitrary<BasePrices> =>
  fc
    .tuple(
      ...prices.map((each) =>
        fc
          .tuple(
            ...Object.entries(each.options).map(([name, list]) =>
              shuffled(list).map((to) => [name, to] as const),
            ),
          )
          .chain(shuffled)
          .map((options) => ({ ...each, options: Object.fromEntries(options) })),
      ),
    )
    .chain(shuffled)

/** Whole numbers of every size up to 2^53 − 1. */
export const amount: fc.Arbitrary<number> = fc
  .integer({ min: 1, max: 53 })
  .chain((bits) => fc.bigInt({ min: 0n, max: 2n ** BigInt(bits) - 1n }))
  .map(Number)
