// Follows each `help:` about sheets to its end, in a shell, as an owner who pastes it would.
import { writeFileSync } from "node:fs"
import { dirname, join } from "node:path"
import { describe, expect, it } from "@effect/vitest"
import { line, toFile } from "../helpers/Data.js"
import { scratch, shell } from "../helpers/Process.js"
import { workbook } from "../helpers/Workbook.js"

type Files = Record<string, string | Uint8Array>

const shellWith = (files: Files) => {
  const folder = dirname(scratch("any"))
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content)
  return (command: string) => shell(`cd '${folder}' && ${command}`)
}

/** What a report offers to paste under the first purpose that has these words. */
const offered = (report: string, purpose: string): string => {
  const choices = Array.from(report.matchAll(/([^\n]*), use:\n {10}(.*)/g))
  const paste = choices.find(([, words]) => words?.includes(purpose))?.[2]
  expect(paste, report).toBeDefined()
  return paste ?? ""
}

interface Story {
  readonly name: string
  readonly sheet: string | Uint8Array
  readonly flags?: string
  /** The purpose that is true of this sheet, at each refusal. */
  readonly picks: ReadonlyArray<string>
  /** What its owner fills in for COLUMN. */
  readonly column?: string
  /** Of one tee in size l. */
  readonly cents: number
}

const tab = (price: number) => ({
  rows: [
    ["Product", "Price"],
    ["tee", price],
  ],
})

const stories: ReadonlyArray<Story> = [
  { name: "bare numbers", sheet: "Product,Price\ntee,19", picks: ["38.00"], cents: 1900 },
  {
    name: "an unclear mark",
    sheet: 'Product,Price\ntee,"1,500"',
    picks: ["thousands", "38.00"],
    cents: 150_000,
  },
  {
    name: "thousands",
    sheet: "Item;Preis (kEUR)\ntee;1,5",
    picks: ["right columns", "38,000.00"],
    cents: 150_000,
  },
  { name: "yen", sheet: "Product,Price (JPY)\ntee,1900", picks: ["smallest unit"], cents: 1900 },
  {
    name: "a price for a hundred",
    sheet: "Product,Price (per 100)\ntee,19\ncap,4.5",
    picks: ["for 100 units"],
    cents: 19,
  },
  {
    name: "the wrong mark given",
    sheet: "Product,Price\ntee,19.50",
    flags: "--decimal-mark ,",
    picks: ["every price"],
    cents: 1950,
  },
  {
    name: "rows that are no amount",
    sheet: "Product,Price\ncap,8-9\ntee,$19\nhat,$8 / $7\nbag,POA",
    picks: ["all 2 rows", "no digit"],
    cents: 1900,
  },
  {
    name: "the same, one by one",
    sheet: "Product,Size,Price\ncap,l,$5\ntee,s,8-9\n,m,9 each\n,l,$19",
    picks: ["this row", "this row"],
    cents: 1900,
  },
  { name: "a wrong sum", sheet: "Product,Price\ncap,$5\ntee,$19\n,$25", picks: ["this row"], cents: 1900 },
  {
    name: "a second table",
    sheet: "Product,S,L\ntee,$18,$19\nProduct,Kids,Baby\ntee,$9,$8",
    flags: "--price S..L --across Size",
    picks: ["all below it"],
    cents: 1900,
  },
  {
    name: "two prices",
    sheet: "Product,Size,Price,Price\ntee,s,$7,$18\ntee,l,$9,$19",
    picks: ["in D1"],
    cents: 1900,
  },
  {
    name: "a conflict",
    sheet: "Item,Price,Size\ntee,1.25,s\ntee,1.50,l\ncap,ask,",
    flags: "--product Item --decimals 5 --skip-unpriced",
    picks: ["a customer chooses"],
    column: "Size",
    cents: 150_000,
  },
  {
    name: "columns that set no price",
    sheet: "Product,Size,Price,Stock,Supplier\ntee,s,18,4,a\ntee,l,19,7,b",
    picks: ["38.00", '"Stock"', '"Supplier"'],
    cents: 1900,
  },
  {
    name: "such a column with gaps",
    sheet: "Product,Size,Price,Stock\ntee,s,$18,4\ntee,l,$19,",
    picks: ["leave that column out"],
    column: "Stock",
    cents: 1900,
  },
  {
    name: "a plain product beside its variant",
    sheet: "Product,Size,Price\ncap,,$5\ncap,xl,$6\ntee,l,$19",
    picks: ["a choice of its own"],
    cents: 1900,
  },
  {
    name: "several sheets",
    sheet: workbook({ "Last year": tab(18.5), "This year": tab(19.5) }),
    picks: ['"This year"'],
    cents: 1950,
  },
  {
    name: "a misspelled sheet",
    sheet: workbook({ Prices: tab(19.5) }),
    flags: "--sheet Prizes",
    picks: ['"Prices"'],
    cents: 1950,
  },
]

