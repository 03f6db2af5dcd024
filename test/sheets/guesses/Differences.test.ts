import { expect, it } from "@effect/vitest"
import { type Finding, Report } from "cart-pricer"
import type { SheetOptions } from "cart-pricer/sheets"
import { adviceOf } from "../../../src/domain/Advice.js"
import { checked, lines } from "../../helpers/Sheets.js"

const errorsIn = (sheet: string, options?: SheetOptions) => checked(lines(sheet), options).errors
const choicesOf = (errors: ReadonlyArray<Finding>) =>
  errors.flatMap((error) => adviceOf(error).choices.map(({ paste }) => paste))

const byName = "--product Name --price Price"
const asking = `${byName} --option COLUMN`

it.each([
  [
    "Product ID,Image,Name,Price / 101,https://shop.example/a,mug,$9.00 / 102,https://shop.example/b,mug,$11.00",
    ['--product "Product ID" --price Price', asking],
  ],
  ["SKU,Name,Price / M-1,mug,$9.00 / M-2,mug,$11.00", ["--product SKU --price Price", asking]],
  ["Photo,Name,Price / a.jpg,mug,$9.00 / b.JPG,mug,$11.00", [asking]],
  [
    "Code,Photo,Glaze,Name,Price / a,a.png,red,mug,$9.00 / b,b.png,blue,mug,$11.00",
    [`${byName} --option Glaze`, "--product Code --price Price"],
  ],
  ["Colour code,Name,Price / RD,mug,$9.00 / BL,mug,$11.00", [`${byName} --option "Colour code"`]],
  // A blank code would continue the one above it, and a shared one would join two products.
  ["ID,Name,Price / 1,mug,$9.00 / 2,mug,$11.00 / ,cap,$5.00", [asking]],
  ["Tax code,Name,Price / 1,mug,$9.00 / 2,mug,$11.00 / 1,cap,$5.00", [asking]],
])("a conflict in %s offers %j", (sheet, choices) => {
  expect(choicesOf(errorsIn(sheet, { product: "Name" }))).toEqual(choices)
})

it("a column of links is never suggested for a role", () => {
  expect(choicesOf(errorsIn("Mugs,Colour image,Cost / mug,https://shop.example/a.png,$9.00"))).toEqual([
    "--product Mugs --price Cost",
  ])
})

const shopify = "Handle,Option1 Name,Option1 Value,Option2 Name,Option2 Value,Variant Price"
const woo = "Type,SKU,Parent,Attribute 1 name,Attribute 1 value(s),Regular price"

it.each([
  [`${shopify} / tee,Size,S,,,18.00 / tee,Fit,M,,,19.00`, "B3", "Option1 Name"],
  [`${shopify} / tee,Size,S,Colour,red,18.00 / tee,,M,Color,red,19.00`, "D3", "Option2 Name"],
  [`${shopify} / tee,Title,Default Title,,,18.00 / tee,Size,M,,,19.00`, "B3", "Option1 Name"],
  [`${woo} / variation,a,tee,Size,S,18 / variation,b,tee,Fit,M,19`, "D3", "Attribute 1 name"],
])("an option that is renamed in %s is shown, and is no blank", (sheet, cell, header) => {
  const errors = errorsIn(sheet)
  expect([errors, choicesOf(errors)]).toMatchObject([[{ _tag: "InconsistentOptions", cell }], []])
  expect(errors.map((error) => Report.errorsToText(error)).join()).toMatch(
    new RegExp(`\\| .*${header}.*help: "${header}" is`, "s"),
  )
})

it("a blank value in an export is still offered one", () => {
  expect(choicesOf(errorsIn(`${shopify} / tee,Size,S,Colour,red,18.00 / tee,,M,,,19.00`))).toEqual([
    "--blank-as VALUE",
  ])
})
