// Why a price or its unit is refused. Each remedy names the flag that settles it, where one can, and has to
// lead to the right price when it is followed to the letter.

import { quoted } from "../../support/Text.js"
import { type Cell, textOf } from "../cells/Grid.js"
import type { Complaint } from "../Errors.js"
import type { DecimalMark } from "../Options.js"
import type { Evidence } from "./Evidence.js"
import { hasNoDigit, shownText } from "./PriceCell.js"
import type { WhyNoPrice } from "./PriceText.js"

const faults: Readonly<Record<WhyNoPrice | "TooLarge", Omit<Complaint, "reason">>> = {
  NoAmount: {
    problem: "is not an amount",
    remedy:
      "Write the full price, in the unit of the others: 0.99 for 99p, 1500.00 for 1.5k, and 21.50 for a surcharge of +2.00 on 19.50.",
  },
  Exponent: {
    problem: "is in scientific notation, in which a spreadsheet drops digits",
    remedy: "Format the column as plain numbers, and type the price again in full.",
  },
  Negative: {
    problem: "is negative",
    remedy: "Write the full price, zero or more: 17.50 for a discount of 2.00 on 19.50.",
  },
  ShownOtherwise: {
    problem: "is not the number that its cell holds",
    remedy: "Give the cell a plain format such as 0.00, and then type the price that is to be charged.",
  },
  RaisedDigits: {
    problem: "has digits that are raised or of another size",
    remedy: "Type it in one style, with a decimal mark before its cents and without a footnote.",
  },
  TooLarge: {
    problem: "is too large to hold exactly",
    remedy: "Check the amount, and --decimals if you gave it.",
  },
}

const thePrice = (cell: Cell | undefined): string => {
  const [held, shown] = [textOf(cell), shownText(cell)]
  return `The price ${quoted(shown)}${shown === held ? "" : ` (held as ${held.slice(0, 30)})`}`
}

export const badPrice = (cell: Cell | undefined, fault: keyof typeof faults): Complaint => ({
  reason: "InvalidPrice",
  problem: `${thePrice(cell)} ${faults[fault].problem}.`,
  remedy: hasNoDigit(cell)
    ? "Write an amount. To pass over rows that are not for sale, give --skip-unpriced."
    : faults[fault].remedy,
})

/** More decimals are never the remedy: they would make every total ten times as high. */
export const fractionOfACent = (cell: Cell | undefined, decimals: number): Complaint => ({
  reason: "InvalidPrice",
  problem: `${thePrice(cell)} has a fraction of a cent${decimals === 0 ? ", since prices here are read as whole cents" : ""}.`,
  remedy:
    decimals === 0
      ? "If they are in dollars, euros or the like, give --decimals 2. If they are in cents or yen, round this one."
      : `Round it to ${decimals} decimals.`,
})

export const unclearMark = (cell: Cell | undefined): Complaint => {
  const [forThousands, forDecimals] = textOf(cell).includes(",") ? [".", ","] : [",", "."]
  return {
    reason: "AmbiguousDecimalMark",
    problem: `The mark in ${quoted(textOf(cell))} could be for thousands or for decimals, and no other price tells which.`,
    remedy: `If it is for thousands, give --decimal-mark "${forThousands}". If it is for decimals, give --decimal-mark "${forDecimals}".`,
  }
}

export const otherMark = (cell: Cell | undefined, mark: DecimalMark, isGiven: boolean): Complaint => ({
  reason: "AmbiguousDecimalMark",
  problem: `${thePrice(cell)} does not fit ${isGiven ? "--decimal-mark, which" : "the others, whose decimal mark"} is "${mark}".`,
  remedy:
    "Say with --decimal-mark which mark the prices have. A price that has the other one must be typed again.",
})

export interface UnitProblem extends Complaint {
  /** Its cell is the error's. */
  readonly at: Evidence["at"]
  readonly isOfBareNumbers?: true
}

const sourceOf = ({ from, text }: Evidence): string =>
  `${from === "Currency column" ? "currency" : from} ${quoted(text)}`

/** `problem` goes on from `The header "Price (k)"`. */
const ambiguous = (evidence: Evidence, problem: string, remedy: string): UnitProblem => ({
  at: evidence.at,
  reason: "AmbiguousUnit",
  problem: `The ${sourceOf(evidence)} ${problem}.`,
  remedy,
})

const wholeOrCents =
  "Give --decimals 2 if 38 stands for 38.00, or --decimals 0 if it stands for 38 cents or yen."

export const twoCurrencies = (earlier: Evidence, later: Evidence): UnitProblem => {
  const isOnlyInWords = earlier.from !== later.from || earlier.from === "header"
  const orFlag = ` If all prices are in one, give --decimals ${later.decimals ?? "with its number of decimals"}.`
  return {
    at: later.at,
    reason: "MixedCurrencies",
    problem: `The sheet has two currencies: that of the ${sourceOf(earlier)}, and that of the ${sourceOf(later)}.`,
    remedy: `Keep a price list for each currency.${isOnlyInWords ? orFlag : ""}`,
  }
}

export const scaled = (scale: Evidence): UnitProblem =>
  ambiguous(
    scale,
    "may name a scale, such as thousands, or a price for many",
    "Say what a cart pays for 38: give --decimals 2 for 38.00, --decimals 5 for 38,000.00, or --decimals 0 for 0.38. For a currency without cents, give two less.",
  )

export const shownScaled = (price: Evidence): UnitProblem =>
  ambiguous(
    price,
    "is shown with a scale",
    "Give --decimals 5 if it is in thousands, or --decimals 8 if in millions.",
  )

export const twoUnits = (shown: Evidence, other: Evidence): UnitProblem =>
  ambiguous(
    shown,
    `seems to be in another unit than the ${sourceOf(other)}`,
    "No flag can read two units. Type all prices in the unit of their header and in one format, such as 0.99 for 99p among pounds, or 3800 for $38 among cents.",
  )

export const heldInCents = (price: Evidence): UnitProblem =>
  ambiguous(price, "is held in cents", "Give --decimals 0, or leave --decimals out.")

export const unclear = (words: Evidence): UnitProblem =>
  ambiguous(words, "may mean a small unit, such as cents, or a whole one", wholeOrCents)

export const signAmongCents = (price: Evidence, cents: Evidence): UnitProblem =>
  ambiguous(price, `has a currency, but the ${sourceOf(cents)} says cents`, wholeOrCents)

export const noHundredCents = (currency: Evidence): UnitProblem =>
  ambiguous(
    currency,
    `names a currency that has ${currency.decimals === 0 ? "no cents" : "a thousand small units"}`,
    `Give --decimals ${currency.decimals}, for totals in its smallest unit.${currency.from === "title" ? " If the prices are in dollars, euros or the like, give 2 instead." : ""}`,
  )

export const onlyBareNumbers = (bare: Evidence): UnitProblem => ({
  ...ambiguous(
    bare,
    "is a bare whole number, like all the others, so it could be in cents or in dollars, euros or pounds",
    wholeOrCents,
  ),
  isOfBareNumbers: true,
})
