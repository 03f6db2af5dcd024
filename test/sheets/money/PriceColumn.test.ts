import { describe, expect, it } from "@effect/vitest"
import * as fc from "effect/FastCheck"
import { amount } from "../../helpers/Arbitraries.js"
import { max } from "../../helpers/Data.js"
import { priceColumn as column, faultsIn, outcomeOf } from "../../helpers/Sheets.js"
import { type CellSpec, workbook } from "../../helpers/Workbook.js"

type Case = [cells: Array<string>, outcome: Array<number | string>, decimals?: number]

it.each<Case>([
  [
    ["19.99", "1.1", "4.35", "7", ".5", "0"],
    [1999, 110, 435, 700, 50, 0],
  ],
  [
    ["1.234,50", "18,5", "2.000"],
    [123450, 1850, 200000],
  ],
  [
    ["1,234.50", "1,500", "12,34,567", "1'234.5", "1 234 567"],
    [123450, 150000, 123456700, 123450, 123456700],
  ],
  [
    ["1\u00a0234,50 €", "1\u202f000 €", "EUR 5"],
    [123450, 100000, 500],
  ],
  [
    ["38.00", "42"],
    [3800, 4200],
  ],
  [["38,5"], [3850]],
  [
    ["£38", "42"],
    [3800, 4200],
  ],
  [
    ["US$ 38", "$1", "2 USD"],
    [3800, 100, 200],
  ],
  [
    ["12,50 kr.", "3 kr", "4 DKK"],
    [1250, 300, 400],
  ],
  [
    ["1,234,567", "$1,500"],
    [123456700, 150000],
  ],
  [["90071992547409.91"], [max]],
  [["90071992547409.92"], ["InvalidPrice B2"]],
  [["38", "38.0", "0.000"], ["AmbiguousUnit B2"]],
  [
    ["ask", "¥1500"],
    ["InvalidPrice B2", "AmbiguousUnit B3"],
  ],
  [["38", "42.5"], [3800, 4250], 2],
  [["$38", "42.00"], [38, 42], 0],
  [["1.2345", "2"], [12345, 20000], 4],
  [["¥1,500", "800円", "￥2,000"], [1500, 800, 2000], 0],
  [["1.500", "2.000"], [1500, 2000], 0],
  [["1.500", "2,000"], ["AmbiguousDecimalMark B2"], 0],
  [["3800", "412.125"], ["AmbiguousDecimalMark B3"], 0],
  [["38.5"], ["InvalidPrice B2"], 0],
  [["7", "1,500 €"], ["AmbiguousDecimalMark B3"]],
  [["1.500"], ["AmbiguousDecimalMark B2"], 2],
  [["1,50", "1.50", "2.50"], ["AmbiguousDecimalMark B2"]],
  [["1.50", "1,50", "2,50"], ["AmbiguousDecimalMark B2"]],
  [["1.50", "1,50"], ["AmbiguousDecimalMark B3"]],
  [["18.50", "1.005"], ["InvalidPrice B3"]],
  [["0,125"], ["InvalidPrice B2"]],
  [["$1.50", "2.50 €"], ["MixedCurrencies B3"]],
  [["US$1.50", "$1", "CA$2.50"], ["MixedCurrencies B4"]],
  [["A$1.50", "2 AUD", "3 USD"], ["MixedCurrencies B4"]],
  [["1.50"], ["InvalidSetting"], 10],
])("the prices %j give %j", (cells, outcome, decimals) => {
  expect(outcomeOf(column("Price", cells), { decimals })).toEqual(outcome)
})

it.each([
  ...["-5.00", "'-5", "$-5", "−5", "5.00-", "(5.00)", "$(5)", "5 €)"].map((text) => [text, "is negative"]),
  ["5-6", "is not one amount"],
  ...[
    "free",
    "from 5.00",
    "5.00 each",
    "5 TBD",
    "TBD 5",
    "$5 €",
    "50¢",
    "1.5K",
    "5 L",
    "$1.50 €",
    "20%",
    "1.2.3",
    "12.03.2026",
    "1,23.00",
    "1,234 567",
    "01,234.00",
    "1234,567.00",
    "5.",
    "$",
    "0".repeat(65),
  ].map((text) => [text, "is not an amount"]),
  ["1.23E+11", "scientific notation"],
  ["1.0051", "fraction of a cent"],
  ["9".repeat(20), "too large"],
])("the price %j is refused: %s", (text, words) => {
  expect(faultsIn(column("Price", ["1.50", text]))).toMatchObject([
    { reason: "InvalidPrice", cell: "B3", message: expect.stringMatching(`${words}.*\\. [A-Z]`) },
  ])
})

