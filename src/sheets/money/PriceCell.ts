// One cell → its price. A workbook's number counts only where what it shows is what it holds.

import { showsCurrencySign, showsMoney } from "../../domain/Unread.js"
import { memoByObject, memoByText } from "../../support/Memo.js"
import { withoutDirection } from "../../support/Text.js"
import { type Cell, isFilled, kindOf, shownText, textOf, unguarded } from "../cells/Grid.js"
import { anyCurrency, general, type NumberFormat } from "../cells/NumberFormat.js"
import type { PriceClaim } from "./Claim.js"
import {
  amountsIn,
  type Digits,
  digitsOfPlain,
  likeliestDigits,
  readLabel,
  readPriceText,
  type WhyNoPrice,
  type WrittenPrice,
} from "./PriceText.js"
import { isCurrencyWord } from "./Words.js"

/** Floats only test this. The price is always taken from digits. */
const isRoundedFrom = (value: number, shown: Digits | undefined, { mostDecimals }: NumberFormat): boolean => {
  // More decimals than the format has are thousands that it has added: 5 shown as 5.000.
  if (shown === undefined || shown.fraction.length > Math.max(2, mostDecimals)) return false
  const gap = Math.abs(Number(`0${shown.whole}.${shown.fraction}`) - value)
  return gap <= 0.5 / 10 ** shown.fraction.length + value * 1e-14
}

/** 1200 shown as 12.00. */
const isInCents = (held: Digits, shown: Digits | undefined): boolean =>
  held.fraction === "" &&
  shown?.fraction.length === 2 &&
  Number(shown.whole + shown.fraction) === Number(held.whole)

/** An accounting format shows 0 as a dash, with or without its currency: `$ -`, `- Din.` */
const isShownAsDash = (text: string): boolean =>
  /^(?:\S{0,4}\s*[-–—]+|[-–—]+\s*\S{0,4})$/.test(withoutDirection(text).trim())

/** How formats show a 0 that is meant. One that is hidden, or shown as `POA`, is no price. */
const isShownAsFree = (text: string): boolean =>
  isShownAsDash(text) || /free|gratis|gratuit|kostenlos|included|no charge/i.test(text)

/** The sign of a built-in format, or a capital before the amount, as in P19.50: several currencies use each. */
const unnamedCurrency = new RegExp(String.raw`${anyCurrency}|^[A-Z](?=\s*[\d.-])`, "g")

type Shown = Pick<WrittenPrice, "claim" | "rounded"> | WhyNoPrice

const readShown = (plain: string, format: NumberFormat): Shown => {
  const held = digitsOfPlain(plain)
  const value = Number(plain)
  if (format.show === undefined)
    return { claim: readLabel("#")[held.fraction === "" ? "plain" : "withCents"] }
  const shownAs = withoutDirection(format.show(value)).trim()
  const named = shownAs.replace(unnamedCurrency, "")
  const claimOf = (label: string, showsCents: boolean): PriceClaim => {
    const isMoney = showsCents || held.fraction !== "" || shownAs.includes(anyCurrency)
    const claim = readLabel(label)[isMoney ? "withCents" : "plain"]
    return named === shownAs ? claim : { ...claim, hasCurrency: true }
  }
  // A format with a literal space groups only the last thousand: 1234 567.
  const text = named.replace(/(?<=\d)\s(?=\d{3})/g, "")
  const amounts = amountsIn(text)
  if (amounts.length === 0) {
    const isKnown = value === 0 ? isShownAsFree(text) : text === ""
    return isKnown ? { claim: claimOf(text, format.mostDecimals === 2) } : "NoAmount"
  }
  // Another number is a remark only among words: "incl. 19% VAT", but not 19€99.
  if (amounts.length > 1 && !/\p{L}/u.test(text)) return "ShownOtherwise"
  const amount = amounts.find((each) => isRoundedFrom(value, likeliestDigits(each), format))
  if (amount === undefined) {
    const inCents = amounts.find((each) => isInCents(held, likeliestDigits(each)))
    return inCents ? { claim: { ...claimOf(inCents.label, false), unit: "Cents" } } : "ShownOtherwise"
  }
  if (amount.label.startsWith("+")) return "NoAmount"
  if (readLabel(amount.label).kind === "Negative") return "Negative"
  const shown = likeliestDigits(amount)
  const isRounded = held.fraction.length > 2 && shown?.fraction.length === 2
  return { claim: claimOf(amount.label, amount.showsCents), rounded: isRounded ? shown : undefined }
}

