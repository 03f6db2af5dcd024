import { describe, expect, it } from "@effect/vitest"
import { priceCart, priceFilesAll, ReloadFailed, Report } from "cart-pricer"
import * as Effect from "effect/Effect"
import { keepEnd, keepStart, widthOf } from "../../src/report/Columns.js"
import { line, row, shop, toFile, toFileForm, treeOf } from "../helpers/Data.js"
import { withFiles } from "../helpers/Files.js"
import { manyOptions, times } from "../helpers/Sequences.js"

const rejectionOf = (cart: string, prices = toFile(shop)) =>
  Effect.runSync(Effect.flip(withFiles({ cart, prices })(priceFilesAll("cart", "prices"))))
const textOf = (cart: string, prices?: string, options?: Report.TextOptions) =>
  Report.errorsToText(rejectionOf(cart, prices), options)

describe("errorsToText", () => {
  it("gives the place, the cause, the source with a marker, and what to do", () => {
    expect(textOf('[{"product-type": "leggings", "artist-markup": 0,\n\t"註": 1, "quantity": -2}]')).toBe(
      [
        "cart:2:22: error[InvalidShape]",
        "  quantity cannot be -2.",
        ' 2 |   "註": 1, "quantity": -2}]',
        "   |                        ^^",
        "  help: Expected a whole number, zero or more.",
        "",
      ].join("\n"),
    )
  })

  it("shows both rows of two that disagree", () => {
    const text = textOf("[]", toFile([row("mug", {}, 1), row("mug", {}, 2), row("mug", { a: ["b"] }, 1)]))
    expect(text).toMatch(/ 2 \| \{.*:1\},\n +\| \^+ row 0: 1\n 3 \| \{.*:2\},\n +\| \^+ row 1: 2\n/)
    expect(text).toContain('mug has no options in row 0, but "a" in row 2.')
    expect(text).toMatch(/\^ row 0\n 4 \|.*\n.*\^ row 2\n.*\n\n2 errors\.\n$/)
  })

  it("shows the start and end of a row of many lines", () => {
    const rows = toFileForm([1111, 2222].map((price) => row("mug", { size: times(50, String) }, price)))
    const text = textOf("[]", JSON.stringify(rows, null, 2))
    expect(text).toMatch(/… \|\n.*\n.*"base-price": 1111\n/)
    expect(text.split("\n").length).toBeLessThan(30)
  })

  it.each([40, 80, 200])(
    "clips a minified file to %i columns, with the marker under the value",
    (columns) => {
      const cart = times(999, (index) =>
        line("sticker", { 柄: "藍", size: index === 500 ? "huge" : "small" }),
      )
      const lines = textOf(JSON.stringify(toFileForm(cart)), undefined, { columns }).split("\n")
      expect(Math.max(...lines.map(widthOf))).toBeLessThanOrEqual(columns)
      const [source = "", marker = ""] = lines.filter((each) => each.includes("|"))
      expect(widthOf(source.slice(0, source.indexOf('"huge"')))).toBe(marker.indexOf("^^^^^^"))
    },
  )

  it("shows one line of a file that is wrong as a whole, and breaks a long heading", () => {
    expect(textOf('{\n"a": 1\n}', undefined, { columns: 24 })).toMatch(
      /^cart:1:1:\nerror\[InvalidShape\]\n.* 1 \| \{\n {3}\| \^\n {2}help/s,
    )
  })

  it("escapes users' text, in the source line too", () => {
    const text = textOf(toFile([line("\u001b[2J\u009b\u202e")]))
    expect(text).toContain('"\\u001b[2J\\u009b\\u202e"')
    expect(text).toMatch(/^[ -~\n…]+$/)
  })

  it("has colour only when asked", () => {
    expect(textOf("[1]", undefined, { colour: true })).toContain("\u001b[1;31merror[InvalidShape]\u001b[0m")
    expect(textOf("[1]")).not.toContain("\u001b")
  })

  it("counts what it does not show", () => {
    expect(textOf(JSON.stringify(times(1234, Number)))).toMatch(/\n1,234 errors, 1,134 not shown\.\n$/)
  })
})

describe("an error without a source", () => {
  const error = Effect.runSync(Effect.flip(priceCart(treeOf(shop), [line("sticker")])))

  it("is placed by its path", () => {
    expect(Report.errorsToText(error)).toMatch(/^\/0\/options\/size: error\[InvalidOption\]\n {2}sticker/)
  })

  it("has its facts in JSON, in kebab-case", () => {
    expect(Report.errorsToJson(error)).toStrictEqual({
      errors: [
        {
          _tag: "InvalidOption",
          problem: error.problem,
          message: error.message,
          path: "/0/options/size",
          "product-type": "sticker",
          option: "size",
          offered: ["small"],
        },
      ],
      omitted: 0,
    })
  })
})

it("clips huge facts in JSON", () => {
  const prices = toFile([
    row(
      "p",
      manyOptions(1, () => times(500, String)),
      1,
    ),
  ])
  const [error] = Report.errorsToJson(
    rejectionOf(toFile([line("p", { o0: "x".repeat(5000) })]), prices),
  ).errors
  expect(error).toMatchObject({
    offered: times(100, String),
    value: `${"x".repeat(999)}…`,
    line: 2,
    column: 37,
  })
})

it("measures and clips text as a terminal lays it out", () => {
  expect(["abc", "e\u0301", "\u0301", "手ぬ", "👩‍🎨", "🇫🇷", "❤️"].map(widthOf)).toEqual([3, 1, 0, 4, 2, 2, 2])
  expect([keepStart("手ぬぐい", 6), keepEnd("手ぬぐい", 6), keepStart("abcd", 4)]).toEqual([
    "手ぬ…",
    "…ぐい",
    "abcd",
  ])
})

it("every kind of error has its message in a JSON log", () => {
  const rejected = rejectionOf("[1, 2]")
  for (const error of [rejected, rejected.errors[0], new ReloadFailed({ cause: rejected })])
    expect(JSON.parse(JSON.stringify(error))).toMatchObject({
      _tag: error._tag,
      message: expect.stringContaining("A cart line cannot be 1."),
    })
})
