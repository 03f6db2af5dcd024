import { describe, expect, it } from "@effect/vitest"
import {
  type Cart,
  type Discounts,
  decodeDiscounts,
  explainCart,
  impactOfCarts,
  type Note,
  onNote,
  PriceReloader,
  Pricing,
  priceCart,
  priceFiles,
  priceLine,
  type QuoteOptions,
  type Rounding,
  readDiscounts,
} from "cart-pricer"
import * as Schemas from "cart-pricer/schemas"
import { Effect, Logger, Option, Schema, Stream } from "effect"
import * as fc from "effect/FastCheck"
import { amount } from "../helpers/Arbitraries.js"
import { at, encodings, line, max, off, row, toFile, treeOf, untyped } from "../helpers/Data.js"
import { withFiles } from "../helpers/Files.js"
import { exactMarkup } from "../helpers/Oracle.js"
import { times } from "../helpers/Sequences.js"

const prices = [row("pin", {}, 250), row("flat cap", {}, 1000)]
const tree = treeOf(prices)
const caps = (quantity: number) => line("flat cap", {}, 0, quantity)
const steps = [off("flat cap", [4, 25], [10, 50])]
const quoteOf = (cart: Cart, options: QuoteOptions, list = tree) =>
  Effect.runSync(priceCart(list, cart, options))
const failureOf = (cart: Cart, discounts: unknown, list = tree) =>
  Effect.runSync(Effect.flip(priceCart(list, cart, untyped({ discounts }))))

