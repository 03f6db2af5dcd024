// Why a price or its unit is refused. Each remedy names the flag that settles it, where one can, and has to
// lead to the right price when it is followed to the letter.

import { quoted } from "../../support/Text.js"
import { type Cell, textOf } from "../cells/Grid.js"
import type { SheetProblem } from "../Errors.js"
import type { DecimalMark } from "../Options.js"
import type { Evidence } from "./Evidence.js"
import { hasNoDigit, shownText } from "./PriceCell.js"
import type { WhyNoPrice } from "./PriceText.js"

const wordings: Readonly<Record<WhyNoPrice | "TooLarge", Omit<SheetProblem, "reason">>> = {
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

export const badPrice = (cell: Cell | undefined, why: keyof typeof wordings): SheetProblem => ({
  reason: "InvalidPrice",
  problem: `${thePrice(cell)} ${wordings[why].problem}.`,
  remedy: hasNoDigit(cell)
    ? "Write an amount. To pass over rows that are not for sale, give --skip-unpriced."
    : wordings[why].remedy,
})

/** More decimals are never the remedy: they would make every total ten times as high. */
export const fractionOfACent = (cell: Cell | undefined, decimals: number): SheetProblem => ({
  reason: "InvalidPrice",
  problem: `${thePrice(cell)} has a fraction of a cent${decimals === 0 ? ", since prices here are read as whole cents" : ""}.`,
  remedy:
    decimals === 0
      ? "If they are in dollars, euros or the like, give --decimals 2. If they are in cents or yen, round this one."
      : `Round it to ${decimals} decimals.`,
})

export const unclearMark = (cell: Cell | undefined): SheetProblem => {
  const [forThousands, forDecimals] = textOf(cell).includes(",") ? [".", ","] : [",", "."]
  return {
    reason: "AmbiguousDecimalMark",
    problem: `The mark in ${quoted(textOf(cell))} could be for thousands or for decimals, and no other price tells which.`,
    remedy: `If it is for thousands, give --decimal-mark "${forThousands}". If it is for decimals, give --decimal-mark "${forDecimals}".`,
  }
}

export const otherMark = (cell: Cell | undefined, mark: DecimalMark, isGiven: boolean): SheetProblem => ({
  reason: "AmbiguousDecimalMark",
  problem: `${thePrice(cell)} does not fit ${isGiven ? "--decimal-mark, which" : "the others, whose decimal mark"} is "${mark}".`,
  remedy:
    "Say with --decimal-mark which mark the prices have. A price that has the other one must be typed again.",
})

/** Why the unit is not settled. `evidence` has the cell to show, and `other` is what it disagrees with. */
export interface Doubt {
  readonly kind: keyof typeof doubts
  readonly evidence: Evidence
  readonly other: Evidence
}

const sourceOf = ({ from, text }: Evidence): string =>
  `${from === "Currency column" ? "currency" : from} ${quoted(text)}`

const wholeOrCents =
  "Give --decimals 2 if 38 stands for 38.00, or --decimals 0 if it stands for 38 cents or yen."

/** What is wrong, which goes on from `The header "Price (k)"`, and what to do. */
const doubts = {
  TwoCurrencies: ({ from, decimals = 2 }, other) => [
    `has another currency than the ${sourceOf(other)}`,
    `Keep a price list for each currency.${from === other.from && from !== "header" ? "" : ` If all prices are in one, give --decimals ${decimals}.`}`,
  ],
  TwoUnits: (_, other) => [
    `seems to be in another unit than the ${sourceOf(other)}`,
    "No flag can read two units. Type all prices in the unit of their header and in one format, such as 0.99 for 99p among pounds, or 3800 for $38 among cents.",
  ],
  Scale: () => [
    "may name a scale, such as thousands, or a price for many",
    "Say what a cart pays for 38: give --decimals 2 for 38.00, --decimals 5 for 38,000.00, or --decimals 0 for 0.38. For a currency without cents, give two less.",
  ],
  ShownScaled: () => ["is shown with a scale", "Give --decimals 5 for thousands, or 8 for millions."],
  HeldInCents: () => ["is held in cents", "Give --decimals 0, or leave --decimals out."],
  Unclear: () => ["may mean a small unit, such as cents, or a whole one", wholeOrCents],
  NotCents: (_, other) => [`has a currency, but the ${sourceOf(other)} says cents`, wholeOrCents],
  OddCurrency: ({ from, decimals }) => [
    `names a currency that has ${decimals === 0 ? "no cents" : "a thousand small units"}`,
    `Give --decimals ${decimals}, for totals in its smallest unit.${from === "title" ? " If the prices are in dollars, euros or the like, give 2 instead." : ""}`,
  ],
  Bare: () => ["is a bare whole number, like all the others, so it could be in cents or not", wholeOrCents],
} satisfies Record<string, (evidence: Evidence, other: Evidence) => [problem: string, remedy: string]>

export const unclearUnit = ({ kind, evidence, other }: Doubt): SheetProblem => {
  const [problem, remedy] = doubts[kind](evidence, other)
  const reason = kind === "TwoCurrencies" ? "MixedCurrencies" : "AmbiguousUnit"
  return { reason, problem: `The ${sourceOf(evidence)} ${problem}.`, remedy }
}
