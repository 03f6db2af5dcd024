// Why a sheet's unit is refused, and the `--decimals` that would settle it.

import { quoted } from "../../support/Text.js"
import type { SheetProblem } from "../Errors.js"
import type { Way } from "../Flags.js"
import type { Evidence } from "./Evidence.js"

/** Why the unit is not settled. `evidence` has the cell to show, and `other` is what it disagrees with. */
export interface Unsettled {
  readonly kind: keyof typeof wordings
  readonly evidence: Evidence
  readonly other: Evidence
}

const sourceOf = ({ from, text }: Evidence): string =>
  `${from === "Currency column" ? "currency" : from} ${quoted(text)}`

const given = (decimals: number, purpose: string): Way => ({ purpose, change: { decimals } })

const asWhole = given(2, "if a cart pays 38.00 for 38")
const asCents = given(0, "if a cart pays 38 cents or yen for 38")
const asThousands = given(5, "if a cart pays 38,000.00 for 38")
const asMillions = given(8, "if a cart pays 38,000,000.00 for 38")
const withoutCents = "For a currency without cents, give two decimals less."

type Words = Pick<SheetProblem, "problem" | "ways"> & { readonly remedy?: string }

/** Each problem goes on from `The header "Price (k)"`. */
const wordings = {
  TwoCurrencies: ({ from }, other) => ({
    problem: `has another currency than the ${sourceOf(other)}`,
    remedy: "Keep a price list for each currency.",
    ways:
      from === other.from && from !== "header"
        ? []
        : [asWhole, asCents].map((way) => ({ ...way, purpose: `${way.purpose}, all in one currency` })),
  }),
  TwoUnits: (_, other) => ({
    problem: `seems to be in another unit than the ${sourceOf(other)}`,
    remedy:
      "No flag can read two units. Type all prices in the unit of their header and in one format, such as 0.99 for 99p among pounds, or 3800 for $38 among cents.",
  }),
  Scale: () => ({
    problem: "may name a scale, such as thousands, or a price for many",
    remedy: withoutCents,
    ways: [asWhole, asThousands, asMillions, given(0, "if a cart pays 0.38 for 38")],
  }),
  ShownScaled: () => ({
    problem: "is shown with a scale",
    ways: [given(5, "if the scale is thousands"), given(8, "if it is millions")],
  }),
  HeldInCents: () => ({ problem: "is held in cents", ways: [given(0, "to read it as it is shown")] }),
  Unclear: () => ({
    problem: "may mean a small unit, such as cents, or a whole one",
    ways: [asCents, asWhole],
  }),
  NotCents: (_, other) => ({
    problem: `has a currency, but the ${sourceOf(other)} says cents`,
    ways: [asWhole, asCents],
  }),
  OddCurrency: ({ from, decimals = 0 }) => ({
    problem: `names a currency that has ${decimals === 0 ? "no cents" : "a thousand small units"}`,
    ways: [
      given(decimals, "for totals in that currency's smallest unit"),
      ...(from === "title" ? [given(2, "if the prices are in dollars, euros or the like")] : []),
    ],
  }),
  Bare: ({ currency }) => ({
    problem:
      currency === undefined
        ? "is a bare whole number, like all the others, so it could be in cents or not"
        : `has no decimals, and ${quoted(currency)} may stand for a currency with cents or without`,
    ways: [asWhole, asCents],
  }),
} satisfies Record<string, (evidence: Evidence, other: Evidence) => Words>

export const unclearUnit = ({ kind, evidence, other }: Unsettled): SheetProblem => {
  const { problem, ...help }: Words = wordings[kind](evidence, other)
  const reason = kind === "TwoCurrencies" ? "MixedCurrencies" : "AmbiguousUnit"
  return { reason, problem: `The ${sourceOf(evidence)} ${problem}.`, remedy: "", ...help }
}
