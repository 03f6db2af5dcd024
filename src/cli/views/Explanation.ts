import type { Quote, QuoteLine } from "../../domain/Model.js"
import { describeRange } from "../../domain/Quantities.js"
import { chargeTotalOf } from "../../pricing/Charge.js"
import type { ExplainedCharge, ExplainedLine, Explainer } from "../../pricing/Explain.js"
import { keepStart, padToWidth, widthOf, wrap } from "../../report/Columns.js"
import { clipped, counted, grouped, listed, named, printable, quoted } from "../../support/Text.js"
import type { Source } from "../../text/Source.js"

export const pageWidth = 80
const widestProduct = 28
const widestSheet = 18

export const productOf = (line: Pick<QuoteLine, "productType">): string =>
  keepStart(printable(clipped(line.productType, 200)), widestProduct)

/** A row of the table, and the remarks under it. */
interface TableRow {
  readonly name: string
  readonly figures: ReadonlyArray<string>
  readonly remarks: () => ReadonlyArray<string>
}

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

const perLines = (
  indent: string,
  { pricedPer, measure }: Pick<QuoteLine, "pricedPer" | "measure">,
): Array<string> =>
  pricedPer === undefined
    ? []
    : [`${indent}prices    per ${grouped(pricedPer)} ${measure === undefined ? "units" : "of the measure"}`]

/** So that an owner can check it with a pencil: `3 × 6 = 18 (width × height)`. */
const numberLines = (
  indent: string,
  { multipliedBy, measure, bandedBy = {}, options }: ExplainedLine | ExplainedCharge,
): Array<string> => {
  const factors = (part: "option" | "number") =>
    multipliedBy?.map((factor) => named(factor[part])).join(" × ")
  const product = multipliedBy && multipliedBy.length > 1 ? ` = ${measure}` : ""
  return [
    ...(multipliedBy ? [`${indent}measure   ${factors("number")}${product} (${factors("option")})`] : []),
    ...Object.entries(bandedBy)
      .filter(([name, number]) => /\d/.test(number) && number !== options[name])
      .map(([name, number]) => `${indent}band      ${named(number)} takes ${quoted(options[name] ?? "")}`),
  ]
}

const sumLines = ({ pricedAs, basePrice, quantity, sum }: ExplainedCharge): Array<string> => {
  if (pricedAs === "percent") return [`    percent   ${basePrice}% of ${sum}`]
  const minimum = quantity === 1 ? basePrice : `${quantity} × ${basePrice}`
  return pricedAs ? [`    minimum   ${minimum}, against a sum of ${sum}`] : []
}

const lineRemarks = (line: ExplainedLine): Array<string> => {
  const { forQuantity, count, discountPercent, discount } = line
  const isCountShown = forQuantity !== undefined || Boolean(discountPercent)
  return [
    ...perLines("  ", line),
    ...optionLines("  priced by ", line.options),
    ...numberLines("  ", line),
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

const chargeRemarks = (charge: ExplainedCharge): Array<string> => {
  const { forQuantity, once, count, byDefault } = charge
  return [
    ...perLines("    ", charge),
    ...optionLines("    priced by ", charge.options, byDefault),
    ...numberLines("    ", charge),
    ...optionLines("    count per ", charge.countedPer, byDefault),
    ...(forQuantity ? [`    break     ${describeRange(forQuantity)}, ${byCount(count)}`] : []),
    ...(once ? [`    once      for a job of ${counted(count, "unit")}`] : []),
    ...(forQuantity || once ? [] : [`    count     ${grouped(count)}`]),
    ...sumLines(charge),
  ]
}

/** Where the list has a price: its cell in a spreadsheet, and otherwise its row. */
const originOf = (list: Source, row: number): string => {
  const { sheet, cell = String(list.rowNumberOf?.(row) ?? row) } = list.cellOf?.(row) ?? {}
  return sheet === undefined ? cell : `${keepStart(printable(sheet), widestSheet)}!${cell}`
}

/** The line, and then its charges. Its own total is shown without them, so that the column adds up as an invoice's does. */
const entriesOf = (line: ExplainedLine, list: Source, hasMarkup: boolean): Array<TableRow> => {
  const { basePrice, artistMarkup, markup, unitPrice, quantity, charges = [] } = line
  const ofMarkup = (...figures: ReadonlyArray<number | string>) => (hasMarkup ? figures : [])
  const ownTotal = line.total - chargeTotalOf(charges)
  return [
    {
      name: productOf(line),
      figures: [
        originOf(list, line.row),
        basePrice,
        ...ofMarkup(artistMarkup, markup, unitPrice),
        quantity,
        ownTotal,
      ].map(String),
      remarks: () => lineRemarks(line),
    },
    ...charges.map((charge) => {
      const price = `${charge.basePrice}${charge.pricedAs === "percent" ? "%" : ""}`
      return {
        name: `  + ${productOf(charge)}`,
        figures: [
          originOf(list, charge.row),
          price,
          ...ofMarkup("", "", price),
          charge.quantity,
          charge.total,
        ].map(String),
        remarks: () => chargeRemarks(charge),
      }
    }),
  ]
}

/** Options go under their line rather than in a column, which keeps the figures within 80 columns. */
export function* explanationTable(quote: Quote, explain: Explainer, list: Source): Iterable<string> {
  const hasMarkup = quote.lines.some(({ markup }) => markup > 0)
  const headings = [
    list.cellOf ? "Cell" : "Row",
    "Base",
    ...(hasMarkup ? ["%", "Markup", "Unit"] : []),
    "Qty",
    "Total",
  ]
  const totals = [
    ["Base prices", quote.baseTotal],
    ...(hasMarkup ? [["Artists earn", quote.markupTotal] as const] : []),
    ...(quote.discountTotal === undefined ? [] : [["Discounts", -quote.discountTotal] as const]),
    ...(quote.chargeTotal === undefined ? [] : [["Charges", quote.chargeTotal] as const]),
    ["Total, in cents", quote.total],
  ] as const
  // Made twice, so that a huge cart is not held twice.
  function* entries(): Iterable<TableRow> {
    for (const [index, line] of quote.lines.entries()) yield* entriesOf(explain(line, index), list, hasMarkup)
  }
  let productWidth = "Product".length
  let widths = headings.map((heading) => heading.length)
  for (const { name, figures } of entries()) {
    productWidth = Math.max(productWidth, widthOf(name))
    widths = widths.map((width, column) => Math.max(width, widthOf(figures[column] ?? "")))
  }
  const row = (product: string, figures: ReadonlyArray<string>): string =>
    [
      padToWidth(product, productWidth),
      ...figures.map((text, column) => " ".repeat((widths[column] ?? 0) - widthOf(text)) + text),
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
  for (const [label, cents] of totals)
    yield `${label} ${String(cents).padStart(header.length - label.length - 1)}`
}
