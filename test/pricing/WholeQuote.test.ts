// Measures, bands, percents and minimums, by example. `Totals.test.ts` tries their arithmetic at random.
import { describe, expect, it } from "@effect/vitest"
import {
  type BasePrice,
  type BasePrices,
  type Cart,
  Catalogue,
  diffPrices,
  diffTerms,
  PriceReloader,
  PriceTree,
  priceCart,
  type QuoteOptions,
} from "cart-pricer"
import * as Schemas from "cart-pricer/schemas"
import { Effect } from "effect"
import { commandOn } from "../helpers/Command.js"
import { at, each, line, once, per, row, toFile, treeOf, untyped } from "../helpers/Data.js"
import { outcome, roundTrip } from "../helpers/Results.js"

const times = (base: BasePrice, ...multipliedBy: ReadonlyArray<string>): BasePrice => ({
  ...base,
  multipliedBy,
})
const percent = (base: BasePrice): BasePrice => ({ ...base, pricedAs: "percent" })
const minimum = (base: BasePrice): BasePrice => ({ ...base, pricedAs: "minimum" })

const tee = row("tee", {}, 400)
const tees = (quantity: number, options = {}) => line("tee", options, 0, quantity)
const banner = times(row("banner", {}, 650), "width", "height")
const sized = (width: string, height = "2") => line("banner", { width, height })
const screens = times(once(row("screens", {}, 2000), "tee"), "inks")
const logo = (band: string, price: number): BasePrice => ({
  ...each(row("logo", { stitches: [band] }, price), "tee"),
  bandedBy: ["stitches"],
})
const rush = percent(once(row("rush", { rush: ["yes"] }, 25), "tee"))

const priced = (prices: BasePrices, cart: Cart, options?: QuoteOptions) =>
  outcome(priceCart(treeOf(prices), cart, options))
const refusalOf = (...prices: BasePrices) => outcome(PriceTree.make(prices))

