import type { Budget } from "../../support/Work.js"
import type { Cell } from "./Grid.js"
import type { Attributes } from "./Xml.js"

/** A workbook writes a control character as `_x000D_`. Line ends become LF, as they do in a CSV. */
export const cellText = (saved: string): string => {
  const text = saved.includes("_x")
    ? saved.replace(/_x([\da-fA-F]{4})_/g, (_, code: string) => String.fromCharCode(Number(`0x${code}`)))
    : saved
  return (text.includes("\r") ? text.replace(/\r\r?\n|\r/g, "\n") : text).trim()
}

/** Of an element that turns a look on, unless its `val` says otherwise. */
export const isOn = ({ val }: Attributes): boolean => val !== "0" && val !== "false"

interface Run {
  readonly isStruck: boolean
  readonly text: string
  /** Raised or lowered. */
  readonly isShifted: boolean
  readonly size: string | undefined
}

/** The look changes between two digits, as in $19⁹⁹, so a reader sees two numbers. */
const partsDigits = (before: Run | undefined, run: Run): boolean => {
  if (before === undefined || !/^\d\d$/.test(before.text.slice(-1) + run.text.charAt(0))) return false
  const isResized = before.size !== undefined && run.size !== undefined && before.size !== run.size
  return before.isShifted !== run.isShifted || isResized
}

/** Joins the runs of a shared or inline string, without their pronunciation guides. */
export class RichText {
  private runs: Array<Run> = []
  private isGuide = false
  private isShifted = false
  private isStruck = false
  private size: string | undefined

  constructor(private readonly budget: Budget) {}

  open(name: string, attributes: () => Attributes): void {
    if (name === "rPh") this.isGuide = true
    else if (name === "vertAlign") this.isShifted = attributes().val !== "baseline"
    else if (name === "strike") this.isStruck = isOn(attributes())
    else if (name === "sz") this.size = attributes().val
  }

  close(name: string, text: string): void {
    if (name === "rPh") this.isGuide = false
    if (name !== "t" || this.isGuide) return
    const { isShifted, isStruck, size } = this
    if (this.runs.push({ text, isShifted, isStruck, size }) > 1) this.budget.spend(1)
    this.isStruck = false
    this.isShifted = false
    this.size = undefined
  }

  /** What has been gathered since the last call, if anything. */
  take(): Cell | undefined {
    const { runs } = this
    if (runs.length === 0) return undefined
    this.runs = []
    const text = cellText(runs.reduce((whole, run) => whole + run.text, ""))
    if (runs.some((run) => run.isStruck && run.text.trim() !== ""))
      return { kind: "text", text, isStruck: true }
    const hasRaisedDigits = runs.some((run, index) => index > 0 && partsDigits(runs[index - 1], run))
    return hasRaisedDigits ? { kind: "text", text, hasRaisedDigits } : text
  }
}
