import type { PassOverReason, PricedCell, SheetReading } from "../../domain/Reading.js"
import { wrap } from "../../report/Columns.js"
import { counted, grouped, listed, named, quoted } from "../../support/Text.js"
import { pageWidth } from "./Explanation.js"

const layouts = new Map([
  ["shopify", "a Shopify export"],
  ["woocommerce", "a WooCommerce export"],
])

const reasons: Readonly<Record<string, string>> = {
  Title: "above the header",
  Heading: "with a heading, or a product and nothing else",
  RepeatedHeader: "with the header again",
  Total: "with a total",
  NoPrice: "without a price",
  Image: "with only an image",
  Parent: "with the parent of other products",
  NoVariations: "with a variable product that has no priced variation",
  Refused: "held up by an error",
} satisfies Record<PassOverReason, string>

const labelled = (label: string, text: string): Array<string> =>
  wrap(text.split(" "), pageWidth - 16).map(
    (line, index) => `  ${(index === 0 ? label : "").padEnd(12)}  ${line}`,
  )

const listing = (label: string, names: ReadonlyArray<string>): Array<string> =>
  names.length === 0 ? [] : labelled(label, listed(names, quoted))

const extreme = (label: string, price: PricedCell | undefined): Array<string> =>
  price === undefined
    ? []
    : labelled(
        label,
        `${quoted(price.shown)} in ${price.cell} is ${counted(price.basePrice, "cent")}, for ${named(price.productType)}`,
      )

export const readingSummary = (reading: SheetReading): Array<string> => {
  const { layout, sheet, headerRow, across, options, passedOver } = reading
  const what = sheet === undefined ? "Read" : `Read sheet ${quoted(sheet)}`
  const header = headerRow === 0 ? "without a header" : `with its header in row ${grouped(headerRow)}`
  return [
    `${what} as ${layouts.get(layout) ?? "a table"}, ${header}.`,
    ...labelled("product", quoted(reading.product)),
    ...labelled("price", quoted(reading.price)),
    ...listing("across", across === undefined ? [] : [across]),
    ...listing("options", options),
    ...listing("unused", reading.unused),
    ...listing("other sheets", reading.otherSheets),
    ...labelled("priced", counted(reading.priced, "row")),
    ...extreme("lowest", reading.lowest),
    ...extreme("highest", reading.highest),
    ...passedOver.flatMap(({ reason, count, first }, index) =>
      labelled(
        index === 0 ? "passed over" : "",
        `${counted(count, "row")} ${reasons[reason] ?? reason} (${count > 1 ? "from " : ""}row ${grouped(first)})`,
      ),
    ),
    "",
  ]
}
