import { describe, expect, it } from "@effect/vitest"
import { faultsIn, outcomeOf, priceColumn } from "../../helpers/Sheets.js"

describe("a currency", () => {
  it.each([
    ["Product,Price,Currency\npin,$12000,CLP", 0, 12_000],
    ["Product,Price,Currency\npin,$12000,clp", 0, 12_000],
    ["Product,Price,Currency\npin,$12000,Chilean peso", 0, 12_000],
    ["Product,Price (CLP)\npin,$12.000", 0, 12_000],
    ["Product,Price (yen)\npin,1500.00", 0, 1500],
    ["Product,Price\npin,CLP $12000", 0, 12_000],
    ["Product,Price\npin,₩1500.00", 0, 1500],
    ["All prices are in CLP\nProduct,Price ($)\npin,12000", 0, 12_000],
    ["Currency:,JPY\nProduct,Price\npin,1500.00", 0, 1500],
    ["Product,Price\npin,KWD 1.250", 3, 1250],
    ["Product,price_bhd\npin,12.5", 3, 12_500],
  ])("of %j is refused, with the --decimals that read it", (sheet, decimals, cents) => {
    expect(faultsIn(sheet)).toMatchObject([{ reason: "AmbiguousUnit" }])
    // A title may be about another currency than the prices'.
    const choices = sheet.startsWith("Product") ? [decimals] : [decimals, 2]
    expect(faultsIn(sheet)[0]?.remedy.match(/(?<=--decimals )\d/g)).toEqual(choices.map(String))
    expect(outcomeOf(sheet, { decimals })).toEqual([cents])
  })

  it.each([
    ["A$1.50", "CA$2"],
    ["S$1.50", "US$2"],
    ["C$1.50", "2 CLP"],
    ["$1.50 USD", "$2 CAD"],
    ["US $1.50", "AU $2"],
    ["Rs. 1.50", "2 EUR"],
    ["1,50 TL", "2 kr"],
    ["XY$1.50", "$2"],
    ["A $1.50", "CA$2"],
  ])("differs between %j and %j", (...cells) => {
    expect(outcomeOf(priceColumn("Price", cells))).toEqual(["MixedCurrencies B3"])
  })

  it.each([
    ["$1.50 USD", "US $2"],
    ["C$1.50", "CA$2"],
    ["R$1.50", "2 BRL"],
    ["Rs. 1.50", "₹2"],
    ["Fr. 1.50", "CHF 2.-"],
    ["1,50 TL", "₺2"],
    ["R1.50", "2 ZAR"],
    ["S/. 1.50", "PEN 2"],
    ["1,50 лв.", "2 BGN"],
    ["1,50 Kč", "2 CZK"],
    ["Ksh 1.50", "KES 2"],
    ["AU$1.50", "A$2"],
    ["JM$1.50", "2 JMD"],
    ["C $1.50", "2 CAD"],
    ["$1.50NZD", "NZ$2"],
    ["1.50 (USD)", "$2"],
    ["₿1.50", "₿2"],
    ["1,50 €", "2,– €"],
  ])("is one in %j and %j", (...cells) => {
    expect(outcomeOf(priceColumn("Price", cells))).toEqual([150, 200])
  })

  it.each<[string, Array<number | string>]>([
    ["Product,Price,Currency\npin,45.00,GBp", ["AmbiguousUnit C2"]],
    ["Product,Price,Currency\npin,45.00,kEUR", ["AmbiguousUnit C2"]],
    ["Product,Price,Currency\npin,38,usd", [3800]],
    ["Product,Price (cents),Currency\npin,38,USD", [38]],
    ["Prices in pence\nProduct,Price\npin,45.00", ["AmbiguousUnit A1"]],
    ["Prices in pence\nProduct,Price (pence)\npin,45.00", [45]],
    ["All prices in JPY\nProduct,Price (USD)\npin,19.50", ["AmbiguousUnit A1"]],
    ["Product,Price\npin,1500 円", ["AmbiguousUnit B2"]],
    ["Product,Price\npin,R 19", [1900]],
    ["Product,Price\npin,19 kr", ["AmbiguousUnit B2"]],
    ["Product,Price (minor units)\npin,1500 JPY", [1500]],
    ["Product,Price (öre)\npin,190 kr", ["AmbiguousUnit B2"]],
    ["50 Cent merchandise; prices in EUR\nProduct,Price\npin,$45.00", [4500]],
    ['Product,Price\npin,"1.200,-"\ncap,"12,-"', [120_000, 1200]],
    ["Product,Price\npin,MIN $5", ["InvalidPrice B2"]],
    ["Product,Price\npin,5 €uro", ["InvalidPrice B2"]],
    ["Product,Price\npin,from$5", ["InvalidPrice B2"]],
    ["Product,Price\npin,$ 19.50 USD $", ["InvalidPrice B2"]],
    ["Product,Price\npin,$19.50 (EUR)", ["InvalidPrice B2"]],
    ["Product,Price\npin,XY$19", [1900]],
    ['Product,Price\npin,"CHF 1,200.-"', [120_000]],
    ["Product,Price (no cents)\npin,Kr 19.50", [1950]],
    ["Product,Price (U.S. $)\npin,CA$19", ["MixedCurrencies B2"]],
    ["Product,Price (U.S.$)\npin,CA$19", ["MixedCurrencies B2"]],
    ["Product,Price (U.S $)\npin,CA$19", ["MixedCurrencies B2"]],
  ])("%j gives %j", (sheet, outcome) => {
    expect(outcomeOf(sheet)).toEqual(outcome)
  })
})
