// How currencies are written, when two writings can be one currency, and how many decimals each has.

import { memoByText } from "../../support/Memo.js"
import { currencySigns } from "./CurrencySigns.js"

// Made on first use, since most sheets name no code.
let codes: ReadonlySet<string> | undefined

export const isCode = (text: string): boolean => {
  if (!/^[A-Z]{3}$/.test(text)) return false
  codes ??= new Set(Intl.supportedValuesOf("currency"))
  return codes.has(text)
}

/** People write these too, and CLDR does not have them. */
const otherSigns = `C$=CAD CDN$=CAD S$=SGD Rs=INR Fr=CHF Kr=DKK,ISK,NOK,SEK руб=RUB р=BYN,RUB Р=RUB
  円=JPY 元=CNY,TWD 원=KRW`

const codesBySign = new Map<string, ReadonlyArray<string>>()
for (const entry of `${currencySigns} ${otherSigns}`.trim().split(/\s+/)) {
  const [sign = "", ...itsCodes] = entry.split(/[=,]/)
  // A bare $ may be any dollar.
  for (const each of new Set([sign, sign.match(/[$£]/)?.[0] ?? sign]))
    codesBySign.set(each, [...(codesBySign.get(each) ?? []), ...itsCodes])
}

/** The currencies that a code or a sign can stand for: `USD`, `kr.`, `$`, or `AU$` by the start of its code. */
const codesOf = memoByText((text): ReadonlyArray<string> => {
  if (isCode(text)) return [text]
  const sign = text.normalize("NFKC").replace(/\.$/, "")
  const known = codesBySign.get(sign)
  const [, letters = "", symbol] = /^([A-Z]{0,3})(?!¢)(\p{Sc})$/u.exec(sign) ?? []
  if (known !== undefined || symbol === undefined) return known ?? []
  const started = codesBySign.get(symbol)?.filter((code) => code.startsWith(letters)) ?? []
  return started.length > 0 ? started : [sign]
})

export const isCurrency = (text: string): boolean => codesOf(text).length > 0

/** `TT$` and `MX$`, whose letters are those of their currency's code. */
export const isCountrysSign = (text: string): boolean =>
  /^[A-Z]{2,3}\p{Sc}$/u.test(text) && codesOf(text).some(isCode)

/** `US $` is `US$`. Other letters before a `$` may be a word, as in `MIN $5`. */
export const withDollarsJoined = (text: string): string =>
  text.replace(/\b(US|CA|AU|NZ|HK|SG|MX|NT|[ACR]) (?=\$)/, "$1")

/** `$` can be `USD` or `CA$`, but those two differ. */
export const canBeSame = (first: string, second: string): boolean =>
  codesOf(first).some((code) => codesOf(second).includes(code))

// By ISO 4217, in which every other currency has two decimals. `Intl` follows local custom instead.
const withoutCents = "BIF CLP DJF GNF ISK JPY KMF KRW PYG RWF UGX UYI VND VUV XAF XOF XPF".split(" ")
const withThousandths = "BHD IQD JOD KWD LYD OMR TND".split(" ")

const decimalsOfCode = (code: string): number | undefined => {
  if (withoutCents.includes(code)) return 0
  if (withThousandths.includes(code)) return 3
  return isCode(code) ? 2 : undefined
}

/** There is no telling for `¥` or `kr`, which currencies with and without cents share. `$` and `₩` go by the usual one. */
export const decimalsOf = (text: string): number | undefined => {
  const [first, ...others] = new Set(codesOf(text).map(decimalsOfCode))
  if (first !== undefined && others.length === 0) return first
  if (/[₩￦]/.test(text)) return 0
  return /[$＄£]/.test(text) ? 2 : undefined
}
