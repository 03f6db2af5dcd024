// How currencies are written, when two writings can be one currency, and how many decimals each has.

import { memoByText } from "../../support/Memo.js"

// Made on first use, since most sheets name no code.
let codes: ReadonlySet<string> | undefined

export const isCode = (text: string): boolean => {
  if (!/^[A-Z]{3}$/.test(text)) return false
  codes ??= new Set(Intl.supportedValuesOf("currency"))
  return codes.has(text)
}

/** Signs that are spelled in letters. */
const letterSigns = new Set("kr Kr zł Kč Rs Rp RM Ft Fr lei руб 円 元 원".split(" "))

/** A code, or a sign with up to three capitals before it: `USD`, `$`, `US$`, `kr.` */
export const isCurrency = (text: string): boolean =>
  isCode(text) || /^[A-Z]{0,3}(?![¢￠])\p{Sc}$/u.test(text) || letterSigns.has(text.replace(/\.$/, ""))

/** `US $` is `US$`. Other letters before a `$` may be a word, as in `MIN $5`. */
export const withDollarsJoined = (text: string): string =>
  text.replace(/\b(US|CA|AU|NZ|HK|SG|MX|NT|[ACR]) (?=\$)/, "$1")

/** A currency as it is written: `$`, `US$` and `USD` all have the sign `$`. */
interface Currency {
  readonly sign: string
  /** The start of its code, as far as that is written. */
  readonly letters: string
}

const synonyms = new Map(
  Object.entries({ 円: "¥", 元: "¥", 원: "₩", "₹": "Rs", Kr: "kr", Fr: "CHF", руб: "₽" }),
)

const signIn = (symbol: string): string => {
  const sign = (/\p{Sc}/u.exec(symbol)?.[0] ?? symbol).normalize("NFKC").replace(".", "")
  return synonyms.get(sign) ?? sign
}

const symbolOf = (code: string): string =>
  new Intl.NumberFormat("en", { style: "currency", currency: code, currencyDisplay: "narrowSymbol" })
    .formatToParts(0)
    .find(({ type }) => type === "currency")?.value ?? code

/** Dollars whose letters are not simply the start of their code. */
const dollars = new Map(Object.entries({ A$: "AUD", C$: "CAD", S$: "SGD", R$: "BRL", NT$: "TWD" }))

const lettersIn = (text: string): string =>
  isCode(text) ? text : (dollars.get(text) ?? /^[A-Z]*(?=\p{Sc})/u.exec(text)?.[0] ?? "")

const parse = memoByText(
  (text): Currency => ({ sign: signIn(isCode(text) ? symbolOf(text) : text), letters: lettersIn(text) }),
)

/** `$` can be `USD` or `CA$`, but those two differ. */
export const canBeSame = (first: string, second: string): boolean => {
  if (first === second) return true
  const [a, b] = [parse(first), parse(second)]
  return a.sign === b.sign && (a.letters.startsWith(b.letters) || b.letters.startsWith(a.letters))
}

// By ISO 4217, in which every other currency has two decimals. `Intl` follows local custom instead.
const withoutCents = "BIF CLP DJF GNF ISK JPY KMF KRW PYG RWF UGX UYI VND VUV XAF XOF XPF CL$ JP¥ 円 ₩ 원 ₫ ₲"
const withThousandths = "BHD IQD JOD KWD LYD OMR TND"
const oddDecimals = new Map([
  ...withoutCents.split(" ").map((each) => [each, 0] as const),
  ...withThousandths.split(" ").map((each) => [each, 3] as const),
])

export const hasOddDecimals = (text: string): boolean => oddDecimals.has(text)

const signsWithCents = new Set("$ € £ Rs zł Kč RM lei ₽ ₺ ₱ ฿ ₪ ₴ ₦".split(" "))

/** There is no telling for a sign such as `¥` or `kr`, which currencies with and without cents share. */
export const decimalsOf = (text: string): number | undefined => {
  const odd = oddDecimals.get(lettersIn(text)) ?? oddDecimals.get(text.normalize("NFKC"))
  if (odd !== undefined) return odd
  return isCode(text) || signsWithCents.has(signIn(text)) ? 2 : undefined
}
