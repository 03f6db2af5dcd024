// Notes on columns that seem to hold breaks, and from which no price was read.

import { ignored, type Note } from "../../domain/Notes.js"
import { placeAt } from "../../domain/Place.js"
import { hasWordForQuantity } from "../../domain/QuantityText.js"
import { listed, quotedHeader } from "../../support/Text.js"
import { type Cell, isFilled, textOf } from "../cells/Grid.js"
import { breakOfferFor } from "../guesses/BreakOffer.js"
import { ladderAcross } from "../guesses/Ladders.js"
import { positionIn, type Table } from "../layouts/Header.js"
import { hasBreaks, headerKey } from "../layouts/Layout.js"
import { quantitiesIn } from "../layouts/QuantityCells.js"
import { unusedColumns } from "../layouts/Roles.js"
import { isAmount } from "../money/PriceCell.js"
import { isPriceWord, wordsIn } from "../money/Words.js"
import type { Outcome } from "../rows/Outcome.js"
import { withSuggestions } from "../settings/Flags.js"

/** The columns of pairs such as `Tier1Qty` and `Tier1Price`, among these. */
const numberedPairs = ({ grid, headerRow }: Table, columns: ReadonlyArray<number>): Array<number> => {
  const headerAt = (column: number): string => textOf(grid.rows[headerRow]?.[column])
  const numberOf = (column: number): string | undefined => /\d+/.exec(headerAt(column))?.[0]
  const numbered = columns.filter((column) => numberOf(column) !== undefined)
  const prices = numbered.filter((column) => wordsIn(headerAt(column)).some(isPriceWord))
  const isStart = (header: string): boolean =>
    hasWordForQuantity(header.replace(/\d+/, " ")) || /min|from|break/i.test(header)
  return numbered.flatMap((column) => {
    const price = prices.find((other) => other !== column && numberOf(other) === numberOf(column))
    return price !== undefined && !prices.includes(column) && isStart(headerAt(column)) ? [column, price] : []
  })
}

/** `Price1` and `Price 50+` as `price`. A year stays, since next year's price is no tier. */
const withoutNumbers = (header: Cell | undefined): string =>
  headerKey(
    textOf(header)
      .replace(/\d+(?:[.,]\d+)*/g, (number) => (/^(?:19|20)\d\d$/.test(number) ? number : ""))
      .replace(/[+<>=≤≥–—]/g, ""),
  )

/** The columns of amounts whose headers differ from a price's only by numbers, among these. */
const numberedLikePrices = (
  { grid, headerRow, layout }: Table,
  columns: ReadonlyArray<number>,
): Array<number> => {
  const headers = grid.rows[headerRow] ?? []
  const ofPrices = layout.priceColumns.map((column) => headers[column]).filter(isFilled)
  const [keys, stems] = [new Set(ofPrices.map(headerKey)), new Set(ofPrices.map(withoutNumbers))]
  const isTier = (header: Cell | undefined): boolean =>
    stems.has(withoutNumbers(header)) ||
    (layout.quantities._tag === "InHeaders" && quantitiesIn(header) !== undefined)
  return columns
    .filter((column) => !keys.has(headerKey(headers[column])) && isTier(headers[column]))
    .filter((column) => grid.rows.some((cells, row) => row > headerRow && isAmount(cells?.[column])))
}

/** The columns of a plain table that seem to hold later tiers. `unused` are those that nothing is read from. */
export const tierColumns = (table: Table, unused: ReadonlyArray<number>): Array<number> => {
  if (table.layout.name !== "table") return []
  const unread = [...unused, ...table.layout.optionColumns]
  return [...new Set([...numberedPairs(table, unread), ...numberedLikePrices(table, unread)])].sort(
    (a, b) => a - b,
  )
}

const leftOut = (table: Table, columns: ReadonlyArray<number>, remedy: string): Array<Note> => {
  const { grid, headerRow } = table
  const headers = columns.map((column) => textOf(grid.rows[headerRow]?.[column]))
  const count = grid.rows.filter(
    (cells, row) => row > headerRow && columns.some((column) => isFilled(cells?.[column])),
  ).length
  if (count === 0) return []
  const place = placeAt(positionIn(table, headerRow, columns[0] ?? 0))
  const problem = `${headers.length > 1 ? "The columns" : "The column"} ${listed(headers, quotedHeader, ", ", 100)} may hold breaks, but no price was read there, so a larger order may not get its price.`
  return [ignored("NumberedTiers", { field: headers[0] ?? "", count, ...place }, problem, remedy)]
}

/** A ladder along the headers that the prices are a part of can be read by flags. */
const withOffer = (
  notes: ReadonlyArray<Note>,
  { table, options }: Outcome,
  run: ReadonlyArray<number> | undefined,
): Array<Note> => {
  const isReadable = run !== undefined && table.layout.priceColumns.every((column) => run.includes(column))
  return notes.map((note) =>
    withSuggestions(note, (isReadable && breakOfferFor(table, options)?.suggestions) || [], options),
  )
}

const ladderIn = ({ grid, headerRow, layout }: Table): ReadonlyArray<number> | undefined =>
  layout.name !== "table" || hasBreaks(layout) || layout.across !== undefined
    ? undefined
    : ladderAcross(grid, headerRow)

/** Of what `tierColumns` gave. */
export const notesOnTiers = (outcome: Outcome, columns: ReadonlyArray<number>): Array<Note> => {
  if (columns.length === 0) return []
  const remedy =
    'If they are tiers, take them into the range of prices, or give each a row of its own with its start in a column "For quantity". A price book can read each pair of a quantity and a price as a table.'
  return withOffer(leftOut(outcome.table, columns, remedy), outcome, ladderIn(outcome.table))
}

/** For `check`: any other headers of quantities along which prices fall. */
export const notesOnUnreadBreaks = (outcome: Outcome): Array<Note> => {
  const { table } = outcome
  const run = ladderIn(table)
  const unused = unusedColumns(table, [table.grid.rows[table.headerRow]])
  const tiers = tierColumns(table, unused)
  // A sheet with errors gets no doubts.
  if (tiers.length > 0 && outcome.refused.size > 0) return notesOnTiers(outcome, tiers)
  if (run === undefined || tiers.some((column) => run.includes(column))) return []
  const others = run.filter(
    (column) => unused.includes(column) || table.layout.optionColumns.includes(column),
  )
  const rename =
    "Head the first price with its quantities too, such as 1+, and then give --across-quantity with the range of them all in --price."
  const isReadable = table.layout.priceColumns.every((column) => run.includes(column))
  return withOffer(leftOut(table, others, isReadable ? "" : rename), outcome, run)
}
