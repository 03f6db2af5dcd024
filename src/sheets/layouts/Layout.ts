// What the layouts share: each knows its header, and turns the rows under it into entries.

import type { OptionValues } from "../../domain/Model.js"
import { fieldKey } from "../../domain/Names.js"
import type { ForQuantity } from "../../domain/Quantities.js"
import type { PassOverReason } from "../../domain/Reading.js"
import type { TermsJson } from "../../domain/Terms.js"
import { memoByText } from "../../support/Memo.js"
import {
  type Cell,
  type CellIndex,
  type Cells,
  type Grid,
  kindOf,
  originOf,
  textOf,
  unguarded,
} from "../cells/Grid.js"
import { isAmount } from "../money/PriceCell.js"
import type { Refuse, SheetProblem } from "../settings/Errors.js"
import type { DecimalMark } from "../settings/Options.js"

/** A row of the price list, and the cell of its price, which all the prices together turn into cents. */
export interface Entry extends CellIndex {
  readonly productType: string
  readonly options: OptionValues
  readonly forQuantity?: ForQuantity | undefined
  readonly terms?: TermsJson | undefined
  /** The columns that gave those. */
  readonly productColumn: number
  readonly optionColumns: ReadonlyMap<string, number>
  readonly mayBeTotal?: boolean
  /** It has no claim to `productType`, so it is refused unless it is a total. */
  readonly isUnnamed?: boolean
  /** Where its name is that of a row which may be a total: that row, and the product before it. */
  readonly underTotal?: { readonly row: number; readonly productAbove: string } | undefined
}

/** Quantities that a row or a cell gives no price. */
export type Unpriced = Pick<Entry, "row" | "productType" | "options"> & {
  readonly forQuantity: ForQuantity
  /** What an option is that it leaves blank. Without it, that stands for every value. */
  readonly blankAs?: string | undefined
}

/** The cell in which a charge has no price. */
export type UnpricedCharge = Pick<Entry, "row" | "column" | "productType">

/**
 * It adds a row's entries to the body, refuses the row, or says why it passes it over. It sees all rows in order,
 * skipped ones too, since those below may depend on their names. The body drops what it does with those.
 */
export type RowReader = (cells: Cells, row: number) => PassOverReason | undefined

/** Where a table's quantities lie. */
export type Quantities =
  | { readonly _tag: "Nowhere" }
  /** One column, or those of the start and of the end. */
  | { readonly _tag: "InColumns"; readonly columns: ReadonlyArray<number> }
  /** In the headers of the price columns. */
  | { readonly _tag: "InHeaders" }

export const nowhere: Quantities = { _tag: "Nowhere" }

export interface Columns {
  /** For each role, the columns whose headers claim it. Two for one role are refused. */
  readonly roles: ReadonlyArray<ReadonlyArray<number>>
  /** -1 where all rows are one product. */
  readonly productColumn: number
  readonly quantities: Quantities
  /** One, unless prices lie across. */
  readonly priceColumns: ReadonlyArray<number>
  readonly optionColumns: ReadonlyArray<number>
  /** Those of a plain table that hold terms, such as `Added to`, by their fields. */
  readonly termColumns?: ReadonlyMap<keyof TermsJson, number>
  /** That of `--setup`. */
  readonly setupColumn?: number | undefined
  readonly currencyColumn?: number | undefined
}

export const hasAmount = (
  cells: Cells | undefined,
  { priceColumns }: Pick<Columns, "priceColumns">,
): boolean => priceColumns.some((column) => isAmount(cells?.[column]))

export interface Layout extends Columns {
  readonly name: "table" | "shopify" | "woocommerce"
  /** The option whose values are the headers of `priceColumns`. */
  readonly across?: string | undefined
  /** Shops export two decimals, with or without the `.00`. */
  readonly usualDecimals?: number
  /** The columns to show with a finding. */
  readonly shown: ReadonlyArray<number>
  readonly start: (body: Body) => RowReader
}

export const hasBreaks = ({ quantities }: Columns): boolean => quantities._tag !== "Nowhere"

const noColumns: ReadonlyArray<number> = []

/** The columns in which each row has its own quantities. */
export const quantityColumnsOf = ({ quantities }: Columns): ReadonlyArray<number> =>
  quantities._tag === "InColumns" ? quantities.columns : noColumns

/** Whether the headers of the prices are an option's values or quantities, so that a row has several prices. */
export const hasPricesAcross = ({ across, quantities }: Layout): boolean =>
  across !== undefined || quantities._tag === "InHeaders"

/** What a price book gives every row of a table. */
export interface Given {
  readonly options: OptionValues
  readonly terms: TermsJson
  /** Its rows were picked by their labels, so none is a heading. */
  readonly isPicked: boolean
}

/** The sheet under its header. */
export interface Body {
  readonly given: Given | undefined
  readonly grid: Grid
  readonly headerRow: number
  readonly add: (entry: Entry) => undefined
  readonly addUnpriced: (unpriced: Unpriced) => void
  readonly addUnpricedCharge: (charge: UnpricedCharge) => void
  readonly refuse: Refuse
  /** The user's `--decimal-mark`. */
  readonly decimalMark: DecimalMark | undefined
  /** Whether `--skip-unpriced` passes over this price. */
  readonly isUnpriced: (price: Cell | undefined) => boolean
}

const keyOfText = memoByText((text) =>
  fieldKey(
    unguarded(text)
      .normalize("NFC")
      .replace(/[\p{Cc}\p{Cf}]/gu, ""),
  ).replace(/[:*]$/, ""),
)

/** Headers match without regard to letter case, spacing, `-`, `_`, and a `:` or `*` at the end. */
export const headerKey = (cell: Cell | undefined): string => keyOfText(textOf(cell))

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

const unusable = {
  date: {
    problem: "This cell is a date.",
    remedy: "If the spreadsheet turned what you typed into one, format the cell as text and type it again.",
  },
  error: { problem: "This cell holds an error.", remedy: "Mend its formula, or type the value in." },
  unsaved: {
    problem: "This formula has no result, or one that the workbook itself asks to calculate again.",
    // Saving alone is not enough: LibreOffice would keep the 0 that the formula's writer left.
    remedy:
      "Open the workbook, recalculate it (Ctrl+Alt+F9 in Excel, Ctrl+Shift+F9 in LibreOffice), and save it once the cell shows the right value.",
  },
}

/** Whether the cell can be a name or a price. If not, it says why. */
export const isUsable = ({ refuse }: Body, cells: Cells, row: number, column: number): boolean => {
  const cell = cells[column]
  const kind = kindOf(cell)
  if (kind === "text" || kind === "number") return true
  refuse(row, column, () => ({ reason: "UnusableCell", ...unusable[kind], isOfRow: true }))
  return false
}

/** The text of a cell that is a name. */
export const nameAt = (body: Body, cells: Cells, row: number, column: number): string => {
  isUsable(body, cells, row, column)
  return unguarded(textOf(cells[column]))
}

export const missingName = (what: string, remedy: string) => (): SheetProblem => ({
  reason: "MissingName",
  problem: `This row has no ${what}.`,
  remedy,
  isOfRow: true,
})

/** `options[name] = values`, also for the name `__proto__`. `Object.fromEntries` takes several times as long. */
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
