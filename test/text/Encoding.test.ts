import { describe, expect, it } from "@effect/vitest"
import { Source } from "cart-pricer"
import * as Effect from "effect/Effect"
import { encodings } from "../helpers/Data.js"

const parsed = (content: string | Uint8Array) => Effect.runSync(Source.parse("f", content)).value
const refusal = (content: string | Uint8Array) => Effect.runSync(Effect.flip(Source.parse("f", content)))

describe("encodings", () => {
  it.each(Object.entries(encodings))("reads %s", (_, encode) => {
    expect(parsed(encode('["é藍😀"]'))).toEqual(["é藍😀"])
  })

  it("drops the BOM of a string", () => {
    expect(parsed("\ufeff[]")).toEqual([])
  })

  it.each([
    ["Latin-1", Buffer.from('[\n "café"]', "latin1"), { encoding: "utf-8" }],
    ["UTF-8 cut in a character", Buffer.from("[]é").subarray(0, 3), { encoding: "utf-8" }],
    ["UTF-16 with an odd byte", Buffer.from("[] ", "utf16le").subarray(0, 5), { encoding: "utf-16le" }],
    ["UTF-32 LE", Uint8Array.of(0xff, 0xfe, 0, 0, 0x31, 0, 0, 0), { encoding: "utf-32" }],
    ["UTF-32 BE", Uint8Array.of(0, 0, 0, 0x31), { encoding: "utf-32" }],
  ])("refuses %s", (_, bytes, facts) => {
    expect(refusal(bytes)).toMatchObject({ _tag: "InvalidEncoding", file: "f", ...facts })
    expect(refusal(bytes).message).toContain("Save the file as JSON in UTF-8.")
  })
})
