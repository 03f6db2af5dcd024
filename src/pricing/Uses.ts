// What each of a line's option names is for: its product, a charge or a count. The values play no part in that.

import type { NameMatcher } from "../tree/Match.js"
import { defaultAt, nameMatcher, namesBesides, type Spelled } from "../tree/Match.js"
import type { Product } from "../tree/Nodes.js"
import type { Rules } from "./Rules.js"

export interface ChargeUse {
  readonly charge: Product
  /** The line's names for its options. */
  readonly spelled: Spelled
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
  /** All the product's charges, in the order of the list. */
  readonly charges: ReadonlyArray<ChargeUse>
  readonly carried: ReadonlyArray<ChargeUse>
  /** Those for the options of `countPer`. */
  readonly countPer: Spelled
  /** Those that nothing uses, and that are not allowed. */
  readonly unused: ReadonlyArray<string>
}

const none: ReadonlyArray<never> = []

const useOf = (charge: Product, match: NameMatcher): ChargeUse => {
  const spelled = match(charge.optionKeys)
  const lacking = charge.optionNames.filter(
    (_, level) => spelled[level]?.length === 0 && defaultAt(charge, level) === undefined,
  )
  return { charge, spelled, countedPer: match(charge.terms.countedPer?.keys ?? none), lacking }
}

/** A reorder of blanks gives `order` too, so an option with a default is used even where its charge is not carried. */
const usedBy = ({ charge, spelled, countedPer, lacking }: ChargeUse): Spelled =>
  lacking.length === 0
    ? spelled.concat(countedPer)
    : spelled.filter((_, level) => defaultAt(charge, level) !== undefined)

export const usesOf = (rules: Rules, product: Product, names: ReadonlyArray<string>): Uses => {
  const match = nameMatcher(rules.tree, names)
  const charges = product.charges.map((charge) => useOf(charge, match))
  const own = match(product.optionKeys)
  const countPer = match(rules.countPer)
  const unused = namesBesides(names, [own, countPer, match(rules.allowOptions), ...charges.map(usedBy)])
  const carried = charges.filter(({ lacking }) => lacking.length === 0)
  return { product, names, own, charges, carried, countPer, unused }
}
