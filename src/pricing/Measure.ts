// The numbers that a line gives for a price that is multiplied by them.

import type { LookupError } from "../domain/Errors.js"
import type { CartLine } from "../domain/Model.js"
import type { Measure } from "../domain/Money.js"
import { multiplied, readMeasure } from "../domain/Money.js"
import type { Reporter } from "../domain/Rejected.js"
import { memoByText } from "../support/Memo.js"
import { invalidNumber, reportTwoValues } from "../tree/LookupErrors.js"
import type { Spelled } from "../tree/Match.js"
import { choiceUnder } from "../tree/Match.js"
import type { Product } from "../tree/Nodes.js"
import { isCharge } from "../tree/Nodes.js"

/** Most carts repeat a few sizes, and lines that share a number can share what they carry. */
const numberIn = memoByText((text) => readMeasure(text) ?? false)

/** The same for 3 and 3.0. Any other key stays as it is. */
export const asNumberKey = (key: string): string => {
  const number = numberIn(key)
  return number ? `${number.numerator}/${number.denominator}` : key
}

/** The product of the numbers that the line gives under these names, or of their defaults. It reports those that are wrong. */
export const measureOf = (
  product: Product,
  numbers: Spelled,
  {
    line: { options },
    index,
    errors,
  }: { readonly line: CartLine; readonly index: number; readonly errors: Reporter<LookupError> },
): Measure | undefined => {
  const { multipliedBy, defaults } = product.terms
  if (multipliedBy === undefined) return undefined
  let measure: Measure | undefined
  numbers.forEach((spellings, at) => {
    const choice = choiceUnder(spellings, options, spellings.length > 1 ? asNumberKey : String)
    const key = multipliedBy.keys[at] ?? ""
    const number = numberIn(choice?.value ?? defaults.get(key) ?? "")
    if (choice?.rival !== undefined) reportTwoValues([choice], index, errors)
    else if (number && (number.numerator > 0n || isCharge(product)))
      measure = measure ? multiplied(measure, number) : number
    // A priced option that is absent has been reported as such.
    else if (choice !== undefined || !product.optionKeys.includes(key))
      errors.add(() => invalidNumber(product, multipliedBy.names[at] ?? "", choice, index))
  })
  return measure
}
