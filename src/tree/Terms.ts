// How a product is paid for. Each of its rows says so, and they have to agree.

import { InvalidShape } from "../domain/Errors.js"
import type { KeyOf } from "../domain/Names.js"
import { type Term, type Terms, type TermValue, targetsOf, terms } from "../domain/Terms.js"
import { named } from "../support/Text.js"

/** A product's terms in the form that pricing reads. */
export interface ProductTerms {
  /** How many units each of its prices buys. */
  readonly pricedPer: number
  /** Only for a charge: the product types that it is added to, as its first row spells them. */
  readonly addedTo: ReadonlyArray<string> | undefined
  /** The charge is paid once for a job, and not for each unit. */
  readonly isOnce: boolean
}

const ordinary: ProductTerms = { pricedPer: 1, addedTo: undefined, isOnce: false }

export const termsOf = (row: Terms): ProductTerms => {
  const { pricedPer = 1 } = row
  const addedTo = targetsOf(row)
  if (addedTo === undefined && pricedPer === 1) return ordinary
  return { pricedPer, addedTo, isOnce: row.addedOnceTo !== undefined }
}

export const chargeFieldOf = ({ isOnce }: ProductTerms): string => (isOnce ? "added-once-to" : "added-to")

/** The same for values that mean the same, whatever the order and the spelling of their names. */
const meaningOf = (value: TermValue | undefined, keyOf: KeyOf): string | number | undefined =>
  typeof value === "object" ? JSON.stringify([...new Set(value.map(keyOf))].sort()) : value

const agreeOn = ({ name, fallback }: Term, first: Terms, own: Terms, keyOf: KeyOf): boolean =>
  first[name] === own[name] ||
  meaningOf(first[name] ?? fallback, keyOf) === meaningOf(own[name] ?? fallback, keyOf)

/** A term on which a row differs from its product's first row. One that the row gives comes first, since it has a place. */
export const disputedTerm = (first: Terms, own: Terms, keyOf: KeyOf): Term | undefined => {
  if (terms.every(({ name }) => first[name] === own[name])) return undefined
  const disputed = terms.filter((term) => !agreeOn(term, first, own, keyOf))
  return disputed.find(({ name }) => own[name] !== undefined) ?? disputed[0]
}

export const otherTerms = (
  { field, describe }: Term,
  first: Terms & { readonly productType: string },
  own: Terms,
  index: number,
): InvalidShape =>
  new InvalidShape({
    path: `/${index}/${field}`,
    reason: "WrongValue",
    subject: `In this row, ${named(first.productType)}`,
    found: describe(own),
    expected: `the same in all rows of a product. In its first row it is ${describe(first)}`,
  })