const shownIn = memoByObject((format: NumberFormat) => memoByText((plain) => readShown(plain, format)))

/** Most formats show 19.75 as they do 11.11, and so numfmt is asked once for all numbers of one shape. */
const sampleOf = (plain: string, { whole, fraction }: Digits, format: NumberFormat): string =>
  format.isUniform && fraction.length <= 2 && whole !== "0" && whole.length < 12
    ? `${"1".repeat(whole.length)}${fraction && "."}${"1".repeat(fraction.length)}`
    : plain

const readNumber = (plain: string, format: NumberFormat): WrittenPrice | WhyNoPrice => {
  if (plain.startsWith("-")) return "Negative"
  const held = digitsOfPlain(plain)
  const shown = shownIn(format)(sampleOf(plain, held, format))
  // It is in plain digits, so it reads the same whatever mark the column's texts have.
  return typeof shown === "string"
    ? shown
    : { ".": held, ",": held, claim: shown.claim, rounded: shown.rounded }
}

export const readPriceCell = (cell: Cell | undefined): WrittenPrice | WhyNoPrice => {
  if (typeof cell === "object" && cell.kind === "number") return readNumber(cell.text, cell.format ?? general)
  return typeof cell === "object" && cell.hasRaisedDigits
    ? "RaisedDigits"
    : readPriceText(unguarded(textOf(cell)))
}

export const isAmount = (cell: Cell | undefined): boolean => typeof readPriceCell(cell) !== "string"

/** It shows a currency in any way. One in letters has to stand apart, since `G500` and `CAD100` are codes of products. */
export const showsCurrency = (cell: Cell | undefined): boolean => {
  const text = shownText(cell)
  if (showsCurrencySign(text)) return true
  const price =
    /[1-9]/.test(text) && (typeof cell === "object" || /\D[ .]|[ .,-]\D/.test(text))
      ? readPriceCell(cell)
      : "NoAmount"
  if (typeof price === "string" || !price.claim.hasCurrency) return false
  return kindOf(cell) === "number" || isCurrencyWord(price.claim.currency ?? "")
}

/** A shortcut for `sku-12` or `48`, as most cells that are not read are. */
const isCodeOrCount = (cell: Cell | undefined): boolean => typeof cell === "string" && /^[\w-]*$/.test(cell)

/** It is wholly an amount other than 0, and shows a currency, a percent sign or two decimals. */
export const isSurelyAmount = (cell: Cell | undefined): boolean =>
  !isCodeOrCount(cell) && (showsMoney(unguarded(shownText(cell))) || showsCurrency(cell))

export const isNumber = (cell: Cell | undefined): boolean =>
  (/^[\d.,]/.test(textOf(cell)) && isAmount(cell)) || isSurelyAmount(cell)

/** An amount with cents or a currency, also among words: `$60 / pc`. */
export const isMoney = (cell: Cell | undefined): boolean => {
  const price = readPriceCell(cell)
  if (typeof price !== "string") return price.claim.showsCents || price.claim.hasCurrency
  return textOf(cell).length <= 24 && /\p{Sc} ?\d|\d ?\p{Sc}/u.test(textOf(cell))
}

export const isDash = (cell: Cell | undefined): boolean =>
  textOf(cell) === "0"
    ? isShownAsDash(shownText(cell))
    : /^'?[\p{Sc}\s]*[-–—]+[\p{Sc}\s]*$/u.test(withoutDirection(textOf(cell)))

/** Blank, or words such as `POA`. A formula that has failed or was never calculated is an error instead. */
export const hasNoDigit = (cell: Cell | undefined): boolean =>
  !isFilled(cell) ||
  (["text", "number"].includes(kindOf(cell)) &&
    readPriceCell(cell) === "NoAmount" &&
    !/\p{N}/u.test(shownText(cell)))
