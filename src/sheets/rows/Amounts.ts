// The stage that turns a table's price cells into cents, and tells the rows that only add up others.

import { once } from "../../support/Memo.js"
import type { Work } from "../../support/Work.js"
import { cellAt } from "../cells/Grid.js"
import type { Table } from "../layouts/Header.js"
import type { Entry } from "../layouts/Layout.js"
import { type Evidence, evidenceIn } from "../money/Evidence.js"
import { noPercent, percentIn } from "../money/PercentCell.js"
import { type ReadColumn, readPriceColumn } from "../money/PriceColumn.js"
import type { Refuse } from "../settings/Errors.js"
import type { SheetOptions } from "../settings/Options.js"
import { totalRows } from "./Totals.js"

export interface Amounts {
  /** What the header and the titles say of the unit. */
  readonly words: ReadonlyArray<Evidence>
  /** It has the amount of each entry. */
  readonly prices: ReadColumn
  /** The rows that are the sum of those above them. */
  readonly totals: ReadonlySet<number>
}

/** Whether `--keep-fractions` may be suggested, since nothing else says how many units a price buys. */
export const canKeepFractions = ({ layout }: Table, { pricedPer }: SheetOptions): boolean =>
  (pricedPer ?? 1) === 1 && !layout.termColumns?.has("priced-per")

/** To write the whole price in a charge's row would add the product's price twice. */
const mindingCharges = (entries: ReadonlyArray<Entry>, refuse: Refuse): Refuse => {
  const isCharge = ({ terms }: Entry): boolean =>
    (terms?.["added-to"] ?? terms?.["added-once-to"]) !== undefined
  const chargeRows = once(() => new Set(entries.filter(isCharge).map(({ row }) => row)))
  return (row, column, build) =>
    refuse(row, column, () => {
      const problem = build()
      return problem.remedyForCharge && chargeRows().has(row)
        ? { ...problem, remedy: problem.remedyForCharge }
        : problem
    })
}

const isPercent = ({ terms }: Entry): boolean => terms?.["priced-as"] === "percent"

export function* readAmounts(
  table: Table,
  entries: ReadonlyArray<Entry>,
  stated: ReadonlyArray<Evidence>,
  options: SheetOptions,
  refuse: Refuse,
): Work<Amounts> {
  const { grid, layout } = table
  const words = [...evidenceIn(table, entries), ...stated]
  const spots = entries.some(isPercent) ? entries.filter((entry) => !isPercent(entry)) : entries
  const prices = yield* readPriceColumn(
    {
      grid,
      spots,
      words,
      usualDecimals: layout.usualDecimals,
      canKeepFractions: canKeepFractions(table, options),
      options,
    },
    mindingCharges(entries, refuse),
  )
  const totals = prices.decimals === undefined ? new Set<number>() : totalRows(spots, prices.cents)
  if (spots === entries) return { words, prices, totals }

  let next = 0
  const cents = entries.map((entry) => {
    if (!isPercent(entry)) return prices.cents[next++]
    const percent =
      percentIn(cellAt(grid, entry)) ?? refuse(entry.row, entry.column, () => noPercent(cellAt(grid, entry)))
    return percent && options.keepFractions ? 1000 * percent : percent
  })
  // Percents alone leave no unit to settle.
  return { words, totals, prices: { ...prices, cents, ...(spots.length === 0 && { decimals: 0 }) } }
}
