// One price's text → its digits, and what it says of its unit. No float touches it.

import { costOf, isWhole } from "../../domain/Money.js"
import { memoByText } from "../../support/Memo.js"
import { withoutDirection } from "../../support/Text.js"
import { plainNumber } from "../cells/Numbers.js"
import type { DecimalMark } from "../settings/Options.js"
import type { PriceClaim } from "./Claim.js"
import { canBeSame, decimalsOf, withDollarsJoined } from "./Currency.js"
import { claimIn } from "./UnitWords.js"

export interface Digits {
  readonly whole: string
  readonly fraction: string
}

/** A number's digits under each decimal mark. They differ for `1,500`, and `18,50` has them under one mark alone. */
export type DigitsByMark = Readonly<Record<DecimalMark, Digits | undefined>>

/** A number in a text. */
export interface Amount extends DigitsByMark {
  /** The text around it, with `#` in its place. */
  readonly label: string
  readonly showsCents: boolean
}

export interface WrittenPrice extends DigitsByMark {
  /** Prices of one kind share it. */
  readonly claim: PriceClaim
  /** The decimal mark that it has, if it tells. */
  readonly mark?: DecimalMark | undefined
  /** Of a workbook's number that is shown with two decimals: what is shown. */
  readonly rounded?: Digits | undefined
}

export type WhyNoPrice = "NoAmount" | "Exponent" | "Negative" | "ShownOtherwise" | "RaisedDigits"

const grammarFor = (mark: DecimalMark, other: DecimalMark): RegExp => {
  const inThrees = String.raw`[1-9]\d{0,2}([${other}'’\s])\d{3}(?:\2\d{3})*` // 1,234,567 or 1 234 567
  const inLakhs = other === "," ? String.raw`|[1-9]\d?(?:,\d\d)+,\d{3}` : "" // 12,34,567
  return new RegExp(String.raw`^(\d*|${inThrees}${inLakhs})(?:[${mark}](\d+))?$`)
}

const grammar = { ".": grammarFor(".", ","), ",": grammarFor(",", ".") }

const digitsOf = (number: string, mark: DecimalMark): Digits | undefined => {
  const found = grammar[mark].exec(number)
  if (found === null) return undefined
  const whole = found[1] ?? ""
  return { whole: whole.length > 4 ? whole.replace(/\D/g, "") : whole, fraction: found[3] ?? "" }
}

/** With a point as its mark, if it can have one. */
export const likeliestDigits = (number: DigitsByMark): Digits | undefined => number["."] ?? number[","]

export const dependsOnMark = (number: DigitsByMark | undefined): boolean =>
  number?.["."] !== undefined && number[","] !== undefined && number["."] !== number[","]

export const digitsOfPlain = (plain: string): Digits => {
  const point = plain.indexOf(".")
  return point < 0
    ? { whole: plain, fraction: "" }
    : { whole: plain.slice(0, point), fraction: plain.slice(point + 1) }
}

/** To the 15 digits that a spreadsheet counts. A program writes 2.05 as 2.0500000000000003. */
export const asCounted = (digits: Digits): Digits => {
  const plain = digits.fraction.length > 2 && plainNumber(`${digits.whole}.${digits.fraction}`)
  return plain ? digitsOfPlain(plain) : digits
}

export const isFractional = (digits: Digits | undefined): boolean =>
  digits !== undefined && (digits.fraction.length === 2 || /[1-9]/.test(asCounted(digits).fraction))

