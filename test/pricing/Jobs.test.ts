// `default-options` and `counted-per`.
import { describe, expect, it } from "@effect/vitest"
import {
  type BasePrice,
  type BasePrices,
  type Cart,
  Catalogue,
  checkBasePrices,
  decodeBasePrices,
  diffCharges,
  PriceTree,
  priceCart,
  type QuoteOptions,
} from "cart-pricer"
import * as Schemas from "cart-pricer/schemas"
import * as Sheets from "cart-pricer/sheets"
import { Effect } from "effect"
import { commandOn } from "../helpers/Command.js"
import { at, each, line, once, row, toFile, treeOf } from "../helpers/Data.js"
import { outcome, roundTrip } from "../helpers/Results.js"

const blank = row("tee", {}, 400)
const screens = (fields: object): BasePrices =>
  [["New", 2000] as const, ["repeat", 0] as const].map(([order, price]) => ({
    ...once(row("screen", { inks: ["1"], Order: [order] }, price), "tee"),
    ...fields,
  }))
const shop = (fields: object) => [blank, each(row("print", { inks: ["1"] }, 200), "tee"), ...screens(fields)]
const newOrder = { defaultOptions: { order: "new" } }
const tees = (quantity: number, options: Record<string, string>) => line("tee", options, 0, quantity)
const priced = (prices: BasePrices, cart: Cart, options?: QuoteOptions) =>
  outcome(priceCart(treeOf(prices), cart, options))

describe("a default", () => {
  const [first, explicit] = [tees(5, { inks: "1" }), tees(5, { inks: "1", order: "NEW" })]

  it.each<[string, Cart, number]>([
    ["stands in for an option that the line lacks", [first], 5000],
    ["gives way to the line's value", [tees(5, { inks: "1", order: "repeat" })], 3000],
    ["is one job with its value", [first, explicit], 8000],
    ["asks for no charge by itself", [tees(5, { order: "new" })], 2000],
  ])("%s", (_, cart, total) => expect(priced(shop(newOrder), cart)).toMatchObject({ total }))

  it("is one job with its value also where jobs are counted per its option", () => {
    expect(priced(shop({ ...newOrder, countedPer: ["or-der"] }), [first, explicit])).toMatchObject({
      total: 8000,
    })
    expect(priced(shop(newOrder), [first, explicit], { countPer: ["order"] })).toMatchObject({ total: 8000 })
  })

  it("does not hide a misspelling, and is not blamed for a missing half", () => {
    expect(priced(shop(newOrder), [tees(5, { inks: "1", ordr: "x" })])).toMatchObject({
      unusedOption: "ordr",
      remedy: expect.stringContaining('Did you mean "Order"'),
    })
    expect(priced([blank, ...screens({})], [first])).toMatchObject({
      unusedOption: "inks",
      remedy: expect.stringContaining('needs "Order"'),
    })
  })

  it("does not put its charge on a product that lacks it, but the line that asks for that is refused", () => {
    const prices = [
      blank,
      row("cap", {}, 1),
      { ...each(row("bag", { bag: ["poly"] }, 20), "tee"), defaultOptions: { bag: "poly" } },
    ]
    expect(priced(prices, [line("tee"), line("cap")])).toMatchObject({ total: 421 })
    expect(priced(prices, [line("cap", { bag: "poly" })])).toMatchObject({ charge: "bag" })
  })
})

describe("countedPer", () => {
  const under = (colour: string, from: number, price: number): BasePrice => ({
    ...once(at(row("underbase", { colour: [colour] }, price), from), "tee"),
    countedPer: ["design"],
  })
  const dark = [
    blank,
    under("black", 1, 2000),
    under("black", 48, 500),
    under("navy", 1, 1000),
    under("red", 1, 1000),
  ]
  const shirts = (colour: string, quantity: number, more = {}) => tees(quantity, { colour, ...more })

  it.each<[string, Cart, ReadonlyArray<number>]>([
    ["the dearest line pays", [shirts("navy", 5), shirts("black", 5)], [0, 2000]],
    ["by its price at the job's count", [shirts("black", 24), shirts("navy", 24)], [0, 1000]],
    ["the first of those", [shirts("red", 0), shirts("navy", 1), shirts("red", 1)], [0, 1000, 0]],
    ["and never one that orders nothing", [shirts("black", 0), shirts("navy", 1)], [0, 1000]],
    ["to give no design is a design", [shirts("navy", 1, { design: "" }), shirts("navy", 1)], [1000, 1000]],
  ])("%s", (_, cart, fees) => {
    const { lines } = Effect.runSync(priceCart(treeOf(dark), cart))
    expect(lines.map(({ total, quantity }) => total - 400 * quantity)).toEqual(fees)
  })

  it("is used only on a line that carries the charge, and only as it is spelled", () => {
    expect(priced(dark, [shirts("navy", 1, { desing: "owl" })])).toMatchObject({ unusedOption: "desing" })
    expect(priced(dark, [tees(1, { design: "owl" })])).toMatchObject({ unusedOption: "design" })
  })
})

