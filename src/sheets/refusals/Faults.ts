// The faults that a stage finds in a table's cells, and the errors that they become.

import * as Arr from "effect/Array"
import * as Either from "effect/Either"
import { placeAt } from "../../domain/Place.js"
import { Collector, Rejected, type ReportOptions } from "../../domain/Rejected.js"
import type { Work } from "../../support/Work.js"
import { positionIn, type Table } from "../layouts/Header.js"
import { type InvalidSheet, invalidSheet, type Refuse } from "../settings/Errors.js"
import type { GivenOptions } from "../settings/Options.js"
import type { Fault } from "./Skipping.js"
import { withSkipsOffered } from "./Skipping.js"

export interface Faults {
  /** The indexes of all the rows that have one. */
  readonly rows: ReadonlySet<number>
  /** The first `maxErrors`, and how many more there are. */
  readonly kept: ReadonlyArray<Fault>
  readonly omitted: number
}

const collector = (options: ReportOptions): { readonly refuse: Refuse; readonly found: () => Faults } => {
  const rows = new Set<number>()
  const faults = new Collector<Fault>(options)
  return {
    refuse: (row, column, problem) => {
      rows.add(row)
      faults.add(() => ({ row, column, problem: problem() }))
    },
    found: () => ({ rows, kept: faults.kept, omitted: faults.omitted }),
  }
}

/** Runs a stage that may refuse cells, and gives its result beside its faults. */
export function* withFaults<A>(
  options: ReportOptions,
  stage: (refuse: Refuse) => Work<A>,
): Work<readonly [A, Faults]> {
  const { refuse, found } = collector(options)
  const result = yield* stage(refuse)
  return [result, found()]
}

/** The faults of a stage that only refuses. */
export const faultsOf = (options: ReportOptions, stage: (refuse: Refuse) => void): Faults => {
  const { refuse, found } = collector(options)
  stage(refuse)
  return found()
}

/** Those of the earlier stages are kept first. */
export const joinFaults = (options: ReportOptions, ...stages: ReadonlyArray<Faults>): Faults => {
  const all = new Collector<Fault>(options)
  for (const { kept, omitted } of stages) all.addAll(kept, omitted)
  return { rows: new Set(stages.flatMap(({ rows }) => [...rows])), kept: all.kept, omitted: all.omitted }
}

/** Fails with the errors in the order of their rows, if there are any. Without `hasPrices`, no skipping is a remedy. */
export const errorsOf = (
  file: string,
  table: Table,
  options: GivenOptions,
  { kept, omitted }: Faults,
  hasPrices = false,
): Either.Either<void, Rejected<InvalidSheet>> => {
  const inOrder = kept.toSorted((a, b) => a.row - b.row)
  const errors = (hasPrices ? withSkipsOffered(table, inOrder, omitted === 0) : inOrder).map(
    ({ row, column, problem }) => {
      const place = placeAt(problem.position ?? positionIn(table, Math.max(0, row), column))
      return invalidSheet(problem, { ...place, file }, options)
    },
  )
  return Arr.isNonEmptyArray(errors)
    ? Either.left(new Rejected({ errors, omitted }))
    : Either.right(undefined)
}
