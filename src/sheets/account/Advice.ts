// The later stages know nothing of sheets. This adds to their findings what only the sheet's owner can do.

import { adviceOf, advised } from "../../domain/Advice.js"
import { copyWith } from "../../domain/CopyWith.js"
import { ConflictingBasePrice, InconsistentOptions, InvalidOption } from "../../domain/Errors.js"
import type { Finding } from "../../domain/Place.js"
import { isWithinOneRow } from "../../domain/Place.js"
import { hasWordForSetup } from "../../domain/Unread.js"
import { once } from "../../support/Memo.js"
import { listed, quoted, quotedHeader } from "../../support/Text.js"
import type { Advisor } from "../../text/Source.js"
import type { Cells } from "../cells/Grid.js"
import { isFilled, textOf } from "../cells/Grid.js"
import type { Table } from "../layouts/Header.js"
import type { Entry } from "../layouts/Layout.js"
import { hasBreaks } from "../layouts/Layout.js"
import { headerAt, unusedColumns, withOptions } from "../layouts/Roles.js"
import type { Suggestion } from "../settings/Flags.js"
import { withSuggestions } from "../settings/Flags.js"
import type { GivenOptions } from "../settings/Options.js"
import { namesColumns } from "../settings/Options.js"

const twoColumns =
  "Both columns stand under the same value. Give each a header of its own, or leave one out of the range of prices."

const ignoringColumn = (name: string): Suggestion => ({
  purpose: `if ${name === "COLUMN" ? "a COLUMN" : quoted(name)} sets no price, to leave that column out`,
  change: { ignore: [name] },
})

const onConflict = <F extends Finding>(
  conflict: F,
  table: Table,
  rows: ReadonlyArray<Cells | undefined>,
  given: GivenOptions,
): F => {
  const differing = unusedColumns(table, rows).filter(
    (column) => textOf(rows[0]?.[column]) !== textOf(rows[1]?.[column]),
  )
  if (differing.length === 0 || table.layout.name !== "table") return conflict
  const headers = differing.map((column) => headerAt(table, column))
  const { options = [], ...names } = withOptions(table, given, table.layout.optionColumns)
  const remedy = `The rows differ in what is not read: ${listed(headers, quotedHeader)}. If none of that sets the price, correct one row.`
  const suggestions = [
    {
      purpose: "if a customer chooses by such a COLUMN",
      change: { ...names, options: [...options, "COLUMN"] },
    },
    ...(hasBreaks(table.layout)
      ? []
      : [{ purpose: "if it holds the quantities of an order", change: { quantity: "COLUMN" } }]),
  ]
  return withSuggestions(copyWith(conflict, { unusedColumns: headers, remedy }), suggestions, given)
}

/** Where each row lacks an option of the other, one was renamed, and to fill blanks would make two options of it. */
const onBlanks = <F extends InconsistentOptions>(error: F, given: GivenOptions): F => {
  const [earlier, later] = error.optionNames
  const lacksOwn = (names: ReadonlyArray<string>, others: ReadonlyArray<string>) =>
    others.some((name) => !names.includes(name))
  if (lacksOwn(earlier, later) && lacksOwn(later, earlier)) return error
  const remedy =
    "If a blank cell means the same as above, fill it in or merge it with that. If any value will do, list them all."
  const blankAs = {
    purpose: "if a blank cell is a choice of its own, which carts will call VALUE",
    change: { blankAs: "VALUE" },
  }
  return withSuggestions(copyWith(error, { remedy }), [blankAs, ignoringColumn("COLUMN")], given)
}

/** Their remedies may make an owner remove a row. */
const aboutSpareRows = new Set(["ConflictingBasePrice", "DuplicateBasePrice", "ZeroPrice"])

export const listAdvisor = (table: Table, entries: ReadonlyArray<Entry>, given: GivenOptions): Advisor => {
  const { grid, layout } = table
  const continuesNames = once(() =>
    entries.some(
      ({ row, productColumn }) => productColumn >= 0 && !isFilled(grid.rows[row]?.[productColumn]),
    ),
  )
  return (finding) => {
    // Headers of quantities that overlap have their own remedy.
    if (isWithinOneRow(finding))
      return layout.quantities._tag === "InHeaders"
        ? finding
        : advised(finding, { text: twoColumns, choices: [] })
    if (finding instanceof InconsistentOptions) return onBlanks(finding, given)
    if (
      finding._tag === "UnpricedCombination" &&
      !("forQuantity" in finding) &&
      layout.name === "table" &&
      !namesColumns(given)
    )
      return withSuggestions(finding, [ignoringColumn("COLUMN")], given)
    const explained =
      finding instanceof ConflictingBasePrice
        ? onConflict(
            finding,
            table,
            finding.rows.map((index) => grid.rows[entries[index]?.row ?? -1]),
            given,
          )
        : finding
    if (!aboutSpareRows.has(finding._tag) || !continuesNames()) return explained
    const { text, choices } = adviceOf(explained)
    return advised(explained, {
      text: `${text} Before you remove a row, copy its product to a blank cell below it.`,
      choices,
    })
  }
}

/** A batch keeps this for as long as it runs, so it is given the names of the options' columns and none of the cells. */
export const cartAdvisor =
  (columns: ReadonlyArray<string>, given: GivenOptions): Advisor =>
  (error) => {
    const isLacking =
      error instanceof InvalidOption && error.value === undefined && error.nearName === undefined
    if (!isLacking || error.unusedOption !== undefined || !columns.includes(error.option)) return error
    // To ignore a set-up fee would undercharge, so reading it comes first.
    const asSetup = hasWordForSetup(error.option)
      ? [{ purpose: "if it is paid once for a job", change: { setup: error.option } }]
      : []
    return withSuggestions(error, [...asSetup, ignoringColumn(error.option)], given)
  }
