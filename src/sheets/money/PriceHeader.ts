import { isCurrency } from "./Currency.js"

/** What a price column's header says of its unit. */
export interface PriceUnit {
  readonly isCents: boolean
  readonly currency: string | undefined
}

const centWords = /(?<!\p{L})(?:(?:us|euro)?cents?|cts?|pence)(?!\p{L})|¢|^p$|^minor.?units?$/iu
const unitWords = /^(?:(?:us|euro)\s?)?(?:cents?|pence|dollars?|euros?|pounds?|yen|each|¢)$/i
/** `Price (per 100)` and `Price (thousands)` are not the price of one, in the unit that they seem. */
const scaleWords = /\d|%|(?<!\p{L})(?:k|m|thousands?|millions?|hundreds?|dozen)(?!\p{L})/iu

/** Reads `Price`, `Base price ($)`, `price_usd` and `basePriceInCents`. Anything else is not the price column. */
export const priceUnitOf = (header: string): PriceUnit | undefined => {
  const rest = header.length > 100 ? undefined : /^(?:base[\s_-]*)?price(.*)$/is.exec(header)?.[1]
  if (rest === undefined) return undefined
  const [, bracketed, bare] = /^[\s_,/-]*(?:[([](.*)[)\]]|(.*?))[\s:*]*$/s.exec(rest) ?? []
  const given = (bracketed ?? bare ?? "").replaceAll("_", " ").trim()
  const unit = isCurrency(given.toUpperCase()) ? given : given.replace(/^in\s*/i, "")
  const words = unit.split(/[\s,]+/)
  // A code in lower case counts only alone: "all" and "top" are codes too.
  const currency = [unit.toUpperCase(), ...words].find(isCurrency)
  const isKnown =
    unit === "" ||
    unitWords.test(unit) ||
    words.every((word) => isCurrency(word.toUpperCase()) || unitWords.test(word))
  if (bracketed === undefined ? !isKnown : scaleWords.test(unit)) return undefined
  return { isCents: centWords.test(unit), currency }
}
