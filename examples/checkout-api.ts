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

/** Every endpoint that takes a body refuses one in the same ways. */
const post = <Name extends string>(name: Name, path: `/${string}`) =>
  HttpApiEndpoint.post(name, path).addError(TooLarge, { status: 413 }).addError(NotJson, { status: 400 })

const products = HttpApiEndpoint.get("products", "/products").addSuccess(Schemas.Products)

const offer = post("offer", "/offer")
  .setPayload(Schemas.OfferRequest)
  .addSuccess(Schemas.Offer)
  .addError(Schemas.PriceError)

const priceTable = post("priceTable", "/price-table")
  .setPayload(Schemas.OfferRequest)
  .addSuccess(Schemas.PriceTable)
  .addError(Schemas.PriceError)

const quote = post("quote", "/quote")
  .setPayload(Schemas.Cart)
  .addSuccess(Schemas.Quote)
  .addError(Schemas.Rejected)

/** Both are in milliseconds since 1970. */
const Health = Schema.Struct({ loadedAt: Schema.Number, checkedAt: Schema.Number })

export class Stale extends Schema.TaggedError<Stale>()("Stale", {
  ...Health.fields,
  reason: Schema.String,
}) {}

const health = HttpApiEndpoint.get("health", "/health").addSuccess(Health).addError(Stale, { status: 503 })

export class CheckoutApi extends HttpApi.make("shop")
  .add(HttpApiGroup.make("checkout").add(products).add(offer).add(priceTable).add(quote).add(health))
  .annotate(OpenApi.Title, "Checkout") {}
