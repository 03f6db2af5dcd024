// Lines above the header. A `;` parts the cells of one.
import { each, type Sheet, type Sheets, teeAt } from "./Sheet.js"

const over = (price: string, outcome: number | string, titles: string): Array<Sheet> =>
  each(titles).map((title) => ({
    name: `${title} over ${price}`,
    text: `${title};\nProduct;Price\ntee;${price}\n`,
    outcome: teeAt(outcome),
  }))

const remarks = (titles: string) => over("19.50", 1950, titles)

export const remarkTitles: Sheets = {
  "a shop's name": [
    ...remarks(`Mille Feuilles Pâtisserie | Penny Lane Café | Mil Sabores | P&P Printing | Warung Seribu
      Ore Street Studio | 100 Prints Ltd | Studio 1000 | 千葉プリント | Типография Мир`),
    ...remarks(`Thousand Oaks Print Shop | The Hundreds Streetwear | Million Stitches Embroidery | Il mio listino
        Caffè Mio | Tausend und eine Tasse | K & M Wholesale | Lakh Traders Pvt Ltd | One in a Million Gifts
        Million Dollar Prints | TKR Printing | Café: Mio Dio | Print shop (Thousand Oaks)`),
  ],
  "a slogan": [
    ...remarks("Miles of colour | 100% organic cotton | Top 10 | Available in 10 sizes | We won gold"),
    ...remarks(`Hundreds of colours | Thousands of designs | Hundreds of mugs from $5 | THOUSANDS OF TOP DESIGNS
        Over 1 million shirts printed | Des milliers de motifs | Miles de diseños | Migliaia di clienti felici
        Prices in USD - Hundreds of colours | Currency: USD;Thousand Oaks Print Shop`),
  ],
  "an address": [
    ...remarks(`100 Main Street | 1000 Brussels | Hartford, CT | Unit 10 (rear) | Via dei Mille 10, Torino
      Rue du Centre 100 | Made in Dong Nai | Printed in Berlin | Km 10, Carretera Norte`),
    ...remarks(
      "10 Thousand Oaks Blvd, CA 91360 | Prices valid in CT and NY | Printed in Thousand Oaks | Address: Thousand Oaks Blvd",
    ),
  ],
  "a phone or tax number":
    remarks(`Tel. 0800-000-123 | Tel. 0800 000 123 | Phone: (000) 000-0000 | Tel: 000-123-456
    Price list, Tel. 0800-000-123 | Price list (Tel. 0800-000-123) | +49 30 1000 | VAT no. GB 100 000 000 | Fax: 100`),
  "a fee or a minimum":
    remarks(`Setup fee $100 | Setup fee: $10 | Minimum order value: 100 € | Delivery fee 10 €
    Mindestbestellwert 100 € | Frais de port 10 € | Pedido mínimo 100 € | Free shipping over $1,000 | Minimum order (100)
    Versandfrei ab 1’000 CHF | Fri frakt över 1 000 kr | Artwork cost £100 | Wholesale minimum 100
    Flat rate 10 | Delivery fee (€) 10`),
  "a fee in brackets": remarks("Setup fee ($100) | Setup fee (100 €) | Artwork cost (£1,000)"),
  "a measure": [
    ...remarks(`Sizes in mm | All sizes in mm | Maße in mm | Dimensions en mm | Lengths in m | Weights in gr
      Banner widths (m) | T-shirts (M) | Preise pro Stück`),
    ...remarks(`Packed per 100 | Price list - sizes in mm | Price list;Sizes in mm | Price list (sizes in mm)
        Prices per 100 g | Prices per 100g | Net weight in gr | Prices and sizes in mm | Preise in Euro, Maße in mm
        Price list, lengths in m | Price list - all sizes are in mm | Prices (M, L, XL)`),
  ],
  tax: [
    ...remarks(`VAT rate (%) | Discount in % | Price increase in % | Trade discount (%) | Prices include 20% VAT
      All prices in EUR (20 % VAT included) | Preise inkl. 19 % MwSt. | Prix TTC`),
    ...remarks("Preise in € m. MwSt. | Precios c/IVA | Prices in GBP p.p. | Preise in € p. Stk."),
  ],
  "a list's name or date": [
    ...remarks(`Price list 10 | Price list 2026 | Preisliste Nr. 100 | Prices in EUR 10/2026 | Tarifs 2026
      Listino prezzi | Lista de precios | Prijslijst (2026) | Cennik | 価格表 | Valid from 1.10.2026 | Price list v 2
      Prices in USD | Currency: EUR | Chilean wines | Prices from 1/10`),
    ...remarks(
      "Price list C | Price list M | Price list (c) 2026 | Price list (c) Acme 2026 | Preisliste (c) 2026",
    ),
  ],
  "a small unit by the way":
    remarks(`50 Cent merch | Five Cents Copy Shop | Hotel Rappen | Drukarnia Grosz i Syn | Worth every cent
    Bag fee: 10 cents | Pfand 25 Cent | Prices include 20 per cent VAT | Prices in Euro and Cent`),
}

