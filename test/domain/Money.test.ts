import { describe, expect, it } from "@effect/vitest"
import * as fc from "effect/FastCheck"
import { isWhole, percentOf, roundings } from "../../src/domain/Money.js"
import { amount } from "../helpers/Arbitraries.js"
import { max } from "../helpers/Data.js"
import { exactMarkup } from "../helpers/Oracle.js"

describe("percentOf", () => {
  it.each([
    [1350, 35, 473, 472],
    [250, 1, 3, 2],
    [350, 1, 4, 4],
    [249, 1, 2, 2],
    [251, 1, 3, 3],
    [4368, 30, 1310, 1310],
    [0, max, 0, 0],
    [max, 100, max, max],
    [max, 50, 4503599627370496, 4503599627370496],
    [max - 2, 50, 4503599627370495, 4503599627370494],
  ])("%i at %i percent is %i half-up and %i half-even", (cents, percent, up, even) => {
    expect([percentOf(cents, percent, "half-up"), percentOf(cents, percent, "half-even")]).toEqual([up, even])
  })

  it.prop(
    "agrees with BigInt up to 2^53 − 1, and is greater than that beyond",
    [amount, fc.oneof(amount, fc.nat(200)), fc.constantFrom(...roundings)],
    ([cents, percent, rounding]) => {
      const exact = exactMarkup(cents, percent, rounding)
      if (exact <= max) expect(percentOf(cents, percent, rounding)).toBe(Number(exact))
      else expect(percentOf(cents, percent, rounding)).toBeGreaterThan(max)
    },
    { fastCheck: { numRuns: 10_000 } },
  )
})

it("takes only safe whole numbers from 0 as amounts", () => {
  expect([0, 1, max].map(isWhole)).toEqual([true, true, true])
  expect([-1, 0.5, max + 1, Number.NaN, Number.POSITIVE_INFINITY, "1", 1n, null].filter(isWhole)).toEqual([])
})
