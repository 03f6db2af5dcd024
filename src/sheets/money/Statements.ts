// Whether a cell that is not read states a unit. Most titles are about something else: a shop's name, a fee, a phone number.
// So a word counts only where it stands as a unit would. It can then get a sheet refused, and never settles one.

import { memoByText } from "../../support/Memo.js"
import type { Claim } from "./Claim.js"
import { areOddDecimals, outsideHeader } from "./Claim.js"
import { decimalsOf, isCode } from "./Currency.js"
import type { Bought } from "./PerWords.js"
import { perPhraseIn, withoutBought } from "./PerWords.js"
import { claimIn, unitIfAlone } from "./UnitWords.js"
import type { Words } from "./Words.js"
import {
  clausesOf,
  hasNoCents,
  isAboutPrices,
  isCurrencyWord,
  isFiller,
  isIn,
  isLikelyCents,
  isPowerOfTen,
  isPriceWord,
  isScale,
  isSmallUnit,
  isSurelyMoney,
  isWordlike,
  namesMoney,
  wordsIn,
  wordsWithBrackets,
} from "./Words.js"

export interface Statement extends Claim {
  readonly buys?: Bought | undefined
}

/** A word of a clause, with its neighbours up to the nearest brackets. */
interface Spot {
  readonly word: string
  readonly left: Words
  readonly right: Words
  /** Only in brackets: the clause's words before them and after them. */
  readonly outside: readonly [before: Words, after: Words] | undefined
  readonly clauseIsOfPrices: boolean
}

const isLink = (word = ""): boolean => /^(?:of|d[ei]?)$/i.test(word)
const isTimes = (word = ""): boolean => isIn(word) || /^[x×]$/i.test(word)

/** These say nothing that a unit could be about instead of the prices. */
const isPlain = (word: string): boolean =>
  isFiller(word) || isLink(word) || isTimes(word) || /^(?:list|shown|quoted|stated|given)$/i.test(word)

const leadOf = ({ left }: Spot): string | undefined => left.findLast((word) => !isSurelyMoney(word))

const isBesideCurrency = ({ left, right }: Spot): boolean =>
  isSurelyMoney(left.at(-1)) || isSurelyMoney(right[0])

/** `Thousands of Canadian dollars` ends with its unit, and `Thousand Oaks` and `Million Dollar Prints` do not. */
const endsPhrase = ({ right }: Spot): boolean =>
  right.every(
    (word, at) =>
      isPlain(word) || isSmallUnit(word) || (isLink(right[at - 1]) && namesMoney(right[at + 1] ?? "")),
  )

/** For a word that is spelled out, such as `thousands`, `cents` or `yen`. */
const isStatedInFull = (spot: Spot): boolean => {
  const { left, right, outside, clauseIsOfPrices } = spot
  const lead = leadOf(spot) ?? ""
  if (/^\d/.test(lead)) return false
  if (clauseIsOfPrices && (left.slice(-2).some(isIn) || isPriceWord(lead) || /^are$/i.test(lead))) return true
  if (outside !== undefined && left.length === 1 && isIn(lead)) return true
  return (
    endsPhrase(spot) &&
    (left.every(isPlain) || isIn(lead) || isBesideCurrency(spot) || right.some(namesMoney))
  )
}

/** An abbreviation has to end its clause, but for a currency or the remark of `ct/Stk.` and `p per unit`. */
const endsClause = ({ word, right, outside }: Spot): boolean =>
  right.length === 0
    ? !outside?.[1].length
    : isSurelyMoney(right[0]) || (isLikelyCents(word) && /^\/|^per /i.test(right[0] ?? ""))

/** For `k`, `ct` or `1000`, which are mostly a size, a state or an amount. */
const isStatedInShort = (spot: Spot, isWholeCell: boolean, cellIsOfPrices: boolean): boolean => {
  const { word, left, outside } = spot
  if (word === "000" && isBesideCurrency(spot)) return true
  if (!endsClause(spot)) return false
  const isLed = isTimes(leadOf(spot))
  if (isBesideCurrency(spot)) return isLed || (!isPowerOfTen(word) && left.every(isPlain))
  const before = [...(outside?.[0] ?? []), ...left]
  const isOfPrices = cellIsOfPrices && before.slice(before.findLastIndex(isPriceWord) + 1).every(isPlain)
  const isSetOff = isLed || (left.length === 0 && (outside !== undefined || !isPowerOfTen(word)))
  // Alone, `in mm` and `(m)` are lengths, and `K` heads a part of an index.
  const isAlone =
    isWholeCell &&
    before.every(isPlain) &&
    (isLed || outside !== undefined) &&
    /^(?:k|ct|p|1?[.,]?000)$/i.test(word)
  return (isOfPrices && isSetOff) || isAlone
}

