// The layout that people keep by hand: a product column, a column for each option, and one or more of prices.

import { memoByText } from "../../support/Memo.js"
import { quoted } from "../../support/Text.js"
import { type Cell, type Cells, isFilled, originOf, unescaped } from "../cells/Grid.js"
import { type SheetProblem, sheetLimits } from "../Errors.js"
import { isDash } from "../money/PriceCell.js"
import { type ColumnNames, namesColumns, type SheetOptions } from "../Options.js"
import { findColumns, isRemarkHeader, nameOfColumn, nameOfOption } from "./Columns.js"
import { cutPrice, cutPriceFinder, markAsPoint } from "./CutPrices.js"
import {
  type Body,
  type Columns,
  headerKey,
  isUsable,
  type Layout,
  missingName,
  nameAt,
  type RowReader,
  setOption,
} from "./Layout.js"
import { productNamer } from "./ProductNames.js"
import { repeatsHeader, secondTable, secondTableFinder } from "./SecondTable.js"

const valuesIn = (text: string): Array<string> =>
  text.includes("|")
    ? text
        .split(/(?<!\\)\|/, sheetLimits["sheet-cells"].maximum + 1)
        .map((value) => unescaped(value.trim()))
        .filter((value) => value !== "")
    : [text]

const stray = (): SheetProblem => ({
  reason: "StrayValue",
  problem: "This value has no header of its own.",
  remedy:
    "Give its column a header: the option's name or value if the price depends on it, and otherwise Notes.",
  isOfRow: true,
})

const noProduct = missingName("product, and none stands above it", "Write the product's name in this cell.")
const noValues = missingName("value around this |", "Write the values, or clear the cell.")

/** Whether one of the columns has text that is not just merged with the product's. */
const hasOwnText = (cells: Cells, columns: ReadonlyArray<number>, product: number): boolean =>
  columns.some((column) => isFilled(cells[column]) && originOf(cells, column) !== originOf(cells, product))

/** A heading or a footnote has no text right of the product column, and not both a product and an option. */
const isHeading = (cells: Cells, { productColumn, priceColumns, optionColumns }: Columns): boolean =>
  !hasOwnText(cells, priceColumns, productColumn) &&
  cells.every((cell, column) => !isFilled(cell) || originOf(cells, column) <= productColumn) &&
  !(isFilled(cells[productColumn]) && hasOwnText(cells, optionColumns, productColumn))

/** Gives the first column in which a row has a value that no header accounts for. */
const strayFinder = (headers: Cells, prices: ReadonlyArray<number>, names: ColumnNames) => {
  // Where columns are named the others are unused, so only a price across can stray.
  if (namesColumns(names)) {
    const unheaded = names.across === undefined ? [] : prices.filter((column) => !isFilled(headers[column]))
    return (cells: Cells) => unheaded.find((column) => isFilled(cells[column])) ?? -1
  }
  // Under a Price that is merged over several columns, only the first would be read.
  const hasHeader = headers.map(
    (header, column) => isFilled(header) && (originOf(headers, column) === column || isRemarkHeader(header)),
  )
  return (cells: Cells) =>
    cells.findIndex(
      (cell, column) => !hasHeader[column] && isFilled(cell) && !hasHeader[originOf(cells, column)],
    )
}

const refuseDoubleRoles = ({ refuse, headerRow }: Body, headers: Cells, columns: Columns, across = "") => {
  const { productColumn, priceColumns, optionColumns } = columns
  const taken = new Set<number>()
  for (const column of [productColumn, ...priceColumns, ...optionColumns]) {
    const isAcrossToo =
      optionColumns.includes(column) && across !== "" && headerKey(headers[column]) === headerKey(across)
    if (taken.has(column) || isAcrossToo)
      refuse(headerRow, column, () => ({
        reason: "DuplicateColumn",
        problem: `${quoted(nameOfColumn(headers, column))} is named for two roles.`,
        remedy: "Name a column in only one flag, and keep it out of the range of prices.",
      }))
    taken.add(column)
  }
}

const readerOf = (body: Body, headers: Cells, columns: Columns, names: SheetOptions): RowReader => {
  const { refuse, headerRow } = body
  const { across } = names
  const { productColumn } = columns
  // Rows repeat the same few cells, and can share their lists.
  const listOf = memoByText(valuesIn)
  const valuesAt = (cells: Cells, row: number, column: number): ReadonlyArray<string> => {
    const values = listOf(nameAt(body, cells, row, column))
    if (values.length === 0) refuse(row, column, noValues)
    return values
  }

  refuseDoubleRoles(body, headers, columns, across)
  for (const column of columns.optionColumns) isUsable(body, headers, headerRow, column)
  const options = columns.optionColumns.map((column) => ({
    column,
    name: nameOfOption(headers, column),
  }))
  const optionColumns = new Map(options.map(({ name, column }) => [name, column]))
  const prices = columns.priceColumns.map((column) => ({
    column,
    values: across === undefined ? [] : valuesAt(headers, headerRow, column),
    isCut: cutPriceFinder(body, column, names.decimalMark),
    isCutDespitePoint: cutPriceFinder(body, column, "."),
  }))
  const isForSale = (cell: Cell | undefined): boolean =>
    !body.isUnpriced(cell) && (across === undefined || (isFilled(cell) && !isDash(cell)))
  const findStray = strayFinder(headers, columns.priceColumns, names)
  const startsTable = secondTableFinder(headers, columns)
  const nameOf = productNamer(body, columns)

  return (cells, row) => {
    if (repeatsHeader(cells, headers, productColumn)) return "RepeatedHeader"
    const { productType, mayBeTotal, isUnnamed, underTotal } = nameOf(cells, row)
    if (startsTable(cells)) return refuse(row, productColumn, secondTable)
    if (isHeading(cells, columns)) return "Heading"
    const offered = prices.filter(({ column }) => isForSale(cells[column]))
    if (offered.length === 0) return "NoPrice"
    const cut = offered.find(({ isCut }) => isCut(cells))
    const strayColumn = findStray(cells)
    if (strayColumn >= 0) return refuse(row, strayColumn, cut ? cutPrice : stray)
    if (cut)
      return refuse(row, cut.column, () =>
        cutPrice(cut.isCutDespitePoint(cells) ? [] : [markAsPoint(cells, cut.column)]),
      )
    if (productType === "" && !isFilled(cells[productColumn])) return refuse(row, productColumn, noProduct)

    const given: Record<string, ReadonlyArray<string>> = {}
    for (const { name, column } of options)
      if (isFilled(cells[column])) setOption(given, name, valuesAt(cells, row, column))
    for (const { column, values } of offered) {
      const options = across === undefined ? given : { ...given, [across]: values }
      body.add({
        row,
        column,
        productType,
        options,
        productColumn,
        optionColumns,
        mayBeTotal,
        isUnnamed,
        underTotal,
      })
    }
    return undefined
  }
}

export const tableLayout = (headers: Cells, names: SheetOptions): Layout | undefined => {
  const columns = findColumns(headers, names)
  if (columns === undefined) return undefined
  const shown = [columns.productColumn, ...columns.priceColumns, ...columns.optionColumns]
  const start: Layout["start"] = (body) => readerOf(body, headers, columns, names)
  return { ...columns, name: "table", across: names.across, shown, start }
}
