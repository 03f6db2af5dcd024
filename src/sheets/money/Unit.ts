// Settles the unit of a sheet's prices from all that the sheet says of it.

import * as Either from "effect/Either"
import { quoted } from "../../support/Text.js"
import type { CellIndex } from "../cells/Grid.js"
import type { Complaint } from "../Errors.js"
import { canBeSame } from "./Currency.js"

export interface Claim {
  readonly says:
    | "Currency" // USD, €, yen
    | "Cents" // a minor unit
    | "Scale" // kEUR, '000
    | "PerMany" // per 100
    | "Unclear" // pounds and pence; a `c` that may be cents
    | "Sign" // a price has $, € or £
    | "Decimals" // a price has two decimals, or a fraction
    | "Bare" // a price is a whole number and no more
  /** Of a `Currency`: its sign or code, and the decimals that it has, where those are known. */
  readonly currency?: string
  readonly decimals?: number | undefined
}

export interface Evidence extends Claim {
  /** A price speaks for itself, and the others for all prices. */
  readonly from: "price" | "header" | "title" | "Currency column" | "export"
  /** As the sheet shows it. */
  readonly text: string
  readonly at: CellIndex
}

export interface UnitRefusal {
  readonly evidence: Evidence
  readonly complaint: Complaint
}

const sourceOf = ({ from, text }: Evidence): string =>
  `the ${from === "Currency column" ? "currency" : from} ${quoted(text)}`

const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1)

/** `problem` goes on from "The header "Price (k)"". */
const ambiguous = (evidence: Evidence, problem: string, remedy: string): Either.Either<never, UnitRefusal> =>
  Either.left({
    evidence,
    complaint: { reason: "AmbiguousUnit", problem: `${capitalised(sourceOf(evidence))} ${problem}`, remedy },
  })

const writeInFull = "Write each price in full and in one unit, such as 0.99 for 99p and 1500.00 for 1.5k."

const areTwoCurrencies = (a: Evidence, b: Evidence): boolean => {
  // A currency that is spelled out cannot be held against a sign, but its column must not vary.
  if (a.from === "Currency column" && b.from === a.from) return a.text.toUpperCase() !== b.text.toUpperCase()
  return a.currency !== undefined && b.currency !== undefined && !canBeSame(a.currency, b.currency)
}

const mixedCurrencies = (all: ReadonlyArray<Evidence>): UnitRefusal | undefined => {
  const seen = new Map<string, Evidence>()
  for (const evidence of all.filter(({ says }) => says === "Currency")) {
    const earlier = [...seen.values()].find((other) => areTwoCurrencies(other, evidence))
    seen.set(evidence.currency ?? evidence.from, evidence)
    if (earlier === undefined) continue
    const problem = `The sheet has two currencies: that of ${sourceOf(earlier)}, and that of ${sourceOf(evidence)}.`
    const remedy = "Keep a price list for each currency."
    return { evidence, complaint: { reason: "MixedCurrencies", problem, remedy } }
  }
  return undefined
}

/** How far the point moves. `flag` is the user's `--decimals`. The first rule that applies decides. */
export const settleUnit = (
  all: ReadonlyArray<Evidence>,
  flag: number | undefined,
): Either.Either<number, UnitRefusal> => {
  const ofAPrice = (...claims: ReadonlyArray<Claim["says"]>) =>
    all.find(({ from, says }) => from === "price" && claims.includes(says))
  const ofTheSheet = (...claims: ReadonlyArray<Claim["says"]>) =>
    all.find(({ from, says }) => from !== "price" && claims.includes(says))
  const [cents, sign] = [ofTheSheet("Cents"), ofAPrice("Sign")]

  // What no --decimals can mend.
  const mixed = mixedCurrencies(all)
  if (mixed) return Either.left(mixed)
  const scale = ofAPrice("Scale") ?? ofTheSheet("Scale")
  if (scale && (flag ?? 0) <= 2)
    return ambiguous(
      scale,
      "names a scale, so the numbers are not the prices.",
      `${writeInFull} Then take the scale out.`,
    )

  // A price that shows a minor unit of its own must be in a column of them.
  const small = ofAPrice("Cents", "Unclear")
  if (small) {
    const isWholeCents = flag === undefined ? cents !== undefined : flag === 0
    const other = isWholeCents ? sign : ofAPrice("Sign", "Decimals", "Bare")
    if (other) return ambiguous(small, `is held in a smaller unit than ${sourceOf(other)}.`, writeInFull)
    if (isWholeCents || (flag === undefined && !ofAPrice("Unclear"))) return Either.right(0)
    return ambiguous(
      small,
      "seems to be held in cents.",
      `${writeInFull} Or give --decimals 0, if all are whole cents or pence.`,
    )
  }

  if (flag !== undefined) return Either.right(flag)

  const unclear = ofTheSheet("Unclear", "PerMany")
  if (unclear?.says === "PerMany")
    return ambiguous(
      unclear,
      "says that a price is for many items.",
      "Write the price of one, and take that out of the header. If a cart buys them by that pack, give --decimals instead.",
    )
  if (unclear)
    return ambiguous(
      unclear,
      "may mean a small unit, such as cents, or a whole one.",
      "Give --decimals 2 if 19 stands for 19.00, or --decimals 0 if it stands for 19 cents or pence.",
    )

  if (cents && sign)
    return ambiguous(
      sign,
      `has a currency sign, but ${sourceOf(cents)} says cents.`,
      "Write it in cents, such as 3800 for $38.00. If no price is in cents, correct the header instead.",
    )
  if (cents) return Either.right(0)

  const odd = all.find(({ decimals }) => decimals !== undefined && decimals !== 2)
  if (odd) {
    const parts = odd.decimals === 0 ? "no cents" : "a thousand small units"
    return ambiguous(
      odd,
      `names a currency that has ${parts}.`,
      `Give --decimals ${odd.decimals}. Totals are then in its smallest unit.`,
    )
  }

  const bare = ofAPrice("Bare")
  if (bare === undefined || ofAPrice("Decimals") || all.some(({ decimals }) => decimals === 2))
    return Either.right(2)
  return ambiguous(
    bare,
    "is a bare whole number, like all the others, so it could be in cents or in dollars, euros or pounds.",
    'Give --decimals 2 to read 38 as 38.00, or --decimals 0 to read it as 38 cents or yen. The header "Price ($)" or "Price (cents)" settles it too.',
  )
}
