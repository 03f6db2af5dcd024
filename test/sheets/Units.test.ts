// A price is what its owner sees, or it is refused. Each case gives the cents of its rows, or its errors.
import { describe, expect, it } from "@effect/vitest"
import { faultsIn, outcomeOf, priceColumn, rowsIn } from "../helpers/Sheets.js"
import { type CellSpec, formattedPrices, workbook } from "../helpers/Workbook.js"

const words = (text: string) => text.trim().split(/\s*[|\n]\s*/)

describe("a header", () => {
  it.each(
    words(`pounds and pence | dollars & cents | £.p | £/p | $.¢ | euros, cents | $ and ¢ | with cents | incl. cents
      nearest cent | p each | p/unit | c | net, c | GBp | GBX | ZAc | USc | per thousand | minor | Kobo | fils | per M | dozen`),
  )("with %j is refused until the unit is given", (remark) => {
    const sheet = priceColumn(`Price (${remark})`, ["45.00"])
    expect([outcomeOf(sheet), outcomeOf(sheet, { decimals: 0 })]).toEqual([["AmbiguousUnit B1"], [45]])
  })

  it.each(
    words(
      "k | thousands | kEUR | KUSD | k€ | K€ | €k | $M | $MM | TEUR | MSEK | tkr | EURm | in Mio. € | per cent | hundred | kNZD | lakh | тыс. руб | 千円 | tenths of a cent",
    ),
  )("with the scale %j is refused, also with --decimals 2", (remark) => {
    for (const decimals of [undefined, 0, 2])
      expect(outcomeOf(priceColumn(`Price (${remark})`, ["1.25"]), { decimals })).toEqual([
        "AmbiguousUnit B1",
      ])
  })

  it("with a scale is read with the decimals that make up for it", () => {
    expect(outcomeOf(priceColumn("Price (kEUR)", ["1.25"]), { decimals: 5 })).toEqual([125_000])
  })

  it.each(
    words(`retail | incl. P&P | p.p. | c/u | per m² | per sq m | smallest size | minor sizes | per ct | per pound | €/m | tier C | T-shirts | std rate
      €, converted from USD | ALL SIZES | tall | US$ each | Euro, netto`),
  )("with the remark %j is read", (remark) => {
    expect(outcomeOf(priceColumn(`Price (${remark})`, ["19.50", "12"]))).toEqual([1950, 1200])
  })
})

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
    expect(faultsIn(sheet)[0]?.remedy.match(/--decimals \d/g)).toEqual([`--decimals ${decimals}`])
    expect(outcomeOf(sheet, { decimals })).toEqual([cents])
  })

  it.each([
    ["A$1.50", "CA$2"],
    ["S$1.50", "US$2"],
    ["C$1.50", "2 CLP"],
    ["$1.50 USD", "$2 CAD"],
    ["US $1.50", "AU $2"],
    ["Rs. 1.50", "2 EUR"],
  ])("differs between %j and %j", (...cells) => {
    expect(outcomeOf(priceColumn("Price", cells))).toEqual(["MixedCurrencies B3"])
  })

  it.each([
    ["$1.50 USD", "US $2"],
    ["C$1.50", "CA$2"],
    ["R$1.50", "2 BRL"],
    ["Rs. 1.50", "₹2"],
    ["Fr. 1.50", "CHF 2.-"],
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
    ["50 Cent merchandise; prices in EUR\nProduct,Price\npin,$45.00", [4500]],
    ['Product,Price\npin,"1.200,-"\ncap,"12,-"', [120_000, 1200]],
    ["Product,Price\npin,MIN $5", ["InvalidPrice B2"]],
  ])("%j gives %j", (sheet, outcome) => {
    expect(outcomeOf(sheet)).toEqual(outcome)
  })
})

