// Words that refuse nothing, and yet could bear on the unit. A needless note costs a line, so the tests are coarse.

import { memoByText } from "../../support/Memo.js"
import { areOddDecimals } from "./Claim.js"
import { decimalsOf, isCode } from "./Currency.js"
import {
  clausesIn,
  isAboutPrices,
  isCurrencyWord,
  isFiller,
  isIn,
  isLikelyCents,
  isMarketCents,
  isMaybeCents,
  isMaybeScale,
  isPowerOfTen,
  isScale,
  isSmallUnit,
  isSurelyMoney,
  namesMoney,
  opensRemark,
  type Words,
  withoutPer,
  wordsIn,
} from "./Words.js"

/** What a sheet's prices have shown of their unit. Words that can add nothing to it are no hint. */
export interface Known {
  readonly isInCents: boolean
  readonly allCarryCurrency: boolean
  /** `--priced-per` has said how many units a price buys. */
  readonly isPricedPer?: boolean
}

export const nothingKnown: Known = { isInCents: false, allCarryCurrency: false }

const isTimes = (word: string): boolean => isIn(word) || /^(?:[x×]|per|pro)$/i.test(word)

/** `x 1000` and `per 100 pieces`. Beside a word for a price also `/ 100`, and `(10)` where no noun follows. */
const isFactorAt = (words: Words, at: number, isOfPrices: boolean): boolean => {
  const [word = "", next = ")"] = words.slice(at)
  if (!isPowerOfTen(word) && word !== "000") return false
  const leadAt = words.slice(0, at).findLastIndex((each) => isIn(each) || each === "(" || !isFiller(each))
  const lead = words[leadAt] ?? ""
  // Between numbers, a stroke is a date's or a phone number's.
  const isStroke = lead === "/" && !/^\d/.test(words[leadAt - 1] ?? "")
  const isFromHundred = /0.*0/.test(word)
  if (isFromHundred && isTimes(lead)) return true
  const isAlone = next === ")" || isFiller(next)
  return isOfPrices && (isAlone ? isTimes(lead) || isStroke || lead === "(" : isFromHundred && isStroke)
}

const isAbbreviation = (word: string, { isInCents }: Known): boolean =>
  (isMaybeScale(word) && word !== "%") ||
  (!isInCents && (isLikelyCents(word) || isMaybeCents(word) || isMarketCents(word)))

const isInFull = (word: string, { isInCents, allCarryCurrency }: Known): boolean =>
  (isScale(word) && word !== "000") || (isSmallUnit(word) && !isInCents && !allCarryCurrency)

/** The `JPY` of `Sold in JPY only`. It does not end its clause, so it refuses nothing. */
const isOddCurrencyAt = (words: Words, at: number, text: string): boolean => {
  const [lead = "", word = ""] = [words[at - 1], words[at]]
  const isIntroduced = isIn(lead) || lead === "(" || /currency/i.test(text)
  return isIntroduced && isCurrencyWord(word) && areOddDecimals(decimalsOf(word))
}

/** `in k`, `1,000 EUR` or `(000)`. A cell among others needs more than the word, since `M` is mostly a size. */
const isOnlyUnit = (text: string, known: Known): boolean => {
  const cells = text.split(" | ")
  return cells.some((cell) => {
    const words = wordsIn(cell)
    const [word = "", other] = words.filter(
      (each) => !isIn(each) && !opensRemark(each) && !(isCode(each.toUpperCase()) && isSurelyMoney(each)),
    )
    const isUnit = isAbbreviation(word, known) || isPowerOfTen(word) || /^000s?$/.test(word)
    return isUnit && other === undefined && (cells.length === 1 || words.length > 1)
  })
}

const hasHint = (text: string, known: Known, isTitle: boolean): boolean => {
  const isOfPrices = isAboutPrices(text)
  const isHintAt = (word: string, at: number, words: Words): boolean => {
    if (isInFull(word, known) || isFactorAt(words, at, isOfPrices)) return true
    if (isTitle && isOddCurrencyAt(words, at, text)) return true
    const isBesideCurrency = (): boolean => isSurelyMoney(words[at - 1]) || isSurelyMoney(words[at + 1])
    if (!isAbbreviation(word, known)) return word === "000" && isBesideCurrency()
    return isBesideCurrency() || (isOfPrices && (isTitle || isIn(words[at - 1])))
  }
  // A cell may be completed by the next. To the rules that refuse, `per 100` is one word.
  const clauses = clausesIn(text.replace(/\b(in|per|x) \|/gi, "$1")).map((words) =>
    words.flatMap((word) => word.split(/(?<=^p(?:er|ro)) /i)),
  )
  return /(?<!\d)['’]000/.test(text) || clauses.some((words) => words.some(isHintAt))
}

const isOfMoney = memoByText((written) => {
  const word = withoutPer(written)
  const tests = [isScale, isSmallUnit, isPowerOfTen, namesMoney]
  return tests.some((test) => test(word)) || isAbbreviation(word, nothingKnown)
})

/** A shortcut: without such a word no rule fires, and a sheet may have a heading for each of its products. */
export const hasWordOfMoney = (text: string): boolean => wordsIn(text).some(isOfMoney)

/** Of a title or a heading. */
export const titleHintsAtUnit = (text: string, known: Known): boolean =>
  hasHint(text, known, true) || isOnlyUnit(text, known)

/** Of the price's header, and of what counts as that does. Nearly each has a word for a price, so that says less. */
export const headerHintsAtUnit = (text: string, known: Known): boolean => hasHint(text, known, false)
