// What words say of a unit. Headers, titles, a Currency column and number formats all come here.
// Prose is not understood: only one form settles a column as cents, and all else can only refuse or is a remark.

import { memoByText } from "../../support/Memo.js"
import { decimalsOf, isCode, isCurrency, withDollarsJoined } from "./Currency.js"
import type { Claim } from "./Evidence.js"

/** Tests for one of these words, in any letter case. */
const oneOf = (words: string): ((word: string | undefined) => boolean) => {
  const known = new Set(words.split(/\s+/))
  return (word = "") => known.has(word.toLowerCase())
}

const isSmallUnit =
  oneOf(`cent cents uscent uscents eurocent eurocents ¢ ￠ pence pennies minorunit minorunits
  subunit subunits centime centimes centavo centavos céntimo céntimos centimo centimos cêntimos centesimo
  centesimi centésimos centen senttiä rappen pfennig öre øre paise satang grosz grosze groszy haléřů fillér
  kopek kopeks kopeck kopecks копеек копейках kuruş kurus agorot piastres pesewas halalas stotinki`)
const isLikelyCents = oneOf("p ct cts penny sen fen ore bani fils kobo paisa 分")
const isMaybeCents = oneOf("c gr kop коп gbx usx zac ila minor denomination")

const isScaleWord =
  oneOf(`mio mln tsd thsd thousand thousands million millions billion billions hundred hundreds
  tausend millionen milliers migliaia millones lakh lakhs crore crores ribu juta nghìn ngàn triệu тыс млн
  tenths hundredths thousandths millicents micros 000 000s`)
const isMaybeScale = oneOf("k m mm mn bn thou mil miles mille mills rb tys tis % percent")

const isOftenScaled = oneOf(
  "eur euro usd gbp chf sek nok dkk pln czk huf cad aud jpy cny inr vnd krw idr rub kr",
)

/** kEUR, T€, tkr, $MM and 千円. A rarer code counts only as in kNZD, or MWST would be millions of Samoan tala. */
const isScaledCurrency = (word: string): boolean => {
  const currency = /^[kmt](.+)|^(.+?)(?:k|m[mn]?|bn)$/i.exec(word)?.slice(1).join("") ?? ""
  const isCommon = isOftenScaled(currency) || /^[A-Z]{0,2}\p{Sc}$/u.test(currency)
  return isCommon || (isCode(currency) && /[a-z]/.test(word)) || /^[千万萬百천만][円元원]?$/u.test(word)
}

const isScale = (word: string): boolean =>
  isScaleWord(word.replace(/^p(?:er|ro) /i, "")) || isScaledCurrency(word)

const priceStems = /pri[cxs]|preis|pre[cç]i?o|prezz|prijs|cena|цена|价格|価格|cost|tarif/i
const isOtherPriceWord =
  oneOf(`amount amounts figures betrag bedrag valor value retail rrp mrp msrp trade wholesale net
  gross netto brutto rate fee`)

export const isPriceWord = (word: string): boolean => priceStems.test(word) || isOtherPriceWord(word)

const hasCents = oneOf("dollar dollars euro euros pound pounds sterling rupee rupees")
const hasNoCents = oneOf("yen won dong chilean chilenos")

/** Other signs of a capital or two are more often a label or a country: Price (R), Price (FR). */
const isCurrencyWord = (word: string): boolean => isCurrency(word) && !/^(?!RM|TL)[A-Z]{1,2}$/.test(word)

const word = new RegExp(
  [
    String.raw`\b[Pp](?:er|ER|ro) (?:\p{L}+|\d+(?:[.,' ]\d{3})*)`, // per ct, per 100
    String.raw`(?:[A-Z]{1,3}|[kmt])?(?![¢￠])\p{Sc}(?:(?:[kKM]|MM|[mb]n?)(?!\p{L}))?`, // US$, k€, $MM
    String.raw`[\p{L}\p{M}²³]+`,
    String.raw`\d+(?:[.,' ]\d{3})*s?`, // 1,000 and 000s
    String.raw`(?<=\p{Sc})\.(?=\S)|[¢￠%×/&+,([]`,
  ].join("|"),
  "gu",
)

export const wordsIn = (text: string): Array<string> =>
  withDollarsJoined(text.slice(0, 300).replace(/\bU\.S\.? ?/, "US "))
    .normalize("NFC")
    .replace(/(?<=\p{Ll}{2}|In)(?=\p{Lu})/gu, " ") // priceInCents
    .replace(/^(base)?[\s_-]*(prices?)(in(?!r))?/i, "$1 $2 $3 ") // PRICEINCENTS
    .replace(/(?:minor|smallest)[\s_-](?:currency[\s_-])?unit/i, "minorunit")
    .replace(/\bmiles de\b/i, "thousands")
    .replace(/\bcad\./i, "each") // Italian, and not Canadian dollars
    .match(word) ?? []

const isBreak = oneOf(", ( [")
const isSmallWord = oneOf("in en em i в are all each whole us")
const isPluralMoney = oneOf("dollars euros pounds rupees francs pesos reais kronor kroner")
const isMarketCents = (word: string): boolean => /^[A-Z]{2}[pc]$/.test(word) // GBp, USc

/** Codes and signs that are words too. */
const isWordlike = oneOf("all top try pen cup std bob mad gel sos mop rub xxx ft fr le ar nu den br bs kn")

const isMoney = (word: string): boolean => {
  const isCodeInAnyCase = isCode(word.toUpperCase()) && !isWordlike(word) && !isMarketCents(word)
  return isCurrencyWord(word) || isCodeInAnyCase || hasCents(word) || hasNoCents(word) || isPluralMoney(word)
}

/** These may stand beside a unit that is alone. */
const isFiller = (word: string): boolean =>
  isBreak(word) || isSmallWord(word) || isPriceWord(word) || isMoney(word)

/** What a word is if nothing else is said. `said` may be `x 100` too. */
const unitIfAlone = (said: string): Claim["unit"] => {
  if (isLikelyCents(said)) return "LikelyCents"
  if (isMaybeCents(said) || isMarketCents(said)) return "MaybeCents"
  const isPowerOfTen = /^(?:(?:per|pro|[x×/]) )?1[0.,' ]*0s?$/i.test(said)
  return isPowerOfTen || isMaybeScale(said) || /^per (?:cent|mille)$/i.test(said) ? "Scale" : undefined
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
  const said = rest.filter((each) => !isFiller(each))
  // As with cents, a remark may follow: (ct, incl. VAT).
  const [first = ""] = said
  if (isLikelyCents(first) && isBreak(rest[rest.indexOf(first) + 1])) return "LikelyCents"
  const isLabel =
    /^(?:[CM]|\d+)$/.test(rest[0] ?? "") && rest.length < words.length && isBreak(rest[1] ?? ",") // Price C
  return isLabel ? undefined : unitIfAlone(said.join(" "))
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

export const claimIn: (text: string) => Claim = memoByText((text) => {
  const words = wordsIn(text)
  const rest = afterName(words, /^\w+$|^\p{L}+ in /u.test(text))
  const currency = currencyIn(words, rest)
  const decimals = currency === undefined ? undefined : decimalsOf(currency)
  return { unit: unitIn(words, rest), currency, decimals: decimals ?? decimalsByName(words) }
})
