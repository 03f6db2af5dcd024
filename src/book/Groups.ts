// In `added-to` and `added-once-to`, the name of a group stands for the products of its tables. So a new garment gets its prints.

import type * as Either from "effect/Either"
import { readRow, withChanges } from "../decode/Items.js"
import type { InvalidShape } from "../domain/Errors.js"
import type { BasePrice } from "../domain/Model.js"
import { type KeyOf, looseKey, makeKeyOf, type NameOptions } from "../domain/Names.js"
import { Collector, type Rejected, type ReportOptions } from "../domain/Rejected.js"
import { targetsOf } from "../domain/Terms.js"
import { memoByObject } from "../support/Memo.js"
import { quoted } from "../support/Text.js"
import { isPauseDue, type Work } from "../support/Work.js"
import { type Stated, slip } from "./Tables.js"

/** A table's rows, which are not decoded yet. */
export interface Grouped {
  readonly group: Stated<string> | undefined
  readonly rows: ReadonlyArray<unknown>
}

/** One that has errors is `undefined`, and is refused later. */
function* decoded(rows: ReadonlyArray<unknown>): Work<Array<BasePrice | undefined>> {
  const read: Array<BasePrice | undefined> = []
  for (const row of rows) if (isPauseDue(read.push(readRow(row)))) yield
  return read
}

type ProductTypes = ReadonlyArray<string>

/** Gives a list of names with the members of each group in its place. Rows that name the same groups share one list. */
const expander = (
  members: ReadonlyMap<string, ReadonlySet<string>>,
  keyOf: KeyOf,
): ((names: ProductTypes) => ProductTypes) => {
  const known = new Map<string, ProductTypes>()
  return memoByObject((names: ProductTypes) => {
    if (!names.some((name) => members.has(keyOf(name)))) return names
    const text = JSON.stringify(names)
    const expanded =
      known.get(text) ??
      Object.freeze([...new Set(names.flatMap((name) => [...(members.get(keyOf(name)) ?? [name])]))])
    known.set(text, expanded)
    return expanded
  })
}

/** The rows of each table. A group without a product that can be ordered stays a name, which then gets its note. */
export function* withGroupsExpanded(
  tables: ReadonlyArray<Grouped>,
  options: NameOptions & ReportOptions,
): Work<Either.Either<Array<Grouped["rows"]>, Rejected<InvalidShape>>> {
  const errors = new Collector<InvalidShape>(options)
  if (tables.every(({ group }) => group === undefined)) return errors.or(tables.map(({ rows }) => rows))
  const exactKeyOf = makeKeyOf(options)
  const keyOf: KeyOf = options.exactNames ? exactKeyOf : (name) => looseKey(exactKeyOf(name))
  const members = new Map<string, Set<string>>()
  const productTypes = new Set<string>()
  const lists: Array<ReadonlyArray<BasePrice | undefined>> = []
  for (const { group, rows } of tables) {
    lists.push(yield* decoded(rows))
    for (const row of lists.at(-1) ?? []) {
      if (row === undefined) continue
      productTypes.add(row.productType)
      if (group === undefined || targetsOf(row) !== undefined) continue
      members.set(
        keyOf(group.value),
        (members.get(keyOf(group.value)) ?? new Set<string>()).add(row.productType),
      )
    }
  }

  const productKeys = new Set(Array.from(productTypes, keyOf))
  for (const group of new Set(tables.map((table) => table.group)))
    if (group && productKeys.has(keyOf(group.value)))
      errors.add(() =>
        slip(
          group.path,
          "A group",
          `called ${quoted(group.value)}, as a product is`,
          "another name, so that a charge can be added to either",
        ),
      )

  const expand = expander(members, keyOf)
  const expanded = (given: unknown, row: BasePrice | undefined): unknown => {
    const names = row && targetsOf(row)
    if (names === undefined || expand(names) === names) return given
    return withChanges(given, { [row?.addedTo ? "addedTo" : "addedOnceTo"]: expand(names) })
  }
  return errors.or(tables.map(({ rows }, at) => rows.map((row, index) => expanded(row, lists[at]?.[index]))))
}
