import { describe, expect, it } from "@effect/vitest"
import {
  type BasePrices,
  type Cart,
  Catalogue,
  checkBasePrices,
  decodeCart,
  explainCart,
  Pricing,
  priceCart,
  priceCartAll,
  type QuoteOptions,
} from "cart-pricer"
import * as Schemas from "cart-pricer/schemas"
import { ConfigProvider, Effect, Either, Schema } from "effect"
import * as fc from "effect/FastCheck"
import { commandOn } from "../helpers/Command.js"
import { at, each, line, once, row, toFile, treeOf, untyped } from "../helpers/Data.js"
import { filesLayer } from "../helpers/Files.js"
import { outcome, roundTrip } from "../helpers/Results.js"
import { times } from "../helpers/Sequences.js"

const inks = { "front-inks": ["1", "2"] }
const blanks = [row("tee", { size: ["s"] }, 400), row("cap", {}, 700)]
const shop = [
  ...blanks,
  each(at(row("front print", inks, 200), 24), "tee"),
  once(row("front screens", inks, 2500), "tee"),
]
const tee = (options: Record<string, string>) => line("tee", { size: "s", ...options }, 0, 24)
const cap = (options: Record<string, string>) => line("cap", options, 0, 2)

/** The total, or the path of each error. */
const priced = (cart: Cart, options: QuoteOptions = {}, prices: BasePrices = shop) =>
  Either.match(Effect.runSync(Effect.either(priceCartAll(treeOf(prices), cart, options))), {
    onLeft: ({ errors }) => errors.map(({ path }) => path).join(" "),
    onRight: ({ total }) => total,
  })

const messageOf = (cart: Cart, options: QuoteOptions = {}, prices: BasePrices = shop) =>
  Effect.runSync(Effect.flip(priceCart(treeOf(prices), cart, options))).message

describe("an option that nothing uses", () => {
  it.each(["front-ink", "fornt-inks", "Front Ink", "colours", "font-size", "print-id"])(
    "%s is refused",
    (name) =>
      expect(outcome(priceCart(treeOf(shop), [tee({ [name]: "1" })]))).toMatchObject({
        _tag: "InvalidOption",
        path: `/0/options/${name}`,
        unusedOption: name,
      }),
  )

  it("is told a near name that the line lacks", () => {
    expect(messageOf([tee({ "front-ink": "1" })])).toContain('Did you mean "front-inks"?')
    expect(messageOf([tee({ "front-ink": "1", "front-inks": "1" })])).not.toContain("Did you mean")
    expect(messageOf([tee({ design: "owl" })], { countPer: ["desing"] })).toContain('Did you mean "desing"?')
  })

  it("is told what its charge still lacks", () => {
    const backs = [
      ...blanks,
      { ...once(row("back", { "back-inks": ["1"] }, 9), "tee"), countedPer: ["back-design"] },
    ]
    expect(messageOf([tee({ "back-design": "crew" })], {}, backs)).toContain('also needs "back-inks"')
    expect(priced([tee({ "back-design": "crew", "back-inks": "1" })], {}, backs)).toBe(9609)
  })

  it("is ignored in a list without charges", () => {
    expect(priced([cap({ desing: "owl" })], { countPer: ["design"] }, blanks)).toBe(1400)
  })

  it("is never one that is allowed, counted per, or has a default", () => {
    const cart = [tee({ "front-ink": "1" })]
    expect(priced(cart, { allowOptions: ["Front Ink"] })).toBe(9600)
    expect(priced(cart, { countPer: ["front-ink"] })).toBe(9600)
    const screens = {
      ...once(row("screens", { ...inks, order: ["new"] }, 9), "tee"),
      defaultOptions: { order: "new" },
    }
    expect(priced([tee({ order: "new" })], {}, [...blanks, screens])).toBe(9600)
  })

  it("is counted among thousands of others", () => {
    const others = Object.fromEntries(times(5000, (index) => [`note ${index}`, "1"]))
    expect(outcome(priceCartAll(treeOf(shop), [tee(others)]))).toMatchObject({ omitted: 4900 })
  })

  it("gets no guess at one value where it has several", () => {
    const extras = [...blanks, each(row("extra", { extras: ["wrap", "monogram"] }, 90), "tee")]
    expect(messageOf([tee({ extras: "wrap,monogram" })], {}, extras)).not.toContain("Did you mean")
    expect(messageOf([tee({ extras: "monogarm" })], {}, extras)).toContain('Did you mean "monogram"?')
  })

  const back = { "back-inks": ["1"] }
  const printer = [
    ...shop,
    { ...once(row("back screens", back, 2500), "tee"), countedPer: ["back-inks", "design"] },
    ...[["new", 900] as const, ["repeat", 100] as const].map(([order, price]) => ({
      ...once(row("art", { order: [order] }, price), "tee"),
      defaultOptions: { order: "new" },
    })),
  ]
  const sound = { size: "s", "front-inks": "2", "back-inks": "1", design: "owl", order: "repeat" }
  const slipOf = (name: string) =>
    fc.oneof(
      fc
        .tuple(fc.nat(name.length), fc.nat(2), fc.stringMatching(/^[a-z _-]{0,2}$/))
        .map(([at, cut, typed]) => name.slice(0, at) + typed + name.slice(at + cut)),
      fc.constantFrom(name.toUpperCase(), "colours", "note", ""),
    )

  it.prop(
    "so renaming any option of a priced cart gives a refusal or the same total",
    [
      fc.constantFrom(...Object.keys(sound)).chain((name) => fc.tuple(fc.constant(name), slipOf(name))),
      fc.nat(1),
    ],
    ([[name, typed], changed]) => {
      const renamed = Object.fromEntries(
        Object.entries(sound).map(([key, value]) => [key === name ? typed : key, value]),
      )
      const result = priced([tee(sound), tee(sound)].with(changed, line("tee", renamed, 0, 24)), {}, printer)
      expect(result).toEqual(
        typeof result === "number"
          ? 48 * 600 + 2500 + 2500 + 100
          : expect.stringContaining(`/${changed}/options/`),
      )
    },
    { fastCheck: { numRuns: 500 } },
  )
})

