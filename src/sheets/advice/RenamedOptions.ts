// In an export each row names its options. Where two rows of a product name one differently, no cell is blank, and to
// fill blanks would make two options of it.

import { copyWith } from "../../domain/CopyWith.js"
import { InconsistentOptions } from "../../domain/Errors.js"
import { type Finding, placeAt } from "../../domain/Place.js"
import { quoted, quotedHeader } from "../../support/Text.js"
import { textOf } from "../cells/Grid.js"
import { positionIn, type Table } from "../layouts/Header.js"
import type { Entry } from "../layouts/Layout.js"
import { headerAt } from "../layouts/Roles.js"
import { type OptionColumns, optionsOfColumns } from "../layouts/Shops.js"

/** A row may take its name from one above it. */
const nameIn = (
  { grid }: Table,
  { row, optionColumns }: Entry,
  { nameColumn, valueColumn }: OptionColumns,
): string =>
  [...optionColumns].find(([, column]) => column === valueColumn)?.[0] ?? textOf(grid.rows[row]?.[nameColumn])

/** The error at the cells that differ, if that is its cause. */
export const onRenamedOption = <F extends Finding>(
  finding: F,
  table: Table,
  entries: ReadonlyArray<Entry>,
): F | undefined => {
  if (!(finding instanceof InconsistentOptions)) return undefined
  const [earlier, later] = finding.rows.map((index) => entries[index])
  if (earlier === undefined || later === undefined) return undefined
  for (const option of optionsOfColumns(table.layout.optionColumns)) {
    const [was, is] = [nameIn(table, earlier, option), nameIn(table, later, option)]
    const isNew = !finding.optionNames[0].some((name) => name.toLowerCase() === is.toLowerCase())
    if (was === "" || is === "" || !isNew) continue
    const { nameColumn } = option
    return copyWith(finding, {
      ...placeAt(positionIn(table, later.row, nameColumn)),
      earlierPosition: positionIn(table, earlier.row, nameColumn),
      remedy: `${quotedHeader(headerAt(table, nameColumn))} is ${quoted(was)} in one row and ${quoted(is)} in the other. Give it the same name in both, or make them two products.`,
    })
  }
  return undefined
}
