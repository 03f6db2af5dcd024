import * as Arr from "effect/Array"
import * as Data from "effect/Data"
import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import type { CartPricerError } from "./Errors.js"
import { counted } from "./Text.js"

/** Every error that a stage found, in order. The programs whose names end in `All` fail with it. */
export class Rejected<E extends CartPricerError = CartPricerError> extends Data.TaggedError("Rejected")<{
  readonly errors: Arr.NonEmptyReadonlyArray<E>
  /** How many more there are than `maxErrors`. */
  readonly omitted: number
}> {
  override get message(): string {
    const others = this.errors.length - 1 + this.omitted
    return this.errors[0].message + (others === 0 ? "" : ` (And ${counted(others, "more error")}.)`)
  }
}

export interface ReportOptions {
  /** How many errors to keep; the rest are only counted. Default: 100. `Infinity` keeps them all. */
  readonly maxErrors?: number | undefined
}

export const defaultMaxErrors = 100

/** Keeps the first findings and counts the rest, which are never built: that keeps failure quick. */
export class Collector<A> {
  readonly kept: Array<A> = []
  omitted = 0

  constructor(readonly room: number) {}

  add(build: () => A): void {
    if (this.kept.length < this.room) this.kept.push(build())
    else this.omitted++
  }
}

/** What a stage needs in order to report; unlike a `Collector`, it may be one for a wider type. */
export interface Reporter<A> {
  readonly add: (build: () => A) => void
}

/** There is always room for one error, so that no setting can turn a failure into a success. */
export const collectorFor = <A>({ maxErrors = defaultMaxErrors }: ReportOptions): Collector<A> =>
  new Collector(maxErrors >= 1 ? maxErrors : 1)

export const unlessErrors = <A, E extends CartPricerError>(
  { kept, omitted }: Collector<E>,
  value: A,
): Either.Either<A, Rejected<E>> =>
  Arr.isNonEmptyArray(kept) ? Either.left(new Rejected({ errors: kept, omitted })) : Either.right(value)

export const rejectedFor = <E extends CartPricerError>(error: E): Rejected<E> =>
  new Rejected({ errors: [error], omitted: 0 })

/** Makes the program that fails with its first error out of the one that collects them. */
export const firstError = <A, E extends CartPricerError, R>(
  program: Effect.Effect<A, Rejected<E>, R>,
): Effect.Effect<A, E, R> => Effect.mapError(program, ({ errors }) => errors[0])

/** Runs a step that reports its errors, and fails with the first. */
export const attempt = <A, E>(step: (errors: Reporter<E>) => A | undefined): Effect.Effect<A, E> =>
  Effect.suspend(() => {
    const errors = new Collector<E>(1)
    const result = step(errors)
    // The cast holds because a step gives `undefined` only after it has reported.
    return Arr.isNonEmptyArray(errors.kept) ? Effect.fail(errors.kept[0]) : Effect.succeed(result as A)
  })

/** One report out of several, in their order. */
export const joined = <E extends CartPricerError>(
  reports: ReadonlyArray<Rejected<E>>,
  options: ReportOptions,
): Either.Either<void, Rejected<E>> => {
  const all = collectorFor<E>(options)
  for (const { errors, omitted } of reports) {
    for (const error of errors) all.add(() => error)
    all.omitted += omitted
  }
  return unlessErrors(all, undefined)
}
