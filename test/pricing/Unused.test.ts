import { describe, expect, it } from "@effect/vitest"
import {
  type BasePrices,
  type Cart,
  checkBasePrices,
  explainCart,
  Pricing,
  priceCart,
  priceCartAll,
  type QuoteOptions,
} from "cart-pricer"
import * as Schemas from "cart-pricer/schemas"
import { ConfigProvider, Effect, Either } from "effect"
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

describe("a misspelled option", () => {
  it.each(["front-ink", "front-inkss", "front-inkz", "fornt-inks", "rfont-inks", "front-insk", "Front Ink"])(
    "%s is one slip away, whatever its value",
    (name) => expect(priced([tee({ [name]: "9" })])).toBe("/0/options/front-inks"),
  )

  it.each(["front-in", "fornt-ink", "frnot-insk", "front-inks2", "font-size", "front-art", "print-id"])(
    "%s is not",
    (name) => expect(priced([tee({ [name]: "12" })])).toBe(9600),
  )

  it("is also a near name with a value that the charge offers, though a nearer name has none", () => {
    expect(outcome(priceCart(treeOf(shop), [tee({ "front-in": "x", "front-colors": " 2" })]))).toMatchObject({
      option: "front-inks",
      nearName: "front-colors",
      unusedOption: "front-colors",
    })
    expect(priced([tee({ colours: "2" }), tee({ "front-inks2": "2" })])).toBe(19_200)
  })

  it("is judged by each line's own values", () => {
    const cart = ["x", "2", "y"].map((value) => tee({ "front-colors": value }))
    expect(priced(cart)).toBe("/1/options/front-inks")
  })

  it("may be one that lines are counted per, also in a list without charges", () => {
    const counted = (name: string) => priced([cap({ [name]: "owl" })], { countPer: ["design"] }, blanks)
    expect(["desing", "designer", "design2"].map(counted)).toEqual(["/0/options/design", 1400, 1400])
    expect(priced([cap({ design: "a", designs: "b" })], { countPer: ["design"] })).toBe(1400)
  })

  it("is never one that is allowed or counted per", () => {
    const cart = [tee({ "front-ink": "1" })]
    expect(priced(cart, { allowOptions: ["Front Ink"] })).toBe(9600)
    expect(priced(cart, { countPer: ["front-ink"] })).toBe(9600)
  })

  it("is found among thousands of others", () => {
    const others = Object.fromEntries(times(5000, (index) => [`note ${index}`, "1"]))
    expect(priced([tee(others)])).toBe(9600)
    expect(priced([tee({ ...others, "front-colors": "1" })])).toBe("/0/options/front-inks")
  })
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
    ["is one error for all of its options", { wrap: "yes", bow: "red" }, {}, "/0/options/wrap"],
    [
      "also if it is counted per",
      { wrap: "yes", bow: "red" },
      { countPer: ["wrap", "bow"] },
      "/0/options/wrap",
    ],
    [
      "is refused for the one that is not allowed",
      { wrap: "yes", bow: "red" },
      { allowOptions: ["wrap"] },
      "/0/options/bow",
    ],
    ["passes if all are allowed", { wrap: "yes", bow: "red" }, { allowOptions: ["wrap", "bow"] }, 1400],
    ["passes at the price 0", { wrap: "no", bow: "red" }, {}, 1400],
    ["passes with a value that is not offered", { wrap: "maybe", bow: "red" }, {}, 1400],
    ["passes without the charge's other options", { wrap: "yes" }, {}, 1400],
    ["passes if a product has that option", { size: "s" }, {}, 1400],
  ])("%s", (_, options, rules, expected) => expect(priced([cap(options)], rules, wrapped)).toBe(expected))

  const names = ["inks", "foil", "neck"]
  const charge = (name: string) =>
    fc.record({ isOnce: fc.boolean(), price: fc.integer({ min: 1, max: 900 }), from: fc.nat(1) }).map(
      ({ isOnce, price, from }) =>
        (...targets: ReadonlyArray<string>) =>
          (isOnce ? once : each)(at(row(`${name} charge`, { [name]: ["1", "2"] }, price), from), ...targets),
    )
  const chosen = fc.dictionary(fc.constantFrom(...names, "note"), fc.constantFrom("1", "2"))
  const anyLine = fc
    .tuple(fc.constantFrom("tee", "cap"), chosen, fc.nat(30))
    .map(([product, options, quantity]) => line(product, { size: "s", ...options }, 0, quantity))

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

  it("adds no second error for an option that another rule refuses", () => {
    expect(priced([tee({ "front-ink": "1" }), cap({ "front-inks": "1" })], { strictOptions })).toBe(
      "/0/options/front-inks /1/options/front-inks",
    )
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
    ["cart prices --count-per desing", cap({ design: "owl" }), "correct --count-per", "1400\n"],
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
