// The XML of one sheet → its rows.

import type { Budget } from "../../support/Work.js"
import { sheetLimits } from "../settings/Errors.js"
import { columnOf } from "../settings/Letters.js"
import type { Cell, CellIndex, Grid, TypedCell } from "./Grid.js"
import { general, type NumberFormat } from "./NumberFormat.js"
import { plainNumber } from "./Numbers.js"
import { cellText, RichText } from "./RichText.js"
import type { Attributes, XmlVisitor } from "./Xml.js"

/** What the sheets of a workbook share. */
export interface Shared {
  readonly strings: ReadonlyArray<Cell>
  readonly formats: ReadonlyArray<NumberFormat>
  /** The workbook asks to be calculated when it is opened. */
  readonly needsCalculating: boolean
  readonly cells: Budget
  readonly size: Budget
}

export const asksToCalculate = ({ fullCalcOnLoad }: Attributes): boolean =>
  fullCalcOnLoad === "1" || fullCalcOnLoad === "true"

const unsaved: TypedCell = { kind: "unsaved", text: "=…" }

const numberCell = (saved: string, format: NumberFormat): Cell => {
  const digits = plainNumber(saved.trim(), format.isPercent ? 2 : 0)
  if (digits === undefined) return { kind: "error", text: saved }
  if (format.isPercent) return `${digits}%`
  const text = /^\d+$/.test(digits) ? digits.padStart(format.leastDigits, "0") : digits
  return { kind: format.isDate ? "date" : "number", text, format }
}

const cellOf = (
  { t: type = "n", s: style }: Attributes,
  saved: string | undefined,
  hasFormula: boolean,
  shared: Shared,
): Cell | undefined => {
  if (saved === undefined || (saved === "" && type !== "str")) return hasFormula ? unsaved : undefined
  if (type === "s") return shared.strings[Number(saved)] ?? { kind: "error", text: "#REF!" }
  if (type === "b") return saved === "1" ? "TRUE" : "FALSE"
  if (type === "e") return { kind: "error", text: saved }
  if (type === "d") return { kind: "date", text: saved }
  if (type !== "n") return cellText(saved)
  return numberCell(saved, shared.formats[Number(style ?? 0)] ?? general)
}

const rowOf = (reference: string): number => Number(reference.replace(/^\D+/, "")) - 1

type Rows = Array<Array<Cell | undefined> | undefined>

/** Gives each cell of the range the first one's value, as far as the sheet has rows and columns. */
const fillMerged = (rows: Rows, width: number, range: string, budget: Budget): void => {
  const [first = "", last = first] = range.split(":")
  const top = rowOf(first)
  const left = columnOf(first)
  const bottom = Math.min(rowOf(last), rows.length - 1)
  const right = Math.min(columnOf(last), width - 1)
  const cell = rows[top]?.[left]
  const copy: Cell | undefined = cell && {
    ...(typeof cell === "string" ? { kind: "text", text: cell } : cell),
    mergedFrom: left,
  }
  for (let row = Math.max(0, top); row <= bottom && !budget.isExhausted; row++) {
    const cells = rows[row]
    budget.spend(cells ? Math.max(1, right - left + 1, right + 1 - cells.length) : 1)
    for (let column = left; cells && column <= right; column++)
      cells[column] = row === top && column === left ? cell : copy
  }
}

/** Visit the sheet's XML with it, and then take `rows`. It passes over the size that the sheet claims. */
export const worksheetReader = (shared: Shared): XmlVisitor & { readonly rows: Grid["rows"] } => {
  const rows: Rows = []
  const inline = new RichText(shared.cells)
  let row = -1
  let column = -1
  let width = 0
  let attributes: Attributes = {}
  let saved: string | undefined
  let hasFormula = false

  const zeroFormulas: Array<CellIndex> = []

  // A writer that cannot calculate leaves 0 as each result, and asks the spreadsheet to do so on opening.
  const distrustZeros = (): void => {
    for (const { row, column } of zeroFormulas.splice(0)) {
      const cells = rows[row]
      if (cells?.[column] !== undefined) cells[column] = unsaved
    }
  }

  const keep = (cell: Cell | undefined): void => {
    if (cell === undefined || cell === "" || !(row >= 0 && column >= 0)) return
    const cells = rows[row] ?? []
    shared.cells.spend(Math.max(1, column + 1 - cells.length))
    // A long shared string counts towards the workbook's size each time that it is used.
    const { length } = typeof cell === "string" ? cell : cell.text
    if (length > 100) shared.size.spend(length)
    if (shared.cells.isExhausted) return
    cells[column] = cell
    rows[row] = cells
    width = Math.max(width, column + 1)
  }

  const open: XmlVisitor["open"] = (name, attributesOf) => {
    if (name === "c") {
      attributes = attributesOf()
      column = attributes.r === undefined ? column + 1 : columnOf(attributes.r)
      saved = undefined
      hasFormula = false
    } else if (name === "row") {
      const { r } = attributesOf()
      row = Math.min(r === undefined ? row + 1 : rowOf(r), sheetLimits["sheet-rows"].maximum)
      column = -1
    } else if (name === "f") hasFormula = true
    else if (name === "mergeCell") fillMerged(rows, width, attributesOf().ref ?? "", shared.cells)
    else if (name === "sheetCalcPr" && asksToCalculate(attributesOf())) distrustZeros()
    else inline.open(name, attributesOf)
  }

  const closeCell = (): void => {
    const text = inline.take()
    keep(attributes.t === "inlineStr" && text ? text : cellOf(attributes, saved, hasFormula, shared))
    if (hasFormula && saved && Number(saved) === 0) zeroFormulas.push({ row, column })
  }

  const close: XmlVisitor["close"] = (name, text) => {
    if (name === "v") saved = text
    else if (name === "c") closeCell()
    else if (name === "sheetData" && shared.needsCalculating) distrustZeros()
    else inline.close(name, text)
  }

  return { open, close, rows }
}
