// Long work must pause for the rest of the host, and stop at its limits. The limits are lowered here to
// keep the tests quick; `npm run bench:limits` tries the real ones.

import { describe, expect, it } from "@effect/vitest"
import {
  checkBasePrices,
  decodeCart,
  diffPrices,
  PriceTree,
  priceCart,
  priceCarts,
  Source,
} from "cart-pricer"
import * as Sheets from "cart-pricer/sheets"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import * as Fiber from "effect/Fiber"
import * as Layer from "effect/Layer"
import * as ManagedRuntime from "effect/ManagedRuntime"
import * as Stream from "effect/Stream"
import { afterEach, beforeEach, vi } from "vitest"
import { limits } from "../../src/domain/Limits.js"
import { crossing, diagonal, line, row, shop, treeOf } from "../helpers/Data.js"
import { manyOptions, times } from "../helpers/Sequences.js"

beforeEach(() => {
  for (const name of ["tree-work", "group-work", "values"] as const)
    vi.spyOn(limits[name], "maximum", "get").mockReturnValue(200_000)
})
afterEach(() => void vi.restoreAllMocks())

const products = (count: number, size: number) => times(count, (index) => diagonal(`p${index}`, size)).flat()

describe("long work", () => {
  const longCart = times(20_000, () => line("leggings"))
  const programs: Record<string, Effect.Effect<unknown, unknown>> = {
    "decoding a cart": decodeCart(longCart),
    "pricing a cart": priceCart(treeOf(shop), longCart),
    "pricing many carts": Stream.runDrain(
      priceCarts(treeOf(shop))(Stream.fromIterable(times(2000, () => []))),
    ),
    "building from many rows": PriceTree.make(times(20_000, () => row("mug", {}, 1))),
    "building from few rows that cross": PriceTree.make(crossing(11)),
    checking: checkBasePrices(products(30, 100)),
    "checking one product": checkBasePrices([
      row("p", { a: times(20_000, String), b: ["x"] }, 1),
      row("p", { a: ["y"], b: ["y"] }, 2),
    ]),
    "reading a sheet": Sheets.parse("sheet", Buffer.from(`Product,Price\n${"p,1.50\n".repeat(20_000)}`)),
    "comparing by other names": diffPrices(
      treeOf([]),
      treeOf(
        times(9000, (index) => row(`p${index}`, {}, 1)),
        { exactNames: true },
      ),
    ),
    comparing: diffPrices(treeOf([]), treeOf(products(30, 100))),
    "comparing one product": diffPrices(treeOf([]), treeOf(products(1, 3000))),
  }

  it.live.each(Object.entries(programs))(
    "lets the event loop turn, and can be interrupted: %s",
    ([, program]) =>
      Effect.gen(function* () {
        const fiber = yield* Effect.fork(program)
        yield* Effect.promise(() => new Promise(setImmediate))
        expect(Exit.isInterrupted(yield* Fiber.interrupt(fiber))).toBe(true)
        expect(Exit.isSuccess(yield* Effect.exit(program))).toBe(true)
      }),
  )

  it("lets the event loop turn under a ManagedRuntime, whose runSync still works", async () => {
    const runtime = ManagedRuntime.make(Layer.empty)
    await runtime.runtime()
    const aborter = new AbortController()
    setImmediate(() => aborter.abort())
    const program = priceCart(treeOf(shop), longCart)
    expect(await runtime.runPromiseExit(program, { signal: aborter.signal })).toSatisfy(Exit.isInterrupted)
    expect(runtime.runSync(program).total).toBe(100_000_000)
  })

  it.each(
    Object.entries({
      checking: checkBasePrices(shop),
      comparing: diffPrices(treeOf(shop), treeOf(shop, { exactNames: true })),
      pricing: priceCart(treeOf(shop), [line("leggings")]),
    }),
  )("that is short does not wait for the event loop: %s", (_, program) => {
    expect(Effect.runFork<unknown, unknown>(program).unsafePoll()).toMatchObject({ _tag: "Success" })
  })

  it("also runs to its end under runSync", () => {
    expect(Effect.runSync(priceCart(treeOf(shop), longCart)).total).toBe(100_000_000)
  })
})

describe("limits on work", () => {
  it.effect("let check report a tree that is too large, and the other products", () =>
    Effect.gen(function* () {
      const report = yield* checkBasePrices([...shop, ...crossing(40)])
      expect(report).toMatchObject({
        errors: [{ limit: "tree-work" }],
        warnings: [{ path: "/0" }],
        combinations: 9n,
      })
    }),
  )

  it.effect("stop the search for gaps, once, and give no half of one", () =>
    Effect.gen(function* () {
      const report = yield* checkBasePrices([...shop, ...diagonal("p", 12_000), ...diagonal("q", 2)])
      expect(report).toMatchObject({
        errors: [{ limit: "group-work", path: "/5" }],
        warnings: [{ path: "/0" }],
      })
    }),
  )

  it.effect.each([
    { name: "many changes", after: diagonal("p", 5000) },
    {
      name: "changes that each repeat many values",
      after: times(300, (price) => row("p", { a: [`${price}`], b: times(300, String) }, price)),
    },
  ])("stop a comparison with $name", ({ after }) =>
    Effect.gen(function* () {
      expect(yield* Effect.flip(diffPrices(treeOf([]), treeOf(after)))).toMatchObject({ limit: "group-work" })
    }),
  )

  it.effect("let a sparse product be compared in steps for its rows, not for its combinations", () =>
    Effect.gen(function* () {
      const sparse = treeOf(
        times(1000, (index) =>
          row(
            "p",
            manyOptions(3, () => [`${index}`]),
            1,
          ),
        ),
      )
      expect(yield* diffPrices(sparse, sparse)).toEqual([])
      expect(yield* diffPrices(sparse, treeOf([]))).toHaveLength(1000)
    }),
  )

  it.effect("stop a file of too many values", () =>
    Effect.gen(function* () {
      const listOf = (count: number) => Source.parse("f", JSON.stringify(times(count, Number)))
      expect((yield* listOf(199_999)).value).toHaveLength(199_999)
      expect(yield* Effect.flip(listOf(200_000))).toMatchObject({ limit: "values" })
    }),
  )
})
