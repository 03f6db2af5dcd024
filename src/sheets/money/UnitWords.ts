// What a header says of a unit, by the manual's table. A Currency column and a number format are read as one.
// Prose is not understood: only one form settles a column as cents, and all else can only refuse or is a remark.

import { memoByText } from "../../support/Memo.js"
import type { Claim } from "./Claim.js"
import { decimalsOf, isCode } from "./Currency.js"
import { withoutBought } from "./PerWords.js"
import {
  hasCents,
  hasNoCents,
  isCurrencyWord,
  isFiller,
  isLikelyCents,
  isMarketCents,
  isMaybeCents,
  isMaybeScale,
  isPluralMoney,
  isPowerOfTen,
  isPriceWord,
  isScale,
  isSmallUnit,
  isWordlike,
  namesMoney,
  opensRemark,
  wordsIn,
} from "./Words.js"

/** What a word is if nothing else is said. `said` may be `x 100` too. */
export const unitIfAlone = (said: string): Claim["unit"] => {
  if (isLikelyCents(said)) return "LikelyCents"
  if (isMaybeCents(said) || isMarketCents(said)) return "MaybeCents"
  const isPower = isPowerOfTen(said.replace(/^[x×] /i, ""))
  const isShare = /^per cent$/i.test(said)
  return isPower || isShare || isMaybeScale(said) || isScale(said) ? "Scale" : undefined
}

/** A letter, an abbreviation or a power of ten counts where it is alone. Only `ct` and `p` may open a remark. */
const abbreviatedUnitIn = (words: ReadonlyArray<string>): Claim["unit"] => {
  const said = words.filter((each) => !isFiller(each))
  const [first = ""] = said
  const isFollowedByRemark = opensRemark(words[words.indexOf(first) + 1]) // (p, incl. VAT)
  if (/^cts?$/i.test(first) || (isLikelyCents(first) && isFollowedByRemark)) return "LikelyCents"
  // After a currency, p is short for per: (€ p Stk).
  const isPence = /^p $/i.test(first) && !namesMoney(words[words.indexOf(first) - 1] ?? "")
  return unitIfAlone(said.join(" ")) ?? (isPence ? "SmallUnit" : undefined)
}

/** The price's name ends with its last word for a price or at its bracket, or is the `total` of `total_cents`. */
const afterName = (words: ReadonlyArray<string>, startsWithName: boolean): ReadonlyArray<string> => {
  const unitAt = words.findIndex((each) => isSmallUnit(each) || unitIfAlone(each) !== undefined)
  const lead = unitAt < 0 ? words : words.slice(0, unitAt)
  const bracket = lead.findIndex((each) => /[([]/.test(each))
  const least = startsWithName && unitAt > 0 ? 1 : 0
  return words.slice(Math.max(lead.findLastIndex(isPriceWord) + 1, bracket, least))
}

const unitIn = (words: ReadonlyArray<string>, rest: ReadonlyArray<string>): Claim["unit"] => {
  if (words.some(isScale)) return "Scale"
  const small = rest.findIndex(isSmallUnit)
  if (small >= 0) {
    // `Price/cents` and `euro cents` name one unit, and `kr/öre` and `euros, cents` two.
    const before = rest.slice(rest[0] === "/" ? 1 : 0, small)
    return before.every((each) => isFiller(each) && !isPluralMoney(each)) ? "Cents" : "SmallUnit"
  }
  const isLabel =
    /^(?:[CM]|\d+)$/.test(rest[0] ?? "") && rest.length < words.length && opensRemark(rest[1] ?? ",") // Price C
  return isLabel ? undefined : abbreviatedUnitIn(rest)
}

/** A code in lower case, and a code or a sign that is a word too, count only where nothing else is said. */
const currencyIn = (words: ReadonlyArray<string>, rest: ReadonlyArray<string>): string | undefined => {
  const isAlone = rest.every((each) => isFiller(each) || isSmallUnit(each) || each === "/")
  // A second currency is a remark: "€, converted from USD".
  const found = words.find((each) => {
    if (isWordlike(each)) return isAlone && rest.includes(each) && isCurrencyWord(each)
    return isCurrencyWord(each) || (isAlone && isCode(each.toUpperCase()))
  })
  return found !== undefined && isCode(found.toUpperCase()) ? found.toUpperCase() : found
}

const decimalsByName = (words: ReadonlyArray<string>): number | undefined => {
  if (words.some(hasNoCents)) return 0
  return words.some(hasCents) ? 2 : undefined
}

export const claimIn: (text: string) => Claim = memoByText((whole) => {
  // What a price buys is a question of its own, and no scale.
  const text = withoutBought(whole)
  const words = wordsIn(text)
  const rest = afterName(words, /^\w+$|^\p{L}+ in /u.test(text))
  const currency = currencyIn(words, rest)
  const decimals = currency === undefined ? undefined : decimalsOf(currency)
  return { unit: unitIn(words, rest), currency, decimals: decimals ?? decimalsByName(words) }
})
