// The source under a finding: lines of a text, or rows of a sheet under their headers.

import { type Finding, type Position, rowNames, type SheetColumn, type TwoRows } from "../domain/Place.js"
import { printable } from "../support/Text.js"
import { keepEnd, keepStart, padToWidth, widthOf } from "./Columns.js"

const displayed = (source: string): string => printable(source.replaceAll("\t", "  "))

/** A numbered line of source, or the marker under one. */
type SnippetLine = readonly [margin: string, text: string, isMarker?: true]

const firstLines = 5
const lastLines = 3

const linesOf = ({ excerpt }: Position): Array<string> => excerpt.value.split(/\r\n|\r|\n/)

const sourceLines = (position: Position, label: string, width: number): Array<SnippetLine> => {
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

const widestCell = 28
const gap = "  "

type Marked = readonly [position: Position, label: string]

/** Columns give way from the far side of the marked one, until the row fits. */
const sheetRows = (marked: ReadonlyArray<Marked>, width: number): Array<SnippetLine> => {
  const shown = (text: string): string => keepStart(displayed(text), Math.min(widestCell, width))
  const rows = marked.map(([{ inSheet }]) => inSheet?.row ?? [])
  const [first = []] = rows
  const widths = first.map(({ header }, column) =>
    Math.max(
      1,
      ...[header, ...rows.map((row) => row[column]?.text ?? "")].map((text) => widthOf(shown(text))),
    ),
  )
  const meant = first.findIndex(({ isMeant }) => isMeant)
  let from = 0
  let to = widths.length
  while (
    to - from > 1 &&
    widths.slice(from, to).reduce((sum, each) => sum + each + gap.length, -gap.length) > width
  ) {
    if (meant - from > to - 1 - meant) from++
    else to--
  }
  const laidOut = (texts: ReadonlyArray<string>): string =>
    texts
      .map((text, column) => padToWidth(text, widths[column] ?? 0))
      .slice(from, to)
      .join(gap)
      .trimEnd()
  const headers = laidOut(first.map(({ header }) => shown(header)))
  const lines = marked.flatMap(([{ line }, label], index): Array<SnippetLine> => {
    const row = rows[index] ?? []
    const marker = laidOut(row.map(({ isMeant }, column) => (isMeant ? "^".repeat(widths[column] ?? 1) : "")))
    return [
      [String(line), laidOut(row.map(({ text }) => shown(text)))],
      ["", marker.slice(0, Math.max(width - label.length, marker.indexOf("^") + 1)) + label, true],
    ]
  })
  return headers === "" ? lines : [["", headers], ...lines]
}

const markedIn = (
  finding: Finding | (Finding & TwoRows & { readonly prices?: readonly [number, number] }),
  position: Position,
): Array<Marked> => {
  if (finding._tag === "UnpricedCombination") return [[position, " its first row"]]
  if (!("rows" in finding) || finding.earlierPosition === undefined) return [[position, ""]]
  const label = (side: 0 | 1) =>
    ` ${rowNames(finding)[side]}${finding.prices ? `: ${finding.prices[side]}` : ""}`
  return [
    [finding.earlierPosition, label(0)],
    [position, label(1)],
  ]
}

/** A line for each column of a sheet, under its letter. */
const columnList = (columns: ReadonlyArray<SheetColumn>, width: number): Array<SnippetLine> => {
  const headerOf = ({ header }: SheetColumn): string =>
    keepStart(displayed(header), Math.min(widestCell, width / 2))
  const headerWidth = Math.max(...columns.map((column) => widthOf(headerOf(column))))
  return columns.map((column) => {
    const values = column.values.map((value) => keepStart(displayed(value), 20)).join(" · ")
    const header = headerWidth === 0 ? "" : padToWidth(headerOf(column), headerWidth) + gap
    return [column.letter, keepStart(header + values, width)]
  })
}

export const snippetOf = (
  finding: Finding & { readonly columns?: ReadonlyArray<SheetColumn> },
  columns: number,
): { readonly marginWidth: number; readonly lines: ReadonlyArray<SnippetLine> } => {
  const { position, _tag, path } = finding
  if (finding.columns !== undefined) {
    const marginWidth = finding.columns.at(-1)?.letter.length ?? 0
    return { marginWidth, lines: columnList(finding.columns, Math.max(20, columns - marginWidth - 4)) }
  }
  if (position === undefined) return { marginWidth: 0, lines: [] }
  // A gap is in no row, so it shows the start of its product's first. So does a fault of a whole file.
  const isOneLine = _tag === "UnpricedCombination" || path === "" || position.inSheet !== undefined
  const marginWidth = String(position.line + (isOneLine ? 0 : linesOf(position).length - 1)).length
  const width = Math.max(20, columns - marginWidth - 4)
  const marked = markedIn(finding, position)
  if (position.inSheet !== undefined) return { marginWidth, lines: sheetRows(marked, width) }
  const lines = marked.flatMap(([each, label]) => sourceLines(each, label, width))
  return { marginWidth, lines: isOneLine ? lines.slice(0, 2) : lines }
}
