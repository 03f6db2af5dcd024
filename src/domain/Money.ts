/**
 * Where exactly half a cent goes.
 *
 * - `half-up`: to the next cent. 1% of 250 is 2.5, which gives 3.
 * - `half-even`: to the even cent, as Python's `round` does. 2.5 gives 2, and 3.5 gives 4.
 */
export type Rounding = "half-up" | "half-even"

/** How a markup or a line is rounded to whole cents. */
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

export const maxPricedPer = 1_000_000

/** How many units a price may be for. */
export const isPricedPer = (value: unknown): value is number =>
  isWhole(value) && value >= 1 && value <= maxPricedPer

/** For a result, which has this field only where it is not 1. */
export const pricedPerField = (pricedPer = 1): { readonly pricedPer?: number } =>
  pricedPer === 1 ? {} : { pricedPer }

const roundsUp = (
  twiceRemainder: number | bigint,
  divisor: number | bigint,
  isOdd: boolean,
  rounding: Rounding,
): boolean => twiceRemainder > divisor || (twiceRemainder === divisor && (isOdd || rounding === "half-up"))

/** Exact up to `maxAmount`. Past it, it gives some finite number greater than that. */
const largeQuotient = (dividend: bigint, divisor: bigint, rounding: Rounding): number => {
  const floor = dividend / divisor
  const isUp = roundsUp(2n * (dividend % divisor), divisor, floor % 2n === 1n, rounding)
  return Math.min(Number(isUp ? floor + 1n : floor), 2 * maxAmount)
}

/** For a dividend up to `maxAmount`. With the remainder taken off, the division comes out even, and so is exact. */
const quotient = (dividend: number, divisor: number, rounding: Rounding): number => {
  const remainder = dividend % divisor
  const floor = (dividend - remainder) / divisor
  return roundsUp(2 * remainder, divisor, floor % 2 === 1, rounding) ? floor + 1 : floor
}

/** `cents × percent / 100`, rounded. Exact up to `maxAmount`; past it, some number greater than that. */
export const percentOf = (cents: number, percent: number, rounding: Rounding): number =>
  cents * percent <= maxAmount
    ? quotient(cents * percent, 100, rounding)
    : largeQuotient(BigInt(cents) * BigInt(percent), 100n, rounding)

/** A number that a cart gives, or the product of several, exactly. Its denominator is a power of ten. */
export interface Measure {
  readonly numerator: bigint
  readonly denominator: bigint
}

/** It takes digits with at most one point, of up to 30 characters. Equal numbers, such as 3 and 3.0, have equal fields. */
export const readMeasure = (text: string): Measure | undefined => {
  const [, whole, fraction = ""] = /^(?=.{1,30}$)(?=\.?\d)(\d*)(?:\.(\d*?)0*)?$/.exec(text.trim()) ?? []
  return whole === undefined
    ? undefined
    : { numerator: BigInt(whole + fraction), denominator: 10n ** BigInt(fraction.length) }
}

export const multiplied = (a: Measure, b: Measure): Measure => ({
  numerator: a.numerator * b.numerator,
  denominator: a.denominator * b.denominator,
})

export const isGreater = (a: Measure, b: Measure): boolean =>
  a.numerator * b.denominator > b.numerator * a.denominator

/** For a result, which only shows it. No amount is worked out from this. */
export const measureField = (measure: Measure | undefined): { readonly measure?: number } =>
  measure
    ? { measure: Math.min(Number(measure.numerator) / Number(measure.denominator), Number.MAX_VALUE) }
    : {}

/**
 * `cents × quantity × measure / pricedPer`, rounded once: 7 labels at 1200 for 1,000 cost 8. Where that passes
 * `maxAmount`, or without a measure where `cents × quantity` does, it gives some number greater than that.
 */
export const costOf = (
  cents: number,
  quantity: number,
  pricedPer: number,
  rounding: Rounding,
  measure?: Measure,
): number => {
  if (measure !== undefined)
    return largeQuotient(
      BigInt(cents) * BigInt(quantity) * measure.numerator,
      BigInt(pricedPer) * measure.denominator,
      rounding,
    )
  const undivided = cents * quantity
  return pricedPer === 1 || undivided > maxAmount ? undivided : quotient(undivided, pricedPer, rounding)
}

/** How many units the prices of a product buy, in an old list and in a new one. */
export interface PricedPerChange {
  readonly old: number
  readonly new: number
}

/** What the same number of units costs at an old price and at a new one, exactly. So 5 for 1 equals 5000 for 1,000. */
export const comparableCosts = (
  oldCents: number,
  newCents: number,
  pricedPer: PricedPerChange | undefined,
): readonly [old: bigint, now: bigint] => [
  BigInt(oldCents) * BigInt(pricedPer?.new ?? 1),
  BigInt(newCents) * BigInt(pricedPer?.old ?? 1),
]
