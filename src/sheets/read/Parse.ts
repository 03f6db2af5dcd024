// A table that has been read → the rows of a price list, as a `Source` that places them in their cells.

import * as Arr from "effect/Array"
import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import type { InvalidEncoding } from "../../domain/Errors.js"
import { placeAt } from "../../domain/Place.js"
import type { Rejected } from "../../domain/Rejected.js"
import { joinErrors } from "../../domain/Rejected.js"
import { runInfallibleWork } from "../../support/Work.js"
import type { Parsed, Parsing, Source } from "../../text/Source.js"
import { cartAdvisor, listAdvisor } from "../account/Advice.js"
import { positionOfPath } from "../account/Places.js"
import { readingOf } from "../account/Reading.js"
import { cellAt, cellName, rowNumber } from "../cells/Grid.js"
import { nameOfOption } from "../layouts/Columns.js"
import { positionIn } from "../layouts/Header.js"
import { isAmount } from "../money/PriceCell.js"
import { errorsOf } from "../refusals/Faults.js"
import { notesOnTotals } from "../refusals/Rows.js"
import type { Outcome } from "../rows/Outcome.js"
import { productsWithFractions } from "../rows/PricedPer.js"
import type { SheetError } from "../settings/Errors.js"
import type { GivenOptions } from "../settings/Options.js"
import { ReadBudget } from "../views/ReadBudget.js"
import { readFile } from "./File.js"
import type { ReadTable } from "./Table.js"
import { readTogether } from "./Together.js"

const currencyOf = ({ table, prices, words }: Outcome): Source["currency"] => {
  const shown = [...prices.shown, ...words].find(({ currency }) => currency !== undefined)
  return shown?.currency === undefined
    ? undefined
    : { text: shown.currency, place: placeAt(positionIn(table, shown.at.row, shown.at.column)) }
}

const sourceOfTable = ({ file, outcome, list: { rows, entries } }: ReadTable): Source => {
  const { table, options } = outcome
  const { grid, headerRow, layout } = table
  const optionNames =
    layout.name === "table"
      ? layout.optionColumns.map((column) => nameOfOption(grid.rows[headerRow] ?? [], column))
      : []
  return {
    name: file,
    text: "",
    value: rows,
    positionsOf: (paths) => new Map(paths.map((path) => [path, positionOfPath(table, entries, path)])),
    rowNumberOf: (index) => entries[index] && rowNumber(grid, entries[index].row),
    cellOf: (index) =>
      entries[index] && {
        cell: cellName(grid, entries[index].row, entries[index].column),
        ...(grid.name !== undefined && { sheet: grid.name }),
      },
    currency: currencyOf(outcome),
    ...(options.keepFractions && { withFractions: productsWithFractions(rows) }),
    advise: listAdvisor(table, entries, options),
    adviseOnCart: cartAdvisor(optionNames, options),
  }
}

/** The rows of a table as `check` tells of them: those that it kept, without its set-up fees. */
export const finalOutcomeOf = ({ outcome, list }: ReadTable): Outcome => {
  const isPrice = (_: unknown, at: number): boolean =>
    list.entries[at]?.column !== outcome.table.layout.setupColumn
  // A section that repeats another table's rows has kept none, and has read them all the same.
  return list.rows.length < outcome.rows.length
    ? outcome
    : { ...outcome, rows: list.rows.filter(isPrice), entries: list.entries.filter(isPrice) }
}

export const parsedOf = (read: ReadTable): Parsed<SheetError> => {
  const { file, outcome, faults } = read
  const { table, options, walked, prices } = outcome
  const skippable = new Set(faults.kept.filter(({ problem }) => problem.isOfRow).map(({ row }) => row))
  const hasPrices = walked.entries.some(
    (entry) => !skippable.has(entry.row) && isAmount(cellAt(table.grid, entry)),
  )
  return {
    source: Either.map(errorsOf(file, table, options, faults, hasPrices), () => sourceOfTable(read)),
    notes: notesOnTotals(outcome).map((note) => ({ ...note, file })),
    ownDecimals: prices.ownDecimals,
    account: () => ({ reading: readingOf(finalOutcomeOf(read)) }),
  }
}

/** A plain sheet is a price book of one table, which has all of it. */
export const parseSheet = (
  name: string,
  bytes: Uint8Array,
  options: GivenOptions,
): Parsing<SheetError | InvalidEncoding> =>
  Effect.gen(function* () {
    const { tables, notes, unread } = yield* readFile(name, bytes, [{ options }], new ReadBudget())
    const alone = yield* Either.all(tables)
    const [read] = yield* runInfallibleWork(() => readTogether(alone, options))
    // The cast holds because one table was asked for.
    const parsed = parsedOf(read as ReadTable)
    const faults: ReadonlyArray<Either.Either<unknown, Rejected<SheetError>>> = [parsed.source, unread]
    return {
      ...parsed,
      source: Either.flatMap(joinErrors(Arr.getLefts(faults), options), () => parsed.source),
      notes: [...notes, ...parsed.notes],
    }
  })
