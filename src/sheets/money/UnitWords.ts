// What words say of a unit. Headers, titles, a Currency column and the text around an amount all come here.

import { memoByText } from "../../support/Memo.js"
import { canBeSame, decimalsOf, hasOddDecimals, isCode, isCurrency, withDollarsJoined } from "./Currency.js"
import type { Claim } from "./Evidence.js"

const setOf = (words: string): ReadonlySet<string> => new Set(words.split(/\s+/))

const minorUnits = setOf(`cent cents uscent uscents eurocent eurocents ¢ ￠ ct cts pence pennies minorunit
  minorunits subunit subunits centime centimes centavo centavos céntimo céntimos centimo centimos cêntimos
  centesimo centesimi centésimos centen senttiä rappen pfennig öre øre paise satang grosz grosze groszy haléřů
  fillér kopek kopeks kopeck kopecks копеек копейках kuruş kurus agorot piastres pesewas halalas stotinki`)

/** These are minor units, and other things as well. */
const perhapsMinor = setOf(
  "p c penny gr sen fen ore bani fils kobo paisa kop коп 分 gbx usx zac ila denomination",
)

const scales = setOf(`k m mn mio mln bn tsd thsd thou thousand thousands million millions billion billions
  hundred hundreds tausend millionen mil miles mille milliers migliaia millones lakh lakhs crore crores ribu rb
  juta nghìn ngàn triệu тыс млн tys tis tenths hundredths thousandths mills millicents micros percent`)

const decimalsByName = new Map([
  ...[...setOf("dollar dollars euro euros pound pounds sterling rupee rupees")].map(
    (each) => [each, 2] as const,
  ),
  ...[...setOf("yen won dong chilean chilenos")].map((each) => [each, 0] as const),
])

const pluralUnits = setOf("dollars euros pounds rupees francs pesos reais kronor kroner")
const joiners = setOf("and & + und et y with without no not incl including excl nearest the")
const measures = setOf("m mm ft gr pound")
const manyItems = setOf("dozen doz hundred thousand mille k")

/** Codes that are English words too. They count only in capitals, and alone. */
const wordlikeCodes = setOf("ALL TOP TRY PEN CUP STD BOB MAD GEL SOS MOP RUB XXX")

const word = new RegExp(
  [
    String.raw`[A-Z]{0,3}(?![¢￠])\p{Sc}`, // US$
    String.raw`\p{L}(?:[.&/]\p{L}{1,2}(?!\p{L}))+|\p{L}-\p{L}{3,}`, // p.p, p&p, c/u, T-shirt
    String.raw`[\p{L}\p{M}²³]+`,
    String.raw`\d+(?:[.,' ]\d{3})*%?`, // 1,000 and 19%
    "[¢￠%×/&+.,([]",
  ].join("|"),
  "gu",
)

export const wordsIn = (text: string): Array<string> =>
  withDollarsJoined(text)
    .normalize("NFC")
    .replace(/(?<=\p{Ll}{2}|In)(?=\p{Lu})/gu, " ") // priceInCents
    .replace(/^(base)?[\s_-]*(price)(in(?!r))?/i, "$1 $2 $3 ") // PRICEINCENTS
    .match(word) ?? []

/** A word among its neighbours, which are in lower case. */
interface Spot {
  readonly written: string
  readonly lower: string
  readonly before: ReadonlyArray<string>
  readonly after: ReadonlyArray<string>
}

