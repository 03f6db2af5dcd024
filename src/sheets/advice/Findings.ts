// The later stages know nothing of sheets. This adds to their findings what only the sheet can advise.

import { adviceOf, advised } from "../../domain/Advice.js"
import { copyWith } from "../../domain/CopyWith.js"
import { ConflictingBasePrice, InconsistentOptions } from "../../domain/Errors.js"
import { isNoteFor } from "../../domain/Notes.js"
import { type Finding, isWithinOneRow, segmentsOf } from "../../domain/Place.js"
import { hasWordForQuantity } from "../../domain/QuantityText.js"
import { memoByObject, once } from "../../support/Memo.js"
import { listed, quotedHeader } from "../../support/Text.js"
import type { Source } from "../../text/Source.js"
import { isFilled } from "../cells/Grid.js"
import { type BreakOffer, breakOfferFor } from "../guesses/BreakOffer.js"
import { differenceOf } from "../guesses/Differences.js"
import { quantityCandidates } from "../guesses/Ladders.js"
import { nameOfOption } from "../layouts/Columns.js"
import type { Table } from "../layouts/Header.js"
import type { Entry } from "../layouts/Layout.js"
import { withOptions } from "../layouts/Roles.js"
import type { JsonRow } from "../rows/JsonRow.js"
import { type Suggestion, withSuggestions } from "../settings/Flags.js"
import type { SheetOptions } from "../settings/Options.js"
import { optionAdvisor } from "./Options.js"
import { onRenamedOption } from "./RenamedOptions.js"

/** Their remedies may make an owner remove a row. */
const aboutSpareRows = new Set(["ConflictingBasePrice", "DuplicateBasePrice", "ZeroPrice"])

const twoColumns =
  "Both columns stand under the same value. Give each a header of its own, or leave one out of the range of prices."

const differInUnread = (headers: ReadonlyArray<string>): string =>
  `The rows differ in what is not read: ${listed(headers, quotedHeader)}.`

const fillingBlanks: Suggestion = {
  purpose: "if a blank cell is a choice of its own, which carts will call VALUE",
  change: { blankAs: "VALUE" },
}

/** Those that breaks cause where they are read as an option, or not at all. */
const aboutLadders = new Set(["ConflictingBasePrice", "InconsistentOptions", "UnpricedCombination"])

// Not inside `advisorsOf`, where every table's cells would be kept for as long as carts are streamed.
const lazyOffer = (table: Table, given: SheetOptions): (() => BreakOffer | undefined) =>
  once(() => breakOfferFor(table, given))

const hasQuantityOption = ({ grid, headerRow, layout }: Table): boolean =>
  hasWordForQuantity(layout.across ?? "") ||
  quantityCandidates(grid.rows[headerRow] ?? [])
    .flat()
    .some((column) => layout.optionColumns.includes(column))

/** @internal `rows` has the row of the list for each of `entries`. */
export const advisorsOf = (
  table: Table,
  entries: ReadonlyArray<Entry>,
  rows: ReadonlyArray<JsonRow>,
  given: SheetOptions,
): Pick<Source, "advise" | "adviseOnCart"> => {
  const { grid, headerRow, layout } = table
  const onBlanks = <F extends Finding>(finding: F): F =>
    finding instanceof InconsistentOptions ? withSuggestions(finding, [fillingBlanks], given) : finding
  // An export's columns are a program's, and cannot be named.
  if (layout.name !== "table")
    return { advise: (finding) => onRenamedOption(finding, table, entries) ?? onBlanks(finding) }
  const offer = lazyOffer(table, given)
  const { onList, onCart } = optionAdvisor(
    rows,
    layout.optionColumns.map((column) => nameOfOption(grid.rows[headerRow] ?? [], column)),
    withOptions(table, given, layout.optionColumns),
    given,
    hasQuantityOption(table) ? offer : undefined,
  )

  const differenceIn = ([first, second]: readonly [number, number]) =>
    differenceOf(table, given, [entries[first]?.row ?? 0, entries[second]?.row ?? 0])

  /** It takes the place of all other advice, which would make the breaks an option or leave them out. */
  const onBreaks = <F extends Finding>(finding: F): F | undefined => {
    const field = isNoteFor("BreaksAsOption", finding) ? finding.field : undefined
    const found = aboutLadders.has(finding._tag) || field !== undefined ? offer() : undefined
    if (found === undefined || (field !== undefined && !found.names.includes(field))) return undefined
    const text = field === undefined ? "The sheet's prices fall as breaks do." : ""
    const difference = finding instanceof ConflictingBasePrice ? differenceIn(finding.rows) : undefined
    if (difference === undefined)
      return withSuggestions(advised(finding, { text, choices: [] }), found.suggestions, given)
    const { headers } = difference
    const differs = `${differInUnread(headers)} ${text}`
    const isUnrivalled = headers.every((header) => found.names.includes(header))
    const suggestions = found.suggestions.map((each) => ({ ...each, isUnrivalled }))
    return withSuggestions(copyWith(finding, { unusedColumns: headers, remedy: differs }), suggestions, given)
  }

  const onConflict = <F extends Finding>(conflict: F, rows: readonly [number, number]): F => {
    const difference = differenceIn(rows)
    if (difference === undefined) return conflict
    const { headers, suggestions } = difference
    const ofEnds = "ranges" in conflict ? ` ${conflict.remedy}` : ""
    const remedy = `${differInUnread(headers)} If none of that sets the price, correct one row.${ofEnds}`
    return withSuggestions(copyWith(conflict, { unusedColumns: headers, remedy }), suggestions, given)
  }

  const onColumns = <F extends Finding>(finding: F): F => {
    // Headers of quantities that overlap have their own remedy.
    if (isWithinOneRow(finding))
      return layout.quantities._tag === "InHeaders"
        ? finding
        : advised(finding, { text: twoColumns, choices: [] })
    if (finding instanceof ConflictingBasePrice) return onConflict(finding, finding.rows)
    if (finding instanceof InconsistentOptions) {
      const [earlier, later] = finding.optionNames
      return onList(
        finding,
        [...earlier, ...later].filter((name) => earlier.includes(name) !== later.includes(name)),
      )
    }
    // No option is the cause of a gap between two breaks.
    if (finding._tag !== "UnpricedCombination" || "forQuantity" in finding) return finding
    return onList(finding, Object.keys(rows[Number(segmentsOf(finding.path ?? "")[0])]?.options ?? {}))
  }

  const continuesNames = memoByObject((all: ReadonlyArray<Entry>) =>
    all.some(({ row, productColumn }) => productColumn >= 0 && !isFilled(grid.rows[row]?.[productColumn])),
  )

  const withCaution = <F extends Finding>(finding: F): F => {
    if (!aboutSpareRows.has(finding._tag) || isWithinOneRow(finding) || !continuesNames(entries))
      return finding
    const { text, choices } = adviceOf(finding)
    return advised(finding, {
      text: `${text} Before you remove a row, copy its product to a blank cell below it.`,
      choices,
    })
  }

  return {
    advise: (finding) => onBreaks(finding) ?? withCaution(onBlanks(onColumns(finding))),
    adviseOnCart: onCart,
  }
}
