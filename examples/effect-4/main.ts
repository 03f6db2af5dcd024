// A service on Effect 4. Copy this folder, put the tarball of `npm pack` in it as cart-pricer.tgz, and run
// `npm install && npm start`.
import { Console, Context, Effect, Exit, Fiber, Layer } from "effect"
import {
  type BasePrices,
  type Cart,
  makePricer,
  type Outcome,
  type PriceError,
  type Quote,
  type TreeError,
} from "pricing"

/** Interrupting the Effect aborts the signal, and that interrupts the work on Effect 3. */
const call = <A, E>(run: (signal: AbortSignal) => Promise<Outcome<A, E>>): Effect.Effect<A, E> =>
  Effect.flatMap(Effect.promise(run), (outcome) =>
    "error" in outcome ? Effect.fail(outcome.error) : Effect.succeed(outcome.value),
  )

class Pricing extends Context.Service<
  Pricing,
  { readonly priceCart: (cart: Cart) => Effect.Effect<Quote, PriceError | TreeError> }
>()("shop/Pricing") {}

/** A bad list fails the layer, and the layer's scope closes the runtime. */
const layer = (prices: BasePrices): Layer.Layer<Pricing, TreeError> =>
  Layer.effect(
    Pricing,
    Effect.gen(function* () {
      const pricer = yield* Effect.acquireRelease(
        Effect.sync(() => makePricer(prices)),
        ({ close }) => Effect.andThen(Effect.promise(close), Console.log("The price list is closed.")),
      )
      yield* call(pricer.start)
      return { priceCart: (cart) => call((signal) => pricer.priceCart(cart, signal)) }
    }),
  )

const lineOf = (productType: string) => ({ productType, options: {}, artistMarkup: 35, quantity: 2 })

const program = Effect.gen(function* () {
  const { priceCart } = yield* Pricing
  for (const productType of ["mug", "jug"]) {
    yield* priceCart([lineOf(productType)]).pipe(
      Effect.map(({ total }) => `${total} cents`),
      Effect.catchTag("MissingBasePrice", ({ nearest }) =>
        Effect.succeed(`We do not sell ${productType}. Did you mean ${nearest}?`),
      ),
      Effect.flatMap(Console.log),
    )
  }
  const long = yield* Effect.forkChild(priceCart(Array(1_000_000).fill(lineOf("mug"))), {
    startImmediately: true,
  })
  yield* Fiber.interrupt(long)
  if (Exit.hasInterrupts(yield* Fiber.await(long))) yield* Console.log("The long cart was interrupted.")
})

await Effect.runPromise(
  Effect.provide(program, layer([{ productType: "mug", options: {}, basePrice: 1350 }])),
)
