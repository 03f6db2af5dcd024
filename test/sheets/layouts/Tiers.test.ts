// Quantities that could be misread without a word.
import { describe, expect, it } from "@effect/vitest"
import type * as Sheets from "cart-pricer/sheets"
import { faultsIn, lines, outcomeOf, rowsIn, unitPrices } from "../../helpers/Sheets.js"
import { workbook } from "../../helpers/Workbook.js"

const byQty = { quantity: "Qty" }
const poa = { ...byQty, skipUnpriced: true }
const across = (price: string) => ({ price, acrossQuantity: true })
const unitsOf = (
  sheet: string | Uint8Array,
  options: Sheets.SheetOptions,
  quantities: ReadonlyArray<number>,
) =>
  unitPrices(
    rowsIn(typeof sheet === "string" ? lines(sheet) : sheet, options),
    { productType: "card", options: {} },
    quantities,
  )

describe("a range of headers", () => {
  it.each(["144 & up", "144 and up"])("is read with a last tier of %s", (last) => {
    const sheet = `Product,12,48,${last} / card,$1.00,$0.80,$0.50`
    expect(unitsOf(sheet, across(`12..${last}`), [143, 200])).toEqual([80, 50])
  })

  it("is refused where one is cut before 000, or they are out of order", () => {
    const cut = lines("Product,100,500,1,000 / card,$1.00,$0.90,$0.80")
    expect(outcomeOf(cut, across("100..000")).slice(0, 2)).toEqual(["StrayValue D1", "StrayValue E1"])
    expect(outcomeOf(cut, across("100..1"))).toContain("StrayValue D1")
    expect(outcomeOf(lines("Product,100,250,1,500 / card,$1.00,$0.90,$0.80"), across("100..500"))).toEqual([
      "InvalidQuantity B1",
    ])
    expect(
      unitsOf("Product,48+,12-47,up to 11 / card,$0.50,$0.80,$1.00", across("48+..up to 11"), [11, 48]),
    ).toEqual([100, 50])
  })
})

describe("a column of upper ends", () => {
  const sheet = (header: string, first = "24", second = "99") =>
    lines(`Product,${header},Price / card,${first},$1.00 / card,${second},$0.80`)

  it.each(["Max qty", "Up to", "Qty <=", "Qty under", "Qty limit", "maxQty", "Qty to"])(
    "under %s is refused",
    (header) => {
      expect(outcomeOf(sheet(header), { quantity: header })).toEqual(["InvalidQuantity B1"])
    },
  )

  it("is read where it has ranges, or where its header says something else", () => {
    expect(unitsOf(sheet("Max qty", "1", "2-99"), { quantity: "Max qty" }, [1, 2])).toEqual([100, 80])
    for (const quantity of ["Min to max", "Qty to order", "Lower limit"])
      expect(unitsOf(sheet(quantity), { quantity }, [24, 99])).toEqual([100, 80])
  })
})

it.each([
  ["Product,Price,Qty,Notes / card,$1.00,1, / card,$0.70,5,000", ["StrayValue C3"]],
  ["Product,Price,Qty,Notes / card,$1.00,1,new / card,$0.70,2,500+", ["StrayValue C3"]],
  ["Product,Price,Qty,Notes / card,$1.00,1,7 / card,$0.70,5,250", [100, 70]],
  ["Product,Price,Qty,Notes / card,$1.00,1, / card,$0.70,5,250 in stock", [100, 70]],
  ["Product,Price,Qty,SKU / card,$1.00,1,100 / card,$0.70,5,101", [100, 70]],
])("a quantity that may be cut at its comma: %s", (sheet, outcome) => {
  expect(outcomeOf(lines(sheet), byQty)).toEqual(outcome)
})

describe("a quantity with the prices' decimal mark", () => {
  const sheet = (quantity: string) => `Product;Qty;Price / card;1;$0.30 / card;${quantity};$0.22`

  it("is refused, and has decimals under the flag", () => {
    expect(outcomeOf(lines(sheet("10.000")), byQty)).toEqual(["InvalidQuantity B3"])
    expect(unitsOf(sheet("10.000+"), { ...byQty, decimalMark: "." }, [9, 30])).toEqual([30, 22])
    expect(outcomeOf(lines(sheet("10.500")), { ...byQty, decimalMark: "." })).toEqual(["InvalidQuantity B3"])
  })

  it("is refused in a header too", () => {
    expect(outcomeOf(lines("Product;1;1,000 / card;0,30;0,22"), across("1..1,000"))).toEqual([
      "InvalidQuantity C1",
    ])
  })

  it("is thousands with the other mark, and where it goes on from thousands", () => {
    expect(unitsOf(sheet("10,000"), byQty, [30, 10_000])).toEqual([30, 22])
    expect(unitsOf(`${sheet("5000")} / card;10.000;$0.10`, byQty, [9999, 10_000])).toEqual([22, 10])
  })
})

