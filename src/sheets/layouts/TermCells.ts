// The cells that hold a product's terms, such as those under `Added to`.

import { isPricedAs } from "../../domain/Model.js"
import type { Term } from "../../domain/Terms.js"
import { type TermForm, type TermsJson, type TermValue, terms, termsInJson } from "../../domain/Terms.js"
import { quoted } from "../../support/Text.js"
import { type Cell, type Cells, isFilled, kindOf, shownText, textOf } from "../cells/Grid.js"
import { unitsOfWord } from "../money/PerWords.js"
import type { SheetProblem } from "../settings/Errors.js"
import type { Suggestion } from "../settings/Flags.js"
import type { SheetOptions } from "../settings/Options.js"
import { flagNameOf } from "./Columns.js"
import { cutQuantity, isCutQuantity } from "./CutQuantities.js"
import { type Body, type Columns, isUsable } from "./Layout.js"
import type { OptionReader } from "./OptionCells.js"

/** `1000`, `1,000`, or the `1000.0` that a program writes in a column with blanks. */
const wholeNumberIn = (cell: Cell | undefined): number | undefined => {
  const text = textOf(cell).replace(/\.0$/, "")
  return /^\d+$|^\d{1,3}(?:[,\s]\d{3})+$/.test(text) ? Number(text.replace(/\D/g, "")) : undefined
}

/** A workbook's number counts as it is shown: 5 may be shown as `5,000`. As `5k` it is refused, unless it holds 5000. */
const unitsIn = (cell: Cell | undefined): number | undefined => {
  const held = wholeNumberIn(cell)
  const shown = shownText(cell)
  const digits = shown.replace(/\.00?(?!\d)/, "").replace(/\D/g, "")
  if (held === undefined || kindOf(cell) !== "number" || digits === "") return held
  const isScaled = shown.split(/\P{L}+/u).some((word) => unitsOfWord(word) !== undefined || /^k$/i.test(word))
  if (isScaled) return Number(digits) === held ? undefined : held
  return Number(shown.replace(/[^\d.]/g, "")) === held ? held : Number(digits)
}

export const countingThose: Suggestion = {
  purpose: "if each price is for just what a cart's quantity counts",
  change: { pricedPer: 1 },
}

const noUnits = (cell: Cell | undefined): SheetProblem => ({
  reason: "InvalidQuantity",
  problem: `${quoted(shownText(cell))} is not a number of units.`,
  remedy:
    "Write how many units the price buys in plain digits, such as 1000. Write 1 if a cart's quantity counts those.",
  suggestions: /\d/.test(textOf(cell)) ? [] : [countingThose],
})

const otherUnits = (units: number, given: number): SheetProblem => ({
  reason: "InvalidSetting",
  problem: `This price is for ${units}, but every price was said to be for ${given}.`,
  remedy: "Fill in this column for every row, and leave that setting out.",
})

const bothWays = (): SheetProblem => ({
  reason: "InvalidSetting",
  problem: "This column gives how many units a price buys, and so does keeping fractions.",
  remedy:
    "Leave that setting out, and write each price in whole cents for the units in this column: 264.00 per 1000 for 0.264.",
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

const noKind = (cell: Cell | undefined): SheetProblem => ({
  reason: "InvalidSetting",
  problem: `A charge cannot be priced as ${quoted(shownText(cell))}.`,
  remedy: "Write percent or minimum, or leave the cell blank for an amount.",
})

const feeForMany = (units: number) => (): SheetProblem => ({
  reason: "InvalidSetting",
  problem: `Every price was said to be for ${units}, but this fee may be for just one of what it is multiplied by.`,
  remedy: 'Leave that setting out, and give each row its own number in a column "Priced per".',
})

const notACharge = ({ header }: Term, column: string): SheetProblem => ({
  reason: "StrayValue",
  problem: `${quoted(header)} holds only for a charge, and this row is none.`,
  remedy: 'If it is one, fill in "Added to" or "Added once to". Otherwise clear this cell.',
  suggestions: [{ purpose: "if the whole column sets no price", change: { ignore: [column] } }],
})

export const isChargeRow = ({ given }: Body, { termColumns }: Columns, cells: Cells): boolean =>
  (["added-to", "added-once-to"] as const).some(
    (field) => given?.terms[field] !== undefined || isFilled(cells[termColumns?.get(field) ?? -1]),
  )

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
  const measureColumn = termColumns.get("multiplied-by") ?? -1
  if (keepFractions && unitsColumn !== undefined) refuse(headerRow, unitsColumn, bothWays)

  const unitsAt = (cells: Cells, row: number, column: number): number | undefined => {
    const cell = cells[column]
    if (!isUsable(body, cells, row, column)) return undefined
    const isWord = !/\d/.test(textOf(cell))
    // `sq ft` only names the measure.
    const isMeasured = body.given?.terms["multiplied-by"] !== undefined || isFilled(cells[measureColumn])
    if (isWord && isMeasured && unitsOfWord(textOf(cell)) === undefined) return undefined
    if (isWord && pricedPer !== undefined && (pricedPer === 1 || pricedPer === unitsOfWord(textOf(cell))))
      return undefined
    if (isCutQuantity(body, cells, column, columns)) return refuse(row, column, cutQuantity)
    const units = /^(?:each|ea\.?)$/i.test(textOf(cell)) ? 1 : unitsIn(cell)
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
    PricedAs: (cells, row, column) =>
      [textOf(cells[column]).toLowerCase()].find(isPricedAs) ??
      refuse(row, column, () => noKind(cells[column])),
  }
  const present = terms.flatMap((term) => {
    const column = termColumns.get(term.field)
    return column === undefined ? [] : { term, column }
  })
  return (cells, row) => {
    const filled = present.filter(({ column }) => isFilled(cells[column]))
    const texts = Object.fromEntries(filled.map(({ term, column }) => [term.field, textOf(cells[column])]))
    const all = { ...body.given?.terms, ...texts }
    const toRead = termsInJson(all)
    if (
      pricedPer !== undefined &&
      pricedPer > 1 &&
      all["added-once-to"] &&
      texts["multiplied-by"] &&
      !texts["priced-per"]
    )
      refuse(row, measureColumn, feeForMany(pricedPer))
    const fields = filled.map(({ term, column }) => [
      term.field,
      toRead.includes(term)
        ? readers[term.form](cells, row, column)
        : refuse(row, column, () => notACharge(term, flagNameOf(body.grid.rows[headerRow] ?? [], column))),
    ])
    return Object.fromEntries(fields.filter(([, value]) => value !== undefined))
  }
}
