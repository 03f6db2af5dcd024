import * as Arr from "effect/Array"
import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import { Collector } from "../support/Collector.js"
import { counted } from "../support/Text.js"
import type { CartPricerError } from "./Errors.js"
import { ExplainedError } from "./ExplainedError.js"
import type { Finding } from "./Place.js"

/** Every error that a stage found, in order. The programs whose names end in `All` fail with it. */
export class Rejected<E extends Finding = CartPricerError> extends ExplainedError("Rejected")<{
  readonly errors: Arr.NonEmptyReadonlyArray<E>
  /** How many more there are than `maxErrors`. */
  readonly omitted: number
}> {
  override get message(): string {
    const others = this.errors.length - 1 + this.omitted
    return this.errors[0].message + (others === 0 ? "" : ` (And ${counted(others, "more error")}.)`)
  }
}

/** How much a program that collects errors keeps. */
export interface ReportOptions {
  /** How many errors to keep; the rest are only counted. Default: 100. `Infinity` keeps them all. */
  readonly maxErrors?: number | undefined
}

export const defaultMaxErrors = 100

/** There is always room for one error, so that no setting can turn a failure into a success. */
export const collectorFor = <A>({ maxErrors = defaultMaxErrors }: ReportOptions): Collector<A> =>
  new Collector(maxErrors >= 1 ? maxErrors : 1)

export const unlessErrors = <A, E extends Finding>(
  { kept, omitted }: Collector<E>,
  value: A,
): Either.Either<A, Rejected<E>> =>
  Arr.isNonEmptyArray(kept) ? Either.left(new Rejected({ errors: kept, omitted })) : Either.right(value)

export const isRejected = (failure: Finding | Rejected<Finding>): failure is Rejected<Finding> =>
  failure._tag === "Rejected"

export const rejectedFor = <E extends Finding>(error: E): Rejected<E> =>
  new Rejected({ errors: [error], omitted: 0 })

/** Makes the program that fails with its first error out of the one that collects them. */
export const firstError = <A, E extends Finding, R>(
  program: Effect.Effect<A, Rejected<E>, R>,
): Effect.Effect<A, E, R> => Effect.mapError(program, ({ errors }) => errors[0])

/** Runs both, the second too if the first fails, and gives both results or the errors of both. */
export const collectBoth = <A, B, E extends Finding, E2 extends Finding, R>(
  first: Effect.Effect<A, Rejected<E>, R>,
  second: Effect.Effect<B, Rejected<E2>, R>,
  options: ReportOptions,
): Effect.Effect<readonly [A, B], Rejected<E | E2>, R> =>
  Effect.flatMap(Effect.all([first, second], { mode: "either" }), (outcomes) => {
    const all = collectorFor<E | E2>(options)
    for (const { errors, omitted } of Arr.getLefts(outcomes)) {
      for (const error of errors) all.add(() => error)
      all.omitted += omitted
    }
    return Either.flatMap(unlessErrors(all, undefined), () => Either.all(outcomes))
  })

/** A new report of the same count, with other errors in place of these. */
export const mapErrors = <E extends Finding>(
  { errors, omitted }: Rejected<E>,
  change: (error: E) => E,
): Rejected<E> => new Rejected({ errors: Arr.map(errors, change), omitted })
