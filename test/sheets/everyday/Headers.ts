// Headers of the price column.
import { each, type Sheet, type Sheets, teeAt } from "./Sheet.js"

/** One that does not start with Price has to be named. */
const over = (price: string, outcome: number | string, headers: string): Array<Sheet> =>
  each(headers).map((header) => ({
    name: `${header} over ${price}`,
    text: `Product;${header}\ntee;${price}\n`,
    options: /^\u200f?Price \(/.test(header) ? {} : { price: header },
    outcome: teeAt(outcome),
  }))

const ct = `Price (ct) | Price (ct/Stk.) | Price (ct inkl. MwSt) | Price (ct per piece) | Price (ct./Blatt) | Price (ct, net)
  Preis in ct/Stk. | Preis (Ct je Seite) | Prijs (ct per stuk)`
const pAndSpace = "Price (p per unit) | Price (p ex VAT) | Price (p + VAT)"

export const remarkHeaders: Sheets = {
  tax: over(
    "19.50",
    1950,
    `Price (excl. 20% VAT) | Price (incl. 7.7 % VAT) | Price (inkl. 19% MwSt.) | Price (c/IVA) | Price (net) | Prix TTC
    Precio sin IVA | Preis brutto | Prezzo IVA 22% inclusa | Cena netto | Pris inkl. moms | Цена с НДС | 税込価格`,
  ),
  "what is sold": over(
    "19.50",
    1950,
    `Price (each) | Price (100 ct) | Price (12 ct box) | Price/ct | Price (per ct) | Price (18K gold)
    Price (p. Stk.) | Price (p.p.) | Price (p/st) | Price (P & P included) | Price (incl. P&P) | Price (P400)
    Price (pack of 10) | Price (1 kg) | Price per 100g | Prix au kg | Precio c/u`,
  ),
  "a label": over(
    "19.50",
    1950,
    "Price C | Price 2026 | Price (2026) | Price (tier 1) | Price (10+) | VK | RRP | \u200fPrice (list)",
  ),
}

export const headers: Sheets = {
  ...remarkHeaders,
  "what a price buys": over(
    "19.50",
    "AmbiguousUnit",
    "Price (per 100 pieces) | Price / 1000 sheets | Price (per m²) | Preis je m | Price/M",
  ),
  "a currency of a hundred cents": over(
    "19",
    1900,
    `Price (USD) | Price (TT$) | Price (MX$) | Price (KY$) | Price (MOP$) | Price (NT$) | Price (Rs) | Price (\u200f₪) | Preis (€)
    Price (€, excl. 19% VAT) | Cena (zł) | Fiyat (TL)`,
  ),
  "an abbreviation beside a currency": [
    ...over("19", 1900, "Price (€ p Stk)"),
    ...over("19", "AmbiguousUnit", "Price (k EUR incl. VAT)"),
  ],
  "a country's dollar": over("$19.50", 1950, "Price (CDN$) | Price (AUS$) | Price (CAN$) | Price (р-р 42)"),
  cents: over(
    "45",
    45,
    `Price (cents) | Price (p) | Price (p each) | Price (p. each) | Preis (Cent) | Prix en centimes | ${ct}`,
  ),
  "ct over a fraction": over("4.5", "AmbiguousUnit", ct),
  "p that opens a remark": [
    ...over("4.5", "AmbiguousUnit", pAndSpace),
    ...over("4.5", "AmbiguousUnit", "Cost (p) ex VAT"),
    ...over("45", "AmbiguousUnit", `${pAndSpace} | Cost in p per copy`),
    ...over("£4.50", 450, "Cost in p per copy"),
    ...over("£4.50", 450, pAndSpace),
  ],
  "a scale": over(
    "19.50",
    "AmbiguousUnit",
    "Price (thousands) | Price (kEUR) | Price (T€) | Price (MUS$) | Price ($000) | Price (USD m) | Price (per 100) | Preis pro 1.000",
  ),
  "a currency without cents": over(
    "1990",
    "AmbiguousUnit",
    "Price (JPY) | Price (CLP) | Price (KWD) | 가격 (원)",
  ),
}
