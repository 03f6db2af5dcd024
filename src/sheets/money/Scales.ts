// What a scale means, if it is believed. That orders the choices of a refusal, and never settles a unit.

import {
  isIn,
  isPowerOfTen,
  isScaledCurrency,
  isSurelyMoney,
  powerInFull,
  powerInShort,
  type Words,
  wordsIn,
} from "./Words.js"

const powerByLetter = new Map(Object.entries({ t: 3, 百: 2, 千: 3, 천: 3, 万: 4, 萬: 4, 만: 4 }))

/** Of `kEUR`, `T€`, `$MM` or `千円`. The `K` that ends `MSEK` is the currency's. */
const powerOfCurrency = (word: string): number | undefined => {
  if (!isScaledCurrency(word)) return undefined
  const ending = isSurelyMoney(word.slice(1)) ? undefined : /(?:k|m[mn]?|bn)$/i.exec(word)?.[0]
  const scale = ending ?? word.slice(0, 1).toLowerCase()
  return powerInShort(scale) ?? powerByLetter.get(scale)
}

/** A bare `(100)` may be a scale or a pack, so it takes `in`, `x` or a currency to believe it. */
const powerOfNumber = (words: Words, at: number): number | undefined => {
  const [before = "", word = "", after] = [words[at - 1], words[at], words[at + 1]]
  if (!isPowerOfTen(word)) return undefined
  const zeros = word.replace(/[^0]/g, "").length
  return isIn(before) || /^[x×]$/i.test(before) || isSurelyMoney(before) || isSurelyMoney(after)
    ? zeros
    : undefined
}

/** By how many places the words move the point: 3 for `in thousands`, and −2 for `hundredths`. Two that differ tell nothing. */
export const powerIn = (text: string): number | undefined => {
  const words = wordsIn(text)
  const inFull = words.flatMap(
    (word, at) => powerInFull(word) ?? powerOfCurrency(word) ?? powerOfNumber(words, at) ?? [],
  )
  const [power, other] = new Set(
    inFull.length > 0 ? inFull : words.flatMap((word) => powerInShort(word) ?? []),
  )
  return other === undefined ? power : undefined
}
