// The faults of a table's cells, and the errors that they become.

import * as Arr from "effect/Array"
import * as Either from "effect/Either"
import { placeAt } from "../domain/Place.js"
import { Collector, Rejected, type ReportOptions } from "../domain/Rejected.js"
import { type InvalidSheet, invalidSheet, type Refuse, type SheetProblem } from "./Errors.js"
import type { Way } from "./Flags.js"
import { positionIn, type Table } from "./layouts/Header.js"
import type { SheetOptions } from "./Options.js"

interface Fault {
  readonly row: number
  readonly column: number
  readonly problem: SheetProblem
}

const skipping = (rows: ReadonlyArray<number>): Way => ({
  purpose:
    rows.length === 1
      ? "to leave this row out of the list"
      : `to leave out all ${rows.length} rows that have such errors`,
  change: { skipRows: rows.map((row) => row + 1).join(",") },
})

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

  /** The errors in the order of their rows if there are any, or else the value. */
  or<A>(value: A): Either.Either<A, Rejected<InvalidSheet>> {
    const { file, table, options } = this
    const { kept, omitted } = this.faults
    const faults = kept.toSorted((a, b) => a.row - b.row)
    const isSkippable = ({ row, problem }: Fault): boolean =>
      row > table.headerRow && problem.isOfRow === true
    const skippable = faults.filter(isSkippable)
    const allRows = [...new Set(skippable.map(({ row }) => row))]
    const skippingAll = allRows.length > 1 && omitted === 0 ? [skipping(allRows)] : []
    const errors = faults.map((fault) => {
      const { row, column, problem } = fault
      const ways = [
        ...(problem.ways ?? []),
        ...(isSkippable(fault) ? [skipping([row])] : []),
        ...(fault === skippable[0] ? skippingAll : []),
      ]
      const place = placeAt(positionIn(table, Math.max(0, row), column))
      return invalidSheet({ ...problem, ways }, { ...place, file }, options)
    })
    return Arr.isNonEmptyArray(errors) ? Either.left(new Rejected({ errors, omitted })) : Either.right(value)
  }
}
