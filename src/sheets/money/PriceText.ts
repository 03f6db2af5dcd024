// One price's text → its digits. No float touches it.

import { isWhole } from "../../domain/Money.js"
import { currencyPattern, isCurrency } from "./Currency.js"

export type DecimalMark = "." | ","

export interface Digits {
  readonly whole: string
  readonly fraction: string
}

/** How a price reads with each decimal mark. `1,500` has two readings, `18,50` one, and `38` one for both. */
export interface WrittenPrice {
  readonly ".": Digits | undefined
  readonly ",": Digits | undefined
  readonly currency: string | undefined
}

const around = new RegExp(
  String.raw`^([(\-−–]?)\s*(${currencyPattern})?\s*([(\-−–]?)\s*([\d.,'’\s]*\d)\s*([)\-−–]?)\s*(${currencyPattern})?\)?$`,
  "u",
)

/** Groups are of three digits under one separator, or in the Indian way: 1,23,456. */
const withMark = (mark: string, other: string): RegExp =>
  new RegExp(
    String.raw`^(\d*|[1-9]\d{0,2}([${other}'’\s])\d{3}(?:\2\d{3})*|[1-9]\d?(?:[${other}]\d\d)+(?<=,..),\d{3})(?:[${mark}](\d+))?$`,
  )

const grammar = { ".": withMark(".", ","), ",": withMark(",", ".") }

const digitsOf = (number: string, mark: DecimalMark): Digits | undefined => {
  const found = grammar[mark].exec(number)
  return found === null ? undefined : { whole: (found[1] ?? "").replace(/\D/g, ""), fraction: found[3] ?? "" }
}

export const readPriceText = (text: string): WrittenPrice | "Negative" | "NoAmount" | "Exponent" => {
  const [, signBefore, before, signBetween, number, signAfter, after] =
    (text.length <= 64 && around.exec(text)) || []
  if (number === undefined) return /^[\d.,]+e[+-]?\d+$/i.test(text) ? "Exponent" : "NoAmount"
  if (before !== undefined && after !== undefined) return "NoAmount"
  const currency = before ?? after
  if (currency !== undefined && !isCurrency(currency)) return "NoAmount"
  if (signBefore || signBetween || signAfter || text.endsWith(")")) return "Negative"
  const point = digitsOf(number, ".")
  const comma = /[.,]/.test(number) ? digitsOf(number, ",") : point
  return (point ?? comma) ? { ".": point, ",": comma, currency } : "NoAmount"
}

/** A workbook's number is in plain digits, so it reads the same whatever mark the column's texts have. */
export const readPriceNumber = (plain: string, currency: string | undefined): WrittenPrice | "Negative" => {
  if (plain.startsWith("-")) return "Negative"
  const point = plain.indexOf(".")
  const digits =
    point < 0
      ? { whole: plain, fraction: "" }
      : { whole: plain.slice(0, point), fraction: plain.slice(point + 1) }
  return { ".": digits, ",": digits, currency }
}

/** Moves the point by `decimals`. */
export const toCents = ({ whole, fraction }: Digits, decimals: number): number | "Fraction" | "TooLarge" => {
  if (/[1-9]/.test(fraction.slice(decimals))) return "Fraction"
  // Whole digits convert exactly up to 2^53 − 1, and any more come out greater than that.
  const cents = Number(whole + fraction.slice(0, decimals).padEnd(decimals, "0"))
  return isWhole(cents) ? cents : "TooLarge"
}
