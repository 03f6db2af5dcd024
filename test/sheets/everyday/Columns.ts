// Sheets with a column that bears on the price and is not read, and sheets that only look like those.
import { each, noted, type Sheet, type Sheets } from "./Sheet.js"

const named = { product: "Item", price: "Price" }

/** A pen at 0.90, with one more column. */
const beside = (cell: string, headers: string, price = "Price"): Array<Sheet> =>
  each(headers).map((header) => ({
    name: `${header} with ${cell}, beside ${price}`,
    text: `Item;${price};${header}\npen;0.90;${cell}\n`,
    options: { ...named, price },
    outcome: ["pen 90"],
  }))

const charges = (headers: string, cell = "tee"): Array<Sheet> =>
  each(headers).map((header) => ({
    name: `${header} with ${cell}`,
    text: `Product,inks,${header},Price\ntee,,,$4.00\nprint,1,${cell},$2.00\n`,
    outcome: ["tee 400", "print 200"],
  }))

const perThousand = (headers: string): Array<Sheet> =>
  each(headers).map((price) => ({
    name: `${price} under --priced-per 1000`,
    text: `Product;${price}\ntag;$12.00\n`,
    options: { price, pricedPer: 1000 },
    outcome: ["tag 1200"],
  }))

export const columns: Sheets = {
  "how many units a price buys": [
    ...noted(beside("100", "Base quantity | BaseQuantity | Per | Price per | Price unit | units_per_pack")),
    ...beside("1", "Base quantity | Per"),
    ...beside("box", "Per | Price unit"),
    ...beside("100", "Paper | Percent | Stock | Quantity"),
  ],
  "another number than the flag's": [
    ...noted(perThousand("Price (per 100) | Price/C | Price each | Price (ea)")),
    ...perThousand("Price | Price/M | Price per 1,000 | Beach price"),
  ],
  "later tiers": [
    ...noted(beside("0.70", "Price1 | Price 2 | Price 50+ | price_100")),
    ...noted(beside("0.70", "NetQ2", "NetQ1")),
    ...noted(beside("0.70", "Price each (USD) 50+", "Price each (USD) 1+")),
    ...noted(beside("0.70", "Price 50+", "Price 1-49")),
    ...beside("0.70", "Price 2025 | Cost | Cost 2"),
    ...beside("0.70", "Price 2027", "Price 2026"),
    ...beside("ask", "Price2"),
    {
      name: "a tier beside the range",
      text: "Item,12,144,2000\npen,0.90,0.70,0.50\n",
      options: { ...named, price: "12..144", acrossQuantity: true },
      outcome: ["pen 90", "pen 70"],
      isNoted: true,
    },
  ],
  "headers that are nearly ours": [
    ...noted(charges("Add to | Adds to | Added too | Add once to | Add-on to")),
    ...noted(charges("For quantiy | Priced pr", "12")),
    ...charges("Added on | Added by", "Ann"),
    ...charges("Quantity | Counted by", "12"),
    {
      name: "Default option on a charge",
      text: "Product,inks,Added to,Default option,Price\ntee,,,,$4.00\nprint,1,tee,inks=1,$2.00\n",
      outcome: ["tee 400", "print 200"],
      isNoted: true,
    },
  ],
  "upper ends in one word": each("MAXQTY | QTYMAX | maxquantity | UPTOQTY | MINQTY").map((quantity) => ({
    name: quantity,
    text: `Product,${quantity},Price\ncard,24,$1.00\ncard,99,$0.80\n`,
    options: { quantity },
    outcome: quantity === "MINQTY" ? ["card 100", "card 80"] : "InvalidQuantity",
  })),
}
