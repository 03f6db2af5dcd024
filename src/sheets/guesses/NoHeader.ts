// The refusal of a sheet without a header. It shows the owner the columns, and asks which are meant.

import { placeAt, type SheetColumn } from "../../domain/Place.js"
import { asTyped, clipped, counted, listed, quoted, quotedHeader } from "../../support/Text.js"
import { type Cells, type Grid, isFilled, positionInRow, rowNumber, textOf } from "../cells/Grid.js"
import { columnsCalled, endsOfRange, quantityEnds } from "../layouts/Columns.js"
import { isTranslatedExport } from "../layouts/WooCommerce.js"
import { shownText } from "../money/PriceCell.js"
import { type InvalidSheet, invalidSheet, type SheetProblem } from "../settings/Errors.js"
import { mostSheets, namingEncoding, sheetSuggestions } from "../settings/Flags.js"
import { columnName } from "../settings/Letters.js"
import {
  type ColumnNames,
  hasNoHeader,
  liesAcross,
  namesColumns,
  type SheetOptions,
} from "../settings/Options.js"
import { breakOffer } from "./BreakOffer.js"
import { type Column, type Guess, guessHeader, hasNumbers, rowAbovePrices, withoutColumns } from "./Guess.js"
import { suggestedNames } from "./LikelyColumns.js"

const namesOf = (columns: ReadonlyArray<Column>, separator: string): string =>
  listed(columns, ({ name }) => quotedHeader(name), separator)

const whatIsMissing = ({ grid, row, columns }: Guess, given: ColumnNames): string => {
  if (!namesColumns(given) && (given.quantity ?? given.setup) === undefined)
    return "No row has the headers Product and Price."
  if (hasNoHeader(given))
    return "With the product and the price named by letter, options must be too, and the price's column must be filled."
  const { product, oneProduct, price, quantity, setup, options = [] } = given
  const headers = grid.rows[row] ?? []
  const isRange = price !== undefined && endsOfRange(headers, price).length > 1
  const hasQuantity = quantity !== undefined && quantityEnds(headers, quantity).flat().length > 0
  const absent = [product, isRange ? undefined : price, hasQuantity ? undefined : quantity, setup, ...options]
    .filter((name) => name !== undefined)
    .filter((name) => columnsCalled(headers, name).length === 0)
  if (absent.length > 0)
    return `No header row has ${listed(absent, quoted, " and ")}, only ${namesOf(columns, ", ")}.`
  if (isRange && !liesAcross(given))
    return "A range of prices needs --across, which names what its headers are."
  const usual = [
    (product ?? oneProduct) === undefined ? "Product" : [],
    price === undefined ? "Price" : [],
  ].flat()
  return `No row has the named columns${usual.map((header) => ` and ${header}`).join("")}.`
}

const mostShown = 26

/** Of a wide sheet, the first few and those that may be the price come before the others. */
const columnsToShow = ({ grid, row, columns, rivals }: Guess): Array<SheetColumn> => {
  const runnerUp = rowAbovePrices(grid)
  const valuesOf = ({ index, cells }: Column): Cells => {
    const first = cells.slice(0, 3)
    const other = runnerUp?.row === row ? undefined : runnerUp?.cells[index]
    return isFilled(other) && !first.includes(other) ? [other, ...first.slice(0, 2)] : first
  }
  return [...new Set([...columns.slice(0, 10), ...rivals, ...columns])]
    .slice(0, mostShown)
    .sort((a, b) => a.index - b.index)
    .map((column) => ({
      letter: columnName(column.index),
      header: clipped(asTyped(column.header), 100),
      values: valuesOf(column).map((cell) => clipped(shownText(cell), 100)),
    }))
}

type Help = Required<Pick<SheetProblem, "remedy" | "suggestions">>

const otherHeader = "If the header is another row, naming its columns finds it."

const question = ({ columns, rivals }: Guess, given: ColumnNames, quantity = given.quantity): Help => {
  const choices = [...new Set([...rivals, ...columns.filter(({ hasAmounts }) => hasAmounts)])]
  const asked =
    choices.length < 2
      ? "Which columns are the product and the price?"
      : `Which is the price: ${namesOf(choices, " or ")}?`
  const product = given.oneProduct === undefined ? "COLUMN" : undefined
  const names = {
    product,
    quantity,
    price: "COLUMN",
    across: undefined,
    acrossQuantity: false,
    options: ["COLUMN"],
  }
  const across = {
    purpose: "if prices lie across",
    change: {
      ...names,
      price: "FIRST..LAST",
      ...(given.acrossQuantity ? { acrossQuantity: true } : { across: "NAME" }),
    },
  }
  const mayBeOneProduct = quantity !== undefined && product !== undefined
  const oneProduct = {
    purpose: "if all rows are one product",
    change: { ...names, product: undefined, oneProduct: "NAME" },
  }
  return {
    remedy: `${asked} A COLUMN is a header, or a letter (A:A is the first). Name an option for each column that a customer chooses by, or none. ${otherHeader}`,
    suggestions: [
      { purpose: "for one column of prices", change: names },
      ...(choices.length < 2 ? [] : [across]),
      ...(mayBeOneProduct ? [oneProduct] : []),
    ],
  }
}

