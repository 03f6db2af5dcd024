// The layout that people keep by hand: a product column, a column for each option, and one or more of prices.

import type { OptionValues } from "../../domain/Model.js"
import type { ForQuantity } from "../../domain/Quantities.js"
import { quoted } from "../../support/Text.js"
import { type Cell, type Cells, isFilled } from "../cells/Grid.js"
import { isDash } from "../money/PriceCell.js"
import { liesAcross, type SheetOptions } from "../settings/Options.js"
import { findColumns, nameOfColumn } from "./Columns.js"
import { headingFinder } from "./HeadingRows.js"
import {
  type Body,
  type Columns,
  headerKey,
  type Layout,
  missingName,
  quantityColumnsOf,
  type RowReader,
} from "./Layout.js"
import { optionReader } from "./OptionCells.js"
import { oneProductNamer, productNamer } from "./ProductNames.js"
import { readQuantityCells, readQuantityHeader, refuseUpperEnds } from "./QuantityCells.js"
import { repeatsHeader, secondTable, secondTableFinder, sectionFinder } from "./SecondTable.js"
import { strayTester } from "./Strays.js"
import { isChargeRow, termReader } from "./TermCells.js"

const noProduct = missingName("product, and none stands above it", "Write the product's name in this cell.")

const readColumnsOf = (columns: Columns): Array<number> => [
  columns.productColumn,
  ...columns.priceColumns,
  ...quantityColumnsOf(columns),
  ...columns.optionColumns,
  ...(columns.termColumns?.values() ?? []),
  ...(columns.setupColumn === undefined ? [] : [columns.setupColumn]),
]

const refuseDoubleRoles = ({ refuse, headerRow }: Body, headers: Cells, columns: Columns, across = "") => {
  const { optionColumns } = columns
  const taken = new Set<number>()
  for (const column of readColumnsOf(columns)) {
    const isAcrossToo =
      optionColumns.includes(column) && across !== "" && headerKey(headers[column]) === headerKey(across)
    if (taken.has(column) || isAcrossToo)
      refuse(headerRow, column, () => ({
        reason: "DuplicateColumn",
        problem: `${quoted(nameOfColumn(headers, column))} is named for two roles.`,
        remedy: "Name a column for only one role, and keep it out of the range of prices.",
      }))
    taken.add(column)
  }
}

const readerOf = (body: Body, headers: Cells, columns: Columns, names: SheetOptions): RowReader => {
  const { refuse, headerRow } = body
  const { across, oneProduct } = names
  const hasQuantityHeaders = columns.quantities._tag === "InHeaders"
  const { productColumn } = columns

  refuseDoubleRoles(body, headers, columns, across)
  refuseUpperEnds(body, columns)
  const {
    columnsByName: optionColumns,
    valuesAt,
    optionsAt,
  } = optionReader(body, headers, columns.optionColumns)
  const prices = columns.priceColumns.map((column) => ({
    column,
    values: across === undefined ? [] : valuesAt(headers, headerRow, column),
    quantities: hasQuantityHeaders ? readQuantityHeader(body, headers, column) : undefined,
  }))
  const termsAt = termReader(body, columns, names, valuesAt)
  const isAcross = liesAcross(names)
  const isForSale = (cell: Cell | undefined): boolean =>
    !body.isUnpriced(cell) && (!isAcross || (isFilled(cell) && !isDash(cell)))
  const withAcross = (given: OptionValues, values: ReadonlyArray<string>): OptionValues =>
    across === undefined ? given : { ...given, [across]: values }
  const strayIn = strayTester(body, headers, columns, names)
  const startsTable = secondTableFinder(headers, columns)
  const startsSection = sectionFinder(headers, columns)
  const isHeading = headingFinder(columns)
  const nameOf =
    oneProduct === undefined ? productNamer(body, columns) : oneProductNamer(oneProduct.trim(), columns)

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
          blankAs: names.blankAs?.trim(),
        })
  }

  return (cells, row) => {
    if (repeatsHeader(cells, headers, productColumn)) return "RepeatedHeader"
    const { productType, mayBeTotal, isUnnamed, underTotal } = nameOf(cells, row)
    if (startsSection(cells)) return "Heading"
    if (startsTable(cells)) return refuse(row, productColumn, secondTable)
    if (isHeading(cells) && !body.given?.isPicked) return "Heading"
    const ofRow = readQuantityCells(body, cells, row, columns)
    if (ofRow === "Refused") return undefined
    if (ofRow || hasQuantityHeaders) addUnpriced(cells, row, productType, ofRow)
    const offered = prices.filter(({ column }) => isForSale(cells[column]))
    if (offered.length === 0) {
      if (isChargeRow(body, columns, cells))
        body.addUnpricedCharge({ row, column: prices[0]?.column ?? 0, productType })
      return "NoPrice"
    }
    const stray = strayIn(cells, offered)
    if (stray) return refuse(row, stray.column, stray.problem)
    if (productType === "" && !isFilled(cells[productColumn])) return refuse(row, productColumn, noProduct)

    const given = optionsAt(cells, row)
    const terms = termsAt(cells, row)
    for (const { column, values, quantities } of offered) {
      body.add({
        row,
        column,
        productType,
        options: withAcross(given, values),
        forQuantity: quantities ?? ofRow,
        terms,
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
  const shown = readColumnsOf(columns).filter((column) => column >= 0)
  const start: Layout["start"] = (body) => readerOf(body, headers, columns, names)
  return {
    ...columns,
    name: "table",
    across: names.across,
    shown,
    start,
  }
}