describe("a charge's option outside of options", () => {
  const file = (fields: object, options = {}) => [
    {
      "product-type": "tee",
      options: { size: "s", ...options },
      "artist-markup": 0,
      quantity: 24,
      ...fields,
    },
  ]
  const doors: Record<string, (input: ReturnType<typeof file>) => Cart> = {
    decoded: (input) => Effect.runSync(decodeCart(input)),
    "decoded and copied": (input) =>
      Effect.runSync(decodeCart(input)).map((each) => ({ ...each, artistMarkup: 0 })),
    "over the wire": (input) => roundTrip(Schemas.Cart, Schema.decodeUnknownSync(Schemas.Cart)(input)),
    "not decoded": untyped,
  }

  describe.each(Object.entries(doors))("%s", (_, door) => {
    it.each<[object, number | string]>([
      [{ "front-inks": 1 }, "/0/front-inks"],
      [{ properties: { "Front Inks": "1" } }, "/0/properties"],
      [{ attributes: [{ name: "front-inks", value: 1 }] }, "/0/attributes"],
      [{ meta_data: [{ key: "front_inks", value: 1 }] }, "/0/meta_data"],
      [{ "front-inks": null, properties: { "front-inks": null } }, 9600],
      [{ id: 7, metadata: { source: "front-inks" }, tags: ["front-inks"] }, 9600],
    ])("%j gives %s", (fields, expected) => expect(priced(door(file(fields)))).toBe(expected))
  })

  it("passes where the options give it too, or where it is allowed", () => {
    expect(priced(untyped(file({ "front-inks": 1 }, { "front-inks": 1 })))).toBe(16_900)
    expect(priced(untyped(file({ "front-inks": 1 })), { allowOptions: ["front-inks"] })).toBe(9600)
  })

  it("is refused in a price table too", () => {
    const request = Schema.decodeUnknownSync(Schemas.OfferRequest)(file({ "front-inks": 1 })[0])
    expect(outcome(Catalogue.priceTable(treeOf(shop), request))).toMatchObject({ path: "/front-inks" })
  })
})

