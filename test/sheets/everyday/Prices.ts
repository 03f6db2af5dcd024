// Cells of the price column.
import { each, type Sheet, type Sheets, teeAt } from "./Sheet.js"

const cells = (outcome: number | string, prices: string): Array<Sheet> =>
  each(prices).map((price) => ({
    name: JSON.stringify(price),
    text: `Product;Price\ntee;${price}\n`,
    outcome: teeAt(outcome),
  }))

export const readPrices: Sheets = {
  "with a point": cells(
    1950,
    "19.50 | 19.5 | $19.50 | £ 19.50 | US $19.50 | $19.50 USD | TT$19.50 | CHF 19.50 | Rs. 19.50 | RM19.50 | R 19.50 | ₱19.50",
  ),
  "with a comma": cells(
    1950,
    "19,50 | 19,50 € | €19,50 | 19,50 zł | 19,50 Kč | 19,50 TL | R$ 19,50 | 19,50 kr | 19,50 руб. | 19,50 р. | 19,50р",
  ),
  "with thousands": cells(
    123_450,
    "1,234.50 | 1.234,50 € | 1 234,50 € | 1\u202f234,50\u00a0€ | CHF 1’234.50 | ₹1,234.50",
  ),
  "with a dash for its cents": [
    ...cells(
      45_000,
      "450,- | € 450,– | Fr. 450.– | ₹450/- | Rs. 450/- | Rs.450/- | Rs 450 /- | 450/- | ₹450.00/- | Ksh 450/-",
    ),
    ...cells(120_000, "₹1,200/- | 1.200,- €"),
  ],
  "with marks of direction": cells(
    1950,
    "\u200f19.50\u00a0\u200f₪ | \u200e$19.50 | \u202a19.50 €\u202c | \u206619.50\u2069 | \u200f19.50 ر.س.\u200f | \u061c19.50 د.إ",
  ),
}

export const prices: Sheets = {
  "a program's binary fractions": [
    ...cells(205, "2.0500000000000003 | 2,0500000000000003 | $2.0499999999999998"),
    ...cells(2000, "$19.999999999999996"),
    ...cells(9_007_199_254_740_991, "90071992547409.91"),
    ...cells("InvalidPrice", "2.0550000000000002 | 2.05000000000003"),
    ...cells("AmbiguousUnit", "1900.0000000000002"),
  ],
  ...readPrices,
  "not one amount": cells(
    "InvalidPrice",
    "$8.99 / $7.99 | 120 - 150 zł | 80,00 / kg | $19.50 each | from $5 | 99p | 1.5k | +2.00 | POA | auf Anfrage | 20%",
  ),
  "negative or too fine": cells("InvalidPrice", "-2.00 | \u200e-2.00 | (2.00) | 2.00- | 0.004"),
  "without a unit": cells("AmbiguousUnit", "19 | 19.0 | ¥1900 | 190 kr | ₩19000"),
  "without a clear mark": cells("AmbiguousDecimalMark", "1,500 | 1.500 €"),
}
