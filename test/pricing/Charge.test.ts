import { describe, expect, it } from "@effect/vitest"
import {
  type BasePrices,
  type Cart,
  explainCart,
  PriceTree,
  Pricing,
  priceCart,
  priceCartAll,
  priceLine,
  type QuoteOptions,
} from "cart-pricer"
import * as Schemas from "cart-pricer/schemas"
import { ConfigProvider, Effect } from "effect"
import { at, each, line, max, off, once, row, toFile, treeOf, untyped } from "../helpers/Data.js"
import { filesLayer } from "../helpers/Files.js"
import { outcome, roundTrip } from "../helpers/Results.js"
import { times } from "../helpers/Sequences.js"

const print = (inks: string, from: number, price: number) =>
  each(at(row("front print", { "front-inks": [inks] }, price), from), "tee", "hoodie")
const screens = (inks: string, price: number) =>
  once(row("front screens", { "front-inks": [inks] }, price), "tee", "hoodie")
const shop = [
  row("tee", { size: ["s", "x l"] }, 400),
  row("hoodie", {}, 1600),
  print("1", 24, 243),
  print("1", 72, 171),
  print("2", 24, 353),
  screens("1", 2500),
  screens("2", 5000),
]
const tees = (quantity: number, options = {}) =>
  line("tee", { size: "s", "front-inks": "1", ...options }, 0, quantity)
const cap = row("cap", {}, 700)
const bag = row("bag", {}, 20)
const stitched = [cap, each(row("stitching", { thread: ["silk"], area: ["s"] }, 150), "cap")]

const quoteOf = (cart: Cart, options?: QuoteOptions, prices: BasePrices = shop) =>
  Effect.runSync(priceCart(treeOf(prices), cart, options))
const errorsOf = (cart: Cart, prices: BasePrices = shop, options?: QuoteOptions) =>
  Effect.runSync(Effect.flip(priceCartAll(treeOf(prices), cart, options))).errors

describe("a quote", () => {
  it("lists each charge under its line, and one that is paid once under the first that orders", () => {
    const { lines, ...totals } = quoteOf([tees(0), tees(20), tees(28)])
    expect(totals).toEqual({ total: 33_364, baseTotal: 19_200, markupTotal: 0, chargeTotal: 14_164 })
    const printed = { productType: "front print", basePrice: 243, row: 2 }
    expect(lines.map(({ charges }) => charges)).toEqual([
      [{ ...printed, quantity: 0, total: 0 }],
      [
        { ...printed, quantity: 20, total: 4860 },
        { productType: "front screens", basePrice: 2500, quantity: 1, total: 2500, row: 5 },
      ],
      [{ ...printed, quantity: 28, total: 6804 }],
    ])
  })

  it("neither marks a charge up nor discounts it", () => {
    const discounts = [off("tee", [10, 10]), off("front print", [1, 100])]
    expect(quoteOf([{ ...tees(24), artistMarkup: 25 }], { discounts })).toMatchObject({
      total: 19_132,
      markupTotal: 2400,
      discountTotal: 1200,
      chargeTotal: 8332,
    })
  })

  it("has the fields wherever the list has charges, and only there", () => {
    expect(quoteOf([line("hoodie")])).toMatchObject({ chargeTotal: 0, lines: [{ charges: [] }] })
    expect(JSON.stringify(quoteOf([line("cap")], {}, [cap]))).not.toContain("charge")
  })

  it("crosses the wire whole, and so does its list", () => {
    expect(roundTrip(Schemas.Quote, quoteOf([tees(24)]))).toEqual(quoteOf([tees(24)]))
    expect(roundTrip(Schemas.BasePrices, shop)).toEqual(shop)
  })

  it("of one line counts that line, and its paths start at it", () => {
    expect(outcome(priceLine(treeOf(shop), tees(72)))).toMatchObject({ total: 72 * 571 + 2500 })
    expect(outcome(priceLine(treeOf(shop), tees(12)))).toMatchObject({
      path: "/quantity",
      productType: "front print",
    })
  })

  it("is exact up to the greatest amount, with the charges and before the discount", () => {
    const golden = (price: number) => [cap, once(row("gold", {}, price), "cap")]
    const options = { discounts: [off("cap", [1, 100])] }
    expect(quoteOf([line("cap")], {}, golden(max - 700)).total).toBe(max)
    expect(errorsOf([line("cap")], golden(max - 699), options)).toMatchObject([{ amount: "line-total" }])
    expect(
      errorsOf(
        times(3, () => line("cap")),
        golden(max - 700),
        options,
      ),
    ).toMatchObject([{ amount: "cart-total", path: "/1" }])
  })
})

