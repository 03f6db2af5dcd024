// Screens that need `inks` and `order` are lost on a line that gives only `inks`, while the print that needs only `inks` is paid.

import { chargeNeedsMore, type Note } from "../domain/Notes.js"
import { pointer } from "../domain/Place.js"
import type { Reporter } from "../domain/Rejected.js"
import { neededBy } from "../pricing/Uses.js"
import type { Budget, Work } from "../support/Work.js"
import type { PriceTree, Product } from "../tree/Nodes.js"

interface Needs {
  readonly charge: Product
  /** The keys of the options that a line has to give for it, beside those of its product and those with defaults. */
  readonly keys: ReadonlySet<string>
}

const needsOf = (charge: Product, product: Product): Needs => ({
  charge,
  keys: new Set(
    neededBy(charge).keys.filter(
      (key) => !neededBy(product).keys.includes(key) && !charge.terms.defaults.has(key),
    ),
  ),
})

/** A charge that needs nothing is on every line, and so is no sign of what a line asks for. */
const needsLess = ({ keys }: Needs, than: Needs): boolean =>
  keys.size > 0 && keys.size < than.keys.size && [...keys].every((key) => than.keys.has(key))

const noteOn = ({ charge, keys }: Needs, less: Needs, product: Product): Note => {
  const level = neededBy(charge).keys.findIndex((key) => keys.has(key) && !less.keys.has(key))
  const field = neededBy(charge).names[level] ?? ""
  return chargeNeedsMore(
    { path: pointer([charge.rows[0]?.index ?? 0, "options", field]), field, count: 1 },
    { charge: charge.productType, other: less.charge.productType, productType: product.productType },
  )
}

/** One note for each charge that needs all that another charge of the same product does, and more. */
export function* noteLostCharges(tree: PriceTree, notes: Reporter<Note>, pace: Budget): Work<void> {
  const noted = new Set<Product>()
  const seen = new Set<string>()
  for (const product of tree.hasCharges ? tree.products.values() : []) {
    const own = product.charges
    if (pace.takePause(own.length)) yield
    // A shop's garments mostly have the same options and the same charges.
    const kind = JSON.stringify([neededBy(product).keys, own.map(({ rows }) => rows[0]?.index)])
    if (own.length < 2 || seen.has(kind)) continue
    seen.add(kind)
    const all = own.map((charge) => needsOf(charge, product))
    pace.spend(all.length ** 2)
    for (const needs of all.filter(({ charge }) => !noted.has(charge))) {
      const less = all.find((other) => needsLess(other, needs))
      if (less === undefined) continue
      noted.add(needs.charge)
      notes.add(() => noteOn(needs, less, product))
    }
  }
}
