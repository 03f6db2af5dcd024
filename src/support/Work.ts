import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import * as FiberRef from "effect/FiberRef"
import * as Scheduler from "effect/Scheduler"

/** A plain hot loop that says `yield` every few milliseconds, where it may be paused or interrupted. */
export type Work<A> = Generator<void, A, void>

const itemsBetweenPauses = 4096

/** True once in a few thousand lines or rows. */
export const isPauseDue = (index: number): boolean => index % itemsBetweenPauses === itemsBetweenPauses - 1

const nextTurnOfEventLoop = Effect.async<void>((resume) => {
  const schedule: (next: () => void) => unknown = globalThis.setImmediate ?? setTimeout
  schedule(() => resume(Effect.void))
})

// A `ManagedRuntime` keeps the scheduler of the `runSync` that built it, which now defers to the default one.
const isAsynchronous = (scheduler: Scheduler.Scheduler): boolean =>
  scheduler === Scheduler.defaultScheduler || ("deferred" in scheduler && scheduler.deferred === true)

// On the default scheduler `yieldNow` lets other fibers run, but keeps timers, sockets and signals
// waiting. On any other, such as that of `runSync`, it is the only pause that is allowed.
const pause = FiberRef.getWith(FiberRef.currentScheduler, (scheduler) =>
  isAsynchronous(scheduler) ? nextTurnOfEventLoop : Effect.yieldNow(),
)

/** Runs work to its end without a pause, where there is no Effect to pause. */
export const finishWork = <A>(work: Work<A>): A => {
  for (;;) {
    const step = work.next()
    if (step.done) return step.value
  }
}

/** Runs work up to its first pause at once, and gives the Effect for the rest. */
export const continueWork = <A, E>(work: Work<Either.Either<A, E>>): Effect.Effect<A, E> => {
  const step = work.next()
  return step.done ? step.value : Effect.flatMap(pause, () => continueWork(work))
}

export const runWork = <A, E = never>(start: () => Work<Either.Either<A, E>>): Effect.Effect<A, E> =>
  Effect.suspend(() => continueWork(start()))

/** `runWork` for work that cannot fail, and so gives a plain value. */
export const runInfallibleWork = <A>(start: () => Work<A>): Effect.Effect<A> =>
  runWork(function* () {
    return Either.right(yield* start())
  })

/** Counts the steps of work that can grow faster than its input. */
export class Budget {
  spent = 0
  private spentAtPause = 0

  constructor(private readonly maximum: number) {}

  get isExhausted(): boolean {
    return this.spent > this.maximum
  }

  spend(steps: number): void {
    this.spent += steps
  }

  /** Ends the work now, however many steps were left. */
  exhaust(): void {
    this.spent = Number.POSITIVE_INFINITY
  }

  /** Spends the steps, and says whether a pause is due. */
  takePause(steps = 0): boolean {
    this.spent += steps
    if (this.spent - this.spentAtPause < 32_768) return false
    this.spentAtPause = this.spent
    return true
  }
}

/** A budget without a limit, which only says when to pause. */
export const pacer = (): Budget => new Budget(Number.POSITIVE_INFINITY)

/** A new node or group holds about as much memory as this many entries in one. */
export const stepsPerNode = 8
