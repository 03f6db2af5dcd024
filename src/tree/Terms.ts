// How a product is paid for. Each of its rows says so, and they have to agree.

import { InvalidShape } from "../domain/Errors.js"
import type { PricedAs } from "../domain/Model.js"
import type { KeyOf } from "../domain/Names.js"
import { isNameList, type Term, type Terms, type TermValue, targetsOf, termsIn } from "../domain/Terms.js"
import { memoByObject } from "../support/Memo.js"
import { groupedBy } from "../support/Objects.js"
import { named } from "../support/Text.js"

/** Some options, by their names as the list spells them and by their keys. */
export interface NamedOptions {
  readonly names: ReadonlyArray<string>
  readonly keys: ReadonlyArray<string>
}

/** A product's terms in the form that pricing reads. */
export interface ProductTerms {
  /** How many units each of its prices buys. */
  readonly pricedPer: number
  readonly multipliedBy: NamedOptions | undefined
  readonly bandedBy: NamedOptions | undefined
  readonly pricedAs: PricedAs | undefined
  /** Only for a charge: the product types that it is added to, as its first row spells them. */
  readonly addedTo: ReadonlyArray<string> | undefined
  /** The charge is paid once for a job, and not for each unit. */
  readonly isOnce: boolean
  /** The key of an option → the key of its value for a line that does not give it. */
  readonly defaults: ReadonlyMap<string, string>
  /** The options that tell the charge's jobs apart, if those are not its own. */
  readonly countedPer: NamedOptions | undefined
}

const keysOfPairs = (
  pairs: Readonly<Record<string, string>>,
  keyOf: KeyOf,
): Array<readonly [string, string]> =>
  Object.entries(pairs).map(([name, value]) => [keyOf(name), keyOf(value)])

const namedOptions = (names: ReadonlyArray<string>, keyOf: KeyOf): NamedOptions => ({
  names: [...names],
  keys: names.map(keyOf),
})

const distinctOptions = (names: ReadonlyArray<string>, keyOf: KeyOf): NamedOptions =>
  namedOptions(
    Array.from(groupedBy(names, keyOf).values(), ([first = ""]) => first),
    keyOf,
  )

const noDefaults: ReadonlyMap<string, string> = new Map()

const termsOfRow = (row: Terms, keyOf: KeyOf): ProductTerms => {
  const { pricedPer = 1, multipliedBy, bandedBy, pricedAs } = row
  const addedTo = targetsOf(row)
  const { defaultOptions, countedPer }: Terms = addedTo ? row : {}
  return {
    pricedPer,
    multipliedBy: multipliedBy && namedOptions(multipliedBy, keyOf),
    bandedBy: bandedBy && distinctOptions(bandedBy, keyOf),
    pricedAs,
    addedTo,
    isOnce: row.addedOnceTo !== undefined,
    defaults: defaultOptions ? new Map(keysOfPairs(defaultOptions, keyOf)) : noDefaults,
    countedPer: countedPer && distinctOptions(countedPer, keyOf),
  }
}

const ordinary = termsOfRow({}, (name) => name)

export const termsOf = (row: Terms, keyOf: KeyOf): ProductTerms =>
  termsIn(row).length === 0 ? ordinary : termsOfRow(row, keyOf)

/** A percent or a minimum that is paid once is taken on the sum of its whole job. */
export const isOnJobSum = ({ isOnce, pricedAs }: ProductTerms): boolean => isOnce && pricedAs !== undefined

export const chargeFieldOf = ({ isOnce }: ProductTerms): string => (isOnce ? "added-once-to" : "added-to")

/** The same for values that mean the same, whatever the order and the spelling of their names. */
export const meaningOf = (
  value: TermValue | undefined,
  keyOf: KeyOf,
  countsRepeats = false,
): string | number | undefined => {
  if (typeof value !== "object") return value
  const keys = isNameList(value)
    ? value.map(keyOf)
    : keysOfPairs(value, keyOf).map((pair) => JSON.stringify(pair))
  return JSON.stringify((countsRepeats ? keys : [...new Set(keys)]).sort())
}

/** Thousands of rows may share one long list. `keyOf` is made anew for each tree, so a list that has changed since is not mistaken. */
const keptMeanings = memoByObject((keyOf: KeyOf) =>
  memoByObject((value: Exclude<TermValue, number | string>) => meaningOf(value, keyOf)),
)

export const agreeOn = (
  { name, fallback, countsRepeats }: Term,
  first: Terms,
  own: Terms,
  keyOf: KeyOf,
): boolean => {
  const [value, other] = [first[name] ?? fallback, own[name] ?? fallback]
  if (value === other || typeof value !== "object" || typeof other !== "object") return value === other
  if (countsRepeats) return meaningOf(value, keyOf, true) === meaningOf(other, keyOf, true)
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
