// Why a sheet's unit is refused, and the `--decimals` that would settle it.

import { grouped, quoted } from "../../support/Text.js"
import type { SheetProblem } from "../settings/Errors.js"
import type { Suggestion } from "../settings/Flags.js"
import { settings } from "../settings/Settings.js"
import type { Evidence } from "./Evidence.js"
import { powerIn } from "./Scales.js"

/** Why the unit is not settled. `evidence` has the cell to show, and `other` is what it disagrees with, or a scale's currency. */
export interface Unsettled {
  readonly kind: keyof typeof wordings
  readonly evidence: Evidence
  readonly other: Evidence
}

const sourceNames = { price: "price", header: "header", title: "text", "Currency column": "currency" }

const sourceOf = ({ from, text }: Evidence): string => `${sourceNames[from]} ${quoted(text)}`

const given = (decimals: number, purpose: string): Suggestion => ({ purpose, change: { decimals } })

const paying = (decimals: number): Suggestion => {
  const cents = String(38 * 10 ** decimals).padStart(3, "0")
  return given(decimals, `if a cart pays ${grouped(Number(cents.slice(0, -2)))}.${cents.slice(-2)} for 38`)
}

const asWhole = paying(2)
const asCents = given(0, "if a cart pays 38 cents or yen for 38")
const asThousands = paying(5)
const asMillions = paying(8)
const withoutCents = "For a currency without cents, give two decimals less."

const toFillIn: Suggestion = {
  purpose:
    "to say what is meant, with 2 for N if a cart pays 38.00 for 38, 0 if it pays 0.38, or 5 if it pays 38,000.00",
  change: { decimals: "N" },
}

/** The first choice is pasted, so it believes the words. Where no flag can, the owner has to fill one in. */
const believing = (text: string, ofCurrency: number): Suggestion => {
  const decimals = ofCurrency + (powerIn(text) ?? Number.NaN)
  if (!settings.decimals.accepts(decimals)) return toFillIn
  return ofCurrency === 2
    ? paying(decimals)
    : given(decimals, "if it does, for totals in that currency's smallest unit")
}

type Words = Pick<SheetProblem, "problem" | "suggestions"> & { readonly remedy?: string }

/** Each problem goes on from `The header "Price (k)"`. */
const wordings = {
  TwoCurrencies: ({ from }, other) => ({
    problem: `has another currency than the ${sourceOf(other)}`,
    remedy: "Keep a price list for each currency.",
    suggestions:
      from === other.from && from !== "header"
        ? []
        : [asWhole, asCents].map((suggestion) => ({
            ...suggestion,
            purpose: `${suggestion.purpose}, all in one currency`,
          })),
  }),
  TwoUnits: (_, other) => ({
    problem: `seems to be in another unit than the ${sourceOf(other)}`,
    remedy:
      "No setting can read two units. Type all prices in the unit of their header and in one format, such as 0.99 for 99p among pounds, or 3800 for $38 among cents.",
  }),
  Scale: ({ text }, { decimals = 2 }) => {
    const first = believing(text, decimals)
    const others = [asWhole, asThousands, asMillions, paying(0)].filter(
      ({ change }) => change.decimals !== first.change.decimals,
    )
    return {
      problem: "may name a scale, such as thousands",
      remedy: decimals === 2 ? withoutCents : "",
      suggestions: [
        first,
        ...(decimals === 2 ? others : [given(decimals, "if 38 is just 38 of that currency")]),
      ],
    }
  },
  ShownScaled: ({ text }) => {
    const suggestions = [given(5, "if the scale is thousands"), given(8, "if it is millions")]
    const isMillions = powerIn(text.replace(/[\d.,]+/g, " ")) === 6
    return {
      problem: "is shown with a scale",
      suggestions: isMillions ? suggestions.toReversed() : suggestions,
    }
  },
  HeldInCents: () => ({ problem: "is held in cents", suggestions: [given(0, "to read it as it is shown")] }),
  Unclear: () => ({
    problem: "may mean a small unit, such as cents, or a whole one",
    suggestions: [asCents, asWhole],
  }),
  NotCents: (_, other) => ({
    problem: `has a currency, but the ${sourceOf(other)} says cents`,
    suggestions: [asWhole, asCents],
  }),
  OddCurrency: ({ from, decimals = 0 }) => ({
    problem: `names a currency that has ${decimals === 0 ? "no cents" : "a thousand small units"}`,
    suggestions: [
      given(decimals, "for totals in that currency's smallest unit"),
      ...(from === "title" ? [given(2, "if the prices are in dollars, euros or the like")] : []),
    ],
  }),
  Bare: ({ currency }) => ({
    problem:
      currency === undefined
        ? "is a bare whole number, like all the others, so it could be in cents or not"
        : `has no decimals, and ${quoted(currency)} may stand for a currency with cents or without`,
    suggestions: [asWhole, asCents],
  }),
} satisfies Record<string, (evidence: Evidence, other: Evidence) => Words>

export const unclearUnit = ({ kind, evidence, other }: Unsettled): SheetProblem => {
  const { problem, remedy, suggestions = [] }: Words = wordings[kind](evidence, other)
  const reason = kind === "TwoCurrencies" ? "MixedCurrencies" : "AmbiguousUnit"
  const { position, ignoring, ownRow } = evidence
  // Words among the rows may hold for only some, and a unit that is pasted would misprice the others.
  const units = ownRow === undefined ? suggestions : [toFillIn]
  const ifOfSome = ignoring && "If it holds for only some rows, write all prices in one unit."
  return {
    reason,
    problem: `The ${sourceOf(evidence)} ${problem}.`,
    remedy: [ifOfSome, remedy].filter(Boolean).join(" "),
    suggestions: ignoring ? [...units, ignoring] : units,
    position,
  }
}
