// The column as a whole settles whether a point or a comma marks its decimals.

import { type DecimalMark, hasTwoReadings, type WrittenPrice } from "./PriceText.js"

/** A price that was refused is `undefined`. */
export type Prices = ReadonlyArray<WrittenPrice | undefined>

/** The mark of most of the prices that can have only one. */
const markByVotes = (prices: Prices): DecimalMark | undefined => {
  const votes = { ".": 0, ",": 0 }
  for (const price of prices) {
    if (price !== undefined && price["."] === undefined) votes[","]++
    if (price !== undefined && price[","] === undefined) votes["."]++
  }
  if (votes["."] + votes[","] === 0) return undefined
  return votes["."] >= votes[","] ? "." : ","
}

/** The mark that gives every price exactly this many decimals. */
const markThatGives = (decimals: number, prices: Prices): DecimalMark | undefined =>
  ([".", ","] as const).find((mark) =>
    prices.every((price) => price === undefined || price[mark]?.fraction.length === decimals),
  )

/**
 * `decimals` is the unit, if that is settled. Among whole numbers `1,500` is 1500, unless another
 * goes without a mark for its thousands, which `hasUnmarkedThousands` tells.
 */
export const settleMark = (
  prices: Prices,
  decimals: number | undefined,
  hasUnmarkedThousands: () => boolean,
): DecimalMark | undefined => {
  const voted = markByVotes(prices)
  if (voted !== undefined || !prices.some(hasTwoReadings)) return voted ?? "."
  const isTelling = decimals === 3 || (decimals === 0 && !hasUnmarkedThousands())
  return isTelling ? markThatGives(decimals, prices) : undefined
}
