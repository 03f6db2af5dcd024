// The XML of one sheet → its rows.

import type { Budget } from "../../support/Work.js"
import { sheetLimits } from "../Errors.js"
import type { Cell, Grid, TypedCell } from "./Grid.js"
import { type NumberFormat, plainNumber } from "./Numbers.js"
import type { Attributes, XmlVisitor } from "./Xml.js"

/** What the sheets of a workbook share. */
export interface Shared {
  readonly strings: ReadonlyArray<string>
  readonly formats: ReadonlyArray<NumberFormat>
  readonly cells: Budget
  readonly size: Budget
}

/** Joins the runs of a shared or inline string, without their pronunciation guides. */
export class RichText {
  private runs: Array<string> = []
  private isGuide = false

  constructor(private readonly budget: Budget) {}

  open(name: string): void {
    if (name === "rPh") this.isGuide = true
  }

  close(name: string, text: string): void {
    if (name === "rPh") this.isGuide = false
    else if (name === "t" && !this.isGuide && this.runs.push(text) > 1) this.budget.spend(1)
  }

  take(): string {
    return cellText(this.runs.splice(0).join(""))
  }
}

/** A workbook writes a control character as `_x000D_`. */
const cellText = (saved: string): string =>
  (saved.includes("_x")
    ? saved.replace(/_x([\da-fA-F]{4})_/g, (_, code: string) => String.fromCharCode(Number(`0x${code}`)))
    : saved
  ).trim()

const unsaved: TypedCell = { kind: "unsaved", text: "=…" }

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
  const format = shared.formats[Number(style ?? 0)]
  const digits = plainNumber(saved.trim(), format?.isPercent ? 2 : 0)
  if (digits === undefined) return { kind: "error", text: saved }
  if (format?.isPercent) return `${digits}%`
  const text = /^\d+$/.test(digits) ? digits.padStart(format?.leastDigits ?? 0, "0") : digits
  return { kind: format?.isDate ? "date" : "number", text, format }
}

/** The column index of `C7`, or -1. */
const columnOf = (reference: string): number => {
  let column = 0
  for (let at = 0; at < 3 && reference.charCodeAt(at) >= 65; at++)
    column = column * 26 + (reference.charCodeAt(at) & 31)
  return column - 1
}

const rowOf = (reference: string): number => Number(reference.replace(/^\D+/, "")) - 1

type Rows = Array<Array<Cell | undefined> | undefined>

/** Gives each cell of the range the first one's value, as far as the sheet has rows and columns. */
const fillMerged = (rows: Rows, width: number, range: string, budget: Budget): void => {
  const [first = "", last = first] = range.split(":")
  const [top, left] = [rowOf(first), columnOf(first)]
  const [bottom, right] = [Math.min(rowOf(last), rows.length - 1), Math.min(columnOf(last), width - 1)]
  const cell = rows[top]?.[left]
  const copy: Cell | undefined = cell && {
    ...(typeof cell === "string" ? { kind: "text", text: cell } : cell),
    mergedFrom: left,
  }
  for (let row = Math.max(0, top); row <= bottom && !budget.isExhausted; row++) {
    const cells = rows[row]
    budget.spend(cells ? Math.max(1, right - left + 1, right + 1 - cells.length) : 1)
    for (let column = left; cells && column <= right; column++) cells[column] = column === left ? cell : copy
  }
}

/** Visit the sheet's XML with it, and then take `rows`. It passes over the size that the sheet claims. */
export const worksheetReader = (shared: Shared): XmlVisitor & { readonly rows: Grid["rows"] } => {
  const rows: Rows = []
  const inline = new RichText(shared.cells)
  let [row, column, width] = [-1, -1, 0]
  let attributes: Attributes = {}
  let saved: string | undefined
  let hasFormula = false

  const keep = (cell: Cell | undefined): void => {
    if (cell === undefined || cell === "" || !(row >= 0 && column >= 0)) return
    const cells = rows[row] ?? []
    shared.cells.spend(Math.max(1, column + 1 - cells.length))
    // A shared string is as much work at each use as if it were written there.
    if (typeof cell === "string" && cell.length > 100) shared.size.spend(cell.length)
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
    else inline.open(name)
  }

  const close: XmlVisitor["close"] = (name, text) => {
    if (name === "v") saved = text
    else if (name === "c")
      keep(
        attributes.t === "inlineStr" && saved === undefined
          ? inline.take()
          : cellOf(attributes, saved, hasFormula, shared),
      )
    else inline.close(name, text)
  }

  return { open, close, rows }
}
