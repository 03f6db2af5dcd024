// Whether something that is not read may set a price. A column of a sheet and a field of JSON rows meet the same test.
// It is narrow on purpose: most columns of numbers are stock, weights or codes.

import { readQuantities } from "./QuantityText.js"

/** `SetupNet`, `MOQValue` and `tier_1_qty` as `setup net`, `moq value` and `tier qty`. */
const wordsOf = (name: string): string =>
  name
    .slice(0, 300)
    .replace(/(?<=\p{Ll})(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll}{2})/gu, " ")
    .replace(/\P{L}+/gu, " ")
    .trim()
    .toLowerCase()

const feeWord = /(?:^| )(?:set ?up(?:fee|charge|cost|price)?|fee|(?:sur|up)?charge)s?(?: |$)/
const tierWord = /(?:^| )(?:tier(?:ed)?|break|minimum|min ?(?:qty|quantity)|moq)s?(?: |$)/
const priceWord = /price|discount|(?:^| )per(?: |$)|^base ?quantity$/

export const hasWordForSetup = (name: string): boolean => /(?:^| )set ?up/.test(wordsOf(name))

export const hasWordForExtraCost = (name: string): boolean =>
  feeWord.test(wordsOf(name)) || tierWord.test(wordsOf(name))

/** Those that another header may share with the price's, as `Preis Händler` does with `Preis Laden`. */
export const longWordsOf = (name: string): Array<string> =>
  wordsOf(name)
    .split(" ")
    .filter(({ length }) => length >= 4)

export const hasWordForPrice = (name: string): boolean =>
  hasWordForExtraCost(name) || priceWord.test(wordsOf(name))

export const speaksOfPrice = (header: string, wordsOfPrice: ReadonlySet<string>): boolean =>
  hasWordForPrice(header) ||
  readQuantities(header) !== undefined ||
  longWordsOf(header).some((word) => wordsOfPrice.has(word))

/** Under a header that speaks of a price, 0 and 1 change nothing. */
export const hasTellingNumber = (text: string): boolean => /[1-9]/.test(text) && !/^1(?:\.0)?$/.test(text)

const digits = String.raw`\d(?:[\d.,'’ ]*\d)?`
const sign = String.raw`[A-Z]{0,3} ?\p{Sc}`
const withSign = new RegExp(
  String.raw`^[-+−]? ?(?:${sign} ?-?\.?${digits}|${digits} ?${sign})(?: [A-Z]{3})?$`,
  "u",
)
const percent = /^[-+−]? ?\d+(?:[.,]\d+)? ?%$/
const twoDecimals =
  /^[-+−]? ?(?:[A-Z]{3} )?(?:\d*\.|\d+,|\d{1,3}(?:[,'’ ]\d{3})+\.|\d{1,3}(?:[.'’ ]\d{3})+,)\d\d(?: [A-Z]{3})?$/

const spaced = (text: string): string => text.slice(0, 64).replace(/\s+/g, " ")

export const showsCurrencySign = (text: string): boolean => /[1-9]/.test(text) && withSign.test(spaced(text))

/** It is wholly an amount other than 0, with a currency's sign, a percent sign or two decimals. */
export const showsMoney = (text: string): boolean =>
  /[1-9]/.test(text) &&
  /[.,%\p{Sc}]/u.test(text) &&
  [withSign, percent, twoDecimals].some((form) => form.test(spaced(text)))