it.each([
  ...[
    "Price (cents)",
    "base_price_cents",
    "basePriceInCents",
    "PRICE IN CENTS",
    "Price [US cents]",
    "Price (€ cents)",
    "Price, pence",
    "Price (p)",
    "Price ¢",
    "price_usd_cents",
    "Price (minor units)",
    "PRICEINCENTS",
    "Price/cents",
    "Price (U.S. cents)",
    "Price (euro cents)",
    "Price (cents, not dollars)",
    "Price (USD, net, in cents)",
    "Price (€ ct, incl. VAT)",
    "Price (p each)",
    "Price (centavos)",
    "Price (Rappen)",
    "Price (JPY, minor units)",
  ].map((header) => [header, 38]),
  ...[
    "Price ($)",
    "Base price in €",
    "Price £:",
    "Price (net, US$)",
    "Price (USD)",
    "price_inr",
    "priceinr",
    "PRICEINUSD",
    "Price in dollars",
    "Price (TRY)",
    "Price (₹)",
    "Price/EUR",
  ].map((header) => [header, 3800]),
  ...[
    "Price",
    "base-price",
    "Price (ALL SIZES)",
    "Price (all)",
    "Price (¥)",
    "Price (kr)",
    "Price (excl. VAT)",
    "Price (recent)",
    "Price (per person)",
    "Price*",
  ].map((header) => [header, "AmbiguousUnit B2"]),
  ...["Price (x 100)", "Price (%)"].map((header) => [header, "AmbiguousUnit B1"]),
  ...["Price list", "Price USD old", "Sale price", "Priced", `Price (${"x".repeat(99)})`].map((header) => [
    header,
    "NoHeader A1",
  ]),
])("38 under %j is %j", (header, outcome) => {
  expect(outcomeOf(column(`${header}`, ["38"]))).toEqual([outcome])
})

it("holds a header against its cells, and lets the flag overrule it", () => {
  expect(outcomeOf(column("Price (cents)", ["3,800", "5"]))).toEqual([3800, 5])
  expect(outcomeOf(column("Price (cents)", ["3800", "$38.00"]))).toEqual(["AmbiguousUnit B3"])
  expect(outcomeOf(column("Price (cents)", ["38.5"]))).toEqual(["InvalidPrice B2"])
  expect(outcomeOf(column("Price (cents)", ["38.5"]), { decimals: 2 })).toEqual([3850])
  expect(outcomeOf(column("Price (cents)", ["1,500"]), { decimals: 2 })).toEqual(["AmbiguousDecimalMark B2"])
  expect(outcomeOf(column("price_eur", ["1.50 €", "$2"]))).toEqual(["MixedCurrencies B3"])
  expect(outcomeOf(column("Price;Currency", ["1.50;usd", "$2;", "3;USD"]))).toEqual([150, 200, 300])
  expect(outcomeOf(column("Price;Currency", ["1.50;Euro", "2;Dollar"]))).toEqual(["MixedCurrencies C3"])
  expect(outcomeOf(column("Price;Currency", ["$1.50;EUR"]))).toEqual(["MixedCurrencies B2"])
  expect(outcomeOf(column("Price", []))).toEqual([])
})

it.each([
  ["Price", ["38"], /"38" is a bare whole number.*--decimals 2.*--decimals 0/],
  [
    "Price",
    ["1,500"],
    /"1,500" could be for thousands or for decimals.*--decimal-mark "\." if it is for thousands.*--decimal-mark ","/,
  ],
  ["Price", ["1.50", "1,50"], /"1,50" does not fit.*mark is "\.".*No decimal mark fits/],
  ["Price (cents)", ["$1"], /"\$1" has a currency, but the header "Price \(cents\)".*--decimals 2/],
  ["Price", ["$1", "£2"], /price "£2" has another currency than the price "\$1"\. Keep/],
])("a refusal under %s of %j says what settles it", (header, cells, words) => {
  expect(faultsIn(column(header, cells))[0]?.message).toMatch(words)
})

const style = fc.record({
  marks: fc.constantFrom(
    [",", "."],
    [".", ","],
    ["", "."],
    ["", ","],
    [" ", ","],
    ["\u00a0", ","],
    ["\u202f", "."],
    ["’", "."],
  ),
  around: fc.constantFrom(
    ["", ""],
    ["$", ""],
    ["", " €"],
    ["£ ", ""],
    ["CHF ", ""],
    ["", "\u00a0zł"],
    [" ", " "],
  ),
})

it.prop(
  "any amount in any style reads back exactly",
  [fc.array(amount, { minLength: 1, maxLength: 4 }), style],
  ([amounts, { marks, around }]) => {
    const written = amounts.map(BigInt).map((cents) => {
      const whole = (cents / 100n).toLocaleString("en").split(",").join(marks[0])
      return `${around[0]}${whole}${marks[1]}${String(cents % 100n).padStart(2, "0")}${around[1]}`
    })
    expect(outcomeOf(column("Price", written))).toEqual(amounts)
  },
)

