import { describe, expect, it } from "@effect/vitest"
import { type BasePrice, type BasePrices, priceCart } from "cart-pricer"
import * as Sheets from "cart-pricer/sheets"
import * as Effect from "effect/Effect"
import * as fc from "effect/FastCheck"
import { amount } from "../../helpers/Arbitraries.js"
import { each, once, row, treeOf } from "../../helpers/Data.js"
import { exactTotals, printCart, printList, printOptions } from "../../helpers/PrintShop.js"
import { rowsIn } from "../../helpers/Sheets.js"

describe("toCsv", () => {
  const name = fc.oneof(
    fc.constantFrom(
      "=1+1",
      "'=x",
      "'",
      "-30",
      "a|b",
      "a\\|b",
      "a\\",
      "|",
      'a"b',
      "a,b;c",
      "a\nb",
      "__proto__",
      "Handle",
      "Type",
      "sep=;",
    ),
    fc.fullUnicodeString({ minLength: 1, maxLength: 5 }).map((text) => `a${text.replaceAll("\r", "")}z`),
  )
  const anyRow = fc.record({
    productType: name,
    options: fc
      .array(fc.tuple(name, fc.array(name, { minLength: 1, maxLength: 3 })), { maxLength: 3 })
      .map((entries) => Object.fromEntries(entries)),
    basePrice: amount,
  })
  const comparable = (rows: BasePrices) =>
    rows.map((each) => [each.productType, new Map(Object.entries(each.options)), each.basePrice])

  it.prop(
    "writes any list so that it comes back the same",
    [fc.array(anyRow, { maxLength: 4 })],
    ([rows]) => {
      expect(comparable(rowsIn(Effect.runSync(Sheets.toCsv(rows))))).toEqual(comparable(rows))
    },
  )

  it("refuses a product called Total only where it would be read as a sum", () => {
    const listOf = (price: number) => [row("a", {}, 5), row("b", {}, 7), row("Total", {}, price)]
    expect(Effect.runSync(Effect.flip(Sheets.toCsv(listOf(12))))).toMatchObject({
      reason: "UnwritableName",
      path: "/2/product-type",
    })
    expect(rowsIn(Effect.runSync(Sheets.toCsv(listOf(13))))).toEqual(listOf(13))
  })

  it("writes a mark, cents and guards", () => {
    expect(Effect.runSync(Sheets.toCsv([row("=a", { "@b": ["-1", "2"] }, 5), row("c", {}, 0)]))).toBe(
      "\ufeffProduct,'@b,Base price (cents)\n'=a,'-1 | 2,5\nc,,0\n",
    )
  })

  it.each<readonly [BasePrice, string]>([
    [row("", {}, 1), "/0/product-type"],
    [row("a\rb", {}, 1), "/0/product-type"],
    [row("a", { b: ["c", " d"] }, 1), "/0/options/b/1"],
    [row("a", { b: ["#N/A"] }, 1), "/0/options/b/0"],
    ...["Notes", "sku", "Price", "product-type", "#1"].map(
      (option) => [row("a", { [option]: ["c"] }, 1), `/0/options/${option}`] as const,
    ),
  ])("refuses %j", (each, path) => {
    expect(Effect.runSync(Effect.flip(Sheets.toCsv([each])))).toMatchObject({
      reason: "UnwritableName",
      path,
    })
  })
})

it.prop(
  "a list with charges and prices for many units keeps its totals through CSV",
  [printList, printCart, printOptions],
  ([prices, cart, options]) => {
    const { base, markup, discount, charges, isTooLarge } = exactTotals(prices, cart, options)
    const readBack = treeOf(rowsIn(Effect.runSync(Sheets.toCsv(prices))))
    const total = Effect.match(priceCart(readBack, cart, options), {
      onSuccess: (quote) => quote.total,
      onFailure: ({ _tag }) => _tag,
    })
    expect(Effect.runSync(total)).toBe(
      isTooLarge ? "AmountTooLarge" : Number(base + markup - discount + charges),
    )
  },
  { fastCheck: { numRuns: 150 } },
)

it("the products of a charge are written as any name is", () => {
  const prices = [each(row("bag", {}, 20), "a|b", "=c"), once(row("art", {}, 9), "-d")]
  expect(rowsIn(Effect.runSync(Sheets.toCsv(prices)))).toEqual(prices)
  for (const charge of [
    each(row("bag", {}, 1), " a"),
    once(row("bag", {}, 1), ""),
    row("bag", { "Priced per": ["1"] }, 1),
  ])
    expect(Effect.runSync(Effect.flip(Sheets.toCsv([charge])))).toMatchObject({ reason: "UnwritableName" })
})
