// The checkout's API, which its server, its OpenAPI page and its client all follow.
import { HttpApi, HttpApiEndpoint, HttpApiGroup, OpenApi } from "@effect/platform"
import * as Schemas from "cart-pricer/schemas"
import { Schema } from "effect"

const TooLarge = Schemas.RejectedOf(
  Schemas.LimitExceeded.pipe(Schema.filter(({ limit }) => limit === "file-size")),
  "TooLarge",
)
const NotJson = Schemas.RejectedOf(
  Schema.Union(Schemas.InvalidEncoding, Schemas.InvalidJson, Schemas.LimitExceeded),
  "NotJson",
)

const quote = HttpApiEndpoint.post("quote", "/quote")
  .setPayload(Schemas.Cart)
  .addSuccess(Schemas.Quote)
  .addError(Schemas.Rejected)
  .addError(TooLarge, { status: 413 })
  .addError(NotJson, { status: 400 })

const products = HttpApiEndpoint.get("products", "/products").addSuccess(Schemas.Products)

/** What a shopper has chosen so far. */
const Choice = Schema.Struct({
  productType: Schema.propertySignature(Schema.String).pipe(Schema.fromKey("product-type")),
  options: Schema.optional(Schema.Record({ key: Schema.String, value: Schema.String })),
  artistMarkup: Schema.optional(Schema.Int).pipe(Schema.fromKey("artist-markup")),
}).annotations({ identifier: "Choice" })

const offer = HttpApiEndpoint.post("offer", "/offer")
  .setPayload(Choice)
  .addSuccess(Schemas.Offer)
  .addError(Schemas.PriceError)

/** Both are in milliseconds since 1970. */
const Health = Schema.Struct({ loadedAt: Schema.Number, checkedAt: Schema.Number })

export class Stale extends Schema.TaggedError<Stale>()("Stale", {
  ...Health.fields,
  reason: Schema.String,
}) {}

const health = HttpApiEndpoint.get("health", "/health").addSuccess(Health).addError(Stale, { status: 503 })

export class CheckoutApi extends HttpApi.make("shop")
  .add(HttpApiGroup.make("checkout").add(products).add(offer).add(quote).add(health))
  .annotate(OpenApi.Title, "Checkout") {}
