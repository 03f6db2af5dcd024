// All that a sheet says of its unit has this one type, wherever it says it.

import type { CellIndex } from "../cells/Grid.js"

/** What a header, a title or the text around an amount says. */
export interface Claim {
  readonly unit?:
    | "Cents" // Price in cents
    | "SmallUnit" // pounds and pence
    | "Scale" // kEUR, (USD m), per 100
    | "LikelyCents" // (p), (ct)
    | "MaybeCents" // (c), (GBp)
    | undefined
  /** A sign or a code, and the decimals of a currency that is written so or spelled out. */
  readonly currency?: string | undefined
  readonly decimals?: number | undefined
}

/** What a price says of itself. */
export interface PriceClaim extends Claim {
  /** Two decimals, a dash in their place, or a fraction that is not zero. */
  readonly showsCents: boolean
  /** Also one that cannot be named, such as that of a built-in format. */
  readonly hasCurrency: boolean
}

export interface Evidence extends Claim {
  readonly from: "price" | "header" | "title" | "Currency column"
  /** As the sheet shows it. */
  readonly text: string
  readonly at: CellIndex
}
