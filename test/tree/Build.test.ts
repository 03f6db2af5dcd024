import { describe, expect, it } from "@effect/vitest"
import { checkBasePrices, PriceTree } from "cart-pricer"
import * as Effect from "effect/Effect"
import { afterEach, beforeEach, vi } from "vitest"
import { limits } from "../../src/domain/Limits.js"
import { crossing, diagonal, row, shop } from "../helpers/Data.js"
import { outcome } from "../helpers/Results.js"
import { crossingOptions, manyOptions, times } from "../helpers/Sequences.js"

beforeEach(() => void vi.spyOn(limits["tree-work"], "maximum", "get").mockReturnValue(200_000))
afterEach(() => void vi.restoreAllMocks())

describe("limits on work", () => {
  it.effect("stop a tree that multiplies, once, at the product that does", () =>
    Effect.gen(function* () {
      const { errors } = yield* Effect.flip(
        PriceTree.makeAll([...shop, ...crossing(40), ...diagonal("q", 2)]),
      )
      expect(errors).toMatchObject([{ _tag: "LimitExceeded", limit: "tree-work", path: "/5" }])
    }),
  )

  it.effect(
    "do not hide the conflicts of rows that cross, among more that do not than can be compared",
    () => {
      vi.spyOn(limits["tree-work"], "maximum", "get").mockReturnValue(500_000)
      const apart = times(800, (index) =>
        row(
          "p",
          manyOptions(16, () => [`v${index}`]),
          1,
        ),
      )
      const crossed = times(16, (index) => row("p", crossingOptions(16, index), index))
      return Effect.map(Effect.flip(PriceTree.makeAll([...apart, ...crossed])), ({ errors }) =>
        expect(errors.map(({ _tag, path }) => `${_tag} ${path}`)).toEqual(
          times(15, (index) => `ConflictingBasePrice /${801 + index}`),
        ),
      )
    },
  )

  it.effect.each([
    { name: "leaves", prices: [row("p", { a: times(200_001, String) }, 1)] },
    { name: "branches", prices: [row("p", { a: times(200_001, String), b: ["x"] }, 1)] },
    { name: "nodes", prices: diagonal("p", 25_000) },
    { name: "roots", prices: times(25_000, (index) => row(`${index}`, { a: ["x"] }, 1)) },
  ])("count a tree's $name", ({ prices }) =>
    Effect.gen(function* () {
      expect(yield* Effect.flip(PriceTree.make(prices))).toMatchObject({ limit: "tree-work" })
    }),
  )
})

it.effect("a row that lists a value twice does not overlap itself", () =>
  Effect.map(checkBasePrices([row("p", { a: ["x", "X"], b: ["y", "Y"] }, 1)]), ({ warnings, combinations }) =>
    expect([warnings, combinations]).toEqual([[], 1n]),
  ),
)

it("thousands of charges on thousands of products are refused at the first one too many", () => {
  const addedTo = Object.freeze(times(5000, (index) => `p${index}`))
  const rows = [
    ...addedTo.map((name) => row(name, {}, 1)),
    ...addedTo.map((name) => ({ ...row(`fee ${name}`, {}, 1), addedTo })),
  ]
  expect(outcome(PriceTree.make(rows))).toMatchObject({ _tag: "LimitExceeded", path: "/5064/added-to" })
})