describe("a discount", () => {
  it("is that of the highest threshold that the count reaches, in any order", () => {
    for (const discounts of [steps, [off("flat cap", [10, 50]), off("FLAT CAP", [4, 25], [4, 25])]])
      expect([3, 4, 9, 10].map((count) => quoteOf([caps(count)], { discounts }).total)).toEqual([
        3000, 3000, 6750, 5000,
      ])
  })

  it("goes by the same count as breaks, and comes after break and markup", () => {
    const cart = [caps(6), line("pin", {}, 0, 40), line("flat cap", {}, 10, 4)]
    const list = treeOf([...prices, at(row("flat cap", {}, 800), 10)])
    const totals = (options: QuoteOptions) => quoteOf(cart, options, list).lines.map(({ total }) => total)
    expect(totals({ discounts: steps })).toEqual([2400, 10_000, 1760])
    expect(totals({ discounts: steps, countBy: "line" })).toEqual([4500, 10_000, 3300])
    expect(Effect.runSync(priceLine(tree, caps(4), { discounts: steps }))).toMatchObject({
      total: 3000,
      discount: 1000,
      discountPercent: 25,
    })
  })

  it("adds no field unless it is given, and all of them even if none applies", () => {
    for (const discounts of [undefined, null])
      expect(JSON.stringify(quoteOf([caps(4)], untyped({ discounts })))).not.toContain("discount")
    expect(quoteOf([caps(4)], { discounts: [] })).toMatchObject({
      discountTotal: 0,
      lines: [{ discount: 0, discountPercent: 0 }],
    })
  })

  it("matches names as a cart does", () => {
    const discounts = [off("flatcap", [1, 50])]
    expect(quoteOf([caps(1)], { discounts }).total).toBe(500)
    const exact = treeOf([...prices, row("Pin", {}, 250)], { exactNames: true })
    expect(
      quoteOf(
        [caps(1), line("pin"), line("Pin")],
        { discounts: [off("pin", [1, 10]), off("Pin", [1, 20])] },
        exact,
      ).total,
    ).toBe(1000 + 225 + 200)
    expect(failureOf([], [...discounts, off("flat cap", [1, 40])]).problem).toMatch(
      /\/1\/discounts\/0\/percent.*50 and 40/,
    )
  })

  it("does not bring an amount that is too large back", () => {
    const dear = treeOf([row("pin", {}, max)])
    const free = [off("pin", [1, 100])]
    expect(failureOf([line("pin", {}, 0, 2)], free, dear)).toMatchObject({ amount: "line-total" })
    expect(failureOf([line("pin"), line("pin")], free, dear)).toMatchObject({ amount: "cart-total" })
    const twice = Stream.make([line("pin")], [line("pin")])
    expect(Effect.runSync(Effect.flip(impactOfCarts(dear, dear, { discounts: free })(twice)))).toMatchObject({
      sumOf: "totals",
    })
  })

  it("is refused where the option is something else", () => {
    for (const discounts of ["discounts.json", 0, {}])
      expect(failureOf([], discounts)).toMatchObject({
        _tag: "InvalidShape",
        problem: expect.stringMatching(/^In the discounts option: The discount file cannot be/),
      })
  })

  it("is matched to the list once, and not for each cart", () => {
    let reads = 0
    const counted = {
      discounts: [],
      get productType() {
        reads++
        return "pin"
      },
    }
    const discounts = [counted]
    quoteOf([], { discounts })
    const afterFirst = reads
    quoteOf([], { discounts })
    expect([afterFirst > 0, reads]).toEqual([true, afterFirst])
  })

  it("is explained with its count, and adds up after the wire", () => {
    const cart = [caps(3), caps(1), line("pin")]
    const { lines } = Effect.runSync(explainCart(tree, cart, { discounts: steps }))
    expect(lines.map(({ count }) => count)).toEqual([4, 4, undefined])
    const quote = quoteOf(cart, { discounts: steps })
    const sent = Schema.encodeSync(Schemas.Quote)(quote)
    expect(sent).toMatchObject({
      total: 3250,
      "discount-total": 1000,
      lines: [{ "discount-percent": 25, discount: 750 }, {}, {}],
    })
    expect(Schema.decodeUnknownSync(Schemas.Quote)(sent)).toStrictEqual(quote)
  })

  it.each<Rounding>(["half-up", "half-even"])(
    "is what BigInt gives under %s, and lines and totals add up",
    (rounding) => {
      const names = ["a", "b"]
      const anyLine = fc
        .tuple(fc.constantFrom(...names), fc.nat(100), fc.nat(7))
        .map(([name, markup, quantity]) => line(name, {}, markup, quantity))
      const anySteps = fc.uniqueArray(fc.tuple(fc.nat(15), fc.nat(100)), {
        selector: ([threshold]) => threshold,
        maxLength: 4,
      })
      const base = amount.map((cents) => Math.floor(cents / 60))
      fc.assert(
        fc.property(base, fc.array(anyLine, { maxLength: 4 }), anySteps, (basePrice, cart, own) => {
          const quote = quoteOf(
            cart,
            { rounding, discounts: [off("a", ...own)] },
            treeOf(names.map((name) => row(name, {}, basePrice))),
          )
          const count = cart.reduce((sum, each) => sum + (each.productType === "a" ? each.quantity : 0), 0)
          const highest = Math.max(
            ...own.map(([threshold]) => threshold).filter((threshold) => threshold <= count),
          )
          const expected = cart.map(({ productType, artistMarkup, quantity }) => {
            const full =
              (BigInt(basePrice) + exactMarkup(basePrice, artistMarkup, rounding)) * BigInt(quantity)
            const [, percent = 0] =
              (productType === "a" && own.find(([threshold]) => threshold === highest)) || []
            return exactMarkup(Number(full), 100 - percent, rounding)
          })
          expect(quote.lines.map(({ total }) => BigInt(total))).toEqual(expected)
          expect(BigInt(quote.total)).toBe(expected.reduce((sum, each) => sum + each, 0n))
          for (const { unitPrice, quantity, discount = Number.NaN, total } of quote.lines)
            expect(unitPrice * quantity - discount).toBe(total)
          expect(quote.discountTotal).toBe(quote.lines.reduce((sum, { discount = 0 }) => sum + discount, 0))
          expect(quote.baseTotal + quote.markupTotal - (quote.discountTotal ?? 0)).toBe(quote.total)
        }),
      )
    },
  )
})

