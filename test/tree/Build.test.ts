import { describe, expect, it } from "@effect/vitest"
import { PriceTree } from "cart-pricer"
import * as Effect from "effect/Effect"
import { afterEach, beforeEach, vi } from "vitest"
import { limits } from "../../src/domain/Limits.js"
import { crossing, diagonal, row, shop } from "../helpers/Data.js"
import { times } from "../helpers/Sequences.js"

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
