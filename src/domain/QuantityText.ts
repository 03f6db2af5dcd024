// Quantities as people write them, in a sheet's cell or as the value of an option. Only the listed forms are read.

import { withoutDirection } from "../support/Text.js"
import { type ForQuantity, isForQuantity } from "./Quantities.js"

export const quantityForms: string =
  "12, 12+, from 12, 12 or more, 12 & up, >=12, >12, 12-23, 12 to 23, up to 11, <=11 or <12"

type Form = (first: number, second: number) => ForQuantity

const startingAt: Form = (from) => ({ from })
const between: Form = (from, to) => ({ from, to })
const endingAt: Form = (to) => ({ to })

/** By the text without its spaces, and with `#` for each number. */
const forms = new Map<string, Form>([
  ...["#", "#+", "from#", "#ormore", "#&up", "#andup", ">=#", "≥#"].map(
    (shape) => [shape, startingAt] as const,
  ),
  ...["#-#", "#to#", "from#to#"].map((shape) => [shape, between] as const),
  ...["upto#", "<=#", "≤#"].map((shape) => [shape, endingAt] as const),
  [">#", (count) => ({ from: count + 1 })],
  ["<#", (count) => ({ to: count - 1 })],
])

const inThrees = String.raw`[1-9]\d{0,2}([,.'’\s])\d{3}(?:\1\d{3})*(?!\d)` // 1,000 or 10 000
const inLakhs = String.raw`[1-9]\d?(?:,\d\d)+,\d{3}(?!\d)` // 1,00,000
const number = new RegExp(String.raw`${inThrees}|${inLakhs}|\d+`, "g")

const isUnitsWord = (word: string): boolean =>
  /^(?:qty|quantity|pcs?|pieces?|units?|each|base|price)$/i.test(word)

/** `minQty` and `min_qty` as `min Qty` and `min qty`. */
const spaced = (text: string): string => text.replace(/(?<=\p{Ll})(?=\p{Lu})|_/gu, " ")

const longestText = 100

/** Gives `undefined` for any other text. `isPriceName` tells more words that may stand beside the numbers. */
export const readQuantities = (
  text: string,
  isPriceName: (word: string) => boolean = () => false,
): ForQuantity | undefined => {
  if (text.length > longestText || text.includes("#")) return undefined
  const plain = withoutDirection(text)
  const shape = spaced(plain.replace(number, "#"))
    .replace(/\bper (?:piece|unit)\b/gi, "")
    .replace(/(\p{L}+)\.?/gu, (whole, word) => (isUnitsWord(word) || isPriceName(word) ? "" : whole))
    .replace(/[\p{Pd}−]/gu, "-")
    .replace(/[\s():]/g, "")
  const [first = 0, second = 0] = (plain.match(number) ?? []).map((digits) =>
    Number(digits.replace(/\D/g, "")),
  )
  const range = forms.get(shape.toLowerCase())?.(first, second)
  return isForQuantity(range) ? range : undefined
}

const quantityWords = /qty|quantit|cantidad|menge|anzahl|stück|aantal|\b(?:pcs|pieces|units|moq)\b/i
const stockWords = /stock|on hand|avail|inventor|sold|lager|bestand/i

/** Of a header or the name of an option. */
export const hasWordForQuantity = (name: string): boolean =>
  quantityWords.test(spaced(name)) && !stockWords.test(spaced(name))

/** `MAXQTY` as `MAX QTY`. */
const apart = (name: string): string =>
  spaced(name)
    .replace(/qty|quantity/gi, " $& ")
    .replace(/ +/g, " ")

const endWords = /\b(?:max(?:imum)?|(?:up)?to|bis|under|below|less than|limit)\b|[<≤]/i
const startWords = /\b(?:min(?:imum)?|from|lower|ab|von)\b|[>≥]/i

/** Under `Max qty`, `Up to` or `Qty <=`, a number is where a break ends, and to read it as a start would misprice. */
export const namesEnd = (name: string): boolean => endWords.test(apart(name)) && !/lower/i.test(name)

/** Stricter, since it refuses a sheet: `Min to max` and `Qty to order` do not count. */
export const namesOnlyEnd = (name: string): boolean =>
  namesEnd(apart(name).replace(/(?<!up )\bto (?:order|buy|print)/i, "")) && !startWords.test(apart(name))

/** Of a text that `readQuantities` takes: it is no bare number. */
export const saysOrMore = (text: string): boolean => /[+>≥]|from|more|(?:&|and) *up/i.test(text)

/** Where a band ends. One such as `<12` takes 11.5 too, and `up to 11` does not. */
export interface BandEnd {
  readonly last: number
  readonly takesFractions: boolean
}

/** A band is written as quantities are, but a bare number is where it ends. */
export const readBandEnd = (text: string): BandEnd | undefined => {
  const range = readQuantities(text)
  if (range === undefined) return undefined
  return {
    last: range.to ?? (saysOrMore(text) ? Number.POSITIVE_INFINITY : (range.from ?? 0)),
    takesFractions: /<(?!=)/.test(text),
  }
}
