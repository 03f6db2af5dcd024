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
  "a shop's name":
    remarks(`Thousand Oaks Print Shop | The Hundreds Streetwear | Million Stitches Embroidery | Il mio listino
    Caffè Mio | Mille Feuilles Pâtisserie | Penny Lane Café | 50 Cent merch | Five Cents Copy Shop | Hotel Rappen
    Tausend und eine Tasse | Mil Sabores | K & M Wholesale | P & P Printing | Lakh Traders Pvt Ltd | Warung Seribu
    Ore Street Studio | 100 Prints Ltd | Studio 1000 | 千葉プリント | Типография Мир | Drukarnia Grosz i Syn`),
  "a slogan":
    remarks(`Hundreds of colours | Thousands of designs | Hundreds of mugs from $5 | THOUSANDS OF TOP DESIGNS
    Hundreds, even thousands of motifs | Over 1 million shirts printed | Des milliers de motifs | Miles de diseños
    Migliaia di clienti felici | Worth every cent | 100% organic cotton | Top 10 | Available in 10 sizes | We won gold
    Hundreds of mugs $5 | Thousands of tees £10 | Thousand Designs USD | Hundreds off USD orders | Thousands sold USD
    Printed in small runs by Thousand Oaks | Prices in USD - Hundreds of colours | Currency: USD;Thousand Oaks Print Shop`),
  "an address":
    remarks(`100 Main Street | 1000 Brussels | 10 Thousand Oaks Blvd, CA 91360 | Hartford, CT | Unit 10 (rear)
    Via dei Mille 10, Torino | Rue du Centre 100 | Made in Dong Nai | Printed in Berlin | Km 10, Carretera Norte`),
  "a phone or tax number":
    remarks(`Tel. 0800-000-123 | Tel. 0800 000 123 | Phone: (000) 000-0000 | Tel: 000-123-456
    Price list, Tel. 0800-000-123 | Price list (Tel. 0800-000-123) | +49 30 1000 | VAT no. GB 100 000 000 | Fax: 100`),
  "a fee or a minimum":
    remarks(`Setup fee $100 | Setup fee: $10 | Minimum order value: 100 € | Delivery fee 10 €
    Mindestbestellwert 100 € | Frais de port 10 € | Pedido mínimo 100 € | Free shipping over $1,000 | Minimum order (100)
    Versandfrei ab 1’000 CHF | Fri frakt över 1 000 kr | Bag fee: 10 cents | Pfand 25 Cent | Artwork cost £100
    Setup fee;$100 | Wholesale minimum 100 | Flat rate 10`),
  "a measure":
    remarks(`Sizes in mm | All sizes in mm | Maße in mm | Dimensions en mm | Lengths in m | Weights in gr
    Banner widths (m) | T-shirts (M) | Packed per 100 | Price list - sizes in mm | Price list;Sizes in mm
    Price list (sizes in mm) | Price list. Sizes in mm | Prices per m² | Prices per 100 g | Prices per 100g | Preise pro Stück
    Net weight in gr | Retail sizes in mm | Prices and sizes in mm | Preise in Euro, Maße in mm`),
  tax: remarks(`VAT rate (%) | Discount in % | Price increase in % | Trade discount (%) | Prices include 20% VAT
    All prices in EUR (20 % VAT included) | Preise in € m. MwSt. | Preise inkl. 19 % MwSt. | Precios c/IVA | Prix TTC
    Prices include 20 per cent VAT | Prices in GBP p.p. | Preise in € p. Stk.`),
  "a list's name or date":
    remarks(`Price list 10 | Price list C | Price list M | Price list 2026 | Preisliste Nr. 100
    Prices in EUR 10/2026 | Tarifs 2026 | Listino prezzi | Lista de precios | Prijslijst (2026) | Cennik | 価格表
    Valid from 1.10.2026 | Price list v 2 | Prices in USD | Currency: EUR | Chilean wines | Price list (c) 2026 | Price list (c)2026`),
}

export const titles: Sheets = {
  ...remarkTitles,
  "a scale in full": over(
    "$19.50",
    "AmbiguousUnit",
    `Thousands | All prices in thousands | Price list (thousands) | Price list - thousands | Unit: thousands | Unit;thousands
    Thousands of euros | Thousands of Canadian dollars | USD millions | Prices in kEUR | TEUR | Preisliste T€ | $000 | £'000
    Amounts in 000s | Angaben in Tsd. Euro | Alle Angaben Mio. € | En milliers d'euros | Migliaia di euro | En miles de pesos
    Rs. in lakhs | Harga dalam ribu | Đơn vị: nghìn đồng | Цены в тыс. руб. | 単位：千円 | Belopp i tkr
    Turnover EUR in thousands of units | Montants en tout milliers d'euros | Thousands of euros 2026 | Thousands of $ net
    Shop EUR thousands | Prices (ct) in thousands | Giá nghìn đồng | Harga ribu rupiah`,
  ),
  "a scale in short": over(
    "$19.50",
    "AmbiguousUnit",
    `Prices in k | Prices (k) | Price list (USD m) | Prices in USD m | Price list, in 1,000 EUR | Prices in '000 | Prices (000)
    Prices per 100 | Price list per 1000 | Prices are quoted per 100 | Prices per;100 | Flyer prices per thousand
    Prices per 100. VAT extra | Preise pro 1.000 | Prices in EUR per 100 | Ceny w tys. zł | Prices (k) from May
    Flyer prices shown in mills | Price list (c)2026 in k | Price list in k | Price list. All items in k | Prices in mm`,
  ),
  "a small unit, over prices without a currency": over(
    "4.5",
    "AmbiguousUnit",
    `Cents | Unit: cents | Prices in cents | All prices are cents | Prices in US cents | Prices in Canadian cents | Euro cents
    Price list (pence) | Alle Preise in Cent | Prix en centimes | Precios en centavos | Priser i öre | Prices in ct
    Preise in ct/Stk. | Prices in p | Prices shown in p | Prices in p per unit | Prices (GBp) | Prices (c) 10 May`,
  ),
  "a small unit, over prices with a currency": over(
    "$19.50",
    1950,
    "Prices in dollars and cents | Unit: cents | Prices in p per unit",
  ),
  "a currency without cents": over(
    "$1990",
    "AmbiguousUnit",
    `All prices in CLP | Currency: CLP | Currency:;CLP | Spring list (CLP) | Prices in Chilean pesos | Currency: Japanese yen
    Prices in yen incl. tax | Quoted in CLP incl. tax | Sold in yen`,
  ),
}
