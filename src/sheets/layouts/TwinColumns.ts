// Two columns for one role. One of them may be meant, or each may belong to a table of its own.

import { quotedHeader } from "../../support/Text.js"
import { cellName, textOf } from "../cells/Grid.js"
import type { Refuse, SheetProblem } from "../settings/Errors.js"
import type { Suggestion } from "../settings/Flags.js"
import type { SheetOptions } from "../settings/Options.js"
import type { Table } from "./Header.js"
import { hasPricesAcross } from "./Layout.js"
import { flagNameAt, withOptions } from "./Roles.js"

const sideBySide =
  "move the rows of the second under the first and remove its columns, or, if its headers differ, give it a file of its own. A price book can read both where they stand."

export const refuseTwinColumns = (table: Table, given: SheetOptions, refuse: Refuse): void => {
  const { grid, headerRow, layout } = table
  const textAt = (column: number): string => textOf(grid.rows[headerRow]?.[column])
  const header = (column: number): string =>
    `${quotedHeader(textAt(column))} in ${cellName(grid, headerRow, column)}`
  const twins = (first: number, other: number): Omit<SheetProblem, "remedy"> => ({
    reason: "DuplicateColumn",
    problem: `${header(first)} and ${header(other)} say the same thing.`,
  })

  const { productColumn, priceColumns, optionColumns } = layout
  const [, secondProduct] = layout.roles.find(([first]) => first === productColumn) ?? []
  const isAfterPrices = secondProduct !== undefined && priceColumns.every((column) => column < secondProduct)
  if (isAfterPrices && textAt(secondProduct).toLowerCase() === textAt(productColumn).toLowerCase()) {
    const remedy = `Two tables seem to stand side by side. To price both, ${sideBySide}`
    refuse(headerRow, secondProduct, () => ({ ...twins(productColumn, secondProduct), remedy }))
    return
  }

  // An export is no longer one once its columns are named, and a range has two ends.
  const choicesAmong = (columns: ReadonlyArray<number>): Array<Suggestion> => {
    const role = columns[0] === productColumn ? "product" : "price"
    const isNameable = layout.name === "table" && !hasPricesAcross(layout)
    if (!isNameable || (role === "price" && columns[0] !== priceColumns[0])) return []
    return columns.slice(0, 10).map((column) => ({
      purpose: `if ${header(column)} is the ${role}, and the other sets no price`,
      change: {
        ...withOptions(table, given, optionColumns),
        [role]: flagNameAt(table, column),
        ignore: columns.filter((other) => other !== column).map((other) => flagNameAt(table, other)),
      },
    }))
  }
  const remedy = `If they belong to two tables side by side, ${sideBySide} Otherwise ignore one of them, by its letter as in C:C.`
  for (const columns of layout.roles) {
    const [first = 0, ...others] = columns
    for (const other of others)
      refuse(headerRow, other, () => ({ ...twins(first, other), remedy, suggestions: choicesAmong(columns) }))
  }
}
