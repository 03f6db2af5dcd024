// The prices of whole packs must not be read as those of one unit.
import { describe, expect, it } from "@effect/vitest"
import { checkBasePrices, type Finding } from "cart-pricer"
import * as Sheets from "cart-pricer/sheets"
import * as Effect from "effect/Effect"
import { adviceOf } from "../../../src/domain/Advice.js"
import { row } from "../../helpers/Data.js"
import { checked, lines, optionsIn, outcomeOf, rowsIn, unitPrices } from "../../helpers/Sheets.js"

const findingsOn = (sheet: string, flags: string): Array<Finding> => {
  const { errors, warnings, notes } = checked(lines(sheet), optionsIn(flags))
  return [...errors, ...warnings, ...notes]
}

const offersOn = (sheet: string, flags: string): Array<string> =>
  findingsOn(sheet, flags).flatMap((finding) => adviceOf(finding).choices.map(({ paste }) => paste))

it("a ladder that is written as an option of a JSON list gets a note", () => {
  const card = (qty: string, price: number) => row("card", { minQty: [qty], size: ["s"] }, price)
  const notesOf = (prices: unknown) => Effect.runSync(checkBasePrices(prices)).notes
  expect(notesOf([card("1-24", 100), card("25+", 50)])).toMatchObject([
    { _tag: "IgnoredField", field: "minQty", count: 2, path: "/0/options/minQty" },
  ])
  expect(notesOf([card("100", 2600), card("500", 4800)])).toEqual([])
})

describe("packs", () => {
  it.each([
    ["Product,Size,Qty,Price / card,s,100,$26.00 / card,s,500,$80.00", "--quantity Qty", "Qty"],
    ["Product,Min,Max,Price / card,100,499,$26.00 / card,500,999,$80.00", "--quantity Min..Max", "Min"],
    ["Product,For quantity,Price / card,100,$26.00 / card,500,$80.00", "", "For quantity"],
    ["Product,Qty,Price / card,500,$80.00 / flyer,250,$30.00", "--quantity Qty", "Qty"],
    ["Product,100,500 / card,$26.00,$80.00", "--price 100..500 --across-quantity", "Pack"],
    [
      "Qty,S,L / 100,$26.00,$30.00 / 500,$80.00,$90.00",
      "--one-product card --quantity Qty --price S..L --across Size",
      "Qty",
    ],
  ])("in %s are refused, and then read as an option", (sheet, flags, option) => {
    expect(findingsOn(sheet, flags)).toMatchObject([{ reason: "PackPrices" }])
    const rows = rowsIn(lines(sheet), optionsIn(offersOn(sheet, flags)[0] ?? ""))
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

  it("among more breaks are refused, until a price is said to be for one unit", () => {
    const sheet = lines(
      "Product,Qty,Price / card,1,$3.00 / card,9,$2.00 / flyer,100,$26.00 / flyer,500,$80.00",
    )
    expect(outcomeOf(sheet, { quantity: "Qty" })).toEqual(["PackPrices C5"])
    expect(outcomeOf(sheet, { quantity: "Qty", pricedPer: 1 })).toEqual([300, 200, 2600, 8000])
  })

  it("are not a minimum order beside a product that is sold singly", () => {
    const sheet = lines("Product,Qty,Price / card,1,$3.00 / flyer,100,$0.26")
    expect(outcomeOf(sheet, { quantity: "Qty" })).toEqual([300, 26])
  })

  it("that are said to be units stay so through convert", () => {
    const rows = rowsIn(lines("Product,Qty,Price / flyer,100,$26.00 / flyer,500,$80.00"), {
      quantity: "Qty",
      pricedPer: 1,
    })
    expect(outcomeOf(Effect.runSync(Sheets.toCsv(rows)))).toEqual([2600, 8000])
  })
})