const unitOfWord = memoByText((word): Claim["unit"] | "OddCurrency" | "" => {
  if (word !== "000" && isScale(word)) return "Scale"
  if (isSmallUnit(word)) return "SmallUnit"
  if (hasNoCents(word) || (isCurrencyWord(word) && !isWordlike(word) && areOddDecimals(decimalsOf(word))))
    return "OddCurrency"
  return word === "%" || word === "10" ? "" : (outsideHeader(unitIfAlone(word)) ?? "")
})

const spotsIn = (clause: Words): Array<Spot> =>
  clause.flatMap((word, at) => {
    if (unitOfWord(word) === "") return []
    const isBracket = (each: string): boolean => each === "(" || each === ")"
    const start = clause.slice(0, at).findLastIndex(isBracket)
    const length = clause.slice(at).findIndex(isBracket)
    const end = length < 0 ? clause.length : at + length
    return {
      word,
      left: clause.slice(start + 1, at),
      right: clause.slice(at + 1, end),
      outside: clause[start] === "(" ? [clause.slice(0, start), clause.slice(end + 1)] : undefined,
      clauseIsOfPrices: clause.some(isPriceWord),
    }
  })

const claimOfSpot = (spot: Spot, text: string, isWholeCell: boolean): Claim | undefined => {
  const { word } = spot
  const unit = unitOfWord(word) || undefined
  if (unit === "OddCurrency") {
    const isStated =
      isStatedInFull(spot) || /currency/i.test(text) || (isCode(word) && isIn(spot.left.at(-1)))
    return isStated ? { decimals: decimalsOf(word) ?? 0 } : undefined
  }
  const isInFull = word !== "000" && (isScale(word) || isSmallUnit(word))
  const isStated = isInFull ? isStatedInFull(spot) : isStatedInShort(spot, isWholeCell, isAboutPrices(text))
  return isStated ? { unit } : undefined
}

/** In `Digitizing $8.00 per 1,000`, the words are about an amount of their own. */
const boughtInClause = (clause: string, isWholeCell: boolean): Bought | undefined => {
  const phrase = perPhraseIn(clause)
  if (phrase === undefined || /\p{Sc} ?\d|\d ?\p{Sc}|\d[.,]\d\d(?!\d)/u.test(phrase.before)) return undefined
  const isOfPrices = wordsIn(clause).some((word) => isPriceWord(word) || isSurelyMoney(word))
  const isInBrackets = /[([][^)\]]*$/.test(phrase.before) && clause[phrase.before.length] !== "/"
  const isAlone = isWholeCell && !/[\p{L}\d]/u.test(phrase.before)
  return isOfPrices || isInBrackets || isAlone ? phrase.buys : undefined
}

/** `Prices (k each)` is read as the price's header would be. */
const claimsAsHeader = (text: string): Array<Claim> => {
  const isLikeHeader = isPriceWord(/^(\p{L}+) ?\([^%]*\)$/u.exec(text)?.[1] ?? "")
  const unit = isLikeHeader ? outsideHeader(claimIn(text).unit) : undefined
  return unit ? [{ unit }] : []
}

/** It is `undefined` for a text that states nothing, as nearly all are. */
export const statementIn = (whole: string): Statement | undefined => {
  // The point of `Mio. €` ends no clause.
  const text = whole.slice(0, 300).replace(/\.\s(?=\p{Sc})/gu, " ")
  const clauses = clausesOf(text)
  const isWholeCell = clauses.length === 1
  const buys = clauses.map((clause) => boughtInClause(clause, isWholeCell)).find(Boolean)
  const claims = clauses
    .flatMap((clause) => spotsIn(wordsWithBrackets(withoutBought(clause))))
    .flatMap((spot) => claimOfSpot(spot, text, isWholeCell) ?? [])
    .concat(claimsAsHeader(text))
  if (buys === undefined && claims.length === 0) return undefined
  const units = claims.map(({ unit }) => unit)
  const decimals = claims.find((claim) => claim.decimals !== undefined)?.decimals
  // The remedy for a scale depends on its currency: `thousands of JPY`.
  if (units.includes("Scale")) return { unit: "Scale", decimals: decimals ?? claimIn(text).decimals, buys }
  return { unit: units.find(Boolean), decimals, buys }
}
