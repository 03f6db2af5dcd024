// A row called Total, or one without a name, is no product if its price is the sum of those above it.

import type { Entry } from "../layouts/Layout.js"

/** The rows that add up all the prices above them in their column, or those since its last total. */
export const totalRows = (
  entries: ReadonlyArray<Pick<Entry, "row" | "column" | "mayBeTotal">>,
  cents: ReadonlyArray<number | undefined>,
): ReadonlySet<number> => {
  const totals = new Set<number>()
  if (!entries.some(({ mayBeTotal }) => mayBeTotal)) return totals
  const products = new Set<number>()
  const sums = new Map<number, { readonly all: number; readonly section: number }>()
  entries.forEach(({ row, column, mayBeTotal }, index) => {
    const price = cents[index] ?? 0
    const above = sums.get(column)
    const { all, section } = above ?? { all: 0, section: 0 }
    const isSum = mayBeTotal && above !== undefined && (price === all || price === section)
    sums.set(column, isSum ? { all, section: 0 } : { all: all + price, section: section + price })
    if (isSum) totals.add(row)
    else if (mayBeTotal) products.add(row)
  })
  return new Set([...totals].filter((row) => !products.has(row)))
}

/** A blank product cell never continues the name of a total. */
export const pastTotals = (entry: Entry, isTotal: (row: number) => boolean): Entry =>
  entry.underTotal && isTotal(entry.underTotal.row)
    ? { ...entry, productType: entry.underTotal.productAbove }
    : entry
