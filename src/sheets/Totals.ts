// A row called Total is no product, if its price is the sum of those above it.

import type { Entry } from "./layouts/Layout.js"

export const isCalledTotal = (name: string): boolean =>
  name.length <= 12 && /^(?:grand |sub[ -]?)?totals?:?$/i.test(name)

/** The rows that add up all the prices above them, or those since the last total. */
export const totalRows = (
  entries: ReadonlyArray<Entry>,
  cents: ReadonlyArray<number | undefined>,
): ReadonlySet<number> => {
  const totals = new Set<number>()
  let all: number | undefined
  let section: number | undefined
  entries.forEach(({ row, mayBeTotal }, index) => {
    const price = cents[index]
    if (price === undefined) return
    if (mayBeTotal && (price === all || price === section)) {
      totals.add(row)
      section = undefined
    } else [all, section] = [(all ?? 0) + price, (section ?? 0) + price]
  })
  return totals
}