describe("a measure", () => {
  it.each([
    ["3", 3900, 6],
    [" 2.50 ", 3250, 5],
    [".5", 650, 1],
    ["4.", 5200, 8],
    // These two lie on either side of a cent and a half, and are one float.
    ["0.0011538461538461538461538462", 2, expect.any(Number)],
    ["0.0011538461538461538461538461", 1, expect.any(Number)],
  ])("of %j by 2 costs %i", (width, total, measure) => {
    expect(priced([banner], [sized(width)])).toMatchObject({ total, lines: [{ measure }] })
  })

  it.each(["0", "0.0", "2,5", "8 ft", "-1", "1e3", "", ".", "1.2.3", "٣", "1".repeat(31)])(
    "of %j is refused in a shopper's words",
    (width) => {
      expect(priced([banner], [sized(width)])).toMatchObject({
        _tag: "InvalidOption",
        path: "/0/options/width",
        message: expect.stringMatching(/Give "width" as a number above 0, such as 12 or 2\.5/),
      })
    },
  )

  it("is refused where it is absent, is given twice or comes to too much", () => {
    expect(priced([banner], [line("banner", { width: "3" })])).toMatchObject({
      option: "height",
      value: undefined,
    })
    expect(priced([banner], [line("banner", { width: "3", Width: "4", height: "1" })])).toMatchObject({
      _tag: "InvalidShape",
    })
    expect(priced([banner], [line("banner", { width: "3", Width: "3.0", height: "1" })])).toMatchObject({
      total: 1950,
    })
    const huge = times(row("p", {}, 1), ...Array(12).fill("n"))
    expect(priced([huge], [line("p", { n: "9".repeat(30) })])).toMatchObject({ _tag: "AmountTooLarge" })
  })

  it("makes a list refuse what nothing uses", () => {
    expect(priced([banner, tee], [tees(1, { depth: "2" })])).toMatchObject({ unusedOption: "depth" })
  })

  it("may be a priced option too, or count twice", () => {
    const print = times(each(row("print", { inks: ["1", "2"] }, 100), "tee"), "inks")
    expect(priced([tee, print], [tees(1, { inks: "2" })])).toMatchObject({ total: 600 })
    expect(priced([tee, print], [tees(1, { inks: "3" })])).toMatchObject({ offered: ["1", "2"] })
    expect(priced([times(row("tile", {}, 10), "side", "side")], [line("tile", { side: "3" })])).toMatchObject(
      { total: 90 },
    )
    expect(
      refusalOf(times(row("p", { a: ["1"] }, 1), "n"), times(row("p", { a: ["2"] }, 1), "n", "n")),
    ).toMatchObject({ path: "/1/multiplied-by" })
  })

  it("of a charge may be 0 or a default, and tells its jobs apart by value", () => {
    const withDefault = { ...screens, defaultOptions: { inks: "1.0" } }
    const cart = [
      tees(1, { inks: "0" }),
      tees(1),
      tees(1, { inks: "1" }),
      tees(1, { inks: "3" }),
      tees(1, { inks: "3.0" }),
    ]
    expect(priced([tee, withDefault], cart)).toMatchObject({ total: 5 * 400 + 2000 + 6000 })
    expect(refusalOf(tee, { ...screens, defaultOptions: { inks: "one" } })).toMatchObject({
      path: "/1/default-options/inks",
    })
  })

  it("under counted-per has its job pay the highest amount, and not the highest price", () => {
    const fee = (kind: string, price: number) => ({
      ...screens,
      options: { kind: [kind] },
      basePrice: price,
      countedPer: ["design"],
    })
    const cart = [
      tees(1, { kind: "a", inks: "1" }),
      tees(1, { kind: "b", inks: "2" }),
      tees(1, { kind: "b", inks: "2.5" }),
      tees(1, { kind: "b", inks: "2.25" }),
    ]
    expect(priced([tee, fee("a", 2000), fee("b", 1000)], cart)).toMatchObject({ chargeTotal: 2500 })
  })
})

describe("bands", () => {
  const logos = [tee, logo("5,001 - 7,500", 700), logo("<5000", 600), logo("10000", 800), logo("none", 0)]

  it.each([
    ["0", 600],
    ["4999.5", 600],
    ["5000", 700],
    ["7500", 700],
    ["7500.1", 800],
    ["10000", 800],
    ["None", 0],
    ["<5000", 600],
  ])("give %s the price %i", (stitches, chargeTotal) => {
    expect(priced(logos, [tees(1, { stitches })])).toMatchObject({ chargeTotal })
  })

  it.each(["10001", "7,000", "many"])("tell a shopper what to type in place of %j", (stitches) => {
    expect(priced(logos, [tees(1, { stitches })])).toMatchObject({
      _tag: "InvalidOption",
      remedy: expect.stringMatching(/^Give "stitches" as a number up to 10,000, .* Or give "none"\.$/),
    })
  })

  it("take a number as a default, and any number where the last has no end", () => {
    const all = [logo("up to 5", 1), logo("6+", 2)].map((each) => ({
      ...each,
      defaultOptions: { stitches: "3" },
    }))
    expect(priced([tee, ...all], [tees(1), tees(1, { stitches: "9".repeat(30) })])).toMatchObject({
      chargeTotal: 3,
    })
  })

  it.each<[BasePrices, string]>([
    [[logo("up to 5k", 1)], "/1/options/stitches/0"],
    [[logo("1+", 1), logo("5000+", 2)], "/2/options/stitches/0"],
    [[logo("5000", 1), logo("up to 5,000", 1)], "/2/options/stitches/0"],
    [[{ ...logo("5000", 1), bandedBy: ["stiches"] }], "/1/banded-by"],
  ])("in %j are refused at %s", (rows, path) => {
    expect(refusalOf(tee, ...rows)).toMatchObject({ _tag: "InvalidShape", path })
  })
})

