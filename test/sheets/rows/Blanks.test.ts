import { expect, it } from "@effect/vitest"
import { row } from "../../helpers/Data.js"
import { checked, outcomeOf, rowsIn } from "../../helpers/Sheets.js"

const blankAs = "standard"
const nails = "Product,Kind,Price\nnails,,30.00\nNails,refill,20.00\nwax,,5.00"

it("fills a blank only where another row of the product fills that column", () => {
  expect(rowsIn(nails, { blankAs })).toEqual([
    row("nails", { Kind: ["standard"] }, 3000),
    row("Nails", { Kind: ["refill"] }, 2000),
    row("wax", {}, 500),
  ])
})

it("takes each column on its own, also below a continued name and with prices across", () => {
  const sheet = "Product,Fit,Ink,S,L\ntee,slim,,$1,$2\n,,gold,$3,\ncap,,,$4,"
  expect(rowsIn(sheet, { blankAs, price: "S..L", across: "Size", options: ["Fit", "Ink"] })).toEqual([
    row("tee", { Fit: ["slim"], Ink: ["standard"], Size: ["S"] }, 100),
    row("tee", { Fit: ["slim"], Ink: ["standard"], Size: ["L"] }, 200),
    row("tee", { Fit: ["standard"], Ink: ["gold"], Size: ["S"] }, 300),
    row("cap", { Size: ["S"] }, 400),
  ])
})

it("heeds no row that is skipped, and makes no product of a sum", () => {
  expect(rowsIn(nails, { blankAs, skipRows: "3" })[0]).toEqual(row("nails", {}, 3000))
  expect(outcomeOf("Product,Kind,Price\nnails,,30.00\n,refill,20.00\n,,50.00", { blankAs })).toEqual([
    3000, 2000,
  ])
})

it("is offered for an export, which stays one", () => {
  const shop = "Handle,Option1 Name,Option1 Value,Price\nnails,Kind,refill,20\nnails,,,30"
  expect(checked(shop).errors[0]?.remedy).toMatch(/fill it in or merge it.* Use --blank-as VALUE if/)
  expect(rowsIn(shop, { blankAs })[1]).toEqual(row("nails", { Kind: ["standard"] }, 3000))
})

it("is offered with the flags that were given", () => {
  expect(checked(nails, { decimals: 2 }).errors).toMatchObject([
    { _tag: "InconsistentOptions", remedy: expect.stringMatching(/Use --blank-as VALUE --decimals 2 if/) },
  ])
})

it("is a conflict where a row has that value too, and is never empty", () => {
  expect(checked(nails, { blankAs: "refill" }).errors).toMatchObject([{ _tag: "ConflictingBasePrice" }])
  expect(outcomeOf(nails, { blankAs: " " })).toEqual(["InvalidSetting"])
})
