// The refusals of what the ledger has left. Each says how to read it, and gives one setting to paste if it sets no price.

import { placeAt } from "../../domain/Place.js"
import type { Reporter } from "../../domain/Rejected.js"
import { hasWordForSetup } from "../../domain/Unread.js"
import { counted, quoted, quotedHeader } from "../../support/Text.js"
import type { CellIndex, Grid } from "../cells/Grid.js"
import { isFilled, positionInRow, shownText } from "../cells/Grid.js"
import { flagNameOf, nameOfColumn } from "../layouts/Columns.js"
import { quantityColumnsOf } from "../layouts/Layout.js"
import type { InvalidSheet, SheetProblem } from "../settings/Errors.js"
import { invalidSheet } from "../settings/Errors.js"
import type { Suggestion } from "../settings/Flags.js"
import { columnName } from "../settings/Letters.js"
import type { GivenOptions, Suggested } from "../settings/Options.js"
import { spansIn } from "../settings/Spans.js"
import { headerIndexOf } from "../views/Locate.js"
import { isIn } from "../views/SpanSet.js"
import type { View } from "../views/View.js"
import type { Entered } from "./Ledger.js"
import type { UnreadAmounts, UnreadGroup } from "./Unread.js"

const distanceTo = (row: number, { rows }: Entered): number =>
  rows.reduce(
    (least, { range }) => Math.min(least, Math.abs(row - range.to), Math.abs(row - range.from)),
    Number.POSITIVE_INFINITY,
  )

const readsAmountsIn = ({ table: { layout } }: Entered, column: number): boolean =>
  layout.priceColumns.includes(column) || quantityColumnsOf(layout).includes(column)

/** The table that the cells most likely belong to. */
const tableFor = (
  tables: ReadonlyArray<Entered>,
  { header, first: { owner, row, column } }: UnreadGroup,
): Entered | undefined => {
  if (header !== undefined) return owner
  const reading = tables.filter((each) => readsAmountsIn(each, column))
  const around = tables.filter(({ view }) => isIn(view.columns, column))
  const candidates = [reading, around, tables].find(({ length }) => length > 0) ?? []
  return candidates.toSorted((a, b) => distanceTo(row, a) - distanceTo(row, b))[0]
}

const columnNameIn = ({ sheet, table }: Entered, column: number): string =>
  flagNameOf(sheet.whole.rows[headerIndexOf(table)] ?? [], column)

/** A table can skip only what lies within its `columns`. */
const settling = ({ header, first, lastRow, columns }: UnreadGroup, entered: Entered): Suggested => {
  if (header !== undefined) return { ignore: [columnNameIn(entered, first.column)] }
  const outside = [...columns].filter((column) => !isIn(entered.view.columns, column))
  const skipRows = [...new Set([first.row + 1, lastRow + 1])].join("..")
  return {
    ignore: outside.map((column) => nameOfColumn([], column)),
    ...(outside.length < columns.size && { skipRows }),
  }
}

const toReadColumn =
  'If it does, work it into the prices, or give it rows of its own with a column "Added to" or "For quantity". If it says how many units a price buys, call it "Priced per". A price book can read it as a table where it stands.'
const toReadBlock = "To price them, move them into the table, or read them as a table of a price book."
const toReadInBook = "To price them, give them a table of their own, or take them into this one."
const correctRows = 'If rows have been added or removed, correct "rows" in this table and in those below it.'

const problemOf = (group: UnreadGroup, entered: Entered): SheetProblem => {
  const { header, first, count } = group
  const { rows, options } = entered.view.request
  const amounts =
    quoted(shownText(first.cell)) + (count > 1 ? `, with ${counted(count - 1, "more cell")},` : "")
  const asSetup = {
    purpose: "if it is paid once for a job",
    change: { setup: columnNameIn(entered, first.column) },
  }
  const isSetup =
    hasWordForSetup(header ?? "") && options.setup === undefined && isIn(entered.view.columns, first.column)
  const suggestions = [
    ...(isSetup ? [asSetup] : []),
    { purpose: "if it sets no price", change: settling(group, entered) },
  ]
  if (header !== undefined) {
    const column = header === "" ? `Column ${columnName(first.column)}` : `The column ${quotedHeader(header)}`
    const problem = `${column} is not read, but its ${amounts} may bear on a price.`
    return { reason: "UnreadAmounts", problem, remedy: toReadColumn, suggestions }
  }
  if (rows !== undefined && readsAmountsIn(entered, first.column))
    return {
      reason: "MovedRows",
      problem: `${amounts} stands in a column of this table, but outside its rows.`,
      remedy: correctRows,
      suggestions,
    }
  const remedy = options.isInBook ? toReadInBook : toReadBlock
  return {
    reason: "UnreadAmounts",
    problem: `${amounts} stands where no table reads it.`,
    remedy,
    suggestions,
  }
}

