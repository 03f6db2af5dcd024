import { expect, it } from "@effect/vitest"
import { decodeBasePrices, PriceTree, Pricing, priceCartAll } from "cart-pricer"
import * as Sheets from "cart-pricer/sheets"
import * as Effect from "effect/Effect"
import { withAdvice } from "../../../src/cli/Lists.js"
import { line } from "../../helpers/Data.js"
import { checked, faultsIn } from "../../helpers/Sheets.js"

/** What the command says of the line's first error. */
const remedyFor = (sheet: string, options: Record<string, string>): string =>
  Effect.gen(function* () {
    const source = yield* Sheets.parse("sheet", Buffer.from(sheet))
    const tree = yield* Effect.flatMap(decodeBasePrices(source.value), PriceTree.make)
    return withAdvice(yield* Effect.flip(priceCartAll(tree, [line("tee", options)])), source).errors[0].remedy
  }).pipe(Effect.runSync)

const stock = "Product,Size,Price,Stock\ntee,s,$18,4\ntee,l,$20,7"

it.each<{ name: string; sheet: string; options: Record<string, string>; remedy: RegExp }>([
  {
    name: "lacks a column that sets no price",
    sheet: stock,
    options: { size: "s" },
    remedy: /"Stock", use: --product Product --price Price --option Size$/,
  },
  {
    name: "lacks that and a size",
    sheet: stock,
    options: {},
    remedy: /^Add "Size" to its options\. Offered: "s", "l"\.$/,
  },
  {
    name: "lacks a size that sets no price",
    sheet: "Product,Size,Price\ntee,s,$18\ntee,l,$18",
    options: {},
    remedy: /Offered: "s", "l"\.$/,
  },
  {
    name: "lacks a column that sets no price, and a colour",
    sheet: "Product,Bin,Colour,Price\ntee,a,red,$18",
    options: {},
    remedy: /sheet's "Bin", use: --product Product --price Price --option Colour$/,
  },
  {
    name: "lacks a column that sets one",
    sheet: "Product,Fit,Price\ntee,slim,$18\ntee,wide,$20",
    options: {},
    remedy: /"wide"\.$/,
  },
  {
    name: "lacks two such columns",
    sheet: "Product,Size,Price,Stock,Bin\ntee,s,$18,4,a\ntee,l,$20,7,b",
    options: { size: "s" },
    remedy: /"Stock" or "Bin", use: --product Product --price Price --option Size$/,
  },
  {
    name: "lacks a column of set-up fees",
    sheet: "Product,Size,Price,Setup fee\ntee,s,$18,30\ntee,l,$20,30",
    options: { size: "s" },
    remedy: /"30"\. Use --product Product --price Price --option Size --setup "Setup fee" if .* paid once/,
  },
  {
    name: "misspells one",
    sheet: "Product,Paper,Price\ntee,matt,$18",
    options: { papr: "matt" },
    remedy: /"matt"\.$/,
  },
  {
    name: "lacks an export's option",
    sheet: "Handle,Option1 Name,Option1 Value,Price\ntee,Fit,slim,18",
    options: {},
    remedy: /"slim"\.$/,
  },
  {
    name: "asks for a part of a cell",
    sheet: 'Product,Size,Price\ntee,"S, M,L",$20',
    options: { size: "m" },
    remedy: /write it there as "S \| M \| L"/,
  },
  {
    name: "asks for a part of another product's",
    sheet: "Product,Size,Price\ncap,S/M,$9\ntee,XL,$20",
    options: { size: "M" },
    remedy: /^Offered: "XL"\.$/,
  },
])("a line that $name is told $remedy", ({ sheet, options, remedy }) => {
  expect(remedyFor(sheet, options)).toMatch(remedy)
})

it.effect.each<Record<string, string>>([{ size: "s" }, { size: "m", stock: "4" }])(
  "a service answers %j as it would from the same rows in memory",
  (options) =>
    Effect.gen(function* () {
      const sheet = Sheets.parse(
        "sheet",
        Buffer.from('Product,Size,Price,Stock\ntee,s,$18,4\ntee,"m,l",$20,7'),
      )
      const answerFrom = (source: Effect.Effect<unknown, unknown>) =>
        Effect.flatMap(Pricing, ({ priceCart }) => Effect.flip(priceCart([line("tee", options)]))).pipe(
          Effect.map((error) => error.toJSON()),
          Effect.provide(Pricing.layerEffect(source)),
        )
      expect(yield* answerFrom(sheet)).toStrictEqual(
        yield* answerFrom(Effect.map(sheet, ({ value }) => value)),
      )
    }),
)

it.each([
  { sheet: stock, flags: ["--option Size"] },
  { sheet: "Product,Model,Price,Stock\ntee,a,$18,4\ntee,b,$20,7", flags: ["--option Model"] },
  { sheet: "Product,Size,Colour,Price\ntee,s,red,$18\ntee,l,red,$19\ntee,s,blue,$20", flags: [] },
])("a gap in $sheet is offered $flags", ({ sheet, flags }) => {
  expect(checked(sheet).warnings[0]?.remedy.match(/--option \w+/g) ?? []).toEqual(flags)
})

it.each([
  { rows: "cap,s,$5\ntee,s,$0\n,l,$19", isWarned: true },
  { rows: "cap,s,$5\ntee,s,$0\ntee,l,$19", isWarned: false },
])("advice to remove a row of $rows minds the names below it: $isWarned", ({ rows, isWarned }) => {
  expect(checked(`Product,Size,Price\n${rows}`).notes[0]?.remedy.includes("Before you remove")).toBe(isWarned)
})

it.each([
  {
    headers: "Product,Size,Price,,Product,Size,Price",
    remedy: /^Two tables seem to stand side by side(?!.*#)/,
  },
  {
    headers: "Product,Price,,Cakes,Price",
    remedy: /side by side.* a # before one header, and nothing under it is read/,
  },
])("the tables under $headers are told how to keep both", ({ headers, remedy }) => {
  expect(faultsIn(headers)).toMatchObject([
    { reason: "DuplicateColumn", remedy: expect.stringMatching(remedy) },
  ])
})
