// Finds a table among the sheets of its file.

import * as Arr from "effect/Array"
import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import { copyWith } from "../../domain/CopyWith.js"
import { makeKeyOf } from "../../domain/Names.js"
import { listed, quoted } from "../../support/Text.js"
import type { Grid } from "../cells/Grid.js"
import type { Sheet } from "../cells/Workbook.js"
import { emptyEndOf } from "../ledger/UnreadErrors.js"
import { noHeader } from "../refusals/NoHeader.js"
import type { InvalidSheet, SheetError } from "../settings/Errors.js"
import { invalidSheet } from "../settings/Errors.js"
import { namingEncoding, sheetSuggestions } from "../settings/Flags.js"
import type { GivenOptions } from "../settings/Options.js"
import type { Located } from "../views/Locate.js"
import { locateTable } from "../views/Locate.js"
import type { ReadBudget } from "../views/ReadBudget.js"
import type { SheetIndex } from "../views/SheetIndex.js"
import type { View } from "../views/View.js"
import type { OpenFile } from "./Open.js"

/** What all the tables of a file are found in. */
export interface Searched extends OpenFile {
  readonly indexOf: (whole: Grid) => SheetIndex
  readonly budget: ReadBudget
}

const namesOf = (sheets: ReadonlyArray<{ readonly name: string | undefined }>): Array<string> =>
  sheets.map(({ name = "" }) => name)

/** The one that is named, or else those that are visible and not ignored. A CSV's only sheet answers to any name. */
const sheetsFor = (
  { request: { options }, ignore }: View,
  sheets: ReadonlyArray<Sheet>,
): Either.Either<Array<Sheet>, InvalidSheet> => {
  const wanted = options.sheet
  if (wanted === undefined)
    return Either.right(sheets.filter(({ isHidden, name }) => !isHidden && !ignore.has(name)))
  const keyOf = makeKeyOf({})
  const found =
    sheets.find(({ name }) => name === wanted || name === "") ??
    sheets.find(({ name }) => keyOf(name) === keyOf(wanted))
  if (found !== undefined) return Either.right([found])
  const problem = `The workbook has no sheet ${quoted(wanted)}, only ${listed(namesOf(sheets), quoted)}.`
  return Either.left(
    invalidSheet(
      {
        reason: "UnknownSheet",
        problem,
        remedy: "",
        suggestions: sheetSuggestions(namesOf(sheets), "sheet"),
      },
      {},
      options,
    ),
  )
}

const severalSheets = (found: ReadonlyArray<Located>, options: GivenOptions): InvalidSheet => {
  const names = namesOf(found.map(({ sheet }) => sheet.whole))
  const problem = `The workbook has prices in several sheets: ${listed(names, quoted)}.`
  return invalidSheet(
    {
      reason: "AmbiguousSheet",
      problem,
      remedy: "A table lies in only one.",
      suggestions: sheetSuggestions(names, "sheet"),
    },
    {},
    options,
  )
}

const withoutHeader = (
  view: View,
  grids: ReadonlyArray<Grid>,
  { sheets, isAssumed }: Searched,
): InvalidSheet => {
  const { options, under = "", only = [] } = view.request
  const hidden = namesOf(sheets.filter(({ isHidden }) => isHidden && options.sheet === undefined))
  const elsewhere = [...(isAssumed ? [namingEncoding] : []), ...sheetSuggestions(hidden, "hidden sheet")]
  const error = noHeader(
    grids.map((whole) => view.gridOf(whole, view.rows)),
    options,
    elsewhere,
  )
  const label = under || only[0]
  return label === undefined
    ? error
    : copyWith(error, { problem: `No header was found for ${quoted(label)}. ${error.problem}` })
}

/** A table that is not found is a result, since the others still have their own errors. A limit or damage ends the search. */
export const search = (
  view: View,
  file: Searched,
): Effect.Effect<Either.Either<Located, InvalidSheet>, SheetError> =>
  Effect.gen(function* () {
    const { options } = view.request
    const sheets = sheetsFor(view, file.sheets)
    if (Either.isLeft(sheets)) return Either.left(sheets.left)
    const grids = yield* Effect.forEach(sheets.right, ({ grid }) => grid)
    // A plain sheet is read once, and was paid for when it was opened.
    const pay = (grid: Grid): Grid => (options.isInBook ? file.budget.payFor(grid) : grid)
    const attempts = grids.map((whole) => locateTable(view, file.indexOf(whole), pay))
    yield* file.budget.check
    const found = Arr.getRights(attempts)
    const [located] = found
    const whole = located?.sheet.whole ?? (grids.length === 1 ? grids[0] : undefined)
    const emptyEnd = whole && emptyEndOf(view, whole)
    if (emptyEnd) return Either.left(emptyEnd)
    if (located === undefined)
      return Either.left(Arr.getLefts(attempts).find(Boolean) ?? withoutHeader(view, grids, file))
    if (found.length > 1) return Either.left(severalSheets(found, options))
    const otherSheets = namesOf(file.sheets).filter((name) => name !== (located.sheet.whole.name ?? ""))
    return Either.right({ ...located, table: { ...located.table, otherSheets } })
  })
