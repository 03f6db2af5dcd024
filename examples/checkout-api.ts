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

export class CheckoutApi extends HttpApi.make("shop")
  .add(HttpApiGroup.make("checkout").add(quote))
  .annotate(OpenApi.Title, "Checkout") {}