const addOptions = `Add an --option for each other column that a customer chooses by. ${otherHeader}`

const helpFor = (whole: Guess, given: ColumnNames): Help => {
  const fees = columnsCalled(whole.grid.rows[whole.row] ?? [], given.setup ?? "")
  const guess = withoutColumns(whole, fees)
  // To suggest a name that no column has would lead back here.
  if (given.setup !== undefined && fees.length === 0)
    return {
      remedy: otherHeader,
      suggestions: [{ purpose: "if that COLUMN holds the set-up fees", change: { setup: "COLUMN" } }],
    }
  const breaks = breakOffer(guess, given)?.suggestions
  if (breaks !== undefined)
    return { remedy: `Its prices fall as breaks do. ${addOptions}`, suggestions: breaks }
  const quantities = quantityEnds(guess.grid.rows[guess.row] ?? [], given.quantity ?? "").flat()
  const rest = withoutColumns(guess, quantities)
  if (given.quantity !== undefined && quantities.length === 0) return question(rest, given, "COLUMN")
  const change = suggestedNames(rest, given)
  if (change === undefined) return question(rest, given)
  return {
    remedy: addOptions,
    suggestions: [{ purpose: "if these are the right columns", change, isUnrivalled: true }],
  }
}

/** Another script read as Windows-1252 comes out as runs of accented letters and signs. */
const isGarbled = ({ columns }: Guess): boolean =>
  columns.some(({ header, cells }) => [header, ...cells].some((cell) => /[^\0-~]{3}/.test(textOf(cell))))

const noTable = (isEmpty: boolean, { skipRows }: SheetOptions): Pick<SheetProblem, "problem" | "remedy"> => {
  const remedy = "Give it columns such as Product, Size and Price."
  if (skipRows !== undefined)
    return {
      problem: "The rows that are not skipped hold no table.",
      remedy: "Skip fewer rows, and never the header.",
    }
  return {
    problem: isEmpty
      ? "The sheet is empty."
      : "This is neither JSON nor a sheet of prices: it has only one column.",
    remedy,
  }
}

/** `hidden` are the sheets that were not searched. `isAssumed` says that the file was read as Windows-1252. */
export const noHeader = (
  grids: ReadonlyArray<Grid>,
  given: SheetOptions,
  hidden: ReadonlyArray<string>,
  isAssumed: boolean,
): InvalidSheet => {
  const reason = "NoHeader"
  const guesses = grids.slice(0, 20).map((grid) => guessHeader(grid, given))
  const priced = guesses.filter(({ rivals }) => rivals.length > 0)
  const [guess] = (priced.length > 0 ? priced : guesses).toSorted((a, b) => b.score - a.score)
  const elsewhere = [...(isAssumed ? [namingEncoding] : []), ...sheetSuggestions(hidden, "hidden sheet")]
  if (guess === undefined || guess.columns.length < 2) {
    const isEmpty = guesses.every(({ columns }) => columns.length === 0)
    return invalidSheet({ reason, ...noTable(isEmpty, given), suggestions: elsewhere }, {}, given)
  }

  const { grid, row, columns } = guess
  const place = placeAt(positionInRow(grid, Math.max(0, row), 0))
  if (!namesColumns(given) && isTranslatedExport(grid, row)) {
    const problem = "This is a WooCommerce export whose headers are translated."
    const remedy = "Set the language of your WordPress profile to English, and export the products again."
    return invalidSheet({ reason, problem, remedy }, place)
  }
  const header =
    row < 0 ? "The sheet seems to have no header." : `The header seems to be row ${rowNumber(grid, row)}.`
  const unshown =
    columns.length > mostShown ? ` Not shown: ${counted(columns.length - mostShown, "column")}.` : ""
  const skipped = given.skipRows === undefined ? "" : " A skipped row cannot be the header."
  const withNumbers = grids.filter((each) => hasNumbers(each) || priced.some((guess) => guess.grid === each))
  const sheets = withNumbers.map(({ name = "" }) => name)
  const otherSheets = priced.length > 1 ? [] : sheets.filter((name) => name !== (grid.name ?? ""))
  const refusal = ({ remedy, suggestions }: Help): InvalidSheet =>
    invalidSheet(
      {
        reason,
        problem: `${whatIsMissing(guess, given)} ${header}${skipped}${unshown}`,
        remedy,
        suggestions: [...elsewhere, ...suggestions, ...sheetSuggestions(otherSheets, "sheet")],
      },
      { ...place, columns: columnsToShow(guess) },
      given,
    )

  if (priced.length > 1)
    return refusal({
      remedy: `Which of ${listed(sheets, quoted, ", ", mostSheets)} has the prices?`,
      suggestions: sheetSuggestions(sheets, "sheet"),
    })
  if (isAssumed && isGarbled(guess)) return refusal(question(guess, given))
  const sheet = grids.length > 1 ? grid.name : given.sheet
  const { remedy, suggestions } = helpFor(guess, given)
  return refusal({
    remedy,
    suggestions: suggestions.map((suggestion) => ({
      ...suggestion,
      change: { ...suggestion.change, sheet },
    })),
  })
}
