// The words for a unit that cannot be settled. Each names the flag that settles it, where one can.

import { quoted } from "../../support/Text.js"
import type { Complaint } from "../Errors.js"
import type { Evidence } from "./Evidence.js"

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
