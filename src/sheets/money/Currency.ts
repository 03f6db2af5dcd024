import { memoByText } from "../../support/Memo.js"

/** A currency as it is written: `$`, `US$` and `USD` all have the sign `$`. */
interface Currency {
  readonly sign: string
  /** What narrows the sign down: `US` or `USD`. */
  readonly letters: string
}

/** How a currency may be written beside an amount. Three capitals count only if `isCurrency` says so. */
export const currencyPattern = String.raw`[A-Z]{0,3}(?!¢)\p{Sc}|[A-Z]{3}|kr\.?|zł|Kč|円`

// Made on first use, since most sheets name no code.
let codes: ReadonlySet<string> | undefined

const isCode = (text: string): boolean => {
  if (!/^[A-Z]{3}$/.test(text)) return false
  codes ??= new Set(Intl.supportedValuesOf("currency"))
  return codes.has(text)
}

const wholeCurrency = new RegExp(`^(?:${currencyPattern})$`, "u")

export const isCurrency = (text: string): boolean =>
  /^[A-Z]{3}$/.test(text) ? isCode(text) : wholeCurrency.test(text)

/** These are the signs that are known to stand for a hundred cents. */
export const hasCents = (currency: string | undefined): boolean =>
  currency !== undefined && /[$€£]/.test(currency)

const signOf = (symbol: string): string =>
  (/\p{Sc}/u.exec(symbol)?.[0] ?? symbol).normalize("NFKC").replace("円", "¥").replace(".", "")

const parse = (text: string): Currency => {
  if (!isCode(text)) return { sign: signOf(text), letters: /^[A-Z]*/.exec(text)?.[0] ?? "" }
  const parts = new Intl.NumberFormat("en", {
    style: "currency",
    currency: text,
    currencyDisplay: "narrowSymbol",
  }).formatToParts(0)
  return { sign: signOf(parts.find(({ type }) => type === "currency")?.value ?? text), letters: text }
}

/** Gives, for each currency that it is shown, an earlier one that cannot be the same, if there is any. */
export const currencyWatcher = (): ((text: string) => string | undefined) => {
  const agreed: Array<Currency & { readonly text: string }> = []
  const clashOf = memoByText((text) => {
    const { sign, letters } = parse(text)
    const clash = agreed.find(
      (other) => other.sign !== sign || !(other.letters.includes(letters) || letters.includes(other.letters)),
    )
    if (clash === undefined) agreed.push({ sign, letters, text })
    return { clash: clash?.text }
  })
  return (text) => clashOf(text).clash
}
