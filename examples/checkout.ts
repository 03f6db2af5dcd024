// A checkout service: POST a cart to /quote. PORT, PRICES and RELOAD_EVERY set it up.
import { createServer } from "node:http"
import { HttpRouter, HttpServer, HttpServerRequest, HttpServerResponse } from "@effect/platform"
import { NodeFileSystem, NodeHttpServer, NodeHttpServerRequest, NodeRuntime } from "@effect/platform-node"
import {
  type CartPricerError,
  decodeCartAll,
  Pricing,
  type Rejected,
  Report,
  readBasePrices,
  Source,
} from "cart-pricer"
import { Config, Duration, Effect, Layer, Schedule, Stream } from "effect"

const maxBytes = 1024 * 1024

const readBody = Effect.flatMap(HttpServerRequest.HttpServerRequest, (request) => {
  // `request.stream` would close the socket on a long body, before the client has heard why.
  const message = NodeHttpServerRequest.toIncomingMessage(request)
  const chunks = message.iterator({ destroyOnReturn: false })
  const bytes = Stream.orDie(Stream.fromAsyncIterable<Uint8Array, unknown>(chunks, (cause) => cause))
  const discardTheRest = Effect.sync(() => message.resume())
  return Effect.ensuring(Source.fromStream("body", bytes, { maxBytes }), discardTheRest)
})

const refuse = (status: number, failure: CartPricerError | Rejected) =>
  HttpServerResponse.json(Report.errorsToJson(failure), { status })

const quote = Effect.gen(function* () {
  const pricing = yield* Pricing
  const body = yield* readBody
  const priced = yield* decodeCartAll(body.value).pipe(
    Effect.flatMap(pricing.priceCartAll),
    Source.locate(body),
  )
  return yield* HttpServerResponse.json(Report.quoteToJson(priced))
}).pipe(
  Effect.catchTags({
    InvalidEncoding: (error) => refuse(400, error),
    InvalidJson: (error) => refuse(400, error),
    LimitExceeded: (error) => refuse(error.limit === "file-size" ? 413 : 400, error),
    Rejected: (errors) => refuse(422, errors),
  }),
)

const checkout = Effect.gen(function* () {
  const port = yield* Config.integer("PORT").pipe(Config.withDefault(3000))
  const prices = yield* Config.string("PRICES").pipe(Config.withDefault("fixtures/base-prices-normal.json"))
  const every = yield* Config.duration("RELOAD_EVERY").pipe(Config.withDefault(Duration.seconds(5)))
  return HttpRouter.empty.pipe(
    HttpRouter.post("/quote", quote),
    HttpServer.serve(),
    HttpServer.withLogAddress,
    Layer.provide(NodeHttpServer.layer(createServer, { host: "127.0.0.1", port })),
    Layer.provide(Pricing.layerReloading(readBasePrices(prices), { schedule: Schedule.spaced(every) })),
    Layer.provide(NodeFileSystem.layer),
  )
})

NodeRuntime.runMain(Layer.launch(Layer.unwrapEffect(checkout)))