const cart = toFile([line("tee", { size: "l" })])

describe.each(stories)("the advice for $name", ({ sheet, flags = "", picks, column = "", cents }) => {
  it("ends in the right price", async () => {
    const run = shellWith({ cart, list: sheet })
    let pasted = flags
    for (const pick of picks)
      pasted = offered((await run(`cart-pricer cart list ${pasted}`)).stderr, pick).replace("COLUMN", column)
    expect(await run(`cart-pricer cart list ${pasted}`)).toEqual({
      status: 0,
      stdout: `${cents}\n`,
      stderr: "",
    })
  })
})

it("a batch advises its owner on each cart", async () => {
  const run = shellWith({
    orders: JSON.stringify({ id: 1, cart: JSON.parse(cart) }),
    list: "Product,Bin,Price,Stock\ntee,a,$19,4",
  })
  const { errors } = JSON.parse((await run("cart-pricer batch orders list")).stdout)
  const offers = ["Bin", "Stock"].map((column) => ({
    message: expect.stringMatching(`use: --ignore ${column}$`),
  }))
  expect(errors).toMatchObject(offers)
})

describe("with two lists", () => {
  const old = "Product,Base price (cents)\ntee,1800"
  const change = /^changed {2}tee: 1800 → 1900 /

  it.each([
    { name: "bare numbers", newer: "Product,Price\ntee,19", pick: "38.00" },
    { name: "other headers", newer: "Item,Cost\ntee,$19", pick: "right columns" },
    { name: "a bad row", newer: "Product,Price\ncap,8-9\ntee,$19", pick: "this row" },
  ])("the advice for $name puts that list in a book", async ({ newer, pick }) => {
    const files = { old, "new list": newer }
    const book = offered((await shellWith(files)('cart-pricer diff old "new list"')).stderr, pick)
    const run = shellWith({ ...files, "new.pricebook.json": book })
    expect((await run("cart-pricer diff old new.pricebook.json")).stdout).toMatch(change)
  })

  it.each([
    { older: old, newer: "Product,Price\ntee,$19", decimals: 2, status: 2 },
    { older: "Product,Price\ntee,$18", newer: "Product,Price (kEUR)\ntee,1.5", decimals: 5, status: 2 },
    { older: `${old}\ncap,8-9`, newer: "Product,Price\ntee,19", decimals: 2, status: 2 },
    { older: old, newer: "Product,Price\ntee,1900", decimals: 0, status: 0 },
    { older: "Product,Price\ntee,$18", newer: "Product,Price\ntee,$19", decimals: 3, status: 0 },
    { older: "[]", newer: old, decimals: 2, status: 0 },
  ])(
    "--decimals $decimals on $older and $newer exits $status",
    async ({ older, newer, decimals, status }) => {
      const run = shellWith({ older, newer })
      expect((await run(`cart-pricer diff older newer --decimals ${decimals}`)).status).toBe(status)
    },
  )
})
