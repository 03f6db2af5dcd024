// Columns such as `Setup fee`, `Upcharge` and `MOQ` bear on what an order costs, so none is left out without a word.

import { hasWordForExtraCost, hasWordForFee, hasWordForSetup } from "../../domain/ExtraCosts.js"
import { ignored, type Note } from "../../domain/Notes.js"
import { placeAt } from "../../domain/Place.js"
import { listed, quotedHeader } from "../../support/Text.js"
import { type Cell, isFilled, textOf } from "../cells/Grid.js"
import { positionIn } from "../layouts/Header.js"
import { flagNameAt, headerAt } from "../layouts/Roles.js"
import { isAmount, isDash } from "../money/PriceCell.js"
import type { Outcome } from "../rows/Outcome.js"
import { type Suggestion, withSuggestions } from "../settings/Flags.js"

const holdsCost = (cell: Cell | undefined): boolean => {
  const text = textOf(cell)
  const isZero = isAmount(cell) && !/[1-9]/.test(text)
  return isFilled(cell) && !isZero && !isDash(cell) && !/^(?:yes|no|true|false|0+%)$/i.test(text)
}

/** For each of these columns that has a word for an extra cost and holds one, the rows in which it does. */
const extraCostsIn = (
  { table, passedOver }: Outcome,
  unused: ReadonlyArray<number>,
): Map<number, Array<number>> => {
  const { grid, headerRow } = table
  const columns = unused.filter((column) => hasWordForExtraCost(headerAt(table, column)))
  const isHeader = (row: number): boolean =>
    row <= headerRow || passedOver.get(row) === "RepeatedHeader" || passedOver.get(row) === "Heading"
  const rowsOf = (column: number): Array<number> =>
    [...grid.rows.keys()].filter((row) => !isHeader(row) && holdsCost(grid.rows[row]?.[column]))
  return new Map(
    columns.map((column) => [column, rowsOf(column)] as const).filter(([, rows]) => rows.length > 0),
  )
}

const asSetup = ({ table, options }: Outcome, columns: ReadonlyArray<number>): Array<Suggestion> => {
  const calledSo = (test: (header: string) => boolean) =>
    columns.filter((each) => test(headerAt(table, each)))
  // There is no telling whether a `Mold charge` is paid once or for each unit.
  const [column, rival] =
    calledSo(hasWordForSetup).length > 0 ? calledSo(hasWordForSetup) : calledSo(hasWordForFee)
  if (column === undefined || options.setup !== undefined) return []
  return rival === undefined
    ? [
        {
          purpose: `if ${quotedHeader(headerAt(table, column))} is paid once for a job`,
          change: { setup: flagNameAt(table, column) },
        },
      ]
    : [{ purpose: "if one COLUMN of them is paid once for a job", change: { setup: "COLUMN" } }]
}

const forFees =
  'Work a cost for each unit into the price, or give it rows of its own with a column "Added to".'
const forTiers = 'Give a minimum or each tier a row of its own, with its start in a column "For quantity".'
const otherwise = "If they do not count, convert the sheet to JSON once, and use that."
const otherwiseInBook = 'If they do not count, leave them out of the "columns" of this table.'

export const notesOnExtraCosts = (outcome: Outcome, unused: ReadonlyArray<number>): Array<Note> => {
  const { table, options } = outcome
  const found = extraCostsIn(outcome, unused)
  const columns = [...found.keys()]
  const [first] = columns
  if (first === undefined) return []
  const headers = columns.map((column) => headerAt(table, column))
  const remedy = [
    headers.some(hasWordForFee) && forFees,
    !headers.every(hasWordForFee) && forTiers,
    table.readElsewhere ? otherwiseInBook : otherwise,
  ]
  const note = ignored(
    "ExtraCost",
    {
      field: headerAt(table, first),
      count: new Set([...found.values()].flat()).size,
      ...placeAt(positionIn(table, table.headerRow, first)),
    },
    `Nothing was read from ${listed(headers, quotedHeader, ", ", 100)}, which may bear on what an order costs.`,
    remedy.filter(Boolean).join(" "),
  )
  return [withSuggestions(note, asSetup(outcome, columns), options)]
}
