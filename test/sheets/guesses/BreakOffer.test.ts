// An owner who starts with no flag, and pastes the first choice of each help, has to end in right prices or a refusal.
import { describe, expect, it } from "@effect/vitest"
import { checkBasePrices, type Finding } from "cart-pricer"
import * as Effect from "effect/Effect"
import { adviceOf } from "../../../src/domain/Advice.js"
import { commandOn } from "../../helpers/Command.js"
import { line, row, toFile } from "../../helpers/Data.js"
import { checked, lines, notesOn, optionsIn, rowsIn, unitPrices } from "../../helpers/Sheets.js"

const findingsOn = (sheet: string, flags: string): Array<Finding> => {
  const { errors, warnings, notes } = checked(lines(sheet), optionsIn(flags))
  return [...errors, ...warnings, ...notes]
}

const offersOn = (sheet: string, flags = ""): Array<string> =>
  findingsOn(sheet, flags).flatMap((finding) => adviceOf(finding).choices.map(({ paste }) => paste))

/** The flags at which nothing more is offered. It stops at a question that only the owner can answer. */
const follow = (sheet: string, flags = "", steps = 0): string => {
  const next = offersOn(sheet, flags)[0]?.replace("--one-product NAME", "--one-product card")
  expect(steps).toBeLessThan(5)
  if (next === undefined) return flags
  return /COLUMN|OPTION|NAME|VALUE/.test(next) ? "asked" : follow(sheet, next, steps + 1)
}

