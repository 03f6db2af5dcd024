import { readFileSync } from "node:fs"
import {
  FetchHttpClient,
  HttpApi,
  HttpApiEndpoint,
  HttpApiGroup,
  HttpApiSchema,
  HttpServer,
  OpenApi,
} from "@effect/platform"
import { Rpc, RpcClient, RpcGroup, RpcSerialization, RpcServer } from "@effect/rpc"
import { describe, expect, it } from "@effect/vitest"
import { Ajv } from "ajv"
import {
  type BasePrices,
  type CartPricerError,
  Catalogue,
  type Finding,
  InvalidOption,
  priceCart,
  priceCartAll,
  priceFiles,
  Report,
} from "cart-pricer"
import * as Schemas from "cart-pricer/schemas"
import * as Sheets from "cart-pricer/sheets"
import * as Arbitrary from "effect/Arbitrary"
import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import * as JSONSchema from "effect/JSONSchema"
import * as Layer from "effect/Layer"
import * as ParseResult from "effect/ParseResult"
import * as Pretty from "effect/Pretty"
import * as Schema from "effect/Schema"
import { listAndCart, soundList } from "../helpers/Arbitraries.js"
import { line, max, row, shop, toFile, toFileForm, treeOf } from "../helpers/Data.js"
import { type Files, withFiles } from "../helpers/Files.js"
import { outcome, overTheWire, roundTrip } from "../helpers/Results.js"
import { times } from "../helpers/Sequences.js"

const failureOf = <A, E>(program: Effect.Effect<A, E>): E => Effect.runSync(Effect.flip(program))

