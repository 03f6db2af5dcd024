// How a sheet was read, as the first lines of `check`.

import { describeRange } from "../../domain/Quantities.js"
import type {
  PassOverReason,
  PricedCell,
  Readings,
  SheetReading,
  TableReading,
} from "../../domain/Reading.js"
import { wrap } from "../../report/Columns.js"
import {
  clipped,
  counted,
  describeProduct,
  grouped,
  listed,
  named,
  printable,
  quoted,
  quotedHeader,
} from "../../support/Text.js"
import { pageWidth } from "./Explanation.js"

const layouts = new Map([
  ["shopify", "a Shopify export"],
  ["woocommerce", "a WooCommerce export"],
])

const reasons: Readonly<Record<PassOverReason, string>> = {
  Title: "above the header",
  Heading: "with a heading, or a product and nothing else",
  RepeatedHeader: "with the header again",
  Total: "with a total",
  NoPrice: "without a price",
  Image: "with only an image",
  Parent: "with the parent of other products",
  NoVariations: "with a variable product that has no priced variation",
  Refused: "held up by an error",
  Skipped: "skipped or ignored",
  NotForSale: "with a draft, or what is not published",
}

const labelled = (label: string, text: string): Array<string> =>
  wrap(text.split(" "), pageWidth - 16).map(
    (line, index) => `  ${(index === 0 ? label : "").padEnd(12)}  ${line}`,
  )

const listing = (label: string, names: ReadonlyArray<string>, show = quotedHeader): Array<string> =>
  names.length === 0 ? [] : labelled(label, listed(names, show))

const perUnits = (pricedPer: number | undefined): string | undefined =>
  pricedPer === undefined ? undefined : ` per ${grouped(pricedPer)}`

const extreme = (label: string, price: PricedCell | undefined): Array<string> =>
  price === undefined
    ? []
    : labelled(
        label,
        `${quoted(price.shown)} in ${price.cell} is ${counted(price.basePrice, "cent")}${perUnits(price.pricedPer) ?? ""}, for ${named(price.productType)}`,
      )

const mostBreaks = 10

const breakLines = ({ breaks }: SheetReading): Array<string> => {
  if (breaks === undefined) return []
  const shown = breaks.prices.slice(0, mostBreaks)
  const more = breaks.prices.length - shown.length + breaks.omitted
  return [
    ...labelled("breaks", `of ${describeProduct(breaks.productType, breaks.options)}`),
    ...shown.flatMap(({ forQuantity, basePrice }) =>
      labelled(
        "",
        `${describeRange(forQuantity)}: ${counted(basePrice, "cent")}${perUnits(breaks.pricedPer) ?? " each"}`,
      ),
    ),
    ...(more > 0 ? labelled("", `and ${grouped(more)} more`) : []),
  ]
}

export const readingSummary = (reading: SheetReading): Array<string> => {
  const { layout, sheet, headerRow, across, quantity, setup, options, passedOver } = reading
  const what = sheet === undefined ? "Read" : `Read sheet ${quoted(sheet)}`
  const header = headerRow === 0 ? "without a header" : `with its header in row ${grouped(headerRow)}`
  return [
    `${what} as ${layouts.get(layout) ?? "a table"}, ${header}.`,
    ...labelled("product", quotedHeader(reading.product) + (reading.oneProduct ? " in every row" : "")),
    ...labelled("price", quotedHeader(reading.price)),
    ...listing("across", across === undefined ? [] : [across]),
    ...listing("quantity", quantity === undefined ? [] : [quantity]),
    ...listing("set-up", setup === undefined ? [] : [setup]),
    ...listing("options", options),
    ...listing("unused", reading.unused),
    ...listing("other sheets", reading.otherSheets, quoted),
    ...labelled("priced", counted(reading.priced, "row")),
    ...extreme("lowest", reading.lowest),
    ...extreme("highest", reading.highest),
    ...breakLines(reading),
    ...passedOver.flatMap(({ reason, count, first }, index) =>
      labelled(
        index === 0 ? "passed over" : "",
        `${counted(count, "row")} ${reasons[reason]} (${count > 1 ? "from " : ""}row ${grouped(first)})`,
      ),
    ),
    "",
  ]
}

const describeTable = (
  { sheet, headerRow, rows, columns, priced, lowest, highest }: TableReading,
  file: string,
): string => {
  const where = sheet === undefined ? file : `${file}, sheet ${quoted(sheet)}`
  const header = headerRow === 0 ? "no header" : `header in row ${grouped(headerRow)}`
  const describe = ({ productType, basePrice, pricedPer, cell }: PricedCell): string =>
    `${named(productType)} ${basePrice}${perUnits(pricedPer) ?? ""} (${cell})`
  const extremes = lowest && highest ? `, from ${describe(lowest)} to ${describe(highest)}` : ""
  return `${where}, ${header}, rows ${clipped(rows, 40) || "none"}, columns ${clipped(columns, 40)}: ${counted(priced, "row")}${extremes}`
}

/** A line for each table of a price book. */
export const bookSummary = ({ tables, readings = [] }: Readings): Array<string> => {
  if (tables === undefined || tables.length === 0) return []
  const byTable = new Map(readings.map((reading) => [reading.table, reading]))
  const width = Math.max(...tables.map(({ table }) => table.length))
  const lines = tables.map(({ table, file, rows }) => {
    const reading = byTable.get(table)
    const read = reading
      ? describeTable(reading, printable(file))
      : `${printable(file)}: ${counted(rows, "row")}`
    const passed = reading?.passedOver.reduce((sum, { count }) => sum + count, 0)
    return `  ${printable(table).padEnd(width)}  ${read}${passed ? `, ${grouped(passed)} passed over` : ""}`
  })
  return [`Read ${counted(tables.length, "table")}. Prices are in cents.`, ...lines, ""]
}
