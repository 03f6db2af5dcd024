// Errors, warnings and notes for people: the place, the cause, the source with a marker, and what to do.

import { adviceOf, leadOf } from "../domain/Advice.js"
import type { Finding } from "../domain/Place.js"
import { isRejected, type Rejected } from "../domain/Rejected.js"
import { counted, grouped, printable, quoted } from "../support/Text.js"
import { widthOf, wrap } from "./Columns.js"
import { snippetOf } from "./Snippets.js"

/** How a report for people is laid out. */
export interface TextOptions {
  /** The terminal's width. Without it, messages are not wrapped and source lines are clipped to 100. */
  readonly columns?: number | undefined
  /** Whether to use ANSI colours. Default: no. */
  readonly colour?: boolean | undefined
}

type Severity = "error" | "warning" | "note"
type Paint = (style: Severity | "margin" | "strong", text: string) => string

const styles = { error: "1;31", warning: "1;33", note: "1;34", margin: "36", strong: "1" }
const painter =
  ({ colour }: TextOptions): Paint =>
  (style, text) =>
    colour ? `\u001b[${styles[style]}m${text}\u001b[0m` : text

const placeOf = ({ file, position, path }: Finding): string => {
  const name = file === "-" ? "<stdin>" : file
  const lineAndColumn = position === undefined ? "" : `:${position.line}:${position.column}`
  const place = name === undefined ? path : name + lineAndColumn
  return place ? `${printable(place)}: ` : ""
}

const cellOf = ({ cell, sheet, table }: Finding): string => {
  const ofSheet = sheet === undefined ? "" : ` of sheet ${quoted(sheet)}`
  const inTable = table === undefined ? "" : ` (table ${printable(table)})`
  return (cell === undefined ? "" : ` in cell ${cell}${ofSheet}`) + inTable
}

/** For a log: the place and the message, without the source. */
export const findingToLine = (finding: Finding, severity: Severity): string =>
  `${placeOf(finding)}${severity}[${finding._tag}]${cellOf(finding)} ${finding.message}`

export const findingToText = (finding: Finding, severity: Severity, options: TextOptions): string => {
  const paint = painter(options)
  // A list of columns is read as a page, wherever it goes.
  const width = options.columns ?? ("columns" in finding ? 80 : Number.POSITIVE_INFINITY)
  const { marginWidth, lines } = snippetOf(finding, Number.isFinite(width) ? width : 100)
  const paragraph = (text: string, indent: number) =>
    wrap(text.split(" "), width - indent).join(`\n${" ".repeat(indent)}`)

  const place = placeOf(finding)
  const kind = `${severity}[${finding._tag}]`
  const cell = cellOf(finding)
  const isTooWide =
    place !== "" && widthOf(place + kind + cell) > (options.columns ?? Number.POSITIVE_INFINITY)
  const heading = paint("strong", isTooWide ? `${place.trimEnd()}\n` : place) + paint(severity, kind) + cell
  const source = lines.map(([margin, text, isMarker]) =>
    `${paint("margin", ` ${margin.padStart(marginWidth)} |`)} ${isMarker ? paint(severity, text) : text}`.trimEnd(),
  )
  const { text, choices } = adviceOf(finding)
  // What is pasted stands on a line of its own, and is never wrapped.
  const advice = [
    ...(text === "" ? [] : [paragraph(text, 8)]),
    ...choices.flatMap((choice) => [paragraph(leadOf(choice), 8), `  ${choice.paste}`]),
  ]
  const help = `  ${paint("margin", "help:")} ${advice.join(`\n${" ".repeat(8)}`)}`
  return `${[heading, `  ${paragraph(finding.problem, 2)}`, ...source, help].join("\n")}\n`
}

/** The command's error report for people. Users' text is escaped, so it is safe on a terminal. */
export const errorsToText = (failure: Finding | Rejected<Finding>, options: TextOptions = {}): string => {
  const { errors, omitted } = isRejected(failure) ? failure : { errors: [failure], omitted: 0 }
  const blocks = errors.map((error) => findingToText(error, "error", options))
  const total = errors.length + omitted
  if (total > 1)
    blocks.push(`${counted(total, "error")}${omitted > 0 ? `, ${grouped(omitted)} not shown` : ""}.\n`)
  return blocks.join("\n")
}
