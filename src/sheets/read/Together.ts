// What only all the tables of a list can tell. Tiers in several of them are one ladder, and a cell may be read twice.

import type { KeyOf, NameOptions } from "../../domain/Names.js"
import { makeKeyOf } from "../../domain/Names.js"
import { memoByObject, once } from "../../support/Memo.js"
import { concatenated, groupedBy } from "../../support/Objects.js"
import { quoted } from "../../support/Text.js"
import type { Work } from "../../support/Work.js"
import { indexInSheet } from "../cells/Grid.js"
import type { Entry } from "../layouts/Layout.js"
import { hasBreaks } from "../layouts/Layout.js"
import { faultsOf, joinFaults } from "../refusals/Faults.js"
import type { Priced } from "../refusals/Packs.js"
import { isForUnits, laddersOf, lonePacks, risingPacks } from "../refusals/Packs.js"
import type { Fault } from "../refusals/Skipping.js"
import type { JsonRow, List } from "../rows/JsonRow.js"
import { withoutUnpriced } from "../rows/UnpricedEnds.js"
import type { Refuse, SheetProblem } from "../settings/Errors.js"
import type { SheetOptions } from "../settings/Options.js"
import type { SheetIndex } from "../views/SheetIndex.js"
import type { ReadTable } from "./Table.js"

/** A price with the table that gave it. */
interface Origin extends Priced {
  readonly read: ReadTable
}

/** A price cell that two tables read into the same row counts once, so that a section can have a group of its own. */
const withoutRepeats = (tables: ReadonlyArray<ReadTable>): Array<List> => {
  const seen = memoByObject((_: SheetIndex) => new Map<number, Array<JsonRow>>())
  return tables.map(({ located: { sheet, table }, list }) => {
    if (tables.length === 1) return list
    const keyOf = ({ row, column }: Entry): number => indexInSheet(table.grid, row) * 2 ** 24 + column
    const byCell = seen(sheet)
    const isNew = list.entries.map((entry, at) => {
      const [row, earlier] = [list.rows[at], byCell.get(keyOf(entry))]
      const isSame = (other: JsonRow): boolean =>
        other["product-type"] === row?.["product-type"] && JSON.stringify(other) === JSON.stringify(row)
      if (row === undefined || earlier?.some(isSame)) return false
      if (earlier) earlier.push(row)
      else byCell.set(keyOf(entry), [row])
      return true
    })
    return {
      rows: list.rows.filter((_, at) => isNew[at]),
      entries: list.entries.filter((_, at) => isNew[at]),
    }
  })
}

const statesUnits = ({ read, entry }: Origin): boolean =>
  (entry.terms?.["priced-per"] ?? read.outcome.options.pricedPer) !== undefined

/** The first problem of each table whose prices may be those of packs. */
const packsIn = ({ rows, entries }: List<Origin>, keyOf: KeyOf): Map<ReadTable, Fault> => {
  const { rises, lone } = laddersOf(rows, keyOf)
  const faults = new Map<ReadTable, Fault>()
  const refuse = (
    { read, entry: { row, column } }: Origin,
    problem: (options: SheetOptions) => SheetProblem,
  ): void => {
    if (!faults.has(read)) faults.set(read, { row, column, problem: problem(read.outcome.options) })
  }
  for (const [before, after] of rises.map((rise) => rise.map((index) => entries[index])))
    if (before && after && !statesUnits(after))
      refuse(after, (options) => risingPacks(before, after, options))
  for (const [read, own] of groupedBy(entries.keys(), (index) => entries[index]?.read)) {
    const units = own.filter((index) => isForUnits(rows[index]))
    const first = entries[units[0] ?? -1]
    if (
      first &&
      read?.outcome.options.quantity !== undefined &&
      !statesUnits(first) &&
      units.every((index) => lone.has(index))
    )
      refuse(first, (options) => lonePacks(first, options))
  }
  return faults
}

/** A product without a price cannot be ordered, but a charge without one would be free. */
const refuseUnpriced = (
  { outcome, list, faults }: ReadTable,
  isPriced: (productType: string) => boolean,
  refuse: Refuse,
): void => {
  const { table, walked, options } = outcome
  const lost = groupedBy(
    walked.unpricedCharges.filter(({ productType }) => !isPriced(productType)),
    ({ productType }) => productType,
  )
  for (const { row, column, productType } of [...lost.values()].flatMap((own) => own.slice(0, 1)))
    refuse(row, column, () => ({
      reason: "MissingPrice",
      problem: `The charge ${quoted(productType)} has no price at all, so carts would not pay it.`,
      remedy: "Give it one, or 0 if it is free. If it no longer applies, leave its row or its table out.",
    }))
  if (options.isInBook && list.rows.length + lost.size + faults.rows.size === 0)
    refuse(Math.max(table.headerRow, table.grid.rows.length - 1), table.layout.priceColumns[0] ?? 0, () => ({
      reason: "MissingPrice",
      problem: "This table gives no price.",
      remedy: "Give it one. If it no longer applies, remove the table from the price book.",
    }))
}

/** Each table, with its final list and all its faults. */
export function* readTogether(tables: ReadonlyArray<ReadTable>, names: NameOptions): Work<Array<ReadTable>> {
  const keyOf = makeKeyOf(names)
  let lists = withoutRepeats(tables)
  let packs = new Map<ReadTable, Fault>()
  if (tables.some(({ outcome }) => hasBreaks(outcome.table.layout))) {
    const origins = tables.map((read, at) =>
      (lists[at]?.entries ?? []).map((entry) => ({ read, table: read.outcome.table, entry })),
    )
    const joined = { rows: concatenated(lists.map(({ rows }) => rows)), entries: concatenated(origins) }
    const all = yield* withoutUnpriced(
      joined,
      concatenated(tables.map(({ outcome }) => outcome.walked.unpriced)),
      keyOf,
    )
    // How the prices move can be told only once all of them are there.
    if (tables.every(({ faults }) => faults.rows.size === 0)) packs = packsIn(all, keyOf)
    const own = new Map(
      tables.map((read): [ReadTable, { rows: Array<JsonRow>; entries: Array<Entry> }] => [
        read,
        { rows: [], entries: [] },
      ]),
    )
    all.entries.forEach(({ read, entry }, index) => {
      own.get(read)?.rows.push(...all.rows.slice(index, index + 1))
      own.get(read)?.entries.push(entry)
    })
    lists = [...own.values()]
  }
  const priced = once(
    () =>
      new Set(
        tables.flatMap(({ outcome }) => outcome.walked.entries.map(({ productType }) => keyOf(productType))),
      ),
  )
  return tables.map((read, at) => {
    const { options } = read.outcome
    const pack = packs.get(read)
    const faults = faultsOf(options, (refuse) => {
      if (pack) refuse(pack.row, pack.column, () => pack.problem)
      refuseUnpriced(read, (productType) => priced().has(keyOf(productType)), refuse)
    })
    return { ...read, list: lists[at] ?? read.list, faults: joinFaults(options, read.faults, faults) }
  })
}
