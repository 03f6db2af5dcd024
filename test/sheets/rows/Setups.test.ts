// `--setup`, and the columns that make a row a charge.
import { describe, expect, it } from "@effect/vitest"
import type * as Sheets from "cart-pricer/sheets"
import { each, once, per, row } from "../../helpers/Data.js"
import { checked, faultsIn, lines, outcomeOf, rowsIn } from "../../helpers/Sheets.js"
import { workbook } from "../../helpers/Workbook.js"

const setup = { setup: "Setup" }
const feesIn = (sheet: string, options: Sheets.SheetOptions = {}) =>
  rowsIn(lines(sheet), { ...setup, ...options }).filter(({ productType }) => productType.endsWith(" set-up"))
const fee = (product: string, cents: number, options = {}) =>
  once(row(`${product} set-up`, options, cents), product)

describe("a set-up fee", () => {
  it.each<[string, string, Sheets.SheetOptions, ReturnType<typeof feesIn>]>([
    ["is in the unit of the prices", "Product,Price,Setup / pad,0.68,30", {}, [fee("pad", 3000)]],
    ["is in cents beside cents", "Product,Price (cents),Setup / pad,68,3000", {}, [fee("pad", 3000)]],
    ["has the prices' decimal mark", "Product;Price;Setup / pad;0,68;1.250", {}, [fee("pad", 125_000)]],
    [
      "is not for many units",
      "Product,Price,Setup / pad,$45.00,$30.00",
      { pricedPer: 1000 },
      [fee("pad", 3000)],
    ],
    [
      "stays in cents beside fractions",
      "Product,Price,Setup / pad,0.264,30",
      { keepFractions: true },
      [fee("pad", 3000)],
    ],
    [
      "is rounded to the cent beside fractions",
      "Product,Price,Setup / pad,0.264,27.85714",
      { keepFractions: true },
      [fee("pad", 2786)],
    ],
    [
      "is shared by sizes",
      "Product,Size,Price,Setup / mug,s,$4.00,50 / MUG,l,$5.00,50",
      {},
      [fee("mug", 5000)],
    ],
    [
      "follows the options, and is 0 where blank",
      "Product,Size,Price,Setup / mug,s,$4.00,50 / mug,l,$5.00,",
      {},
      [fee("mug", 5000, { Size: ["s"] }), fee("mug", 0, { Size: ["l"] })],
    ],
    ["is none where all are 0", "Product,Price,Setup / mug,$4.00,0 / cap,$7.00,- / pin,$1.00,", {}, []],
    [
      "may stand in any row of a ladder",
      "Product,Qty,Price,Setup / pad,1,0.68, / pad,50,0.51,30",
      { quantity: "Qty" },
      [fee("pad", 3000)],
    ],
    [
      "may stand in a break that has no price",
      "Product,Qty,Price,Setup / pad,1,POA,30 / pad,50,0.51,",
      { quantity: "Qty", skipUnpriced: true, pricedPer: 1 },
      [fee("pad", 3000)],
    ],
    [
      "does not name the option that lies across",
      "Product,Inks,S,M,Setup / tee,1,$4.00,$5.00,25 / tee,2,$5.00,$6.00,50",
      { price: "S..M", across: "Size", options: ["Inks"] },
      [fee("tee", 2500, { Inks: ["1"] }), fee("tee", 5000, { Inks: ["2"] })],
    ],
    [
      "of a charge has its options and its products",
      "Product,Inks,Added to,Price,Setup / tee,,,$4.00, / print,1,tee,$2.00,$25.00",
      {},
      [once(row("print set-up", { Inks: ["1"] }, 2500), "tee")],
    ],
    [
      "is not a total's",
      "Product,Price,Setup / mug,$4.00,50 / cap,$1.00, / Total,$5.00,50",
      {},
      [fee("mug", 5000)],
    ],
    ["is read in a shop's export", "Type,SKU,Regular price,Setup / simple,tee,18,25", {}, [fee("tee", 2500)]],
  ])("%s", (_, sheet, options, fees) => {
    expect(feesIn(sheet, options)).toEqual(fees)
  })

  it("is read from a workbook, and from a column that is named by its letter", () => {
    const rows = [["mug", 4.5, 50]]
    expect(rowsIn(workbook({ Prices: { rows } }), { product: "A:A", price: "B:B", setup: "C:C" })).toEqual([
      row("mug", {}, 450),
      fee("mug", 5000),
    ])
  })

  it.each([
    ["Product,Price,Setup / mug,$4.00,ask us", "InvalidPrice C2"],
    ["Product,Price,Setup / mug,$4.00,-5", "InvalidPrice C2"],
    ["Product,Price,Setup / mug,$4.00,0.005", "InvalidPrice C2"],
    ["Product,Price,Setup / mug,$4.00,€50.00", "MixedCurrencies C2"],
    ["Product,Price (cents),Setup / mug,400,$50", "AmbiguousUnit C2"],
    ["Product,Price,Setup / mug,$4.00,1,250.00", "StrayValue C2"],
    ["Product,Price,Fee / mug,$4.00,50", "NoHeader A1"],
  ])("in %s is refused", (sheet, fault) => {
    expect(outcomeOf(lines(sheet), { ...setup, product: "Product", skipUnpriced: true })).toEqual([fault])
  })

  it("in words is called a fee, and no row is offered for skipping", () => {
    expect(faultsIn(lines("Product,Price,Setup / cap,$7.00, / mug,$4.00,ask us"), setup)[0]?.message).toBe(
      'The set-up fee "ask us" is not an amount. Write an amount, or 0 if it is free.',
    )
  })

  it("cannot be the price too", () => {
    expect(outcomeOf(lines("Product,Price / mug,$4.00"), { setup: "Price" })).toEqual(["DuplicateColumn B1"])
  })

  it("conflicts with another for the same options, and is never the highest price", () => {
    const { errors, reading } = checked(lines("Product,Qty,Price,Setup / pad,1,0.68,30 / pad,50,0.51,40"), {
      ...setup,
      quantity: "Qty",
    })
    expect(errors).toMatchObject([{ _tag: "ConflictingBasePrice", cell: "D3", prices: [3000, 4000] }])
    expect(reading).toMatchObject({ setup: "Setup", unused: [], priced: 2, highest: { basePrice: 68 } })
  })
})

