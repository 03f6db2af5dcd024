import { execFileSync } from "node:child_process"
import { describe, expect, it } from "@effect/vitest"
import { Report } from "cart-pricer"
import type { SheetOptions } from "cart-pricer/sheets"
import { parseArguments } from "../../../src/cli/Arguments.js"
import { row } from "../../helpers/Data.js"
import { checked, faultsIn, outcomeOf, rowsIn } from "../../helpers/Sheets.js"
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
    ["Product,Price,Trade price\ntee,20.00,14.00", { price: "trade_price" }, [1400]],
    ["Product,Price,price\ntee,20.00,14.00", { price: "price" }, [1400]],
    ["Product,Product type,Price\ntee,top,20.00", { options: ["Product type"] }, [2000]],
    ["Handle,Title,Variant Price,Cost\ntee,Tee,20,8.00", { product: "Title", price: "Cost" }, [800]],
    ["Item,Price\ntee,20.00,5\nmug,12.00", { product: "Item" }, [2000, 1200]],
    ["Item,Price\ntee,20.00,5.00\nmug,12.00,7.00", { product: "Item" }, [2000, 1200]],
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
    ["Product,Price\ntee,1.00", { options: [" "] }, ["InvalidSetting"]],
  ])("%j with %j gives %j", (sheet, options, outcome) => {
    expect(outcomeOf(sheet, options)).toEqual(outcome)
  })

  it("that conflict name the unused columns in which they differ", () => {
    const sheet = "Nr,Item,Fit,Colour,Stock,Price\n1,tee,slim,red,4,10.00\n2,tee,wide,red,4,12.00"
    expect(checked(sheet, { product: "Item", options: ["Colour"] }).errors).toMatchObject([
      { unusedColumns: ["Fit", "Nr"], flags: "--product Item --price Price --option Colour --option Fit" },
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

describe("a sheet without the usual header", () => {
  const flagsIn = (sheet: string | Uint8Array, options?: SheetOptions): string => {
    const [error] = faultsIn(sheet, options)
    return error && "flags" in error ? String(error.flags) : ""
  }

  /** The options that a shell and the command make of the flags. */
  const pasted = (flags: string): SheetOptions => {
    const words = execFileSync("bash", ["-c", `printf '%s\\0' ${flags}`], { encoding: "utf8" }).split("\0")
    const request = parseArguments(["check", "f", ...words.slice(0, -1)], "")
    return request._tag === "Run" ? request.call.options : {}
  }

  it.each<[string, string, Array<number | string>]>([
    ["Item name,Stock,Unit price\ntee,4,20.00", '--product "Item name" --price "Unit price"', [2000]],
    [
      "Stock list,May\n\nID,Product Name,Category,Size,Cost Price,Sale Price\n1,tee,tops,s,8.00,19.50",
      '--product "Product Name" --price "Sale Price" --option Size',
      [1950],
    ],
    ["Nom;Stock;Prix (€)\nCafé, noir;4;1,50", '--product Nom --price "Prix (€)"', [150]],
    ["Wat\tVoorraad\tBedrag\nmok\t4\t€ 7", "--product Wat --price Bedrag", [700]],
    ["Code,Qty,Trade\n101,4,20", "--product Code --price Trade", ["AmbiguousUnit C2"]],
    [
      "Product,S,M,L,Stock\ntee,19.50,19.50,21.00,4",
      "--product Product --price S..L --across Size",
      [1950, 1950, 2100],
    ],
    [
      "Item,Size,Matt,Gloss\nprint,A4,$8,$9",
      "--product Item --price Matt..Gloss --across Variant --option Size",
      [800, 900],
    ],
    [
      'It\'s $(x)!,"Unit\n`price`\u200b"\ntee,1.50',
      "--product 'It'\\''s $(x)!' --price 'Unit `price`'",
      [150],
    ],
    ["-name,~price\ntee,1.50", '--product "-name" --price "~price"', [150]],
  ])("%j is given flags that work when pasted", (sheet, flags, outcome) => {
    expect(flagsIn(sheet)).toBe(flags)
    expect(outcomeOf(sheet, pasted(flags))).toEqual(outcome)
  })

  it("in a workbook is given the likeliest sheet", () => {
    const bytes = workbook({
      About: {
        rows: [
          ["Written by", "Sales"],
          ["Phone", "ask"],
        ],
      },
      "My list": {
        rows: [
          ["Item", "Cost"],
          ["tee", 1.5],
        ],
      },
    })
    expect(flagsIn(bytes)).toBe('--sheet "My list" --product Item --price Cost')
  })

  it.each<[SheetOptions, RegExp]>([
    [
      { product: "Artikle", price: "S..L", across: "Fit" },
      /has "Artikle"\..*--product Artikel --price S\.\.L --across Fit$/,
    ],
    [{ product: "Artikel", price: "S..L" }, /needs --across.*--across Size$/],
    [{ price: "M" }, /named columns and Product.*--product Artikel --price M$/],
  ])("is told what is wrong with %j", (options, words) => {
    expect(faultsIn("Artikel,S,M,L\ntee,1.50,2,3", options)[0]?.message).toMatch(words)
  })

  it("is not told to take its products from the range of prices", () => {
    expect(flagsIn("Fit,S,M,L\nslim,$1,$2,$3", { price: "S..L", across: "Size" })).toBe(
      "--product Fit --price S..L --across Size",
    )
    expect(flagsIn("S,M,L\n$1,$2,$3", { price: "S..L", across: "Size" })).toBe("")
  })

  it("is given no flags where nothing looks like a price", () => {
    expect(faultsIn("Name,Stock\ntee,4")).toMatchObject([
      { problem: expect.stringContaining('"Name", "Stock"') },
    ])
    expect(["Name,Stock\ntee,4", "tee,1.50\nmug,2.50"].map((sheet) => flagsIn(sheet))).toEqual(["", ""])
  })

  it("keeps its flags on one line of a narrow terminal", () => {
    const lines = faultsIn("Item name,Unit price\ntee,20.00").flatMap((error) =>
      Report.errorsToText(error, { columns: 30 }).split("\n"),
    )
    expect(lines.map((line) => line.trim())).toContain('--product "Item name" --price "Unit price"')
  })

  it("is named as a translated WooCommerce export, if it is one", () => {
    const problems = [
      'ID,Type,UGS,Nom,Tarif régulier\n1,"simple, virtual",pin,Pin,2',
      "Item,Type,Cost\npin,simple,2.00",
    ].map((sheet) => faultsIn(sheet)[0]?.problem.includes("WooCommerce"))
    expect(problems).toEqual([true, false])
  })
})
