// The edges of the manual's rules for titles. The titles that people do write are in `../everyday`.
import { expect, it } from "@effect/vitest"
import { outcomeOf } from "../../helpers/Sheets.js"
import { each } from "../everyday/Sheet.js"

const isRefused = (title: string): boolean => outcomeOf(`${title};\nProduct;Price\ntee;19.50\n`)[0] !== 1950

it.each(
  each(`Montants en tout milliers d'euros
    Thousands of $ net | Shop EUR thousands | Prices (ct) in thousands | Prices in mm | Prices (USD) per 100
    Prices in EUR (k) | Prices [k] | 価格（k） | Prices (p, incl. VAT) | Prices in k (net of VAT) | Prices in EUR x 1000
    Sold in yen | Quoted in CLP (incl. tax) | (in thousands, except stock) | Prices in thousands before tax`),
)("%j states a unit", (title) => {
  expect(isRefused(title)).toBe(true)
})

it.each(
  each(`Prices are in k | Prices per M | Prices per 10 pieces | Price list (€/10) | Price list (000) | Quoted in CLP incl. tax
    m EUR | Prices (kEUR, incl. VAT) | Prices (k each)`),
)("%j may state one", (title) => {
  expect(isRefused(title)).toBe(true)
})

it.each(
  each(`Hundreds of mugs $5 | Thousands of tees £10 | Thousand Designs USD
    Hundreds off USD orders | Thousands sold USD | Printed in small runs by Thousand Oaks | Price list. Sizes in mm
    Retail sizes in mm | Price list (c)2026 | Prices (c) 10 May | Price list (10) | Price list (10) Acme
    Price list (10 colours) | Price list (100 items) | Packed per 10 | Sheets x 500
    Sheets / 100 | Prices, Tel. 030/1000 | Fee (in USD) 100 | k each | Prices (%)`),
)("%j says nothing of it", (title) => {
  expect(isRefused(title)).toBe(false)
})