describe("carts, lists and quotes", () => {
  it.prop("encode as their files and --json, and come back the same", [listAndCart], ([[prices, cart]]) => {
    const quote = Effect.runSync(priceCart(treeOf(prices), cart))
    expect(Schema.encodeSync(Schemas.Cart)(cart)).toEqual(toFileForm(cart))
    expect(Schema.encodeSync(Schemas.BasePrices)(prices)).toEqual(toFileForm(prices))
    expect(Schema.encodeSync(Schemas.Quote)(quote)).toEqual(Report.quoteToJson(quote))
    // As text, so that a lost `__proto__` would show.
    expect(JSON.stringify([roundTrip(Schemas.Cart, cart), roundTrip(Schemas.BasePrices, prices)])).toBe(
      JSON.stringify([
        cart.map((each) => line(each.productType, each.options, each.artistMarkup, each.quantity)),
        prices,
      ]),
    )
    expect(roundTrip(Schemas.Quote, quote)).toEqual(quote)
  })

  it.prop("give arbitraries of their own", [Arbitrary.make(Schemas.CartLine)], ([each]) => {
    expect(roundTrip(Schemas.CartLine, each)).toEqual(each)
  })

  it.prop(
    "give arbitraries of lists and discounts, which they encode",
    [Arbitrary.make(Schemas.BasePrices), Arbitrary.make(Schemas.Discounts)],
    ([prices, discounts]) => {
      const fieldsOf = (rows: BasePrices) =>
        rows.map((each) => [each, each.forQuantity ?? {}].flatMap(Object.keys).sort())
      // To a host's test, a field that is `undefined` differs from none.
      expect(fieldsOf(roundTrip(Schemas.BasePrices, prices))).toEqual(fieldsOf(prices))
      expect(roundTrip(Schemas.BasePrices, prices)).toEqual(prices)
      expect(roundTrip(Schemas.Discounts, discounts)).toEqual(discounts)
    },
    { fastCheck: { numRuns: 20 } },
  )

  it("encode a hand-built break as the tree reads it, or refuse it as the tree does", () => {
    const encode = (fields: object) =>
      Schema.encodeEither(Schemas.BasePrices)([{ ...row("mug", {}, 1), ...fields }])
    expect(Either.getOrThrow(encode({ for_quantity: { from: 10 } }))).toEqual([
      { "product-type": "mug", options: {}, "for-quantity": { from: 10 }, "base-price": 1 },
    ])
    expect(String(Either.merge(encode({ forQuantity: { from: 1, max: 5 } })))).toMatch(/"max": 5/)
  })

  it("have a JSON Schema that refuses a break which ends at 0", () => {
    const isValid = new Ajv({ strict: false }).compile(JSONSchema.make(Schemas.BasePrices))
    const endingAt = (to: number) => toFileForm([{ ...row("mug", {}, 1), forQuantity: { to } }])
    expect([isValid(endingAt(1)), isValid(endingAt(0))]).toEqual([true, false])
  })

  const charge = { "product-type": "art", options: {}, "base-price": 1, "added-once-to": ["mug"] }
  const step = { threshold: 1, percent: 5, label: "five" }

  it.each<[string, Schema.Schema.Any, object, boolean]>([
    ["cart", Schemas.Cart, { ...toFileForm([line("mug")])[0], sku: "m-1" }, true],
    ["discounts", Schemas.Discounts, { "product-type": "mug", discounts: [step], id: 7 }, true],
    ["base-prices", Schemas.BasePrices, { ...charge, sku: "a-1", "priced-per": 1 }, true],
    ["base-prices", Schemas.BasePrices, { ...charge, "added-to": ["mug"] }, false],
    ["base-prices", Schemas.BasePrices, { ...charge, "priced-per": 2 }, false],
    ["base-prices", Schemas.BasePrices, { ...charge, "default-options": {}, "counted-per": [] }, false],
  ])(
    "have a JSON Schema of %s that agrees with schema/ and with the decoder (%#)",
    (name, schema, item, isValid) => {
      const published = JSON.parse(readFileSync(`schema/${name}.schema.json`, "utf8"))
      const byJsonSchemas = [JSONSchema.make(schema), published].map((each) =>
        new Ajv({ strict: false }).validate(each, [item]),
      )
      const isDecoded = Either.isRight(Schema.decodeUnknownEither(Schema.make(schema.ast))([item]))
      expect([...byJsonSchemas, isDecoded]).toEqual([isValid, isValid, isValid])
    },
  )

  it("read a request to the catalogue as a line is read", () => {
    const given = {
      product_type: "tee",
      options: { inks: 1, size: null },
      artist_markup: "20%",
      quantity: "any",
    }
    const request = { productType: "tee", options: { inks: "1" }, artistMarkup: 20 }
    expect(Schema.decodeUnknownSync(Schemas.OfferRequest)(given)).toEqual(request)
    expect(roundTrip(Schemas.OfferRequest, { productType: "tee" })).toEqual({
      productType: "tee",
      options: {},
      artistMarkup: 0,
    })
    expect(outcome(Catalogue.decodeRequest(given))).toEqual(request)
    expect(outcome(Catalogue.decodeRequest({ ...given, artistMarkup: 5 }))).toMatchObject({
      reason: "TwoSpellings",
    })
    expect(outcome(Catalogue.decodeRequest([]))).toMatchObject({ subject: "The request", path: "" })
  })

  it("decode the tolerated forms, and refuse in the decoders' words", () => {
    const decode = Schema.decodeUnknownSync(Schemas.Cart)
    expect(decode([{ product_type: "mug", artistMarkup: "35", quantity: 2 }])).toEqual([
      line("mug", {}, 35, 2),
    ])
    expect(decode({})).toEqual([])
    const issues = Either.flip(
      Schema.decodeUnknownEither(Schemas.Cart, { errors: "all" })([line("mug", {}, 0.2, -1)]),
    )
    expect(ParseResult.ArrayFormatter.formatErrorSync(Either.getOrThrow(issues))).toMatchObject([
      { path: [0, "artist-markup"], message: expect.stringContaining("whole percent") },
      { path: [0, "quantity"] },
    ])
    expect(() => decode(7)).toThrow("The cart cannot be 7")
  })

  it.each([
    [null],
    [toFileForm([line("mug")])],
    [[line("mug", {}, 0.5)]],
    [[{ ...line("mug"), options: { size: 1 } }]],
  ])("do not take %j for a decoded cart", (value) => {
    expect([Schema.is(Schemas.Cart)([line("mug")]), Schema.is(Schemas.Cart)(value)]).toEqual([true, false])
    expect(Schema.encodeUnknownEither(Schemas.Cart)(value)).toSatisfy(Either.isLeft)
  })
})

