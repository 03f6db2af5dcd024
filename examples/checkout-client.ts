// A typed client of the checkout: `tsx examples/checkout-client.ts [SIZE]`. PORT is the server's.
import { FetchHttpClient, HttpApiClient } from "@effect/platform"
import { NodeRuntime } from "@effect/platform-node"
import { Config, Console, Effect } from "effect"
import { CheckoutApi } from "./checkout-api.js"

const size = process.argv[2] ?? "medium"
const cart = [{ productType: "sticker", options: { size }, artistMarkup: 25, quantity: 3 }]

const ask = Effect.gen(function* () {
  const port = yield* Config.integer("PORT").pipe(Config.withDefault(3000))
  const client = yield* HttpApiClient.make(CheckoutApi, { baseUrl: `http://127.0.0.1:${port}` })
  const products = yield* client.checkout.products()
  yield* Console.log(`The shop sells: ${products.map(({ productType }) => productType).join(", ")}.`)
  const quote = yield* client.checkout.quote({ payload: cart })
  const { lowest } = yield* client.checkout.offer({ payload: { productType: "sticker", artistMarkup: 25 } })
  return `That is ${quote.total} cents. Stickers start at ${lowest} cents.`
}).pipe(Effect.catchTag("Rejected", ({ errors: [first] }) => Effect.succeed(first.message)))

NodeRuntime.runMain(ask.pipe(Effect.flatMap(Console.log), Effect.provide(FetchHttpClient.layer)))
