import * as Arr from "effect/Array"
import * as Effect from "effect/Effect"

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

/** Runs a step that reports its errors, and fails with the first. */
export const attempt = <A, E>(step: (errors: Reporter<E>) => A | undefined): Effect.Effect<A, E> =>
  Effect.suspend(() => {
    const errors = new Collector<E>(1)
    const result = step(errors)
    // The cast holds because a step gives `undefined` only after it has reported.
    return Arr.isNonEmptyArray(errors.kept) ? Effect.fail(errors.kept[0]) : Effect.succeed(result as A)
  })
