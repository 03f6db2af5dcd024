import * as Effect from "effect/Effect"
import type { CheckResult } from "../../analysis/Check.js"
import type { Finding } from "../../domain/Place.js"
import type { PassOverReason, PricedCell, SheetReading } from "../../domain/Reading.js"
import { readAndCheck } from "../../pipeline/CheckFile.js"
import { wrap } from "../../report/Columns.js"
import { findingToText, type TextOptions } from "../../report/Diagnostics.js"
import { checkToJson } from "../../report/Json.js"
import { counted, grouped, listed, named, quoted, quotedHeader } from "../../support/Text.js"
import { type Runner, Status } from "../Command.js"
import { discountFile, priceList } from "../Inputs.js"
import { Io } from "../Io.js"
import { withDiscountsFlag } from "../Misplaced.js"
import { jsonWithList, print } from "../Print.js"
import { pageWidth } from "../views/Explanation.js"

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
  Skipped: "named by --skip-rows",
} satisfies Record<PassOverReason | "Skipped", string>

const labelled = (label: string, text: string): Array<string> =>
  wrap(text.split(" "), pageWidth - 16).map(
    (line, index) => `  ${(index === 0 ? label : "").padEnd(12)}  ${line}`,
  )

const listing = (label: string, names: ReadonlyArray<string>, show = quotedHeader): Array<string> =>
  names.length === 0 ? [] : labelled(label, listed(names, show))

const extreme = (label: string, price: PricedCell | undefined): Array<string> =>
  price === undefined
    ? []
    : labelled(
        label,
        `${quoted(price.shown)} in ${price.cell} is ${counted(price.basePrice, "cent")}, for ${named(price.productType)}`,
      )

const readingSummary = (reading: SheetReading): Array<string> => {
  const { layout, sheet, headerRow, across, options, passedOver } = reading
  const what = sheet === undefined ? "Read" : `Read sheet ${quoted(sheet)}`
  const header = headerRow === 0 ? "without a header" : `with its header in row ${grouped(headerRow)}`
  return [
    `${what} as ${layouts.get(layout) ?? "a table"}, ${header}.`,
    ...labelled("product", quotedHeader(reading.product)),
    ...labelled("price", quotedHeader(reading.price)),
    ...listing("across", across === undefined ? [] : [across]),
    ...listing("options", options),
    ...listing("unused", reading.unused),
    ...listing("other sheets", reading.otherSheets, quoted),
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

const forPeople = (report: CheckResult<Finding>, options: TextOptions): Array<string> => {
  const { errors, warnings, notes, omittedErrors, omittedWarnings, omittedNotes } = report
  const omitted = omittedErrors + omittedWarnings + omittedNotes
  const size = `${counted(report.products, "product")}, ${counted(report.rows, "row")}, ${counted(report.combinations, "priced combination")}`
  const found = `${counted(errors.length + omittedErrors, "error")}, ${counted(warnings.length + omittedWarnings, "warning")}`
  const noted = notes.length > 0 ? `, ${counted(notes.length + omittedNotes, "note")}` : ""
  return [
    ...(report.reading ? readingSummary(report.reading) : []),
    ...errors.map((error) => findingToText(error, "error", options)),
    ...warnings.map((warning) => findingToText(warning, "warning", options)),
    ...notes.map((note) => findingToText(note, "note", options)),
    `${size}: ${found}${noted}${omitted > 0 ? `, ${grouped(omitted)} not shown` : ""}.`,
  ]
}

const asJson = (report: CheckResult<Finding>): Iterable<string> => {
  const { warnings, ...fields } = checkToJson(report)
  return jsonWithList(fields, "warnings", warnings, (warning) => warning)
}

export const run: Runner = ({ files: [file], flags, options }) =>
  Effect.gen(function* () {
    const { stdout } = yield* Io
    const found = yield* readAndCheck(priceList(file, options), options, discountFile(flags))
    const report = { ...found, errors: found.errors.map(withDiscountsFlag) }
    yield* print(flags.has("json") ? asJson(report) : forPeople(report, stdout))
    const isPedantic = flags.has("pedantic")
    const fails =
      report.errors.length > 0 ||
      (report.warnings.length > 0 && (isPedantic || flags.has("strict"))) ||
      (report.notes.length > 0 && isPedantic)
    return fails ? Status.badInput : Status.done
  })
