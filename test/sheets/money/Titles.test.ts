// The edges of the manual's rules for titles. The titles that people do write are in `../everyday`.
import { expect, it } from "@effect/vitest"
import { notesOn, outcomeOf } from "../../helpers/Sheets.js"
import { each } from "../everyday/Sheet.js"

const fateOf = (title: string): string => {
  const sheet = `${title};\nProduct;Price\ntee;19.50\n`
  if (outcomeOf(sheet)[0] !== 1950) return "refused"
  return notesOn(sheet).length > 0 ? "noted" : "quiet"
}

it.each(
  each(`Montants en tout milliers d'euros
    Thousands of $ net | Shop EUR thousands | Prices (ct) in thousands | Prices in mm | Prices (USD) per 100
    Prices in EUR (k) | Prices [k] | 価格（k） | Prices (p, incl. VAT) | Prices in k (net of VAT) | Prices in EUR x 1000
    Sold in yen | Quoted in CLP (incl. tax) | (in thousands, except stock) | Prices in thousands before tax`),
)("%j states a unit", (title) => {
  expect(fateOf(title)).toBe("refused")
})

it.each(
  each(`Hundreds, even thousands of motifs | Hundreds of mugs $5 | Thousands of tees £10 | Thousand Designs USD
    Hundreds off USD orders | Thousands sold USD | Printed in small runs by Thousand Oaks | Price list. Sizes in mm
    Retail sizes in mm | Price list (c)2026 | Price list (c)2026 in k | Prices (k) from May | Prices (c) 10 May
    Flyer prices shown in mills | Price list. All items in k | Prices are in k | Prices each k | Prices per M
    Price list (10) | Price list (10) Acme | Price list in EUR 10 | Price list (€/10) | Price list (000) | Sheets × 500 x 100
    Turnover EUR in thousands of units | Thousands of euros 2026 | Quoted in CLP incl. tax
    CHF 1'000 | m EUR | Stock in EUR 1000 | ’000`),
)("%j only could bear on it", (title) => {
  expect(fateOf(title)).toBe("noted")
})

it.each(
  each(`Price list (10 colours) | Price list (100 items) | Prices per 10 pieces | Packed per 10 | Sheets x 500
    Sheets / 100 | Prices, Tel. 030/1000 | Fee (in USD) 100 | k each | Prices (%)`),
)("%j says nothing of it", (title) => {
  expect(fateOf(title)).toBe("quiet")
})
