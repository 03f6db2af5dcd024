// What the layouts share: each knows its header, and turns the rows under it into entries.

import { fieldKey } from "../../domain/FieldNames.js"
import type { OptionValues } from "../../domain/Model.js"
import { quoted } from "../../support/Text.js"
import { type Cell, type Cells, type Grid, isErrorText, originOf, textOf, unguarded } from "../cells/Grid.js"
import type { Complaint, Refuse } from "../Errors.js"

/** A row of the price list, apart from its price, which the whole column decides. */
export interface Entry {
  /** The index of its row in the grid. */
  readonly row: number
  readonly productType: string
  readonly options: OptionValues
  /** The columns that gave those. */
  readonly productColumn: number
  readonly optionColumns: ReadonlyMap<string, number>
  readonly mayBeTotal?: boolean
}

export interface Layout {
  /** The columns that claim each role. There has to be one. */
  readonly roles: ReadonlyArray<ReadonlyArray<number>>
  readonly priceColumn: number
  readonly name: "table" | "shopify" | "woocommerce"
  readonly currencyColumn?: number | undefined
  /** A column that bears on the price and is not used. Its cells become fields, so that `check` notes them. */
  readonly ignoredColumn?: number | undefined
  /** The columns to show with a finding. */
  readonly shown: ReadonlyArray<number>
  /** Gives the reader of the rows, which sees them in order and passes over those that price nothing. */
  readonly start: (body: Body) => (cells: Cells, row: number) => Entry | undefined
}

/** The sheet under its header. */
export interface Body {
  readonly grid: Grid
  readonly headerRow: number
  readonly refuse: Refuse
}

export const headerKey = (cell: Cell | undefined): string => fieldKey(textOf(cell)).replace(/[:*]$/, "")

/** The columns that pass a test. A header merged over several counts once. */
export const columnsWhere = (headers: Cells, test: (header: Cell | undefined) => boolean): Array<number> => {
  const columns: Array<number> = []
  headers.forEach((header, column) => {
    if (originOf(headers, column) === column && test(header)) columns.push(column)
  })
  return columns
}

export const columnsNamed = (headers: Cells, ...keys: ReadonlyArray<string>): Array<number> =>
  columnsWhere(headers, (header) => keys.includes(headerKey(header)))

/** The columns of a shop's numbered options. `pattern` matches the key of a name's header, and gives its stem. */
export const numberedOptions = (
  headers: Cells,
  pattern: RegExp,
  valueKey: string,
): Array<readonly [name: number, value: number]> => {
  const columnByKey = new Map(Array.from(headers, (header, column) => [headerKey(header), column]))
  return [...columnByKey].flatMap(([key, name]) => {
    const value = pattern.test(key) ? columnByKey.get(key.replace(/name$/, valueKey)) : undefined
    return value === undefined ? [] : [[name, value] as const]
  })
}

const unusable = {
  date: {
    problem: "This cell is a date.",
    remedy: "If the spreadsheet turned what you typed into one, format the cell as text and type it again.",
  },
  error: { problem: "This cell holds an error.", remedy: "Mend its formula, or type the value in." },
  unsaved: {
    problem: "This formula was never calculated, so it has no result.",
    // Saving alone is not enough: LibreOffice would keep the 0 that the formula's writer left.
    remedy:
      "Open the workbook, recalculate it (Ctrl+Alt+F9 in Excel, Ctrl+Shift+F9 in LibreOffice), and save it once the cell shows the right value.",
  },
}

/** Whether the cell can be a name or a price. If not, it says why. */
export const isUsable = ({ refuse }: Body, cells: Cells, row: number, column: number): boolean => {
  const cell = cells[column]
  const kind = typeof cell === "object" ? cell.kind : isErrorText(textOf(cell)) ? "error" : "text"
  if (kind === "text" || kind === "number") return true
  refuse(row, column, () => ({ reason: "UnusableCell", ...unusable[kind] }))
  return false
}

/** The text of a cell that is a name. */
export const nameAt = (body: Body, cells: Cells, row: number, column: number): string => {
  isUsable(body, cells, row, column)
  return unguarded(textOf(cells[column]))
}

export const missingName = (what: string, remedy: string) => (): Complaint => ({
  reason: "MissingName",
  problem: `This row has no ${what}.`,
  remedy,
})

/** `Object.fromEntries` would do, at several times the cost. Assigning would lose `__proto__`. */
export const setOption = (
  options: Record<string, ReadonlyArray<string>>,
  name: string,
  values: ReadonlyArray<string>,
): void => {
  if (name === "__proto__")
    Object.defineProperty(options, name, {
      value: values,
      enumerable: true,
      writable: true,
      configurable: true,
    })
  else options[name] = values
}

/** An entry of a shop's export, whose rows name their own options. */
export const shopEntry = (
  body: Body,
  row: number,
  [productType, productColumn]: readonly [string, number],
  given: ReadonlyArray<readonly [name: string, values: ReadonlyArray<string>, column: number]>,
): Entry => {
  const options: Record<string, ReadonlyArray<string>> = {}
  const optionColumns = new Map<string, number>()
  for (const [name, values, column] of given) {
    if (name === "")
      body.refuse(
        row,
        column,
        missingName("name for this option", "Name the option, on its product's first row."),
      )
    else if (optionColumns.has(name))
      body.refuse(row, column, () => ({
        reason: "DuplicateColumn",
        problem: `The option ${quoted(name)} is given twice.`,
        remedy: "Rename or remove one.",
      }))
    setOption(options, name, values)
    optionColumns.set(name, column)
  }
  return { row, productType, options, productColumn, optionColumns }
}