it.each<[BasePrice, string]>([
  [percent(row("pin", {}, 5)), "priced-as"],
  [times(rush, "inks"), "priced-as"],
  [per(minimum(each(row("small", {}, 5), "tee")), 100), "priced-as"],
  [{ ...rush, basePrice: 1001 }, "base-price"],
  [{ ...rush, pricedAs: untyped("share") }, "priced-as"],
  [per(once(row("art", {}, 5), "tee"), 100), "priced-per"],
])("%j is refused at its %s", (wrong, field) => {
  expect(refusalOf(tee, wrong)).toMatchObject({ _tag: "InvalidShape", path: `/1/${field}` })
})

it("a minimum order is paid once, after rush, however lines are counted", () => {
  const prices = [tee, rush, minimum(once(row("order", {}, 7500), "tee"))]
  const cart = [tees(0), tees(2, { rush: "yes", design: "a" }), tees(2, { design: "b" })]
  expect(priced(prices, cart, { countBy: "line", countPer: ["design"] })).toMatchObject({
    total: 7500,
    lines: [
      { total: 0, charges: [] },
      {
        total: 6700,
        charges: [
          { pricedAs: "percent", total: 200 },
          { pricedAs: "minimum", total: 5700 },
        ],
      },
      { total: 800 },
    ],
  })
})

it("minimums with one price go by their names", () => {
  const [a, b] = [minimum(once(row("a", {}, 1000), "tee")), minimum(once(row("B", {}, 1000), "tee", "cap"))]
  const [cap, cart] = [row("cap", {}, 100), [tees(1), line("cap")]]
  expect([
    priced([tee, cap, b, a], cart),
    priced([tee, cap, { ...a, productType: "c" }, b], cart),
  ]).toMatchObject([{ total: 1100 }, { total: 1100 }])
  expect(priced([tee, cap, b, a], cart)).toMatchObject({
    lines: [{ charges: [{ total: 0 }, { total: 600 }] }, {}],
  })
})

it("a percent that takes a cart past 2^53 is refused", () => {
  const prices = [row("tee", {}, 2 ** 52), { ...rush, basePrice: 100 }]
  expect(priced(prices, [tees(1, { rush: "yes" })])).toMatchObject({
    _tag: "AmountTooLarge",
    amount: "cart-total",
  })
})

