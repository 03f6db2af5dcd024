// Each doubt is refused, each remedy that it prints ends at the total that its purpose promises, and its ordinary twin is read.
import { describe, expect, it } from "@effect/vitest"
import { commandOn } from "../../helpers/Command.js"
import { line, toFile } from "../../helpers/Data.js"
import { lines } from "../../helpers/Sheets.js"

interface Doubt {
  readonly sheet: string
  readonly flags?: string
  readonly reason: string
  /** What ten of `tee` cost after each of its choices. One that the owner has to fill in, or that drops the tee, has `null`. */
  readonly totals: ReadonlyArray<number | null>
  /** An ordinary sheet that looks like it, in which a tee costs 4.00. */
  readonly twin: string
}

const named = "--product Item --price Price"

const doubts: Readonly<Record<string, Doubt>> = {
  "a rival price": {
    sheet: "Item,Price,New price / tee,$4.00,$5.00",
    flags: named,
    reason: "UnreadAmounts",
    totals: [4000],
    twin: "Item,Price,New price / tee,$4.00,$4.00",
  },
  "a set-up fee": {
    sheet: "Item,Price,Setup / tee,$4.00,25",
    flags: named,
    reason: "UnreadAmounts",
    totals: [6500, 4000],
    twin: "Item,Price,Stock / tee,$4.00,25",
  },
  "amounts under no header": {
    sheet: "Item,Price / tee,$4.00,$1.00 / cap,$7.00,$2.00",
    flags: named,
    reason: "UnreadAmounts",
    totals: [4000],
    twin: "Item,Price / tee,$4.00,new / cap,$7.00,12",
  },
  "a block above the table": {
    sheet: "Art,$25.00 / Rush,15% /  / Product,Price / tee,$4.00",
    reason: "UnreadAmounts",
    totals: [4000],
    twin: "Price list,2027 /  / Product,Price / tee,$4.00",
  },
  "a scale": {
    sheet: "Prices x 1000, / Product,Price / tee,4.00",
    reason: "AmbiguousUnit",
    totals: [4_000_000, 4000, 4_000_000_000, 40, 4000],
    twin: "Thousand Oaks Print Shop, / Product,Price / tee,4.00",
  },
  "a unit for some rows": {
    sheet: "Product,Price / tee,4.00 / Cakes (in cents), / bun,150",
    reason: "AmbiguousUnit",
    totals: [null, 4000],
    twin: "Product,Price / tee,4.00 / Cakes, / bun,1.50",
  },
  "a price for a thousand": {
    sheet: "Product,Price (per M) / tee,$400.00",
    reason: "AmbiguousUnit",
    totals: [400, 400_000],
    twin: "Product,Price (per piece) / tee,$4.00",
  },
  "a price for an area": {
    sheet: "Prices per sq ft, / Product,Price / tee,$4.00",
    reason: "AmbiguousUnit",
    totals: [4000, 4000],
    twin: '"Price list, lengths in m", / Product,Price / tee,$4.00',
  },
  "a word under Priced per": {
    sheet: "Product,Priced per,Price / tee,dozen,$48.00",
    reason: "InvalidQuantity",
    totals: [48_000],
    twin: "Product,Priced per,Price / tee,each,$4.00",
  },
  "a lone pack": {
    sheet: "Product,Qty,Price / tee,10,$40.00",
    flags: "--quantity Qty",
    reason: "PackPrices",
    totals: [null, 40_000],
    twin: "Product,Qty,Price / tee,1,$5.00 / tee,10,$4.00",
  },
  "a grouped quantity": {
    sheet: "Product;Qty;Price / tee;1;$5.00 / tee;10.000;$4.00",
    flags: "--quantity Qty",
    reason: "InvalidQuantity",
    totals: [4000],
    twin: "Product;Qty;Price / tee;1;$4.00 / tee;10,000;$3.00",
  },
  "a sum with a remark": {
    sheet: "Product,Notes,Price / cap,,$7.00 / tee,,$4.00 / ,framed,$11.00",
    reason: "MissingName",
    totals: [4000],
    twin: "Product,Notes,Price / cap,,$7.00 / tee,,$4.00 / ,Total,$11.00",
  },
  "a price that is cut at its comma": {
    sheet: "Item,Price,Code / tee,$4,299 / cap,$7,new",
    flags: named,
    reason: "StrayValue",
    totals: [4000],
    twin: "Item,Price,Code / tee,$4.00,299 / cap,$7.00,new",
  },
  "a sale with dates": {
    sheet: "Type,SKU,Date sale price starts,Sale price,Regular price / simple,tee,2027-03-01,3.00,4.00",
    reason: "DatedSale",
    totals: [3000, 4000],
    twin: "Type,SKU,Date sale price starts,Sale price,Regular price / simple,tee,,4.00,5.00",
  },
}

const wordsOf = (flags: string): Array<string> =>
  (flags.match(/"[^"]*"|\S+/g) ?? []).map((word) => word.replaceAll('"', ""))

const priced = async (sheet: string, flags = "") => {
  const run = commandOn({ cart: toFile([line("tee", {}, 0, 10)]), sheet: lines(sheet) })
  const { stdout, stderr } = await run(["cart", "sheet", "--json", ...wordsOf(flags)])
  return { total: stdout === "" ? null : JSON.parse(stdout).total, stderr }
}

describe.each(Object.entries(doubts))("%s", (_, { sheet, flags, reason, totals, twin }) => {
  it("is refused, and each remedy ends at its total", async () => {
    const { errors } = JSON.parse((await priced(sheet, flags)).stderr)
    expect(errors).toMatchObject([{ reason }])
    const pastes = errors[0].message.match(/--[a-z].*?(?= (?:if|to|for) |$)/g)
    const ends = await Promise.all(pastes.map((paste: string) => priced(sheet, paste)))
    expect(ends.map(({ total }) => total)).toEqual(totals)
  })

  it("has an ordinary twin, which is read without a word", async () => {
    expect(await priced(twin, flags)).toEqual({ total: 4000, stderr: "" })
  })
})

it("one paste settles all that a sheet does not read", async () => {
  const sheet = "Art,$25.00 /  / Item,Price,Cost,Case price / tee,$4.00,$2.00,90"
  const { errors } = JSON.parse((await priced(sheet, named)).stderr)
  expect(errors).toHaveLength(3)
  expect((await priced(sheet, errors[0].message.split("use: ").at(-1))).total).toBe(4000)
})
