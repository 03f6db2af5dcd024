// A line that leaves a charge out by a slip would only be cheaper. So one that seems to ask for a charge and does not
// carry it is refused.

import type { LookupError } from "../domain/Errors.js"
import { nearestOf } from "../domain/Names.js"
import type { Reporter } from "../domain/Rejected.js"
import { invalidOption } from "../tree/LookupErrors.js"
import { namesBesides } from "../tree/Match.js"
import type { Uses } from "./Uses.js"

export const refuseUnused = (
  { product, charges, countPer, unpriced }: Uses,
  index: number,
  errors: Reporter<LookupError>,
): void => {
  if (unpriced.length === 0) return
  // One error for an option is enough, though a print and its screens both lack it. The product reports its own.
  const reported = new Set(product.optionKeys)
  for (const { charge, spelled, isCarried } of charges) {
    if (isCarried) continue
    const isHalfGiven = spelled.flat().some((name) => unpriced.includes(name))
    const otherNames = namesBesides(unpriced, [countPer, spelled])
    charge.optionKeys.forEach((key, level) => {
      if (reported.has(key) || spelled[level]?.length !== 0) return
      const nearName = nearestOf(otherNames, key)
      if (!isHalfGiven && nearName === undefined) return
      reported.add(key)
      errors.add(() => invalidOption(charge, level, { choice: undefined, nearName }, index, errors.searches))
    })
  }
}
