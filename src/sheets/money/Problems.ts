// Why a price is refused. Each remedy has to lead to the right price when it is followed to the letter.

import { quoted } from "../../support/Text.js"
import { type Cell, shownText, textOf } from "../cells/Grid.js"
import type { SheetProblem } from "../settings/Errors.js"
import type { Suggestion } from "../settings/Flags.js"
import type { DecimalMark } from "../settings/Options.js"
import { hasNoDigit } from "./PriceCell.js"
import { amountsIn, readLabel, type WhyNoPrice } from "./PriceText.js"

type Words = Omit<SheetProblem, "reason">

const wordings: Readonly<Record<Exclude<WhyNoPrice, "NoAmount"> | "TooLarge", Words>> = {
  Exponent: {
    problem: "is in scientific notation, in which a spreadsheet drops digits",
    remedy: "Format the column as plain numbers, and type the price again in full.",
  },
  Negative: {
    problem: "is negative",
    remedy: "Write the full price, zero or more: 17.50 for a discount of 2.00 on 19.50.",
    remedyForCharge:
      "A charge cannot take anything off. Give the cheaper choice a price of its own among the product's rows.",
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
    remedy: "Check the amount, and the decimals if you gave them.",
  },
}

/** What stands in the place of an amount decides what is to be done about it. */
const noAmount = (cell: Cell | undefined): Words => {
  const problem = "is not an amount"
  const text = shownText(cell).slice(0, 300)
  if (hasNoDigit(cell))
    return { problem, remedy: "Write an amount, or 0 if it is free.", isOfRow: false, isUnpriced: true }
  const [amount, another] = amountsIn(text)
  if (amount === undefined || another !== undefined)
    return {
      problem: "is not one amount",
      remedy:
        "Write the one price that a cart pays. If there are several, give each a row, and an option that tells them apart.",
    }
  if (amount.label.includes("%"))
    return {
      problem,
      remedy: "A percentage is no price. Write what a cart pays: 22.00 for 10% on top of 20.00.",
      remedyForCharge:
        'To charge a percent, write percent in a column "Priced as", or give a price book\'s table "priced-as": "percent".',
    }
  if (amount.label.startsWith("+"))
    return {
      problem,
      remedy: "Write the full price: 21.50 for a surcharge of +2.00 on 19.50.",
      remedyForCharge: "Write only what the charge adds, without the +.",
    }
  if (readLabel(amount.label).plain.unit !== undefined)
    return {
      problem,
      remedy:
        "Write the full price, in the unit of the others: among pounds, 0.99 for 99p and 1500.00 for 1.5k.",
      remedyForCharge: "Write it in the unit of the others: among pounds, 0.99 for 99p and 1500.00 for 1.5k.",
    }
  return {
    problem,
    remedy: 'Write only the amount. If it buys many units, say how many in a column "Priced per".',
  }
}

const thePrice = (cell: Cell | undefined): string => {
  const held = textOf(cell)
  const shown = shownText(cell)
  return `The price ${quoted(shown)}${shown === held ? "" : ` (held as ${held.slice(0, 30)})`}`
}

export const badPrice = (cell: Cell | undefined, why: WhyNoPrice | "TooLarge"): SheetProblem => {
  const words = why === "NoAmount" ? noAmount(cell) : wordings[why]
  return { reason: "InvalidPrice", isOfRow: true, ...words, problem: `${thePrice(cell)} ${words.problem}.` }
}

export const keepingFractions: Suggestion = {
  purpose: "to keep fractions of a cent, and round only what a line comes to",
  change: { keepFractions: true },
}

/** More decimals are never the remedy: they would make every total ten times as high. */
export const fractionOfACent = (cell: Cell | undefined, decimals: number, canKeep: boolean): SheetProblem => {
  const rounded = decimals === 0 ? "whole cents" : `${decimals} decimals`
  const edit = `If a cart is not to pay the fraction, round it to ${rounded}.`
  // It is not for pasting: it overrules what the header or the owner has said, and 7.5 cents would become 7.50.
  const otherUnit =
    decimals === 0 ? " If a cart pays 38.00 for any 38 in this column, set the decimals to 2." : ""
  return {
    reason: "InvalidPrice",
    problem: `${thePrice(cell)} has a fraction of a cent${decimals === 0 ? ", since prices here are read as whole cents" : ""}.`,
    remedy: edit + otherUnit,
    suggestions: canKeep ? [keepingFractions] : [],
    isOfRow: true,
  }
}

export const unclearMark = (cell: Cell | undefined): SheetProblem => {
  const hasComma = textOf(cell).includes(",")
  return {
    reason: "AmbiguousDecimalMark",
    problem: `The mark in ${quoted(textOf(cell))} could be for thousands or for decimals, and no other price tells which.`,
    remedy: "",
    suggestions: [
      { purpose: "if it is for thousands", change: { decimalMark: hasComma ? "." : "," } },
      { purpose: "if it is for decimals", change: { decimalMark: hasComma ? "," : "." } },
    ],
  }
}

/** `fitsAll` is a mark with which every price can be read. To suggest another would only move the error. */
export const otherMark = (
  cell: Cell | undefined,
  mark: DecimalMark,
  isGiven: boolean,
  fitsAll: DecimalMark | undefined,
): SheetProblem => ({
  reason: "AmbiguousDecimalMark",
  problem: `${thePrice(cell)} does not fit ${isGiven ? "the decimal mark that was given, which" : "the others, whose decimal mark"} is "${mark}".`,
  remedy: `${fitsAll === undefined ? "No decimal mark fits all the prices. " : ""}Type it again, with "${mark}" before its decimals and no mark for thousands.`,
  suggestions:
    fitsAll === undefined
      ? []
      : [{ purpose: `if "${fitsAll}" is the decimal mark in every price`, change: { decimalMark: fitsAll } }],
  isOfRow: true,
})
