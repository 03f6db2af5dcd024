// Whether prices by quantity are those of one unit, which fall, or of whole packs, which rise. The refusal of
// packs and the note on breaks that are an option both go by this one test.

import { groupedBy } from "../support/Objects.js"

export interface PricePoint {
  /** The same for the points of one ladder: a product and its other options. */
  readonly key: string
  readonly from: number
  readonly price: number
}

export interface Trend<A> {
  /** Some prices fall, and none are those of packs. */
  readonly isLadder: boolean
  /** The first rise in the first part that is packs: its prices rise more often than they fall. */
  readonly packs: readonly [before: A, after: A] | undefined
}

export const trendOf = <A extends PricePoint>(points: Iterable<A>): Trend<A> => {
  let hasFalls = false
  let packs: Trend<A>["packs"]
  for (const own of groupedBy(points, ({ key }) => key).values()) {
    const steps = own
      // The first few being free is no sign of packs.
      .filter(({ price }) => price > 0)
      .sort((a, b) => a.from - b.from)
      .flatMap((after, at, priced) => {
        const before = priced[at - 1]
        return before && before.from < after.from ? [[before, after] as const] : []
      })
    const rises = steps.filter(([before, after]) => after.price > before.price)
    const falls = steps.filter(([before, after]) => after.price < before.price)
    if (rises.length > falls.length) packs ??= rises[0]
    hasFalls ||= falls.length > 0
  }
  return { isLadder: hasFalls && packs === undefined, packs }
}