/** `1,234.50`, or `.5` unless that point ends a word such as `kr.`, and then the dash of `12,-` or `450/-`. */
const numberInText = /((?:(?<![a-z/\u00c0-\u1fff])[.,])?\d(?:[\d.,'’\s]*\d)?)((?:[.,]|\s?\/)[-–—]{1,2})?/g

const amountAt = (text: string, found: RegExpExecArray): Amount => {
  const number = found[1] ?? ""
  const hasDash = found[2] !== undefined
  const label = `${text.slice(0, found.index)}#${text.slice(found.index + found[0].length)}`
  const point = digitsOf(number, ".")
  const comma = number.includes(".") || number.includes(",") ? digitsOf(number, ",") : point
  const amount = { ".": point, ",": comma, label, showsCents: hasDash || isFractional(point ?? comma) }
  // What stands before the dash of 1.200,- is whole.
  return hasDash && dependsOnMark(amount)
    ? { ...amount, [number.includes(".") ? "." : ","]: undefined }
    : amount
}

export const amountsIn = (text: string): Array<Amount> => {
  const amounts: Array<Amount> = []
  // `matchAll` would copy the pattern for each price.
  for (let found = numberInText.exec(text); found !== null; found = numberInText.exec(text))
    amounts.push(amountAt(text, found))
  return amounts
}

export interface Label {
  /** Beside an amount may stand nothing, or one currency: `$`, `US $`, or `$` and `USD`. */
  readonly kind: "Currency" | "Negative" | "Words"
  readonly plain: PriceClaim
  readonly withCents: PriceClaim
}

export const readLabel: (label: string) => Label = memoByText((label) => {
  // Brackets make an amount negative, unless they are around something else: 19.50 (USD).
  const bare = withDollarsJoined(label.replace(/\(([^#()]+)\)/g, " $1 "))
  const parts = bare.replace("#", " ").match(/[^-−–()\s]+/g) ?? []
  const [first = ""] = parts
  // After an amount, one letter is more likely a unit: 1.5K.
  const isOneCurrency = parts.every((part) => canBeSame(part, first)) && !/#\s*[A-Z]\.?\s*$/.test(bare)
  const isMoney = parts.length <= 2 && isOneCurrency
  const words = claimIn(label.replace("#", " ").replace(/^[A-Z] /, ""))
  const currency = isMoney ? (parts.findLast((part) => /^[A-Z]{3}$/.test(part)) ?? parts[0]) : words.currency
  const decimals = isMoney && currency !== undefined ? decimalsOf(currency) : words.decimals
  const hasCurrency = currency !== undefined || decimals !== undefined
  const claim = (showsCents: boolean): PriceClaim => {
    const unit = words.unit === "LikelyCents" && !showsCents && !hasCurrency ? "Cents" : words.unit
    return { unit, currency, decimals, hasCurrency, showsCents }
  }
  const kind = /[-−–()]/.test(bare) ? "Negative" : "Currency"
  return { kind: isMoney ? kind : "Words", plain: claim(false), withCents: claim(true) }
})

/** The mark of a number that can have only one. After a leading $ or £, but for Brazil's R$, a comma is for thousands. */
const markOf = (amount: Amount): DecimalMark | undefined => {
  if (amount[","] === undefined) return "."
  if (amount["."] === undefined) return ","
  return dependsOnMark(amount) && amount["."].fraction === "" && /(?<!R ?)[$£]\s*#/.test(amount.label)
    ? "."
    : undefined
}

const longestPrice = 64

const commonPrice = /^([$€£]?)(\d{1,15})([.,])(\d\d)( €)?$/
const claimBeside = memoByText((sign) => readLabel(`${sign}#`).withCents)

/** A shortcut for `$19.50` and `19,50 €`, which most long lists are made of. */
const readCommonPrice = (text: string): WrittenPrice | undefined => {
  const found = commonPrice.exec(text)
  if (found === null || (found[1] && found[5])) return undefined
  const digits = { whole: found[2] ?? "", fraction: found[4] ?? "" }
  const claim = claimBeside(found[5] ?? found[1] ?? "")
  return found[3] === "."
    ? { ".": digits, ",": undefined, claim, mark: "." }
    : { ".": undefined, ",": digits, claim, mark: "," }
}

const readAnyPrice = (text: string): WrittenPrice | WhyNoPrice => {
  const amounts = text.length <= longestPrice ? amountsIn(text) : []
  const amount = amounts.length === 1 ? amounts[0] : undefined
  if (amount === undefined) return /^[\d.,]+e[+-]?\d+$/i.test(text) ? "Exponent" : "NoAmount"
  const label = readLabel(amount.label)
  if (label.kind === "Words" || likeliestDigits(amount) === undefined) return "NoAmount"
  if (label.kind === "Negative") return "Negative"
  const claim = amount.showsCents && !dependsOnMark(amount) ? label.withCents : label.plain
  return { ".": amount["."], ",": amount[","], claim, mark: markOf(amount) }
}

export const readPriceText = (text: string): WrittenPrice | WhyNoPrice =>
  readCommonPrice(text) ?? readAnyPrice(withoutDirection(text))

/** Moves the point by `decimals`. */
export const toCents = ({ whole, fraction }: Digits, decimals: number): number | "Fraction" | "TooLarge" => {
  if (fraction.length > decimals && /[1-9]/.test(fraction.slice(decimals))) return "Fraction"
  // Whole digits convert exactly up to 2^53 − 1, and any more come out greater than that.
  const cents = Number(whole + fraction.slice(0, decimals).padEnd(decimals, "0"))
  return isWhole(cents) ? cents : "TooLarge"
}

/** In thousandths of a cent, rounded half up. */
export const toThousandths = (digits: Digits, decimals: number): number | "TooLarge" => {
  const { whole, fraction } = asCounted(digits)
  const kept = toCents({ whole, fraction: fraction.slice(0, decimals + 3) }, decimals + 3)
  const thousandths = Number(kept) + (fraction.charAt(decimals + 3) >= "5" ? 1 : 0)
  return isWhole(thousandths) ? thousandths : "TooLarge"
}

/** From thousandths of a cent, rounded half up. */
export const wholeCents = (thousandths: number): number => costOf(thousandths, 1, 1000, "half-up")
