// The stage that makes the rows of a price list from a table's entries and their cents.

import { makeKeyOf, type NameOptions } from "../../domain/Names.js"
import { withFields } from "../../support/Objects.js"
import { isPauseDue, type Work } from "../../support/Work.js"
import { isSkipped } from "../cells/SkipRows.js"
import type { Table } from "../layouts/Header.js"
import type { Entry } from "../layouts/Layout.js"
import type { SheetOptions } from "../settings/Options.js"
import type { Amounts } from "./Amounts.js"
import { withBlanksAs } from "./Blanks.js"
import type { Walked } from "./Entries.js"
import type { JsonRow, List } from "./JsonRow.js"
import { allPricedPer, fromThousandths } from "./PricedPer.js"
import { pastTotals } from "./Totals.js"

const rowOf = ({ productType, options, forQuantity, terms }: Entry, cents: number): JsonRow => {
  const priced = { "product-type": productType, options, "base-price": cents }
  const fields = terms === undefined ? priced : withFields(priced, terms)
  return forQuantity === undefined ? fields : withFields(fields, { "for-quantity": forQuantity })
}

/** One row for each entry that has a price and is no total. */
function* pricedRows(
  table: Table,
  all: ReadonlyArray<Entry>,
  { prices, totals }: Amounts,
  refused: ReadonlySet<number>,
): Work<List> {
  const isTotal = (row: number): boolean => totals.has(row) || isSkipped(table.grid, row)
  const entries: Array<Entry> = []
  const rows: Array<JsonRow> = []
  for (let index = 0; index < all.length; index++) {
    const entry = all[index]
    const price = prices.cents[index]
    if (isPauseDue(index)) yield
    if (entry === undefined || price === undefined || totals.has(entry.row) || refused.has(entry.row))
      continue
    const named = pastTotals(entry, isTotal)
    entries.push(named)
    rows.push(rowOf(named, price))
  }
  return { rows, entries }
}

/** `refused` are the rows that an earlier stage has found at fault. */
export function* listOf(
  table: Table,
  walked: Walked,
  amounts: Amounts,
  refused: ReadonlySet<number>,
  options: SheetOptions & NameOptions,
): Work<List> {
  const keyOf = makeKeyOf(options)
  const blank = options.blankAs?.trim()
  const { rows, entries } = yield* pricedRows(table, walked.entries, amounts, refused)
  const inCents = options.keepFractions
    ? fromThousandths(rows, keyOf)
    : allPricedPer(rows, options.pricedPer ?? 1)
  const filled = blank === undefined ? inCents : yield* withBlanksAs(blank, inCents, keyOf)
  return { rows: filled, entries }
}
