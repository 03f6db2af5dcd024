// What each of a line's option names is for: its product, a charge or a count. The values play no part in that.

import { defaultAt, nameMatcher, type Spelled } from "../tree/Match.js"
import { chargesOf, type Product } from "../tree/Nodes.js"
import type { Rules } from "./Rules.js"

export interface ChargeUse {
  readonly charge: Product
  /** The line's names for its options. */
  readonly spelled: Spelled
  /** The line gives all of them that have no default. */
  readonly isCarried: boolean
  /** Its names for the options of the charge's `countedPer`. */
  readonly countedPer: Spelled
}

export interface Uses {
  readonly product: Product
  /** All of the line's. */
  readonly names: ReadonlyArray<string>
  /** Gives those that mean any other options. */
  readonly match: (optionKeys: ReadonlyArray<string>) => Spelled
  /** Those for the product's options. */
  readonly own: Spelled
  /** All the product's charges, in the order of the list. */
  readonly charges: ReadonlyArray<ChargeUse>
  /** Those for the options of `countPer`. */
  readonly countPer: Spelled
}

export const useOf = (charge: Product, match: Uses["match"]): ChargeUse => {
  const spelled = match(charge.optionKeys)
  const isCarried = spelled.every(({ length }, level) => length > 0 || defaultAt(charge, level) !== undefined)
  return { charge, spelled, isCarried, countedPer: match(charge.terms.countedPer?.keys ?? []) }
}

export const usesOf = ({ tree, countPer }: Rules, product: Product, names: ReadonlyArray<string>): Uses => {
  const match = nameMatcher(tree, names)
  const charges = chargesOf(tree, product).map((charge) => useOf(charge, match))
  return { product, names, match, own: match(product.optionKeys), charges, countPer: match(countPer) }
}