describe("in a list", () => {
  const both = { ...newOrder, countedPer: ["inks", "design"] }

  it.each([
    [
      { default_options: [{ name: "order", value: "new" }], "Counted-Per": "design" },
      { ...newOrder, countedPer: ["design"] },
    ],
    [{ "default-options": { inks: 1, order: null }, "counted-per": null }, { defaultOptions: { inks: "1" } }],
    [{ "default-options": {} }, {}],
  ])("%j is read as %j, in a file and by hand", (given, meant) => {
    expect(outcome(decodeBasePrices(screens(given)))).toEqual(screens(meant))
    expect(outcome(diffCharges(treeOf(shop(given)), treeOf(shop(meant))))).toEqual([])
  })

  it.each([
    [{ defaultOptions: { rush: "no" } }, "/2/default-options/rush", 'an option of screen: "inks", "Order"'],
    [{ defaultOptions: { order: "old" } }, "/2/default-options/order", 'offers: "New", "repeat"'],
    [{ defaultOptions: { order: "new", ORDER: "repeat" } }, "/2/default-options/order", "given twice"],
    [{ defaultOptions: { order: ["new"] } }, "/2/default-options/order", "one value"],
    [{ defaultOptions: "new" }, "/2/default-options", "an object such as"],
    [{ countedPer: [] }, "/2/counted-per", "one or more names"],
  ])("%j is refused", (fields, path, words) => {
    const error = { _tag: "InvalidShape", path, message: expect.stringContaining(words) }
    expect(outcome(PriceTree.make(shop(fields)))).toMatchObject(error)
  })

  it("all rows agree on both, in any order and spelling", () => {
    const withLast = (fields: object) =>
      outcome(PriceTree.make([...shop(both).slice(0, 3), ...screens(fields).slice(1)]))
    expect(withLast({ defaultOptions: { ORDER: "New" }, countedPer: ["Design", "inks"] })).toMatchObject({
      _tag: "PriceTree",
    })
    expect(withLast(newOrder)).toMatchObject({ path: "/3/counted-per", found: "counted per its own options" })
    expect(withLast({ ...both, defaultOptions: { order: "repeat" } })).toMatchObject({
      path: "/3/default-options",
    })
  })

  it("they are refused on a product, and so is a misspelled one on a charge", () => {
    const rows = [
      { ...blank, "default-options": { order: "new" } },
      ...screens({ "default-option": { order: "new" } }),
    ]
    expect(Effect.runSync(checkBasePrices(rows)).errors).toMatchObject([
      { path: "/0/default-options", problem: expect.stringContaining("only for a charge") },
      { path: "/1/default-option", remedy: expect.stringContaining('"default-options"') },
    ])
    expect(Effect.runSync(checkBasePrices(shop(both)))).toMatchObject({ errors: [], notes: [] })
  })

  it.each([newOrder, { countedPer: both.countedPer }])("to lose all but %j changes the charge", (kept) => {
    expect(outcome(diffCharges(treeOf(shop(both)), treeOf(shop(kept))))).toEqual([
      { productType: "tee", added: ["screen"], removed: ["screen"] },
    ])
  })

  it("the catalogue gives them, with a default spelled as its value is", () => {
    const products = roundTrip(Schemas.Products, Effect.runSync(Catalogue.products(treeOf(shop(both)))))
    expect(
      products[0]?.charges.map(({ defaultOptions, countedPer }) => [defaultOptions, countedPer]),
    ).toEqual([
      [undefined, undefined],
      [{ Order: "New" }, ["inks", "design"]],
    ])
  })

  it("--explain marks a default, and says what a job was counted per", async () => {
    const run = commandOn({ cart: toFile([tees(5, { inks: "1" })]), prices: toFile(shop(both)) })
    expect((await run("cart prices --explain")).stdout).toContain(
      "    priced by inks=1, Order=New (default)\n    count per inks=1, design (not given)\n",
    )
    expect(JSON.parse((await run("cart prices --explain --json")).stdout).lines[0].charges[1]).toMatchObject({
      "by-default": ["Order"],
      "counted-per": { inks: "1", design: null },
    })
  })
})

describe("in a sheet", () => {
  const header = "Product,inks,Added to,Default options,Counted per,Price,Fee"
  const read = (cells: string, ofTee = "") =>
    Sheets.check(
      "sheet",
      Buffer.from(`${header}\ntee,,,,${ofTee},$4.00,\nprint,1,tee,${cells},$2.00,$25.00`),
      { setup: "Fee" },
    )

  it("the set-up of a print is carried and counted as the print is", async () => {
    const sheet = `${header}\ntee,,,,,$4.00,\nprint,1,tee,inks = 1,design,$2.00,$25.00`
    const cart = toFile([tees(1, { design: "owl" }), tees(1, { design: "fox" })])
    expect((await commandOn({ cart, sheet })("cart sheet --setup Fee")).stdout).toBe("6200\n")
  })

  it("a cell of theirs is refused beside a product", () => {
    expect(outcome(read("inks=1,", "each"))).toMatchObject({ errors: [{ reason: "StrayValue", cell: "E2" }] })
  })

  it.each(["1", "inks=", "inks=1 | inks=2", "inks=2"])("the default %j is refused in its cell", (cell) => {
    expect(Effect.runSync(read(`${cell},`)).errors[0]).toMatchObject({ cell: "D3" })
  })

  it("a default whose name has an = cannot be written", () => {
    const rows = [blank, { ...each(row("bag", { "a=b": ["c"] }, 1), "tee"), defaultOptions: { "a=b": "c" } }]
    expect(outcome(Sheets.toCsv(rows))).toMatchObject({
      reason: "UnwritableName",
      path: "/1/default-options/a=b",
    })
  })
})
