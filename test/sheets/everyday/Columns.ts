// Sheets with a column that bears on the price and is not read, and sheets that only look like those.
import { each, type Sheet, type Sheets } from "./Sheet.js"

const named = { product: "Item", price: "Price" }

/** A pen at 0.90, with one more column. Without a reason for a refusal, it is read. */
const beside = (cell: string, headers: string, reason?: string, price = "Price"): Array<Sheet> =>
  each(headers).map((header) => ({
    name: `${header} with ${cell}, beside ${price}`,
    text: `Item;${price};${header}\npen;0.90;${cell}\n`,
    options: { ...named, price },
    outcome: reason ?? ["pen 90"],
  }))

const charges = (headers: string, cell: string, reason?: string): Array<Sheet> =>
  each(headers).map((header) => ({
    name: `${header} with ${cell}`,
    text: `Product,inks,${header},Price\ntee,,,$4.00\nprint,1,${cell},$2.00\n`,
    outcome: reason ?? ["tee 400", "print 200"],
  }))

const perThousand = (headers: string, reason?: string): Array<Sheet> =>
  each(headers).map((price) => ({
    name: `${price} under --priced-per 1000`,
    text: `Product;${price}\ntag;$12.00\n`,
    options: { price, pricedPer: 1000 },
    outcome: reason ?? ["tag 1200"],
  }))

const unread = "UnreadAmounts"

export const columns: Sheets = {
  "how many units a price buys": [
    ...beside("100", "Base quantity | BaseQuantity | Per | Price unit | units_per_pack", unread),
    ...beside("100", "Price per", "MisspelledHeader"),
    ...beside("1", "Base quantity | Per"),
    ...beside("box", "Per | Price unit"),
    ...beside("100", "Paper | Percent | Stock | Quantity"),
  ],
  "another number than the flag's": [
    ...perThousand("Price (per 100) | Price/C | Price each | Price (ea)", "AmbiguousUnit"),
    ...perThousand("Price | Price/M | Price per 1,000 | Beach price"),
  ],
  "later tiers and rival prices": [
    ...beside("0.70", "Price1 | Price 2 | Price 50+ | price_100 | Price 2025 | Cost", unread),
    ...beside("7", "Min price | Case price | New price | Discount | Setup | 50+", unread),
    ...beside("0.70", "NetQ2", unread, "NetQ1"),
    ...beside("0.70", "Price each (USD) 50+", unread, "Price each (USD) 1+"),
    ...beside("0.70", "Price 50+", unread, "Price 1-49"),
    ...beside("ask", "Price2"),
    {
      name: "a tier beside the range",
      text: "Item,12,144,2000\npen,0.90,0.70,0.50\n",
      options: { ...named, price: "12..144", acrossQuantity: true },
      outcome: unread,
    },
  ],
  "numbers that are no prices": [
    ...beside("0.90", "Price incl. tax | Retail"),
    ...beside("$0.00", "Discount | Setup"),
    ...beside("0.7", "Weight | Length | Cost"),
    ...beside("100% cotton", "Fabric"),
    ...beside("2027-01-01", "Updated"),
  ],
  "amounts under any header": beside("$7", "Notes | Weight", unread).concat(beside("15%", "Margin", unread)),
  "headers that are nearly ours": [
    ...charges("Add to | Adds to | Added too | Add once to | Add-on to", "tee", "MisspelledHeader"),
    ...charges("For quantiy | Priced pr", "12", "MisspelledHeader"),
    ...charges("Default option", "inks=1", "MisspelledHeader"),
    ...charges("Added on | Added by", "Ann"),
    ...charges("Quantity | Counted by", "12"),
  ],
  "upper ends in one word": each("MAXQTY | QTYMAX | maxquantity | UPTOQTY | MINQTY").map((quantity) => ({
    name: quantity,
    text: `Product,${quantity},Price\ncard,24,$1.00\ncard,99,$0.80\n`,
    options: { quantity },
    outcome: quantity === "MINQTY" ? ["card 100", "card 80"] : "InvalidQuantity",
  })),
}
