// A table → the rows of a price list, as a `Source` that places them in their cells.

import * as Either from "effect/Either"
import { type Position, placeAt, segmentsOf } from "../domain/Place.js"
import {
  collectorFor,
  type Rejected,
  type ReportOptions,
  rejectedFor,
  unlessErrors,
} from "../domain/Rejected.js"
import { quoted } from "../support/Text.js"
import { isPauseDue, type Work } from "../support/Work.js"
import type { Source } from "../text/Source.js"
import { cellName, isFilled, textOf } from "./cells/Grid.js"
import { type Complaint, invalidSheet, type SheetError, sheetLimitExceeded, sheetLimits } from "./Errors.js"
import { positionIn, type Table } from "./layouts/Header.js"
import { type Body, type Entry, isUsable, type Layout } from "./layouts/Layout.js"
import { isCode } from "./money/Currency.js"
import { readPriceColumn } from "./money/PriceColumn.js"
import {
  currencyColumnEvidence,
  exportEvidence,
  headerEvidence,
  titleEvidence,
} from "./money/SheetEvidence.js"
import type { Evidence } from "./money/Unit.js"
import type { SheetOptions } from "./Options.js"
import { totalRows } from "./Totals.js"

const missingPrice = (): Complaint => ({
  reason: "MissingPrice",
  problem: "This row has no price.",
  remedy: "Give it one. Write 0 only for what is free.",
})

const ignoredFieldOf = ({ grid, headerRow, layout }: Table): string =>
  textOf(grid.rows[headerRow]?.[layout.ignoredColumn ?? -1])

const positionOfPath = (table: Table, entries: ReadonlyArray<Entry>, path: string): Position => {
  const [index, field, option = ""] = segmentsOf(path)
  const entry = index === undefined ? undefined : entries[Number(index)]
  const { priceColumn, ignoredColumn } = table.layout
  if (entry === undefined) return positionIn(table, table.headerRow, priceColumn, true)
  const columns = new Map([
    ["product-type", entry.productColumn],
    ["options", entry.optionColumns.get(option)],
    ["base-price", priceColumn],
    [ignoredFieldOf(table), ignoredColumn],
  ])
  const column = field === undefined ? undefined : columns.get(field)
  return positionIn(table, entry.row, column ?? entry.productColumn, column === undefined)
}

const refuseTwinColumns = ({ grid, headerRow, refuse }: Body, { roles }: Layout): void => {
  for (const [first = 0, ...others] of roles) {
    const header = (column: number): string =>
      `${quoted(textOf(grid.rows[headerRow]?.[column]))} in ${cellName(headerRow, column)}`
    const remedy = "Keep one. A column whose header starts with # is passed over."
    for (const other of others)
      refuse(headerRow, other, () => ({
        reason: "DuplicateColumn",
        problem: `${header(first)} and ${header(other)} say the same thing.`,
        remedy,
      }))
  }
}

/** The entries that have a usable price cell, or `undefined` past the limit on values. */
function* readEntries(body: Body, layout: Layout): Work<Array<Entry> | undefined> {
  const { rows } = body.grid
  const readRow = layout.start(body)
  const entries: Array<Entry> = []
  let values = 0
  for (let row = body.headerRow + 1; row < rows.length; row++) {
    if (isPauseDue(row)) yield
    const cells = rows[row]
    const entry = cells?.some(isFilled) ? readRow(cells, row) : undefined
    if (cells === undefined || entry === undefined) continue
    for (const name in entry.options) values += entry.options[name]?.length ?? 0
    if (values > sheetLimits["sheet-cells"].maximum) return undefined
    if (!isFilled(cells[layout.priceColumn])) body.refuse(row, layout.priceColumn, missingPrice)
    else if (isUsable(body, cells, row, layout.priceColumn)) entries.push(entry)
  }
  return entries
}

const evidenceIn = ({ grid, headerRow, layout }: Table, entries: ReadonlyArray<Entry>): Array<Evidence> => {
  const at = { row: headerRow, column: layout.priceColumn }
  if (layout.name !== "table") return exportEvidence(at)
  const named = [
    ...headerEvidence(grid, at),
    ...(layout.currencyColumn === undefined
      ? []
      : currencyColumnEvidence(grid, entries, layout.currencyColumn)),
  ]
  const isSpelledOut = named.some(({ says, currency = "" }) => says === "Cents" || isCode(currency))
  return isSpelledOut ? named : [...named, ...titleEvidence(grid, headerRow)]
}

export function* tableToSource(
  name: string,
  table: Table,
  options: SheetOptions & ReportOptions,
): Work<Either.Either<Source, Rejected<SheetError>>> {
  const { grid, headerRow, layout } = table
  const errors = collectorFor<SheetError>(options)
  const refuse: Body["refuse"] = (row, column, complaint) => {
    errors.add(() => invalidSheet(complaint(), placeAt(positionIn(table, row, column))))
  }
  const body = { grid, headerRow, refuse }
  refuseTwinColumns(body, layout)
  const found = errors.kept.length > 0 ? [] : yield* readEntries(body, layout)
  if (found === undefined) return Either.left(rejectedFor(sheetLimitExceeded("sheet-cells")))
  const spots = found.map(({ row }) => ({ row, column: layout.priceColumn }))
  const amounts = yield* readPriceColumn(
    { grid, spots, evidence: evidenceIn(table, found), flag: options.decimals },
    refuse,
  )
  errors.kept.sort((a, b) => (a.position?.line ?? 0) - (b.position?.line ?? 0))

  const totals = totalRows(found, amounts.cents)
  const entries = found.filter(({ row }) => !totals.has(row))
  const cents = amounts.cents.filter((_, index) => !totals.has(found[index]?.row ?? -1))
  const ignoredField = ignoredFieldOf(table)
  const value = entries.map((entry, index) => {
    const row = { "product-type": entry.productType, options: entry.options, "base-price": cents[index] }
    const ignored =
      layout.ignoredColumn === undefined ? "" : textOf(grid.rows[entry.row]?.[layout.ignoredColumn])
    return ignored === "" ? row : { ...row, [ignoredField]: ignored }
  })
  return unlessErrors(errors, {
    name,
    text: "",
    value,
    positionsOf: (paths) => new Map(paths.map((path) => [path, positionOfPath(table, entries, path)])),
    rowNumberOf: (index) => entries[index] && entries[index].row + 1,
  } satisfies Source)
}
