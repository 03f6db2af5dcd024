// How a product is paid for. Each of its rows says so, and they have to agree.

import { InvalidShape } from "../domain/Errors.js"
import type { BasePrice } from "../domain/Model.js"
import type { KeyOf } from "../domain/Names.js"
import { listed, named, quoted } from "../support/Text.js"

export interface Terms {
  /** Only for a charge: the product types that it is added to, as its first row spells them. */
  readonly addedTo: ReadonlyArray<string> | undefined
  /** The charge is paid once for a job, and not for each unit. */
  readonly isOnce: boolean
}

const ordinary: Terms = { addedTo: undefined, isOnce: false }

export const termsOf = ({ addedTo, addedOnceTo }: BasePrice): Terms =>
  addedTo === undefined && addedOnceTo === undefined
    ? ordinary
    : { addedTo: addedTo ?? addedOnceTo, isOnce: addedOnceTo !== undefined }

export const chargeFieldOf = ({ isOnce }: Terms): string => (isOnce ? "added-once-to" : "added-to")

const areSameNames = (
  first: ReadonlyArray<string> = [],
  second: ReadonlyArray<string> = [],
  keyOf: KeyOf,
): boolean => {
  const [keys, otherKeys] = [new Set(first.map(keyOf)), new Set(second.map(keyOf))]
  return keys.size === otherKeys.size && [...keys].every((key) => otherKeys.has(key))
}

export const areSameTerms = (first: Terms, second: Terms, keyOf: KeyOf): boolean =>
  first === second || (first.isOnce === second.isOnce && areSameNames(first.addedTo, second.addedTo, keyOf))

const describeTerms = (terms: Terms): string =>
  terms.addedTo === undefined
    ? "added to nothing"
    : `added ${terms.isOnce ? "once " : ""}to ${listed(terms.addedTo, quoted)}`

/** For the row at `index`, whose terms are not those of its product's first row. */
export const otherTerms = (productType: string, first: Terms, own: Terms, index: number): InvalidShape =>
  new InvalidShape({
    path: `/${index}/${chargeFieldOf(own.addedTo === undefined ? first : own)}`,
    reason: "WrongValue",
    subject: `In this row, ${named(productType)}`,
    found: describeTerms(own),
    expected: `the same in all rows of a product. In its first row it is ${describeTerms(first)}`,
  })
