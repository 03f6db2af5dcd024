import { describe, expect, it } from "@effect/vitest"
import type { SheetOptions } from "cart-pricer/sheets"
import { row } from "../../helpers/Data.js"
import { checked, outcomeOf, rowsIn } from "../../helpers/Sheets.js"
import { type CellSpec, workbook } from "../../helpers/Workbook.js"

describe("named columns", () => {
  const stock =
    "Liste\n\nNr;Artikel;Größe;Lager;Preis (€);\n1;Shirt;S|M;14;19;neu\n2;;XL;3;21,5\n3;Tasse;;80;12"

  it("are matched as headers are, and the others are unused", () => {
    expect(
      rowsIn(stock, { product: " ARTIKEL:", price: "preis(€)", options: ["Gro\u0308ße", "größe"] }),
    ).toEqual([
      row("Shirt", { Größe: ["S", "M"] }, 1900),
      row("Shirt", { Größe: ["XL"] }, 2150),
      row("Tasse", {}, 1200),
    ])
  })

  it.each<[string, SheetOptions, Array<number | string>]>([
    ["Product,Price,Trade price\ntee,20.00,14.00", { price: "trade_price", ignore: ["Price"] }, [1400]],
    ["Product,Price,price\ntee,20.00,14.00", { price: "price", ignore: ["B:B"] }, [1400]],
    ["Product,Product type,Price\ntee,top,20.00", { options: ["Product type"] }, [2000]],
    [
      "Handle,Title,Variant Price,Cost\ntee,Tee,20,8.00",
      { product: "Title", price: "Cost", ignore: ["Variant Price"] },
      [800],
    ],
    ["Item,Price\ntee,20.00,5\nmug,12.00", { product: "Item" }, [2000, 1200]],
    ["Item,Price\ntee,20.00,5.00\nmug,12.00,7.00", { product: "Item" }, ["UnreadAmounts C2"]],
    ["Product,unit_cost_cents\ntee,2000", { price: "unit_cost_cents" }, [2000]],
    ["Product,unit_cost_usd\ntee,20", { price: "unit_cost_usd" }, [2000]],
    ["Product,Preis 2027 inkl. 19% MwSt\ntee,20.00", { price: "Preis 2027 inkl. 19% MwSt" }, [2000]],
    ["Product,Price M\ntee,20.00", { price: "Price M" }, [2000]],
    ["Product,Cost £'000\ntee,1.25", { price: "Cost £'000" }, ["AmbiguousUnit B1"]],
    ["Product,Cost (USD 1000)\ntee,1.25", { price: "Cost (USD 1000)" }, ["AmbiguousUnit B1"]],
    ["Product,Cost x100\ntee,1.25", { price: "Cost x100" }, ["AmbiguousUnit B1"]],
    ["Product,Cost per 100\ntee,1.25", { price: "Cost per 100" }, ["AmbiguousUnit B1"]],
    ["Item,Price,Currency\ntee,$20,CLP", { product: "Item" }, ["AmbiguousUnit C2"]],
    ["Item,Price,Stock\nsofa,1,299.00", { product: "Item" }, ["StrayValue B2"]],
    ["Item,Stock,Price\npin,1,2.00\nmug, large,12,19.50", { product: "Item" }, ["StrayValue C3"]],
    ["Item,Cost,Cost\ntee,1.00,2.00", { product: "Item", price: "Cost" }, ["DuplicateColumn C1"]],
    ["Item,Price\ntee,1.00", { product: "Item", options: ["Item"] }, ["DuplicateColumn A1"]],
    ["Product,Price\ntee,1.00", { across: "Size" }, ["InvalidSetting"]],
    // The cast stands for a host in plain JavaScript.
    ["Product,Price\ntee,1.00", { sheet: 2026 as never }, ["InvalidSetting"]],
    ["Product,Price\ntee,1.00", { options: [" "] }, ["InvalidSetting"]],
  ])("%j with %j gives %j", (sheet, options, outcome) => {
    expect(outcomeOf(sheet, options)).toEqual(outcome)
  })

  it("that conflict name the unused columns in which they differ", () => {
    const sheet = "Nr,Item,Fit,Colour,Stock,Price\n1,tee,slim,red,4,10.00\n2,tee,wide,red,4,12.00"
    expect(checked(sheet, { product: "Item", options: ["Colour"] }).errors).toMatchObject([
      { unusedColumns: ["Nr", "Fit"], remedy: expect.stringContaining("--option Colour --option COLUMN") },
    ])
  })
})

