// A service on Effect 4. Copy this folder, put the tarball of `npm pack` in it as cart-pricer.tgz, and run
// `npm install && npm start`.
import { renameSync, writeFileSync } from "node:fs"
import { Console, Context, Effect, Exit, Fiber, Layer } from "effect"
import {
  type Cart,
  type LoadError,
  makePricer,
  type Outcome,
  type PriceError,
  type Quote,
  type ReloadFailed,
} from "pricing"

/**
 * Interrupting the Effect aborts the signal, and that interrupts the work on Effect 3. Effect 4 cannot `yield*` an
 * error that Effect 3 made, so always give one to `Effect.fail`.
 */
const call = <A, E>(run: (signal: AbortSignal) => Promise<Outcome<A, E>>): Effect.Effect<A, E> =>
  Effect.flatMap(Effect.promise(run), (outcome) =>
    "error" in outcome ? Effect.fail(outcome.error) : Effect.succeed(outcome.value),
  )

class Pricing extends Context.Service<
  Pricing,
  {
    readonly priceCart: (cart: Cart) => Effect.Effect<Quote, PriceError | LoadError>
    readonly reload: Effect.Effect<void, ReloadFailed | LoadError>
  }
>()("shop/Pricing") {}

/** A bad list fails the layer, and the layer's scope closes the runtime. */
const layer = (path: string): Layer.Layer<Pricing, LoadError> =>
  Layer.effect(
    Pricing,
    Effect.gen(function* () {
      const pricer = yield* Effect.acquireRelease(
        Effect.sync(() => makePricer(path)),
        ({ close }) => Effect.andThen(Effect.promise(close), Console.log("The price list is closed.")),
      )
      yield* call(pricer.start)
      return {
        priceCart: (cart) => call((signal) => pricer.priceCart(cart, signal)),
        reload: call(pricer.reload),
      }
    }),
  )

const lineOf = (productType: string) => ({ productType, options: {}, artistMarkup: 35, quantity: 2 })

const file = "prices.csv"

/** A list that is renamed into place is never read half-way. */
const publish = (price: string): void => {
  writeFileSync(`${file}.new`, `Product,Price\nmug,${price}\n`)
  renameSync(`${file}.new`, file)
}

const program = Effect.gen(function* () {
  const { priceCart, reload } = yield* Pricing
  for (const productType of ["mug", "jug"]) {
    yield* priceCart([lineOf(productType)]).pipe(
      Effect.map(({ total }) => `${total} cents`),
      Effect.catchTag("MissingBasePrice", ({ nearest }) =>
        Effect.succeed(`We do not sell ${productType}. Did you mean ${nearest}?`),
      ),
      Effect.flatMap(Console.log),
    )
  }
  publish("$15.00")
  yield* reload
  yield* Console.log(`${(yield* priceCart([lineOf("mug")])).total} cents after the reload`)
  const long = yield* Effect.forkChild(priceCart(Array(1_000_000).fill(lineOf("mug"))), {
    startImmediately: true,
  })
  yield* Fiber.interrupt(long)
  if (Exit.hasInterrupts(yield* Fiber.await(long))) yield* Console.log("The long cart was interrupted.")
})

publish("$13.50")
await Effect.runPromise(Effect.provide(program, layer(file)))
