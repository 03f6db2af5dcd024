// A refusal says what is wrong with this price, and gives the advice that fits it.
import { expect, it } from "@effect/vitest"
import type { SheetOptions } from "cart-pricer/sheets"
import { faultsIn, priceColumn } from "../../helpers/Sheets.js"
import { formattedPrices } from "../../helpers/Workbook.js"

interface Case {
  readonly sheet: string | Uint8Array
  readonly options?: SheetOptions
  readonly problem: string
  readonly remedy: RegExp
}

it.each<Case>([
  {
    sheet: formattedPrices([[19_500, "$0.00,"]]),
    problem: 'The price "$19.50" (held as 19500) is not the number that its cell holds.',
    remedy: /plain format/,
  },
  {
    sheet: formattedPrices([[1200.4, String.raw`0\.00`]]),
    problem: 'The price "12.00" (held as 1200.4) is not the number that its cell holds.',
    remedy: /plain format/,
  },
  {
    sheet: priceColumn("Price (cents)", ["19.5"]),
    problem: 'The price "19.5" has a fraction of a cent, since prices here are read as whole cents.',
    remedy: /round it to whole cents.* pays 38\.00 .* decimals to 2/,
  },
  {
    sheet: priceColumn("Price", ["1.0005"]),
    problem: 'The price "1.0005" has a fraction of a cent.',
    remedy: /round it to 2 decimals(?!.*--decimals).* --keep-fractions$/,
  },
  {
    sheet: priceColumn("Price", ["1.250 €"]),
    problem: 'The mark in "1.250 €" could be for thousands or for decimals, and no other price tells which.',
    remedy: /--decimal-mark "," if it is for thousands\. If it is for decimals, use: --decimal-mark "\."$/,
  },
  {
    sheet: priceColumn("Price", ["19.50"]),
    options: { decimalMark: "," },
    problem: 'The price "19.50" does not fit the decimal mark that was given, which is ",".',
    remedy: /^Type it again, with ",".* use: --decimal-mark "\."$/,
  },
  {
    sheet: "Product,Price,Currency\npin,1.50,EUR\ncap,2,USD",
    problem: 'The currency "USD" has another currency than the currency "EUR".',
    remedy: /^Keep a price list for each currency\.$/,
  },
  {
    sheet: "Product,A4 US$,A3 CA$\nprint,8,12",
    options: { price: "B:B..C:C", across: "Paper" },
    problem: 'The header "A3 CA$" has another currency than the header "A4 US$".',
    remedy: /--decimals 2 if a cart pays 38\.00 for 38, all in one currency/,
  },
  {
    sheet: priceColumn("Price (cents)", ["3800", "$38"]),
    problem: 'The price "$38" seems to be in another unit than the price "3800".',
    remedy: /^No setting/,
  },
  {
    sheet: priceColumn("Price (k)", ["1.5"]),
    problem: 'The header "Price (k)" may name a scale, such as thousands.',
    remedy: /--decimals 5 if a cart pays 38,000\.00/,
  },
  {
    sheet: formattedPrices([[1.5, '$0.0"k"']]),
    problem: 'The price "$1.5k" is shown with a scale.',
    remedy: /--decimals 5 if the scale is thousands/,
  },
  {
    sheet: formattedPrices([
      [1.5, '$0.0"k"'],
      [19, "0"],
    ]),
    options: { decimals: 0 },
    problem: 'The price "$1.5k" seems to be in another unit than the price "19".',
    remedy: /^No setting/,
  },
  {
    sheet: formattedPrices([[99, '0"p"']]),
    options: { decimals: 2 },
    problem: 'The price "99p" is held in cents.',
    remedy: /use: --decimals 0$/,
  },
  {
    sheet: priceColumn("Price (p)", ["45", "45.00"]),
    problem: 'The header "Price (p)" may mean a small unit, such as cents, or a whole one.',
    remedy: /--decimals 0 .* --decimals 2/,
  },
  {
    sheet: priceColumn("Price (JPY)", ["1500"]),
    problem: 'The header "Price (JPY)" names a currency that has no cents.',
    remedy: /^For totals in that currency's smallest unit, use: --decimals 0$/,
  },
  {
    sheet: `All prices in KWD;;\n${priceColumn("Price", ["1.25"])}`,
    problem: 'The text "All prices in KWD" names a currency that has a thousand small units.',
    remedy: /Use --decimals 3 .* --decimals 2 if .* dollars.* --ignore "All prices in KWD"$/,
  },
  ...["80,00 / kg", "$19.50 each"].map((price) => ({
    sheet: priceColumn("Price", [price, "1.50"]),
    problem: `The price "${price}" is not an amount.`,
    remedy: /^Write only the amount\. .*"Priced per"\. .* --skip-rows 2$/,
  })),
  ...["120 - 150 zł", "$8.99 / $7.99"].map((price) => ({
    sheet: priceColumn("Price", [price, "1.50"]),
    problem: `The price "${price}" is not one amount.`,
    remedy: /^Write the one price .* --skip-rows 2$/,
  })),
  {
    sheet: priceColumn("Price", ["0.004"]),
    problem: 'The price "0.004" has a fraction of a cent.',
    remedy: / use: --keep-fractions$/,
  },
  {
    sheet: priceColumn("Price", ["(in thousands)", "$1.50"]),
    problem: 'The price "(in thousands)" is not an amount.',
    remedy: /If this row gives the unit.* use: --decimals N --skip-rows 2$/,
  },
])("$problem", ({ sheet, options, problem, remedy }) => {
  expect(faultsIn(sheet, options)).toMatchObject([{ problem, remedy: expect.stringMatching(remedy) }])
})

it.each([
  {
    price: "99p",
    remedy: /^Write the full price, in the unit of the others: .*0\.99 for 99p.* --skip-rows 2$/,
  },
  { price: "50 cents", remedy: /^Write the full price, in the unit/ },
  { price: "from 5", remedy: /^Write only the amount/ },
  { price: "POA", remedy: /^Write an amount, or 0 if it is free\. .*, use: --skip-unpriced$/ },
  { price: "in cents", remedy: /If this row gives the unit/ },
  { price: "1.004", remedy: /round it to 2 decimals\. Use --keep-fractions/ },
  { price: "0.014", remedy: /round it to 2 decimals\. Use --keep-fractions/ },
])("the price $price is told $remedy", ({ price, remedy }) => {
  expect(faultsIn(priceColumn("Price", [price, "1.50"]))[0]?.remedy).toMatch(remedy)
})

it.each([
  {
    prices: ["1.50", "2.50", "3,50"],
    remedy: /^No decimal mark fits all the prices\. Type it again(?!.*--decimal-mark)/,
  },
  { prices: ["$2,50", "$3,50", "$1,250", "POA"], remedy: /^Type it again.* --decimal-mark "," if/ },
])("a mark is suggested for $prices only if it fits them all", ({ prices, remedy }) => {
  expect(faultsIn(priceColumn("Price", prices))[0]?.remedy).toMatch(remedy)
})

it.each([
  { sheet: priceColumn("Price (k)", ["1.5"]), remedy: /If a cart pays 0\.38 for 38, use: --decimals 0$/ },
  { sheet: formattedPrices([[1.5, '$0.0"m"']]), remedy: /^Use --decimals 8 if it is millions\./ },
])("each choice of a unit says what it is for: $remedy", ({ sheet, remedy }) => {
  expect(faultsIn(sheet)[0]?.remedy).toMatch(remedy)
})