describe("a job", () => {
  const hoodies = line("hoodie", { "Front Inks": " 1" }, 0, 12)

  it.each<[string, Cart, QuoteOptions, number]>([
    ["spans products and spellings", [tees(60), hoodies], {}, 72 * 171 + 2500],
    ["has no blank line", [tees(60), line("tee", { size: "s" }, 0, 12)], {}, 60 * 243 + 2500],
    [
      "has one value of each option",
      [tees(48), tees(24, { "front-inks": "2" })],
      {},
      48 * 243 + 24 * 353 + 7500,
    ],
    ["is a line, by line", [tees(36), tees(36)], { countBy: "line" }, 72 * 243 + 5000],
    [
      "is split by countPer",
      [tees(36, { design: "owl" }), tees(36, { design: "fox" })],
      { countPer: ["design"] },
      72 * 243 + 5000,
    ],
    [
      "is split by an option that one line lacks",
      [tees(36, { design: "" }), tees(36)],
      { countPer: ["design"] },
      72 * 243 + 5000,
    ],
    [
      "is not split by spelling",
      [tees(36, { art_id: "Owl " }), tees(36, { "ART ID": "owl" })],
      { countPer: ["Art-Id", "art-id"] },
      72 * 171 + 2500,
    ],
    [
      "is not split by a value that matches loosely",
      [tees(36, { size: "x l" }), tees(36, { size: "xl" })],
      { countPer: ["size"] },
      72 * 171 + 2500,
    ],
  ])("%s", (_, cart, options, chargeTotal) => {
    expect(quoteOf(cart, options).chargeTotal).toBe(chargeTotal)
  })

  it("is not split by a loosely matched value of an option that only the charge has", () => {
    const threads = ["raw silk", "rawsilk"].map((thread) => line("cap", { thread }))
    const prices = [cap, once(row("threading", { thread: ["raw silk"] }, 900), "cap")]
    expect(quoteOf(threads, { countPer: ["thread"] }, prices).chargeTotal).toBe(900)
  })

  it("is refused below its first break, under the charge's name", () => {
    expect(errorsOf([tees(10), tees(0), tees(2)])).toMatchObject([
      {
        _tag: "MissingBasePrice",
        path: "/0/quantity",
        productType: "front print",
        count: 12,
        priced: [{ from: 24 }],
      },
      { path: "/2/quantity" },
    ])
  })
})

describe("countPer", () => {
  const ladder = [cap, at(row("cap", {}, 500), 10)]
  const caps = (quantity: number, options = {}) => line("cap", options, 0, quantity)
  const cart = [
    caps(6, { design: "a" }),
    caps(6, { design: "a" }),
    caps(6, { design: "b" }),
    caps(5),
    caps(5),
  ]

  it("splits the count of breaks and of discounts", () => {
    expect(quoteOf(cart, { countPer: ["design"] }, ladder).total).toBe(22 * 500 + 6 * 700)
    const discounts = [off("cap", [12, 50])]
    expect(quoteOf(cart, { countPer: ["design"], discounts }, [cap]).total).toBe(12 * 350 + 16 * 700)
  })

  it("may be null, as a setting that is not given often is", () => {
    expect(quoteOf(cart, untyped({ countPer: null }), ladder).total).toBe(28 * 500)
  })

  it.each([7, "design", [7], {}])("cannot be %j", (countPer) => {
    expect(errorsOf([], ladder, untyped({ countPer }))).toMatchObject([
      {
        path: "",
        message: expect.stringMatching(/^The countPer option cannot be .* Expected a list of option names/),
      },
    ])
  })

  it("refuses two values for its option, and one that is not text", () => {
    const given = [
      caps(1, { design: "a", Design: "A" }),
      caps(1, { design: "a", Design: "b" }),
      caps(1, { design: { id: 1 } }),
    ]
    expect(errorsOf(given, ladder, { countPer: ["design"] })).toMatchObject([
      { reason: "TwoSpellings", path: "/1/options/Design", subject: "Option design" },
      { reason: "WrongValue", path: "/2/options/design" },
    ])
  })

  it("comes from the environment, with commas between the names", () => {
    const settings = new Map([
      ["CART_PRICER_PRICES", "prices"],
      ["CART_PRICER_COUNT_PER", "colour, design"],
    ])
    const total = Effect.flatMap(Pricing, (pricing) => pricing.priceCart(cart)).pipe(
      Effect.provide(Pricing.layerConfig()),
      Effect.provide(filesLayer({ prices: toFile(ladder) })),
      Effect.withConfigProvider(ConfigProvider.fromMap(settings, { pathDelim: "_" })),
    )
    return expect(Effect.runPromise(total)).resolves.toMatchObject({ total: 15_200 })
  })
})