describe("a number format", () => {
  it.each<[number, string | number, number | string]>([
    [1200, String.raw`$0\.00`, 1200],
    [1200, '0","00" €"', 1200],
    [99, '0"p"', 99],
    [99, "0¢", 99],
    [12.3456, "$0.00", 1235],
    [2.675, 4, 268],
    [12.6, "$0", 1260],
    [12.6, '0",-"', 1260],
    [1234.5, "[$-407]#,##0.00", 123_450],
    [1_234_567.5, String.raw`#\ ##0.00`, 123_456_750],
    [19.5, "#,##0.00 EUR", 1950],
    [19.5, '0.00" each"', 1950],
    [19.5, '0.00" incl. 19% VAT"', 1950],
    [19.5, '"2 for "0.00', 1950],
    [19.5, '0.00" per 100 g"', 1950],
    [19.5, '0.00"/m"', 1950],
    [19.5, ";;;", 1950],
    [19, '"P"#,##0.00', 1900],
    [19, "[$K-455]#,##0.00", 1900],
    [1234.5, 11, 123_450],
    [12.5, 12, 1250],
    [0, '$0.00;;"Free"', 0],
    [0, 44, 0],
    [0, '0.00;;"POA"', "InvalidPrice B2"],
    [0, "0.00;;", "InvalidPrice B2"],
    [5000, '[>1000]"ask";0.00', "InvalidPrice B2"],
    [19_500, "$0.00,", "InvalidPrice B2"],
    [5, '$0".000"', "InvalidPrice B2"],
    [5, '$0",000"', "InvalidPrice B2"],
    [19, '$0".99"', "InvalidPrice B2"],
    [19, '0"€99"', "InvalidPrice B2"],
    [19.5, "-0.00", "InvalidPrice B2"],
    [12.3456, "$0", "InvalidPrice B2"],
    [19.5, '0.00 "', "InvalidPrice B2"],
    [1.5, '$0.0"k"', "AmbiguousUnit B2"],
    [1.5, String.raw`General\k`, "AmbiguousUnit B2"],
    [19.5, String.raw`0.00\%`, "AmbiguousUnit B2"],
    [99, '0"c"', "AmbiguousUnit B2"],
    [12_000, "[$$-340A]#,##0", "AmbiguousUnit B2"],
    [19.5, 71, "UnusableCell B2"],
    [19.5, "TT.MM.JJJJ", "UnusableCell B2"],
  ])("%d in %j gives %j", (value, format, outcome) => {
    expect(outcomeOf(formattedPrices([[value, format]]))).toEqual([outcome])
  })

  it("that holds cents beside one that does not is refused, and both are quoted", () => {
    const sheet = formattedPrices([
      [19, "£0.00"],
      [99, '0"p"'],
    ])
    for (const decimals of [undefined, 0, 2])
      expect(faultsIn(sheet, { decimals })).toMatchObject([
        { cell: "B3", problem: expect.stringMatching(/"99p".*"£19.00"/) },
      ])
    expect(
      outcomeOf(
        formattedPrices([
          [1200, String.raw`0\.00`],
          [19, 0],
        ]),
      ),
    ).toEqual(["AmbiguousUnit B2"])
  })

  it("that holds cents agrees with a header or a flag that says cents, and with no other", () => {
    const sheet = (header: string) => formattedPrices([[1200, String.raw`0\.00`]], header)
    expect(outcomeOf(sheet("Price (cents)"))).toEqual([1200])
    expect([0, 2].flatMap((decimals) => outcomeOf(sheet("Price"), { decimals }))).toEqual([
      1200,
      "AmbiguousUnit B2",
    ])
  })

  it("names its whole currency, unless it is built in", () => {
    expect(
      outcomeOf(
        formattedPrices([
          [19, '"US$"0.00'],
          [12, '"CA$"0.00'],
        ]),
      ),
    ).toEqual(["MixedCurrencies B3"])
    expect(outcomeOf(formattedPrices([[19, 5]], "Price (€)"))).toEqual([1900])
  })

  it("rounds nothing that the decimals can hold", () => {
    expect(outcomeOf(formattedPrices([[1.255, 2]]), { decimals: 3 })).toEqual([1255])
  })

  it("leaves a name as its digits", () => {
    const size = (style: number): CellSpec => [`s="${style}"`, "<v>7.5</v>"]
    const rows = [
      ["Product", "Size", "Price"],
      ["a", size(1), 1.5],
      ["b", size(2), 1.5],
    ]
    const found = rowsIn(workbook({ Prices: { rows } }, ['0" in"', "0.00,"]))
    expect(found.map(({ options }) => options.Size)).toEqual([["7.5"], ["7.5"]])
  })
})