describe("errors", () => {
  const AnyError = Schema.Union(
    Schemas.PriceError,
    Schemas.InconsistentOptions,
    Schemas.ConflictingBasePrice,
    Schemas.LimitExceeded,
    Schemas.InvalidEncoding,
    Schemas.InvalidJson,
    Schemas.FileNotReadable,
  )
  const cart = toFile([line("leggings")])
  const comesBack = (error: CartPricerError) => {
    const back = roundTrip(AnyError, error)
    expect(Schema.encodeSync(AnyError)(error)).toEqual(Report.errorsToJson(error).errors[0])
    expect(back).toBeInstanceOf(error.constructor)
    expect(Report.errorsToJson(back)).toEqual(Report.errorsToJson(error))
  }

  it.each<[string, Files]>([
    ["FileNotReadable", { cart }],
    ["InvalidJson", { cart, prices: "[1 2]" }],
    ["InvalidEncoding", { cart, prices: Uint8Array.of(0xe9, 0x5d) }],
    ["LimitExceeded", { cart, prices: "[".repeat(65) }],
    ["InvalidShape", { cart, prices: "[1]" }],
    ["InconsistentOptions", { cart, prices: toFile([...shop, row("sticker", {}, 1)]) }],
    ["ConflictingBasePrice", { cart, prices: toFile([...shop, row("leggings", {}, 1)]) }],
    ["AmountTooLarge", { cart: toFile([line("leggings", {}, 0, max)]), prices: toFile(shop) }],
  ])("%s comes back as its class", (tag, files) => {
    const error = failureOf(withFiles(files)(priceFiles("cart", "prices")))
    expect(error._tag).toBe(tag)
    comesBack(error)
  })

  it.prop(
    "of any cart against another list come back, alone and as a report",
    [soundList, listAndCart],
    ([prices, [, lines]]) => {
      const rejected = failureOf(priceCartAll(treeOf(prices), [...lines, line("mugs")]))
      rejected.errors.forEach(comesBack)
      expect(Schema.encodeSync(Schemas.Rejected)(rejected)).toEqual(Report.errorsToJson(rejected))
      expect(roundTrip(Schemas.Rejected, rejected).message).toBe(rejected.message)
    },
  )

  it("say what the server said, though their lists are clipped on the way", () => {
    const error = failureOf(
      priceCart(treeOf([row("tee", { size: times(250, (index) => `A. ${index}`) }, 1)]), [line("tee")]),
    )
    const { problem, remedy, message } = roundTrip(AnyError, roundTrip(AnyError, error))
    expect([problem, remedy, message]).toEqual([
      error.problem,
      error.remedy,
      expect.stringContaining("and 240 more"),
    ])
    const long = failureOf(priceCart(treeOf(shop), [line("x".repeat(2000))]))
    expect(roundTrip(AnyError, long).message).toBe(long.message)
  })

  it.each([
    ["Product,Price\ntee,Ask. Now", Sheets.InvalidSheet],
    ["Item,Cost\ntee,1.50", Sheets.InvalidSheet],
    [`Product,Price${"\n".repeat(1_200_001)}`, Sheets.SheetLimitExceeded],
  ])("of an uploaded sheet come back as their class: %#", (text, ErrorClass) => {
    const Upload = Schemas.RejectedOf(
      Schema.Union(Schemas.LimitExceeded, Schemas.InvalidSheet, Schemas.SheetLimitExceeded),
      "Upload",
    )
    const rejected = failureOf(Sheets.parseAll("upload", Buffer.from(text)))
    const [back] = Schema.decodeUnknownSync(Upload)(
      overTheWire(Schema.encodeUnknownSync(Upload)(rejected)),
    ).errors
    expect(back).toBeInstanceOf(ErrorClass)
    expect(Report.errorsToJson(back)).toEqual(Report.errorsToJson(rejected))
  })

  it("keep a problem of several sentences whole, and are read from a sender that gives none", () => {
    const sheet = failureOf(Sheets.parse("upload", Buffer.from("Item,Cost\ntee,1.50")))
    const { problem, remedy } = roundTrip(Schema.make<Finding, unknown>(Schemas.InvalidSheet.ast), sheet)
    expect([problem, remedy]).toEqual([
      expect.stringMatching(/Price\. The header seems to be row 1\.$/),
      sheet.remedy,
    ])
    const missing = failureOf(priceCart(treeOf(shop), [line("jug")]))
    const older = [sheet, missing].map((error) => {
      const { problem: _, ...json } = Report.errorsToJson(error).errors[0] ?? {}
      return Schema.decodeUnknownSync(Schema.Union(Schemas.InvalidSheet, Schemas.PriceError))(json)
    })
    expect(older.map(({ message }) => message)).toEqual([sheet.message, missing.message])
    expect(older[1]?.problem).toBe(missing.problem)
  })

  it("are told apart, and a report is never empty", () => {
    const error = failureOf(priceCart(treeOf(shop), [line("jug")]))
    expect([error, { ...error }].map((each) => Schema.is(Schemas.MissingBasePrice)(each))).toEqual([
      true,
      false,
    ])
    expect(Schema.is(Schemas.InvalidOption)(error)).toBe(false)
    expect(HttpApiSchema.getStatusError(Schemas.InvalidOption)).toBe(422)
    expect(Schema.decodeUnknownEither(Schemas.Rejected)({ errors: [], omitted: 0 })).toSatisfy(Either.isLeft)
  })
})

