import { execFileSync } from "node:child_process"
import { describe, expect, it } from "@effect/vitest"
import { Report } from "cart-pricer"
import type { SheetOptions } from "cart-pricer/sheets"
import { parseArguments } from "../../../src/cli/Arguments.js"
import { times } from "../../helpers/Sequences.js"
import { faultsIn, outcomeOf } from "../../helpers/Sheets.js"
import { workbook } from "../../helpers/Workbook.js"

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
    ["Item name,Unit price\ntee,20.00", '--product "Item name" --price "Unit price"', [2000]],
    [
      "Stock list,May\n\nCategory,Product Name,Each\ntops,tee,19.50",
      '--product "Product Name" --price Each',
      [1950],
    ],
    ["Nom;Prix (€)\nCafé, noir;1,50", '--product Nom --price "Prix (€)"', [150]],
    ["Wat\tBedrag\nmok\t€ 7", "--product Wat --price Bedrag", [700]],
    ["tea,2.50\nmural,3.50", '--product "A:A" --price "B:B"', [250, 350]],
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

  it.each([
    { beside: "$12 / pc", flags: "" },
    { beside: "12€ / pc", flags: "" },
    { beside: "Ships free with orders over $50", flags: '--product Item --price "Unit price"' },
  ])("is given $flags where $beside stands beside the price", ({ beside, flags }) => {
    expect(flagsIn(`Item,Unit price,Other\ntee,$19.50,${beside}`)).toBe(flags)
  })

  it("in a workbook is given the columns of the one sheet that has numbers", () => {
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
    expect(flagsIn(bytes)).toBe("--product Item --price Cost")
  })

  it.each<[SheetOptions, RegExp]>([
    [{ product: "Artikle", price: "S..L", across: "Fit" }, /has "Artikle", only "Artikel"/],
    [{ product: "Artikel", price: "S..L" }, /has to be read across.*--across NAME/],
    [{ price: "M" }, /named columns, with Product and Price/],
  ])("is told what is wrong with %j", (options, words) => {
    expect(faultsIn("Artikel,S,M,L\ntee,1.50,2,3", options)[0]?.message).toMatch(words)
  })

  it.each([
    {
      name: "an id under a word for a price",
      sheet: "Price List ID,Product Name,Price 1\n7,robe,21.00",
      asked: /"Price List ID" or "Price 1"/,
    },
    { name: "an id and a number", sheet: "Price List ID,Product Name,Each\n7,robe,21", asked: /"Each"/ },
    {
      name: "buying and selling",
      sheet: "Artikel;Einkaufspreis;Verkaufspreis\nTasse;4,10;9,50",
      asked: /"Einkaufspreis" or "Verkaufspreis"/,
    },
    { name: "money and whole numbers", sheet: "Item,Purchase price,Sell\ntee,8.50,19", asked: /"Sell"/ },
    { name: "numbers under sizes", sheet: "Item,S,M,Unit price\ntee,4,10,$8", asked: /"S" or "M"/ },
    {
      name: "a price that starts like a count",
      sheet: "Item,Retail,Stockist\ntee,$20,12",
      asked: /"Stockist"/,
    },
    { name: "a cost and a number", sheet: "Item,Cost price,Sell\nmug,4.10,9", asked: /"Sell"/ },
    {
      name: "a price with words",
      sheet: "Item,Retail,Trade price\npanel,$60 / pc,$52.00",
      asked: /"Retail"/,
    },
    {
      name: "a price that is not filled in",
      sheet: "Item,Price,Deposit\nmural,POA,$50",
      asked: /--price COLUMN/,
    },
    { name: "measures", sheet: "Format,Width,Height,Matt,Gloss\nsmall,20,30,60,65", asked: /"Matt"/ },
    {
      name: "a price named like an option",
      sheet: "Item,Mono,Colour\nflyer,0.10,0.25",
      asked: /"Mono" or "Colour"/,
    },
    { name: "money beside sizes", sheet: "Item,S,M,Tall\ntee,$1,$2,$3", asked: /"Tall"/ },
    { name: "sizes that are amounts", sheet: "Item,8,10\ndress,$1,$2", asked: /--across/ },
    {
      name: "a margin for a product",
      sheet: "Material,Retail Price,Margin\ncanvas,$40.00,30.0%",
      asked: /"Margin"/,
    },
  ])("is asked, and given no flags, where it has $name", ({ sheet, asked }) => {
    expect([flagsIn(sheet), faultsIn(sheet)[0]?.message]).toEqual(["", expect.stringMatching(asked)])
  })

  it("is asked which sheet, where several have prices", () => {
    const rows = [
      ["Item", "Cost"],
      ["tee", 1.5],
    ]
    const bytes = workbook({ Old: { rows }, New: { rows } })
    expect([flagsIn(bytes), faultsIn(bytes)[0]?.remedy]).toEqual([
      "",
      expect.stringMatching(/--sheet Old .*--sheet New$/),
    ])
  })

  it("is told of --encoding if it is not Unicode", () => {
    const shiftJis = Buffer.from("8fa4956996bc2c89bf8a690a742c24310a", "hex")
    const western = Buffer.from("Artikel;Gr\xf6\xdfe;Preis\ntee;s;1,50", "latin1")
    for (const bytes of [shiftJis, western]) expect(faultsIn(bytes)[0]?.remedy).toContain("--encoding")
    expect(flagsIn(shiftJis, { encoding: "shift_jis" })).toBe(
      "--encoding shift_jis --product 商品名 --price 価格",
    )
  })

  it("is given the flags that it was read with too", () => {
    const given = {
      decimals: 5,
      decimalMark: ",",
      skipUnpriced: true,
      skipRows: "3, 9..",
      sheet: "My  list",
    } as const
    const bytes = workbook({
      "My  list": {
        rows: [
          ["Item", "Cost"],
          ["tee", "1,5"],
          ["cap", "8-9"],
          ["hat", "ask"],
        ],
      },
    })
    expect(outcomeOf(bytes, pasted(flagsIn(bytes, given)))).toEqual([150_000])
  })

  it.each([["A1:C1"], ["A1:C2"], ["A1:C1", "A4:C4"]])(
    "is not shown a merged title or heading as its header: %s",
    (...merges) => {
      const rows = [["Menu"], [], ["Goods", "Small", "Large"], ["Price list"], ["tea", 2.5, 3.5]]
      expect(faultsIn(workbook({ Menu: { rows, merges } }))).toMatchObject([
        { columns: [{ header: "Goods" }, { header: "Small", values: ["2.5"] }, { header: "Large" }] },
      ])
    },
  )

  const textOf = (sheet: string) => faultsIn(sheet).flatMap((error) => Report.errorsToText(error).split("\n"))

  it("is shown each column with its letter and its first values, as text", () => {
    expect(
      textOf("Artikel;;VK\nTasse;\u001b;9,50\na;;1\nb;;2\nc;;3").filter((line) => line.includes("|")),
    ).toEqual([" A | Artikel  Tasse · a · b", " B |          \\u001b", " C | VK       9,50 · 1 · 2"])
  })

  it("is shown within 80 by 40 if it has 200 columns, with those that may be the price", () => {
    const filling = times(197, (index) => `a long text in column ${index} that goes on`)
    const lines = textOf(`Item,${filling},Cost,Sell\ntee,${filling},$4,$9`)
    expect(lines.length).toBeLessThan(40)
    expect(lines.filter((line) => line.length > 80)).toEqual([])
    expect(lines.join(" ")).toMatch(/174\s+columns.* GQ \| Cost +\$4 +GR \| Sell +\$9/)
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
