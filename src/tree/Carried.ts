// Which of its product's charges a line carries: those whose options it gives. A line that leaves a charge out by a
// slip would only be cheaper, so one that seems to ask for a charge and does not carry it is refused.

import type { LookupError } from "../domain/Errors.js"
import { nearestOf } from "../domain/Names.js"
import type { Reporter } from "../domain/Rejected.js"
import { invalidOption } from "./LookupErrors.js"
import { absentLevels, givesAll, matchNames } from "./Match.js"
import type { OptionKeys, PriceTree, Product } from "./Nodes.js"

/** A charge, and for each of the line's option names the level of the charge's option that it means, or -1. */
export interface MatchedCharge {
  readonly charge: Product
  readonly levels: ReadonlyArray<number>
}

interface Line {
  readonly product: Product
  readonly names: ReadonlyArray<string>
  readonly index: number
  /** The options that lines are counted per. A line that gives one has a use for it. */
  readonly countPer: OptionKeys
}

const isCarried = ({ charge, levels }: MatchedCharge): boolean => givesAll(charge, levels)

const refuseSlips = (
  tree: PriceTree,
  { product, names, index, countPer }: Line,
  matched: ReadonlyArray<MatchedCharge>,
  errors: Reporter<LookupError>,
): void => {
  const uses = [matchNames(tree, product, names), ...matched.filter(isCarried).map(({ levels }) => levels)]
  const isUnused = names.map((_, at) => uses.every((levels) => levels[at] === -1))
  if (!isUnused.includes(true)) return
  const counted = matchNames(tree, countPer, names)
  // One error for an option is enough, though a print and its screens both lack it. The product reports its own.
  const reported = new Set(product.optionKeys)
  for (const { charge, levels } of matched) {
    const isHalfGiven = levels.some((level, at) => level >= 0 && isUnused[at])
    const otherNames = names.filter((_, at) => isUnused[at] && counted[at] === -1 && levels[at] === -1)
    for (const level of absentLevels(charge, levels)) {
      const key = charge.optionKeys[level] ?? ""
      const nearName = nearestOf(otherNames, key)
      if (reported.has(key) || (!isHalfGiven && nearName === undefined)) continue
      reported.add(key)
      errors.add(() => invalidOption(charge, level, { choice: undefined, nearName }, index, errors.searches))
    }
  }
}

/** In the order of the list. */
export const carriedCharges = (
  tree: PriceTree,
  line: Line,
  errors: Reporter<LookupError>,
): ReadonlyArray<MatchedCharge> => {
  const charges = tree.charges?.get(line.product) ?? []
  const matched = charges.map((charge) => ({ charge, levels: matchNames(tree, charge, line.names) }))
  if (matched.every(isCarried)) return matched
  refuseSlips(tree, line, matched, errors)
  return matched.filter(isCarried)
}
