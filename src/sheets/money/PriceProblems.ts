// Why a price is refused. Each remedy has to lead to the right price when it is followed to the letter.

import { quoted } from "../../support/Text.js"
import { type Cell, textOf } from "../cells/Grid.js"
import type { Complaint } from "../Errors.js"
import type { DecimalMark } from "../Options.js"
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
