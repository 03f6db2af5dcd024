import { describe, expect, it } from "@effect/vitest"
import { type CheckReport, checkBasePrices, checkFile } from "cart-pricer"
import * as Effect from "effect/Effect"
import { anyList } from "../helpers/Arbitraries.js"
import { row, shop, toFile } from "../helpers/Data.js"
import { withFiles } from "../helpers/Files.js"
import {
  conflictingRows,
  itemsOf,
  labelOf,
  matchingRows,
  offeredItems,
  scanPrice,
} from "../helpers/Oracle.js"
import { manyOptions, times } from "../helpers/Sequences.js"

const check = (input: unknown, maxErrors?: number) => Effect.runSync(checkBasePrices(input, { maxErrors }))
const checkText = (text: string) => Effect.runSync(withFiles({ prices: text })(checkFile("prices")))
const gapsIn = ({ warnings }: CheckReport) => warnings.filter((each) => each._tag === "UnpricedCombination")

describe("checkBasePrices", () => {
  it("counts a list and names its gap", () => {
    expect(check(shop)).toMatchObject({
      errors: [],
      warnings: [
        {
          _tag: "UnpricedCombination",
          path: "/0",
          productType: "hoodie",
          options: { colour: ["dark"], size: ["xl"] },
          message: 'No row prices hoodie (colour "dark", size "xl"). Add a row, unless it is not for sale.',
        },
      ],
      omittedErrors: 0,
      omittedWarnings: 0,
      products: 3,
      rows: 5,
      combinations: 9n,
    })
  })

  it("names an overlap at one price", () => {
    expect(
      check([row("cap", { size: ["S", "M"] }, 7), row("cap", { size: ["l", "m"] }, 7)]).warnings,
    ).toMatchObject([
      {
        _tag: "DuplicateBasePrice",
        path: "/1",
        rows: [0, 1],
        basePrice: 7,
        message:
          'cap (size "M") costs 7 in both row 0 and row 1. Take it out of one, or changing either price alone will be a conflict.',
      },
    ])
  })

  it("sees no overlap in a row that lists a value twice", () => {
    expect(check([row("cap", { fit: ["a", "b", "B"], size: ["s", "m", "S"] }, 7)])).toMatchObject({
      warnings: [],
      combinations: 4n,
    })
  })

  it("finds errors of every stage in one run", () => {
    const input = [row("mug", {}, 1), null, row("mug", {}, 2), row("mug", { a: ["b"] }, 1), ...shop]
    const report = check(input)
    expect(report.errors.map(({ _tag, path }) => `${_tag} ${path}`)).toEqual([
      "InvalidShape /1",
      "ConflictingBasePrice /2",
      "InconsistentOptions /3",
    ])
    expect(report).toMatchObject({ rows: 9, warnings: [{ path: "/4" }] })
    expect(check("text")).toMatchObject({ errors: [{ path: "" }], rows: 0 })
  })

  it.each([
    [row("Hoodie", { size: ["xl"], colour: ["dark"] }, 43.68)],
    [row("Hoodie", { size: ["xl"] }, 4368)],
  ])("reports no gap that the refused row %j may fill", (refused) => {
    expect(check([...shop, refused])).toMatchObject({ errors: [{}], warnings: [] })
  })

  it("shows errors before warnings, and counts what it leaves out", () => {
    const input = [...times(6, () => row("mug", {}, 1)), null, null]
    expect(check(input, 3)).toMatchObject({
      errors: [{}, {}],
      warnings: [{}],
      omittedErrors: 0,
      omittedWarnings: 4,
    })
    expect(check(input, 1)).toMatchObject({
      errors: [{}],
      warnings: [],
      omittedErrors: 1,
      omittedWarnings: 5,
    })
  })

  it("answers for 10^8 combinations in a few groups", () => {
    const digits = times(10, String)
    const report = check([
      row("p", { ...manyOptions(8, () => digits), o3: digits.slice(1) }, 1),
      row("p", { ...manyOptions(8, () => digits), o3: ["0"], o6: digits.slice(2) }, 2),
    ])
    expect(report.combinations).toBe(98_000_000n)
    expect(gapsIn(report).map(({ options }) => options)).toEqual([
      { ...manyOptions(8, () => digits), o3: ["0"], o6: ["0", "1"] },
    ])
  })

  it("joins values that lack the same combinations, whatever their rows", () => {
    const prices = [
      row("p", { a: ["1"], b: ["x", "y"] }, 1),
      row("p", { a: ["2"], b: ["y", "x"] }, 2),
      row("p", { a: ["3"], b: ["x", "y", "Z"] }, 3),
    ]
    expect(gapsIn(check(prices)).map(({ options }) => options)).toEqual([{ a: ["1", "2"], b: ["Z"] }])
  })

  it("counts past 2^53 exactly", () => {
    expect(
      check([
        row(
          "p",
          manyOptions(64, () => ["a", "b", "c"]),
          1,
        ),
      ]).combinations,
    ).toBe(3n ** 64n)
  })

  it.prop("agrees with brute force", [anyList], ([prices]) => {
    const report = check(prices, Number.POSITIVE_INFINITY)
    const offered = offeredItems(prices)
    const unpriced = offered.filter((item) => scanPrice(prices, item) === null)
    expect(gapsIn(report).flatMap(itemsOf).map(labelOf).sort()).toEqual(unpriced.map(labelOf).sort())
    expect(report.combinations).toBe(BigInt(offered.length - unpriced.length))

    const conflicts = conflictingRows(prices)
    const repeats = prices.flatMap((each, index) =>
      !conflicts.includes(index) && itemsOf(each).some((item) => matchingRows(prices, item)[0] !== index)
        ? [`/${index}`]
        : [],
    )
    const duplicates = report.warnings.filter((each) => each._tag === "DuplicateBasePrice")
    expect(report.errors.map(({ path }) => path)).toEqual(conflicts.map((index) => `/${index}`))
    expect(duplicates.map(({ path }) => path).sort()).toEqual(repeats.sort())
    for (const each of duplicates)
      expect(matchingRows(prices, each)).toEqual(expect.arrayContaining([...each.rows]))
  })
})

describe("checkFile", () => {
  it("places errors and warnings", () => {
    expect(checkText(toFile([row("mug", {}, 0.5), ...shop]))).toMatchObject({
      errors: [{ file: "prices", position: { line: 2, column: 49 } }],
      warnings: [{ file: "prices", position: { line: 3, column: 1 } }],
    })
  })

  it("warns of each key given again with its value, and of none that only another object has", () => {
    const text =
      '[{"product-type": "a", "base-price": 1, "options": {"options": "s",\n"options": "s"},\n"base-price": 1}]'
    expect(checkText(text).warnings).toMatchObject([
      {
        _tag: "DuplicateKey",
        file: "prices",
        key: "options",
        path: "/0/options/options",
        position: { line: 2, column: 12 },
      },
      {
        path: "/0/base-price",
        message: expect.stringContaining('"base-price" is given again'),
      },
    ])
  })

  it("gives an unreadable file as a finding", () => {
    expect(checkText("[")).toMatchObject({ errors: [{ _tag: "InvalidJson" }], warnings: [], rows: 0 })
  })
})
