// A price is what its owner sees, or it is refused.
import { describe, expect, it } from "@effect/vitest"
import { faultsIn, outcomeOf, rowsIn } from "../../helpers/Sheets.js"
import { type CellSpec, formattedPrices, workbook } from "../../helpers/Workbook.js"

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
    [19.5, '0.00"/m"', "AmbiguousUnit B2"],
    [19.5, ";;;", 1950],
    [19, '"P"#,##0.00', 1900],
    [19, "[$K-455]#,##0.00", 1900],
    [1234.5, 11, 123_450],
    [12.5, 12, 1250],
    [0, '$0.00;;"Free"', 0],
    [0, 44, 0],
    [0, '0;;"Free"', "AmbiguousUnit B2"],
    [0, '0.00;;"-"', 0],
    [0, '0.00;;"kr -"', 0],
    [0, '0.00;;"Din. --"', 0],
    [0, '0.00;;"-- Din."', 0],
    [0, '0.00;;"not for sale -"', "InvalidPrice B2"],
    [0, '0.00;;"- ask us first"', "InvalidPrice B2"],
    [19.5, '[>10]"Free";0.00', "InvalidPrice B2"],
    [19.5, '[>10]"";0.00', 1950],
    [19, '[>10]"";0', "AmbiguousUnit B2"],
    [12.6, "0", 1260],
    [120, String.raw`$0\.0`, "InvalidPrice B2"],
    [0, '"R"* 0.00;;"R"* "-"??', 0],
    [0, '0.00 "Din.";;"-"?? "Din."', 0],
    [19.5, '"$"0.00" (USD)"', 1950],
    [19.5, '0.00" p. Stk."', 1950],
    [19.5, '"$"0.00" and cents"', 1950],
    [19.5, '0.00" no cents"', "AmbiguousUnit B2"],
    [190, '#,##0.00"p."', "AmbiguousUnit B2"],
    [19.5, '"("0.00")"', "InvalidPrice B2"],
    [0, '0.00;;"POA"', "InvalidPrice B2"],
    [0, "0.00;;", "InvalidPrice B2"],
    [5000, '[>1000]"ask";0.00', "InvalidPrice B2"],
    [19_500, "$0.00,", "InvalidPrice B2"],
    [5, '$0".000"', "InvalidPrice B2"],
    [5, '$0",000"', "InvalidPrice B2"],
    [19, '$0".99"', "InvalidPrice B2"],
    [19, '0"€99"', "InvalidPrice B2"],
    [2, "+0.00", "InvalidPrice B2"],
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

  it.each([
    { header: "Price (cents)", decimals: undefined },
    { header: "Price (ct)", decimals: undefined },
    { header: "Price", decimals: 0 },
  ])(
    "that holds cents may stand beside a bare number under $header with $decimals decimals",
    ({ header, decimals }) => {
      const beside = (format: string) =>
        formattedPrices(
          [
            [1200, String.raw`0\.00`],
            [99, format],
          ],
          header,
        )
      expect(outcomeOf(beside("0"), { decimals })).toEqual([1200, 99])
      expect(outcomeOf(beside("$0"), { decimals })).toEqual(["AmbiguousUnit B2"])
    },
  )

  it.each([5, '0" dollars"'])("such as %j counts as a currency in the cell", (format) => {
    expect(outcomeOf(formattedPrices([[19, format]], "Price (no cents)"))).toEqual([1900])
  })

  it("that shows words is passed over on request, unless they say that it is free", () => {
    const sheet = formattedPrices([
      [0, '0.00;;"POA"'],
      [0, '0.00;;"Free"'],
      [19.5, "0.00"],
    ])
    expect(outcomeOf(sheet, { skipUnpriced: true })).toEqual([0, 1950])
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

  it.each([
    { value: 190, format: '0.00"p."', decimals: 2, outcome: 19_000 },
    { value: 99, format: '0"c"', decimals: 0, outcome: 99 },
    { value: 1.5, format: '$0.0"k"', decimals: 5, outcome: 150_000 },
    { value: 1.5, format: '$0.0"k"', decimals: 2, outcome: "AmbiguousUnit B2" },
  ])("$format with $decimals decimals gives $outcome", ({ value, format, decimals, outcome }) => {
    expect(outcomeOf(formattedPrices([[value, format]]), { decimals })).toEqual([outcome])
  })

  it("with a scale is refused beside one without, whatever the flag", () => {
    const sheet = formattedPrices([
      [1.5, '$0.0"k"'],
      [19, "0"],
    ])
    expect([0, 5].flatMap((decimals) => outcomeOf(sheet, { decimals }))).toEqual([
      "AmbiguousUnit B2",
      "AmbiguousUnit B2",
    ])
  })

  it("with a condition or digits of its own is held against each number", () => {
    const outcomes = ['[>50]"ask";0.00', '"11.11"'].map((format) =>
      outcomeOf(
        formattedPrices([
          [11.11, format],
          [77.77, format],
        ]),
      ),
    )
    expect(outcomes).toEqual([["InvalidPrice B3"], ["InvalidPrice B3"]])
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