describe("a ladder", () => {
  it.each([
    "Product,Quantity,Price / card,1-24,$1.00 / card,25+,$0.50",
    "Product,Qty,Price / card,,$1.00 / ,25,$0.50 / mug,,$9.00",
    "Product,Size,Menge,Price / card,s,1,1.00 / card,s,25,0.50 / card,l,1,2.00 / card,l,10,1.50",
    "Product,Min,Max,Price / card,1,24,1.00 / card,25,,0.50",
    "Product,Min qty,Price,Max qty / card,1,1.00,24 / card,25,0.50,99",
    "Item,Pieces,Cost / card,1,$1.00 / card,25,$0.50",
    "Item,Paper,SKU,Qty,Cost / card,s,A1,1,1.00 / card,s,A2,25,0.50 / card,gloss,B1,10,2.00 / card,gloss,B2,50,1.50",
    "Product,Qty,Price,Total,You save / card,1,$1.00,$1.00,0% / card,25,$0.50,$12.50,50%",
    "Qty,Price / 1-24 pcs,$1.00 / 25+ pcs,$0.50",
    "Qty,S,L / 1-24,$1.00,$3.00 / 25+,$0.50,$2.70",
    "Product,1,25,100 / card,1.00,0.50,0.40",
    "Spring list / Name,price1,price25,price100,Setup / card,1,0.5,0.4,$20",
    "Size,1-24,25+ / s,$1.00,$0.50 / l,$2.00,$1.50",
    "Size,1,25 / s,1,0.5 / l,2,1",
    "Product,Qty,Price / card,1,$1.00 / card,25,$0.50 / card,500+,POA",
  ])("is reached from %s", (sheet) => {
    const rows = rowsIn(lines(sheet), optionsIn(follow(sheet)))
    expect(
      unitPrices(rows, { productType: "card", options: { Size: "s", Paper: "s" } }, [1, 24, 25]),
    ).toEqual([100, 100, 50])
  })

  it.each([
    [
      "Item,Qty,Cost / card,1-24,$1.00 / card,25+,$0.50",
      "--product Item --price Cost",
      "--product Item --quantity Qty --price Cost",
    ],
    [
      "Item,Qty,Cost / card,1,$1.00 / ,25,$0.50",
      "--product Item --price Cost",
      "--product Item --quantity Qty --price Cost",
    ],
    [
      "Item,Qty,Cost / card,1,$1.00 / card,25,$0.50",
      "--quantity Qty",
      "--product Item --quantity Qty --price Cost",
    ],
    ["Qty,Cost / 1,$1.00 / 25,$0.50", "--one-product card", "--one-product card --quantity Qty --price Cost"],
    ["Product,1,25 / card,$1.00,$0.50", "--price 1..25", "--product Product --price 1..25 --across-quantity"],
    [
      "Product,1,25 / card,$1.00,$0.50",
      "--price 1..25 --across Qty",
      "--product Product --price 1..25 --across-quantity",
    ],
    ["Product,1,25 / card,$1.00,$0.50", "--price 1", "--product Product --price 1..25 --across-quantity"],
    [
      "Item,1,25 / card,$1.00,$0.50",
      "--price 1..25 --across-quantity",
      "--product Item --price 1..25 --across-quantity",
    ],
    [
      "Item,Sides,Qty,Cost / card,1,1,$1.00 / card,1,25,$0.50 / card,2,10,$2.00",
      "--product Item --price Cost",
      "--product Item --quantity Qty --price Cost --option Sides",
    ],
    ["Qty,Price / 1,$1.00 / 25,$0.50", "--quantity Qty", "--one-product card --quantity Qty --price Price"],
    [
      "Product,Qty,Price / card,1,$1.00 / card,25,$0.50",
      "--quantity Menge",
      "--product Product --quantity Qty --price Price",
    ],
    ["Product,Run,Price / card,1,$1.00 / card,25,$0.50", "--quantity Menge", "asked"],
    ["Qty,Matte,Gloss / 1-5,$2.00,$3.00 / 6-10,$1.80,$2.70", "", "asked"],
    ["Range,Style,Qty,Cost / a,b,1,$1.00 / a,b,25,$0.50", "", "asked"],
  ])("in %s is reached from %j", (sheet, flags, end) => {
    expect(follow(sheet, flags)).toBe(end)
  })

  it("is offered to the owner of a cart that lacks the option", async () => {
    const call = commandOn({
      cart: toFile([line("card", {}, 0, 30)]),
      sheet: lines("Product,Qty,Price / card,1-24,$1.00 / card,25+,$0.50"),
    })
    expect((await call("cart sheet")).stderr).toMatch(/^ +--quantity Qty\n$/m)
  })

  it("is offered where the owner has to say which the prices are", () => {
    expect(offersOn("Qty,Matte,Gloss / 1,20,30 / 10,18,27")).toEqual([
      "--one-product NAME --quantity Qty --price COLUMN",
      "--one-product NAME --quantity Qty --price FIRST..LAST --across OPTION",
    ])
  })

  it("under a header that only its owner knows may be for one product", () => {
    expect(offersOn("Run,Price / 1,$1.00 / 25,$0.50", "--quantity Run").at(-1)).toMatch(
      /^--one-product NAME --quantity Run/,
    )
  })

  it("has flags only where it has no rival", () => {
    const flagsOf = (sheet: string) => Reflect.get(findingsOn(sheet, "")[0] ?? {}, "flags")
    expect(flagsOf("Name,price1,price25 / card,1.00,0.50")).toBe(
      "--product Name --price price1..price25 --across-quantity",
    )
    for (const sheet of [
      "Name,1,25 / card,1.00,0.50",
      "Name,price1,price25,Setup / card,1.00,0.50,$20",
      "Qty,Price / 1,1.00 / 9,0.50",
    ])
      expect(flagsOf(sheet), sheet).toBeUndefined()
  })

  it("is noted as an option of a JSON list too", () => {
    const card = (qty: string, price: number) => row("card", { minQty: [qty], size: ["s"] }, price)
    const notesOf = (prices: unknown) => Effect.runSync(checkBasePrices(prices)).notes
    expect(notesOf([card("1-24", 100), card("25+", 50)])).toMatchObject([
      { _tag: "IgnoredField", field: "minQty", count: 2, path: "/0/options/minQty" },
    ])
    expect(notesOf([card("100", 2600), card("500", 4800)])).toEqual([])
  })
})

