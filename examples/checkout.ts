// A checkout service for a shop's own back end. Keep it from shoppers: a caller sets the markup, and sees the base prices.
//
// GET /products, POST a choice to /offer or /price-table and a cart to /quote, and see /health and /docs.
// PORT, PRICES, LAST_GOOD, RELOAD_EVERY and STALE_AFTER set it up. The signal SIGUSR2 puts a refused list live.

import { createServer } from "node:http"
import { basename } from "node:path"
import { fileURLToPath } from "node:url"
import { HttpApiBuilder, HttpApiSwagger, HttpServer, HttpServerRequest } from "@effect/platform"
import { NodeFileSystem, NodeHttpServer, NodeHttpServerRequest, NodeRuntime } from "@effect/platform-node"
import {
  Catalogue,
  decodeCartAll,
  type OfferRequest,
  type PriceError,
  PriceReloader,
  type PriceTree,
  Pricing,
  type QuoteOptions,
  Rejected,
  Source,
} from "cart-pricer"
import * as Sheets from "cart-pricer/sheets"
import { Clock, Config, Duration, Effect, Layer, Option, Schedule, Stream } from "effect"
import { CheckoutApi, Stale } from "./checkout-api.js"

const maxBytes = 1024 * 1024
const samplePrices = fileURLToPath(new URL("prices.json", import.meta.url))

const readBody = Effect.flatMap(HttpServerRequest.HttpServerRequest, (request) => {
  // `request.stream` would close the socket on a long body, before the client has heard why.
  const message = NodeHttpServerRequest.toIncomingMessage(request)
  const chunks = message.iterator({ destroyOnReturn: false })
  const bytes = Stream.orDie(Stream.fromAsyncIterable<Uint8Array, unknown>(chunks, (cause) => cause))
  const discardTheRest = Effect.sync(() => message.resume())
  return Effect.ensuring(Source.fromStream("body", bytes, { maxBytes }), discardTheRest)
}).pipe(Effect.mapError((error) => new Rejected({ errors: [error], omitted: 0 })))

const quote = Effect.gen(function* () {
  const pricing = yield* Pricing
  const body = yield* readBody
  return yield* decodeCartAll(body.value).pipe(Effect.flatMap(pricing.priceCartAll), Source.locate(body))
})

const tree = Effect.flatMap(Pricing, (pricing) => pricing.tree)

type Question<A> = (
  tree: PriceTree.PriceTree,
  request: OfferRequest,
  options: QuoteOptions,
) => Effect.Effect<A, PriceError>

/** With the layer's options, so that the page agrees with the quote. */
const askCatalogue = <A>(question: Question<A>) =>
  Effect.gen(function* () {
    const body = yield* readBody
    const [prices, options] = [yield* tree, yield* Pricing.options]
    return yield* Catalogue.decodeRequest(body.value).pipe(
      Effect.flatMap((request) => question(prices, request, options)),
      Source.locate(body),
    )
  })

// A source that hangs is no failure, so the time of the last check counts too.
const health = (staleAfter: Duration.Duration) =>
  Effect.gen(function* () {
    const { loadedAt, checkedAt, failure } = yield* (yield* PriceReloader).status
    const times = { loadedAt, checkedAt }
    if (Option.isSome(failure)) return yield* new Stale({ ...times, reason: "The last reload failed." })
    const isOverdue = (yield* Clock.currentTimeMillis) - checkedAt > Duration.toMillis(staleAfter)
    return isOverdue ? yield* new Stale({ ...times, reason: "The list has not been checked lately." }) : times
  })

// `handle` would decode the payload for us. Reading it here caps its size, and gives errors a line and column.
const checkout = (staleAfter: Duration.Duration) =>
  HttpApiBuilder.group(CheckoutApi, "checkout", (handlers) =>
    handlers
      .handle("products", () => Effect.flatMap(tree, Catalogue.products))
      .handleRaw("offer", () => askCatalogue(Catalogue.offer))
      .handleRaw("priceTable", () => askCatalogue(Catalogue.priceTable))
      .handleRaw("quote", () => quote)
      .handle("health", () => health(staleAfter)),
  )

// `readBook` reads a price book, and a list of any other format as `read` does.
// Without a kept list, a restart would put live the very list that was refused.
const pricesIn = (path: string, keptIn: string, every: Duration.Duration) =>
  Pricing.layerReloading(Sheets.readBook(path), {
    schedule: Schedule.spaced(every),
    version: Sheets.bookVersion(path),
    accept: PriceReloader.acceptWithin({ maxDroppedShare: 0.5, maxUnpricedShare: 0.5, maxPriceFactor: 4 }),
    lastGood: PriceReloader.lastGoodFile(keptIn),
  })

// Only someone who may signal this process can force a list, and no caller can.
const forceOnSignal = Stream.async<void>((emit) => {
  const listener = () => void emit.single(undefined)
  process.on("SIGUSR2", listener)
  return Effect.sync(() => void process.off("SIGUSR2", listener))
}).pipe(
  Stream.runForEach(() => Effect.ignore(PriceReloader.force)),
  Effect.forkScoped,
  Effect.zipRight(Effect.log(`To put a refused list live, run: kill -USR2 ${process.pid}`)),
  Layer.scopedDiscard,
)

/** An empty value counts as unset, since Compose files pass one for a variable that has none. */
const pathIn = (name: string, fallback: string) =>
  Config.string(name).pipe(
    Config.withDefault(""),
    Config.map((path) => path || fallback),
  )

const server = Effect.gen(function* () {
  const port = yield* Config.integer("PORT").pipe(Config.withDefault(3000))
  const prices = yield* pathIn("PRICES", samplePrices)
  const keptIn = yield* pathIn("LAST_GOOD", `state/${basename(prices)}.kept.json`)
  const every = yield* Config.duration("RELOAD_EVERY").pipe(Config.withDefault(Duration.seconds(5)))
  const staleAfter = yield* Config.duration("STALE_AFTER").pipe(
    Config.withDefault(Duration.sum(every, "1 minute")),
  )
  return HttpApiBuilder.serve().pipe(
    HttpServer.withLogAddress,
    Layer.provide([HttpApiSwagger.layer({ path: "/docs" }), HttpApiBuilder.middlewareOpenApi()]),
    Layer.provide(HttpApiBuilder.api(CheckoutApi)),
    Layer.provide(checkout(staleAfter)),
    Layer.provide(NodeHttpServer.layer(createServer, { host: "127.0.0.1", port })),
    Layer.provide(forceOnSignal),
    Layer.provide(pricesIn(prices, keptIn, every)),
    Layer.provide(NodeFileSystem.layer),
  )
})

NodeRuntime.runMain(Layer.launch(Layer.unwrapEffect(server)))
