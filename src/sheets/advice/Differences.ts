// Two rows that seem the same may differ in a column that is not read.

import { quotedHeader } from "../../support/Text.js"
import { textOf } from "../cells/Grid.js"
import type { Way } from "../Flags.js"
import { isRemarkHeader } from "../layouts/Columns.js"
import type { Table } from "../layouts/Header.js"
import { headerAt, unusedColumns, withOptions } from "../layouts/Roles.js"
import { isAmount, isMoney } from "../money/PriceCell.js"
import type { SheetOptions } from "../Options.js"

export interface Difference {
  /** Those of columns without amounts come first. */
  readonly headers: ReadonlyArray<string>
  /** It reads the first as an option too, if that alone holds no amounts. Otherwise the owner has to name one. */
  readonly way: Way
}

export const differenceOf = (
  table: Table,
  given: SheetOptions,
  rows: readonly [number, number],
): Difference | undefined => {
  const { grid, headerRow, layout } = table
  const both = rows.map((row) => grid.rows[row])
  const differing = unusedColumns(table, both).filter(
    (column) => textOf(both[0]?.[column]) !== textOf(both[1]?.[column]),
  )
  if (layout.name !== "table" || differing.length === 0) return undefined
  const sample = [...both, ...grid.rows.slice(headerRow + 1, headerRow + 101)]
  const ofWords = differing.filter(
    (column) => !sample.some((cells) => isAmount(cells?.[column]) || isMoney(cells?.[column])),
  )
  const headers = [...new Set([...ofWords, ...differing])].map((column) => headerAt(table, column))
  const [likeliest = ""] = headers
  if (ofWords.length === 1 && !isRemarkHeader(likeliest)) {
    const change = withOptions(table, given, [...layout.optionColumns, ...ofWords])
    return {
      headers,
      way: { purpose: `if a customer chooses by ${quotedHeader(likeliest)}`, change, isUnrivalled: true },
    }
  }
  const { options = [], ...names } = withOptions(table, given, layout.optionColumns)
  const change = { ...names, options: [...options, "COLUMN"] }
  return {
    headers,
    way: { purpose: "if a customer chooses by a COLUMN that is not read", change },
  }
}