describe("prices across", () => {
  const across = { price: "S | M..2XL", across: "Size" }

  it("are entries of their own, but for blanks and dashes", () => {
    const sheet =
      "Product,Fit,S | M,,L,2XL,Stock\nTops\ntee,slim,$18,,19,$ -,4\n,wide,–,,,21.5,3\nvest,slim,-"
    expect(rowsIn(sheet, { ...across, options: ["Fit"] })).toEqual([
      row("tee", { Fit: ["slim"], Size: ["S", "M"] }, 1800),
      row("tee", { Fit: ["slim"], Size: ["L"] }, 1900),
      row("tee", { Fit: ["wide"], Size: ["2XL"] }, 2150),
    ])
  })

  it.each<[string, SheetOptions, Array<number | string>]>([
    ["Product;S | M;2XL\ntee;1.500;2,50", across, [150_000, 250]],
    ["Product,S | M,2XL\ntee,1O,POA", across, ["InvalidPrice B2", "InvalidPrice C2"]],
    ["Product,S | M,2XL\ntee,1.50,POA", { ...across, skipUnpriced: true }, [150]],
    ["Product,S | M,2XL\ntee,1.50,--\ncap,$ -,2\nmug,3,- €", across, [150, 200, 300]],
    [
      "Product,S | M,2XL\ntee,-5,5-\ncap,-x,2.00",
      across,
      ["InvalidPrice B2", "InvalidPrice C2", "InvalidPrice B3"],
    ],
    ["Product,A4 US$,A3 CA$\nprint,8,12", { price: "B:B..C:C", across: "Paper", decimals: 2 }, [800, 1200]],
    ["Product,S | M,2XL\ntee,$1,€2", across, ["MixedCurrencies C2"]],
    ["Product,S | M,,2XL\ntee,1.50,2,3", across, ["StrayValue C2"]],
    ["Product,S | M,2XL\na,1.50,2\nb,1,2\nTotal,2.50,4", across, [150, 200, 100, 200]],
    ["Product,S | M,2XL\na,1.50,2\nTotal,1.50,9", across, [150, 200, 150, 900]],
    ["S | M,Product,2XL\n1.50,tee,2", across, ["DuplicateColumn B1", "InvalidPrice B2"]],
    ["Product,Size,S | M,2XL\ntee,a,1.50,2", { ...across, options: ["Size"] }, ["DuplicateColumn B1"]],
    ["Product,8 oz.,12 oz.\nmug,1.50,2", { price: "8 oz...12 oz.", across: "Size" }, [150, 200]],
    [
      "Product,Small (S),Medium (M)\nmug,1.50,2",
      { price: "Small (S)..Medium (M)", across: "Size" },
      [150, 200],
    ],
    ["Product,6 Ft,STD,10 (mm)\nrug,$8,$9,$12", { price: "6 Ft..10 (mm)", across: "Size" }, [800, 900, 1200]],
    ["Product,A4 ($),A3 ($)\nprint,8,12", { price: "A4 ($)..A3 ($)", across: "Paper" }, [800, 1200]],
    [
      "Product,A4 (cents),A3\nprint,800.00,1200",
      { price: "A4 (cents)..A3", across: "Paper" },
      ["AmbiguousUnit B1"],
    ],
  ])("%j with %j gives %j", (sheet, options, outcome) => {
    expect(outcomeOf(sheet, options)).toEqual(outcome)
  })

  it("take a 0 that is shown as a dash for not for sale", () => {
    const zero: CellSpec = ['s="1"', "<v>0</v>"]
    const bytes = workbook(
      {
        Prices: {
          rows: [
            ["Product", 8, 10],
            ["dress", zero, 40.5],
          ],
        },
      },
      [44],
    )
    expect(rowsIn(bytes, { price: "8..10", across: "Size" })).toEqual([row("dress", { Size: ["10"] }, 4050)])
  })

  it("conflict in their own cells", () => {
    expect(checked("Product,S | M,2XL\ntee,1.50,2\ntee,1.50,3", across).errors).toMatchObject([
      { _tag: "ConflictingBasePrice", cell: "C3", sheetRows: [2, 3] },
    ])
  })
})

