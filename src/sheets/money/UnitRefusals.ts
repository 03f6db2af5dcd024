// The words for a unit that cannot be settled. Where evidence disagrees, both sides are quoted.

import { quoted } from "../../support/Text.js"
import type { Complaint } from "../Errors.js"
import type { Evidence } from "./Evidence.js"

export interface UnitRefusal {
  /** Its cell is the error's. */
  readonly evidence: Evidence
  readonly complaint: Complaint
}

const sourceOf = ({ from, text }: Evidence): string =>
  `${from === "Currency column" ? "currency" : from} ${quoted(text)}`

/** `problem` goes on from `The header "Price (k)"`. */
const ambiguous = (evidence: Evidence, problem: string, remedy: string): UnitRefusal => ({
  evidence,
  complaint: { reason: "AmbiguousUnit", problem: `The ${sourceOf(evidence)} ${problem}.`, remedy },
})

const writeInFull = "Write each price in full and in one unit, such as 0.99 for 99p and 1500.00 for 1.5k."

export const twoCurrencies = (earlier: Evidence, evidence: Evidence): UnitRefusal => ({
  evidence,
  complaint: {
    reason: "MixedCurrencies",
    problem: `The sheet has two currencies: that of the ${sourceOf(earlier)}, and that of the ${sourceOf(evidence)}.`,
    remedy: "Keep a price list for each currency.",
  },
})

export const scaled = (scale: Evidence): UnitRefusal =>
  ambiguous(
    scale,
    "names a scale, so the numbers are not the prices",
    `${writeInFull} Then take the scale out.`,
  )

export const twoUnits = (small: Evidence, other: Evidence): UnitRefusal =>
  ambiguous(small, `is held in a smaller unit than the ${sourceOf(other)}`, writeInFull)

export const heldInCents = (small: Evidence): UnitRefusal =>
  ambiguous(
    small,
    "seems to be held in cents",
    `${writeInFull} Or give --decimals 0, if all are whole cents or pence.`,
  )

export const perMany = (header: Evidence): UnitRefusal =>
  ambiguous(
    header,
    "says that a price is for many items",
    "Write the price of one, and take that out of the header. If a cart buys them by that pack, give --decimals instead.",
  )

export const unclear = (words: Evidence): UnitRefusal =>
  ambiguous(
    words,
    "may mean a small unit, such as cents, or a whole one",
    "Give --decimals 2 if 19 stands for 19.00, or --decimals 0 if it stands for 19 cents or pence.",
  )

export const signAmongCents = (sign: Evidence, cents: Evidence): UnitRefusal =>
  ambiguous(
    sign,
    `has a currency sign, but the ${sourceOf(cents)} says cents`,
    "Write it in cents, such as 3800 for $38.00. If no price is in cents, correct the header instead.",
  )

export const noHundredCents = (currency: Evidence): UnitRefusal =>
  ambiguous(
    currency,
    `names a currency that has ${currency.decimals === 0 ? "no cents" : "a thousand small units"}`,
    `Give --decimals ${currency.decimals}. Totals are then in its smallest unit.`,
  )

export const onlyBareNumbers = (bare: Evidence): UnitRefusal =>
  ambiguous(
    bare,
    "is a bare whole number, like all the others, so it could be in cents or in dollars, euros or pounds",
    'Give --decimals 2 to read 38 as 38.00, or --decimals 0 to read it as 38 cents or yen. The header "Price ($)" or "Price (cents)" settles it too.',
  )
