import { describe, expect, it } from "@effect/vitest"
import { readCart, Source } from "cart-pricer"
import * as Effect from "effect/Effect"
import * as Stream from "effect/Stream"
import { withFiles } from "../helpers/Files.js"
import { outcomeOf } from "../helpers/Sheets.js"

const parsed = (content: string | Uint8Array) => Effect.runSync(Source.parse("f", content)).value
const refusal = (content: string | Uint8Array) => Effect.runSync(Effect.flip(Source.parse("f", content)))

describe("numbers", () => {
  const quantityOf = (literal: string) =>
    readCart("cart").pipe(
      Effect.match({ onSuccess: (cart) => cart[0]?.quantity, onFailure: ({ path }) => path }),
      withFiles({
        cart: `[{"product-type": "p", "sku": 12345678901234567891, "artist-markup": 0, "quantity": ${literal}}]`,
      }),
      Effect.runSync,
    )

  it.each([
    ["2.0", 2],
    ["2.00000000000000000000", 2],
    ["1.5e3", 1500],
    ["0e-400", 0],
    ["9007199254740991", 9007199254740991],
  ])("reads %s", (literal, value) => {
    expect(quantityOf(literal)).toBe(value)
  })

  it.each(["2.0000000000000001", "1e-400", "-1e-400", "9007199254740990.5", "9007199254740993", "1e400"])(
    "does not round %s into a quantity",
    (literal) => {
      expect(quantityOf(literal)).toBe("/0/quantity")
    },
  )
})

describe("limits", () => {
  it("takes 64 levels and no more, however many follow", () => {
    const nested = (depth: number) => "[".repeat(depth) + "]".repeat(depth)
    expect(JSON.stringify(parsed(nested(64)))).toBe(nested(64))
    expect(parsed(`["${"[".repeat(99)}" /* ${"{".repeat(99)} */]`)).toHaveLength(1)
    for (const depth of [65, 1_000_000]) {
      expect(refusal(nested(depth))).toMatchObject({ limit: "nesting", position: { column: 65 } })
    }
  })

  it("refuses a file of more than 256 MiB", () => {
    expect(refusal(new Uint8Array(2 ** 28 + 1)).message).toMatch(
      /^The file-size limit is 268,435,456 bytes.*\(256 MiB\)/,
    )
  })

  it("refuses millions of values in one item, and of lists in one file", () => {
    expect(refusal(`{"a": [${"0,".repeat(2_000_000)}0]}`)).toMatchObject({ limit: "item-values" })
    expect(refusal(`[${"[],".repeat(8_000_000)}0]`)).toMatchObject({ limit: "containers" })
  })

  it("tell long JSON and long CSV apart, though each is past the other's", () => {
    expect(outcomeOf(`["${",".repeat(10_000_001)}`)).toEqual(["CutOff"])
    expect(outcomeOf(`[Draft]\nProduct,Price\npin,1.50${",x".repeat(2_000_001)}`)).toEqual(["StrayValue C3"])
  })

  it("refuses millions of keys only if they are irregular", () => {
    const objects = (key: string) => `[${`{"${key}":0,"a":"b:","b":0,"c":{"d":0}},`.repeat(1_000_001)}0]`
    expect(parsed(objects("k"))).toHaveLength(1_000_002)
    expect(refusal(objects("7"))).toMatchObject({ limit: "irregular-keys" })
  })

  it.effect("stops reading a stream past maxBytes", () =>
    Effect.gen(function* () {
      const pieces = Stream.make(Buffer.from("[1"), Buffer.from("2]"))
      expect((yield* Source.fromStream("body", pieces, { maxBytes: 4 })).value).toEqual([12])
      const error = yield* Effect.flip(Source.fromStream("body", Stream.forever(pieces), { maxBytes: 4 }))
      expect(error).toMatchObject({ limit: "file-size", maximum: 4, file: "body" })
    }),
  )
})