it("skipUnpriced passes over a price without a digit, and no other fault", () => {
  const skipping = (rows: string) => outcomeOf(`Product,Size,Price\n${rows}`, { skipUnpriced: true })
  expect(skipping("tee,s,POA\n,m,\n,l,19.50\ncap,s,-")).toEqual([1950])
  expect(rowsIn("Product,Size,Price\na,s,1.50\nb,s,\n,m,2.50", { skipUnpriced: true })[1]?.productType).toBe(
    "b",
  )
  expect(skipping("a,s,1O.50\nb,s,from 5\nc,s,#REF!")).toEqual([
    "InvalidPrice C2",
    "InvalidPrice C3",
    "UnusableCell C4",
  ])
  expect(
    outcomeOf("Handle,Option1 Name,Option1 Value,Variant Price\na,Size,s,\na,,m,5", { skipUnpriced: true }),
  ).toEqual([500])
})

describe("columns by letter", () => {
  const letters = { product: "A:A", price: "B:B" }

  it.each<{ sheet: string; options: SheetOptions; outcome: Array<number | string> }>([
    { sheet: "Drinks\ntea,$2.50\n\njuice,$4.00", options: letters, outcome: [250, 400] },
    { sheet: "tea, green;2,50\njuice;4,00", options: letters, outcome: [250, 400] },
    { sheet: "tea\t2.50\t14", options: { product: "a:a", price: "b:b" }, outcome: [250] },
    { sheet: "Item,Price\ntea,2.50", options: letters, outcome: ["InvalidPrice B1"] },
    {
      sheet: "Item,kEUR\ntea,2.50",
      options: { ...letters, skipUnpriced: true },
      outcome: ["AmbiguousUnit B1"],
    },
    { sheet: "sofa,1,299.00", options: letters, outcome: ["StrayValue B1"] },
    { sheet: "Menu\nItem,\ntea,2.50", options: { product: "Item", price: "B:B" }, outcome: [250] },
    {
      sheet: "Item,Price,Price (cents)\ntea,2.50,260",
      options: { product: "Item", price: "C:C", ignore: ["Price"] },
      outcome: [260],
    },
    {
      sheet: "Menu\n,S,L\ntee,1.50,2",
      options: { product: "A:A", price: "B:B..C:C", across: "Size" },
      outcome: [150, 200],
    },
    { sheet: "tea,2.50", options: { product: "A:A", price: "Z:Z" }, outcome: ["NoHeader A1"] },
    { sheet: "tea,2.50", options: { product: "B:B", price: "B:B" }, outcome: ["DuplicateColumn B1"] },
  ])("$sheet with $options gives $outcome", ({ sheet, options, outcome }) => {
    expect(outcomeOf(sheet, options)).toEqual(outcome)
  })

  it("name an option by its letter where it has no header, and say so in the reading", () => {
    const [sheet, options] = ["tea,2.50,s,14", { ...letters, options: ["C:C"] }]
    expect(rowsIn(sheet, options)).toEqual([row("tea", { C: ["s"] }, 250)])
    expect(checked(sheet, options).reading).toMatchObject({
      headerRow: 0,
      product: "A:A",
      price: "B:B",
      unused: ["D:D"],
    })
  })
})

it.each([
  {
    name: "two columns of words",
    sheet: "Item,Fit,Colour,Price\ntee,slim,red,4.50\ntee,wide,blue,5.40",
    columns: ["Fit", "Colour"],
  },
  { name: "a remark", sheet: "Item,Notes,Price\ntee,old,4.50\ntee,new,5.40", columns: ["Notes"] },
  {
    name: "a column with numbers further down",
    sheet: "Item,List,Price\ntee,ask,4.50\ntee,none,5.40\ncap,7,1",
    columns: ["List"],
  },
])("a conflict names $name, and suggests no flags", ({ sheet, columns }) => {
  const [error] = checked(sheet, { product: "Item" }).errors
  expect(error).toMatchObject({ unusedColumns: columns, remedy: expect.stringContaining("--option") })
  expect(error).not.toHaveProperty("flags")
})
