// Finds the rows that share a combination with a product's options, in time that follows the rows found.

import type { OptionValues } from "../../domain/Model.js"
import type { KeyOf } from "../../domain/Names.js"
import { isPauseDue, type Work } from "../../support/Work.js"
import type { Unpriced } from "../layouts/Layout.js"
import type { JsonRow } from "./JsonRow.js"

/** The rows of a product that have the same cells for the options so far. */
interface Group {
  /** After the last option: their indexes. */
  readonly rows: Array<number>
  /** By the cell of the next option, and by each value in it. */
  next?: { readonly byCell: Map<string, Group>; readonly byValue: Map<string, Array<Group>> }
}

/** That of a blank cell, which shares a combination with any value. */
const blankCell = "[]"

const valuesOf = (options: OptionValues, name: string): ReadonlyArray<string> | undefined =>
  Object.hasOwn(options, name) ? options[name] : undefined

const subgroup = (group: Group, values: ReadonlyArray<string>, keyOf: KeyOf): Group => {
  group.next ??= { byCell: new Map(), byValue: new Map() }
  const { byCell, byValue } = group.next
  const cell = JSON.stringify(values)
  const known = byCell.get(cell)
  if (known !== undefined) return known
  const added: Group = { rows: [] }
  byCell.set(cell, added)
  for (const key of values.map(keyOf)) {
    const others = byValue.get(key)
    if (others === undefined) byValue.set(key, [added])
    else others.push(added)
  }
  return added
}

/** Without `values`, the option stands for every value. */
const groupsSharing = (
  { next }: Group,
  values: ReadonlyArray<string> | undefined,
  keyOf: KeyOf,
): Array<Group> => {
  if (next === undefined) return []
  if (values === undefined) return [...next.byCell.values()]
  const found = new Set(values.flatMap((value) => next.byValue.get(keyOf(value)) ?? []))
  const blanks = next.byCell.get(blankCell)
  return [...(blanks ? found.add(blanks) : found)]
}

/** An option that is left blank stands for every value, unless the item's `blankAs` gives it one. */
export function* rowFinder(
  rows: ReadonlyArray<JsonRow>,
  keyOf: KeyOf,
): Work<(item: Unpriced) => Array<number>> {
  const names = new Set<string>()
  for (const { options } of rows) for (const name of Object.keys(options)) names.add(name)
  const all: Group = { rows: [] }
  for (const [index, row] of rows.entries()) {
    if (isPauseDue(index)) yield
    let group = subgroup(all, [row["product-type"]], keyOf)
    for (const name of names) group = subgroup(group, valuesOf(row.options, name) ?? [], keyOf)
    group.rows.push(index)
  }
  return ({ productType, options, blankAs }) => {
    const ifBlank = blankAs === undefined ? undefined : [blankAs]
    let groups = groupsSharing(all, [productType], keyOf)
    for (const name of names)
      groups = groups.flatMap((group) => groupsSharing(group, valuesOf(options, name) ?? ifBlank, keyOf))
    return groups.flatMap((group) => group.rows)
  }
}
