// The refusal of a sheet without a header. It shows the owner the columns, and asks which are meant.

import { placeAt, type SheetColumn } from "../../domain/Place.js"
import { clipped, counted, listed, quoted } from "../../support/Text.js"
import { columnName, type Grid, positionInRow, textOf } from "../cells/Grid.js"
import { InvalidSheet } from "../Errors.js"
import { shownText } from "../money/PriceCell.js"
import { type ColumnNames, hasNoHeader, namesColumns } from "../Options.js"
import { columnsCalled, endsOfRange } from "./Columns.js"
import { type Column, type Guess, guessHeader } from "./Guess.js"
import { flagsFor, suggestedNames } from "./Suggestion.js"
import { isTranslatedExport } from "./WooCommerce.js"

const namesOf = (columns: ReadonlyArray<Column>, separator: string): string =>
  listed(columns, ({ name }) => quoted(name), separator)

const whatIsMissing = ({ grid, row, columns }: Guess, given: ColumnNames): string => {
  if (!namesColumns(given)) return "No row has the headers Product and Price."
  if (hasNoHeader(given))
    return "With the product and the price named by letter, options must be too, and the price's column must be filled."
  const { product, price, across, options = [] } = given
  const headers = grid.rows[row] ?? []
  const isRange = price !== undefined && endsOfRange(headers, price).length > 1
  const absent = [product, isRange ? undefined : price, ...options]
    .filter((name) => name !== undefined)
    .filter((name) => columnsCalled(headers, name).length === 0)
  if (absent.length > 0)
    return `No header row has ${listed(absent, quoted, " and ")}, only ${namesOf(columns, ", ")}.`
  if (isRange && across === undefined)
    return "A range of prices needs --across, which names what its headers are."
  return `No row has the named columns and ${product === undefined ? "Product" : "Price"}.`
}

const mostShown = 26

/** Of a wide sheet, the first few and those that may be the price come before the others. */
const columnsToShow = ({ columns, rivals }: Guess): Array<SheetColumn> =>
  [...new Set([...columns.slice(0, 10), ...rivals, ...columns])]
    .slice(0, mostShown)
    .sort((a, b) => a.index - b.index)
    .map(({ index, header, cells }) => ({
      letter: columnName(index),
      header: clipped(header, 100),
      values: cells.slice(0, 3).map((cell) => clipped(shownText(cell), 100)),
    }))

const question = ({ columns, rivals }: Guess): string => {
  const choices = [...new Set([...rivals, ...columns.filter(({ hasAmounts }) => hasAmounts)])]
  const how =
    "Name the columns with --product and --price, by header or by letter (A:A is the first), and each that a customer chooses by with --option."
  if (choices.length < 2) return `Which columns are the product and the price? ${how}`
  return `Which is the price: ${namesOf(choices, " or ")}? ${how} If prices lie across, give --price FIRST..LAST and --across NAME.`
}

/** Another script read as Windows-1252 comes out as runs of accented letters and signs. */
const isGarbled = ({ columns }: Guess): boolean =>
  columns.some(({ header, cells }) => [header, ...cells].some((cell) => /[^\0-~]{3}/.test(textOf(cell))))

/** `hidden` are the sheets that were not searched. `isAssumed` says that the file was read as Windows-1252. */
export const noHeader = (
  grids: ReadonlyArray<Grid>,
  given: ColumnNames,
  hidden: ReadonlyArray<string>,
  isAssumed: boolean,
): InvalidSheet => {
  const reason = "NoHeader"
  const guesses = grids.slice(0, 20).map((grid) => guessHeader(grid, given))
  const priced = guesses.filter(({ rivals }) => rivals.length > 0)
  const [guess] = (priced.length > 0 ? priced : guesses).toSorted((a, b) => b.score - a.score)
  const preamble = [
    isAssumed &&
      "The file is not Unicode. If its text looks garbled, first give --encoding, such as shift_jis or windows-1251.",
    hidden.length > 0 && `To read a hidden sheet, give --sheet one of ${listed(hidden, quoted)}.`,
    priced.length > 1 &&
      `Say with --sheet which of ${listed(priced, ({ grid }) => quoted(grid.name ?? ""))} has the prices.`,
  ].filter(Boolean)
  if (guess === undefined || guess.columns.length < 2) {
    const isEmpty = guesses.every(({ columns }) => columns.length === 0)
    const problem = isEmpty
      ? "The sheet is empty."
      : "This is neither JSON nor a sheet of prices: it has only one column."
    const remedy = [...preamble, "Give it columns such as Product, Size and Price."].join(" ")
    return new InvalidSheet({ reason, problem, remedy })
  }

  const { grid, row, columns } = guess
  const place = placeAt(positionInRow(grid, Math.max(0, row), 0))
  if (!namesColumns(given) && isTranslatedExport(grid, row)) {
    const problem = "This is a WooCommerce export whose headers are translated."
    const remedy = "Set the language of your WordPress profile to English, and export the products again."
    return new InvalidSheet({ reason, problem, remedy, ...place })
  }
  const header = row < 0 ? "The sheet seems to have no header." : `The header seems to be row ${row + 1}.`
  const unshown =
    columns.length > mostShown ? ` Not shown: ${counted(columns.length - mostShown, "column")}.` : ""
  const shown = {
    reason,
    problem: `${whatIsMissing(guess, given)} ${header}${unshown}`,
    columns: columnsToShow(guess),
    ...place,
  }
  const names =
    priced.length > 1 || (isAssumed && isGarbled(guess)) ? undefined : suggestedNames(guess, given)
  if (names === undefined)
    return new InvalidSheet({ ...shown, remedy: [...preamble, question(guess)].join(" ") })
  const flags = flagsFor({ ...names, sheet: grids.length > 1 ? grid.name : undefined })
  const advice =
    "Add an --option for each other column that a customer chooses by. If these are the right columns, run it again with:"
  return new InvalidSheet({ ...shown, remedy: [...preamble, advice, flags].join(" "), flags })
}
