// The refusal of a sheet without a header. It is how people find out that columns can be named.

import { placeAt } from "../../domain/Place.js"
import { listed, quoted } from "../../support/Text.js"
import { type Cells, type Grid, isFilled, positionInRow, textOf } from "../cells/Grid.js"
import { InvalidSheet } from "../Errors.js"
import { type ColumnNames, namesColumns } from "../Options.js"
import { columnsCalled, endsOfRange } from "./Columns.js"
import { type Guess, guessHeader } from "./Guess.js"
import { columnsWhere } from "./Layout.js"
import { flagsFor } from "./PastedFlags.js"
import { isTranslatedExport } from "./WooCommerce.js"

const whatIsMissing = (headers: Cells, given: ColumnNames): string => {
  if (!namesColumns(given)) return "No row has the headers Product and Price."
  const { product, price, across, options = [] } = given
  const isRange = price !== undefined && endsOfRange(headers, price).length > 1
  const absent = [product, isRange ? undefined : price, ...options]
    .filter((name) => name !== undefined)
    .filter((name) => columnsCalled(headers, name).length === 0)
  if (absent.length > 0) return `No header row has ${listed(absent, quoted, " and ")}.`
  if (isRange && across === undefined)
    return "A range of prices needs --across, which names what its headers are."
  return `No row has the named columns and ${product === undefined ? "Product" : "Price"}.`
}

const adviceFor = ({ names, otherPrices }: Guess): string => {
  if (names === undefined)
    return "It does not seem to have both products and prices. Name the columns with --product, --price and --option."
  const sentences = [
    otherPrices.length > 0 && `The price may also be ${listed(otherPrices, quoted, " or ")}.`,
    names.across !== undefined && "Prices seem to lie across: --across names what their headers are.",
    "Add an --option for each other column that sets the price.",
    "If these are the right columns, run it again with:",
  ]
  return sentences.filter(Boolean).join(" ")
}

/** `hidden` are the names of a workbook's sheets that were not searched. */
export const noHeader = (
  grids: ReadonlyArray<Grid>,
  given: ColumnNames,
  hidden: ReadonlyArray<string> = [],
): InvalidSheet => {
  const reason = "NoHeader"
  const orHidden =
    hidden.length > 0 ? `To read a hidden sheet, give --sheet one of ${listed(hidden, quoted)}. ` : ""
  const guess = guessHeader(grids, given)
  if (guess === undefined) {
    const isEmpty = !grids.some(({ rows }) => rows.some((cells) => cells?.some(isFilled)))
    const problem = isEmpty
      ? "The sheet is empty."
      : "This is neither JSON nor a sheet of prices: no row has headers."
    const remedy = `${orHidden}Put a row of headers above the prices, such as Product, Size and Price.`
    return new InvalidSheet({ reason, problem, remedy })
  }

  const { grid, row, names } = guess
  const headers = grid.rows[row] ?? []
  const place = placeAt(positionInRow(grid, row, 0))
  if (!namesColumns(given) && isTranslatedExport(grid, row)) {
    const problem = "This is a WooCommerce export whose headers are translated."
    const remedy = "Set the language of your WordPress profile to English, and export the products again."
    return new InvalidSheet({ reason, problem, remedy, ...place })
  }
  const shown = listed(columnsWhere(headers, isFilled), (column) => quoted(textOf(headers[column])), ", ", 40)
  const problem = `${whatIsMissing(headers, given)} The header seems to be row ${row + 1}: ${shown}.`
  const advice = orHidden + adviceFor(guess)
  if (names === undefined) return new InvalidSheet({ reason, problem, remedy: advice, ...place })
  const flags = flagsFor({ ...names, sheet: grids.length > 1 ? grid.name : undefined })
  return new InvalidSheet({ reason, problem, remedy: `${advice} ${flags}`, flags, ...place })
}
