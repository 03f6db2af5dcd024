import type { Quote, QuoteLine } from "../../domain/Model.js"
import { describeRange } from "../../domain/Quantities.js"
import { chargeTotalOf } from "../../pricing/Charge.js"
import type { ExplainedCharge, ExplainedLine, Explainer } from "../../pricing/Explain.js"
import { keepStart, padToWidth, widthOf, wrap } from "../../report/Columns.js"
import { clipped, counted, grouped, listed, named, printable } from "../../support/Text.js"

export const pageWidth = 80
const widestProduct = 28
const headings = ["Row", "Base", "%", "Markup", "Unit", "Qty", "Total"]

export const productOf = (line: Pick<QuoteLine, "productType">): string =>
  keepStart(printable(clipped(line.productType, 200)), widestProduct)

/** A row of the table, and the remarks under it. */
interface TableRow {
  readonly name: string
  readonly figures: ReadonlyArray<string>
  readonly remarks: () => ReadonlyArray<string>
}

type RowNumberOf = (index: number) => number | undefined

const optionLines = (
  lead: string,
  options: Readonly<Record<string, string | null>> = {},
  byDefault: ReadonlyArray<string> = [],
): Array<string> => {
  const describe = (name: string, value: string | null): string => {
    if (value === null) return `${named(name)} (not given)`
    return `${named(name)}=${named(value)}${byDefault.includes(name) ? " (default)" : ""}`
  }
  const pairs = Object.entries(options).map(
    ([name, value], index, all) => describe(name, value) + (index < all.length - 1 ? "," : ""),
  )
  return wrap(pairs, pageWidth - lead.length).map(
    (text, index) => (index === 0 ? lead : " ".repeat(lead.length)) + text,
  )
}

const byCount = (count = 0): string => `by a count of ${grouped(count)}`

const perLines = (indent: string, { pricedPer }: Pick<QuoteLine, "pricedPer">): Array<string> =>
  pricedPer === undefined ? [] : [`${indent}prices    per ${grouped(pricedPer)} units`]

const lineRemarks = (line: ExplainedLine): Array<string> => {
  const { forQuantity, count, discountPercent, discount } = line
  const isCountShown = forQuantity !== undefined || Boolean(discountPercent)
  return [
    ...perLines("  ", line),
    ...optionLines("  priced by ", line.options),
    ...optionLines("  ignored   ", line.ignored),
    ...optionLines("  count per ", line.countedPer),
    ...(count !== undefined && !isCountShown ? [`  count     ${grouped(count)}`] : []),
    ...(forQuantity ? [`  break     ${describeRange(forQuantity)}, ${byCount(count)}`] : []),
    ...(discountPercent ? [`  discount  ${discountPercent}%, ${byCount(count)}, takes off ${discount}`] : []),
    ...(line.notCarried ?? []).map(
      ({ productType, lacking }) =>
        `  without   ${productOf({ productType })}, since the line lacks ${listed(lacking, named)}`,
    ),
  ]
}

const chargeRemarks = ({ options, forQuantity, once, count, ...charge }: ExplainedCharge): Array<string> => [
  ...perLines("    ", charge),
  ...optionLines("    priced by ", options, charge.byDefault),
  ...optionLines("    count per ", charge.countedPer, charge.byDefault),
  ...(forQuantity ? [`    break     ${describeRange(forQuantity)}, ${byCount(count)}`] : []),
  ...(once ? [`    once      for a job of ${counted(count, "unit")}`] : []),
  ...(forQuantity || once ? [] : [`    count     ${grouped(count)}`]),
]

/** The line, and then its charges. Its own total is shown without them, so that the column adds up as an invoice's does. */
const entriesOf = (line: ExplainedLine, rowNumberOf: RowNumberOf | undefined): Array<TableRow> => {
  const { basePrice, artistMarkup, markup, unitPrice, quantity, charges = [] } = line
  const rowOf = ({ row }: { readonly row: number }): number => rowNumberOf?.(row) ?? row
  const ownTotal = line.total - chargeTotalOf(charges)
  return [
    {
      name: productOf(line),
      figures: [rowOf(line), basePrice, artistMarkup, markup, unitPrice, quantity, ownTotal].map(String),
      remarks: () => lineRemarks(line),
    },
    ...charges.map((charge) => ({
      name: `  + ${productOf(charge)}`,
      figures: [rowOf(charge), charge.basePrice, "", "", charge.basePrice, charge.quantity, charge.total].map(
        String,
      ),
      remarks: () => chargeRemarks(charge),
    })),
  ]
}

/** Options go under their line rather than in a column, which keeps the figures within 80 columns. */
export function* explanationTable(
  quote: Quote,
  explain: Explainer,
  rowNumberOf?: RowNumberOf,
): Iterable<string> {
  const totals = [
    ["Base prices", quote.baseTotal],
    ["Artists earn", quote.markupTotal],
    ...(quote.discountTotal === undefined ? [] : [["Discounts", -quote.discountTotal] as const]),
    ...(quote.chargeTotal === undefined ? [] : [["Charges", quote.chargeTotal] as const]),
    ["Total, in cents", quote.total],
  ] as const
  // Made twice, so that a huge cart is not held twice.
  function* entries(): Iterable<TableRow> {
    for (const [index, line] of quote.lines.entries()) yield* entriesOf(explain(line, index), rowNumberOf)
  }
  let productWidth = "Product".length
  let widths = headings.map((heading) => heading.length)
  for (const { name, figures } of entries()) {
    productWidth = Math.max(productWidth, widthOf(name))
    widths = widths.map((width, column) => Math.max(width, figures[column]?.length ?? 0))
  }
  const row = (product: string, figures: ReadonlyArray<string>): string =>
    [
      padToWidth(product, productWidth),
      ...figures.map((text, column) => text.padStart(widths[column] ?? 0)),
    ].join("  ")

  const header = row("Product", headings)
  const rule = "-".repeat(header.length)
  yield header
  yield rule
  for (const { name, figures, remarks } of entries()) {
    yield row(name, figures)
    yield* remarks()
  }
  if (quote.lines.length > 0) yield rule
  for (const [label, cents] of totals) yield label + String(cents).padStart(header.length - label.length)
}
