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
  { name: "lacks a column", sheet: stock, options: { size: "s" }, remedy: /use: --ignore Stock$/ },
  {
    name: "lacks a column of set-up fees",
    sheet: "Product,Size,Price,Setup fee\ntee,s,$18,30\ntee,l,$20,30",
    options: { size: "s" },
    remedy: /"30"\. Use --setup "Setup fee" if .* paid once/,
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

it("a gap is offered --ignore, unless the options are named", () => {
  expect(checked(stock).warnings[0]?.remedy).toContain("--ignore COLUMN")
  expect(checked(stock, { options: ["Size", "Stock"] }).warnings[0]?.remedy).not.toContain("--ignore")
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
    remedy: /side by side.* ignore one of them/,
  },
])("the tables under $headers are told how to keep both", ({ headers, remedy }) => {
  expect(faultsIn(headers)).toMatchObject([
    { reason: "DuplicateColumn", remedy: expect.stringMatching(remedy) },
  ])
})
