// The refusal of a sheet without a header. It shows the owner the columns, and asks which are meant.

import { placeAt } from "../../domain/Place.js"
import { counted, listed, quoted, quotedHeader } from "../../support/Text.js"
import type { Grid } from "../cells/Grid.js"
import { positionInRow, rowNumber } from "../cells/Grid.js"
import { endsOfRange, quantityEnds } from "../layouts/Columns.js"
import { isTranslatedExport } from "../layouts/WooCommerce.js"
import { isPriceWord, wordsIn } from "../money/Words.js"
import type { InvalidSheet, SheetProblem } from "../settings/Errors.js"
import { invalidSheet } from "../settings/Errors.js"
import type { Suggestion } from "../settings/Flags.js"
import { sheetSuggestions } from "../settings/Flags.js"
import type { ColumnNames, GivenOptions, SheetOptions } from "../settings/Options.js"
import { hasNoHeader, liesAcross, namesColumns } from "../settings/Options.js"
import type { ListedColumn, Listing } from "./Listing.js"
import { columnsToShow, listingOf, mostListed } from "./Listing.js"

const namesOf = (columns: ReadonlyArray<ListedColumn>, separator: string): string =>
  listed(columns, ({ name }) => quotedHeader(name), separator)

const whatIsMissing = ({ grid, row, columns }: Listing, given: ColumnNames): string => {
  const { product, price, quantity, setup, options = [] } = given
  if (!namesColumns(given) && (quantity ?? setup) === undefined)
    return "No row has the headers Product and Price."
  if (hasNoHeader(given))
    return "With the product and the price named by letter, options must be too, and the price's column must be filled."
  const headers = grid.rows[row] ?? []
  const absent = [product, price, quantity, setup, ...options]
    .filter((name) => name !== undefined)
    .filter((name) => quantityEnds(headers, name).flat().length === 0)
  if (absent.length > 0)
    return `No header row has ${listed(absent, quoted, " and ")}, only ${namesOf(columns, ", ")}.`
  if (endsOfRange(headers, price ?? "").length > 1 && !liesAcross(given))
    return "A range of prices has to be read across, as the values of an option or as quantities."
  return "No row has the named columns, with Product and Price for any that is not named."
}

const forAnyColumns = (given: ColumnNames): Array<Suggestion> => {
  const product = given.oneProduct === undefined ? "COLUMN" : undefined
  const names = { product, price: "COLUMN", across: undefined, acrossQuantity: false, options: ["COLUMN"] }
  return [
    { purpose: "for one column of prices", change: names },
    {
      purpose: "if the prices lie across, under sizes or the like",
      change: { ...names, price: "FIRST..LAST", across: "NAME" },
    },
    {
      purpose: "if they lie under quantities",
      change: { ...names, price: "FIRST..LAST", quantity: undefined, acrossQuantity: true },
    },
  ]
}

/** People paste what is suggested, so a column is named only where no other could be the price. */
const forOnlyPrice = ({ columns }: Listing, given: SheetOptions): Suggestion | undefined => {
  const [price, rival] = columns.filter(
    ({ hasNumbers, header }) => hasNumbers || wordsIn(header).some(isPriceWord),
  )
  const ofWords = columns.filter(({ hasNumbers, cells }) => !hasNumbers && cells.length > 0)
  const product = ofWords.find(({ header }) => /product|item|name|arti[ck]/i.test(header)) ?? ofWords[0]
  const hasOtherNames = liesAcross(given) || (given.quantity ?? given.setup ?? given.oneProduct) !== undefined
  if (!price?.hasNumbers || rival !== undefined || product === undefined || hasOtherNames) return undefined
  return {
    purpose: "if these are the right columns",
    change: { product: product.name, price: price.name, options: [] },
    isUnrivalled: true,
  }
}

const noTable = (
  isEmpty: boolean,
  { skipRows, isInBook }: GivenOptions,
): Pick<SheetProblem, "problem" | "remedy"> => {
  if (isInBook)
    return {
      problem: "The table's part of the sheet holds no table.",
      remedy: 'Correct its "rows", "columns" or "skip-rows".',
    }
  if (skipRows !== undefined)
    return {
      problem: "The rows that are not skipped hold no table.",
      remedy: "Skip fewer rows, and never the header.",
    }
  return {
    problem: isEmpty
      ? "The sheet is empty."
      : "This is neither JSON nor a sheet of prices: it has only one column.",
    remedy: "Give it columns such as Product, Size and Price.",
  }
}

const aboutColumns =
  "A COLUMN is a header, or a letter (A:A is the first). Name an option for each column that a customer chooses by, or none."

/** `elsewhere` are other ways to read the file, such as a hidden sheet. */
export const noHeader = (
  grids: ReadonlyArray<Grid>,
  given: GivenOptions,
  elsewhere: ReadonlyArray<Suggestion>,
): InvalidSheet => {
  const reason = "NoHeader"
  const listings = grids.slice(0, 100).map((grid) => listingOf(grid, given))
  const priced = listings.filter(({ columns }) => columns.some(({ hasNumbers }) => hasNumbers))
  const listing = priced[0] ?? listings[0]
  if (listing === undefined || listing.columns.length < 2) {
    const isEmpty = listings.every(({ columns }) => columns.length === 0)
    return invalidSheet({ reason, ...noTable(isEmpty, given), suggestions: elsewhere }, {}, given)
  }

  const { grid, row, columns } = listing
  const place = placeAt(positionInRow(grid, Math.max(0, row), 0))
  if (!namesColumns(given) && isTranslatedExport(grid, row)) {
    const problem = "This is a WooCommerce export whose headers are translated."
    const remedy = "Set the language of your WordPress profile to English, and export the products again."
    return invalidSheet({ reason, problem, remedy }, place)
  }
  const header =
    row < 0 ? "The sheet seems to have no header." : `The header seems to be row ${rowNumber(grid, row)}.`
  const unshown =
    columns.length > mostListed ? ` Not shown: ${counted(columns.length - mostListed, "column")}.` : ""
  const numbers = columns.filter(({ hasNumbers }) => hasNumbers)
  const sheets = priced.map((each) => each.grid.name ?? "")
  const only = forOnlyPrice(listing, given)
  const help =
    sheets.length > 1
      ? { remedy: "Which sheet has the prices?", suggestions: sheetSuggestions(sheets, "sheet") }
      : {
          remedy: `${numbers.length > 1 ? `Which is the price: ${namesOf(numbers, " or ")}? ` : ""}${aboutColumns}`,
          suggestions: only ? [only] : forAnyColumns(given),
        }
  return invalidSheet(
    {
      reason,
      problem: `${whatIsMissing(listing, given)} ${header}${unshown}`,
      remedy: help.remedy,
      suggestions: [...help.suggestions, ...elsewhere],
    },
    { ...place, columns: columnsToShow(listing) },
    given,
  )
}