it("a design that was pasted in full-width letters is the same job", () => {
  const art = [...blanks, { ...once(row("art", {}, 4000), "cap"), countedPer: ["design"] }]
  expect(priced([cap({ design: "owl" }), cap({ design: "ｏｗｌ" })], {}, art)).toBe(6800)
  expect(priced([cap({ design: "owl" }), cap({ design: "fox" })], {}, art)).toBe(10_800)
})

describe("an option that asks for a charge of other products", () => {
  it("is refused once, in words for a shopper that cross the wire", () => {
    const { errors } = Effect.runSync(Effect.flip(priceCartAll(treeOf(shop), [cap({ "Front Inks": "1" })])))
    expect(errors.map((error) => roundTrip(Schemas.PriceError, error))).toMatchObject([
      {
        _tag: "InvalidOption",
        path: "/0/options/Front Inks",
        productType: "cap",
        charge: "front print",
        message: expect.not.stringMatching(/--|added-to|\brows?\b/),
      },
    ])
  })

  it("is not taken for a misspelling of another side", () => {
    const prices = [
      ...blanks,
      each(row("front", inks, 1), "cap"),
      each(row("back", { "back-inks": ["1"] }, 1), "tee"),
    ]
    expect(priced([cap({ "back-inks": "1" })], {}, prices)).toBe("/0/options/back-inks")
  })

  const wrap = (value: string, price: number) =>
    each(row("wrap", { wrap: [value], bow: ["red"] }, price), "tee")
  const wrapped = [...blanks, wrap("no", 0), wrap("yes", 90), each(row("bag", { size: ["s"] }, 5), "tee")]

  it.each<[string, Record<string, string>, QuoteOptions, number | string]>([
    ["is refused for each of its options", { wrap: "yes", bow: "red" }, {}, "/0/options/wrap /0/options/bow"],
    [
      "is refused for the one that is not allowed",
      { wrap: "yes", bow: "red" },
      { allowOptions: ["wrap"] },
      "/0/options/bow",
    ],
    ["passes if all are allowed", { wrap: "yes", bow: "red" }, { allowOptions: ["wrap", "bow"] }, 1400],
    ["is refused at the price 0", { wrap: "no" }, {}, "/0/options/wrap"],
    ["is refused though another product has that option", { size: "s" }, {}, "/0/options/size"],
  ])("%s", (_, options, rules, expected) => expect(priced([cap(options)], rules, wrapped)).toBe(expected))

  const names = ["inks", "foil", "neck"]
  const charge = (name: string) =>
    fc.record({ isOnce: fc.boolean(), price: fc.integer({ min: 1, max: 900 }), from: fc.nat(1) }).map(
      ({ isOnce, price, from }) =>
        (...targets: ReadonlyArray<string>) =>
          (isOnce ? once : each)(at(row(`${name} charge`, { [name]: ["1", "2"] }, price), from), ...targets),
    )
  const chosen = fc.dictionary(fc.constantFrom(...names), fc.constantFrom("1", "2"))
  const anyLine = fc
    .tuple(fc.constantFrom("tee", "cap"), chosen, fc.nat(30))
    .map(([product, options, quantity]) =>
      line(product, product === "tee" ? { size: "s", ...options } : options, 0, quantity),
    )

  it.prop(
    "so taking a product out of a charge never lowers a total",
    [fc.tuple(...names.map(charge)), fc.array(anyLine, { minLength: 1, maxLength: 4 }), fc.nat(2)],
    ([charges, cart, changed]) => {
      const before = [...blanks, ...charges.map((addedTo) => addedTo("tee", "cap"))]
      const after = [
        ...blanks,
        ...charges.map((addedTo, at) => (at === changed ? addedTo("tee") : addedTo("tee", "cap"))),
      ]
      const name = names[changed] ?? ""
      const asking = cart.flatMap(({ productType, options }, index) =>
        productType === "cap" && name in options ? `/${index}/options/${name}` : [],
      )
      expect(priced(cart, {}, before)).toBeTypeOf("number")
      expect(priced(cart, {}, after)).toBe(asking.length > 0 ? asking.join(" ") : priced(cart, {}, before))
    },
  )
})

