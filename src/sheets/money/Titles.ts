// A title is mostly about something else: a shop's name, a fee, a phone number. So its words count only in
// the places where a unit is stated, and there they can stop a reading but never settle one.

import { areOddDecimals, type Claim, outsideHeader } from "./Claim.js"
import { isCode } from "./Currency.js"
import { abbreviatedUnitIn, claimIn } from "./UnitWords.js"
import {
  clausesIn,
  isAboutPrices,
  isCurrencyWord,
  isFiller,
  isIn,
  isPowerOfTen,
  isPriceWord,
  isScale,
  isScaledCurrency,
  isSmallUnit,
  isSurelyMoney,
  namesMoney,
  type Words,
  withoutPer,
  wordsIn,
} from "./Words.js"

const said = (words: Words): Words => words.filter((word) => !isFiller(word))

/** What follows each such word of a clause. */
const after = (test: (word: string) => boolean, clause: Words): Array<Words> =>
  clause.flatMap((word, at) => (test(word) ? [clause.slice(at + 1)] : []))

const isLink = (word = ""): boolean => /^(?:of|d[ei]?)$/i.test(word)

/** Also the `Canadian` of `Thousands of Canadian dollars`. */
const isPartOfUnit = (word: string, at: number, words: Words): boolean =>
  [isScale, isSmallUnit, isFiller, isLink].some((test) => test(word)) ||
  (isLink(words[at - 1]) && namesMoney(words[at + 1] ?? ""))

type MayState = (word: string) => boolean

/**
 * In a title with no word for a price, a unit has to end its clause. Otherwise it is a part of a name, as in
 * `Printed in Thousand Oaks`, `Million Dollar Prints` and `Made in Dong Nai`.
 */
const mayStateIn = (title: string): MayState => {
  if (isAboutPrices(title)) return () => true
  const endsClause = (words: Words, at: number): boolean => {
    const next = words.findIndex(
      (word, index) => index > at && (/^[(),]$/.test(word) || !isPartOfUnit(word, index, words)),
    )
    return next < 0 || /^[(),]$/.test(words[next] ?? "")
  }
  const closing = new Set(clausesIn(title).flatMap((words) => words.filter((_, at) => endsClause(words, at))))
  return (word) => closing.has(word)
}

/** `EUR thousands`, `Thousands of US dollars` and `TEUR`. The `$` of `Hundreds of mugs $5` is an amount's. */
const isBesideCurrency = (word: string, at: number, words: Words): boolean => {
  const before = isIn(words[at - 1]) ? at - 2 : at - 1
  const following = isLink(words[at + 1]) ? [at + 2, at + 3] : [at + 1]
  const isAmountAt = (index: number): boolean =>
    /^\d/.test(words[index + 1] ?? "") && /\p{Sc}/u.test(words[index] ?? "")
  return (
    isScaledCurrency(word) ||
    isSurelyMoney(words[before]) ||
    following.some((index) => isSurelyMoney(words[index]) && !isAmountAt(index))
  )
}

/** A word in full states a unit alone in its cell, after `in` or a colon, in brackets, or beside a currency. */
const unitInFull = (title: string, mayState: MayState): Claim["unit"] => {
  const cells = title.split("|").map((cell) => said(wordsIn(cell)))
  const introduced = [
    ...clausesIn(title).flatMap((clause) => after(isIn, clause)),
    ...(title.match(/(?<=[:：])[^:：|]*/g) ?? []).map(wordsIn),
  ]
  const placed = [
    ...cells.filter(({ length }) => length === 1),
    ...introduced.map((words) => said(words).slice(0, 1)),
    ...(title.match(/(?<=[([（])[^)\]）]*/g) ?? []).map(wordsIn),
  ].flat()
  // These are longer than clauses, since a point may end an abbreviation: `Mio. €`.
  const beside = title.split(/[)|;]|\s[-–—]\s/).flatMap((text) => wordsIn(text).filter(isBesideCurrency))
  // Without a currency, 000 is a power of ten, and more often a part of a phone number.
  const stated = [...placed.filter((word) => word !== "000"), ...beside].filter(mayState)
  if (stated.some(isScale)) return "Scale"
  return stated.some(isSmallUnit) ? "SmallUnit" : undefined
}

const isOpening = (word: string): boolean => isIn(word) || word === "("

const isSign = (word = ""): boolean => isCurrencyWord(word) && !isCode(word)

/** The `100` of `Setup fee ($100)` or `(100 €)`. */
const isSignedAmount = (word: string, at: number, words: Words): boolean =>
  isPowerOfTen(word) && (isSign(words[at - 1]) || isSign(words[at + 1]))

/** The `k` of `Prices in EUR k`. It takes `in`, `per` or an open bracket, so `Setup fee $100` says nothing. */
const unitAfterPrice = (words: Words): Claim["unit"] => {
  const start = words.findIndex((word) => !isOpening(word) && word !== ")" && !namesMoney(word))
  const [first] = words.slice(start)
  if (start < 0 || first === undefined || isFiller(first)) return undefined
  const lead = words.slice(words.lastIndexOf(")", start) + 1, start)
  if (!lead.some(isOpening) && withoutPer(first) === first) return undefined
  const end = words.indexOf("(", start)
  const phrase = [...lead.filter(namesMoney), ...words.slice(start, end < 0 ? undefined : end)].filter(
    (word) => word !== ")",
  )
  return phrase.includes("%") || phrase.some(isSignedAmount) ? undefined : abbreviatedUnitIn(phrase)
}

/** An abbreviation or a power of ten states a unit only straight after the word for a price. */
const abbreviatedUnits = (title: string): Array<Claim["unit"]> =>
  clausesIn(title)
    .flatMap((clause) => after(isPriceWord, clause))
    .map((words) => outsideHeader(unitAfterPrice(words)))

/** Gives the `CLP` of `All prices are in CLP`, `Currency: CLP` and `Spring list (CLP)`, and not Chilean wines. */
const currencyInTitle = /(?<=\b(?:[ie]n|currency:?) )(?:\S+ ?){1,3}|(?<=\()[A-Z]{3}\b/gi

const oddDecimals = (title: string, mayState: MayState): number | undefined =>
  (title.replaceAll(" | ", " ").match(currencyInTitle) ?? [])
    .filter((text) => wordsIn(text).filter(namesMoney).some(mayState))
    .map((text) => claimIn(text).decimals)
    .find(areOddDecimals)

/** What a row above the header says. It has ` | ` between its cells. */
export const titleClaim = (row: string): Claim => {
  const title = row.slice(0, 300)
  const mayState = mayStateIn(title)
  const units = [...abbreviatedUnits(title), unitInFull(title, mayState)]
  return {
    unit: units.includes("Scale") ? "Scale" : units.find(Boolean),
    decimals: oddDecimals(title, mayState),
  }
}
