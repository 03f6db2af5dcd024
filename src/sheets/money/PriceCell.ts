// One cell → its price. A workbook's number counts only where what it shows is what it holds.

import { memoByObject, memoByText } from "../../support/Memo.js"
import { type Cell, isFilled, kindOf, textOf, unguarded } from "../cells/Grid.js"
import { anyCurrency, type NumberFormat } from "../cells/NumberFormat.js"
import {
  amountsIn,
  claimsOf,
  type Digits,
  kindOfLabel,
  likeliestDigits,
  type PriceFault,
  readPriceText,
  type WrittenPrice,
} from "./PriceText.js"

const digitsOfPlain = (plain: string): Digits => {
  const [whole = "", fraction = ""] = plain.split(".")
  return { whole, fraction }
}

/** It is in plain digits, so it reads the same whatever mark the column's texts have. */
const heldPrice = (held: Digits, claims: WrittenPrice["claims"], rounded?: Digits): WrittenPrice => ({
  ".": held,
  ",": held,
  claims,
  rounded,
})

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

/** How formats show a 0 that is meant: `$ -` and `Free`. One that is hidden, or shown as `POA`, is no price. */
const isShownAsFree = (label: string): boolean =>
  kindOfLabel(label.replace("—", "-")) === "Negative" ||
  /free|gratis|gratuit|kostenlos|included|no charge/i.test(label)

const withoutQuirks = (shown: string): string =>
  shown
    .replaceAll(anyCurrency, "")
    // A format with a literal space groups only the last thousand: 1234 567.
    .replace(/(?<=\d)\s(?=\d{3})/g, "")
    // Before an amount, as in P19.50 and K19.50, a capital is a currency, and not pence or thousands.
    .replace(/^[A-Z](?=\s?[\d.])/, "")

const readShown = (plain: string, format: NumberFormat, shownAs: string): WrittenPrice | PriceFault => {
  const [held, value] = [digitsOfPlain(plain), Number(plain)]
  const text = withoutQuirks(shownAs)
  const isMoney = held.fraction !== "" || shownAs.includes(anyCurrency)
  const amounts = amountsIn(text)
  if (amounts.length === 0) {
    const isKnown = value === 0 ? isShownAsFree(text) : text === ""
    const form = isMoney || format.mostDecimals === 2 ? "Decimals" : "Bare"
    return isKnown ? heldPrice(held, claimsOf[form](text)) : "NoAmount"
  }
  // Another number is a remark only among words: "incl. 19% VAT", but not 19€99.
  if (amounts.length > 1 && !/\p{L}/u.test(text)) return "ShownOtherwise"
  const amount = amounts.find((each) => isRoundedFrom(value, likeliestDigits(each), format))
  if (amount === undefined) {
    const inCents = amounts.find((each) => isInCents(held, likeliestDigits(each)))
    return inCents ? heldPrice(held, claimsOf.Cents(inCents.label)) : "ShownOtherwise"
  }
  if (kindOfLabel(amount.label) === "Negative") return "Negative"
  const shown = likeliestDigits(amount)
  const claims = claimsOf[isMoney || amount.showsCents ? "Decimals" : "Bare"](amount.label)
  return heldPrice(held, claims, shown?.fraction.length === 2 ? shown : undefined)
}

// A long list has few different prices, so each is read, and each number shown, once.
const readText = memoByText((text) => readPriceText(unguarded(text)))

const readPlain = memoByText((plain) => {
  const held = digitsOfPlain(plain)
  return heldPrice(held, claimsOf[held.fraction === "" ? "Bare" : "Decimals"](""))
})

const readerOf = memoByObject((format: NumberFormat) => {
  const { show } = format
  return show ? memoByText((plain) => readShown(plain, format, show(Number(plain)).trim())) : readPlain
})

export const readPriceCell = (cell: Cell | undefined): WrittenPrice | PriceFault => {
  if (typeof cell !== "object") return readText(textOf(cell))
  if (cell.kind !== "number") return cell.hasRaisedDigits ? "RaisedDigits" : readText(cell.text)
  if (cell.text.startsWith("-")) return "Negative"
  return (cell.format ? readerOf(cell.format) : readPlain)(cell.text)
}

export const isAmount = (cell: Cell | undefined): boolean => typeof readPriceCell(cell) !== "string"

/** What the cell's owner sees. */
export const shownText = (cell: Cell | undefined): string => {
  const show = typeof cell === "object" && cell.kind === "number" ? cell.format?.show : undefined
  return (
    show?.(Number(textOf(cell)))
      .replaceAll(anyCurrency, "")
      .trim() ?? textOf(cell)
  )
}

/** `-`, also as an accounting format shows 0: `$ -`. */
export const isDash = (cell: Cell | undefined): boolean => {
  const text = textOf(cell) === "0" ? shownText(cell) : textOf(cell)
  return /^'?[\p{Sc}\s]*[-–—]+[\p{Sc}\s]*$/u.test(text)
}

/** Blank, or words such as `POA`. A formula that has failed or was never calculated is a fault instead. */
export const hasNoDigit = (cell: Cell | undefined): boolean =>
  !isFilled(cell) ||
  (["text", "number"].includes(kindOf(cell)) &&
    readPriceCell(cell) === "NoAmount" &&
    !/\p{N}/u.test(shownText(cell)))
