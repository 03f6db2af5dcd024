// How a product is paid for. Each of its rows says so, and they have to agree.

import { InvalidShape } from "../domain/Errors.js"
import type { KeyOf } from "../domain/Names.js"
import { isNameList, type Term, type Terms, type TermValue, targetsOf, termsIn } from "../domain/Terms.js"
import { memoByObject } from "../support/Memo.js"
import { groupedBy } from "../support/Objects.js"
import { named } from "../support/Text.js"

/** A product's terms in the form that pricing reads. */
export interface ProductTerms {
  /** How many units each of its prices buys. */
  readonly pricedPer: number
  /** Only for a charge: the product types that it is added to, as its first row spells them. */
  readonly addedTo: ReadonlyArray<string> | undefined
  /** The charge is paid once for a job, and not for each unit. */
  readonly isOnce: boolean
  /** The key of an option → the key of its value for a line that does not give it. */
  readonly defaults: ReadonlyMap<string, string>
  /** The options that tell the charge's jobs apart, if those are not its own. */
  readonly countedPer:
    | { readonly names: ReadonlyArray<string>; readonly keys: ReadonlyArray<string> }
    | undefined
}

const ordinary: ProductTerms = {
  pricedPer: 1,
  addedTo: undefined,
  isOnce: false,
  defaults: new Map(),
  countedPer: undefined,
}

const keysOfPairs = (
  pairs: Readonly<Record<string, string>>,
  keyOf: KeyOf,
): Array<readonly [string, string]> =>
  Object.entries(pairs).map(([name, value]) => [keyOf(name), keyOf(value)])

const countedPerOf = (given: ReadonlyArray<string>, keyOf: KeyOf): ProductTerms["countedPer"] => {
  const byKey = groupedBy(given, keyOf)
  return { names: Array.from(byKey.values(), ([first = ""]) => first), keys: [...byKey.keys()] }
}

export const termsOf = (row: Terms, keyOf: KeyOf): ProductTerms => {
  const { pricedPer = 1, defaultOptions, countedPer } = row
  const addedTo = targetsOf(row)
  if (addedTo === undefined) return pricedPer === 1 ? ordinary : { ...ordinary, pricedPer }
  return {
    pricedPer,
    addedTo,
    isOnce: row.addedOnceTo !== undefined,
    defaults: defaultOptions ? new Map(keysOfPairs(defaultOptions, keyOf)) : ordinary.defaults,
    countedPer: countedPer && countedPerOf(countedPer, keyOf),
  }
}

export const chargeFieldOf = ({ isOnce }: ProductTerms): string => (isOnce ? "added-once-to" : "added-to")

/** The same for values that mean the same, whatever the order and the spelling of their names. */
export const meaningOf = (value: TermValue | undefined, keyOf: KeyOf): string | number | undefined => {
  if (typeof value !== "object") return value
  const keys = isNameList(value)
    ? value.map(keyOf)
    : keysOfPairs(value, keyOf).map((pair) => JSON.stringify(pair))
  return JSON.stringify([...new Set(keys)].sort())
}

/** Thousands of rows may share one long list. `keyOf` is made anew for each tree, so a list that has changed since is not mistaken. */
const keptMeanings = memoByObject((keyOf: KeyOf) =>
  memoByObject((value: Exclude<TermValue, number>) => meaningOf(value, keyOf)),
)

const agreeOn = ({ name, fallback }: Term, first: Terms, own: Terms, keyOf: KeyOf): boolean => {
  const [value, other] = [first[name] ?? fallback, own[name] ?? fallback]
  if (value === other || typeof value !== "object" || typeof other !== "object") return value === other
  return keptMeanings(keyOf)(value) === keptMeanings(keyOf)(other)
}

/** A term on which a row differs from its product's first row. One that the row gives comes first, since it has a place. */
export const disputedTerm = (first: Terms, own: Terms, keyOf: KeyOf): Term | undefined => {
  const [ofFirst, ofOwn] = [termsIn(first), termsIn(own)]
  if (ofFirst.length + ofOwn.length === 0) return undefined
  const disputed = (ofFirst.length > ofOwn.length ? ofFirst : ofOwn).filter(
    (term) => !agreeOn(term, first, own, keyOf),
  )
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
