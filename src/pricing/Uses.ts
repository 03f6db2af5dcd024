// What each of a line's option names is for: its product, a charge, a count or nothing. The values play no part in that.

import { nameMatcher, namesBesides, type Spelled } from "../tree/Match.js"
import { chargesOf, type Product } from "../tree/Nodes.js"
import type { Rules } from "./Rules.js"

export interface ChargeUse {
  readonly charge: Product
  /** The line's names for its options. */
  readonly spelled: Spelled
  /** The line gives all of them. */
  readonly isCarried: boolean
}

export interface Uses {
  readonly product: Product
  /** All of the line's. */
  readonly names: ReadonlyArray<string>
  /** Its names for the product's options. */
  readonly own: Spelled
  /** All those of the product, in the order of the list. */
  readonly charges: ReadonlyArray<ChargeUse>
  /** Its names for the options of `countPer`. */
  readonly countPer: Spelled
  /** The names that neither the product nor a carried charge has. */
  readonly unpriced: ReadonlyArray<string>
}

export const usesOf = ({ tree, countPer }: Rules, product: Product, names: ReadonlyArray<string>): Uses => {
  const match = nameMatcher(tree, names)
  const own = match(product.optionKeys)
  const charges = chargesOf(tree, product).map((charge) => {
    const spelled = match(charge.optionKeys)
    return { charge, spelled, isCarried: spelled.every(({ length }) => length > 0) }
  })
  const ofCarried = charges.filter(({ isCarried }) => isCarried).map(({ spelled }) => spelled)
  return {
    product,
    names,
    own,
    charges,
    countPer: match(countPer),
    unpriced: namesBesides(names, [own, ...ofCarried]),
  }
}
