// One group for each row of the manual's table of words.
import { describe, expect, it } from "@effect/vitest"
import { outcomeOf, priceColumn } from "../../helpers/Sheets.js"
import { workbook } from "../../helpers/Workbook.js"

const each = (text: string) => text.trim().split(/\s*[|\n]\s*/)
const under = (header: string, price: string, decimals?: number) =>
  outcomeOf(priceColumn(header, [price]), { price: header, decimals })[0]
const titled = (title: string, price: string, decimals?: number) =>
  outcomeOf(`${title}\n${priceColumn("Price", [price])}`, { decimals })[0]

it.each(
  each(`Price in cents (net) | Preis (Cent) | Price (euro cents) | Prix en centimes | Pris i öre | Цена в копейках
    total_cents | VK in Cent | VK netto (Cent) | Price incl. VAT (cents) | Price (net, cents) | Price (€-Cent)
    Price (smallest currency unit) | Price (cents, incl. VAT) | Price (whole cents) | Price (ct, incl. VAT)
    unitPriceInCents | BASE_PRICEINCENTS`),
)("%j says whole cents", (header) => {
  expect([under(header, "1950"), under(header, "1950", 2)]).toEqual([1950, 195_000])
})

describe("a small unit anywhere else refuses only prices without a currency", () => {
  it.each(
    each(`Price (utan öre) | Precio sin centavos | Sin centavos | Price (pounds and pence) | Pris (kr/öre) | Price (not in cents)
      Price (euros, cents) | Price (nearest cent) | price_without_cents | Price (incl. VAT, cents)`),
  )("in the header %j", (header) => {
    const price = /kr/.test(header) ? "190,00 kr" : "£190"
    expect([under(header, "190.00"), under(header, price), under(header, "190", 2)]).toEqual([
      "AmbiguousUnit B1",
      19_000,
      19_000,
    ])
  })

  it.each(each("All prices in cents | Prices (dollars and cents) | Alle Preise in Cent"))(
    "in the title %j",
    (title) => {
      expect([titled(title, "19.50"), titled(title, "$19.50"), titled(title, "1950", 0)]).toEqual([
        "AmbiguousUnit A1",
        1950,
        1950,
      ])
    },
  )

  it("beside one that has a currency, and under a code", () => {
    expect(outcomeOf(priceColumn("Price (with cents)", ["$1.50", "2.50"]))).toEqual(["AmbiguousUnit B1"])
    expect(outcomeOf(`All prices in cents\n${priceColumn("Price (USD)", ["1950"])}`)).toEqual([
      "AmbiguousUnit A1",
    ])
  })
})

const scalesInFull =
  each(`thousands | kEUR | KUSD | k€ | K€ | €k | $M | $MM | TEUR | MSEK | tkr | EURm | in Mio. € | kNZD | lakh
  тыс. руб | 千円 | tenths of a cent | $000 | £'000s | miles de pesos | kEUR, incl. VAT
  US$M | 千`)
const scalesAlone = each(`k | M | USD m | in 1,000 EUR | x100 | 1000s | mil reais | per cent | % | k each`)
const smallAlone = each("p each | ct | c | GBp | GBX | ZAc | USc | minor | gr | kobo")

describe("words that refuse until --decimals is given", () => {
  it.each([...scalesInFull, ...scalesAlone, ...smallAlone])("%j", (words) => {
    const header = `Price (${words})`
    expect([under(header, "1.25"), under(header, "1.25", 2), under(header, "1.25", 5)]).toEqual([
      "AmbiguousUnit B1",
      125,
      125_000,
    ])
    expect([titled(`Prices (${words})`, "$1.25"), titled(`Price list (${words})`, "$1.25", 2)]).toEqual([
      // A title never states its unit with a %.
      words === "%" ? 125 : "AmbiguousUnit A1",
      125,
    ])
  })

  it.each(each("Price per 100 | Price per 100 (USD) | Price 1000 EUR | Price K | price_k | Price Mn | M"))(
    "in the header %j",
    (header) => {
      expect(under(header, "1.25")).toBe("AmbiguousUnit B1")
    },
  )

  it.each(each("Mug prices (k) | Mugs(thousands)"))("in the title %j", (title) => {
    expect(titled(title, "1.25")).toBe("AmbiguousUnit A1")
  })

  it("above a list that has no header", () => {
    const byLetter = { product: "A:A", price: "B:B" }
    expect(outcomeOf("Prices in thousands\ntee,1.25", byLetter)).toEqual(["AmbiguousUnit A1"])
    expect(outcomeOf("Thousands of stars,1.25\ntee,2.50", byLetter)).toEqual([125, 250])
  })

  it("but p and ct are cents over bare whole numbers, and only in a header", () => {
    expect(["p", "ct", "c"].map((unit) => under(`Price (${unit})`, "45"))).toEqual([
      45,
      45,
      "AmbiguousUnit B1",
    ])
    expect([under("Price (p)", "£45"), titled("Prices in ct", "45")]).toEqual([
      "AmbiguousUnit B1",
      "AmbiguousUnit A1",
    ])
  })
})

describe("anything else is a remark", () => {
  it.each(
    each(`retail | c/IVA | € p. Stk. | incl. P&P | p.p. | c/u | smallest size | minor sizes
      per ct | 100 ct | per pound | tier C | S, M, L | T-shirts | std rate | €, converted from USD | 18K gold
      20 % VAT | per 100 g | 10+ | ALL SIZES | TRY ME | tall | Euro, netto | FR | R | sur devis | Le Havre | cad. | 10 miles | MWST
      Euromarkt | lecteur | 千葉 | 八千 | UKplus | NHSp | 5 per cent | per centre`),
  )("in brackets: %j", (remark) => {
    expect(under(`Price (${remark})`, "19,50 €")).toBe(1950)
  })

  it.each(each("Price C | Price M (€) | Price 2026 | Price 100 | Price/ct | Price per 100g | Le prix"))(
    "in a name: %j",
    (header) => {
      expect(under(header, "19,50 €")).toBe(1950)
    },
  )

  it.each(
    each(`All prices in EUR (20 % VAT included) | Prices in EUR 10/2026 | Prices include 20 per cent VAT | Chilean wines
      We won gold | T-shirts (M) | Top 10 | Price list C | Tel. 0800 000 123 | Prices in GBP p.p.`),
  )("in a title: %j", (title) => {
    expect(titled(title, "19,50")).toBe(1950)
  })

  it("and settles nothing", () => {
    const headers = each(
      "Price/ct | Price (100 ct) | Price per pound | Price (R) | Price (sur devis) | Price (£.p)",
    )
    expect(headers.map((header) => under(header, "25"))).toEqual([...Array(5).fill("AmbiguousUnit B2"), 2500])
    expect(titled("All prices in EUR", "25")).toBe("AmbiguousUnit B3")
  })
})

it.each(
  each(
    "Price (Rs, incl. GST) | RM price | Price/usd | Price (Canadian dollars) | Price (Ft) | Price (TL) | Price (US $)",
  ),
)("%j names a currency of a hundred cents", (header) => {
  expect(under(header, "25")).toBe(2500)
})

it("reads a title that is merged over several columns once", () => {
  const rows = [["Prices in USD m"], ["Product", "Price"], ["tee", 1.25]]
  expect(outcomeOf(workbook({ Prices: { rows, merges: ["A1:B1"] } }))).toEqual(["AmbiguousUnit A1"])
})