it.each([
  ["$19", "99", '<vertAlign val="superscript"/>', "InvalidPrice B2"],
  ["$19", "99", '<sz val="8"/>', "InvalidPrice B2"],
  ["$19.", "99", '<vertAlign val="superscript"/>', 1999],
  ["$1", "9", '<b/><sz val="11"/>', 1900],
])("rich text of %j and %j in %j gives %j", (first, second, style, outcome) => {
  const runs = `<is><r><rPr><sz val="11"/></rPr><t>${first}</t></r><r><rPr>${style}</rPr><t>${second}</t></r></is>`
  const rows = [
    ["Product", "Price"],
    ["pin", ['t="inlineStr"', runs] as const],
  ]
  expect(outcomeOf(workbook({ Prices: { rows } }))).toEqual([outcome])
})

describe("a price beside a comma", () => {
  it.each([
    ["Notes", "a,19.50,\nb,1,299.00", "B3"],
    ["Notes", "a,€19,50", "B2"],
    ["Notes", "a,19,50\nb,7", "B2"],
    ["Notes", "a,$1,299", "B2"],
    ["Description", "a,12,-", "B2"],
    ["SKU", "a,19.50,A1\nb,1,299.00", "B3"],
    ["SKU", "a,19.50\nb,$1,299", "B3"],
    ["Size", "a,19,50 €", "B2"],
    ["Size", 'a,"€12,50",m\nb,€19,50', "B3"],
    ["Size", "a,€19,50,xl", "D2"],
    ["#Stock", "a,19.50,4\nb,1,299.00", "B3"],
    ["#Stock,Notes", "a,19.50,4,\nb,12,50,4,", "B3"],
  ])("before %s is cut in %j", (header, rows, cell) => {
    expect(faultsIn(`Product,Price,${header}\n${rows}`, { decimals: 2 })).toMatchObject([
      { cell, problem: expect.stringContaining("cut in two") },
    ])
  })

  it.each([
    ["#Stock", "a,19.50,4\nb,12,50", [1950, 1200]],
    ["#Stock", "a,$19,120\nb,$12,50", [1900, 1200]],
    ["Size", "a,$19,\nb,$80,42", [1900, 8000]],
    ["#Cost", "a,19.50,8.00\nb,450,299.00", [1950, 45_000]],
    ["Notes", "a,19.50,4\nb,12,50", [1950, 1200]],
    ["Notes", "a,$12,2026\nb,$12,50 left\nc,$12, 50", [1200, 1200, 1200]],
    ["Notes", 'a,"1,299.00"\nb,12.00,50', [129_900, 1200]],
  ])("before %s is whole in %j", (header, rows, cents) => {
    expect(outcomeOf(`Product,Price,${header}\n${rows}`)).toEqual(cents)
  })
})

it.each<[string, Array<number | string>]>([
  ["Product,Price\na,1.50\nb,2\nTOTAL:,3.50", [150, 200]],
  ["Product,Price\na,1.50\nSubtotal,1.50\nb,2\nc,1\nTotal,3\nGrand total,4.50", [150, 200, 100]],
  ["Product,Price\na,1.50\nTotal,7", [150, 700]],
  ["Product,Price\nTotal,0.00", [0]],
  ["Product,Price\na,1.50\nTotally,1.50", [150, 150]],
  ["Size,Product,Price\n,tee,10.00\nxl,tee,", ["MissingPrice C3"]],
  ["Range,Product,Price\nGifts,,\n,pin,1.50", [150]],
])("the totals and headings of %j give %j", (sheet, outcome) => {
  expect(outcomeOf(sheet)).toEqual(outcome)
})

it.each([
  ["Product,Price\na,18.50\nb,1.005", /--decimals/],
  ['Product,Price\na,"$1,500"', /--decimals/],
  ["Product,Price (cents)\na,3800\nb,$38.00", /--decimals/],
  ["Product,Price\na,1,299.00", /Notes/],
  ["Product,Price\na,1.50\nb,99p", /Notes/],
  ["Product,Size,Price\na,s,1.50\nb,s,\n,m,2.50", /remove/],
])("the advice for %j does not lead to a wrong price by %s", (sheet, misleading) => {
  expect(faultsIn(sheet).map(({ remedy }) => remedy)).toEqual([expect.not.stringMatching(misleading)])
})
