// Notes on columns that seem to hold breaks, and from which no price was read.

import { ignored, type Note } from "../../domain/Notes.js"
import { placeAt } from "../../domain/Place.js"
import { hasWordForQuantity } from "../../domain/QuantityText.js"
import { listed, quotedHeader } from "../../support/Text.js"
import { isFilled, textOf } from "../cells/Grid.js"
import { breakOfferFor } from "../guesses/BreakOffer.js"
import { ladderAcross } from "../guesses/Ladders.js"
import { positionIn, type Table } from "../layouts/Header.js"
import { hasBreaks } from "../layouts/Layout.js"
import { unusedColumns } from "../layouts/Roles.js"
import { isPriceWord, wordsIn } from "../money/Words.js"
import type { Outcome } from "../rows/Outcome.js"
import { withSuggestions } from "../settings/Flags.js"
import { extraCostsIn } from "./ExtraCosts.js"

/** The columns of pairs such as `Tier1Qty` and `Tier1Price`, among these. */
const numberedTiers = ({ grid, headerRow }: Table, columns: ReadonlyArray<number>): Array<number> => {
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

const leftOut = (table: Table, columns: ReadonlyArray<number>, remedy: string): Array<Note> => {
  const { grid, headerRow } = table
  const headers = columns.map((column) => textOf(grid.rows[headerRow]?.[column]))
  const count = grid.rows.filter(
    (cells, row) => row > headerRow && columns.some((column) => isFilled(cells?.[column])),
  ).length
  if (count === 0) return []
  const place = placeAt(positionIn(table, headerRow, columns[0] ?? 0))
  const problem = `The columns ${listed(headers, quotedHeader)} seem to hold breaks, but no price was read from them, so an order of any size pays the same.`
  return [ignored("NumberedTiers", { field: headers[0] ?? "", count, ...place }, problem, remedy)]
}

/** For `check`. */
export const notesOnUnreadBreaks = (outcome: Outcome): Array<Note> => {
  const { table, options: given } = outcome
  const { grid, headerRow, layout } = table
  if (layout.name !== "table") return []
  const headers = grid.rows[headerRow] ?? []
  const unread = [...unusedColumns(table, [headers]), ...layout.optionColumns].sort((a, b) => a - b)
  const reshape =
    'Numbered pairs of columns cannot be read. Give each tier a row of its own, with its start in a column "For quantity". A price book can read each pair as a table.'
  const numbered = numberedTiers(table, unread)
  // The note on extra costs, which a sheet with errors does not get, says the same.
  const noted = numbered.length > 0 && outcome.refused.size === 0 ? extraCostsIn(outcome) : new Map()
  const tiers = numbered.some((column) => noted.has(column)) ? [] : leftOut(table, numbered, reshape)

  const run = hasBreaks(layout) || layout.across !== undefined ? undefined : ladderAcross(grid, headerRow)
  if (run === undefined) return tiers
  const others = run.filter((column) => unread.includes(column))
  if (layout.priceColumns.every((column) => run.includes(column)))
    return [
      ...tiers,
      ...leftOut(table, others, "").map((note) =>
        withSuggestions(note, breakOfferFor(table, given)?.suggestions ?? [], given),
      ),
    ]
  const rename =
    "Head the first price with its quantities too, such as 1+, and then give --across-quantity with the range of them all in --price."
  return [...tiers, ...leftOut(table, others, rename)]
}
