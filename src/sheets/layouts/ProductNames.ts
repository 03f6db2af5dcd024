// Which product a row of a plain table prices, where its own cell may be blank.

import { type Cells, isFilled, isMergedFromAbove, textOf, unescaped, unguarded } from "../cells/Grid.js"
import { hasNoDigit } from "../money/PriceCell.js"
import { type Body, type Columns, type Entry, isUsable, quantityColumnsOf } from "./Layout.js"

export const isCalledTotal = (name: string): boolean =>
  name.length <= 12 && /^(?:grand |sub[ -]?)?totals?:?$/i.test(name)

type Naming = Required<Pick<Entry, "productType" | "underTotal" | "mayBeTotal" | "isUnnamed">>

/** The columns that tell the rows of one product apart. */
const choiceColumnsOf = (columns: Columns): Array<number> => [
  ...columns.optionColumns,
  ...quantityColumnsOf(columns),
]

/** It has to see the rows in order. */
export const productNamer = (body: Body, columns: Columns): ((cells: Cells, row: number) => Naming) => {
  const { productColumn, priceColumns } = columns
  const choices = choiceColumnsOf(columns)
  let productType = ""
  let underTotal: Entry["underTotal"]
  /** The last row that had a name, or took one from just above. */
  let named: { readonly cells: Cells; readonly row: number } | undefined

  const ownName = (cells: Cells, row: number): Naming => {
    const productAbove = underTotal?.productAbove ?? productType
    const isName = isUsable(body, cells, row, productColumn)
    productType = isName ? unescaped(unguarded(textOf(cells[productColumn]))) : ""
    underTotal = isCalledTotal(productType) ? { row, productAbove } : undefined
    named = { cells, row }
    return { productType, underTotal, mayBeTotal: underTotal !== undefined, isUnnamed: false }
  }

  /** A lone price is that of the row just above, if that has none. Otherwise it can only be a sum. */
  const lonePrice = (cells: Cells, row: number): Naming => {
    const own = priceColumns.filter((column) => !hasNoDigit(cells[column]))
    const above = named?.row === row - 1 ? named.cells : undefined
    const isBelowIts = (column: number): boolean =>
      above !== undefined && (hasNoDigit(above[column]) || isMergedFromAbove(cells, column))
    const takesName = own.length > 0 && own.every(isBelowIts)
    if (takesName) named = { cells, row }
    const isMerged = own.some((column) => isMergedFromAbove(cells, column))
    return { productType, underTotal, mayBeTotal: !isMerged, isUnnamed: !takesName }
  }

  return (cells, row) => {
    if (isFilled(cells[productColumn])) return ownName(cells, row)
    const isLabelledTotal = isCalledTotal(textOf(cells.find(isFilled)))
    return choices.some((column) => isFilled(cells[column]))
      ? { productType, underTotal, mayBeTotal: isLabelledTotal, isUnnamed: false }
      : lonePrice(cells, row)
  }
}

/** For a sheet without a product column. A row that is called a total, or has only prices, may still be a sum. */
export const oneProductNamer =
  (productType: string, columns: Columns) =>
  (cells: Cells): Naming => {
    const hasOnlyPrices = !choiceColumnsOf(columns).some((column) => isFilled(cells[column]))
    const mayBeTotal = hasOnlyPrices || isCalledTotal(textOf(cells.find(isFilled)))
    return { productType, underTotal: undefined, mayBeTotal, isUnnamed: false }
  }
