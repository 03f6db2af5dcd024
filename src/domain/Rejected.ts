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

  /** Takes over what another collector has kept, and the count of what it has left out. */
  addAll(findings: ReadonlyArray<A>, omitted: number): void {
    for (const finding of findings) this.add(() => finding)
    this.omitted += omitted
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
  options: ReportOptions = {},
): Either.Either<A, Rejected<E>> => {
  const errors = new Collector<E>(options)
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

/** Runs all, also those after one that fails, and gives all their results or all their errors. */
export const collectAll = <A, E extends Finding, R>(
  programs: Arr.NonEmptyReadonlyArray<Effect.Effect<A, Rejected<E>, R>>,
  options: ReportOptions,
): Effect.Effect<Arr.NonEmptyReadonlyArray<A>, Rejected<E>, R> =>
  Effect.flatMap(Effect.forEach(programs, Effect.either), (outcomes) =>
    Either.flatMap(joinErrors(Arr.getLefts(outcomes), options), () => Either.all(outcomes)),
  )

/** Fails with the errors of all the reports, if there are any. */
export const joinErrors = <E extends Finding>(
  reports: ReadonlyArray<Rejected<E>>,
  options: ReportOptions,
): Either.Either<void, Rejected<E>> => {
  const all = new Collector<E>(options)
  for (const { errors, omitted } of reports) all.addAll(errors, omitted)
  return all.or(undefined)
}

/** A new report of the same count, with other errors in place of these. */
export const mapErrors = <E extends Finding>(
  { errors, omitted }: Rejected<E>,
  change: (error: E) => E,
): Rejected<E> => new Rejected({ errors: Arr.map(errors, change), omitted })
