// A title is mostly about something else: a shop's name, a fee, a phone number. So its words count only in
// the places where a unit is stated, and there they can stop a reading but never settle one.

import { type Claim, outsideHeader } from "./Claim.js"
import { abbreviatedUnitIn, claimIn } from "./UnitWords.js"
import {
  isFiller,
  isIn,
  isPriceWord,
  isScale,
  isScaledCurrency,
  isSmallUnit,
  isWordlike,
  namesMoney,
  wordsIn,
} from "./Words.js"

type Words = ReadonlyArray<string>

// A point after one letter ends no sentence: `p. Stk.`
const clauseEnd = /[()[\]（）:：;|]|,(?!\d)|(?<=[\p{L}\d]{2})\.\s|\s[-–—]\s/u

const clausesIn = (title: string): Array<Words> => title.split(clauseEnd).map(wordsIn)
const bracketsIn = (title: string): Array<Words> => (title.match(/(?<=[([（])[^)\]）]*/g) ?? []).map(wordsIn)
const isAboutPrices = (title: string): boolean => wordsIn(title).some(isPriceWord)
const said = (words: Words): Words => words.filter((word) => !isFiller(word))

/** What follows each `in` of a clause. */
const afterIn = (clause: Words): Array<Words> =>
  clause.flatMap((word, at) => (isIn(word) ? [clause.slice(at + 1)] : []))

/** `EUR thousands`, `Thousands of US dollars` and `TEUR`. The `$` of `Hundreds of mugs $5` is an amount's. */
const isBesideCurrency = (word: string, at: number, words: Words): boolean => {
  const isLink = (link = ""): boolean => /^(?:of|d[ei]?)$/i.test(link)
  const before = isIn(words[at - 1]) ? [at - 2] : [at - 1]
  const after = isLink(words[at + 1]) ? [at + 2, at + 3] : [at + 1]
  const isCurrencyAt = (index: number): boolean => namesMoney(words[index] ?? "") && !isWordlike(words[index])
  const isAmountAt = (index: number): boolean =>
    /^\d/.test(words[index + 1] ?? "") && /\p{Sc}/u.test(words[index] ?? "")
  return (
    isScaledCurrency(word) ||
    before.some(isCurrencyAt) ||
    after.some((index) => isCurrencyAt(index) && !isAmountAt(index))
  )
}

/** A word in full states a unit alone, after `in` or a colon, in brackets, or beside a currency. */
const unitInFull = (title: string): Claim["unit"] => {
  const parts = isAboutPrices(title) ? clausesIn(title) : title.split("|").map(wordsIn)
  const placed = [
    ...parts.map(said).filter(({ length }) => length === 1),
    // One word may come between: in Canadian cents.
    ...clausesIn(title)
      .flatMap(afterIn)
      .map((words) => said(words).slice(0, 2)),
    ...(title.match(/(?<=[:：])[^:：|]*/g) ?? []).map((text) => said(wordsIn(text)).slice(0, 1)),
    ...bracketsIn(title),
  ].flat()
  // These are longer than clauses, since a point may end an abbreviation: `Mio. €`.
  const beside = title.split(/[)|;]|\s[-–—]\s/).flatMap((text) => wordsIn(text).filter(isBesideCurrency))
  // Without a currency, 000 is a power of ten, and more often a part of a phone number.
  const stated = [...placed.filter((word) => word !== "000"), ...beside]
  if (stated.some(isScale)) return "Scale"
  return stated.some(isSmallUnit) ? "SmallUnit" : undefined
}

/** The `mm` of `Price list, sizes in mm` is not said of the prices. */
const isMeasure = (clause: Words): boolean =>
  /^(?:mm|gr)$/i.test(clause.at(-1) ?? "") && isIn(clause.at(-2)) && said(clause.slice(-3, -2)).length > 0

const fromPer = (clause: Words): Array<Words> =>
  clause.flatMap((word, at) => (/^p(?:er|ro) /i.test(word) ? [clause.slice(at)] : []))

/** An abbreviation or a power of ten states a unit after `in` or `per` or in brackets, beside a word for a price. */
const abbreviatedUnit = (title: string): Claim["unit"] => {
  if (!isAboutPrices(title)) return undefined
  const clauses = clausesIn(title)
  const phrases = [
    ...clauses.filter((clause) => !isMeasure(clause)).flatMap(afterIn),
    ...clauses.flatMap(fromPer),
    ...bracketsIn(title),
  ]
  return outsideHeader(
    phrases
      .filter((words) => !words.includes("%"))
      .map(abbreviatedUnitIn)
      .find(Boolean),
  )
}

/** Gives the `CLP` of `All prices are in CLP`, `Currency: CLP` and `Spring list (CLP)`, and not Chilean wines. */
const currencyInTitle = /(?<=\b(?:[ie]n|currency:?) )(?:\S+ ?){1,3}|(?<=\()[A-Z]{3}\b/gi

/** Of a currency that has no cents, or a thousand. The `Dong` of `Made in Dong Nai` is a part of a name. */
const oddDecimals = (title: string): number | undefined =>
  (title.replaceAll(" | ", " ").match(currencyInTitle) ?? [])
    .filter(
      (text) =>
        isAboutPrices(title) ||
        claimIn(text).currency !== undefined ||
        clausesIn(text)[0]?.slice(-1).some(namesMoney),
    )
    .map((text) => claimIn(text).decimals)
    .find((decimals) => decimals === 0 || decimals === 3)

/** What the cells of a row above the header say. */
export const titleClaim = (cells: ReadonlyArray<string>): Claim => {
  // Each cell is a clause, unless the next one completes it.
  const title = cells
    .join(" | ")
    .slice(0, 300)
    .replace(/(\bin|\bper|[:：]) \|/gi, "$1")
    .replace(/\(c\)(?= ?\d{4})/i, "©")
  const units = [abbreviatedUnit(title), unitInFull(title)]
  return { unit: units.includes("Scale") ? "Scale" : units.find(Boolean), decimals: oddDecimals(title) }
}