it.each([
  ['"1-"0', [125, 125, 50]],
  ["0.00", [null, 125, 50]],
  ['"$"0', [null, 125, 50]],
  ['0"+"', [null, 125, 50]],
])("a workbook's 24 in the format %s is read as it is shown", (format, prices) => {
  const rows = [
    ["Product", "Qty", "Price"],
    ["card", ['s="1"', "<v>24</v>"] as const, 1.25],
    ["card", 25, 0.5],
  ]
  expect(unitsOf(workbook({ Prices: { rows } }, [format]), byQty, [1, 24, 25])).toEqual(prices)
})

describe("packs", () => {
  it("under our own header are refused", () => {
    const sheet = lines("Product,For quantity,Price / flyer,100+,$26.00 / flyer,500+,$80.00")
    expect(outcomeOf(sheet)).toEqual(["PackPrices C3"])
  })

  it("are not the first few being free", () => {
    expect(unitsOf("Product,Qty,Price / card,1-4,0.00 / card,5+,0.80", byQty, [4, 10])).toEqual([0, 80])
  })
})

it("skipping is offered for a row whose quantity is words, and not for one with a number and a price", () => {
  const remedyOf = (quantity: string) =>
    faultsIn(lines(`Product,Qty,Price / card,1,0.28 / card,${quantity},0.14`), byQty)[0]?.remedy
  expect(remedyOf("5000-")).not.toContain("skip")
  expect(remedyOf("all")).toContain("skip row 3")
})

it.each<[string, Sheets.SheetOptions, Record<number, number | null>]>([
  [
    "Product,Qty,Price / card,1-100,$1.00 / card,20-30,POA",
    poa,
    { 19: 100, 20: null, 30: null, 31: 100, 100: 100, 101: null },
  ],
  [
    "Product,Qty,Price / card,1-100,$1.00 / card,20-30,POA / card,50+,POA",
    poa,
    { 31: 100, 49: 100, 50: null },
  ],
  [
    "Product,Qty,Price / card,1,$1.00 / card,20-40,$0.90 / card,20-30,POA",
    poa,
    { 19: 100, 20: null, 31: 90 },
  ],
  ["Product,Qty,Price / card,1,$1.00 / card,20-30,POA / card,50,$0.50", poa, { 19: 100, 31: null, 50: 50 }],
  ["Product,up to 24,up to 99 / card,-,$0.80", across("up to 24..up to 99"), { 1: null, 24: null, 25: 80 }],
  ["Product,up to 24,up to 99 / card,$1.00,-", across("up to 24..up to 99"), { 24: 100, 25: null }],
  [
    "Product,up to 24,25-99,up to 99 / card,-,-,$1.00 / pin,-,$1.00,-",
    across("up to 24..up to 99"),
    { 1: null, 99: null },
  ],
])("a row without a price takes its quantities and no others: %s", (sheet, options, units) => {
  expect(unitsOf(sheet, options, Object.keys(units).map(Number))).toEqual(Object.values(units))
})

describe("a row with a cell too many", () => {
  it.each([
    ["|", "a |"],
    [";", "a semicolon"],
    ["\t", "a tab"],
    [",", "a comma"],
  ])("is refused where its price has moved past a %j", (delimiter, name) => {
    const sheet = lines("Product|Size|Price|Notes / tee|10|12|$19.50| / mug|11|$5.00|").replaceAll(
      "|",
      delimiter,
    )
    expect(faultsIn(sheet)).toMatchObject([
      { reason: "StrayValue", cell: "C2", problem: expect.stringContaining(`cut at ${name}.`) },
    ])
  })

  it("is read where every row ends with a delimiter", () => {
    expect(
      outcomeOf(lines("Product;Price;RRP / tee;12;$15.00; / mug;$5.00;$7.00;"), {
        product: "Product",
        ignore: ["RRP"],
      }),
    ).toEqual([1200, 500])
  })

  it("in an export names the export's delimiter", () => {
    expect(faultsIn(lines("Handle;Variant Price / tee;1;2"))[0]?.problem).toContain("at a semicolon")
  })
})
