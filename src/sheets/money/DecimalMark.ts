// The column as a whole settles whether a point or a comma marks its decimals.

import { type DecimalMark, decimalMarks } from "../Options.js"
import { dependsOnMark, type WrittenPrice } from "./PriceText.js"

/** A price that was refused is `undefined`. */
export type Prices = ReadonlyArray<WrittenPrice | undefined>

/** The mark of most of the prices that tell theirs. It is `undefined` only where it matters and none tells. */
export const markByVotes = (prices: Prices): DecimalMark | undefined => {
  const votes = { ".": 0, ",": 0 }
  for (const price of prices) if (price?.mark !== undefined) votes[price.mark]++
  if (votes["."] + votes[","] === 0 && prices.some(dependsOnMark)) return undefined
  return votes["."] >= votes[","] ? "." : ","
}

/** The mark that gives every price exactly this many decimals. */
export const markThatGives = (decimals: number, prices: Prices): DecimalMark | undefined =>
  decimalMarks.find((mark) =>
    prices.every((price) => price === undefined || price[mark]?.fraction.length === decimals),
  )
