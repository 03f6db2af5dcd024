// One price's text → its digits, and what it says of its unit. No float touches it.

import { isWhole } from "../../domain/Money.js"
import { memoByText } from "../../support/Memo.js"
import { canBeSame, isCurrency, withDollarsJoined } from "./Currency.js"
import type { Claim } from "./Evidence.js"
import { claimsIn } from "./UnitWords.js"

export type DecimalMark = "." | ","

export interface Digits {
  readonly whole: string
  readonly fraction: string
}

/** How a number reads with each decimal mark. `1,500` has two readings, `18,50` one, and `38` one for both. */
export type Readings = Readonly<Record<DecimalMark, Digits | undefined>>

/** A number in a text. */
export interface Amount extends Readings {
  /** The text around it. */
  readonly label: string
  /** It has two decimals, a dash in their place, or a fraction that is not zero. */
  readonly showsCents: boolean
}

export interface WrittenPrice extends Readings {
  readonly claims: ReadonlyArray<Claim>
  /** Of a workbook's number that is shown with two decimals: what is shown. */
  readonly rounded?: Digits | undefined
}

export type PriceFault = "NoAmount" | "Exponent" | "Negative" | "ShownOtherwise" | "RaisedDigits"

const grammarFor = (mark: DecimalMark, other: DecimalMark): RegExp => {
  const inThrees = String.raw`[1-9]\d{0,2}([${other}'’\s])\d{3}(?:\2\d{3})*` // 1,234,567 or 1 234 567
  const inLakhs = other === "," ? String.raw`|[1-9]\d?(?:,\d\d)+,\d{3}` : "" // 12,34,567
  return new RegExp(String.raw`^(\d*|${inThrees}${inLakhs})(?:[${mark}](\d+))?$`)
}

const grammar = { ".": grammarFor(".", ","), ",": grammarFor(",", ".") }

const digitsOf = (number: string, mark: DecimalMark): Digits | undefined => {
  const found = grammar[mark].exec(number)
  return found === null ? undefined : { whole: (found[1] ?? "").replace(/\D/g, ""), fraction: found[3] ?? "" }
}

/** With a point as its mark, if it can have one. */
export const likeliestDigits = (readings: Readings): Digits | undefined => readings["."] ?? readings[","]

export const hasTwoReadings = (readings: Readings | undefined): boolean =>
  readings?.["."] !== undefined && readings[","] !== undefined && readings["."] !== readings[","]

const isFractional = ({ fraction }: Digits): boolean => fraction.length === 2 || /[1-9]/.test(fraction)

const readingsOf = (number: string, hasDashForCents: boolean): Readings => {
  const point = digitsOf(number, ".")
  const readings = { ".": point, ",": /[.,]/.test(number) ? digitsOf(number, ",") : point }
  if (!hasDashForCents || !hasTwoReadings(readings)) return readings
  // What stands before the dash of 1.200,- is whole.
  return { ...readings, [number.includes(".") ? "." : ","]: undefined }
}

/** `1,234.50`, or `.5` unless that point ends a word such as `kr.`, and then the dash of `12,-`. */
const numberInText = /((?:(?<![a-z])[.,])?\d(?:[\d.,'’\s]*\d)?)([.,][-–—]{1,2})?/g

export const amountsIn = (text: string): Array<Amount> =>
  Array.from(text.matchAll(numberInText), ({ 0: found, 1: number = "", 2: dash, index }) => {
    const readings = readingsOf(number, dash !== undefined)
    const digits = likeliestDigits(readings)
    return {
      ".": readings["."],
      ",": readings[","],
      label: `${text.slice(0, index)} ${text.slice(index + found.length)}`,
      showsCents: dash !== undefined || (digits !== undefined && isFractional(digits)),
    }
  })

type LabelKind = "Currency" | "Negative" | "Words"

/** Beside an amount may stand nothing, or one currency: `$`, `US $`, or `$` and `USD`. */
export const kindOfLabel: (label: string) => LabelKind = memoByText((label) => {
  const parts = withDollarsJoined(label).match(/[^-−–()\s]+/g) ?? []
  const [first = ""] = parts
  if (parts.length > 2 || !parts.every((part) => isCurrency(part) && canBeSame(part, first))) return "Words"
  return /[-−–()]/.test(label) ? "Negative" : "Currency"
})

const claimsWith = (form: Claim["says"] | undefined) =>
  memoByText((label): ReadonlyArray<Claim> => {
    const claims = claimsIn(label)
    if (form === "Cents") return [...claims, { says: form }]
    if (claims.some(({ says }) => says === "Cents" || says === "Unclear")) return claims
    const says = /[$€£]/.test(label) ? "Sign" : form
    return says === undefined ? claims : [...claims, { says }]
  })

/** The claims of a price, by the form of its number and then by its label. Equal prices share one list. */
export const claimsOf: Readonly<
  Record<"Cents" | "Decimals" | "Bare" | "TwoReadings", (label: string) => ReadonlyArray<Claim>>
> = {
  Cents: claimsWith("Cents"),
  Decimals: claimsWith("Decimals"),
  Bare: claimsWith("Bare"),
  TwoReadings: claimsWith(undefined),
}

const longestPrice = 64

export const readPriceText = (text: string): WrittenPrice | PriceFault => {
  const [amount, another] = text.length <= longestPrice ? amountsIn(text) : []
  if (amount === undefined || another !== undefined)
    return /^[\d.,]+e[+-]?\d+$/i.test(text) ? "Exponent" : "NoAmount"
  const label = kindOfLabel(amount.label)
  if (label === "Words" || likeliestDigits(amount) === undefined) return "NoAmount"
  if (label === "Negative") return "Negative"
  const form = amount.showsCents ? "Decimals" : "Bare"
  const claims = claimsOf[hasTwoReadings(amount) ? "TwoReadings" : form](amount.label)
  return { ".": amount["."], ",": amount[","], claims }
}

/** Moves the point by `decimals`. */
export const toCents = ({ whole, fraction }: Digits, decimals: number): number | "Fraction" | "TooLarge" => {
  if (/[1-9]/.test(fraction.slice(decimals))) return "Fraction"
  // Whole digits convert exactly up to 2^53 − 1, and any more come out greater than that.
  const cents = Number(whole + fraction.slice(0, decimals).padEnd(decimals, "0"))
  return isWhole(cents) ? cents : "TooLarge"
}
