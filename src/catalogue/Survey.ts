// One pass over a product's rows, since a shopper chooses options in any order and the tree's levels have only one.

import { pacer, type Work } from "../support/Work.js"
import type { Product } from "../tree/Nodes.js"

export interface Survey {
  /** By level, the keys of the values that have a price together with the other options chosen. */
  readonly available: ReadonlyArray<ReadonlySet<string>>
  /** The lowest and the highest base price of the rows that fit the whole choice. It is absent if none does. */
  readonly extremes: readonly [lowest: number, highest: number] | undefined
}

/** `chosen` has the key of a value for each level that has been chosen. */
export function* survey({ rows }: Product, chosen: ReadonlyArray<string | undefined>): Work<Survey> {
  const available = chosen.map(() => new Set<string>())
  let [lowest, highest] = [Number.POSITIVE_INFINITY, -1]
  const pace = pacer()
  for (const { values, basePrice } of rows) {
    // Where an option is still open, any value will do. A hand-built row may have none.
    const fitsAt = (level: number): boolean => {
      const [keys = [], key] = [values[level], chosen[level]]
      return key === undefined ? keys.length > 0 : keys.includes(key)
    }
    const firstMiss = chosen.findIndex((_, level) => !fitsAt(level))
    const lastMiss = chosen.findLastIndex((_, level) => !fitsAt(level))
    if (firstMiss < 0) [lowest, highest] = [Math.min(lowest, basePrice), Math.max(highest, basePrice)]
    // A row that misses in just one option shows what else that option could be.
    available.forEach((keys, level) => {
      if (firstMiss >= 0 && (level !== firstMiss || level !== lastMiss)) return
      for (const key of values[level] ?? []) keys.add(key)
    })
    if (pace.takePause(1 + 4 * chosen.length)) yield
  }
  return { available, extremes: highest < 0 ? undefined : [lowest, highest] }
}
