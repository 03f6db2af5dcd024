// The only package that sees Effect 3: npm nests it here. Promises and plain data go out.
import { type BasePrices, type Cart, type PriceError, Pricing, type Quote, type TreeError } from "cart-pricer"
import { Cause, Effect, Exit, ManagedRuntime, Option } from "effect"

export type { BasePrices, Cart, PriceError, Quote, TreeError }

/** An expected failure is a value. Only a bug or an abort rejects the promise. */
export type Outcome<A, E> = { readonly value: A } | { readonly error: E }

export interface Pricer {
  readonly start: (signal: AbortSignal) => Promise<Outcome<unknown, TreeError>>
  readonly priceCart: (cart: Cart, signal: AbortSignal) => Promise<Outcome<Quote, PriceError | TreeError>>
  readonly close: () => Promise<void>
}

export const makePricer = (prices: BasePrices): Pricer => {
  // Any other layer of `Pricing` works here too, such as one that reloads a file.
  const runtime = ManagedRuntime.make(Pricing.layer(prices))
  const run = async <A, E>(program: Effect.Effect<A, E, Pricing>, signal: AbortSignal) => {
    const exit = await runtime.runPromiseExit(program, { signal })
    if (Exit.isSuccess(exit)) return { value: exit.value }
    return { error: Option.getOrThrowWith(Cause.failureOption(exit.cause), () => Cause.squash(exit.cause)) }
  }
  return {
    start: (signal) => run(Effect.void, signal),
    priceCart: (cart, signal) =>
      run(
        Effect.flatMap(Pricing, ({ priceCart }) => priceCart(cart)),
        signal,
      ),
    close: () => runtime.dispose(),
  }
}
