// Doubts about columns that no price was read from.

import { wordsOf } from "../../../domain/ExtraCosts.js"
import { isOneSlipFrom, makeKeyOf } from "../../../domain/Names.js"
import { termNear, terms } from "../../../domain/Terms.js"
import { once } from "../../../support/Memo.js"
import { listed, quoted } from "../../../support/Text.js"
import { isFilled, textOf } from "../../cells/Grid.js"
import { quantityHeader } from "../../layouts/Columns.js"
import type { Entry } from "../../layouts/Layout.js"
import { wholeNumberIn } from "../../layouts/TermCells.js"
import type { Outcome } from "../../rows/Outcome.js"
import { cellSpot, type Doubt, pricedRows } from "./Doubt.js"

/** `Base quantity` beside `$4.20` may say that this buys 100. `columns` are the unused ones. */
export const columnsOfUnits = (outcome: Outcome, columns: ReadonlyArray<number>): Doubt => {
  const { grid, headerRow } = outcome.table
  const namesUnits = (column: number): boolean => {
    const words = wordsOf(textOf(grid.rows[headerRow]?.[column])).trim()
    return (
      words.split(" ").includes("per") || ["basequantity", "priceunit"].includes(words.replaceAll(" ", ""))
    )
  }
  const holdsUnits = (column: number): boolean => {
    const numbers = pricedRows(outcome)
      .map((row) => grid.rows[row]?.[column])
      .filter(isFilled)
      .map(wholeNumberIn)
    return !numbers.includes(undefined) && numbers.some((units = 0) => units > 1)
  }
  return {
    spots: columns
      .filter((column) => namesUnits(column) && holdsUnits(column))
      .map((column) => cellSpot(grid, headerRow, column)),
    problem: "may head how many units a price buys, but that column was not read",
    remedy: 'If it does, change its header to "Priced per".',
    suggestions: [],
  }
}

const ownHeaders = [quantityHeader, ...terms.map(({ header }) => header)]

/** Under `Add to`, a print is a product that nobody orders. `columns` are the unused ones and the options. */
export const misspelledHeaders = (outcome: Outcome, columns: ReadonlyArray<number>): Doubt => {
  const { table, entries, options } = outcome
  const { grid, headerRow } = table
  const keyOf = makeKeyOf(options)
  const products = once(() => new Set(entries.map(({ productType }) => keyOf(productType))))
  const headerMeant = (column: number): string | undefined => {
    const header = textOf(grid.rows[headerRow]?.[column])
    const slipped = ownHeaders.find((own) => isOneSlipFrom(header, own))
    // As in JSON, a name that is near to a charge's field counts only if its cells fit. `Added on` with dates is no slip.
    const near = termNear(header)
    if (near === undefined) return slipped
    const fits = ({ row, terms: own }: Entry): boolean => {
      const text = textOf(grid.rows[row]?.[column])
      if (near.form === "ProductTypes") return text.split("|").some((name) => products().has(keyOf(name)))
      return text !== "" && (own?.["added-to"] ?? own?.["added-once-to"]) !== undefined
    }
    return entries.some(fits) ? near.header : undefined
  }
  const found = columns.flatMap((column) => {
    const meant = headerMeant(column)
    return meant === undefined ? [] : { column, meant }
  })
  return {
    spots: found.map(({ column }) => cellSpot(grid, headerRow, column)),
    problem: "is nearly one of the headers that have a meaning of their own, but was not read as that",
    remedy: `Did you mean ${listed(found, ({ meant }) => quoted(meant), " and ")}?`,
    suggestions: [],
  }
}
