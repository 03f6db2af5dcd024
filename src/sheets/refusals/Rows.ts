// Doubts about rows: one that may be a sum, and one that may be a header.

import type { Note } from "../../domain/Notes.js"
import { ignored } from "../../domain/Notes.js"
import { placeAt } from "../../domain/Place.js"
import { once } from "../../support/Memo.js"
import { listed, quoted, quotedHeader } from "../../support/Text.js"
import { indexInSheet, isFilled, shownText, textOf } from "../cells/Grid.js"
import type { Table } from "../layouts/Header.js"
import { positionIn } from "../layouts/Header.js"
import { mayHeadOthers } from "../layouts/Headings.js"
import type { Entry } from "../layouts/Layout.js"
import { isCalledTotal } from "../layouts/ProductNames.js"
import { headerAt, unusedColumns } from "../layouts/Roles.js"
import { isAmount, showsCurrency } from "../money/PriceCell.js"
import type { Outcome } from "../rows/Outcome.js"
import type { Refuse, SheetProblem } from "../settings/Errors.js"
import type { Suggestion } from "../settings/Flags.js"
import { skippingRows } from "./Skipping.js"

const lonePrice = (table: Table, row: number): SheetProblem => {
  const unused = unusedColumns(table, [table.grid.rows[row]]).map((column) => headerAt(table, column))
  const ifContinued = ` If it goes on from the row above, read the column that tells them apart as an option. These are not read: ${listed(unused, quotedHeader)}.`
  return {
    reason: "MissingName",
    problem:
      "This row has a price, but no product and no option, and it is not the sum of the prices above it.",
    remedy: `If it prices a product, write that product's name in this cell.${unused.length > 0 ? ifContinued : ""}`,
    isOfRow: true,
  }
}

/** `isSettled` tells the rows that are totals, or have been refused for something else. */
export const refuseLonePrices = (
  table: Table,
  entries: ReadonlyArray<Entry>,
  isSettled: (row: number) => boolean,
  refuse: Refuse,
): void =>
  entries.forEach(({ row, productColumn, isUnnamed }, index) => {
    // Where prices lie across, a row has several entries, and is refused once.
    if (isUnnamed && !isSettled(row) && entries[index - 1]?.row !== row)
      refuse(row, productColumn, () => lonePrice(table, row))
  })

/** With other text, or just below a name without a price, it may be for sale although it equals the sum. */
const refuseUnnamedSums = ({ table, totals, walked }: Outcome, refuse: Refuse): void => {
  const { grid, layout } = table
  const { productColumn, priceColumns } = layout
  const takingNames = once(
    () =>
      new Set(
        walked.entries
          .filter(({ isUnnamed, productType }) => !isUnnamed && !isCalledTotal(productType))
          .map(({ row }) => row),
      ),
  )
  for (const row of productColumn < 0 ? [] : totals) {
    const cells = grid.rows[row] ?? []
    const others = cells.filter((cell, column) => isFilled(cell) && !priceColumns.includes(column))
    if (isFilled(cells[productColumn]) || others.some((cell) => isCalledTotal(textOf(cell)))) continue
    if (others.some((cell) => !isAmount(cell)) || takingNames().has(row))
      refuse(row, productColumn, () => ({
        reason: "MissingName",
        problem:
          "This row has no product, and its price is the sum of those above it. It may be a total, or be for sale.",
        remedy: "If it is for sale, write its name in this cell.",
        suggestions: [skippingRows(table, [row], "if it is a total")],
      }))
  }
}

/** `Kids,4,6,8` after a blank row, among prices such as `$19`. */
const isHeaderOfNumbers = ({ grid, headerRow, layout }: Table, row: number): boolean => {
  const pricesIn = (at: number) =>
    layout.priceColumns.map((column) => grid.rows[at]?.[column]).filter(isFilled)
  const followsBlankRow =
    indexInSheet(grid, row - 1) === indexInSheet(grid, row) - 1 &&
    !(grid.allRows ?? grid.rows)[row - 1]?.some(isFilled)
  if (
    !followsBlankRow ||
    !pricesIn(row).every((cell) => /^\d+$/.test(shownText(cell)) && !showsCurrency(cell))
  )
    return false
  let above = row - 1
  while (above > headerRow && pricesIn(above).length === 0) above--
  return above > headerRow && pricesIn(above).some(showsCurrency)
}

const refuseOtherHeaders = ({ table, walked, entries }: Outcome, refuse: Refuse): void => {
  const mayBeHeader = (row: number, ifProduct: string, suggestions: ReadonlyArray<Suggestion>): void =>
    refuse(row, table.layout.productColumn, () => ({
      reason: "SecondTable",
      problem:
        "This row may be the header of those below it, which would then be priced by the wrong columns.",
      remedy: `If it is, read them as a table of a price book. ${ifProduct}`.trim(),
      suggestions,
    }))
  for (const [row, reason] of walked.passedOver)
    if (reason === "NoPrice" && mayHeadOthers(table, row))
      mayBeHeader(row, "", [skippingRows(table, [row], "if it is only a product that has no price")])
  entries.forEach(({ row }, index) => {
    const previous = entries[index - 1]?.row ?? row
    if (previous < row - 1 && isHeaderOfNumbers(table, row))
      mayBeHeader(row, "If it is a product, write its prices with their currency.", [])
  })
}

export const refuseDoubtfulRows = (outcome: Outcome, refuse: Refuse): void => {
  if (outcome.table.layout.name !== "table") return
  refuseUnnamedSums(outcome, refuse)
  refuseOtherHeaders(outcome, refuse)
}

/** It is sold under that name, so no cart for another product gets its price. */
export const notesOnTotals = ({ table, entries }: Outcome): Array<Note> => {
  const totals = entries.filter(({ mayBeTotal, productType }) => mayBeTotal && isCalledTotal(productType))
  return totals
    .slice(0, 1)
    .map(({ row, productColumn, productType }) =>
      ignored(
        "PricedTotal",
        { field: productType, count: totals.length, ...placeAt(positionIn(table, row, productColumn, true)) },
        `${quoted(productType)} is not the sum of the prices above it, so it was priced as a product.`,
        "If it is a total, skip or ignore its row.",
      ),
    )
}
