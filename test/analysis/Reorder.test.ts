import { expect, it } from "@effect/vitest"
import { type BasePrices, checkBasePrices, diffPrices } from "cart-pricer"
import * as Effect from "effect/Effect"
import { row, treeOf } from "../helpers/Data.js"
import { manyOptions, times } from "../helpers/Sequences.js"

const digits = times(10, String)
const changesOf = (before: BasePrices, after: BasePrices) =>
  Effect.runSync(diffPrices(treeOf(before), treeOf(after)))

/** Five rows that each lack one digit of six options, and that only the option `apart` tells apart. */
const fiveRows = (apart: string) =>
  times(5, (index) =>
    row(
      "p",
      {
        ...manyOptions(6, (option) => digits.filter((digit) => digit !== `${(index + option) % 10}`)),
        [apart]: [`${index}`],
      },
      7,
    ),
  )

it.each(["a", "o3x", "z"])("gaps are few wherever the option %j sorts", (apart) => {
  const { warnings } = Effect.runSync(checkBasePrices(fiveRows(apart)))
  // One for each digit that a row lacks.
  expect(warnings).toHaveLength(5 * 6)
})

it.each(["a", "o3x", "z"])("added and removed rows come back whole wherever the option %j sorts", (apart) => {
  const rows = fiveRows(apart)
  for (const changes of [changesOf([], rows), changesOf(rows, [])]) {
    const sorted = changes.map(({ options }) =>
      Object.fromEntries(Object.entries(options).map(([name, values]) => [name, values.toSorted()])),
    )
    expect(sorted).toEqual(rows.map(({ options }) => options))
  }
})

it("changes are few against a list that lacks that option", () => {
  const before = [
    row(
      "p",
      manyOptions(6, () => digits),
      7,
    ),
  ]
  expect(changesOf(before, fiveRows("z"))).toHaveLength(5 * 6)
})

it("options stay in sorted order where that tangles nothing", () => {
  const rows = times(3, (index) => row("p", { c: [`${index}`], a: ["x", "y"], b: ["x", "y"] }, 7))
  expect(changesOf([], rows).map(({ options }) => Object.keys(options))).toEqual([["a", "b", "c"]])
})
