// All that a sheet says of its unit has this one type, wherever it says it.

import type { CellIndex } from "../cells/Grid.js"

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

export const evidenceOf = (
  claims: ReadonlyArray<Claim>,
  from: Evidence["from"],
  text: string,
  at: CellIndex,
): Array<Evidence> => claims.map((claim) => ({ ...claim, from, text, at }))
