// What CSV and xlsx both come to: rows of cells.

import type { Position } from "../../domain/Place.js"
import { asTyped, clipped, printable } from "../../support/Text.js"
import { columnName } from "../settings/Letters.js"
import type { NumberFormat } from "./NumberFormat.js"
import { anyCurrency } from "./NumberFormat.js"

/** What a workbook knows of a cell beside its text. */
export interface TypedCell {
  readonly kind: "text" | "number" | "date" | "error" | "unsaved"
  /** Of a number: plain digits with a point, whatever its format. */
  readonly text: string
  readonly format?: NumberFormat | undefined
  /** Some of its digits are set apart by their look, as cents are on a price tag. */
  readonly hasRaisedDigits?: true
  /** In each cell of a merged range but the first: the column where that starts. */
  readonly mergedFrom?: number
  /** All or a part of it is struck through. */
  readonly isStruck?: true
  /** Where the cell is read as another text, or as none: what the sheet has. */
  readonly inSheet?: Cell
  /** It is the header of a column that is ignored. */
  readonly isIgnored?: true
}

export type Cell = string | TypedCell

/** A blank cell or row may be absent. */
export type Cells = ReadonlyArray<Cell | undefined>

/** Both count from 0. */
export interface CellIndex {
  readonly row: number
  readonly column: number
}

export interface Grid {
  /** Only in a workbook. */
  readonly name: string | undefined
  /** Row 1 is at index 0. */
  readonly rows: ReadonlyArray<Cells | undefined>
  /** Where some rows are skipped, and so blank in `rows`: all that the owner sees. */
  readonly allRows?: Grid["rows"]
  /** Where the grid has only some of a sheet's rows: the index that each has in the sheet. */
  readonly indexes?: ReadonlyArray<number>
  /** Those of its skipped rows that are no part of its table. They are there for the names that they give to others. */
  readonly borrowed?: ReadonlySet<number>
  /** Of a CSV. A price with an unquoted comma, or a list of values with a bar, falls into two cells at it. */
  readonly delimiter?: string
  /** Of a workbook: whether its owner cannot see a cell, by the index that its row has in the sheet. */
  readonly hiding?: ((at: CellIndex) => "sheet" | "row" | "column" | undefined) | undefined
}

const delimiterNames = new Map([
  [",", "a comma"],
  [";", "a semicolon"],
  ["\t", "a tab"],
])

/** `a comma`, or `a |`. */
export const delimiterName = ({ delimiter = "," }: Grid): string =>
  delimiterNames.get(delimiter) ?? `a ${printable(delimiter)}`

export const cellAt = ({ rows }: Grid, { row, column }: CellIndex): Cell | undefined => rows[row]?.[column]

export const textOf = (cell: Cell | undefined): string =>
  typeof cell === "object" ? cell.text : (cell?.trim() ?? "")

export const asTypedCell = (cell: Cell): TypedCell =>
  typeof cell === "string" ? { kind: kindOf(cell), text: cell.trim() } : cell

/** The cell as its owner sees it, whatever it is read as. */
export const asInSheet = (cell: Cell | undefined): Cell | undefined =>
  (typeof cell === "object" ? cell.inSheet : undefined) ?? cell

export const isIgnored = (header: Cell | undefined): boolean =>
  typeof header === "object" && header.isIgnored === true

/** The index in the sheet of the grid's row at this index. */
export const indexInSheet = ({ indexes }: Grid, row: number): number => indexes?.[row] ?? row

/** The number that the spreadsheet gives the row at this index. */
export const rowNumber = (grid: Grid, row: number): number => indexInSheet(grid, row) + 1

/** The text that the owner names a column by. */
export const textInSheet = (cell: Cell | undefined): string => {
  const own = asInSheet(cell)
  return own === cell ? textOf(cell) : shownText(own)
}

/** What the cell's owner sees. */
export const shownText = (cell: Cell | undefined): string => {
  const show = typeof cell === "object" && cell.kind === "number" ? cell.format?.show : undefined
  return (
    show?.(Number(textOf(cell)))
      .replaceAll(anyCurrency, "")
      .trim() ?? textOf(cell)
  )
}

export const isFilled = (cell: Cell | undefined): boolean => textOf(cell) !== ""

/** The indexes of the first `count` rows that have anything in them, starting at `from`. */
export const filledRows = ({ rows }: Grid, from: number, count: number): Array<number> => {
  const found: Array<number> = []
  for (let row = from; row < rows.length && found.length < count; row++)
    if (rows[row]?.some(isFilled)) found.push(row)
  return found
}

/** The column that a cell's text was typed in. */
export const originOf = (cells: Cells, column: number): number => {
  const cell = cells[column]
  return typeof cell === "object" ? (cell.mergedFrom ?? column) : column
}

/** It only repeats the first cell of its merged range. */
export const isMergedCopy = (cell: Cell | undefined): boolean =>
  typeof cell === "object" && cell.mergedFrom !== undefined

export const isMergedFromAbove = (cells: Cells, column: number): boolean => {
  const cell = cells[column]
  return typeof cell === "object" && cell.mergedFrom === column
}

/** What a formula that fails leaves in a cell, such as `#N/A` or `#REF!`, also when that is saved as CSV. */
export const isErrorText = (text: string): boolean =>
  text.startsWith("#") && /^#(?:N\/A|(?:DIV\/0|REF|VALUE|NUM|NULL|SPILL|CALC)!|NAME\?)$/.test(text)

export const kindOf = (cell: Cell | undefined): TypedCell["kind"] => {
  if (typeof cell === "object") return cell.kind
  return isErrorText(textOf(cell)) ? "error" : "text"
}

/** A spreadsheet would run this as a formula, unless an apostrophe is put before it. */
export const needsGuard = (text: string): boolean => /^'*[=+\-@]/.test(text)

export const unguarded = (text: string): string =>
  text.startsWith("'") && needsGuard(text) ? text.slice(1) : text

/** `|` parts a cell's values, so the character itself is written `\|`. */
export const unescaped = (text: string): string => (text.includes("|") ? text.replaceAll("\\|", "|") : text)

/** `C7` for row index 6 and column index 2. */
export const cellName = (grid: Grid, row: number, column: number): string =>
  `${columnName(column)}${rowNumber(grid, row)}`

/** A cell's position, showing these columns of its row. With `isWholeRow`, all of them are meant. */
export const positionInGrid = (
  grid: Grid,
  headers: Cells,
  shown: ReadonlyArray<number>,
  { row, column }: CellIndex,
  isWholeRow = false,
): Position => {
  const { name, rows } = grid
  const columns = [...new Set([...shown.slice(0, 100), column])].sort((a, b) => a - b)
  const cells = columns.map((each) => ({
    header: clipped(asTyped(textInSheet(headers[each])), 200),
    text: clipped(textInSheet(rows[row]?.[each]), 200),
    isMeant: isWholeRow || each === column,
  }))
  const texts = cells.map(({ text }) => text)
  const at = columns.indexOf(column)
  const excerpt = {
    before: [...texts.slice(0, at), ""].join("\t"),
    value: texts[at] ?? "",
    after: ["", ...texts.slice(at + 1)].join("\t"),
  }
  return {
    line: rowNumber(grid, row),
    column: column + 1,
    excerpt,
    inSheet: { cell: cellName(grid, row, column), sheet: name, row: cells },
  }
}

/** A cell's position where no layout is known, with all the cells of its row. */
export const positionInRow = (grid: Grid, row: number, column: number, headers: Cells = []): Position =>
  positionInGrid(grid, headers, [...(grid.rows[row] ?? []).keys()], { row, column })
