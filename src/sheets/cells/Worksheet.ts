// The XML of one sheet → its rows.

import type { Budget } from "../../support/Work.js"
import { sheetLimits } from "../settings/Errors.js"
import { columnOf } from "../settings/Letters.js"
import type { Cell, CellIndex, Grid, TypedCell } from "./Grid.js"
import { asTypedCell, shownText } from "./Grid.js"
import type { Hiding } from "./Hiding.js"
import { isTrue, rowOfReference } from "./Hiding.js"
import { general, type NumberFormat } from "./NumberFormat.js"
import { plainNumber } from "./Numbers.js"
import { cellText, RichText } from "./RichText.js"
import type { Attributes, XmlVisitor } from "./Xml.js"

export interface Style {
  readonly format: NumberFormat
  readonly isStruck: boolean
}

/** What the sheets of a workbook share. */
export interface Shared {
  readonly strings: ReadonlyArray<Cell>
  readonly styles: ReadonlyArray<Style>
  /** The workbook asks to be calculated when it is opened. */
  readonly needsCalculating: boolean
  readonly cells: Budget
  readonly size: Budget
}

export const asksToCalculate = ({ fullCalcOnLoad }: Attributes): boolean => isTrue(fullCalcOnLoad)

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
  return numberCell(saved, shared.styles[Number(style ?? 0)]?.format ?? general)
}

type Rows = Array<Array<Cell | undefined> | undefined>

/** Gives each cell of the range the first one's value, as far as the sheet has rows and columns. */
const fillMerged = (rows: Rows, width: number, range: string, budget: Budget): void => {
  const [first = "", last = first] = range.split(":")
  const top = rowOfReference(first)
  const left = columnOf(first)
  const bottom = Math.min(rowOfReference(last), rows.length - 1)
  const right = Math.min(columnOf(last), width - 1)
  const cell = rows[top]?.[left]
  const copy: Cell | undefined = cell && {
    ...asTypedCell(cell),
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
export const worksheetReader = (
  shared: Shared,
  hiding: Hiding,
): XmlVisitor & { readonly rows: Grid["rows"] } => {
  const rows: Rows = []
  const inline = new RichText(shared.cells)
  let row = -1
  let column = -1
  let width = 0
  let attributes: Attributes = {}
  let saved: string | undefined
  let hasFormula = false

  const formulas: Array<CellIndex> = []

  // A writer that cannot calculate leaves 0 or an old number as each result, and asks the spreadsheet to do so on opening.
  const distrustResults = (): void => {
    for (const { row, column } of formulas.splice(0)) {
      const cells = rows[row]
      if (cells?.[column] !== undefined) cells[column] = { ...unsaved, text: shownText(cells[column]) }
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
      const ofRow = attributesOf()
      const { r } = ofRow
      row = Math.min(r === undefined ? row + 1 : rowOfReference(r), sheetLimits["sheet-rows"].maximum)
      column = -1
      hiding.openRow(row, ofRow)
    } else if (name === "f") hasFormula = true
    else if (name === "mergeCell") fillMerged(rows, width, attributesOf().ref ?? "", shared.cells)
    else if (name === "sheetCalcPr" && asksToCalculate(attributesOf())) distrustResults()
    else if (name !== "v") {
      inline.open(name, attributesOf)
      hiding.open(name, attributesOf)
    }
  }

  const closeCell = (): void => {
    const text = inline.take()
    const cell = attributes.t === "inlineStr" && text ? text : cellOf(attributes, saved, hasFormula, shared)
    const isStruck = shared.styles[Number(attributes.s ?? 0)]?.isStruck
    keep(cell && isStruck ? { ...asTypedCell(cell), isStruck } : cell)
    if (hasFormula) formulas.push({ row, column })
  }

  const close: XmlVisitor["close"] = (name, text) => {
    if (name === "v") saved = text
    else if (name === "c") closeCell()
    else if (name === "sheetData" && shared.needsCalculating) distrustResults()
    else inline.close(name, text)
  }

  return { open, close, rows }
}
