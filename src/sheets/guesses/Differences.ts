// Two rows that seem the same may differ in a column that is not read.

import { memoByObject, memoByText } from "../../support/Memo.js"
import { quotedHeader } from "../../support/Text.js"
import { textOf } from "../cells/Grid.js"
import { isRemarkHeader } from "../layouts/Columns.js"
import type { Table } from "../layouts/Header.js"
import { hasAmount } from "../layouts/Layout.js"
import { flagNameAt, headerAt, unusedColumns, withOptions } from "../layouts/Roles.js"
import { isAmount, isMoney } from "../money/PriceCell.js"
import type { Suggestion } from "../settings/Flags.js"
import type { SheetOptions } from "../settings/Options.js"
import { codeWords, isLink, optionWords } from "./ColumnKinds.js"

export interface Difference {
  /** Those of columns without amounts come first. */
  readonly headers: ReadonlyArray<string>
  /** It reads one as an option too, if that alone may be one. Otherwise the owner has to name it. */
  readonly asOption: Suggestion
  /** The ways to tell the rows apart, the likeliest first. */
  readonly suggestions: ReadonlyArray<Suggestion>
}

/** Whether each row that has a product has a code in this column, and no code stands for two products. */
const codeTester = memoByObject(({ grid, headerRow, layout }: Table) =>
  memoByText((column) => {
    const products = new Map<string, string>()
    return grid.rows.slice(headerRow + 1).every((cells = []) => {
      const [code, product] = [textOf(cells[Number(column)]), textOf(cells[layout.productColumn])]
      if (product === "" || !hasAmount(cells, layout)) return true
      if (!products.has(code)) products.set(code, product)
      return code !== "" && products.get(code) === product
    })
  }),
)

const holdsCodes = (table: Table, column: number): boolean => {
  const header = headerAt(table, column)
  return (
    table.layout.productColumn >= 0 &&
    codeWords.test(header) &&
    !optionWords.test(header) &&
    codeTester(table)(String(column))
  )
}

const asOption = (table: Table, given: SheetOptions, candidates: ReadonlyArray<number>): Suggestion => {
  const { optionColumns } = table.layout
  const [column, rival] = candidates
  if (column !== undefined && rival === undefined && !isRemarkHeader(headerAt(table, column))) {
    const change = withOptions(table, given, [...optionColumns, column])
    return {
      purpose: `if a customer chooses by ${quotedHeader(headerAt(table, column))}`,
      change,
      isUnrivalled: true,
    }
  }
  const { options = [], ...names } = withOptions(table, given, optionColumns)
  return {
    purpose: "if a customer chooses by a COLUMN that is not read",
    change: { ...names, options: [...options, "COLUMN"] },
  }
}

const asProduct = (table: Table, given: SheetOptions, column: number): Suggestion => ({
  purpose: `if these are two products, which carts call by their ${quotedHeader(headerAt(table, column))}`,
  change: { ...withOptions(table, given, table.layout.optionColumns), product: flagNameAt(table, column) },
})

export const differenceOf = (
  table: Table,
  given: SheetOptions,
  rows: readonly [number, number],
): Difference | undefined => {
  const { grid, headerRow, layout } = table
  const both = rows.map((row) => grid.rows[row])
  const differing = unusedColumns(table, both).filter(
    (column) => textOf(both[0]?.[column]) !== textOf(both[1]?.[column]),
  )
  if (layout.name !== "table" || differing.length === 0) return undefined
  const sample = [...both, ...grid.rows.slice(headerRow + 1, headerRow + 101)]
  const has = (column: number, test: typeof isAmount): boolean =>
    sample.some((cells) => test(cells?.[column]))
  const ofWords = differing.filter((column) => !has(column, isAmount) && !has(column, isMoney))
  const ofCodes = differing.filter((column) => holdsCodes(table, column))
  const choices = ofWords.filter((column) => !ofCodes.includes(column) && !has(column, isLink))
  const option = asOption(table, given, choices)
  const products = ofCodes.slice(0, 3).map((column) => asProduct(table, given, column))
  return {
    headers: [...new Set([...ofWords, ...differing])].map((column) => headerAt(table, column)),
    asOption: option,
    suggestions: choices.length > 0 ? [option, ...products] : [...products, option],
  }
}
