import * as Either from "effect/Either"
import Papa from "papaparse"
import type { BasePrice, BasePrices } from "../../domain/Model.js"
import { makeKeyOf } from "../../domain/Names.js"
import { pointer } from "../../domain/Place.js"
import { type ForQuantity, startOf } from "../../domain/Quantities.js"
import { Collector, type Rejected, type ReportOptions, rejectedFor } from "../../domain/Rejected.js"
import { isNameList, ownNameNear, type Term, type TermValue, terms, termsToJson } from "../../domain/Terms.js"
import { quoted } from "../../support/Text.js"
import { isPauseDue, type Work } from "../../support/Work.js"
import { isErrorText, needsGuard } from "../cells/Grid.js"
import { isOptionHeader, quantityHeader } from "../layouts/Columns.js"
import { isCalledTotal } from "../layouts/ProductNames.js"
import { laddersOf } from "../refusals/Packs.js"
import type { JsonRow } from "../rows/JsonRow.js"
import { totalRows } from "../rows/Totals.js"
import { invalidSheet, type SheetError, sheetLimitExceeded, sheetLimits } from "../settings/Errors.js"

const guarded = (text: string): string => (needsGuard(text) ? `'${text}` : text)
const escaped = (name: string): string => name.replaceAll("|", "\\|")

/** A spreadsheet would turn `1-24` into a date. */
const quantityCell = (given: ForQuantity | undefined): string => {
  if (given === undefined) return ""
  return given.to === undefined ? `${startOf(given)}+` : `${startOf(given)} to ${given.to}`
}

const listCell = (names: ReadonlyArray<string> = []): string => names.map(escaped).join(" | ")

const termCell = (value: TermValue | undefined): string => {
  if (typeof value !== "object") return String(value ?? "")
  return listCell(isNameList(value) ? value : Object.entries(value).map((pair) => pair.join("=")))
}

const isPercent = ({ pricedAs }: BasePrice): boolean => pricedAs === "percent"

interface OwnColumn {
  readonly header: string
  readonly cellOf: (row: BasePrice) => string
}

const columnFor = ({ header, name }: Term): OwnColumn => ({ header, cellOf: (row) => termCell(row[name]) })

/** The columns that need no flag. Each is written only if some row fills it. Those with numbers stand beside the price. */
const ownColumns: ReadonlyArray<OwnColumn> = [
  ...terms.filter(({ form }) => form !== "Units").map(columnFor),
  { header: quantityHeader, cellOf: ({ forQuantity }) => quantityCell(forQuantity) },
  ...terms.filter(({ form }) => form === "Units").map(columnFor),
]

/** Why the name would not read back as it is. */
const flawOf = (name: string): string | undefined => {
  if (name === "") return "it is empty"
  if (name !== name.trim()) return "space around a name is dropped"
  if (/[\r\p{Cs}]/u.test(name)) return "it has a carriage return or half a character"
  return isErrorText(name) ? "it would be read as an error cell" : undefined
}

/** Each of a row's names, with its path in the row and its flaw, if it has one. */
function* namesIn(row: BasePrice, isSum: boolean) {
  const { productType, options } = row
  const asSum = isSum ? "at this price, it would be read as the sum of the rows above" : undefined
  yield { name: productType, path: ["product-type"], flaw: asSum ?? flawOf(productType) }
  for (const [name, values] of Object.entries(options)) {
    const asHeader =
      isOptionHeader(guarded(name)) && !ownNameNear(name) ? undefined : "a column under it is not an option"
    yield { name, path: ["options", name], flaw: flawOf(name) ?? asHeader }
    for (const [at, value] of values.entries())
      yield { name: value, path: ["options", name, at], flaw: flawOf(value) }
  }
  for (const term of terms) {
    const value = row[term.name]
    if (typeof value !== "object") continue
    for (const [at, name] of Object.entries(value)) {
      const asPair = at.includes("=") ? "in a default, = ends the name of the option" : undefined
      yield { name: asPair ? at : name, path: [term.field, at], flaw: asPair ?? flawOf(name) ?? flawOf(at) }
    }
  }
}

const unwritable = (name: string, flaw: string, path: string): SheetError => {
  const problem = `A sheet cannot hold the name ${quoted(name)}: ${flaw}.`
  return invalidSheet(
    { reason: "UnwritableName", problem, remedy: "Rename it, or keep this list as JSON." },
    { path },
  )
}

/** Prices that rise would be taken for those of packs, unless the sheet says that each buys one unit. */
const withUnitsStated = (prices: BasePrices): BasePrices => {
  if (!prices.some(({ forQuantity }) => forQuantity)) return prices
  const keyOf = makeKeyOf({})
  const rows = prices.map(
    (row): JsonRow => ({
      "product-type": row.productType,
      options: row.options,
      "base-price": row.basePrice,
      ...(row.forQuantity && { "for-quantity": row.forQuantity }),
      ...termsToJson(row),
    }),
  )
  const rising = new Set(
    laddersOf(rows, keyOf).rises.map(([index]) => keyOf(prices[index]?.productType ?? "")),
  )
  return prices.map((row) =>
    rising.has(keyOf(row.productType)) ? { ...row, pricedPer: row.pricedPer ?? 1 } : row,
  )
}

/** The lines of a sheet that reads back as the same list. The first starts with a byte-order mark, for Excel. */
export function* csvLines(
  given: BasePrices,
  options: ReportOptions,
): Work<Either.Either<Array<string>, Rejected<SheetError>>> {
  const prices = withUnitsStated(given)
  const errors = new Collector<SheetError>(options)
  const names = [...new Set(prices.flatMap((row) => Object.keys(row.options)))]
  const columns = ownColumns.filter(({ cellOf }) => prices.some((row) => cellOf(row) !== ""))
  const headers = ["Product", ...names, ...columns.map(({ header }) => header), "Base price (cents)"]
  if (prices.length >= sheetLimits["sheet-rows"].maximum)
    return Either.left(rejectedFor(sheetLimitExceeded("sheet-rows")))
  if ((prices.length + 1) * headers.length > sheetLimits["sheet-cells"].maximum)
    return Either.left(rejectedFor(sheetLimitExceeded("sheet-cells")))
  const lineOf = (cells: ReadonlyArray<string>): string => Papa.unparse([cells.map(guarded)])
  const lines = [`\ufeff${lineOf(headers)}`]
  const totals = totalRows(
    prices.map(({ productType }, row) => ({ row, column: 0, mayBeTotal: isCalledTotal(productType) })),
    prices.map((row) => (isPercent(row) ? 0 : row.basePrice)),
  )
  for (const [index, row] of prices.entries()) {
    for (const { name, path, flaw } of namesIn(row, totals.has(index)))
      if (flaw !== undefined) errors.add(() => unwritable(name, flaw, pointer([index, ...path])))
    const values = names.map((name) => (Object.hasOwn(row.options, name) ? listCell(row.options[name]) : ""))
    const own = columns.map(({ cellOf }) => cellOf(row))
    lines.push(
      lineOf([escaped(row.productType), ...values, ...own, `${row.basePrice}${isPercent(row) ? "%" : ""}`]),
    )
    if (isPauseDue(index)) yield
  }
  return errors.or(lines)
}
