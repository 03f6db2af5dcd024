// The layout that people keep by hand: a product column, a price column, and a column for each option.

import { memoByText } from "../../support/Memo.js"
import { groupedBy } from "../../support/Objects.js"
import { type Cell, type Cells, isFilled, originOf, textOf, unguarded } from "../cells/Grid.js"
import { type Complaint, sheetLimits } from "../Errors.js"
import { priceUnitOf } from "../money/PriceHeader.js"
import {
  type Body,
  columnsNamed,
  columnsWhere,
  headerKey,
  isUsable,
  type Layout,
  missingName,
  nameAt,
  noUnit,
  setOption,
} from "./Layout.js"

export const tableExample =
  'Give each price a row of its own, under headers such as "Product, Size, Price": first "hoodie, small, 38.00", then "hoodie, large, 42.12". Sizes across the columns are not read.'

const isProductHeader = (header: Cell | undefined): boolean =>
  ["product", "producttype"].includes(headerKey(header))
const isPriceHeader = (header: Cell | undefined): boolean => priceUnitOf(textOf(header)) !== undefined

const remarks = new Set([
  "sku",
  "note",
  "notes",
  "note(s)",
  "comment",
  "comments",
  "comment(s)",
  "description",
  "currency",
])

const isRemarkHeader = (header: Cell | undefined): boolean =>
  textOf(header).startsWith("#") || remarks.has(headerKey(header))

export const isOptionHeader = (header: Cell | undefined): boolean =>
  isFilled(header) && !isRemarkHeader(header) && !isProductHeader(header) && !isPriceHeader(header)

/** Which of the two columns a row lacks, if it has the other. */
export const lackingColumn = (cells: Cells): "Product" | "Price" | undefined =>
  cells.some(isProductHeader) ? "Price" : cells.some(isPriceHeader) ? "Product" : undefined

const unescaped = (text: string): string => (text.includes("|") ? text.replaceAll("\\|", "|") : text)

const valuesIn = (text: string): Array<string> =>
  text.includes("|")
    ? text
        .split(/(?<!\\)\|/, sheetLimits["sheet-cells"].maximum + 1)
        .map((value) => unescaped(value.trim()))
        .filter((value) => value !== "")
    : [text]

const stray = (): Complaint => ({
  reason: "StrayValue",
  problem: "This value has no header of its own.",
  remedy: `Give its column a header, such as Notes, or clear it. If it is part of a price with a comma, put that in quotes. ${tableExample}`,
})

const splitPrice = (): Complaint => ({
  reason: "StrayValue",
  problem: "This row has a cell too many: its price seems to be cut in two at a comma.",
  remedy: 'Put the price in quotes, as in "1,234.50".',
})

const readerOf = (
  body: Body,
  headers: Cells,
  productColumn: number,
  priceColumn: number,
  optionColumns: ReadonlyMap<string, number>,
): ReturnType<Layout["start"]> => {
  const { refuse, grid } = body
  const columnsOfOptions = [...optionColumns]
  // Rows repeat the same few cells, and can share their lists.
  const listOf = memoByText(valuesIn)
  // Under a Price that is merged over several columns, only the first would be read.
  const hasHeader = headers.map(
    (header, column) => isFilled(header) && (originOf(headers, column) === column || isRemarkHeader(header)),
  )
  const priceHeader = textOf(headers[priceColumn])
  let productType = ""

  const isHeading = (cells: Cells): boolean =>
    (!isFilled(cells[priceColumn]) || originOf(cells, priceColumn) === originOf(cells, productColumn)) &&
    cells.every((cell, column) => !isFilled(cell) || originOf(cells, column) <= productColumn)
  const repeatsHeader = (cells: Cells): boolean =>
    textOf(cells[priceColumn]) === priceHeader &&
    headers.every((header, column) => textOf(header) === textOf(cells[column]))

  return (cells, row) => {
    if (repeatsHeader(cells)) return undefined
    if (isFilled(cells[productColumn])) productType = unescaped(nameAt(body, cells, row, productColumn))
    if (isHeading(cells)) return undefined
    for (let column = 0; column < cells.length; column++) {
      if (!hasHeader[column] && isFilled(cells[column]) && !hasHeader[originOf(cells, column)])
        return refuse(row, column, stray)
    }
    if (grid.isCommaSeparated && cells.length > headers.length && /^\d/.test(textOf(cells[priceColumn + 1])))
      return refuse(row, priceColumn, splitPrice)
    if (productType === "")
      return refuse(
        row,
        productColumn,
        missingName("product, and none stands above it", "Write the product's name in this cell."),
      )

    const options: Record<string, ReadonlyArray<string>> = {}
    for (const [name, column] of columnsOfOptions) {
      if (!isFilled(cells[column])) continue
      const values = listOf(nameAt(body, cells, row, column))
      if (values.length === 0)
        refuse(row, column, missingName("value around this |", "Write the values, or clear the cell."))
      setOption(options, name, values)
    }
    return { row, productType, options, productColumn, optionColumns }
  }
}

export const tableLayout = (headers: Cells): Layout | undefined => {
  const products = columnsWhere(headers, isProductHeader)
  const prices = products.length === 0 ? [] : columnsWhere(headers, isPriceHeader)
  const [productColumn, priceColumn] = [products[0], prices[0]]
  if (productColumn === undefined || priceColumn === undefined) return undefined
  const options = columnsWhere(headers, isOptionHeader)
  const nameOf = (column: number): string => unguarded(textOf(headers[column]))
  const currencies = columnsNamed(headers, "currency")
  return {
    roles: [products, prices, currencies, ...groupedBy(options, nameOf).values()],
    priceColumn,
    unit: priceUnitOf(textOf(headers[priceColumn])) ?? noUnit,
    currencyColumn: currencies[0],
    shown: [productColumn, priceColumn, ...options],
    start: (body) => {
      for (const column of options) isUsable(body, headers, body.headerRow, column)
      return readerOf(
        body,
        headers,
        productColumn,
        priceColumn,
        new Map(options.map((column) => [nameOf(column), column])),
      )
    },
  }
}