export const titles: Sheets = {
  ...remarkTitles,
  "an amount in a cell of its own": over("19.50", "UnreadAmounts", "Setup fee;$100 | 1,000 EUR | EUR 1000"),
  "an area or a length": over(
    "19.50",
    "AmbiguousUnit",
    "Prices per m² | All prices per sq ft | Banners (per linear foot)",
  ),
  "a scale in full": over(
    "$19.50",
    "AmbiguousUnit",
    `Thousands | All prices in thousands | Price list (thousands) | Unit: thousands | Unit;thousands
    Thousands of euros | Thousands of Canadian dollars | USD millions | Prices in kEUR | TEUR | Preisliste T€ | $000 | £'000
    Amounts in 000s | Angaben in Tsd. Euro | Alle Angaben Mio. € | En milliers d'euros | Migliaia di euro | En miles de pesos
    Rs. in lakhs | Harga dalam ribu | Đơn vị: nghìn đồng | Цены в тыс. руб. | 単位：千円 | Belopp i tkr
    Giá nghìn đồng | Harga ribu rupiah`,
  ),
  "a scale in short": over(
    "$19.50",
    "AmbiguousUnit",
    `Prices in k | Prices (k) | Prices in USD m | Prices in '000 | Prices (000) | Prices per 100 | Flyer prices per thousand
    Prices per 100. VAT extra | Prices per 100 (excl. VAT) | Preise pro 1.000 | Prices in EUR per 100 | Ceny w tys. zł`,
  ),
  "a scale that is not stated in the usual way": over(
    "$19.50",
    "AmbiguousUnit",
    `Prices x 1000 | Prices x100 | Prices / 100 | Angaben in 1.000 EUR | Per 100 | USD m | Prices USD m | Prices: k
      In '000 | Price list - thousands | Price list (USD m) | Price list, in 1,000 EUR | Price list per 1000 | Price list (k)
      Prices are quoted per 100 | Prices per;100 | Price list in k | Prices in k EUR incl. VAT | Price list per 10
      $000 omitted | in k | (000) | Spring list;in k | Prices in $1,000 | Preise in 1.000 € | Figures: (k)`,
  ),
  "a small unit, over prices without a currency": [
    ...over(
      "4.5",
      "AmbiguousUnit",
      `Cents | Unit: cents | Prices in cents | All prices are cents | Prices in US cents | Euro cents | Price list (pence)
      Alle Preise in Cent | Prix en centimes | Precios en centavos | Priser i öre | Prices in ct | Preise in ct/Stk.
      Prices in p | Prices in p per unit | Prices (GBp)`,
    ),
    ...over(
      "4.5",
      "AmbiguousUnit",
      "Prices are cents per page | Prices in Canadian cents | Prices shown in p | Fiyatlar kuruş",
    ),
  ],
  "a small unit, over prices with a currency": [
    ...over("$19.50", 1950, "Prices in dollars and cents | Unit: cents | 50 Cent merch"),
    ...over("$19.50", "AmbiguousUnit", "Prices in p per unit | Price list in ct"),
  ],
  "a currency without cents that does not end its clause": over(
    "19.50",
    "AmbiguousUnit",
    "Sold in JPY only | Currency: KWD throughout",
  ),
  "a currency without cents": over(
    "$1990",
    "AmbiguousUnit",
    `All prices in CLP | Currency: CLP | Currency:;CLP | Spring list (CLP) | Prices in Chilean pesos | Currency: Japanese yen
    Prices in yen incl. tax`,
  ),
}
