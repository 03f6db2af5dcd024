// Between refusing a sheet and reading it without a word, there is reading it with a note. Each kind of doubt is one.

import { ignored, type Note, type NoteReason } from "../../domain/Notes.js"
import { placeAt } from "../../domain/Place.js"
import { clipped, listed, quotedInFull } from "../../support/Text.js"
import { isPauseDue, type Work } from "../../support/Work.js"
import { type Cells, isFilled, textOf } from "../cells/Grid.js"
import type { RowOutcome } from "../Entries.js"
import { type Suggestion, withSuggestions } from "../Flags.js"
import { positionIn, type Table } from "../layouts/Header.js"
import { headingGivesUnit, mayHeadOthers, rowGivesUnit } from "../layouts/Headings.js"
import { type Entry, hasAmount, quantityColumnsOf } from "../layouts/Layout.js"
import { isCalledTotal } from "../layouts/ProductNames.js"
import { textOfRow } from "../money/Evidence.js"
import { headerHintsAtUnit } from "../money/Hints.js"
import { isMaybeScale, isPowerOfTen, isScale, wordsIn } from "../money/Words.js"
import type { Outcome } from "../Outcome.js"
import { skipping, skippingAlone, skippingOnwards } from "./Skipping.js"

/** A row that is in doubt. Unless one cell's `text` is meant, it is shown whole. */
interface Spot {
  readonly row: number
  readonly column?: number
  readonly text?: string
}

interface Doubt {
  readonly spots: ReadonlyArray<Spot>
  /** It goes on from the texts in doubt, and says how the sheet was read. */
  readonly problem: string
  readonly remedy: string
  readonly suggestions: ReadonlyArray<Suggestion>
}

const spotsAt = (rows: ReadonlyArray<number>): Array<Spot> => rows.map((row) => ({ row }))

function* rowsWhere(
  { passedOver }: Outcome,
  test: (row: number, reason: RowOutcome) => boolean,
): Work<Array<number>> {
  const rows: Array<number> = []
  let index = 0
  for (const [row, reason] of passedOver) {
    if (test(row, reason)) rows.push(row)
    if (isPauseDue(index++)) yield
  }
  return rows
}

function* hintsAtUnit(outcome: Outcome): Work<Array<Spot>> {
  const { table, options, words, prices, refused } = outcome
  if (options.decimals !== undefined || prices.shown.length === 0) return []
  const known = {
    isInCents: prices.decimals === 0,
    allCarryCurrency: prices.shown.every(({ hasCurrency }) => hasCurrency),
  }
  const cells = [...words, ...prices.shown]
    .filter(({ from, text }) => from !== "title" && headerHintsAtUnit(text, known))
    .map(({ at, text }) => ({ ...at, text }))
  const rows = yield* rowsWhere(outcome, (row, reason) => {
    if (reason === "NoPrice") return rowGivesUnit(table, row, known)
    return (reason === "Title" || reason === "Heading") && headingGivesUnit(table.grid.rows[row], known)
  })
  return [...cells, ...spotsAt(rows)].filter(({ row }) => !refused.has(row)).sort((a, b) => a.row - b.row)
}

function* aboutUnit(outcome: Outcome): Work<Doubt> {
  const spots = yield* hintsAtUnit(outcome)
  const { decimals } = outcome.prices
  const problem = "could bear on the unit of the prices"
  const inOneUnit = "If it holds for only some rows, write all prices in one unit, or skip those rows."
  if (decimals === undefined)
    return { spots, problem, remedy: `Mind it when you give --decimals. ${inOneUnit}`, suggestions: [] }
  return {
    spots,
    problem: `${problem}, but was not heeded: they were read as with --decimals ${decimals}`,
    remedy: inOneUnit,
    suggestions: [{ purpose: "to settle the unit and end this note", change: {}, needsUnit: true }],
  }
}

const leavingOut = (table: Table, rows: ReadonlyArray<number>, condition: string): Suggestion =>
  skipping(table, rows, `${condition}, to leave ${rows.length === 1 ? "it" : "them"} out and end this note`)

