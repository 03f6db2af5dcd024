// Whole sheets, in which the rows or the layout matter.
import type { Sheet, Sheets } from "./Sheet.js"

const sheet = (
  name: string,
  text: string,
  outcome: Sheet["outcome"],
  options: Sheet["options"] = {},
): Sheet => ({
  name,
  text,
  outcome,
  options,
})

const two = "Product,Price\nring,10.00\npin,20.00\n"
const both = ["ring 1000", "pin 2000"]
const across = { price: "S..L", across: "Size" }
const woo = "Name,Type,Regular price"

export const rows: Sheets = {
  "quantities that nobody has asked to be breaks": [
    sheet("a ladder", "Product,Qty,Price\nring,1-24,10.00\nring,25+,5.00", ["ring 1000", "ring 500"]),
    sheet("packs", "Product,Quantity,Price\nring,100,10.00\nring,500,20.00", ["ring 1000", "ring 2000"]),
    sheet("stock", "Product,Qty,Price\nring,40,10.00\npin,a few,20.00", both),
    sheet("ages", "Product,Age,Price\nring,1-2,10.00\npin,5+,20.00", both),
    sheet("ends", "Product,Min,Max,Price\nring,1,9,10.00\npin,1,,20.00", both),
    sheet("tiers", "Name,Retail,Tier1Qty,Tier1Price\nring,10.00,4,8.00\npin,20.00,,", "UnreadAmounts", {
      product: "Name",
      price: "Retail",
    }),
    sheet("headers across", "Product,1,10\nring,10.00,5.00", ["ring 1000", "ring 500"], {
      price: "1..10",
      across: "Qty",
    }),
  ],
  "a section that repeats the headers": [
    sheet("of the price", "Rings,Price\nring,10.00\n,\nPins,PRICE\npin,20.00", both, { product: "Rings" }),
    sheet(
      "of an option too",
      "Rings,Size,Stock,Price\nring,s,4,10.00\nPins,Size,,Price\npin,s,4,20.00",
      both,
      { product: "Rings", options: ["Size"] },
    ),
    sheet("across", "Rings,S,L\nring,10.00,\nPins,S,L\npin,,20.00", both, { ...across, product: "Rings" }),
    sheet(
      "but not those of an option",
      "Product,Size,Price\nring,s,10.00\nPins,Colour,Price\npin,red,20.00",
      "InvalidPrice",
    ),
    sheet("and gives a unit", "Rings,Price\nring,10.00\nPins (per 100),Price\npin,20.00", "AmbiguousUnit", {
      product: "Rings",
    }),
  ],
  "bars between columns": [
    sheet("with usual headers", 'Product|Size|Price\nring|s|10.00\npin|"s|m"|20.00', both),
    sheet(
      "beside decimal commas and a title",
      "Rings, pins; 2026\nItem | Cost\nring | 10,00\npin | 20,00",
      both,
      { product: "Item", price: "Cost" },
    ),
    sheet("without a header", "ring|10.00\npin|20.00", both, { product: "A:A", price: "B:B" }),
    sheet("and between values too", "Item|Size|Cost\nring|8|10|18.00", "StrayValue", {
      product: "Item",
      price: "Cost",
      decimals: 2,
    }),
    sheet("but not where commas give a table", "ring,s|m|l,10.00\npin,s|m|l,20.00,new", both, {
      product: "A:A",
      price: "C:C",
    }),
  ],
  "a price without a product": [
    sheet("a sum just below the prices", `${two},30.00`, both),
    sheet("a sum below a blank row", `${two}\n,30.00`, both),
    sheet("a sum below a footnote and a blank row", `${two}Prices include VAT,\n,\n,30.00`, both),
    sheet("a sum below a name without a price", `${two}bead,\n,\n,30.00`, both),
    sheet("a sum below its label", `${two}Total,\n,30.00`, both),
    sheet("a sum for each section", `${two},30.00\ncap,5.00\nhat,6.00\n,11.00\n,41.00`, [
      ...both,
      "cap 500",
      "hat 600",
    ]),
    sheet("a sum below a price on request", `${two}mural,POA\n,30.00`, "MissingName", { skipUnpriced: true }),
    sheet(
      "sums across",
      "Product,S,L\nring,1.00,2.00\npin,3.00,4.00\nVAT extra\n\n,4.00,6.00",
      ["ring 100", "ring 200", "pin 300", "pin 400"],
      across,
    ),
    sheet("another number below the prices", `${two},25.00`, "MissingName"),
    sheet(
      "another number below a footnote and a blank row",
      `${two}Prices include VAT,\n\n,25.00`,
      "MissingName",
    ),
    sheet(
      "a number below a heading in another column",
      "Range,Product,Price\n,ring,10.00\nGifts,,\n,,25.00",
      "MissingName",
      { product: "Product" },
    ),
    sheet("a price just below its name", "Product,Notes,Price\ntee,,\n,soft cotton,19.50", ["tee 1950"]),
    sheet(
      "prices below their names, the last as much as the others",
      "Product,Price\nring,\n,10.00\npin,\n,20.00\nbead,\n,30.00",
      "MissingName",
    ),
    sheet("a size below a blank row", "Product,Size,Price\ntee,s,10.00\n\n,m,10.00", [
      "tee 1000",
      "tee 1000",
    ]),
    sheet(
      "a size across on a row of its own",
      "Product,S,L\ntee,10.00,\n,,12.00",
      ["tee 1000", "tee 1200"],
      across,
    ),
  ],
  "a doubt about some rows": [
    sheet("a sum with a remark", "Product,Notes,Price\nring,,10.00\npin,,20.00\n,Summe,30.00", "MissingName"),
    sheet(
      "a variant that equals the sum",
      "Product,Description,Price\nring,,$10.00\npin,matte,$20.00\n,framed,$30.00",
      "MissingName",
    ),
    sheet("prices above the header", `wash,$10\ncut,$20\n${two}`, "UnreadAmounts"),
    sheet("a heading with a unit", `${two}Cakes (in cents),\nbun,150`, "AmbiguousUnit"),
    sheet("a footnote with a unit", `${two}All prices in thousands`, "AmbiguousUnit"),
    sheet("a heading with a currency", `${two}Export prices in JPY\nbun,150`, "AmbiguousUnit"),
    sheet("a unit in an unpriced row", `${two}Cakes,Price (cents)\nbun,150`, "AmbiguousUnit", {
      skipUnpriced: true,
    }),
  ],
  "two dollars": [sheet("that are not known", "Product,Price\nring,AUS$10\npin,NZL$20", "MixedCurrencies")],
  "no doubt": [
    sheet("words over one column of prices", `${two}\nHomeware,Ask us\nmug,5.00`, [...both, "mug 500"], {
      skipUnpriced: true,
    }),
    sheet("a shop's name above an export's headers", `Thousand Oaks Print Shop\n${woo}\ntee,Tops,18`, [
      "tee 1800",
    ]),
    sheet("a total that is the sum", `${two}Total,30.00`, both),
    sheet("a year above the header", `Price list,2026\n${two}`, both),
    sheet("a plain heading", `${two}\nCakes,\nbun,1.50`, [...both, "bun 150"]),
    sheet("a product on request", `${two}mural,POA\nbun,1.50`, [...both, "bun 150"], { skipUnpriced: true }),
    sheet("a unit that is given", `Prices x 1000\n${two}`, both, { decimals: 2 }),
    sheet("cents that are said twice", "Prices in cents\nProduct,Price (cents)\nring,1000\npin,2000", both),
  ],
  "a row that may head others": [
    sheet(
      "other sizes",
      "Product,S,M,L\ntee,$19,$20,$21\n\nPlus sizes,2XL,3XL,4XL\nhoodie,$42,$44,$46",
      "InvalidPrice",
      across,
    ),
    sheet("a unit below the header", "Product,Price\n,(in cents)\ncopy,7.5", "MissingName"),
  ],
  "a name that is a header too": [
    sheet("a product called like an option", "Product,Frame,Price\nposter,oak,19.50\nframe,oak,20", [
      "poster 1950",
      "frame 2000",
    ]),
    sheet("the same without that option", "Product,Frame,Price\nposter,oak,19.50\nFrame,,20", [
      "poster 1950",
      "Frame 2000",
    ]),
    sheet(
      "a value called like an option",
      "Product,Mount,Frame,Price\nposter,card,oak,19.50\nprint,frame,oak,20",
      ["poster 1950", "print 2000"],
    ),
    sheet(
      "a product called like a column across",
      "Product,Paper,Canvas\nposter,9.50,19.50\ncanvas,,20",
      ["poster 950", "poster 1950", "canvas 2000"],
      { price: "Paper..Canvas", across: "Material" },
    ),
    sheet("a heading called like an option", "Product,Frame,Price\nposter,oak,19.50\nFrame,,\nslim,oak,20", [
      "poster 1950",
      "slim 2000",
    ]),
    sheet(
      "a second table",
      "Product,Frame,Price\nposter,oak,19.50\nFrame,Product,Price\noak,print,20",
      "SecondTable",
    ),
  ],
  "a header with a number": [
    sheet("beside the price", "Product,Price (2025),Price\ntee,18.50,19.50", ["tee 1950"]),
    sheet("beside another", "Product,Price (2025),Price (2026)\ntee,18.50,19.50", "NoHeader"),
  ],
  "a hand-made sheet with an export's headers": [
    sheet("whole numbers", `${woo}\ntee,Tops,18`, ["tee 1800"]),
    sheet("dollars", `${woo}\ntee,Tops,$18`, ["tee 1800"]),
    sheet("a shop's name above", `Oak Street Print Shop\n${woo}\ntee,Tops,18`, ["tee 1800"]),
    sheet("a title in cents", `Prices in cents\n${woo}\ntee,Tops,1800`, "AmbiguousUnit"),
    sheet("the same with its flag", `Prices in cents\n${woo}\ntee,Tops,1800`, ["tee 1800"], { decimals: 0 }),
    sheet("a title in thousands", "Prices in thousands\nHandle,Price\ntee,1.80", "AmbiguousUnit"),
    sheet("a title in yen", `All prices in JPY\n${woo}\ntee,Tops,1800`, "AmbiguousUnit"),
    sheet("a sign that yen and yuan share", `${woo}\ntee,Tops,¥1800`, "AmbiguousUnit"),
    sheet("the same with cents", `${woo}\ntee,Tops,¥18.50`, ["tee 1850"]),
    sheet("a column of euros", `${woo},Currency\ntee,Tops,18,EUR`, ["tee 1800"]),
    sheet("a column of yen", `${woo},Currency\ntee,Tops,1800,JPY`, "AmbiguousUnit"),
    sheet("two currencies", "Handle,Price,Currency\ntee,900,JPY\ncap,9.00,USD", "MixedCurrencies"),
  ],
}
