// The cell of a charge that is priced as a percent. It has no unit, so it has no part in settling that of the prices.

import { quoted } from "../../support/Text.js"
import type { Cell } from "../cells/Grid.js"
import { kindOf, shownText, textOf, unguarded } from "../cells/Grid.js"
import type { SheetProblem } from "../settings/Errors.js"
import { isAmount } from "./PriceCell.js"

/** It shows `25%` or `+25%`, or is 0. A workbook's percent is text by now, unless its format has a literal sign. */
export const percentIn = (cell: Cell | undefined): number | undefined => {
  const [, digits] = /^\+? ?(\d{1,9})(?:[.,]00?)?\s?%$/.exec(unguarded(shownText(cell))) ?? []
  if (digits === undefined) return isAmount(cell) && !/[1-9]/.test(textOf(cell)) ? 0 : undefined
  const percent = Number(digits)
  // A format may have rounded what the cell holds: 12.5% shown as 13%.
  return kindOf(cell) !== "number" || Number(textOf(cell)) === percent ? percent : undefined
}

export const noPercent = (cell: Cell | undefined): SheetProblem => ({
  reason: "InvalidPrice",
  problem: `This charge is priced as a percent, but ${quoted(shownText(cell))} is no whole percent.`,
  remedy:
    "Write it as in 25%, or 0 if it adds nothing. If it is an amount, give it a row or a table that is not priced as a percent.",
})