const unnamedSums = ({ table, totals }: Outcome): Doubt => {
  const { grid, layout } = table
  const hasOtherText = (cells: Cells = []): boolean =>
    !isFilled(cells[layout.productColumn]) &&
    cells.some((cell, column) => isFilled(cell) && !layout.priceColumns.includes(column))
  const rows = [...totals].filter((row) => hasOtherText(grid.rows[row]))
  return {
    spots: spotsAt(rows),
    problem: "has no product, and its price is the sum of those above it, so it was passed over as a total",
    remedy: "If it is for sale, write a name of its own in the product's column.",
    suggestions: [leavingOut(table, rows, "if each such row is a total")],
  }
}

const pricedTotals = ({ table, entries }: Outcome): Doubt => {
  const isLabelled = ({ row, productType }: Entry): boolean =>
    isCalledTotal(productType) || isCalledTotal(textOf(table.grid.rows[row]?.find(isFilled)))
  const rows = [
    ...new Set(entries.filter((entry) => entry.mayBeTotal && isLabelled(entry)).map(({ row }) => row)),
  ]
  return {
    spots: spotsAt(rows),
    problem: "is called a total, but is not the sum of the prices above it, so it was priced as a product",
    remedy: "If it is for sale, give it another name.",
    suggestions: [leavingOut(table, rows, "if each such row is a total")],
  }
}

function* pricesAboveHeader(outcome: Outcome): Work<Doubt> {
  const { grid, headerRow, layout } = outcome.table
  const rows = yield* rowsWhere(
    outcome,
    (row, reason) => reason === "Title" && hasAmount(grid.rows[row], layout),
  )
  return {
    spots: rows.length > 1 ? spotsAt(rows) : [],
    problem: `has an amount in the price's column, but stands above the header in row ${headerRow + 1}, so it was not priced`,
    remedy: "To price them, move them below the header.",
    suggestions: [leavingOut(outcome.table, rows, "if they are not for sale")],
  }
}

function* unpricedHeadings(outcome: Outcome): Work<Doubt> {
  const { table, entries } = outcome
  const rows = yield* rowsWhere(outcome, (row, reason) => reason === "NoPrice" && mayHeadOthers(table, row))
  const [first] = rows
  return {
    spots: spotsAt(rows),
    problem:
      "was passed over for having no price, but may head the rows below it, which were read by the first header",
    remedy: "If it heads them, give them a file of their own, or the first table's columns.",
    suggestions:
      first === undefined
        ? []
        : [...skippingOnwards(table, first, entries[0]?.row ?? 0), skippingAlone(table, first)],
  }
}

/** `Qty (000s)` and `Quantity in dozens`. */
const scaledQuantities = ({ table: { grid, headerRow: row, layout } }: Outcome): Doubt => {
  const isMany = (word: string): boolean =>
    isScale(word) || isMaybeScale(word) || isPowerOfTen(word) || /^doz/i.test(word)
  const headers = quantityColumnsOf(layout).map((column) => ({
    row,
    column,
    text: textOf(grid.rows[row]?.[column]),
  }))
  return {
    spots: headers.filter(({ text }) => wordsIn(text).some(isMany)),
    problem: "may count in more than single units, but its numbers were read as they stand",
    remedy: "Write the quantities as a cart gives them, and take that word out of the header.",
    suggestions: [],
  }
}

const mostShown = 5

const notesOn = (
  { table, options }: Outcome,
  reason: NoteReason,
  { spots, problem, remedy, suggestions }: Doubt,
): Array<Note> => {
  const [first] = spots
  if (first === undefined) return []
  const textAt = ({ row, text }: Spot): string => text ?? textOfRow(table.grid.rows[row])
  const texts = listed(
    spots,
    (spot) => `${quotedInFull(textAt(spot))} in row ${spot.row + 1}`,
    ", ",
    mostShown,
  )
  const column = first.column ?? table.grid.rows[first.row]?.findIndex(isFilled) ?? 0
  const place = placeAt(positionIn(table, first.row, column, first.column === undefined))
  const facts = { field: clipped(textAt(first), 200), count: spots.length, ...place }
  const subject = spots.length === 1 ? texts : `Each of ${texts}`
  return [withSuggestions(ignored(reason, facts, `${subject} ${problem}.`, remedy), suggestions, options)]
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
    ...notesOn(outcome, "UnnamedSum", unnamedSums(outcome)),
    ...notesOn(outcome, "PricedTotal", pricedTotals(outcome)),
    ...notesOn(outcome, "ScaledQuantities", scaledQuantities(outcome)),
  ]
}
