import { isCode } from "./Currency.js"
import { claimIn, wordsIn } from "./UnitWords.js"

const isUnitWord = (word: string): boolean => {
  if (/^(?:base|price|in|each|us|usdollars?|[,/¢])$/i.test(word) || isCode(word.toUpperCase())) return true
  const { unit, currency, decimals } = claimIn(word)
  return /^\p{Sc}$|^\S{2,}$/u.test(word) && (unit ?? currency ?? decimals) !== undefined
}

/**
 * `Price`, `Base price (net, $)`, `price_usd` and `basePriceInCents`. With a number, as in `Price (2026)` or
 * `Price (per 100)`, or with other words outside brackets, it is some other price.
 */
export const isPriceHeader = (header: string): boolean => {
  const rest = header.length > 100 ? undefined : /^(?:base[\s_-]*)?price(.*)$/is.exec(header)?.[1]
  if (rest === undefined || /[\d%]/.test(rest)) return false
  const remark = rest.replace(/^[\s_,/-]+|[\s:*]+$/g, "")
  const isBracketed = /^[([].*[)\]]$/s.test(remark)
  return isBracketed || (/^[\p{L}\p{Sc}\s_,]*$/u.test(remark) && wordsIn(header).every(isUnitWord))
}
