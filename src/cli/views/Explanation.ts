import type { Quote, QuoteLine } from "../../domain/Model.js"
import { describeRange } from "../../domain/Quantities.js"
import type { ExplainedLine, Explainer } from "../../pricing/Explain.js"
import { keepStart, padToWidth, widthOf, wrap } from "../../report/Columns.js"
import { clipped, grouped, named, printable } from "../../support/Text.js"

export const pageWidth = 80
const widestProduct = 28
const headings = ["Row", "Base", "%", "Markup", "Unit", "Qty", "Total"]

export const productOf = (line: Pick<QuoteLine, "productType">): string =>
  keepStart(printable(clipped(line.productType, 200)), widestProduct)

const figuresOf = (line: ExplainedLine, row: number = line.row): Array<string> =>
  [row, line.basePrice, line.artistMarkup, line.markup, line.unitPrice, line.quantity, line.total].map(String)

const optionLines = (label: string, options: Readonly<Record<string, string>>): Array<string> => {
  const pairs = Object.entries(options).map(
    ([name, value], index, all) => `${named(name)}=${named(value)}${index < all.length - 1 ? "," : ""}`,
  )
  const lead = `  ${label} `
  return wrap(pairs, pageWidth - lead.length).map(
    (text, index) => (index === 0 ? lead : " ".repeat(lead.length)) + text,
  )
}

const countLines = ({ forQuantity, count = 0, discountPercent, discount }: ExplainedLine): Array<string> => {
  const byCount = `by a count of ${grouped(count)}`
  return [
    ...(forQuantity ? [`  break     ${describeRange(forQuantity)}, ${byCount}`] : []),
    ...(discountPercent ? [`  discount  ${discountPercent}%, ${byCount}, takes off ${discount}`] : []),
  ]
}

/** Options go under their line rather than in a column, which keeps the figures within 80 columns. */
export function* explanationTable(
  quote: Quote,
  explain: Explainer,
  rowNumberOf?: (index: number) => number | undefined,
): Iterable<string> {
  const totals = [
    ["Base prices", quote.baseTotal],
    ["Artists earn", quote.markupTotal],
    ...(quote.discountTotal === undefined ? [] : [["Discounts", -quote.discountTotal] as const]),
    ["Total, in cents", quote.total],
  ] as const
  let productWidth = "Product".length
  let widths = headings.map((heading) => heading.length)
  quote.lines.forEach((line, index) => {
    const figures = figuresOf(explain(line, index), rowNumberOf?.(line.row))
    productWidth = Math.max(productWidth, widthOf(productOf(line)))
    widths = widths.map((width, column) => Math.max(width, figures[column]?.length ?? 0))
  })
  const row = (product: string, figures: ReadonlyArray<string>): string =>
    [
      padToWidth(product, productWidth),
      ...figures.map((text, column) => text.padStart(widths[column] ?? 0)),
    ].join("  ")

  const header = row("Product", headings)
  const rule = "-".repeat(header.length)
  yield header
  yield rule
  for (const [index, quoted] of quote.lines.entries()) {
    const line = explain(quoted, index)
    yield row(productOf(line), figuresOf(line, rowNumberOf?.(line.row)))
    yield* optionLines("priced by", line.options)
    yield* optionLines("ignored  ", line.ignored)
    yield* countLines(line)
  }
  if (quote.lines.length > 0) yield rule
  for (const [label, cents] of totals) yield label + String(cents).padStart(header.length - label.length)
}
