// The stage that turns a table's price cells into cents, and tells the rows that only add up others.

import type { Work } from "../support/Work.js"
import type { Refuse } from "./Errors.js"
import type { Table } from "./layouts/Header.js"
import type { Entry } from "./layouts/Layout.js"
import { type Evidence, evidenceIn } from "./money/Evidence.js"
import { type ReadColumn, readPriceColumn } from "./money/PriceColumn.js"
import type { SheetOptions } from "./Options.js"
import { totalRows } from "./Totals.js"

export interface Amounts {
  /** What the header and the titles say of the unit. */
  readonly words: ReadonlyArray<Evidence>
  /** It has the cents of each entry. */
  readonly prices: ReadColumn
  /** The rows that are the sum of those above them. */
  readonly totals: ReadonlySet<number>
}

export function* readAmounts(
  table: Table,
  entries: ReadonlyArray<Entry>,
  options: SheetOptions,
  refuse: Refuse,
): Work<Amounts> {
  const { grid, layout } = table
  const words = evidenceIn(table, entries)
  const prices = yield* readPriceColumn(
    { grid, spots: entries, words, usualDecimals: layout.usualDecimals, options },
    refuse,
  )
  const totals = prices.decimals === undefined ? new Set<number>() : totalRows(entries, prices.cents)
  return { words, prices, totals }
}