it("every schema can be printed", () => {
  expect(Pretty.make(Schemas.Cart)([line("mug", { size: "s" })])).toContain('"options": {"size":"s"}')
  const rejected = failureOf(priceCartAll(treeOf(shop), [line("jug")]))
  expect(Pretty.make(Schemas.Rejected)(rejected)).toContain('no product type "jug"')
  for (const schema of Object.values(Schemas).filter(Schema.isSchema))
    expect(Pretty.make(Object(schema))).toBeTypeOf("function")
})

it("OpenAPI has named components that describe the wire", () => {
  const endpoint = HttpApiEndpoint.post("quote", "/quote")
    .setPayload(Schemas.Cart)
    .addSuccess(Schemas.Quote)
    .addError(Schemas.PriceError)
  const upload = HttpApiEndpoint.put("prices", "/prices")
    .setPayload(Schemas.BasePrices)
    .addError(Schemas.Rejected)
  const { components, paths } = OpenApi.fromApi(
    HttpApi.make("shop").add(HttpApiGroup.make("all").add(endpoint).add(upload)),
  )
  expect(Object.keys(paths["/quote"]?.post?.responses ?? {})).toEqual(["200", "400", "422"])
  const ajv = new Ajv({ strict: false })
  const fits = (name: string, value: unknown) =>
    ajv.validate({ components, $ref: `#/components/schemas/${name}` }, value)
  const rejected = failureOf(priceCartAll(treeOf(shop), [line("jug"), line("hoodie")]))
  const cart = [line("sticker", { size: "small" })]
  const samples = {
    Cart: toFileForm(cart),
    CartLine: toFileForm(cart)[0],
    BasePrices: toFileForm(shop),
    Quote: Report.quoteToJson(Effect.runSync(priceCart(treeOf(shop), cart))),
    MissingBasePrice: Report.errorsToJson(rejected).errors[0],
    Rejected: Report.errorsToJson(rejected),
  }
  for (const [name, value] of Object.entries(samples))
    expect([name, fits(name, value), fits(name, [{}])]).toEqual([name, true, false])
  expect(fits("Cart", toFileForm([line("mug", {}, 0.5)]))).toBe(false)
})

it("the schemas serve over RPC", async () => {
  const Rpcs = RpcGroup.make(
    Rpc.make("Quote", { payload: { cart: Schemas.Cart }, success: Schemas.Quote, error: Schemas.PriceError }),
  )
  const Handlers = Rpcs.toLayer({ Quote: ({ cart }) => priceCart(treeOf(shop), cart) })
  const { handler, dispose } = RpcServer.toWebHandler(Rpcs, {
    layer: Layer.mergeAll(Handlers, RpcSerialization.layerJson, HttpServer.layerContext),
  })
  // Requests go straight to the handler: no socket is opened.
  const send: typeof fetch = (url, init) => handler(new Request(url, init))
  const Client = RpcClient.layerProtocolHttp({ url: "http://localhost/" }).pipe(
    Layer.provide([FetchHttpClient.layer, RpcSerialization.layerJson]),
  )
  const answers = await Effect.gen(function* () {
    const client = yield* RpcClient.make(Rpcs)
    return yield* Effect.forEach(["small", "smal"], (size) =>
      client.Quote({ cart: [line("sticker", { size }, 10, 2)] }).pipe(
        Effect.map(({ total }) => total),
        Effect.catchTag("InvalidOption", (error) =>
          Effect.succeed(error instanceof InvalidOption && error.nearest),
        ),
      ),
    )
  }).pipe(
    Effect.scoped,
    Effect.provide(Client),
    Effect.provideService(FetchHttpClient.Fetch, send),
    Effect.runPromise,
  )
  await dispose()
  expect(answers).toEqual([550, "small"])
})
