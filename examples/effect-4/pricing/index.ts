// The only package that sees Effect 3: npm nests it here. Promises and plain data go out.
import { NodeFileSystem } from "@effect/platform-node"
import {
  type Cart,
  type PriceError,
  PriceReloader,
  Pricing,
  type Quote,
  type ReloadFailed,
  type TreeError,
} from "cart-pricer"
import * as Sheets from "cart-pricer/sheets"
import { Cause, Effect, Exit, Layer, ManagedRuntime, Option, Schedule } from "effect"

export type { Cart, PriceError, Quote, ReloadFailed }

/** What the first load can fail with. Each call has it in its type, since the first call builds the layer. */
export type LoadError = Sheets.SheetReadError | TreeError

/** An expected failure is a value. Only a bug or an abort rejects the promise. */
export type Outcome<A, E> = { readonly value: A } | { readonly error: E }

export interface Pricer {
  readonly start: (signal: AbortSignal) => Promise<Outcome<unknown, LoadError>>
  readonly priceCart: (cart: Cart, signal: AbortSignal) => Promise<Outcome<Quote, PriceError | LoadError>>
  readonly reload: (signal: AbortSignal) => Promise<Outcome<void, ReloadFailed | LoadError>>
  readonly close: () => Promise<void>
}

export const makePricer = (path: string): Pricer => {
  const prices = Pricing.layerReloading(Sheets.read(path), {
    schedule: Schedule.spaced("1 minute"),
    version: PriceReloader.fileVersion(path),
    accept: PriceReloader.acceptWithin({ maxDroppedShare: 0.1, maxUnpricedShare: 0.1, maxPriceFactor: 2 }),
  })
  const runtime = ManagedRuntime.make(Layer.provide(prices, NodeFileSystem.layer))
  const run = async <A, E>(program: Effect.Effect<A, E, Pricing | PriceReloader>, signal: AbortSignal) => {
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
    reload: (signal) =>
      run(
        Effect.flatMap(PriceReloader, ({ reload }) => reload),
        signal,
      ),
    close: () => runtime.dispose(),
  }
}
