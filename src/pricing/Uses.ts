// What each of a line's option names is for: its product, a charge or a count. The values play no part in that.

import type { NameMatcher } from "../tree/Match.js"
import { nameMatcher, namesBesides, type Spelled } from "../tree/Match.js"
import type { Product } from "../tree/Nodes.js"
import type { NamedOptions } from "../tree/Terms.js"
import type { Rules } from "./Rules.js"

export interface ChargeUse {
  readonly charge: Product
  /** The line's names for its options. */
  readonly spelled: Spelled
  /** Its names for the numbers that the charge is multiplied by. */
  readonly numbers: Spelled
  /** Its names for the options of the charge's `countedPer`. */
  readonly countedPer: Spelled
  /** The options that have no default and that the line does not give. Without any, it carries the charge. */
  readonly lacking: ReadonlyArray<string>
}

export interface Uses {
  readonly product: Product
  /** All of the line's. */
  readonly names: ReadonlyArray<string>
  /** Those for the product's options. */
  readonly own: Spelled
  /** Those for the numbers that the product is multiplied by. */
  readonly numbers: Spelled
  /** All the product's charges, in the order of the list. */
  readonly charges: ReadonlyArray<ChargeUse>
  readonly carried: ReadonlyArray<ChargeUse>
  /** Those for the options of `countPer`. */
  readonly countPer: Spelled
  /** Those that nothing uses, and that are not allowed. */
  readonly unused: ReadonlyArray<string>
}

const none: ReadonlyArray<never> = []

/** All that a line gives for a product or a charge: its priced options, and then its numbers. */
export const neededBy = ({ optionNames, optionKeys, terms: { multipliedBy } }: Product): NamedOptions =>
  multipliedBy
    ? { names: [...optionNames, ...multipliedBy.names], keys: [...optionKeys, ...multipliedBy.keys] }
    : { names: optionNames, keys: optionKeys }

export const givenFor = ({ spelled, numbers }: Pick<ChargeUse, "spelled" | "numbers">): Spelled =>
  spelled.concat(numbers)

/** By the order of `neededBy`. */
export const hasDefault = (charge: Product, at: number): boolean =>
  charge.terms.defaults.has(neededBy(charge).keys[at] ?? "")

const useOf = (charge: Product, match: NameMatcher): ChargeUse => {
  const { multipliedBy, countedPer } = charge.terms
  const given = { spelled: match(charge.optionKeys), numbers: match(multipliedBy?.keys ?? none) }
  const all = givenFor(given)
  const lacking = neededBy(charge).names.filter((_, at) => all[at]?.length === 0 && !hasDefault(charge, at))
  return { charge, ...given, countedPer: match(countedPer?.keys ?? none), lacking: [...new Set(lacking)] }
}

/** A reorder of blanks gives `order` too, so an option with a default is used even where its charge is not carried. */
const usedBy = (use: ChargeUse): Spelled =>
  use.lacking.length === 0
    ? givenFor(use).concat(use.countedPer)
    : givenFor(use).filter((_, at) => hasDefault(use.charge, at))

export const usesOf = (rules: Rules, product: Product, names: ReadonlyArray<string>): Uses => {
  const match = nameMatcher(rules.tree, names)
  const charges = product.charges.map((charge) => useOf(charge, match))
  const own = match(product.optionKeys)
  const numbers = match(product.terms.multipliedBy?.keys ?? none)
  const countPer = match(rules.countPer)
  const unused = namesBesides(names, [
    own,
    numbers,
    countPer,
    match(rules.allowOptions),
    ...charges.map(usedBy),
  ])
  const carried = charges.filter(({ lacking }) => lacking.length === 0)
  return { product, names, own, numbers, charges, carried, countPer, unused }
}
