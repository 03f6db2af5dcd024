import * as Arr from "effect/Array"
import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import { counted } from "../support/Text.js"
import type { CartPricerError } from "./Errors.js"
import { ExplainedError } from "./ExplainedError.js"
import type { Finding } from "./Place.js"
import type { SearchAllowance } from "./SearchAllowance.js"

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

/** What a stage needs in order to report; unlike a `Collector`, it may be one for a wider type. */
export interface Reporter<A> {
  readonly add: (build: () => A) => undefined
  /** In a stream of carts, it bounds the names that suggestions may compare. */
  readonly searches?: SearchAllowance | undefined
}

/** Keeps the first findings and counts the rest, which are never built: that keeps failure quick. */
export class Collector<A> implements Reporter<A> {
  readonly kept: Array<A> = []
  readonly room: number
  omitted = 0

  constructor(
    { maxErrors = 100 }: ReportOptions,
    readonly searches?: SearchAllowance,
  ) {
    // There is always room for one error, so that no setting can turn a failure into a success.
    this.room = maxErrors >= 1 ? maxErrors : 1
  }

  add(build: () => A): undefined {
    if (this.kept.length < this.room) this.kept.push(build())
    else this.omitted++
  }

  /** The errors if there are any, or else the value. */
  or<B, E extends Finding>(this: Collector<E>, value: B): Either.Either<B, Rejected<E>> {
    const { kept: errors, omitted } = this
    return Arr.isNonEmptyArray(errors) ? Either.left(new Rejected({ errors, omitted })) : Either.right(value)
  }
}

/** Runs a step that reports its errors. It gives `undefined` only after it has reported, hence the cast. */
export const collect = <A, E extends Finding>(
  step: (errors: Reporter<E>) => A | undefined,
): Either.Either<A, Rejected<E>> => {
  const errors = new Collector<E>({})
  return errors.or(step(errors) as A)
}

/** The result of a step, or `undefined` if it reports any error. The errors are not built. */
export const ifNoErrors = <A>(step: (errors: Reporter<Finding>) => A | undefined): A | undefined => {
  let hasFailed = false
  const result = step({
    add: () => {
      hasFailed = true
    },
  })
  return hasFailed ? undefined : result
}

/** `collect` as a program that fails with its first error. */
export const attempt = <A, E extends Finding>(
  step: (errors: Reporter<E>) => A | undefined,
): Effect.Effect<A, E> => firstError(Effect.suspend(() => collect(step)))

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
    const all = new Collector<E | E2>(options)
    for (const { errors, omitted } of Arr.getLefts(outcomes)) {
      for (const error of errors) all.add(() => error)
      all.omitted += omitted
    }
    return Either.flatMap(all.or(undefined), () => Either.all(outcomes))
  })

/** A new report of the same count, with other errors in place of these. */
export const mapErrors = <E extends Finding>(
  { errors, omitted }: Rejected<E>,
  change: (error: E) => E,
): Rejected<E> => new Rejected({ errors: Arr.map(errors, change), omitted })