describe("a discount file", () => {
  const entry = (discounts: unknown) => [{ "product-type": "cap", discounts }]

  it.effect.each(Object.entries(encodings))("is read as people type it, in %s", ([, encode]) =>
    readDiscounts("file").pipe(
      withFiles({
        file: encode(
          '[{"Product Type": 901, "Discounts": {"Threshold": "4", "PERCENT": "25 %", "note": ""},}] // spring',
        ),
      }),
      Effect.map((discounts) => expect(discounts).toStrictEqual([off("901", [4, 25])])),
    ),
  )

  it.each([
    [entry([{ threshold: 4, percent: 0.15 }]), "/0/discounts/0/percent", "percent cannot be 0.15."],
    [entry([{ threshold: 4, percent: 101 }]), "/0/discounts/0/percent", "percent cannot be 101."],
    [entry([{ threshold: 4.5, percent: 5 }]), "/0/discounts/0/threshold", "threshold cannot be 4.5."],
    [entry([{ from: 4, percent: 5 }]), "/0/discounts/0/threshold", "threshold is missing."],
    [
      entry([{ threshold: 4, percent: 5, Percent: 6 }]),
      "/0/discounts/0/percent",
      'percent is given twice, as "percent" and "Percent".',
    ],
    [entry([5]), "/0/discounts/0", "A discount cannot be 5."],
    [entry(null), "/0/discounts", "discounts cannot be null."],
    [
      [off("cap", [4, 25]), off("Cap", [9, 40], [4, 30])],
      "/1/discounts/1/percent",
      "The percent for Cap from 4 on is given twice, as 25 and 30.",
    ],
    [[row("cap", {}, 900)], "", "The discount file looks like a price list: the files look swapped."],
    [{ discounts: steps }, "", 'The discount file cannot be an object with its list under "discounts".'],
  ])("%j is refused", (input, path, problem) => {
    expect(Effect.runSync(Effect.flip(decodeDiscounts(input)))).toMatchObject({
      _tag: "InvalidShape",
      path,
      problem,
    })
  })

  it("has a schema, and decodes to itself", () => {
    const sent = Schema.encodeSync(Schemas.Discounts)(steps)
    expect(sent).toEqual([
      {
        "product-type": "flat cap",
        discounts: [
          { threshold: 4, percent: 25 },
          { threshold: 10, percent: 50 },
        ],
      },
    ])
    expect([
      Schema.decodeUnknownSync(Schemas.Discounts)(sent),
      Effect.runSync(decodeDiscounts(steps)),
    ]).toEqual([steps, steps])
    expect(() => Schema.decodeUnknownSync(Schemas.Discounts)([off("cap", [4, 101])])).toThrow("from 0 to 100")
  })
})

describe("a product that the list lacks", () => {
  const notesFor = (discounts: Discounts): Array<Note> => {
    const notes: Array<Note> = []
    priceFiles("cart", "prices", { discounts }).pipe(
      onNote((note) => Effect.sync(() => void notes.push(note))),
      withFiles({ cart: "[]", prices: toFile(prices) }),
      Effect.runSync,
    )
    return notes
  }

  it("is one note", () => {
    expect(notesFor([off("pin"), off("pins"), off("PINS"), off("umbrella")])).toMatchObject([
      {
        _tag: "IgnoredField",
        field: "pins",
        count: 2,
        path: "/1/product-type",
      },
      { field: "umbrella", count: 1, remedy: "Correct the name, or remove them." },
    ])
  })

  it("is counted where there are many", () => {
    expect(notesFor(times(80, (index) => off(`p${index}`))).slice(49)).toMatchObject([
      { field: "p49" },
      { field: "p50", count: 30 },
    ])
  })

  it.effect("is logged by a layer, and again only for a list that newly lacks it", () =>
    Effect.gen(function* () {
      const logged: Array<string> = []
      const logger = Logger.replace(
        Logger.defaultLogger,
        Logger.make(({ message }) => logged.push(String(message))),
      )
      const options = { discounts: [off("visor"), ...steps] }
      const lists = [prices, prices, prices.slice(0, 1)]
      const reloading = Pricing.layerReloading(
        Effect.sync(() => lists.shift()),
        {
          ...options,
          accept: PriceReloader.acceptAll,
          lastGood: { load: Effect.succeed(Option.some(prices)), save: () => Effect.void },
        },
      )
      const reloadTwice = Effect.flatMap(PriceReloader, ({ reload }) => Effect.repeatN(reload, 1))
      yield* Effect.provide(Effect.provide(Effect.void, Pricing.layer(prices, options)), logger)
      yield* Effect.provide(Effect.provide(reloadTwice, reloading), logger)
      expect(
        logged.map((text) => /^\S+ note\[IgnoredField\] The discounts for "(.*?)"/.exec(text)?.[1]),
      ).toEqual(["visor", "visor", "flat cap"])
    }),
  )
})
