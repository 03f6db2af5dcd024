// The cells that hold a product's terms, such as those under `Added to`.

import { type TermForm, type TermsJson, type TermValue, terms, termsInJson } from "../../domain/Terms.js"
import { quoted } from "../../support/Text.js"
import { type Cell, type Cells, isFilled, kindOf, textOf } from "../cells/Grid.js"
import { isWordForMany } from "../money/PerWords.js"
import { shownText } from "../money/PriceCell.js"
import type { SheetProblem } from "../settings/Errors.js"
import type { SheetOptions } from "../settings/Options.js"
import { cutQuantity, isCutQuantity } from "./CutQuantities.js"
import { type Body, type Columns, isUsable } from "./Layout.js"
import type { OptionReader } from "./OptionCells.js"

/** `each` or `kg`. Sheets had such a column before it was read, so a price beside these stays that of one unit. */
export const namesOneUnit = (cell: Cell | undefined): boolean =>
  isFilled(cell) &&
  !/\p{N}/u.test(textOf(cell)) &&
  !textOf(cell)
    .split(/\P{L}+/u)
    .some(isWordForMany)

/** `1000`, `1,000`, or the `1000.0` that a program writes in a column with blanks. */
export const wholeNumberIn = (cell: Cell | undefined): number | undefined => {
  const text = textOf(cell).replace(/\.0$/, "")
  return /^\d+$|^\d{1,3}(?:[,\s]\d{3})+$/.test(text) ? Number(text.replace(/\D/g, "")) : undefined
}

/** A workbook's number counts as it is shown: 5 may be shown as `5,000`. As `5k` it is refused, unless it holds 5000. */
const unitsIn = (cell: Cell | undefined): number | undefined => {
  const held = wholeNumberIn(cell)
  const shown = shownText(cell)
  const digits = shown.replace(/\.00?(?!\d)/, "").replace(/\D/g, "")
  if (held === undefined || kindOf(cell) !== "number" || digits === "") return held
  const isScaled = shown.split(/\P{L}+/u).some((word) => isWordForMany(word) || /^k$/i.test(word))
  if (isScaled) return Number(digits) === held ? undefined : held
  return Number(shown.replace(/[^\d.]/g, "")) === held ? held : Number(digits)
}

const noUnits = (cell: Cell | undefined): SheetProblem => ({
  reason: "InvalidQuantity",
  problem: `${quoted(shownText(cell))} is not a number of units.`,
  remedy:
    "Write how many units the price buys in plain digits, such as 1000. Leave the cell blank if it buys one.",
})

const otherUnits = (units: number, given: number): SheetProblem => ({
  reason: "InvalidSetting",
  problem: `This price is for ${units}, but --priced-per says that every price is for ${given}.`,
  remedy: "Fill in this column for every row, and leave the flag out.",
})

const bothWays = (): SheetProblem => ({
  reason: "InvalidSetting",
  problem: "This column and --keep-fractions both give how many units a price buys.",
  remedy:
    "Leave the flag out, and write each price in whole cents for the units in this column: 264.00 per 1000 for 0.264.",
})

/** `order=new`. A value may have an `=` of its own. */
const pairIn = (text: string): { readonly name: string; readonly value: string } | undefined => {
  const [name = "", ...rest] = text.split("=")
  const value = rest.join("=").trim()
  return name.trim() === "" || value === "" ? undefined : { name: name.trim(), value }
}

const noPair = (text: string): SheetProblem => ({
  reason: "MissingName",
  problem: `${quoted(text)} is not an option with its value.`,
  remedy: "Write each default as in order=new, with | between two of them.",
})

const twoDefaults = (name: string): SheetProblem => ({
  reason: "DuplicateColumn",
  problem: `The option ${quoted(name)} has two defaults.`,
  remedy: "Keep only one of them.",
})

/** Gives `undefined` where the cell gives no term, or is refused. */
type CellReader = (cells: Cells, row: number, column: number) => TermValue | undefined

/** Gives the way to read a row's terms. A blank cell gives no field. */
export const termReader = (
  body: Body,
  columns: Columns,
  { pricedPer, keepFractions }: SheetOptions,
  namesAt: OptionReader["valuesAt"],
): ((cells: Cells, row: number) => TermsJson | undefined) => {
  const { refuse, headerRow } = body
  const { termColumns } = columns
  if (termColumns === undefined || termColumns.size === 0) return () => undefined
  const unitsColumn = termColumns.get("priced-per")
  if (keepFractions && unitsColumn !== undefined) refuse(headerRow, unitsColumn, bothWays)

  const unitsAt = (cells: Cells, row: number, column: number): number | undefined => {
    const cell = cells[column]
    if (!isUsable(body, cells, row, column) || namesOneUnit(cell)) return undefined
    if (isCutQuantity(body, cells, column, columns)) return refuse(row, column, cutQuantity)
    const units = unitsIn(cell)
    if (units === undefined) return refuse(row, column, () => noUnits(cell))
    return pricedPer === undefined || units === pricedPer
      ? units
      : refuse(row, column, () => otherUnits(units, pricedPer))
  }
  const pairsAt: CellReader = (cells, row, column) => {
    const texts = namesAt(cells, row, column)
    const pairs = texts.flatMap((text) => pairIn(text) ?? refuse(row, column, () => noPair(text)) ?? [])
    const given = Object.fromEntries(pairs.map(({ name, value }) => [name, value]))
    const twice = pairs.find(({ name, value }) => given[name] !== value)
    return twice ? refuse(row, column, () => twoDefaults(twice.name)) : given
  }
  // The guards test a frozen list once, however many rows share it.
  const targetsAt: CellReader = (cells, row, column) => Object.freeze(namesAt(cells, row, column).slice())
  const readers: Readonly<Record<TermForm, CellReader>> = {
    Units: unitsAt,
    ProductTypes: targetsAt,
    OptionNames: namesAt,
    OptionValues: pairsAt,
  }
  const present = terms.flatMap((term) => {
    const column = termColumns.get(term.field)
    return column === undefined ? [] : { term, column }
  })
  return (cells, row) => {
    const filled = present.filter(({ column }) => isFilled(cells[column]))
    const texts = Object.fromEntries(filled.map(({ term, column }) => [term.field, textOf(cells[column])]))
    // What holds only for a charge is handed on as it stands in other rows, so that `check` notes it.
    const toRead = termsInJson({ ...body.given?.terms, ...texts })
    const fields = filled.map(({ term, column }) => [
      term.field,
      toRead.includes(term) ? readers[term.form](cells, row, column) : texts[term.field],
    ])
    return Object.fromEntries(fields.filter(([, value]) => value !== undefined))
  }
}
