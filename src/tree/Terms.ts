// How a product is paid for. Each of its rows says so, and they have to agree.

import { InvalidShape } from "../domain/Errors.js"
import type { BasePrice } from "../domain/Model.js"
import type { KeyOf } from "../domain/Names.js"
import { counted, listed, named, quoted } from "../support/Text.js"

export interface Terms {
  /** How many units each of its prices buys. */
  readonly pricedPer: number
  /** Only for a charge: the product types that it is added to, as its first row spells them. */
  readonly addedTo: ReadonlyArray<string> | undefined
  /** The charge is paid once for a job, and not for each unit. */
  readonly isOnce: boolean
}

const ordinary: Terms = { pricedPer: 1, addedTo: undefined, isOnce: false }

export const termsOf = ({ pricedPer = 1, addedTo, addedOnceTo }: BasePrice): Terms =>
  pricedPer === 1 && addedTo === undefined && addedOnceTo === undefined
    ? ordinary
    : { pricedPer, addedTo: addedTo ?? addedOnceTo, isOnce: addedOnceTo !== undefined }

export const chargeFieldOf = ({ isOnce }: Terms): string => (isOnce ? "added-once-to" : "added-to")

const areSameNames = (
  first: ReadonlyArray<string> = [],
  second: ReadonlyArray<string> = [],
  keyOf: KeyOf,
): boolean => {
  const [keys, otherKeys] = [new Set(first.map(keyOf)), new Set(second.map(keyOf))]
  return keys.size === otherKeys.size && [...keys].every((key) => otherKeys.has(key))
}

export const areSameTerms = (first: Terms, second: Terms, keyOf: KeyOf): boolean => {
  if (first.pricedPer !== second.pricedPer || first.isOnce !== second.isOnce) return false
  return first.addedTo === second.addedTo || areSameNames(first.addedTo, second.addedTo, keyOf)
}

const describePricedPer = ({ pricedPer }: Terms): string => `priced per ${counted(pricedPer, "unit")}`

const describeAddedTo = ({ addedTo, isOnce }: Terms): string =>
  addedTo === undefined ? "added to nothing" : `added ${isOnce ? "once " : ""}to ${listed(addedTo, quoted)}`

/** For the row at `index`, whose terms are not those of its product's first row. */
export const otherTerms = (productType: string, first: Terms, own: Terms, index: number): InvalidShape => {
  const [field, describe] =
    first.pricedPer === own.pricedPer
      ? [chargeFieldOf(own.addedTo === undefined ? first : own), describeAddedTo]
      : ["priced-per", describePricedPer]
  return new InvalidShape({
    path: `/${index}/${field}`,
    reason: "WrongValue",
    subject: `In this row, ${named(productType)}`,
    found: describe(own),
    expected: `the same in all rows of a product. In its first row it is ${describe(first)}`,
  })
}
