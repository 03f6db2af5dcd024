// Records which charges each product has. A charge is otherwise a product of the tree like any other.

import { copyWith } from "../domain/CopyWith.js"
import { describeLimit, type LimitExceeded, limitExceeded } from "../domain/Errors.js"
import { limits } from "../domain/Limits.js"
import type { Writable } from "../support/Objects.js"
import { named } from "../support/Text.js"
import { pacer, type Work } from "../support/Work.js"
import { matchOrderable, type Names } from "./Match.js"
import type { Product, UnknownTarget } from "./Nodes.js"
import { chargeFieldOf } from "./Terms.js"

const { maximum } = limits.options

const tooManyCharges = (product: Product, charge: Product): LimitExceeded =>
  copyWith(limitExceeded("options", { path: `/${charge.rows[0]?.index}/${chargeFieldOf(charge.terms)}` }), {
    problem: describeLimit("options", maximum, "charges on one product"),
    remedy: `Give ${named(product.productType)} fewer. Charges that exclude each other can be one, with an option to choose.`,
  })

/**
 * Fills in the products' `charges`, and gives the names that no line can order. It stops after the first charge that is one
 * too many, since thousands of charges on a group of thousands would fill the heap.
 */
export function* attachCharges(
  names: Names,
  refuse: (charge: Product, build: () => LimitExceeded) => void,
): Work<Array<UnknownTarget>> {
  const pace = pacer()
  const unknown: Array<UnknownTarget> = []
  let isPastLimit = false
  let matched: ReadonlyArray<string> | undefined
  let products: Array<Writable<Product>> = []
  for (const charge of names.products.values()) {
    const { addedTo } = charge.terms
    if (addedTo === undefined) continue
    // The charges of a book's table share one list of names, which is matched once.
    if (addedTo !== matched) {
      matched = addedTo
      products = []
      addedTo.forEach((name, at) => {
        const product = matchOrderable(names, name)
        if (product === undefined) unknown.push({ charge, at })
        else products.push(product)
      })
    }
    for (const product of products) {
      if (product.charges.at(-1) === charge) continue
      product.charges = product.charges.concat(charge)
      if (product.charges.length <= maximum) continue
      refuse(charge, () => tooManyCharges(product, charge))
      isPastLimit = true
    }
    if (isPastLimit) break
    if (pace.takePause(8 * addedTo.length)) yield
  }
  return unknown
}
