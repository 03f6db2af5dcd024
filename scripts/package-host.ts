// A host of each entry, which `check-package.ts` compiles and runs against the installed package.
import * as HttpApiSchema from "@effect/platform/HttpApiSchema"
import * as OpenApiJsonSchema from "@effect/platform/OpenApiJsonSchema"
import { PriceReloader, Pricing } from "cart-pricer"
import * as Schemas from "cart-pricer/schemas"
import * as Sheets from "cart-pricer/sheets"
import { Effect, Schema } from "effect"

const prices = Sheets.parse("prices", new TextEncoder().encode("Product,Price\nmug,13.50"))

const report = Effect.gen(function* () {
  const pricing = yield* Pricing
  yield* (yield* PriceReloader).reload
  const line = yield* Schema.decodeUnknown(Schemas.CartLine)({
    productType: "mug",
    artist_markup: 35,
    quantity: "2",
  })
  const quote = yield* Effect.flatMap(pricing.priceCart([line]), Schema.encode(Schemas.Quote))
  const failure = yield* Effect.flip(pricing.priceCart([{ ...line, productType: "jug" }]))
  const error = yield* Effect.flatMap(
    Schema.encode(Schemas.PriceError)(failure),
    Schema.decode(Schemas.PriceError),
  )
  const described = JSON.stringify(
    [Schemas.Cart, Schemas.Quote, Schemas.Rejected].map((each) =>
      OpenApiJsonSchema.make<unknown, unknown, never>(Schema.make(each.ast)),
    ),
  )
  const isDescribed = ["artist-markup", "markup-total", "offered"].every((name) => described.includes(name))
  return `${quote.total} ${JSON.stringify(error._tag)} ${HttpApiSchema.getStatusError(Schemas.InvalidOption)} ${isDescribed}`
})

const accept = PriceReloader.acceptWithin({ maxPriceFactor: 2 })
console.log(await Effect.runPromise(Effect.provide(report, Pricing.layerReloading(prices, { accept }))))

// A host that emits declarations has to be able to name what it infers.
export const tree = Effect.flatMap(Pricing, (pricing) => pricing.tree)
export const book = Sheets.readBook("pricebook.json")
