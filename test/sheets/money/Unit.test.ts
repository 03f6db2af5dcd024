// The user has the last word, and advice that is followed leads to the right price.
import { expect, it } from "@effect/vitest"
import { Report } from "cart-pricer"
import type { SheetOptions } from "cart-pricer/sheets"
import * as Effect from "effect/Effect"
import { parseSheet } from "../../../src/sheets/read/Parse.js"
import { faultsIn, outcomeOf, priceColumn } from "../../helpers/Sheets.js"

it.each<{ sheet: string; flag: string; options: SheetOptions; cents: Array<number> }>([
  {
    sheet: priceColumn("Price", ["1.250 €", "2.400 €"]),
    flag: '--decimal-mark ","',
    options: { decimalMark: "," },
    cents: [125_000, 240_000],
  },
  {
    sheet: priceColumn("Price", ["1.250", "2"]),
    flag: '--decimal-mark "."',
    options: { decimalMark: "." },
    cents: [125, 200],
  },
  {
    sheet: priceColumn("Price (M)", ["19.50"]),
    flag: "--decimals 2",
    options: { decimals: 2 },
    cents: [1950],
  },
  {
    sheet: priceColumn("Price (kEUR)", ["1.25"]),
    flag: "--decimals 5",
    options: { decimals: 5 },
    cents: [125_000],
  },
  { sheet: priceColumn("Price (c)", ["45"]), flag: "--decimals 0", options: { decimals: 0 }, cents: [45] },
  {
    sheet: priceColumn("Price (cents)", ["$38"]),
    flag: "--decimals 2",
    options: { decimals: 2 },
    cents: [3800],
  },
  {
    sheet: priceColumn("Price (USD)", ["€19.50"]),
    flag: "--decimals 2",
    options: { decimals: 2 },
    cents: [1950],
  },
  {
    sheet: "Product,Price,Currency\npin,$1.50,EUR",
    flag: "--decimals 2",
    options: { decimals: 2 },
    cents: [150],
  },
  {
    sheet: `Prices in JPY\n${priceColumn("Price", ["$1.50"])}`,
    flag: "--decimals 2",
    options: { decimals: 2 },
    cents: [150],
  },
])("the refusal of $sheet names $flag, which settles it", ({ sheet, flag, options, cents }) => {
  expect(faultsIn(sheet)).toMatchObject([{ remedy: expect.stringContaining(flag) }])
  expect(outcomeOf(sheet, options)).toEqual(cents)
})

it.each([
  { sheet: priceColumn("Price", ["$1.50", "€2"]), outcome: "MixedCurrencies B3" },
  { sheet: "Product,Price,Currency\npin,1.50,EUR\ncap,2,USD", outcome: "MixedCurrencies C3" },
])("no flag reads the two currencies of $sheet", ({ sheet, outcome }) => {
  expect(outcomeOf(sheet, { decimals: 2 })).toEqual([outcome])
  expect(faultsIn(sheet)[0]?.remedy).not.toContain("--decimals")
})

it.each<{ prices: Array<string>; options?: SheetOptions; outcome: Array<number | string> }>([
  { prices: ["$1,250", "$895"], outcome: [125_000, 89_500] },
  { prices: ["US$ 1,250"], outcome: [125_000] },
  { prices: ["£1,250"], outcome: [125_000] },
  { prices: ["R$ 1,250"], outcome: ["AmbiguousDecimalMark B2"] },
  { prices: ["1,250 $"], outcome: ["AmbiguousDecimalMark B2"] },
  { prices: ["$1.250"], outcome: ["AmbiguousDecimalMark B2"] },
  { prices: ["$1,250", "$2,50", "$3,50"], outcome: ["AmbiguousDecimalMark B2"] },
  { prices: ["$1,250", "$2,50"], options: { decimalMark: "," }, outcome: [125, 250] },
  { prices: ["19.50", "7"], options: { decimalMark: "," }, outcome: ["AmbiguousDecimalMark B2"] },
  { prices: ["1.250"], options: { decimalMark: "," }, outcome: ["AmbiguousUnit B2"] },
  { prices: ["1.250"], options: { decimalMark: ",", decimals: 2 }, outcome: [125_000] },
  // The cast stands for a host in plain JavaScript.
  { prices: ["1.50"], options: { decimalMark: "·" as "." }, outcome: ["InvalidSetting"] },
])("the marks of $prices with $options give $outcome", ({ prices, options, outcome }) => {
  expect(outcomeOf(priceColumn("Price", prices), options)).toEqual(outcome)
})

it.each([
  { sheet: "Product,Price\na,18.50\nb,1.005", misleading: /--decimals/ },
  { sheet: 'Product,Price\na,"1,500 €"', misleading: /--decimals|write/i },
  { sheet: "Product,Price (cents)\na,3800\nb,$38.00", misleading: /--decimals/ },
  { sheet: "Product,Price\na,1,299.00", misleading: /Notes/ },
  { sheet: "Product,Price\na,19.50\nb,+2.00", misleading: /^(?!.*21\.50 for a surcharge)/ },
  { sheet: "Product,Price\na,19.50\nb,-2.00", misleading: /^(?!.*17\.50 for a discount)/ },
  { sheet: "Product,Price\na,1.50\nb,99p", misleading: /Notes/ },
  { sheet: "Product,Size,Price\na,s,1.50\nb,s,\n,m,2.50", misleading: /remove/ },
])("the advice for $sheet does not lead to a wrong price by $misleading", ({ sheet, misleading }) => {
  expect(faultsIn(sheet).map(({ remedy }) => remedy)).toEqual([expect.not.stringMatching(misleading)])
})

it("a refusal of a unit has only the fields of any sheet's error", () => {
  const [json] = faultsIn(priceColumn("Price", ["38"])).flatMap((error) => Report.errorsToJson(error).errors)
  expect(
    Object.keys(json ?? {})
      .sort()
      .join(" "),
  ).toBe("_tag cell column file line message problem reason")
})

// `diff` and `impact` compare this between their two lists.
it.each<{ header: string; price: string; options: SheetOptions; own: number | string | undefined }>([
  { header: "Price (cents)", price: "1800", options: { decimals: 2 }, own: 0 },
  { header: "Price", price: "$18", options: { decimals: 0 }, own: 2 },
  { header: "Price", price: "18", options: { decimals: 2 }, own: "Unsettled" },
  { header: "Price", price: "1.250", options: { decimals: 2, decimalMark: "." }, own: 2 },
  { header: "Price", price: "1.250", options: { decimals: 2, decimalMark: "," }, own: "Unsettled" },
  { header: "Price", price: "POA", options: { decimals: 2 }, own: undefined },
  { header: "Price", price: "$18", options: {}, own: undefined },
])(
  "$price under $header with $options has the decimals $own by itself",
  ({ header, price, options, own }) => {
    const parsed = Effect.runSync(parseSheet("sheet", Buffer.from(priceColumn(header, [price])), options))
    expect(parsed.ownDecimals).toBe(own)
  },
)
