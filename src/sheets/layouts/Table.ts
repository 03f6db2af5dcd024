// The layout that people keep by hand: a product column, a column for each option, and one or more of prices.

import type { OptionValues } from "../../domain/Model.js"
import type { ForQuantity } from "../../domain/Quantities.js"
import { memoByText } from "../../support/Memo.js"
import { quoted } from "../../support/Text.js"
import { type Cell, type Cells, isFilled, originOf, unescaped } from "../cells/Grid.js"
import { type SheetProblem, sheetLimits } from "../Errors.js"
import { isAmount, isDash } from "../money/PriceCell.js"
import { type ColumnNames, liesAcross, namesColumns, type SheetOptions } from "../Options.js"
import { findColumns, isRemarkHeader, nameOfColumn, nameOfOption } from "./Columns.js"
import { cutPrice, cutPriceFinder, markAsPoint } from "./CutPrices.js"
import { headingFinder } from "./HeadingRows.js"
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
import { oneProductNamer, productNamer } from "./ProductNames.js"
import { namesQuantities, readQuantityCell, readQuantityCells } from "./QuantityCells.js"
import { repeatsHeader, secondTable, secondTableFinder, sectionFinder } from "./SecondTable.js"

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

const cutAtBar = (): SheetProblem => ({
  reason: "StrayValue",
  problem: "This row has more cells than the header, so a list of values was probably cut at a |.",
  remedy:
    'Where | parts the columns, put such a list in quotes, as in "s | m". Otherwise give each column a header.',
  isOfRow: true,
})

const noProduct = missingName("product, and none stands above it", "Write the product's name in this cell.")
const noValues = missingName("value around this |", "Write the values, or clear the cell.")

/** Gives the first column in which a row has a value that no header accounts for. */
const strayFinder = (headers: Cells, prices: ReadonlyArray<number>, names: ColumnNames) => {
  // Where columns are named the others are unused, so only a price across can stray.
  if (namesColumns(names)) {
    const unheaded = liesAcross(names) ? prices.filter((column) => !isFilled(headers[column])) : []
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
  const { productColumn, priceColumns, quantityColumns, optionColumns } = columns
  const taken = new Set<number>()
  for (const column of [productColumn, ...priceColumns, ...quantityColumns, ...optionColumns]) {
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
  const { across, acrossQuantity, oneProduct } = names
  const { productColumn, quantityColumns } = columns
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
    quantities: acrossQuantity ? readQuantityCell(body, headers, headerRow, column) : undefined,
    isCut: cutPriceFinder(body, column, names.decimalMark),
    isCutDespitePoint: cutPriceFinder(body, column, "."),
  }))
  const isAcross = liesAcross(names)
  const isForSale = (cell: Cell | undefined): boolean =>
    !body.isUnpriced(cell) && (!isAcross || (isFilled(cell) && !isDash(cell)))
  // Named columns would take a value that has moved right for the price.
  const widest =
    body.grid.delimiter === "|" && headerRow >= 0 && namesColumns(names)
      ? headers.findLastIndex(isFilled) + 1
      : Number.POSITIVE_INFINITY
  const findStray = strayFinder(headers, columns.priceColumns, names)
  const startsTable = secondTableFinder(headers, columns, acrossQuantity === true)
  const startsSection = sectionFinder(headers, columns)
  const isHeading = headingFinder(columns)
  const nameOf =
    oneProduct === undefined ? productNamer(body, columns) : oneProductNamer(oneProduct.trim(), columns)

  const optionsAt = (cells: Cells, row: number): OptionValues => {
    const given: Record<string, ReadonlyArray<string>> = {}
    for (const { name, column } of options)
      if (isFilled(cells[column])) setOption(given, name, valuesAt(cells, row, column))
    return given
  }
  const withAcross = (given: OptionValues, values: ReadonlyArray<string>): OptionValues =>
    across === undefined ? given : { ...given, [across]: values }

  /** A row with neither a number nor an amount is no break, and its prices say what is wrong with it. */
  const quantitiesAt = (cells: Cells, row: number) =>
    quantityColumns.length > 0 &&
    (namesQuantities(cells, columns) || prices.some(({ column }) => isAmount(cells[column])))
      ? readQuantityCells(body, cells, row, columns)
      : undefined

  const addUnpriced = (
    cells: Cells,
    row: number,
    productType: string,
    ofRow: ForQuantity | undefined,
  ): void => {
    for (const { column, values, quantities: forQuantity = ofRow } of prices)
      if (forQuantity && !isForSale(cells[column]))
        body.addUnpriced({
          row,
          productType,
          options: withAcross(optionsAt(cells, row), values),
          forQuantity,
        })
  }

  return (cells, row) => {
    if (repeatsHeader(cells, headers, productColumn)) return "RepeatedHeader"
    const { productType, mayBeTotal, isUnnamed, underTotal } = nameOf(cells, row)
    if (startsSection(cells)) return "Heading"
    if (startsTable(cells)) return refuse(row, productColumn, secondTable)
    if (isHeading(cells)) return "Heading"
    const ofRow = quantitiesAt(cells, row)
    if (ofRow === "Refused") return undefined
    if (ofRow || acrossQuantity) addUnpriced(cells, row, productType, ofRow)
    const offered = prices.filter(({ column }) => isForSale(cells[column]))
    if (offered.length === 0) return "NoPrice"
    if (cells.length > widest && cells.slice(widest).some(isFilled)) return refuse(row, widest, cutAtBar)
    const cut = offered.find(({ isCut }) => isCut(cells))
    const strayColumn = findStray(cells)
    if (strayColumn >= 0) return refuse(row, strayColumn, cut ? cutPrice : stray)
    if (cut)
      return refuse(row, cut.column, () =>
        cutPrice(cut.isCutDespitePoint(cells) ? [] : [markAsPoint(cells, cut.column)]),
      )
    if (productType === "" && !isFilled(cells[productColumn])) return refuse(row, productColumn, noProduct)

    const given = optionsAt(cells, row)
    for (const { column, values, quantities } of offered) {
      body.add({
        row,
        column,
        productType,
        options: withAcross(given, values),
        forQuantity: quantities ?? ofRow,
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
  const shown = [
    columns.productColumn,
    ...columns.priceColumns,
    ...columns.quantityColumns,
    ...columns.optionColumns,
  ].filter((column) => column >= 0)
  const start: Layout["start"] = (body) => readerOf(body, headers, columns, names)
  return {
    ...columns,
    name: "table",
    across: names.across,
    acrossQuantity: names.acrossQuantity,
    shown,
    start,
  }
}