describe("strictOptions", () => {
  const strictOptions = true

  it("refuses each option that nothing uses, with or without charges", () => {
    for (const prices of [shop, blanks])
      expect(priced([tee({ colours: "1", note: "hi" })], { strictOptions }, prices)).toBe(
        "/0/options/colours /0/options/note",
      )
  })

  it("takes those that price, count or are allowed", () => {
    const cart = [tee({ Front_Inks: "1", Design: "owl", NOTE: "hi" })]
    expect(priced(cart, { strictOptions, countPer: ["design"], allowOptions: ["note"] })).toBe(16_900)
  })

  it.each([{ strictOptions: "false" }, { allowOptions: "note" }])("%j is refused", (options) => {
    expect(outcome(priceCart(treeOf(shop), [], untyped(options)))).toMatchObject({
      _tag: "InvalidShape",
      path: "",
    })
  })

  it("comes from the environment, and is among the layer's options", async () => {
    const settings = { PRICES: "prices", STRICT_OPTIONS: "true", ALLOW_OPTIONS: "note, gift" }
    const named = Object.entries(settings).map(([name, value]) => [`CART_PRICER_${name}`, value] as const)
    const options = Pricing.options.pipe(
      Effect.provide(Pricing.layerConfig()),
      Effect.provide(filesLayer({ prices: toFile(shop) })),
      Effect.withConfigProvider(ConfigProvider.fromMap(new Map(named), { pathDelim: "_" })),
    )
    expect(await Effect.runPromise(options)).toEqual({ strictOptions, allowOptions: ["note", "gift"] })
  })
})

describe("the command", () => {
  const run = (cart: Cart, args: string) =>
    commandOn({ cart: toFile(cart), batch: toFile(cart).replaceAll("\n", ""), prices: toFile(shop) })(args)

  it.each([
    ["cart prices", cap({ "front-inks": "1" }), "add that product to the charge's rows", "1400\n"],
    ["cart prices --count-per desing", cap({ design: "owl" }), 'Did you mean "desing"', "1400\n"],
    [
      "batch batch prices --strict-options",
      cap({ note: "hi" }),
      "uses the option",
      '{"line":1,"total":1400}\n',
    ],
  ])("%s says what the owner can do, and that works", async (args, given, advice, output) => {
    const { stdout, stderr, status } = await run([given], args)
    expect([status, stdout + stderr]).toEqual([1, expect.stringContaining(advice)])
    const [flag] = /--allow-option [\w-]+/.exec(stdout + stderr) ?? []
    expect(await run([given], `${args} ${flag}`)).toMatchObject({ status: 0, stdout: output })
  })
})

describe("a charge that needs one option more than another", () => {
  const screens = once(row("screens", { ...inks, order: ["new"], size: ["s"] }, 2000), "tee", "cap")
  const prices = [...blanks, each(row("print", inks, 200), "tee", "cap"), screens]
  const notesOn = (rows: BasePrices) => Effect.runSync(checkBasePrices(rows)).notes

  it("is explained where the line gives one of its options that is not the product's", async () => {
    const cart = [tee({ "front-inks": "1" }), tee({})]
    expect(
      Effect.runSync(explainCart(treeOf(prices), cart)).lines.map(({ notCarried }) => notCarried),
    ).toEqual([[{ productType: "screens", lacking: ["order"] }], undefined])
    const { stdout } = await commandOn({ cart: toFile(cart), prices: toFile(prices) })(
      "cart prices --explain",
    )
    expect(stdout).toContain("  without   screens, since the line lacks order\n")
  })

  it("is noted once", () => {
    expect(notesOn(prices)).toMatchObject([
      {
        reason: "ChargeNeedsMore",
        path: "/3/options/order",
        remedy: expect.stringContaining("default-options"),
      },
    ])
  })

  it("is not noted for an option of the product, beside a charge on every line, or for another product's", () => {
    const print = each(row("print", inks, 200), "tee")
    const bySize = each(row("big print", { ...inks, size: ["s"] }, 9), "tee")
    expect(notesOn([...blanks, print, bySize, each(row("bag", {}, 5), "tee")])).toEqual([])
    expect(notesOn([...blanks, print, once(screens, "cap")])).toEqual([])
  })
})
