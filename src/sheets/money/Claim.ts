/** What a header, a title or the text around an amount says. */
export interface Claim {
  readonly unit?:
    | "Cents" // Price in cents
    | "SmallUnit" // pounds and pence, (p per unit)
    | "Scale" // kEUR, (USD m), per 100
    | "LikelyCents" // (p), (ct/Stk.)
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

/** Those of a currency that has no cents, or a thousand. */
export const areOddDecimals = (decimals: number | undefined): boolean => decimals === 0 || decimals === 3

/** Only a price's own header settles it as cents. Anywhere else the same words can only refuse. */
export const outsideHeader = (unit: Claim["unit"]): Claim["unit"] => {
  if (unit === "Cents") return "SmallUnit"
  return unit === "LikelyCents" ? "MaybeCents" : unit
}
