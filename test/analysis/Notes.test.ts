import { describe, expect, it } from "@effect/vitest"
import {
  checkBasePrices,
  onNote,
  PriceReloader,
  Pricing,
  priceFiles,
  Report,
  readBasePrices,
} from "cart-pricer"
import * as Sheets from "cart-pricer/sheets"
import * as Effect from "effect/Effect"
import * as Logger from "effect/Logger"
import { each, row, shop, toFile } from "../helpers/Data.js"
import { withFiles } from "../helpers/Files.js"
import { times } from "../helpers/Sequences.js"

const notesOf = (input: unknown) => Effect.runSync(checkBasePrices(input)).notes
const notesIn = (text: string) => Effect.runSync(withFiles({ f: text })(Sheets.checkFile("f"))).notes
const caps = (...prices: Array<number>) =>
  prices.map((price, index) => row("cap", { size: [`s${index}`] }, price))

it("a sound list has none, and neither has what is no list", () => {
  expect([notesOf(shop), notesOf({}), notesIn(toFile(shop))]).toEqual([[], [], []])
})

it("EmptyList", () => {
  expect(notesOf([])).toMatchObject([
    { _tag: "EmptyList", message: expect.stringMatching(/no rows.* export/) },
  ])
  expect(notesIn("Product,Price")).toMatchObject([{ _tag: "EmptyList", cell: "B1" }])
})

it("ZeroPrice is one note, at the first", () => {
  expect(notesOf([null, ...caps(5, 0, 0)])).toMatchObject([
    {
      _tag: "ZeroPrice",
      path: "/2/base-price",
      count: 2,
      message: expect.stringMatching(/2 prices of 0.* free/),
    },
  ])
})

it.each([
  [[100, 5000, 100], ["/1 above 100"]],
  [[100, 4999, 100], []],
  [[5000, 100, 5000], ["/1 below 5000"]],
  [[5000, 101, 5000], []],
  [
    [9, 1000, 200_000, 3000, 0, 0, 0],
    ["/0 below 2000", "/2 above 2000"],
  ],
  [[7], []],
])("PriceOutlier among %j", (prices, expected) => {
  const outliers = notesOf([...caps(...prices), row("sofa", {}, 9_000_000)]).filter(
    (note) => note._tag === "PriceOutlier",
  )
  expect(
    outliers.map(
      ({ path, problem, median }) =>
        `${path?.replace("/base-price", "")} ${/above|below/.exec(problem)} ${median}`,
    ),
  ).toEqual(expected)
})

it("LookAlikeNames, of products and of one option's values", () => {
  const list = [
    row("Tote bag", { fit: ["a b"], Size: ["A B", "1 2"] }, 9),
    row("tote\u00a0bag", {}, 9),
    row("tote bag", { fit: ["A b"], size: ["12", "a\u200b b", "a\u200b b"] }, 9),
  ]
  expect(notesOf(list)).toMatchObject([
    {
      _tag: "LookAlikeNames",
      path: "/1/product-type",
      problem: 'The product types "Tote bag" and "tote\\u00a0bag" look alike, but each is priced on its own.',
    },
    {
      path: "/2/options/size/1",
      option: "size",
      names: ["A B", "a\u200b b"],
      problem: expect.stringContaining('For "Tote bag", the size values'),
    },
  ])
})

it("LiteralWildcard", () => {
  expect(notesOf([row("cap", { fit: ["a*"], Size: ["s", "*", " "] }, 9)])).toMatchObject([
    {
      _tag: "LiteralWildcard",
      path: "/0/options/Size/1",
      value: "*",
      message: expect.stringMatching(/only itself\. List/),
    },
    { path: "/0/options/Size/2", value: " " },
  ])
})

it("are counted past the limit, apart from errors and warnings", () => {
  const report = Effect.runSync(
    checkBasePrices([null, ...times(3, (index) => row(`p${index}`, { size: ["*"] }, 1))], { maxErrors: 1 }),
  )
  expect(Report.checkToJson(report)).toMatchObject({
    errors: [{}],
    notes: [{ _tag: "LiteralWildcard" }],
    omitted: 2,
  })
})

describe("a note on a file", () => {
  const list = toFile([row("cap", {}, 700), each(row("bag", {}, 20), "cap", "visor")])

  it.effect("reaches every listener", () =>
    Effect.gen(function* () {
      const heard: Array<unknown> = []
      yield* priceFiles("cart", "list").pipe(
        onNote(({ file }) => Effect.sync(() => heard.push(file))),
        onNote(({ _tag }) => Effect.sync(() => heard.push(_tag))),
      )
      expect(heard).toEqual(["list", "IgnoredField"])
    }).pipe(withFiles({ list, cart: "[]" })),
  )

  it.effect("is logged by a layer, and not again by each reload", () => {
    const logged: Array<unknown> = []
    return Effect.gen(function* () {
      yield* Effect.provide(Pricing, Pricing.layerFile("list"))
      yield* Effect.provide(
        Effect.flatMap(PriceReloader, ({ reload }) => reload),
        Pricing.layerReloading(readBasePrices("list")),
      )
      expect(logged).toEqual(times(2, () => expect.stringMatching(/: note\[IgnoredField/)))
    }).pipe(
      withFiles({ list }),
      Effect.provide(
        Logger.replace(
          Logger.defaultLogger,
          Logger.make(({ message }) => logged.push(String(message))),
        ),
      ),
    )
  })
})

it("each says what was seen and what to do", () => {
  const legacy = Effect.runSync(
    withFiles({ f: Buffer.from("Product,Price\né,1.50", "latin1") })(Sheets.checkFile("f")),
  ).notes
  expect(legacy).toMatchObject([
    { encoding: "windows-1252", message: expect.stringMatching(/read as Windows-1252.*--encoding/) },
  ])
  expect(notesOf(caps(1, 1, 50))[0]?.remedy).toContain("decimal point")
  expect(notesOf([row("a b", {}, 1), row("ab", {}, 1)])[0]?.remedy).toContain("spell them the same")
  expect(notesOf([])[0]?.path).toBe("")
})
