import { describe, expect, it } from "@effect/vitest"
import * as fc from "effect/FastCheck"
import { makeKeyOf, nearestOf } from "../../src/domain/Names.js"
import { pointer, segmentsOf } from "../../src/domain/Place.js"
import { memoByText } from "../../src/support/Memo.js"
import { clipped, describeValue, listed, named, printable } from "../../src/support/Text.js"
import { times } from "../helpers/Sequences.js"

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

describe("text in messages", () => {
  it("escapes what a terminal obeys or hides, and keeps the rest", () => {
    expect(printable("\u001b[2J\u009b\u202e\n\ud800")).toBe("\\u001b[2J\\u009b\\u202e\\u000a\\ud800")
    expect(printable("écru 藍 👩‍🎨")).toBe("écru 藍 👩‍🎨")
  })

  it("clips without splitting a character", () => {
    expect([clipped("abcd", 4), clipped("abcde", 4), clipped("ab😀de", 4)]).toEqual(["abcd", "abc…", "ab…"])
  })

  it("quotes a name unless it is one plain word", () => {
    expect(["t-shirt", "café mug", ""].map(named)).toEqual(["t-shirt", '"café mug"', '""'])
  })

  it("clips long lists", () => {
    expect(listed(times(1012, String), String)).toBe("0, 1, 2, 3, 4, 5, 6, 7, 8, 9 and 1,002 more")
  })

  it("describes any value", () => {
    expect([[], [1], {}, null, true, 1n, 2 ** 53].map(describeValue)).toEqual([
      "an empty list",
      "a list",
      "an object",
      "null",
      "true",
      "a bigint",
      "a number with too many digits to hold exactly",
    ])
  })
})

it("escapes and unescapes JSON Pointers", () => {
  expect(pointer([0, "a/b", "~1"])).toBe("/0/a~1b/~01")
  expect(segmentsOf("/0/a~1b/~01")).toEqual(["0", "a/b", "~1"])
})

it("forgets remembered answers rather than grow without bound", () => {
  const asked: Array<string> = []
  const remember = memoByText((text) => asked.push(text))
  for (const text of ["first", "first", ...times(5000, String), "first"]) remember(text)
  expect(asked.filter((text) => text === "first")).toHaveLength(2)
})