describe("what is no ladder", () => {
  it("stock by an option that is money gets no offer of breaks", () => {
    expect(
      offersOn("Product,Worth,Qty,Price / voucher,$25,40,25.00 / voucher,$50,12,50.00").join(),
    ).not.toMatch(/-quantity/)
  })

  it.each([
    ["packs", "Product,Qty,Price / card,100,$26.00 / card,500,$80.00"],
    ["packs under other headers", "Item,Quantity,Cost / card,100,$26.00 / card,500,$80.00"],
    ["packs across", "Product,100,250,500 / card,$26.00,$40.00,$80.00"],
    ["packs of one product", "Qty,Small,Large / 100,$26.00,$30.00 / 500,$80.00,$90.00"],
    [
      "packs beside a ladder",
      "Product,Qty,Price / card,1,$3.00 / card,9,$2.00 / card,99,$1.00 / flyer,100,$26.00 / flyer,500,$80.00",
    ],
    ["stock", "Product,Qty,Price / card,40,$1.00 / mug,12,$9.00"],
    ["stock with a sum", "Item,Qty,Cost / card,40,$1.00 / mug,12,$9.00 / ,,$10.00"],
    ["stock by a number", "Item,Width,Qty,Cost / banner,2,40,$20.00 / banner,3,12,$30.00"],
    ["stock by size", "Item,Size,Qty,Cost / tee,s,40,$10.00 / tee,xl,12,$12.00"],
    ["stock by an unknown option", "Item,Paper,Qty,Cost / card,matte,40,$1.00 / card,gloss,12,$2.00"],
    ["stock by name", "Product,Qty in stock,Price / mug,5,$11.00 / mug,12,$9.00"],
    ["years down", "Product,From,Price / card,2025,$2.00 / card,2026,$1.00"],
    ["years across", "Product,Price 2025,Price 2026 / card,$2.00,$1.00"],
    ["ages", "Product,Age,Price / tee,1-2,$9.00 / tee,3-4,$8.00 / tee,5+,$7.00"],
    ["ages across", "Product,1-2,3-4,5+ / tee,$7.00,$8.00,$9.00"],
    ["numbered lists", "Product,price1,price2,price3 / card,$3.00,$2.00,$1.00"],
    ["ends alone", "Product,Max qty,Price / card,24,$1.00 / card,99,$0.50"],
  ])("%s gets no offer of breaks", (_, sheet) => {
    for (const flags of ["", "--product Item --price Cost"])
      expect(offersOn(sheet, flags).join("\n")).not.toMatch(/-quantity/)
  })
})

describe("packs", () => {
  it.each([
    ["Product,Size,Qty,Price / card,s,100,$26.00 / card,s,500,$80.00", "--quantity Qty", "Qty"],
    ["Product,Min,Max,Price / card,100,499,$26.00 / card,500,999,$80.00", "--quantity Min..Max", "Min"],
    ["Product,For quantity,Price / card,100,$26.00 / card,500,$80.00", "", "For quantity"],
    ["Product,100,500 / card,$26.00,$80.00", "--price 100..500 --across-quantity", "Pack"],
    [
      "Qty,S,L / 100,$26.00,$30.00 / 500,$80.00,$90.00",
      "--one-product card --quantity Qty --price S..L --across Size",
      "Qty",
    ],
  ])("in %s are refused, and then read as an option", (sheet, flags, option) => {
    expect(findingsOn(sheet, flags)).toMatchObject([{ reason: "PackPrices" }])
    const rows = rowsIn(lines(sheet), optionsIn(follow(sheet, flags)))
    expect(unitPrices(rows, { productType: "card", options: { Size: "s", [option]: "500" } }, [1])).toEqual([
      8000,
    ])
  })

  it("are refused under the flag however they are written, and the refusal shows a rise", () => {
    expect(
      findingsOn("Product,Qty,Price / card,100+,$26.00 / card,1000+,$80.00", "--quantity Qty"),
    ).toMatchObject([
      {
        message: expect.stringMatching(
          /whole packs.*card costs "\$26\.00" for 100, and "\$80\.00" for 1,000\..*one unit.*counts packs/,
        ),
      },
    ])
  })

  it("among more breaks are read with a note, which every command gives", () => {
    const sheet = lines(
      "Product,Qty,Price / card,1,$3.00 / card,9,$2.00 / card,99,$1.00 / flyer,100,$26.00 / flyer,500,$80.00",
    )
    expect(notesOn(sheet, { quantity: "Qty" })).toMatchObject([
      {
        _tag: "IgnoredField",
        field: "flyer",
        cell: "C6",
        message: expect.stringMatching(/one unit: flyer costs.*in an option/),
      },
    ])
  })
})

describe("tiers that are not read", () => {
  it.each([
    ["Name,Retail,Tier1Qty,Tier1Price / case,15.00,4,8.00", "--product Name --price Retail", "Tier1Qty"],
    ["Product,Price,Min 2,Price #2 each / case,15.00,4,8.00", "", "Min 2"],
    ["Product,Price,10+,50+ / case,15.00,9.00,8.00", "", "10+"],
    ["Name,Retail,Tier1Qty,Tier1Price / case,15.00,,", "--product Name --price Retail", undefined],
    ["Name,Retail,Price 2025,Image 1 / case,15.00,14.00,a.png", "--product Name --price Retail", undefined],
  ])("in %s have a note", (sheet, flags, field) => {
    expect(findingsOn(sheet, flags)).toMatchObject(field ? [{ _tag: "IgnoredField", field, count: 1 }] : [])
  })
})