describe("a whole job", () => {
  const prices = [
    per(times(row("banner", {}, 400), "width", "height"), 144),
    minimum(each(row("small", {}, 3500), "banner")),
    { ...each(row("hem", { width: ["up to 48"] }, 500), "banner"), bandedBy: ["width"] },
    { ...times(once(row("art", {}, 5000), "banner"), "hours"), defaultOptions: { hours: "0.5" } },
    { ...rush, addedOnceTo: ["banner"] },
    minimum(once(row("order", {}, 15_000), "banner")),
  ]
  const options = { width: "36", height: "24", rush: "yes" }

  it("is explained so that a pencil can check it", async () => {
    const run = commandOn({ cart: toFile([line("banner", options, 0, 2)]), prices: JSON.stringify(prices) })
    expect((await run("cart prices --explain")).stdout).toBe(`\
Product    Row   Base  Qty  Total
---------------------------------
banner       0    400    2   4800
  prices    per 144 of the measure
  measure   36 × 24 = 864 (width × height)
  + small    1   3500    2   2200
    count     2
    minimum   2 × 3500, against a sum of 4800
  + hem      2    500    2   1000
    priced by width="up to 48"
    band      36 takes "up to 48"
    count     2
  + art      3   5000    1   2500
    measure   0.5 (hours)
    once      for a job of 2 units
  + rush     4    25%    1   2625
    priced by rush=yes
    once      for a job of 2 units
    percent   25% of 10500
  + order    5  15000    1   1875
    once      for a job of 2 units
    minimum   15000, against a sum of 13125
---------------------------------
Base prices                  4800
Charges                     10200
Total, in cents             15000
`)
    const [explained] = JSON.parse((await run("cart prices --explain --json")).stdout).lines
    expect(explained).toMatchObject({
      measure: 864,
      "multiplied-by": [
        { option: "width", number: "36" },
        { option: "height", number: "24" },
      ],
      charges: [
        { "priced-as": "minimum", sum: 4800 },
        { "banded-by": { width: "36" } },
        { "by-default": ["hours"] },
        { sum: 10_500 },
        {},
      ],
    })
  })

  it("is in the catalogue and crosses the Schemas", () => {
    const tree = treeOf(prices)
    expect(
      roundTrip(
        Schemas.PriceTable,
        Effect.runSync(Catalogue.priceTable(tree, { productType: "banner", options })),
      ),
    ).toEqual([
      { forQuantity: { from: 1 }, unitPrice: 4000, onceTotal: 2500, oncePercent: 25, minimum: 15_000 },
    ])
    expect(roundTrip(Schemas.Products, Effect.runSync(Catalogue.products(tree)))).toMatchObject([
      {
        multipliedBy: ["width", "height"],
        charges: [
          { pricedAs: "minimum" },
          { bandedBy: ["width"] },
          { multipliedBy: ["hours"], defaultOptions: { hours: "0.5" } },
          { pricedAs: "percent" },
          {},
        ],
      },
    ])
    const quote = Effect.runSync(priceCart(tree, [line("banner", options)]))
    expect([roundTrip(Schemas.Quote, quote), roundTrip(Schemas.BasePrices, prices)]).toEqual([quote, prices])
  })
})

describe("a new list", () => {
  const judged = (before: BasePrices, after: BasePrices) => {
    const [current, next] = [treeOf(before), treeOf(after)]
    const changes = Effect.runSync(diffPrices(current, next))
    return outcome(PriceReloader.acceptWithin({ maxPriceFactor: 4 })({ current, next, changes }))
  }

  it.each<[BasePrices, BasePrices, string]>([
    [[banner], [row("banner", {}, 650)], "multiplied-by"],
    [[tee, rush], [tee, minimum(rush)], "priced-as"],
    [[tee, logo("5000", 1)], [tee, { ...logo("5000", 1), bandedBy: undefined }], "banded-by"],
  ])("that changes what a price means is a change, and past any factor", async (before, after, field) => {
    expect(outcome(diffTerms(treeOf(before), treeOf(after)))).toMatchObject([{ field }])
    expect(judged(before, after)).toMatchObject({
      reason: "PriceMoved",
      problem: expect.stringContaining(field),
    })
    const run = commandOn({ old: JSON.stringify(before), new: JSON.stringify(after) })
    expect(await run("diff old new --exit-code")).toMatchObject({
      status: 1,
      stdout: expect.stringContaining(`its ${field} changed`),
    })
    expect(JSON.parse((await run("diff old new --json")).stdout)["term-changes"]).toMatchObject([{ field }])
  })

  it("may respell a measure and cut its bands otherwise, but their prices are still compared", () => {
    expect(judged([banner], [times(banner, "Height", "WIDTH")])).toBeUndefined()
    const before = [tee, logo("up to 5,000", 600), at(logo("5,001+", 700), 1)]
    expect(judged(before, [tee, logo("up to 6,000", 650), logo("6,001+", 750)])).toBeUndefined()
    expect(judged(before, [tee, logo("up to 6,000", 6), logo("6,001+", 750)])).toMatchObject({
      reason: "PriceMoved",
    })
  })
})

