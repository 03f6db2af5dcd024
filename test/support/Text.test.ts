import { describe, expect, it } from "@effect/vitest"
import { clipped, describeValue, listed, named, printable } from "../../src/support/Text.js"
import { times } from "../helpers/Sequences.js"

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
