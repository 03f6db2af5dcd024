// A column of prices → cents. The column as a whole settles the decimal mark and the unit, or it is refused.

import { memoByText } from "../../support/Memo.js"
import { quoted } from "../../support/Text.js"
import { isPauseDue, type Work } from "../../support/Work.js"
import { type Cell, textOf, unguarded } from "../cells/Grid.js"
import type { Complaint } from "../Errors.js"
import { hasCents } from "./Currency.js"
import type { PriceUnit } from "./PriceHeader.js"
import {
  type DecimalMark,
  type Digits,
  readPriceNumber,
  readPriceText,
  toCents,
  type WrittenPrice,
} from "./PriceText.js"

export interface PriceColumn {
  readonly cells: ReadonlyArray<Cell>
  readonly unit: PriceUnit
  /** Set by the user, or known for a shop's export. */
  readonly decimals: number | undefined
}

/** Refuses the price at this index of the column. */
type Refuse = (index: number, complaint: () => Complaint) => void
type Prices = ReadonlyArray<WrittenPrice | undefined>

const faults = {
  NoAmount: ["is not an amount", "Write only the amount, such as 38.00, and put words in a Notes column."],
  Exponent: [
    "is in scientific notation, in which a spreadsheet drops digits",
    "Format the column as plain numbers, and save it again.",
  ],
  Negative: ["is negative", "Write an amount of zero or more."],
  Fraction: [
    "has a fraction of a cent",
    "Round it. If prices here have another number of decimals, give that with --decimals.",
  ],
  TooLarge: ["is too large to hold exactly", "Check the amount, and --decimals if you gave it."],
} as const

const badPrice = (cell: Cell | undefined, fault: keyof typeof faults): Complaint => ({
  reason: "InvalidPrice",
  problem: `The price ${quoted(textOf(cell))} ${faults[fault][0]}.`,
  remedy: faults[fault][1],
})

// A long list has few different prices.
const readText = memoByText((text) => readPriceText(unguarded(text)))

const readCell = (cell: Cell): ReturnType<typeof readPriceText> =>
  typeof cell === "object" && cell.kind === "number"
    ? readPriceNumber(cell.text, cell.format?.currency)
    : readText(textOf(cell))

const hasTwoReadings = (price: WrittenPrice | undefined): boolean =>
  price?.["."] !== undefined && price[","] !== undefined && price["."] !== price[","]

/** The mark of most of the prices that can have only one. */
const markOf = (prices: Prices): DecimalMark | undefined => {
  const votes = { ".": 0, ",": 0 }
  for (const price of prices) {
    if (price !== undefined && price["."] === undefined) votes[","]++
    if (price !== undefined && price[","] === undefined) votes["."]++
  }
  if (votes["."] + votes[","] === 0) return undefined
  return votes["."] >= votes[","] ? "." : ","
}

/** Among whole numbers `1,500` is 1500, unless others go ungrouped or are grouped by the other mark. */
const markAmongWholes = (prices: Prices, cells: ReadonlyArray<Cell>): DecimalMark | undefined => {
  if (cells.some((cell) => typeof cell === "string" && /\d{4}/.test(cell))) return undefined
  return ([".", ","] as const).find((mark) =>
    prices.every((price) => price === undefined || price[mark]?.fraction === ""),
  )
}

const showsCents = (
  cell: Cell | undefined,
  digits: Digits | undefined,
  currency: string | undefined,
): boolean =>
  digits?.fraction.length === 2 ||
  /[1-9]/.test(digits?.fraction ?? "") ||
  hasCents(currency) ||
  (typeof cell === "object" && cell.format?.showsCents === true)

const settleMark = (
  prices: Prices,
  { cells, unit, decimals }: PriceColumn,
  refuse: Refuse,
): DecimalMark | undefined => {
  const unclear = prices.findIndex(hasTwoReadings)
  const isWholeOnly = decimals === 0 || (decimals === undefined && unit.isCents)
  const mark =
    markOf(prices) ?? (unclear < 0 ? "." : isWholeOnly ? markAmongWholes(prices, cells) : undefined)
  if (mark === undefined) {
    refuse(unclear, () => ({
      reason: "AmbiguousDecimalMark",
      problem: `The mark in ${quoted(textOf(cells[unclear]))} could be for thousands or for decimals, and no other price tells which.`,
      remedy:
        "Write this price with two decimals, as in 1,500.00 or 1,50. If all are whole cents or yen, with their thousands marked alike, give --decimals 0.",
    }))
  }
  return mark
}

const settleDecimals = (
  prices: Prices,
  mark: DecimalMark,
  { cells, unit, decimals }: PriceColumn,
  refuse: Refuse,
): number | undefined => {
  if (decimals !== undefined) return decimals
  const ambiguous = (index: number, problem: string, remedy: string): undefined => {
    refuse(index, () => ({
      reason: "AmbiguousUnit",
      problem: `The price ${quoted(textOf(cells[index]))} ${problem}`,
      remedy,
    }))
  }
  if (unit.isCents) {
    const signed = prices.findIndex((price) => hasCents(price?.currency))
    return signed < 0
      ? 0
      : ambiguous(
          signed,
          "has a currency sign, but its header says cents.",
          "Correct one of them, or give --decimals 2 if it is not in cents and --decimals 0 if it is.",
        )
  }
  const first = prices.findIndex((price) => price !== undefined)
  if (
    first < 0 ||
    hasCents(unit.currency) ||
    prices.some((price, index) => price && showsCents(cells[index], price[mark], price.currency))
  )
    return 2
  return ambiguous(
    first,
    "is a bare whole number, like all the others, so it could be in cents or in dollars, euros or pounds.",
    'Give --decimals 2 to read 38 as 38.00, or --decimals 0 to read it as 38 cents or yen. The header "Price ($)" or "Price (cents)" settles it too.',
  )
}

export const mixedCurrencies = (found: string, earlier: string): Complaint => ({
  reason: "MixedCurrencies",
  problem: `The sheet has prices in both ${quoted(earlier)} and ${quoted(found)}.`,
  remedy: "Keep a price list for each currency.",
})

/** The cents of each cell. What it gives after a refusal means nothing. */
export function* readPriceColumn(
  column: PriceColumn,
  clashOf: (currency: string) => string | undefined,
  refuse: Refuse,
): Work<Array<number>> {
  const { cells } = column
  const prices: Array<WrittenPrice | undefined> = []
  for (const cell of cells) {
    const index = prices.length
    const price = readCell(cell)
    const currency = typeof price === "string" ? undefined : price.currency
    const clash = currency && clashOf(currency)
    if (typeof price === "string") refuse(index, () => badPrice(cell, price))
    if (currency && clash) refuse(index, () => mixedCurrencies(currency, clash))
    prices.push(typeof price === "string" ? undefined : price)
    if (isPauseDue(index)) yield
  }
  const mark = settleMark(prices, column, refuse)
  const decimals = mark && settleDecimals(prices, mark, column, refuse)
  if (mark === undefined || decimals === undefined) return []

  return prices.map((price, index) => {
    const digits = price?.[mark]
    const cents = digits && toCents(digits, decimals)
    if (typeof cents === "number") return cents
    if (cents !== undefined) refuse(index, () => badPrice(cells[index], cents))
    else if (price !== undefined) {
      const problem = `The price ${quoted(textOf(cells[index]))} does not fit the others, whose decimal mark is "${mark}".`
      refuse(index, () => ({
        reason: "AmbiguousDecimalMark",
        problem,
        remedy: "Write all prices with the same decimal mark.",
      }))
    }
    return 0
  })
}
