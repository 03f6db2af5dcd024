// Records which charges each product has. A charge is otherwise a product of the tree like any other.

import { copyWith } from "../domain/CopyWith.js"
import { describeLimit, type LimitExceeded, limitExceeded } from "../domain/Errors.js"
import { limits } from "../domain/Limits.js"
import { named } from "../support/Text.js"
import { pacer, type Work } from "../support/Work.js"
import { matchOrderable, type Names } from "./Match.js"
import { type ChargesByProduct, isCharge, type Product } from "./Nodes.js"
import { chargeFieldOf } from "./Terms.js"

const { maximum } = limits.options

const tooManyCharges = (product: Product, charge: Product): LimitExceeded =>
  copyWith(limitExceeded("options", { path: `/${charge.rows[0]?.index}/${chargeFieldOf(charge.terms)}` }), {
    problem: describeLimit("options", maximum, "charges on one product"),
    remedy: `Give ${named(product.productType)} fewer. Charges that exclude each other can be one, with an option to choose.`,
  })

/** A name that is no product of the list, or is itself a charge, is passed over here and gets a note later. */
export function* attachCharges(
  names: Names,
  refuse: (charge: Product, build: () => LimitExceeded) => void,
): Work<ChargesByProduct | undefined> {
  const pace = pacer()
  let attached: Map<Product, Array<Product>> | undefined
  for (const charge of names.products.values()) {
    if (!isCharge(charge)) continue
    attached ??= new Map()
    for (const productType of charge.terms.addedTo ?? []) {
      if (pace.takePause(8)) yield
      const product = matchOrderable(names, productType)
      if (product === undefined) continue
      const charges = attached.get(product)
      if (charges === undefined) attached.set(product, [charge])
      else if (charges.at(-1) !== charge && charges.push(charge) === maximum + 1)
        refuse(charge, () => tooManyCharges(product, charge))
    }
  }
  return attached
}
