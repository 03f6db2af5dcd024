import { describe, expect, it } from "@effect/vitest"
import * as fc from "effect/FastCheck"
import { makeKeyOf, nearestOf } from "../../src/domain/Names.js"

describe("names", () => {
  const keyOf = makeKeyOf({})

  it.each([
    ["XL", " xl\t"],
    ["\u00a0xl", "xl"],
    ["ÉCRU", "e\u0301cru"],
    ["WEISS", "weiß"],
    ["WEIẞ", "weiss"],
    ["ΜΠΛΕΣ", "μπλεσ"],
  ])("%j and %j are one name", (a, b) => {
    expect(keyOf(a)).toBe(keyOf(b))
    expect(makeKeyOf({ exactNames: true })(a)).toBe(a)
  })

  it.each([
    ["x l", "xl"],
    ["ecru", "écru"],
    ["9", "9.0"],
    ["m²", "m2"],
  ])("%j and %j are two", (a, b) => {
    expect(keyOf(a)).not.toBe(keyOf(b))
  })

  it("only trims a name of more than 65,536 characters", () => {
    expect(keyOf(` ${"A".repeat(65_537)}`)).toBe("A".repeat(65_537))
  })

  it.prop("a key is its own key", [fc.fullUnicodeString()], ([name]) => {
    expect(keyOf(keyOf(name))).toBe(keyOf(name))
  })

  it.each([
    ["xxl", "2xl"],
    ["SMAL", "small"],
    ["gigantic", undefined],
    ["x".repeat(101), undefined],
  ])("suggests for %j: %j", (typed, nearest) => {
    expect(nearestOf(["small", "xl", "2xl", "3xl", "x".repeat(100)], typed)).toBe(nearest)
  })
})
