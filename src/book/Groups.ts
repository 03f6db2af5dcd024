// In `added-to` and `added-once-to`, the name of a group stands for the products of its tables. So a new garment gets its prints.

import { productTypeOf, readRow, withChanges } from "../decode/Items.js"
import type { InvalidShape } from "../domain/Errors.js"
import { mayBeSlip } from "../domain/Errors.js"
import type { BasePrice } from "../domain/Model.js"
import { type KeyOf, looseKey, makeKeyOf, type NameOptions, nearestOf } from "../domain/Names.js"
import type { Reporter } from "../domain/Rejected.js"
import { targetsOf } from "../domain/Terms.js"
import { memoByObject } from "../support/Memo.js"
import { kebabCase, quoted } from "../support/Text.js"
import { isPauseDue, type Work } from "../support/Work.js"
import { type Stated, slip } from "./Tables.js"

/** A table's rows, which are not decoded yet. */
export interface Grouped {
  readonly group: Stated<string> | undefined
  readonly rows: ReadonlyArray<unknown>
  /** The rows that it has read and an earlier table has given too. Their products belong to its group. */
  readonly repeated?: ReadonlyArray<unknown>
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

/** The products that can be ordered, by the key of each group. */
function* membersOf(tables: ReadonlyArray<Grouped>, keyOf: KeyOf): Work<Map<string, Set<string>>> {
  const members = new Map<string, Set<string>>()
  for (const { group, rows, repeated = [] } of tables) {
    if (group === undefined) continue
    const own = members.get(keyOf(group.value)) ?? new Set<string>()
    for (const row of yield* decoded([...repeated, ...rows]))
      if (row && targetsOf(row) === undefined) own.add(row.productType)
    if (own.size > 0) members.set(keyOf(group.value), own)
  }
  return members
}

const calledLikeProduct = ({ path, value }: Stated<string>): InvalidShape =>
  slip(
    path,
    "A group",
    `called ${quoted(value)}, as a product is`,
    "another name, so that a charge can be added to either",
  )

/** Both kinds of error are reported: the first by a path into the book, and the second by one into the joined list. */
export interface GroupErrors {
  readonly ofBook: Reporter<InvalidShape>
  readonly ofRows: Reporter<InvalidShape>
}

/** Each table, with the names of groups replaced in its rows. A group without a product that can be ordered stays a name. */
export function* withGroupsExpanded<T extends Grouped>(
  tables: ReadonlyArray<T>,
  options: NameOptions,
  errors: GroupErrors,
): Work<ReadonlyArray<T>> {
  const groups = [...new Set(tables.flatMap(({ group }) => group ?? []))]
  if (groups.length === 0) return tables
  const exactKeyOf = makeKeyOf(options)
  const keyOf: KeyOf = options.exactNames ? exactKeyOf : (name) => looseKey(exactKeyOf(name))
  const members = yield* membersOf(tables, keyOf)
  const productTypes = new Set(tables.flatMap(({ rows }) => rows.flatMap((row) => productTypeOf(row) ?? [])))
  const productKeys = new Set(Array.from(productTypes, keyOf))
  for (const group of groups)
    if (productKeys.has(keyOf(group.value))) errors.ofBook.add(() => calledLikeProduct(group))

  const tested = new Set<string>()
  const refuseSlips = (names: ProductTypes, path: string): void => {
    for (const name of names.filter(
      (each) => !productKeys.has(keyOf(each)) && !members.has(keyOf(each)) && !tested.has(each),
    )) {
      tested.add(name)
      const others = groups
        .map(({ value }) => value)
        .filter((value) => members.has(keyOf(value)) && !names.some((each) => keyOf(each) === keyOf(value)))
      const meant = nearestOf(others, name)
      if (meant !== undefined) errors.ofRows.add(() => mayBeSlip(path, name, meant, "this charge"))
    }
  }

  const expand = expander(members, keyOf)
  const expanded: Array<T> = []
  let [start, latest]: [number, ProductTypes | undefined] = [0, undefined]
  for (const table of tables) {
    const rows = (yield* decoded(table.rows)).map((row, index) => {
      const names = row && targetsOf(row)
      const field = row?.addedTo ? "addedTo" : "addedOnceTo"
      if (names !== undefined && names !== latest) refuseSlips(names, `/${start + index}/${kebabCase(field)}`)
      latest = names
      return names === undefined || expand(names) === names
        ? table.rows[index]
        : withChanges(table.rows[index], { [field]: expand(names) })
    })
    expanded.push({ ...table, rows })
    start += rows.length
  }
  return expanded
}