const cutOff = (group: UnreadGroup, entered: Entered): SheetProblem => ({
  reason: "StrayValue",
  problem: `${quoted(shownText(group.first.cell))} may be the rest of the number before it, cut in two at a comma.`,
  remedy: 'If it is, put the whole number in quotes, as in "1,299".',
  suggestions: [{ purpose: "if it is a value of its own", change: settling(group, entered) }],
})

const errorAt = (
  { sheet, view, table }: Entered,
  { row, column }: CellIndex,
  problem: SheetProblem,
): InvalidSheet => {
  const { path, options } = view.request
  const headers = row > headerIndexOf(table) ? sheet.whole.rows[headerIndexOf(table)] : []
  const place = placeAt(positionInRow(sheet.whole, row, column, headers))
  return invalidSheet(problem, { ...place, ...(path !== undefined && { table: path }) }, options)
}

/** So that one paste settles a plain sheet. */
const settlingAll = (groups: ReadonlyArray<UnreadGroup>, entered: Entered): Suggestion => {
  const changes = groups.map((group) => settling(group, entered))
  const skipRows = changes.flatMap((change) => change.skipRows ?? []).join(",")
  return {
    purpose: `if none of these ${groups.length} places sets a price`,
    change: { ignore: changes.flatMap(({ ignore = [] }) => ignore), skipRows },
  }
}

/** A row that a table's `rows` end at is never empty, unless rows have moved. */
export const emptyEndOf = ({ request, columns }: View, whole: Grid): InvalidSheet | undefined => {
  const isEmpty = (row: number): boolean =>
    !whole.rows[row]?.some((cell, at) => isFilled(cell) && isIn(columns, at))
  const end = spansIn(request.rows).find(({ to }) => Number.isFinite(to) && isEmpty(to))?.to
  if (end === undefined) return undefined
  const problem = `The table's "rows" name row ${end + 1} alone or as an end, but that row is empty.`
  const place = placeAt(positionInRow(whole, end, columns[0]?.range.from ?? 0))
  return invalidSheet({ reason: "MovedRows", problem, remedy: correctRows }, place)
}

export const refuseUnread = (
  tables: ReadonlyArray<Entered>,
  unread: UnreadAmounts,
  errors: Reporter<InvalidSheet>,
): void => {
  const { groups, cutOffGroups } = unread
  const [only] = tables
  if (only === undefined) return
  for (const group of groups)
    errors.add(() => {
      const entered = tableFor(tables, group) ?? only
      const { suggestions = [], ...problem } = problemOf(group, entered)
      const isFirstOfSeveral =
        tables.length === 1 && groups.length > 1 && groups.length <= 100 && group === groups[0]
      return errorAt(entered, group.first, {
        ...problem,
        suggestions: isFirstOfSeveral ? [...suggestions, settlingAll(groups, entered)] : suggestions,
      })
    })
  for (const group of cutOffGroups)
    errors.add(() =>
      errorAt(group.first.owner ?? only, group.first, cutOff(group, group.first.owner ?? only)),
    )
}

/** `read` is the sheet that was read, where that is only one. */
export const unreadSheet = (
  whole: Grid,
  { first }: UnreadGroup,
  read: string | undefined,
  options: GivenOptions,
): InvalidSheet => {
  const name = whole.name ?? ""
  const suggestions = options.isInBook
    ? [{ purpose: "if it sets no price", change: { ignore: [name] } }]
    : [{ purpose: `to read only ${quoted(read ?? "")}`, change: { sheet: read } }]
  return invalidSheet(
    {
      reason: "UnreadAmounts",
      problem: `The sheet ${quoted(name)} is not read, but has amounts such as ${quoted(shownText(first.cell))}.`,
      remedy: "To price them too, give them a table in a price book.",
      suggestions,
    },
    placeAt(positionInRow(whole, first.row, first.column)),
    options,
  )
}
