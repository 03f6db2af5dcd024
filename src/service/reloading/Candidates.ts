// Fetches a list by its version, so that none is read and built twice.

import * as Effect from "effect/Effect"
import * as Equal from "effect/Equal"
import * as Option from "effect/Option"
import * as Ref from "effect/Ref"
import { diffPrices, type PriceChange } from "../../analysis/Diff.js"
import type { LimitExceeded } from "../../domain/Errors.js"
import type { BasePrices } from "../../domain/Model.js"
import type { PriceTree } from "../../tree/Nodes.js"

export interface BuiltList {
  readonly prices: BasePrices
  readonly tree: PriceTree
}

/** A list, and the version that it is known to have. */
export interface Loaded {
  readonly tree: PriceTree
  readonly version: unknown
  /** Its rows, until they are saved. */
  readonly unsaved: BasePrices | undefined
}

/** A list that is built and has not gone live. Its changes from the list in use are worked out once. */
export interface Candidate extends Loaded {
  readonly changes: Effect.Effect<ReadonlyArray<PriceChange>, LimitExceeded>
}

export interface Candidates<E, R> {
  /** For a start without a list. */
  readonly first: Effect.Effect<Loaded, E, R>
  /** Gives `undefined` if the list in use is up to date. */
  readonly after: (inUse: Loaded) => Effect.Effect<Candidate | undefined, E, R>
  /** Keeps one that was refused, for as long as its version stays the same. */
  readonly hold: (candidate: Candidate) => Effect.Effect<void>
}

/** Whether the answer says that there is no version, as `Option.none()` does for a missing ETag. */
const isMissing = (version: unknown): boolean => {
  if (Option.isOption(version)) return isMissing(Option.getOrUndefined(version))
  if (version instanceof Date) return Number.isNaN(version.getTime())
  return version === undefined || version === null || Number.isNaN(version)
}

/** A missing version equals the last missing one, which would stop every reload. */
const isSame = (version: unknown, other: unknown): boolean =>
  !isMissing(version) && !isMissing(other) && Equal.equals(version, other)

export const makeCandidates = <E, R>(
  load: Effect.Effect<BuiltList, E, R>,
  askVersion: Effect.Effect<unknown, E, R>,
): Effect.Effect<Candidates<E, R>> =>
  Effect.map(Ref.make<Candidate | undefined>(undefined), (refused) => {
    // After a change during the load, there is no saying which version was read.
    const loadAt = (version: unknown): Effect.Effect<Loaded, E, R> =>
      Effect.zipWith(load, askVersion, ({ tree, prices }, after) => ({
        tree,
        unsaved: prices,
        version: isSame(version, after) ? version : undefined,
      }))
    return {
      first: Effect.flatMap(askVersion, loadAt),
      after: (inUse) =>
        Effect.gen(function* () {
          const version = yield* askVersion
          const waiting = yield* Ref.getAndSet(refused, undefined)
          if (isSame(version, inUse.version)) return undefined
          if (waiting !== undefined && isSame(version, waiting.version)) return waiting
          const loaded = yield* loadAt(version)
          return { ...loaded, changes: yield* Effect.cached(diffPrices(inUse.tree, loaded.tree)) }
        }),
      hold: (candidate) => (candidate.version === undefined ? Effect.void : Ref.set(refused, candidate)),
    }
  })
