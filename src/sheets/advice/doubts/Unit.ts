// Doubts about what the prices are in, and what they buy.

import type { Work } from "../../../support/Work.js"
import { headingGivesUnit, rowGivesUnit } from "../../layouts/Headings.js"
import { namesOneUnit } from "../../layouts/TermCells.js"
import { type Evidence, textOfRow } from "../../money/Evidence.js"
import { headerHintsAtUnit } from "../../money/Hints.js"
import { unitsBoughtIn, withoutUnitsBought } from "../../money/PerWords.js"
import { keepingFractions } from "../../money/Problems.js"
import { believingPer } from "../../money/Unsettled.js"
import { canKeepFractions } from "../../rows/Amounts.js"
import type { Outcome } from "../../rows/Outcome.js"
import { cellSpot, type Doubt, pricedRows, rowsWhere, type Spot, spotsAt } from "./Doubt.js"

function* hintsAtUnit(outcome: Outcome): Work<Array<Spot>> {
  const { table, options, words, prices, refused } = outcome
  if (options.decimals !== undefined || prices.shown.length === 0) return []
  const known = {
    isInCents: prices.decimals === 0,
    allCarryCurrency: prices.shown.every(({ hasCurrency }) => hasCurrency),
    isPricedPer: options.pricedPer !== undefined,
  }
  // Words about how many units a price buys are a doubt of their own.
  const cells = [...words, ...prices.shown]
    .filter(({ from, text }) => from !== "title" && headerHintsAtUnit(withoutUnitsBought(text), known))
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
  const { grid, headerRow } = outcome.table
  // Only a title speaks for every price.
  const titlesPer = spots
    .filter(({ row }) => row < headerRow)
    .flatMap(({ row }) => believingPer(textOfRow(grid.rows[row])))
  const inOneUnit = "If it holds for only some rows, write all prices in one unit, or skip those rows."
  if (decimals === undefined)
    return { spots, problem, remedy: `Mind it when you give --decimals. ${inOneUnit}`, suggestions: [] }
  return {
    spots,
    problem: `${problem}, but was not heeded: they were read as with --decimals ${decimals}`,
    remedy: inOneUnit,
    suggestions: [
      ...titlesPer,
      { purpose: "to settle the unit and end this note", change: {}, needsUnit: true },
    ],
  }
}

/** The price's headers and number formats. Those of an option's values have strokes of their own, as `S/M` does. */
const wordsOnPrices = ({ table, words, prices }: Outcome, test: (said: string) => boolean): Array<Evidence> =>
  [...words.filter(({ from }) => from === "header"), ...prices.shown].filter(({ from, text }) =>
    test(from === "header" && table.layout.across !== undefined ? text.replaceAll("/", " ") : text),
  )

/** `Price (per 100)` or `each`, under `--priced-per 1000`. */
export const otherUnitsBought = (outcome: Outcome): Doubt | undefined => {
  const { pricedPer } = outcome.options
  if (pricedPer === undefined) return undefined
  const unitsIn = (said: string) =>
    unitsBoughtIn(said) ?? (/(?<!\p{L})(?:each|ea)(?!\p{L})/iu.test(said) ? 1 : pricedPer)
  return {
    spots: wordsOnPrices(outcome, (said) => unitsIn(said) !== pricedPer).map(({ at, text }) => ({
      ...at,
      text,
    })),
    problem: `may give another number of units than --priced-per ${pricedPer}, by which every price was read`,
    remedy:
      'If the sheet is right, correct that number. If its prices buy different numbers of units, leave the flag out and give it a column "Priced per".',
    suggestions: [],
  }
}

/** `Price/M` and `Price per dozen`, in a header or a number format. */
export const unitsBought = (outcome: Outcome): Doubt | undefined => {
  const { table, options, prices } = outcome
  if ((options.decimals ?? options.pricedPer) !== undefined) return undefined
  const found = wordsOnPrices(outcome, (said) => unitsBoughtIn(said) !== undefined)
  const [first] = found
  if (first === undefined) return undefined
  const kinds = first.from === "header" ? table.layout.priceColumns.length : prices.shown.length
  const holdsForAll =
    found.length >= kinds && found.every(({ text }) => unitsBoughtIn(text) === unitsBoughtIn(first.text))
  return {
    spots: found.map(({ at, text }) => ({ ...at, text })),
    problem: "may say that a price buys many units, but each was read as the price of one",
    remedy: 'If that holds for only some products, give them a column "Priced per".',
    suggestions: [
      ...(holdsForAll ? believingPer(first.text) : []),
      {
        purpose: "if a cart's quantity counts such packs, to end this note",
        change: { decimals: prices.decimals },
      },
    ],
  }
}

/** 0.012, shown as `$0.01`. */
export const hiddenFractions = ({ table, options, prices }: Outcome): Doubt | undefined => {
  if (options.decimals !== undefined) return undefined
  return {
    spots: (prices.roundedOff ?? []).map(({ row, column }) => cellSpot(table.grid, row, column)),
    problem: "is shown rounded to whole cents, and was read as it is shown, which is more than 1% off",
    remedy: "",
    suggestions: [
      ...(canKeepFractions(table, options) ? [keepingFractions] : []),
      {
        purpose: "if the prices are meant as they are shown, to end this note",
        change: { decimals: prices.decimals },
      },
    ],
  }
}

/** `each` or `kg` under `Priced per`. */
export const wordsForUnits = (outcome: Outcome): Doubt | undefined => {
  const { grid, layout } = outcome.table
  const column = layout.termColumns?.get("priced-per")
  if (column === undefined) return undefined
  const rows = pricedRows(outcome).filter((row) => namesOneUnit(grid.rows[row]?.[column]))
  return {
    spots: rows.map((row) => cellSpot(grid, row, column)),
    problem: "is no number of units, so the price beside it was read as that of one",
    remedy:
      "Write how many units the price buys, or put a # before the column's header so that it is not read.",
    suggestions: [],
  }
}
