// A row that has only a price is refused unless it is a total. It may be a break, or differ in a column that is not read.

import { once } from "../../support/Memo.js"
import { breakOfferFor } from "../guesses/BreakOffer.js"
import { differenceOf } from "../guesses/Differences.js"
import type { Table } from "../layouts/Header.js"
import type { Entry } from "../layouts/Layout.js"
import { lonePrice } from "../rows/Totals.js"
import type { Refuse } from "../settings/Errors.js"
import { namesColumns, type SheetOptions } from "../settings/Options.js"

/** `isSettled` tells the rows that are totals, or have been refused for something else. */
export const refuseLonePrices = (
  table: Table,
  entries: ReadonlyArray<Entry>,
  isSettled: (row: number) => boolean,
  options: SheetOptions,
  refuse: Refuse,
): void => {
  const offer = once(() => breakOfferFor(table, options))
  entries.forEach(({ row, productColumn, productType, isUnnamed }, index) => {
    const above = entries[index - 1]?.row
    // Where prices lie across, a row has several entries, and is refused once.
    if (!isUnnamed || isSettled(row) || above === row) return
    refuse(row, productColumn, () => {
      if (!namesColumns(options)) return lonePrice(productType, undefined)
      const suggestion =
        offer()?.suggestions[0] ?? differenceOf(table, options, [above ?? row, row])?.asOption
      return lonePrice(productType, suggestion)
    })
  })
}
