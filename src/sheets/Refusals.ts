// The faults of a table's cells, and the errors that they become.

import * as Arr from "effect/Array"
import * as Either from "effect/Either"
import { placeAt } from "../domain/Place.js"
import { Collector, Rejected, type ReportOptions } from "../domain/Rejected.js"
import { type Fault, withSkipsOffered } from "./advice/Skipping.js"
import { type InvalidSheet, invalidSheet, type Refuse } from "./Errors.js"
import { positionIn, type Table } from "./layouts/Header.js"
import type { SheetOptions } from "./Options.js"

export class Refusals {
  readonly rows: Set<number> = new Set()
  private readonly faults: Collector<Fault>

  constructor(
    private readonly file: string,
    private readonly table: Table,
    private readonly options: SheetOptions & ReportOptions,
  ) {
    this.faults = new Collector(options)
  }

  readonly refuse: Refuse = (row, column, problem) => {
    this.rows.add(row)
    this.faults.add(() => ({ row, column, problem: problem() }))
  }

  /** The errors in the order of their rows if there are any, or else the value. `firstPriced` is a row that can stay. */
  or<A>(value: A, firstPriced?: number): Either.Either<A, Rejected<InvalidSheet>> {
    const { file, table, options } = this
    const { kept, omitted } = this.faults
    const faults = kept.toSorted((a, b) => a.row - b.row)
    const errors = withSkipsOffered(table, faults, firstPriced, omitted === 0).map(
      ({ row, column, problem }) => {
        const place = placeAt(positionIn(table, Math.max(0, row), column))
        return invalidSheet(problem, { ...place, file }, options)
      },
    )
    return Arr.isNonEmptyArray(errors) ? Either.left(new Rejected({ errors, omitted })) : Either.right(value)
  }
}
