// Between refusing a sheet and reading it without a word, there is reading it with a note. Each kind of doubt is one.

import { ignored, type Note, type NoteReason } from "../../domain/Notes.js"
import { placeAt } from "../../domain/Place.js"
import { clipped, listed, quotedInFull } from "../../support/Text.js"
import type { Work } from "../../support/Work.js"
import { isFilled, rowNumber } from "../cells/Grid.js"
import { positionIn } from "../layouts/Header.js"
import { unusedColumns } from "../layouts/Roles.js"
import { textOfRow } from "../money/Evidence.js"
import type { Outcome } from "../rows/Outcome.js"
import { withSuggestions } from "../settings/Flags.js"
import { columnsOfUnits, misspelledHeaders } from "./doubts/Columns.js"
import type { Doubt, Spot } from "./doubts/Doubt.js"
import { groupedByPriceMark, scaledQuantities, unorderedHeaders } from "./doubts/Quantities.js"
import { pricedTotals, pricesAboveHeader, unnamedSums, unpricedHeadings } from "./doubts/Rows.js"
import { aboutUnit, hiddenFractions, otherUnitsBought, unitsBought, wordsForUnits } from "./doubts/Unit.js"
import { notesOnExtraCosts } from "./ExtraCosts.js"
import { notesOnTiers, tierColumns } from "./UnreadBreaks.js"

const mostShown = 5

const notesOn = ({ table, options }: Outcome, reason: NoteReason, doubt: Doubt | undefined): Array<Note> => {
  const first = doubt?.spots[0]
  if (doubt === undefined || first === undefined) return []
  const { spots, problem, remedy, suggestions } = doubt
  const textAt = ({ row, text }: Spot): string => text ?? textOfRow(table.grid.rows[row])
  const texts = listed(
    spots,
    (spot) => `${quotedInFull(textAt(spot))} in row ${rowNumber(table.grid, spot.row)}`,
    ", ",
    mostShown,
  )
  const column = first.column ?? table.grid.rows[first.row]?.findIndex(isFilled) ?? 0
  const place = placeAt(positionIn(table, first.row, column, first.column === undefined))
  const facts = { field: clipped(textAt(first), 200), count: spots.length, ...place }
  const subject = spots.length === 1 ? texts : `Each of ${texts}`
  return [withSuggestions(ignored(reason, facts, `${subject} ${problem}.`, remedy), suggestions, options)]
}

/** A column is in one note at most. A shop's export has many columns of its own, so there only extra costs count. */
const notesOnColumns = (outcome: Outcome): Array<Note> => {
  const { table } = outcome
  const unused = unusedColumns(table, [table.grid.rows[table.headerRow]])
  if (table.layout.name !== "table") return notesOnExtraCosts(outcome, unused)
  const tiers = tierColumns(table, unused)
  const inTiers = new Set(tiers)
  const left = unused.filter((column) => !inTiers.has(column))
  const ofUnits = columnsOfUnits(outcome, left)
  const others = left.filter((column) => !ofUnits.spots.some((spot) => spot.column === column))
  return [
    ...notesOnTiers(outcome, tiers),
    ...notesOn(outcome, "UnitsColumn", ofUnits),
    ...notesOn(
      outcome,
      "MisspelledHeader",
      misspelledHeaders(outcome, [...table.layout.optionColumns, ...others]),
    ),
    ...notesOnExtraCosts(outcome, others),
  ]
}

export function* doubtsAbout(outcome: Outcome): Work<Array<Note>> {
  // Errors come first, but whoever is asked for a unit has to see what bears on it.
  if (outcome.refused.size > 0)
    return outcome.prices.decimals === undefined
      ? notesOn(outcome, "DoubtfulUnit", yield* aboutUnit(outcome))
      : []
  return [
    ...notesOn(outcome, "PricesAboveHeader", yield* pricesAboveHeader(outcome)),
    ...notesOn(outcome, "UnpricedHeading", yield* unpricedHeadings(outcome)),
    ...notesOn(outcome, "DoubtfulUnit", yield* aboutUnit(outcome)),
    ...notesOn(outcome, "UnitsBought", unitsBought(outcome)),
    ...notesOn(outcome, "OtherUnits", otherUnitsBought(outcome)),
    ...notesOn(outcome, "WordsForUnits", wordsForUnits(outcome)),
    ...notesOn(outcome, "HiddenFraction", hiddenFractions(outcome)),
    ...notesOn(outcome, "UnnamedSum", unnamedSums(outcome)),
    ...notesOn(outcome, "PricedTotal", pricedTotals(outcome)),
    ...notesOn(outcome, "ScaledQuantities", scaledQuantities(outcome)),
    ...notesOn(outcome, "GroupedQuantity", groupedByPriceMark(outcome)),
    ...notesOn(outcome, "UnorderedQuantities", unorderedHeaders(outcome)),
    ...notesOnColumns(outcome),
  ]
}