const isLetters = (text = ""): boolean => /^\p{L}/u.test(text)
const isPowerOfTen = (text: string): boolean => /^10+$/.test(text.replace(/[.,' ]/g, ""))
const isMoney = (text = ""): boolean => isCurrency(text.toUpperCase()) || decimalsByName.has(text)
const isAlone = ({ before, after }: Spot): boolean =>
  [...before, ...after].every((each) => !isLetters(each) || ["price", "base", "cost", "in"].includes(each))

/** The C of `Price C` or `(tier C)` is a name. */
const isLabel = ({ written, before }: Spot): boolean =>
  /^[CM]$/.test(written) && isLetters(before.at(-1)) && before.at(-1) !== "in" && !isMoney(before.at(-1))

const oftenScaled = setOf(
  "EUR EURO USD GBP CHF SEK NOK DKK PLN CZK HUF CAD AUD JPY CNY INR VND KRW IDR RUB KR",
)

/** kEUR, T€, tkr, USDm and 千円. A rarer code counts only as in kNZD, or MwSt would be millions of Samoan tala. */
const isScaledCurrency = (text: string): boolean => {
  const currency = /^[kmt](.+)|^(.+?)(?:k|mn?|bn)$/i.exec(text)?.slice(1).join("") ?? ""
  const isCommon = oftenScaled.has(currency.toUpperCase()) || /^\p{Sc}$/u.test(currency)
  return isCommon || (isCode(currency) && /[a-z]/.test(text)) || /^[千万萬百천만][円元원]?$/u.test(text)
}

const isScale = (spot: Spot): boolean => {
  const { written, lower, before, after } = spot
  // $MM is millions, and mm alone a length.
  if (lower === "mm") return isMoney(before.at(-1)) || isMoney(after[0])
  if (!isPowerOfTen(lower))
    return /^(?:000+|%)$/.test(lower) || scales.has(lower) || isScaledCurrency(written)
  return (
    ["x", "×", "in"].includes(before.at(-1) ?? "") ||
    after[0] === "s" ||
    [before.at(-1), after[0]].some(isMoney)
  )
}

/** `pounds and pence` and `without cents`, but not `euro cents` or `USD, in cents`. */
const speaksOfBothUnits = ({ before }: Spot): boolean => {
  const last = before.at(-1) ?? ""
  if (last === "in") return false
  if (joiners.has(before.findLast((each) => each !== ".") ?? "")) return true
  if (before.some((each) => pluralUnits.has(each))) return true
  return before.some(isMoney) && !isMoney(last) && ![",", "(", "[", "us"].includes(last)
}

/** `minor units` and `smallest currency unit` are, and `smallest size` is not. */
const isMinorUnit = ({ lower, after }: Spot): boolean =>
  minorUnits.has(lower) ||
  (["minor", "smallest"].includes(lower) && after.some((each) => /^units?$/.test(each)))

const currencyAt = (spot: Spot): string | undefined => {
  const { written, before, after } = spot
  const code = written.toUpperCase()
  if (wordlikeCodes.has(code)) return written === code && isAlone(spot) ? code : undefined
  if (isCurrency(written)) return written
  // Many codes are words in some language, so in lower case they count only where a unit would stand.
  const isInPlace =
    after.every((each) => minorUnits.has(each)) && before.some((each) => /price|cost/.test(each))
  return isCode(code) && (isAlone(spot) || isInPlace || hasOddDecimals(code)) ? code : undefined
}

const claimAt = (spot: Spot): Claim | undefined => {
  const { written, lower, before } = spot
  const [isPer, isAfterSlash] = [["per", "pro"].includes(before.at(-1) ?? ""), before.at(-1) === "/"]
  const isMany = isPowerOfTen(lower) || manyItems.has(lower) || written === "M"
  if (lower === "dozen" || ((isPer || isAfterSlash) && isMany)) return { says: "PerMany" }
  if (isPer && lower === "cent") return { says: "Scale" }
  // These say what is sold: `per ct`, `/m` and `per sq m`. A slash may also lead to the unit, as in `Price/cents`.
  if (isPer || (measures.has(lower) && (isAfterSlash || before.at(-2) === "per"))) return undefined
  if (isLabel(spot)) return undefined
  if (isScale(spot)) return { says: "Scale" }
  if (isMinorUnit(spot)) return { says: speaksOfBothUnits(spot) ? "Unclear" : "Cents" }
  if (lower === "p" && isAlone(spot) && !before.some(isMoney)) return { says: "Cents" }
  // GBp and USc are how markets write pence and cents.
  if (perhapsMinor.has(lower) || (lower === "minor" && isAlone(spot)) || /^[A-Z]{2}[pc]$/.test(written))
    return { says: "Unclear" }
  const currency = currencyAt(spot)
  if (currency !== undefined) return { says: "Currency", currency, decimals: decimalsOf(currency) }
  return decimalsByName.has(lower) ? { says: "Currency", decimals: decimalsByName.get(lower) } : undefined
}

/** A word that claims nothing is a remark. */
export const claimsIn: (text: string) => ReadonlyArray<Claim> = memoByText((text) => {
  const words = wordsIn(text.slice(0, 300))
  const lower = words.map((each) => each.toLowerCase())
  const claims = words.flatMap((written, index) => {
    const [before, after] = [lower.slice(0, index), lower.slice(index + 1)]
    return claimAt({ written, lower: written.toLowerCase(), before, after }) ?? []
  })
  // A second currency is a remark too: "€, converted from USD".
  const first = claims.find(({ currency }) => currency !== undefined)?.currency ?? ""
  return claims.filter(({ currency }) => currency === undefined || canBeSame(first, currency))
})
