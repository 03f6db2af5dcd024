import { describe, expect, it } from "@effect/vitest"
import { priceCarts, priceJsonLines, Report } from "cart-pricer"
import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import * as fc from "effect/FastCheck"
import * as Stream from "effect/Stream"
import { encodings, line, row, toFileForm, treeOf } from "../../helpers/Data.js"
import { times } from "../../helpers/Sequences.js"

const tree = treeOf([row("上着", {}, 250)])
const cartOf = (quantity: number) => [line("上着", {}, 0, quantity)]
const jsonOf = (quantity: number) => JSON.stringify(toFileForm(cartOf(quantity)))

const collect = <A>(stream: Stream.Stream<A>) => Array.from(Effect.runSync(Stream.runCollect(stream)))
const resultsOf = (...chunks: Array<string | Uint8Array>) =>
  collect(priceJsonLines(tree, "carts")(Stream.fromIterable(chunks.map((chunk) => Buffer.from(chunk))))).map(
    Report.batchLineToJson,
  )

describe("priceCarts", () => {
  it("gives one result for each cart, in order, and goes on past bad ones", () => {
    const carts = Stream.make(cartOf(1), { id: "a", cart: [line("mug")] }, 7, { ID: 0, Cart: cartOf(2) }, {})
    const outcomes = collect(priceCarts(tree)(carts)).map(({ id, quote }) => [
      id,
      Either.match(quote, { onLeft: ({ errors }) => errors[0].path, onRight: ({ total }) => total }),
    ])
    expect(outcomes).toEqual([
      [undefined, 250],
      ["a", "/cart/0/product-type"],
      [undefined, ""],
      [0, 500],
      [undefined, 0],
    ])
  })

  it("loses none of a long chunk, and rounds as told", () => {
    const carts = Stream.fromIterable(times(2000, (quantity) => [line("上着", {}, 1, quantity)]))
    const results = collect(priceCarts(tree, { rounding: "half-even" })(carts))
    expect(results.map(({ quote }) => Either.getOrThrow(quote).total)).toEqual(
      times(2000, (count) => 252 * count),
    )
  })

  it("pulls no more carts than are asked for", () => {
    let pulled = 0
    const endless = Stream.repeatEffect(Effect.sync(() => cartOf(++pulled)))
    expect(collect(Stream.take(priceCarts(tree)(endless), 3))).toHaveLength(3)
    expect(pulled).toBe(3)
  })
})

describe("priceJsonLines", () => {
  it.prop(
    "reads any encoding and line ends, wherever the chunks break",
    [
      fc.constantFrom(...Object.values(encodings)),
      fc.constantFrom("\n", "\r\n", "\r"),
      fc.integer({ min: 1, max: 90 }),
      fc.boolean(),
    ],
    ([encode, lineEnd, size, endsLastLine]) => {
      const lines = [jsonOf(1), "", " \t", `{"id": "é", "cart": ${jsonOf(2)},} // two`, "// none", jsonOf(3)]
      const bytes = encode(lines.join(lineEnd) + (endsLastLine ? lineEnd : ""))
      const chunks = times(Math.ceil(bytes.length / size), (index) =>
        bytes.slice(index * size, (index + 1) * size),
      )
      expect(resultsOf(...chunks)).toEqual([
        { line: 1, total: 250 },
        { line: 4, id: "é", total: 500 },
        { line: 6, total: 750 },
      ])
    },
  )

  it("gives nothing for an empty input, and a result for a very short one", () => {
    expect(resultsOf()).toEqual([])
    expect(resultsOf("7")).toMatchObject([{ line: 1, errors: [{ _tag: "InvalidShape" }] }])
  })

  it("places each error on its line of the file", () => {
    const invalidByte = Uint8Array.of(0x5b, 0xe9, 0x0a)
    expect(resultsOf("[]\n[{\n", invalidByte, '{"id": 5, "cart": [7]}\n', jsonOf(1))).toMatchObject([
      { line: 1, total: 0 },
      { line: 2, errors: [{ _tag: "InvalidJson", file: "carts", line: 2, column: 3 }] },
      { line: 3, errors: [{ _tag: "InvalidEncoding", file: "carts" }] },
      { line: 4, id: 5, errors: [{ _tag: "InvalidShape", path: "/cart/0", line: 4, column: 20 }] },
      { line: 5, total: 250 },
    ])
  })

  it.each([
    ['{"id": 1.5, "cart": []}', "/id"],
    ['{"id": null, "cart": []}', "/id"],
    ['{"id": 9007199254740993, "cart": []}', "/id"],
    ['{"cart": [], "Cart": []}', "/cart"],
    ['{"cart": null}', "/cart"],
    ['{"product-type": "mug", "artist-markup": 0, "quantity": 1}', "/cart"],
  ])("refuses %s", (text, path) => {
    expect(resultsOf(text)).toEqual([
      { line: 1, errors: [expect.objectContaining({ _tag: "InvalidShape", path })] },
    ])
  })

  it("gives no path to an error from before there is JSON", () => {
    const [result] = collect(priceJsonLines(tree, "carts")(Stream.make(Buffer.from("[{"))))
    expect(result && Either.getOrThrow(Either.flip(result.quote)).errors[0]).not.toHaveProperty("path")
  })

  it("counts a cart's errors past 100", () => {
    expect(resultsOf(JSON.stringify(times(103, Number)))).toMatchObject([
      { errors: { length: 100 }, omitted: 3 },
    ])
  })

  it("fails a line of more than 16 MiB once, and goes on", () => {
    const full = "[]".padEnd(16 * 2 ** 20)
    expect(resultsOf(full, "\n", full, " ", " ", "\n", jsonOf(1))).toMatchObject([
      { line: 1, total: 0 },
      { line: 2, errors: [{ _tag: "LimitExceeded", limit: "batch-line-size", file: "carts" }] },
      { line: 3, total: 250 },
    ])
  })
})

it("suggests for a few misses in a long list, for a known one always, and not for each of a long stream", () => {
  const tree = treeOf(times(10_000, (index) => row(`poster ${index}`, {}, 1)))
  const suggestionsFor = (numbers: ReadonlyArray<number>) =>
    Effect.runSync(
      Stream.runCollect(
        priceCarts(tree)(Stream.fromIterable(numbers.map((each) => [line(`postr ${each}`)]))),
      ),
    ).pipe((results) =>
      Array.from(
        results,
        ({ quote }) =>
          Either.isLeft(quote) && "nearest" in quote.left.errors[0] && quote.left.errors[0].nearest,
      ),
    )
  const long = suggestionsFor([...times(200, (index) => 1000 + index), 1003])
  expect(long.slice(0, 20)).toEqual(times(20, (index) => `poster ${1000 + index}`))
  expect(long.slice(-2)).toEqual([undefined, "poster 1003"])
  expect(suggestionsFor([1199])).toEqual(["poster 1199"])
})
