import { expect, it } from "@effect/vitest"
import { pointer, segmentsOf } from "../../src/domain/Place.js"

it("escapes and unescapes JSON Pointers", () => {
  expect(pointer([0, "a/b", "~1"])).toBe("/0/a~1b/~01")
  expect(segmentsOf("/0/a~1b/~01")).toEqual(["0", "a/b", "~1"])
})