describe("a workbook's number", () => {
  const saved = (value: string, format: number | string = 0, options = {}) =>
    outcomeOf(
      workbook(
        {
          Prices: {
            rows: [
              ["Product", "Price"],
              ["p", ['s="1"', `<v>${value}</v>`]],
            ],
          },
        },
        [format],
      ),
      options,
    )

  it.each<[string, number | string, number | string]>([
    ["19.989999999999998", 0, 1999],
    ["1.1000000000000001", 0, 110],
    ["9.9999999999999995", 2, 1000],
    ["7.0000000000000007E-2", 0, 7],
    ["1.5e3", 2, 150000],
    ["-0.0", 2, 0],
    ["1.005", 2, 101],
    ["1.005", 0, "InvalidPrice B2"],
    ["1.00000000000001", 0, "InvalidPrice B2"],
    ["-1.5", 2, "InvalidPrice B2"],
    ["1e300", 2, "InvalidPrice B2"],
    ["0.2", 9, "InvalidPrice B2"],
    ["NaN", 0, "UnusableCell B2"],
    ["38", 0, "AmbiguousUnit B2"],
    ["38", "#,##0.0", "AmbiguousUnit B2"],
    ["38", "0.000", "AmbiguousUnit B2"],
    ["38", "[$-409]#,##0 _€", "AmbiguousUnit B2"],
    ["38", "[$¥-411]#,##0", "AmbiguousUnit B2"],
    ["38", 5, 3800],
    ["38", 44, 3800],
    ["38", '"$"#,##0;[Red]-0', 3800],
    ["38", "#,##0\\ [$€-407]", 3800],
    ["38", '0.00 "each day"', 3800],
    ["38", 14, "UnusableCell B2"],
    ["38", "yyyy\\-mm", "UnusableCell B2"],
    ["38", "[h]", "UnusableCell B2"],
  ])("%s in format %j gives %j", (value, format, outcome) => {
    expect(saved(value, format)).toEqual([outcome])
  })

  it.prop(
    "reads back exactly from the 17 digits of its float",
    [fc.integer({ min: 0, max: 10 ** 14 }), fc.boolean()],
    ([cents, hasExponent]) => {
      expect(saved(hasExponent ? (cents / 100).toExponential(16) : (cents / 100).toPrecision(17), 2)).toEqual(
        [cents],
      )
    },
  )

  it("has its format's currency, and settles no mark for text", () => {
    const rows = [
      ["Product", "Price"],
      ["a", ['s="1"', "<v>1</v>"]],
      ["b", ['s="2"', "<v>2</v>"]],
    ] as const
    expect(outcomeOf(workbook({ Prices: { rows } }, ["[$$-409]0", "0 [$EUR]"]))).toEqual([
      "MixedCurrencies B3",
    ])
    const besideNumber = (text: string) => {
      const mixed = [
        ["Product", "Price"],
        ["a", 1.5],
        ["b", text],
      ]
      return outcomeOf(workbook({ Prices: { rows: mixed } }))
    }
    expect(besideNumber("1,500")).toEqual(["AmbiguousDecimalMark B3"])
    expect(besideNumber("2,50")).toEqual([150, 250])
    expect(
      outcomeOf(
        workbook({
          Prices: {
            rows: [
              ["Product", "Price (cents)"],
              ["a", 1500],
              ["b", "2,500"],
            ],
          },
        }),
      ),
    ).toEqual([1500, 2500])
  })
})

it.each<Case>([
  [
    ["USD$ 5", `${"0".repeat(60)}1.50`],
    [500, 150],
  ],
  [["CA$1", "CL$2"], ["MixedCurrencies B3"]],
  [["$1", "2 €", "US$3"], ["MixedCurrencies B3"]],
  [["1,500", "1.50", "1,50"], ["AmbiguousDecimalMark B4"]],
  [["ask", "1,500"], ["InvalidPrice B2"], 0],
])("one odd price among %j spoils no other", (cells, outcome, decimals) => {
  expect(outcomeOf(column("Price", cells), { decimals })).toEqual(outcome)
})

it.each([
  ["Price ( p )", "38", 38],
  ["Price in US$, cents", "38", 38],
  [`Price (${"x".repeat(92)})`, "1.50", 150],
  ["price_eur", "$2", "MixedCurrencies B2"],
  ["Price (cents)", "ask", "InvalidPrice B2"],
])("under %j, %j is %j", (header, cell, outcome) => {
  expect(outcomeOf(column(header, [cell]))).toEqual([outcome])
})

it("names scientific notation only where the whole cell is that", () => {
  const problems = faultsIn(column("Price", ["1e3", "size 1e3", "1e3 each"])).map(({ problem }) => problem)
  expect(problems.map((problem) => problem.includes("scientific"))).toEqual([true, false, false])
})

it("reads a workbook's negative number, merged text and missing style for what they are", () => {
  const priced = (cells: ReadonlyArray<CellSpec>, merges: ReadonlyArray<string> = []) =>
    workbook({
      Prices: {
        rows: [
          ["Product", "Notes", "Price"],
          ["p", ...cells],
        ],
        merges,
      },
    })
  expect(faultsIn(priced([null, -1.5]))[0]?.problem).toBe('The price "-1.5" is negative.')
  expect(outcomeOf(priced(["$1,234.50"], ["B2:C2"]))).toEqual([123450])
  expect(outcomeOf(priced([null, ['s="9"', "<v>38</v>"]]))).toEqual(["AmbiguousUnit C2"])
})