describe("our own columns", () => {
  const sheet = lines(
    "Product,Added to,added_once_to,Priced per,Price / pin,,,100,$3.00 / bag,cap | pin,,,$0.20 / art,,pin,,$40.00",
  )

  it("need no flag, and are read where columns are named", () => {
    const rows = [
      per(row("pin", {}, 300), 100),
      each(row("bag", {}, 20), "cap", "pin"),
      once(row("art", {}, 4000), "pin"),
    ]
    expect([rowsIn(sheet), rowsIn(sheet, { product: "Product" })]).toEqual([rows, rows])
  })

  it("are options by name alone", () => {
    expect(rowsIn(sheet, { options: ["Priced per"] })[0]).toEqual(row("pin", { "Priced per": ["100"] }, 300))
  })

  it("have their errors in their cells", () => {
    expect(checked(lines("Product,Size,Added to,Price / bag,s,cap,$1.00 / ,l,,$2.00")).errors).toMatchObject([
      { cell: "C3" },
    ])
    expect(
      outcomeOf(lines("Product,Priced per,Price / a,M,$1.00 / b,1.000,$1.00 / c,1,000,$1.00 / d,１０,$1.00")),
    ).toEqual(["InvalidQuantity B2", "InvalidQuantity B3", "StrayValue D4", "InvalidQuantity B5"])
  })

  it("read each as one unit, and refuse another word", () => {
    expect(rowsIn(lines("Product,Priced per,Price / rope,each,$1.00"))).toEqual([
      per(row("rope", {}, 100), 1),
    ])
    expect(outcomeOf(lines("Product,Priced per,Price / rope,metre,$1.00"))).toEqual(["InvalidQuantity B2"])
  })

  it("round a fee that is paid once to the cent, where fractions are kept", () => {
    const fees = lines("Product,Added once to,Price / pin,,0.264 / art,pin,27.85714")
    expect(rowsIn(fees, { keepFractions: true })[1]).toEqual(once(row("art", {}, 2786), "pin"))
  })
})

describe("a column of extra costs that is not read", () => {
  const named = { product: "Product" }

  it("is refused, and only one for set-up is offered --setup", () => {
    const sheet = lines("Product,Price,Setup fee,Upcharge,MOQ,Coffee / mug,$4.00,50,,,2 / cap,$4.00,,$1,12,2")
    const offers = faultsIn(sheet, named).map(({ cell, remedy }) => [cell, remedy.includes("--setup")])
    expect(offers).toEqual([
      ["C2", true],
      ["D3", false],
      ["E3", false],
    ])
    expect(outcomeOf(sheet, { ...named, setup: "Setup fee", ignore: ["Upcharge", "MOQ"] })).toEqual([
      400, 400, 5000,
    ])
  })

  it("is refused in a shop's export, also in a parent's row", () => {
    const sheet =
      "Type,SKU,Parent,Regular price,Fixed Tiered Prices / variable,tee,,,12:15 / variation,t1,tee,18.00,"
    expect(outcomeOf(lines(sheet))).toEqual(["UnreadAmounts E2"])
  })

  it("is no doubt where it holds no cost", () => {
    const cells = ["", "0", "$0.00", "-", "Yes", "FALSE", "Setup"]
    const sheet = `Product,Price,Setup\n${cells.map((cell, at) => (cell === "Setup" ? "Product,Price,Setup" : `p${at},$1.00,${cell}`)).join("\n")}`
    expect(rowsIn(sheet, named)).toHaveLength(6)
  })
})
