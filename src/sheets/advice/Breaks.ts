// A table that was read without its breaks: the way to read them, and the notes on those that it leaves out.

import { ignored, type Note } from "../../domain/Notes.js"
import { placeAt } from "../../domain/Place.js"
import { hasWordForQuantity } from "../../domain/QuantityText.js"
import { listed, quotedHeader } from "../../support/Text.js"
import { isFilled, textOf } from "../cells/Grid.js"
import { type Suggestion, withSuggestions } from "../Flags.js"
import { nameOfOption, nameOfRange } from "../layouts/Columns.js"
import { positionIn, type Table } from "../layouts/Header.js"
import { ladderAcross, ladderDown } from "../layouts/Ladders.js"
import { hasBreaks } from "../layouts/Layout.js"
import { flagNameAt, unusedColumns, withOptions } from "../layouts/Roles.js"
import { isPriceWord, wordsIn } from "../money/Words.js"
import { namesColumns, type SheetOptions } from "../Options.js"

export interface BreakOffer {
  readonly suggestion: Suggestion
  /** What the list calls the options that hold the quantities. */
  readonly names: ReadonlyArray<string>
}

const offerAcross = (table: Table, given: SheetOptions, columns: ReadonlyArray<number>): Suggestion => {
  const options = table.layout.optionColumns.filter((column) => !columns.includes(column))
  const price = nameOfRange(columns, (column) => flagNameAt(table, column))
  return {
    purpose: "if the headers of those prices are the quantities of an order",
    change: { ...withOptions(table, given, options), price, across: undefined, acrossQuantity: true },
  }
}

/** It looks at every row, so ask only once there is a finding. */
export const breakOffer = (table: Table, given: SheetOptions): BreakOffer | undefined => {
  const { grid, headerRow, layout } = table
  if (layout.name !== "table" || hasBreaks(layout)) return undefined
  const { across } = layout
  if (across !== undefined && hasWordForQuantity(across) && ladderAcross(grid, headerRow))
    return { suggestion: offerAcross(table, given, layout.priceColumns), names: [across] }
  const ladder = ladderDown(grid, headerRow, layout)
  if (ladder === undefined) return undefined
  const { quantityColumns, optionColumns } = ladder
  const quantity = nameOfRange(quantityColumns, (column) => flagNameAt(table, column))
  const dropsOption = layout.optionColumns.some(
    (column) => ![...quantityColumns, ...optionColumns].includes(column),
  )
  const needsNames = namesColumns(given) || dropsOption
  const change = { ...(needsNames && withOptions(table, given, optionColumns)), quantity }
  return {
    suggestion: { purpose: `if ${quotedHeader(quantity)} holds the quantities of an order`, change },
    names: quantityColumns.map((column) => nameOfOption(grid.rows[headerRow] ?? [], column)),
  }
}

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
export const notesOnUnreadBreaks = (table: Table, given: SheetOptions): Array<Note> => {
  const { grid, headerRow, layout } = table
  if (layout.name !== "table") return []
  const headers = grid.rows[headerRow] ?? []
  const unread = [...unusedColumns(table, [headers]), ...layout.optionColumns].sort((a, b) => a - b)
  const reshape =
    'Numbered pairs of columns cannot be read. Give each tier a row of its own, with its start in a column "For quantity".'
  const tiers = leftOut(table, numberedTiers(table, unread), reshape)

  const run = hasBreaks(layout) || layout.across !== undefined ? undefined : ladderAcross(grid, headerRow)
  if (run === undefined) return tiers
  const others = run.filter((column) => unread.includes(column))
  if (layout.priceColumns.every((column) => run.includes(column)))
    return [
      ...tiers,
      ...leftOut(table, others, "").map((note) =>
        withSuggestions(note, [offerAcross(table, given, run)], given),
      ),
    ]
  const rename =
    "Head the first price with its quantities too, such as 1+, and then give --across-quantity with the range of them all in --price."
  return [...tiers, ...leftOut(table, others, rename)]
}
