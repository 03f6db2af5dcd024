import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Metric from "effect/Metric"
import * as Tracer from "effect/Tracer"
import type { CartPricerError } from "../domain/Errors.js"
import type { Rejected } from "../domain/Rejected.js"
import { onNote } from "../pipeline/source/Notes.js"
import { findingToLine } from "../report/Diagnostics.js"

const counter = (name: string, description: string) =>
  Metric.counter(name, { description, incremental: true })

const cartsPriced = counter("cart_pricer_carts_priced", "Carts that were given a quote")
const errors = counter("cart_pricer_errors", "Errors of carts, by tag")
const reloads = counter("cart_pricer_reloads", "Reloads of the price list, by outcome")

export const span =
  (name: "load" | "build" | "cart", attributes: Record<string, unknown> = {}) =>
  <A, E, R>(program: Effect.Effect<A, E, R>): Effect.Effect<A, E, R> =>
    // A stack trace would cost more than pricing the cart.
    Effect.withSpan(program, `cart-pricer.${name}`, { attributes, captureStackTrace: false })

// The cast holds because no program requires a span: it is only looked for.
export const withoutSpan = <R>(services: Context.Context<R>): Context.Context<R> =>
  Context.omit(Tracer.ParentSpan)(services as Context.Context<R | Tracer.ParentSpan>) as Context.Context<R>

export const withCartMetrics = <A, E extends CartPricerError>(
  program: Effect.Effect<A, Rejected<E>>,
): Effect.Effect<A, Rejected<E>> =>
  Effect.tapBoth(program, {
    onSuccess: () => Metric.increment(cartsPriced),
    onFailure: (rejected) =>
      Effect.forEach(rejected.errors, ({ _tag }) => Metric.increment(Metric.tagged(errors, "tag", _tag))),
  })

export const countReload = (outcome: "success" | "unchanged" | "failure"): Effect.Effect<void> =>
  Metric.increment(Metric.tagged(reloads, "outcome", outcome))

/** Gives the way to log a load's notes, unless the load before it gave the same. Each build of a layer makes its own. */
export const noteLogger = (): (<A, E, R>(load: Effect.Effect<A, E, R>) => Effect.Effect<A, E, R>) => {
  let heard = new Set<string>()
  return (load) =>
    Effect.suspend(() => {
      const earlier = heard
      heard = new Set()
      return onNote((note) => {
        const line = findingToLine(note, "note")
        heard.add(line)
        return earlier.has(line) ? Effect.void : Effect.logWarning(line)
      })(load)
    })
}
