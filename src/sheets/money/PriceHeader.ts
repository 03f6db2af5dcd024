import { isCurrency } from "./Currency.js"
import { claimsIn, wordsIn } from "./UnitWords.js"

const isUnitWord = (word: string): boolean =>
  /^(?:in|each|us|usdollars?|[,/¢])$/i.test(word) ||
  isCurrency(word.toUpperCase()) ||
  (word.length > 1 && claimsIn(word).length > 0)

/**
 * `Price`, `Base price (net, $)`, `price_usd` and `basePriceInCents`. With a number, as in `Price (2026)` or
 * `Price (per 100)`, or with other words outside brackets, it is some other price.
 */
export const isPriceHeader = (header: string): boolean => {
  const rest = header.length > 100 ? undefined : /^(?:base[\s_-]*)?price(.*)$/is.exec(header)?.[1]
  if (rest === undefined || /[\d%]/.test(rest)) return false
  const remark = rest.replace(/^[\s_,/-]+|[\s:*]+$/g, "")
  const isBracketed = /^[([].*[)\]]$/s.test(remark)
  const isOnlyWords = /^[\p{L}\p{Sc}\s_,]*$/u.test(remark)
  return (
    isBracketed ||
    (isOnlyWords && wordsIn(header).every((word) => /^(?:base|price)$/i.test(word) || isUnitWord(word)))
  )
}