describe("close calls", () => {
  const chargesOf = (prices: BasePrices, cart: Cart) =>
    Effect.runSync(priceCart(treeOf(prices), cart)).lines.flatMap(({ charges = [] }) =>
      charges.map(({ productType, total }) => `${productType} ${total}`),
    )
  const perDesign = (base: BasePrice): BasePrice => ({ ...base, countedPer: ["design"] })

  it("a job pays the highest of its lines, also by one cent or by a fraction", () => {
    const fees = [0, 1].map((price) => perDesign(once(row("fee", { kind: [`k${price}`] }, price), "tee")))
    expect(chargesOf([tee, ...fees], [tees(1, { kind: "k0" }), tees(1, { kind: "k1" })])).toEqual(["fee 1"])
    const cart = [tees(1, { inks: "1.5" }), tees(1, { inks: "2" })]
    expect(priced([tee, perDesign(screens)], cart)).toMatchObject({
      total: 800 + 4000,
      lines: [{}, { charges: [{ measure: 2 }] }],
    })
  })

  it("a word is no number, for a charge or where a row lists it", () => {
    expect(priced([tee, screens], [tees(1, { inks: "two" })])).toMatchObject({
      _tag: "InvalidOption",
      value: "two",
    })
    const roll = times(row("roll", { length: ["2", "custom"] }, 100), "length")
    expect(priced([roll], [line("roll", { length: "custom" })])).toMatchObject({
      _tag: "InvalidOption",
      value: "custom",
    })
  })

  it("only the option that is named has bands", () => {
    const mat = { ...row("mat", { size: ["12"], stitches: ["5000"] }, 900), bandedBy: ["stitches"] }
    expect(priced([mat], [line("mat", { size: "12", stitches: "10" })])).toMatchObject({ total: 900 })
    expect(priced([mat], [line("mat", { size: "10", stitches: "10" })])).toMatchObject({ option: "size" })
  })

  it.each([each, once])("minimums go from the lowest up and then by name, in any order of rows", (added) => {
    const minimums = Object.entries({ c: 900, b: 500, a: 500 }).map(([name, price]) =>
      minimum(added(row(name, {}, price), "tee")),
    )
    for (const rows of [minimums, minimums.toReversed()])
      expect(chargesOf([tee, ...rows], [tees(1)]).sort()).toEqual(["a 100", "b 0", "c 400"])
  })

  it("a line that orders nothing brings no fee into a job's sum", () => {
    const cart = [tees(1, { rush: "yes" }), tees(0, { rush: "yes", inks: "1" }), tees(1, { inks: "1" })]
    expect(chargesOf([tee, screens, rush], cart)).toEqual(["rush 100", "screens 2000"])
  })
})

it.each([
  [
    "stitches",
    ["none", "5k"],
    "/1/options/Stitches/1",
    /^A band of Stitches cannot be "5k"\. Expected a band such as/,
  ],
  ["stitches", ["5000"], "/1/options/Stitches/0", /but "up to 5,000" has the same/],
  [
    "thread",
    ["9000"],
    "/0/banded-by",
    /^A name in banded-by cannot be "thread"\. Expected an option of mat: "size", "Stitches"/,
  ],
])(
  "a list that is banded by %s, with the bands %j, is told its place and cause",
  (name, bands, path, message) => {
    const mat = (Stitches: Array<string>) => ({
      ...row("mat", { size: ["s"], Stitches }, 900),
      bandedBy: [name],
    })
    expect(refusalOf(mat(["up to 5,000"]), mat(bands))).toMatchObject({
      path,
      message: expect.stringMatching(message),
    })
  },
)

it("jobs are told apart by any one of many options, also from a line that does not give it", () => {
  const names = ["a", "b", "c", "d"]
  const fee = once(row("fee", {}, 1000), "tee")
  const given = [{ d: "1" }, { d: "1" }, { c: "1" }, { d: "null" }, {}]
  const cart = given.map((options) => tees(1, options))
  expect(priced([tee, fee], cart, { countPer: names })).toMatchObject({ chargeTotal: 4000 })
  expect(priced([tee, { ...fee, countedPer: names }], cart)).toMatchObject({ chargeTotal: 4000 })
})
