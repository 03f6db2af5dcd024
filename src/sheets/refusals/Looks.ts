// What a workbook holds and its owner does not see, or has crossed out, is mostly an old price.

import { groupedBy } from "../../support/Objects.js"
import { quoted } from "../../support/Text.js"
import type { Cell } from "../cells/Grid.js"
import { cellAt, indexInSheet, isFilled, shownText } from "../cells/Grid.js"
import type { Table } from "../layouts/Header.js"
import type { Entry } from "../layouts/Layout.js"
import { hasPricesAcross } from "../layouts/Layout.js"
import { flagNameAt } from "../layouts/Roles.js"
import type { Refuse } from "../settings/Errors.js"
import type { Suggestion } from "../settings/Flags.js"
import type { SheetOptions } from "../settings/Options.js"
import { skippingRows } from "./Skipping.js"

const readingHidden: Suggestion = { purpose: "if hidden prices hold", change: { readHidden: true } }

/** One error for the sheet, for each column, and for all rows. */
export const refuseHidden = (
  table: Table,
  entries: ReadonlyArray<Entry>,
  options: SheetOptions,
  refuse: Refuse,
): void => {
  const { grid } = table
  const { hiding } = grid
  if (hiding === undefined || options.readHidden) return
  const kindAt = ({ row, column }: Entry) => hiding({ row: indexInSheet(grid, row), column })
  const hidden = entries.filter((entry) => kindAt(entry) !== undefined && isFilled(cellAt(grid, entry)))
  for (const own of groupedBy(hidden, (entry) => (kindAt(entry) === "column" ? entry.column : -1)).values())
    for (const first of own.slice(0, 1)) {
      const kind = kindAt(first)
      const rows = [...new Set(own.map(({ row }) => row))].sort((a, b) => a - b)
      const leavingOut = [
        ...(kind === "row" ? [skippingRows(table, rows, "if the hidden rows do not hold")] : []),
        ...(kind === "column" && hasPricesAcross(table.layout)
          ? [
              {
                purpose: "if this column does not hold",
                change: { ignore: [flagNameAt(table, first.column)] },
              },
            ]
          : []),
      ]
      refuse(first.row, first.column, () => ({
        reason: "HiddenPrices",
        problem: `This price is read from a hidden ${kind}, so it may be an old one.`,
        remedy: `Show that ${kind} if it holds. Otherwise remove it, or have the one read that took its place.`,
        suggestions: [readingHidden, ...leavingOut],
      }))
    }
}

const isStruck = (cell: Cell | undefined): boolean => typeof cell === "object" && cell.isStruck === true

export const refuseStruck = (table: Table, entries: ReadonlyArray<Entry>, refuse: Refuse): void => {
  const { grid, headerRow, layout } = table
  if (grid.name === undefined) return
  let previous = -1
  for (const { row } of [{ row: headerRow }, ...entries]) {
    const cells = row === previous ? undefined : grid.rows[row]
    previous = row
    const column = cells && layout.shown.find((each) => isStruck(cells[each]))
    if (cells === undefined || column === undefined) continue
    const isWholeRow =
      row !== headerRow &&
      (isStruck(cells[layout.productColumn]) || layout.priceColumns.every((each) => isStruck(cells[each])))
    refuse(row, column, () => ({
      reason: "StruckThrough",
      problem: `${quoted(shownText(cells[column]))} has text that is struck through.`,
      remedy: "Delete what no longer holds, or take the line off it.",
      suggestions: isWholeRow ? [skippingRows(table, [row], "if the whole row no longer holds")] : [],
    }))
  }
}
