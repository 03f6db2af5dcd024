import { describe, expect, it } from "@effect/vitest"
import { decodeCartAll, PriceTree, priceCartAll, Source } from "cart-pricer"
import * as Effect from "effect/Effect"
import { row, shop, toFile, treeOf } from "../helpers/Data.js"

describe("locate", () => {
  const placesIn = (text: string) =>
    Effect.gen(function* () {
      const source = yield* Source.parse("f", text)
      const pricing = Effect.flatMap(decodeCartAll(source.value), (cart) => priceCartAll(treeOf(shop), cart))
      const { errors } = yield* Effect.flip(Source.locate(source)(pricing))
      return errors.map(({ position }) => `${position?.line}:${position?.column} ${position?.excerpt.value}`)
    }).pipe(Effect.runSync)

  it.each(["\n", "\r\n", "\r"])(
    "counts lines that end in %j, past comments and respelled fields",
    (lineEnd) => {
      const text = [
        "/* ] */ [{",
        '"productType": "a\\"]", // {',
        '"artist_markup": 0.2,',
        ' "Quantity": /**/ -1,',
        "}]",
      ]
      expect(placesIn(text.join(lineEnd))).toEqual(["3:18 0.2", "4:19 -1"])
    },
  )

  const sticker = '"product-type": "sticker", "artist-markup": 0, "quantity": 1'

  it("points at the nearest parent of what is absent", () => {
    expect(placesIn(`[{${sticker}, "options":\n{}},\n {${sticker}}]`)).toEqual(["2:1 {}", `3:2 {${sticker}}`])
  })

  it("points at the value of a pair", () => {
    expect(
      placesIn(`[{${sticker}, "options": [{"name": "a", "value": 1}, {"value":\n"xl", "name": "size"}]}]`),
    ).toEqual(['2:1 "xl"'])
  })

  it("points at the last of two equal keys, which counts", () => {
    expect(placesIn(`[{${sticker}, "options": {"size": "small"}, "options":\n{}}]`)).toEqual(["2:1 {}"])
    expect(
      placesIn(`[{${sticker}, "options": {"size": "small", "si\\u007ae":\n"xl", "s-ize": "m"}}]`),
    ).toEqual(['2:1 "xl"'])
  })

  it.effect("points at both rows of a conflict", () =>
    Effect.gen(function* () {
      const prices = [row("mug", {}, 1), row("cap", {}, 1), row("mug", {}, 2)]
      const source = yield* Source.parse("f", toFile(prices))
      const error = yield* Effect.flip(Source.locate(source)(PriceTree.make(prices)))
      expect(error).toMatchObject({
        file: "f",
        earlierPosition: { line: 2 },
        position: { line: 4, column: 1 },
      })
    }),
  )
})
