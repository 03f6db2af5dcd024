// Which option a name that nothing uses was meant to be, if any. `Unused.ts` says which names and options are asked about.

import { distanceIfNear, formsOf, isOneSlipFrom, looseKey, type NameForms } from "../domain/Names.js"
import { memoByObject, once } from "../support/Memo.js"
import { keptOfferedValues, type Product } from "../tree/Nodes.js"

/** An option that a line may lack. */
export interface Wanted {
  readonly key: string
  /** As the list spells it. */
  readonly name: string
  readonly forms: NameForms
  /** The charge that names it. Without one, `countPer` does. */
  readonly charge: Product | undefined
}

/** One that a charge is priced by. Any other is one that lines are counted per. */
export interface WantedByCharge extends Wanted {
  readonly charge: Product
  readonly level: number
  /** The loose keys of its values. */
  readonly offered: ReadonlySet<string>
}

export const wantedForCount = (key: string, name: string, charge?: Product): Wanted => ({
  key,
  name,
  forms: formsOf(key),
  charge,
})

export const wantedBy: (charge: Product) => ReadonlyArray<WantedByCharge> = memoByObject((charge: Product) =>
  charge.optionKeys.map((key, level) => {
    const offered = new Set(Array.from(keptOfferedValues(charge)[level]?.keys() ?? [], looseKey))
    return { key, name: charge.optionNames[level] ?? key, forms: formsOf(key), charge, level, offered }
  }),
)

export interface Typed {
  readonly name: string
  /** An option whose name is one slip away. */
  readonly bySlip: Wanted | undefined
  /** The nearest of those that have a near name and offer the value with this key. */
  readonly byValue: (key: string) => Wanted | undefined
}

const nearestFirst = (typed: NameForms, options: ReadonlyArray<WantedByCharge>): Array<WantedByCharge> =>
  options
    .filter(({ forms }) => distanceIfNear(typed, forms) !== undefined)
    .map((option) => ({ option, distance: distanceIfNear(typed, option.forms) ?? 0 }))
    .sort((a, b) => a.distance - b.distance)
    .map(({ option }) => option)

/** It bounds the time for a line that has thousands of options, against as many in its charges. */
const mostComparisons = 1_000_000

/** Compares names with the options that a line lacks: those of its product's charges, and those that it is counted per. */
export const compareNames = (
  names: ReadonlyArray<string>,
  ofCharges: ReadonlyArray<WantedByCharge>,
  ofCounts: ReadonlyArray<Wanted>,
): Array<Typed> => {
  const lacking = [...ofCharges, ...ofCounts]
  if (lacking.length === 0) return []
  return names.slice(0, mostComparisons / lacking.length).map((name) => {
    const typed = formsOf(name)
    // This is the slow test, and few values make it necessary.
    const near = once(() => nearestFirst(typed, ofCharges))
    const byValue: Typed["byValue"] = (key) => {
      const value = looseKey(key)
      const offers = ({ offered }: WantedByCharge): boolean => offered.has(value)
      return ofCharges.some(offers) ? near().find(offers) : undefined
    }
    return { name, bySlip: lacking.find(({ forms }) => isOneSlipFrom(typed, forms)), byValue }
  })
}
