import { describe, expect, it } from "@effect/vitest"
import { decodeBasePrices, decodeBasePricesAll, decodeCart, decodeCartAll } from "cart-pricer"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import * as fc from "effect/FastCheck"
import { listAndCart } from "../helpers/Arbitraries.js"
import { line, max, row, toFileForm } from "../helpers/Data.js"
import { times } from "../helpers/Sequences.js"

const cartWith = (fields: object) => [
  { "product-type": "mug", options: {}, "artist-markup": 20, quantity: 2, ...fields },
]
const listWith = (fields: object) => [{ "product-type": "mug", options: {}, "base-price": 900, ...fields }]
const cartErrors = (input: unknown) => Effect.runSync(Effect.flip(decodeCartAll(input))).errors
const listErrors = (input: unknown) => Effect.runSync(Effect.flip(decodeBasePricesAll(input))).errors

it.prop(
  "both files decode from their canonical form, and from their decoded one",
  [listAndCart],
  ([[prices, cart]]) => {
    for (const input of [toFileForm(cart), cart]) expect(Effect.runSync(decodeCart(input))).toEqual(cart)
    for (const input of [toFileForm(prices), prices])
      expect(Effect.runSync(decodeBasePrices(input))).toEqual(prices)
  },
)

it.prop(
  "any value decodes or is InvalidShape",
  [
    fc.anything({
      withBigInt: true,
      withDate: true,
      withMap: true,
      withNullPrototype: true,
      withSparseArray: true,
    }),
  ],
  ([value]) => {
    for (const input of [
      value,
      [value],
      cartWith({ options: { a: value } }),
      listWith({ options: { a: value } }),
    ]) {
      const decodings = Effect.all([decodeCart(input), decodeBasePrices(input)], { mode: "either" })
      expect(Effect.runSyncExit(decodings)).toSatisfy(Exit.isSuccess)
    }
  },
)

