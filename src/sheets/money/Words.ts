// Splits text into words, and knows those for units, scales, currencies and prices.

import { withoutDirection } from "../../support/Text.js"
import { isCode, isCountrysSign, isCurrency, withDollarsJoined } from "./Currency.js"

export type Words = ReadonlyArray<string>

type WordTest = (word: string | undefined) => boolean

/** Tests for one of these words, in any letter case. */
const oneOf = (words: string): WordTest => {
  const known = new Set(words.split(/\s+/))
  return (word = "") => known.has(word.trimEnd().toLowerCase())
}

export const isSmallUnit: WordTest =
  oneOf(`cent cents uscent uscents eurocent eurocents ¢ ￠ pence pennies minorunit minorunits
  subunit subunits centime centimes centavo centavos céntimo céntimos centimo centimos cêntimos centesimo
  centesimi centésimos centen senttiä rappen pfennig öre øre paise satang grosz grosze groszy haléřů fillér
  kopek kopeks kopeck kopecks копеек копейках kuruş kurus agorot piastres pesewas halalas stotinki`)
export const isLikelyCents: WordTest = oneOf("p ct cts penny sen fen ore bani fils kobo paisa 分")
export const isMaybeCents: WordTest = oneOf("c gr kop коп gbx usx zac ila minor denomination")

/** Each word with the power of ten that it stands for. */
const byPower = (
  groups: ReadonlyArray<readonly [number, string]>,
): ((word?: string) => number | undefined) => {
  const powers = new Map(groups.flatMap(([power, words]) => words.split(" ").map((word) => [word, power])))
  return (word = "") => powers.get(word.trimEnd().toLowerCase())
}

export const powerInFull: (word: string) => number | undefined = byPower([
  [2, "hundred hundreds"],
  [3, "thousand thousands tsd thsd tausend milliers migliaia ribu nghìn ngàn тыс 000 000s"],
  [5, "lakh lakhs"],
  [6, "million millions mio mln millionen millones juta triệu млн"],
  [7, "crore crores"],
  [9, "billion billions"],
  [-1, "tenths"],
  [-2, "hundredths"],
  [-3, "thousandths"],
  [-5, "millicents"],
  [-6, "micros"],
])
export const powerInShort: (word?: string) => number | undefined = byPower([
  [3, "k thou mil miles mille rb tys tis"],
  [6, "m mm mn"],
  [9, "bn"],
  [-3, "mills"],
])

const isShare = oneOf("% percent")
export const isMaybeScale: WordTest = (word) => powerInShort(word) !== undefined || isShare(word)

const isOftenScaled = oneOf(
  "eur euro usd gbp chf sek nok dkk pln czk huf cad aud jpy cny inr vnd krw idr rub kr",
)

/** kEUR, T€, tkr, $MM and 千円. A rarer code counts only as in kNZD, or MWST would be millions of Samoan tala. */
export const isScaledCurrency = (word: string): boolean => {
  if (isCountrysSign(word)) return false
  const currency = /^[kmt](.+)|^(.+?)(?:k|m[mn]?|bn)$/i.exec(word)?.slice(1).join("") ?? ""
  const isCommon = isOftenScaled(currency) || /^[A-Z]{0,2}\p{Sc}$/u.test(currency)
  return isCommon || (isCode(currency) && /[a-z]/.test(word)) || /^[千万萬百천만][円元원]?$/u.test(word)
}

export const isScale = (word: string): boolean => powerInFull(word) !== undefined || isScaledCurrency(word)

const priceStems = /pri[cxs]|preis|pre[cç]i?o|prezz|prijs|cen[ay]|цен[аы]|价格|価格|cost|tarif|fiyat/i
const isOtherPriceWord =
  oneOf(`amount amounts figures betrag bedrag valor value retail rrp mrp msrp trade wholesale net
  gross netto brutto rate fee`)

export const isPriceWord = (word: string): boolean => priceStems.test(word) || isOtherPriceWord(word)

export const hasCents: WordTest = oneOf("dollar dollars euro euros pound pounds sterling rupee rupees")
export const hasNoCents: WordTest = oneOf("yen won dong chilean chilenos")

