// The layout that people keep by hand: a product column, a price column, and a column for each option.

import { memoByText } from "../../support/Memo.js"
import { groupedBy } from "../../support/Objects.js"
import { type Cell, type Cells, isFilled, originOf, textOf, unguarded } from "../cells/Grid.js"
import { type Complaint, sheetLimits } from "../Errors.js"
import { isPriceHeader as isPriceText } from "../money/PriceHeader.js"
import { isCalledTotal } from "../Totals.js"
import { cutPrice, cutPriceFinder } from "./CutPrices.js"
import {
  type Body,
  columnsNamed,
  columnsWhere,
  headerKey,
  isUsable,
  type Layout,
  missingName,
  nameAt,
  setOption,
} from "./Layout.js"

export const tableExample =
  'Give each price a row of its own, under headers such as "Product, Size, Price": first "hoodie, small, 38.00", then "hoodie, large, 42.12". Sizes across the columns are not read.'

const isProductHeader = (header: Cell | undefined): boolean =>
  ["product", "producttype"].includes(headerKey(header))
const isPriceHeader = (header: Cell | undefined): boolean => isPriceText(textOf(header))

const wordColumns = new Set("note notes note(s) comment comments comment(s) description currency".split(" "))
const remarks = new Set([...wordColumns, "sku"])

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
  remedy: "Give its column a header: the option's name if the price depends on it, and otherwise Notes.",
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
  const next = headers[priceColumn + 1]
  const isCut = cutPriceFinder(
    grid,
    body.headerRow,
    priceColumn,
    !isFilled(next) || wordColumns.has(headerKey(next)),
  )
  let productType = ""

  const givesProductAndOption = (cells: Cells): boolean =>
    isFilled(cells[productColumn]) &&
    columnsOfOptions.some(
      ([, column]) => isFilled(cells[column]) && originOf(cells, column) !== originOf(cells, productColumn),
    )
  const isHeading = (cells: Cells): boolean =>
    (!isFilled(cells[priceColumn]) || originOf(cells, priceColumn) === originOf(cells, productColumn)) &&
    cells.every((cell, column) => !isFilled(cell) || originOf(cells, column) <= productColumn) &&
    !givesProductAndOption(cells)
  const repeatsHeader = (cells: Cells): boolean =>
    textOf(cells[priceColumn]) === priceHeader &&
    headers.every((header, column) => textOf(header) === textOf(cells[column]))

  return (cells, row) => {
    if (repeatsHeader(cells)) return undefined
    if (isFilled(cells[productColumn])) productType = unescaped(nameAt(body, cells, row, productColumn))
    if (isHeading(cells)) return undefined
    for (let column = 0; column < cells.length; column++) {
      if (!hasHeader[column] && isFilled(cells[column]) && !hasHeader[originOf(cells, column)])
        return refuse(row, column, isCut(cells) ? cutPrice : stray)
    }
    if (isCut(cells)) return refuse(row, priceColumn, cutPrice)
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
    return {
      row,
      productType,
      options,
      productColumn,
      optionColumns,
      mayBeTotal: isCalledTotal(textOf(cells[productColumn])),
    }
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
    name: "table",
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
