// Errors and warnings for people: the place, the cause, the source with a marker, and what to do.

import type { CartPricerError } from "../domain/Errors.js"
import type { Position } from "../domain/Place.js"
import type { Rejected } from "../domain/Rejected.js"
import type { Warning } from "../domain/Warnings.js"
import { counted, grouped, printable } from "../support/Text.js"
import { keepEnd, keepStart, widthOf, wrap } from "./Columns.js"

export interface TextOptions {
  /** The terminal's width. Without it, messages are not wrapped and source lines are clipped to 100. */
  readonly columns?: number | undefined
  /** Whether to use ANSI colours. Default: no. */
  readonly colour?: boolean | undefined
}

type Finding = CartPricerError | Warning
type Severity = "error" | "warning"
type Paint = (style: Severity | "margin" | "strong", text: string) => string

const styles = { error: "1;31", warning: "1;33", margin: "36", strong: "1" }
const painter =
  ({ colour }: TextOptions): Paint =>
  (style, text) =>
    colour ? `\u001b[${styles[style]}m${text}\u001b[0m` : text

const displayed = (source: string): string => printable(source.replaceAll("\t", "  "))

/** A numbered line of source, or the marker under one. */
type SnippetLine = readonly [margin: string, text: string, isMarker?: true]

const firstLines = 5
const lastLines = 3

const linesOf = ({ excerpt }: Position): Array<string> => excerpt.value.split(/\r\n|\r|\n/)

const snippet = (position: Position, label: string, width: number): Array<SnippetLine> => {
  const { line, column, excerpt } = position
  const [value = "", ...following] = linesOf(position).map(displayed)
  const before = (column - 1 > excerpt.before.length ? "…" : "") + displayed(excerpt.before)
  const after = displayed(excerpt.after).trimEnd()
  const onward = following.length === 0 ? value + after : value
  // What comes before the value gives way to it, down to a quarter of the width.
  const lead = keepEnd(before, Math.max(Math.floor(width / 4), width - widthOf(onward)))
  const room = width - widthOf(lead)
  const marker = "^".repeat(Math.max(1, Math.min(widthOf(value), room - label.length)))
  const rest = following.map(
    (text, index): SnippetLine => [
      String(line + 1 + index),
      keepStart(index === following.length - 1 ? text + after : text, width),
    ],
  )
  if (rest.length > firstLines + lastLines + 1)
    rest.splice(firstLines, rest.length - firstLines - lastLines, ["…", ""])
  return [
    [String(line), lead + keepStart(onward, room)],
    ["", " ".repeat(widthOf(lead)) + marker + label, true],
    ...rest,
  ]
}

/** A gap is in no row, so it shows the start of its product's first. So does a fault of a whole file. */
const showsOneLine = ({ _tag, path }: Finding): boolean => _tag === "UnpricedCombination" || path === ""

const snippets = (finding: Finding, width: number): Array<SnippetLine> => {
  const { position } = finding
  if (position === undefined) return []
  if (showsOneLine(finding))
    return snippet(position, finding.path === "" ? "" : " its first row", width).slice(0, 2)
  if (!("rows" in finding) || finding.earlierPosition === undefined) return snippet(position, "", width)
  const label = (side: 0 | 1) =>
    ` row ${finding.rows[side]}${"prices" in finding ? `: ${finding.prices[side]}` : ""}`
  return [...snippet(finding.earlierPosition, label(0), width), ...snippet(position, label(1), width)]
}

const placeOf = ({ file, position, path }: Finding): string => {
  const name = file === "-" ? "<stdin>" : file
  const place =
    name === undefined ? path : position === undefined ? name : `${name}:${position.line}:${position.column}`
  return place ? `${printable(place)}: ` : ""
}

export const findingToText = (finding: Finding, severity: Severity, options: TextOptions): string => {
  const paint = painter(options)
  const { position } = finding
  const lastLine = position ? position.line + (showsOneLine(finding) ? 0 : linesOf(position).length - 1) : 0
  const marginWidth = String(lastLine).length
  const snippetLines = snippets(finding, Math.max(20, (options.columns ?? 100) - marginWidth - 4))
  const paragraph = (text: string, indent: number) =>
    wrap(text.split(" "), (options.columns ?? Number.POSITIVE_INFINITY) - indent).join(
      `\n${" ".repeat(indent)}`,
    )

  const [place, kind] = [placeOf(finding), `${severity}[${finding._tag}]`]
  const isTooWide = place !== "" && widthOf(place + kind) > (options.columns ?? Number.POSITIVE_INFINITY)
  const heading = paint("strong", isTooWide ? `${place.trimEnd()}\n` : place) + paint(severity, kind)
  const source = snippetLines.map(([margin, text, isMarker]) =>
    `${paint("margin", ` ${margin.padStart(marginWidth)} |`)} ${isMarker ? paint(severity, text) : text}`.trimEnd(),
  )
  const help = `  ${paint("margin", "help:")} ${paragraph(finding.remedy, 8)}`
  return `${[heading, `  ${paragraph(finding.problem, 2)}`, ...source, help].join("\n")}\n`
}

/** The command's error report for people. Users' text is escaped, so it is safe on a terminal. */
export const errorsToText = (failure: CartPricerError | Rejected, options: TextOptions = {}): string => {
  const { errors, omitted } = failure._tag === "Rejected" ? failure : { errors: [failure], omitted: 0 }
  const blocks = errors.map((error) => findingToText(error, "error", options))
  const total = errors.length + omitted
  if (total > 1)
    blocks.push(`${counted(total, "error")}${omitted > 0 ? `, ${grouped(omitted)} not shown` : ""}.\n`)
  return blocks.join("\n")
}
