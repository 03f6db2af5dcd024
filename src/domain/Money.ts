/**
 * Where exactly half a cent goes.
 *
 * - `half-up`: to the next cent. 1% of 250 is 2.5, which gives 3.
 * - `half-even`: to the even cent, as Python's `round` does. 2.5 gives 2, and 3.5 gives 4.
 */
export type Rounding = "half-up" | "half-even"

/** How a markup or a discounted line is rounded to whole cents. */
export interface RoundingOptions {
  /** Default: `half-up`. */
  readonly rounding?: Rounding | undefined
}

export const roundings: ReadonlyArray<Rounding> = ["half-up", "half-even"]

/**
 * The greatest exact amount. A sum or product of whole numbers that truly exceeds it never comes out
 * at or below it in floating point, so one comparison after the arithmetic is enough.
 */
export const maxAmount: number = Number.MAX_SAFE_INTEGER

export const isWhole = (value: unknown): value is number =>
  typeof value === "number" && Number.isSafeInteger(value) && value >= 0

export const isPercent = (value: unknown): value is number => isWhole(value) && value <= 100

/** `cents × percent / 100`, rounded. Exact up to `maxAmount`; past it, some number greater than that. */
export const percentOf = (cents: number, percent: number, rounding: Rounding): number => {
  // `cents × percent` may be too large to hold. Taking the last two digits off each factor leaves
  // terms that are no larger than the result, and a small product that holds the whole fraction.
  const oddCents = cents % 100
  const oddPercent = percent % 100
  const small = oddCents * oddPercent
  const hundredths = small % 100
  const floor =
    ((cents - oddCents) / 100) * percent +
    oddCents * ((percent - oddPercent) / 100) +
    (small - hundredths) / 100
  const staysDown = hundredths < 50 || (hundredths === 50 && rounding === "half-even" && floor % 2 === 0)
  return staysDown ? floor : floor + 1
}