describe("a line cannot lose a charge", () => {
  const blank = (options: object) => line("tee", { size: "s", ...options }, 0, 24)

  it.each(["front-ink", "font-inks", "Front-Inx"])("by the option %s, which is one error", (nearName) => {
    expect(errorsOf([blank({ [nearName]: "1" })])).toMatchObject([
      {
        _tag: "InvalidOption",
        path: `/0/options/${nearName}`,
        remedy: expect.stringContaining('Did you mean "front-inks"?'),
      },
    ])
  })

  it("by another letter case under exact names", () => {
    const tree = treeOf(shop, { exactNames: true })
    expect(outcome(priceCart(tree, [blank({ "Front-Inks": "1" })]))).toMatchObject({
      unusedOption: "Front-Inks",
    })
  })

  it("by half of its options", () => {
    expect(
      errorsOf([line("cap", { thread: "silk" }), line("cap", { area: "s", threat: "silk" })], stitched),
    ).toMatchObject([
      { option: "thread", message: expect.stringContaining('also needs "area"') },
      { option: "area", message: expect.stringContaining('also needs "thread"') },
      { option: "threat", message: expect.stringContaining('Did you mean "thread"') },
    ])
  })

  it("by either half of its options, beside one that the product uses", () => {
    const prices = [row("cap", { size: ["s"] }, 700), ...stitched.slice(1)]
    const halves = [line("cap", { size: "s", area: "s" }), line("cap", { size: "s", thread: "silk" })]
    expect(errorsOf(halves, prices)).toMatchObject([{ option: "area" }, { option: "thread" }])
  })

  it("by a value that is unknown, empty, not text or given twice", () => {
    const values = [
      { "front-inks": "9" },
      { "front-inks": "" },
      { "front-inks": ["1"] },
      { "front-inks": "1", "FRONT-INKS": "2" },
    ]
    const prices = shop.slice(0, 5)
    expect(errorsOf(values.map(blank), prices).map(({ _tag }) => _tag)).toEqual([
      "InvalidOption",
      "InvalidOption",
      "InvalidShape",
      "InvalidShape",
    ])
  })

  it("by options in a Map", () => {
    expect(errorsOf([line("cap", untyped(new Map([["thread", "silk"]])))], stitched)).toMatchObject([
      { path: "/0/options" },
    ])
  })

  it("by a number for its value, or by a database's spelling of the row", () => {
    expect(quoteOf([blank({ "front-inks": 1 })]).chargeTotal).toBe(24 * 243 + 2500)
    for (const fields of [
      { added_to: ["cap"] },
      { "added-once-to": "CAP " },
      { addedTo: "cap", addedOnceTo: null },
    ])
      expect(quoteOf([line("cap")], {}, [cap, untyped({ ...bag, ...fields })]).total).toBe(720)
  })

  it("but options that something else uses are no slip", () => {
    const prices = [
      row("tee", { size: ["s"] }, 400),
      each(row("wrapping", { wrap: ["yes"], size: ["s"] }, 90), "tee"),
      each(row("front", { "front-inks": ["1"] }, 100), "tee"),
      each(row("foil", { "front-inks": ["1"], foil: ["gold"] }, 1000), "tee"),
      each(row("back", { "back-inks": ["1"] }, 10), "tee"),
    ]
    const given = line("tee", { size: "s", "front-inks": "1", "back-art": "owl" })
    expect(quoteOf([given], { countPer: ["back-art"] }, prices).total).toBe(500)
  })

  it("and each line's errors stay in order, the product's first and none twice", () => {
    const prices = [...shop.slice(0, 3), each(row("wrapping", { wrap: ["yes"], size: ["s"] }, 90), "tee")]
    const cart = [tees(24, { size: "m", "front-inks": "9" }), line("tea"), line("tee", { wrap: "yes" })]
    expect(errorsOf(cart, prices).map(({ path }) => path)).toEqual([
      "/0/options/size",
      "/0/options/front-inks",
      "/1/product-type",
      "/2/options/size",
      "/2/options/wrap",
    ])
  })
})

describe("a charge", () => {
  it("cannot be ordered or looked up, and is never offered", () => {
    const prices = [cap, each(bag, "cap")]
    expect(errorsOf([line("Bag"), line("bags")], prices)).toMatchObject([
      {
        path: "/0/product-type",
        offered: ["cap"],
        problem: "bag is added to other products, and cannot be ordered by itself.",
      },
      { offered: ["cap"], problem: 'The price list has no product type "bags".' },
    ])
    expect(outcome(PriceTree.lookup(treeOf(prices), line("bag")))).toMatchObject({ _tag: "MissingBasePrice" })
  })

  it("is added once to a product that it names twice, and not to another charge", () => {
    const prices = [cap, each(bag, "cap", "Cap"), each(row("bow", {}, 5), "bag", "pin"), row("pin", {}, 1)]
    expect(quoteOf([line("cap")], {}, prices).total).toBe(720)
  })

  it("is explained with its options, its break and its count", () => {
    const cart = [tees(20, { design: "owl", note: "rush" }), tees(28, { design: "owl" })]
    const { lines } = Effect.runSync(
      explainCart(treeOf(shop), cart, { countPer: ["design"], allowOptions: ["note"] }),
    )
    const options = { "front-inks": "1" }
    expect(lines[0]).toMatchObject({ count: 48, countedPer: { design: "owl" } })
    expect(lines.map(({ ignored }) => ignored)).toEqual([{ note: "rush" }, {}])
    expect(lines[0]?.charges).toMatchObject([
      { productType: "front print", options, once: false, forQuantity: { from: 24, to: 71 }, count: 48 },
      { productType: "front screens", options, once: true, count: 48 },
    ])
    expect(lines[1]?.charges).toHaveLength(1)
  })
})
