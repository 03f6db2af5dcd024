// Doubts about what the prices are in, and what they buy.

import type { Work } from "../../../support/Work.js"
import { headingGivesUnit, rowGivesUnit } from "../../layouts/Headings.js"
import { headerHintsAtUnit } from "../../money/Hints.js"
import type { Outcome } from "../../Outcome.js"
import { type Doubt, rowsWhere, type Spot, spotsAt } from "./Doubt.js"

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

export function* aboutUnit(outcome: Outcome): Work<Doubt> {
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