/** Other signs of a capital or two are more often a label or a country: Price (R), Price (FR). */
export const isCurrencyWord = (word: string): boolean =>
  isCurrency(word) && !/^(?!RM|TL)[A-Z]{1,2}$/.test(word)

const word = new RegExp(
  [
    String.raw`\b[Pp](?:er|ER|ro) (?:[\p{L}²³]+|\d+(?:[.,'’ ]\d{3})*)`, // per ct, per 100
    String.raw`(?:[A-Z]{1,3}|[kmt])?(?![¢￠])\p{Sc}(?:(?:[kKM]|MM|[mb]n?)(?!\p{L}))?`, // US$, k€, $MM
    "[Pp] (?=[^ &])", // It keeps its space, which tells `p ex VAT` from `p. Stk.` and `P & P`.
    String.raw`[\p{L}\p{M}²³]+`,
    String.raw`\d+(?:[.,'’ ]\d{3})*s?`, // 1,000 and 000s
    String.raw`(?<=\p{Sc})\.(?=\S)|[¢￠%×/&+,([]`,
  ].join("|"),
  "gu",
)

export const wordsIn = (text: string): Array<string> =>
  withDollarsJoined(
    withoutDirection(text.slice(0, 300))
      .replace(/[\s)\]]+/g, " ")
      .replace(/\bU\.S\.? ?/, "US "),
  )
    .normalize("NFC")
    .replace(/(?<=\p{Ll}{2}|In)(?=\p{Lu})/gu, " ") // priceInCents
    .replace(/^(base)?[\s_-]*(prices?)(in(?!r))?/i, "$1 $2 $3 ") // PRICEINCENTS
    .replace(/(?:minor|smallest)[\s_-](?:currency[\s_-])?unit/i, "minorunit")
    .replace(/\bmiles de\b/i, "thousands")
    .replace(/\bcad\./i, "each") // Italian, and not Canadian dollars
    .match(word) ?? []

// A point after one letter ends no sentence: `p. Stk.` In brackets, a comma only lists.
const clauseEnd = /[:：;|]|,(?!\d|[^([（]*[)\]）])|(?<=[\p{L}\d]{2})\.\s|\s[-–—]\s/u

export const clausesOf = (text: string): Array<string> =>
  text.split(clauseEnd).filter((clause) => clause.trim() !== "")

/** With `(` and `)` for its brackets. */
export const wordsWithBrackets = (clause: string): Words =>
  clause
    .replace(/[[（]/g, "(")
    .split(/[)\]）]/)
    .flatMap((part, index) => (index === 0 ? wordsIn(part) : [")", ...wordsIn(part)]))

export const isAboutPrices = (text: string): boolean => wordsIn(text).some(isPriceWord)

export const isPowerOfTen = (word: string): boolean => /^1[0.,'’ ]*0s?$/.test(word)

export const opensRemark: WordTest = oneOf(", ( [")
const isSmallWord = oneOf("in en em i в are all each whole us")
export const isPluralMoney: WordTest = oneOf(
  "dollars euros pounds rupees francs pesos reais kronor kroner franken rupiah đồng рублей",
)
export const isMarketCents = (word: string): boolean => /^[A-Z]{2}[pc]$/.test(word) // GBp, USc

/** Codes and signs that are words too. */
export const isWordlike: WordTest = oneOf(
  "all top try pen cup std bob mad gel sos mop rub xxx ft fr le ar nu den br bs kn р",
)

export const namesMoney = (word: string): boolean => {
  const isCodeInAnyCase = isCode(word.toUpperCase()) && !isWordlike(word) && !isMarketCents(word)
  return isCurrencyWord(word) || isCodeInAnyCase || hasCents(word) || hasNoCents(word) || isPluralMoney(word)
}

export const isSurelyMoney = (word = ""): boolean => namesMoney(word) && !isWordlike(word)

/** These may stand beside a unit that is alone. */
export const isFiller = (word: string): boolean =>
  opensRemark(word) || isSmallWord(word) || isPriceWord(word) || namesMoney(word)

/** `in`, in the languages of the other words. */
export const isIn: WordTest = oneOf("in en em i w v в dalam")