describe("a cart", () => {
  it.each([
    [{ quantity: "2" }, {}],
    [{ quantity: " 02 " }, {}],
    [{ quantity: String(max) }, { quantity: max }],
    [
      { quantity: -0, "artist-markup": -0 },
      { quantity: 0, artistMarkup: 0 },
    ],
    [{ options: null }, {}],
    [{ options: [] }, {}],
    [
      {
        options: [
          { Name: "size", Value: 9, id: 1 },
          { name: "size", value: "9" },
          { name: "lid", value: null },
        ],
      },
      { options: { size: "9" } },
    ],
    [
      { "product-type": 901, "artist-markup": " 35 % " },
      { productType: "901", artistMarkup: 35 },
    ],
    [{ options: undefined }, {}],
    [{ options: { size: 9.5, lid: true, print: null } }, { options: { size: "9.5", lid: "true" } }],
    [
      { sku: [{}], "base-price": 1 },
      { sku: [{}], "base-price": 1 },
    ],
  ])("takes %j", (fields, decoded) => {
    expect(Effect.runSync(decodeCart(cartWith(fields)))).toEqual([{ ...line("mug", {}, 20, 2), ...decoded }])
  })

  it("takes other spellings of fields, and no options", () => {
    const input = [{ productType: "mug", "Artist Markup": 20, QUANTITY: 2, note: 1 }]
    expect(Effect.runSync(decodeCart(input))).toEqual([{ ...line("mug", {}, 20, 2), note: 1 }])
  })

  it.each([[[]], [{}]])("may be %j", (input) => {
    expect(Effect.runSync(decodeCart(input))).toEqual([])
  })

  it.each([
    [null],
    [""],
    [0],
    [{ items: [] }],
    [cartWith({})[0]],
    [new Map()],
    [new Date(0)],
    [Promise.resolve([])],
  ])("cannot be %o", (input) => {
    expect(cartErrors(input)).toMatchObject([{ path: "", subject: "The cart" }])
  })

  it.each([
    [""],
    [" "],
    ["1,500"],
    ["1 500"],
    ["2.0"],
    ["0x10"],
    ["1e3"],
    ["2%"],
    ["-1"],
    ["٢"],
    ["9007199254740993"],
    [-1],
    [1.5],
    [2 ** 53],
    [true],
    [null],
    [[2]],
  ])("cannot have a quantity of %j", (quantity) => {
    expect(cartErrors(cartWith({ quantity }))).toMatchObject([{ reason: "WrongValue", path: "/0/quantity" }])
  })

  it.each([
    [
      { "artist-markup": 0.2 },
      "/0/artist-markup",
      "artist-markup cannot be 0.2. Expected a whole percent, zero or more, such as 20 for 20%.",
    ],
    [
      { artistMarkup: 20 },
      "/0/artist-markup",
      'artist-markup is given twice, as "artist-markup" and "artistMarkup". Expected only one of them.',
    ],
    [
      {
        options: [
          { name: "size", value: "s" },
          { name: "size", value: "m" },
        ],
      },
      "/0/options/size",
      'Option size is given twice, as "s" and "m". Expected only one of them.',
    ],
    [
      { "artist-markup": "12.5%" },
      "/0/artist-markup",
      'artist-markup cannot be "12.5%". Expected a whole percent, zero or more, such as 20 for 20%.',
    ],
    [
      { options: [{ name: "size" }] },
      "/0/options",
      'options cannot be a list. Expected an object such as {"size": "xl"}.',
    ],
    [
      { options: { "a/b": ["xl"] } },
      "/0/options/a~1b",
      'Option "a/b" cannot be a list. Expected one value in quotes, such as "xl".',
    ],
    [
      { "product-type": 7.5 },
      "/0/product-type",
      'product-type cannot be 7.5. Expected a name in quotes, such as "hoodie".',
    ],
  ])("refuses %j in plain words", (fields, path, message) => {
    expect(cartErrors(cartWith(fields))).toMatchObject([{ path, message }])
  })

  it.each([
    [{ id: 7, tags: ["a"], items: cartWith({}) }, 'its list under "items"'],
    [{ data: { notes: [{}], lines: cartWith({}) } }, 'under "data" → "lines"'],
    [{ 0: cartWith({})[0], 2: cartWith({})[0] }, "keyed by position"],
    [cartWith({ options: [] })[0], "in [ ] even if there is only one"],
  ])("is told what to do with %j", (input, words) => {
    expect(cartErrors(input)).toMatchObject([{ path: "", message: expect.stringContaining(words) }])
  })

  it("has every error reported, in order", () => {
    expect(cartErrors([{}, ...cartWith({}), null]).map(({ path, problem }) => `${path} ${problem}`)).toEqual([
      "/0/product-type product-type is missing.",
      "/0/artist-markup artist-markup is missing.",
      "/0/quantity quantity is missing.",
      "/2 A cart line cannot be null.",
    ])
  })

  it("keeps every line of a long one", () => {
    const cart = times(10_000, (index) => line("mug", {}, 0, index))
    expect(Effect.runSync(decodeCart(toFileForm(cart)))).toEqual(cart)
  })
})

describe("a price list", () => {
  it("takes one value for a list, and numbers and booleans as text", () => {
    const input = listWith({ options: { a: "x", b: 9, c: [true, 10, "y"] }, "base-price": "900" })
    expect(Effect.runSync(decodeBasePrices(input))).toEqual([
      row("mug", { a: ["x"], b: ["9"], c: ["true", "10", "y"] }, 900),
    ])
  })

  it.each([
    [{ "base-price": "38.00" }, "/0/base-price", "cents"],
    [{ "base-price": 38.5 }, "/0/base-price", "cents"],
    [{ options: { size: [] } }, "/0/options/size", "one or more values"],
    [{ options: { size: null } }, "/0/options/size", "one or more values"],
    [{ options: { size: ["s", null] } }, "/0/options/size/1", "A value of option size cannot be null"],
    [{ options: { size: [2 ** 60] } }, "/0/options/size/0", "too many digits"],
    [{ options: undefined }, "/0/options", "{} for no options"],
  ])("refuses %j", (fields, path, words) => {
    expect(listErrors(listWith(fields))).toMatchObject([{ path, message: expect.stringContaining(words) }])
  })

  it("takes PHP's empty options and a numeric product type", () => {
    expect(Effect.runSync(decodeBasePrices(listWith({ options: [], "product-type": 901 })))).toEqual([
      row("901", {}, 900),
    ])
  })

  it("cannot be {}", () => {
    expect(listErrors({})).toMatchObject([{ path: "", subject: "The price list" }])
  })
})
