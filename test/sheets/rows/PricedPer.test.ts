// `--priced-per` and `--keep-fractions`, and the doubts that they settle.
import { describe, expect, it } from "@effect/vitest"
import type * as Sheets from "cart-pricer/sheets"
import { once, per, row } from "../../helpers/Data.js"
import { checked, faultsIn, lines, notesOn, outcomeOf, priceColumn, rowsIn } from "../../helpers/Sheets.js"
import { formattedPrices } from "../../helpers/Workbook.js"

const formatted = (saved: number, format: string) => formattedPrices([[saved, format]])

describe("words about how many units a price buys", () => {
  const under = (header: string) => [priceColumn(header, ["$45.00"]), { price: header }] as const

  it.each([
    ["Price (per M)", 1000],
    ["Price/M", 1000],
    ["PRICE PER C", 100],
    ["Price per dozen", 12],
    ["Price per gross", 144],
    ["Price / 50", 50],
    ["Price per 1,000 labels", 1000],
    ["Price per 100 pcs", 100],
  ])(
    "under %s are refused until --priced-per %i is given, and --decimals is no answer",
    (header, pricedPer) => {
      const [sheet, options] = under(header)
      const refusal = {
        reason: "AmbiguousUnit",
        advice: { choices: [{ paste: expect.stringMatching(`--priced-per ${pricedPer}\\b`) }, {}] },
      }
      expect([faultsIn(sheet, options), faultsIn(sheet, { ...options, decimals: 2 })]).toMatchObject([
        [refusal],
        [refusal],
      ])
      expect(outcomeOf(sheet, { ...options, pricedPer: 1 })).toEqual([4500])
      expect(rowsIn(sheet, { ...options, pricedPer })).toEqual([per(row("p0", {}, 4500), pricedPer)])
    },
  )

  it.each(["Price per 100g", "Price per 100 ml", "Price per 1", "Price 2025/26", "Paper cost"])(
    "are not in %s",
    (header) => {
      expect(outcomeOf(...under(header))).toEqual([4500])
    },
  )

  it("are not in sizes across", () => {
    expect(
      outcomeOf(lines("Product,S/M,L/XL / cap,$4.00,$5.00"), { price: "S/M..L/XL", across: "Size" }),
    ).toEqual([400, 500])
  })

  it.each<[string, string | Uint8Array, Sheets.SheetOptions]>([
    ["a header", ...under("Price per 100")],
    ["a title", `Prices in USD per 100;\n${priceColumn("Price", ["45.00"])}`, {}],
    ["a number format", formatted(45, '0.00" per 100"'), {}],
  ])("that refuse in %s offer the flag first, which reads the sheet without a note", (_, sheet, options) => {
    expect(faultsIn(sheet, options)).toMatchObject([
      { remedy: expect.stringMatching(/^[^-]*(?:--price "[^"]*" )?--priced-per 100 /) },
    ])
    const settled = { ...options, pricedPer: 100 }
    expect([rowsIn(sheet, settled), notesOn(sheet, settled)]).toEqual([[per(row("p0", {}, 4500), 100)], []])
  })

  it("in a number format are refused", () => {
    expect(outcomeOf(formatted(45, '"$"0.00"/M"'))).toEqual(["AmbiguousUnit B2"])
  })

  it("in a cell are read only where the flag has the same number", () => {
    expect(outcomeOf(priceColumn("Price", ["$45.00/M", "$4.50 per 100"]), { pricedPer: 1000 })).toEqual([
      "InvalidPrice B3",
    ])
  })

  it("do not settle a scale beside them", () => {
    expect(outcomeOf(priceColumn("Price (kEUR per 100)", ["4.50"]), { pricedPer: 100 })).toEqual([
      "AmbiguousUnit B1",
    ])
  })
})

it("--priced-per leaves a charge that is paid once, and has to agree with the column", () => {
  expect(
    rowsIn(lines("Product,Added once to,Price / pin,,$3.00 / art,pin,$40.00"), { pricedPer: 100 }),
  ).toEqual([per(row("pin", {}, 300), 100), once(row("art", {}, 4000), "pin")])
  expect(outcomeOf(lines("Product,Priced per,Price / a,100,$3.00 / b,12,$3.00"), { pricedPer: 100 })).toEqual(
    ["InvalidSetting B3"],
  )
})

describe("--keep-fractions", () => {
  const keep = { keepFractions: true }

  it.each([
    ["0.264", 26_400, 1000],
    ["0.000014", 1, 1000],
    ["0.000015", 2, 1000],
    ["0.0000149999999999999999", 2, 1000],
    ["19.499999", 1950, undefined],
    ["2.0500000000000003", 205, undefined],
  ])("reads %s as %i per %s", (price, basePrice, pricedPer) => {
    expect(rowsIn(priceColumn("Price", [price]), keep)).toEqual([{ ...row("p0", {}, basePrice), pricedPer }])
  })

  it("prices all of a product per 1,000, and no other, and check compares them by the unit", () => {
    const sheet = lines("Product,Qty,Price / label,1,0.30 / Label,500,0.264 / tee,1,19.50")
    const options = { ...keep, quantity: "Qty" }
    expect(rowsIn(sheet, options).map(({ basePrice, pricedPer }) => [basePrice, pricedPer])).toEqual([
      [30_000, 1000],
      [26_400, 1000],
      [1950, undefined],
    ])
    expect(checked(sheet, options).reading).toMatchObject({
      lowest: { basePrice: 26_400, pricedPer: 1000 },
      highest: { basePrice: 1950 },
      breaks: { pricedPer: 1000 },
    })
  })

  it("reads what a workbook holds, where without it a price that is shown more than 1% off is refused", () => {
    expect(rowsIn(formatted(0.012, "$0.00"), keep)).toEqual([per(row("p0", {}, 1200), 1000)])
    for (const held of [0.012, 0.004])
      expect(outcomeOf(formatted(held, "$0.00"))).toEqual(["InvalidPrice B2"])
    expect(outcomeOf(formatted(12.3456, "$0.00"))).toEqual([1235])
    expect(outcomeOf(formatted(0.012, "$0.00"), { decimals: 2 })).toEqual([1])
  })

  it("is refused, and not offered, beside --priced-per or that column", () => {
    const withColumn = lines("Product,Priced per,Price / a,100,0.264")
    expect(outcomeOf(withColumn, keep)).toEqual(["InvalidSetting B1"])
    expect(outcomeOf(priceColumn("Price", ["0.264"]), { ...keep, pricedPer: 10 })).toEqual(["InvalidSetting"])
    for (const faults of [faultsIn(withColumn), faultsIn(priceColumn("Price", ["0.264"]), { pricedPer: 10 })])
      expect(faults[0]?.remedy).not.toContain("--keep-fractions")
  })
})
