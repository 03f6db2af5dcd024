// A line's shape is its product and the names of its options. What they are used for is worked out once for a shape.

import { memoByObject } from "../support/Memo.js"
import { haveSameItems } from "../support/Objects.js"
import type { PriceTree, Product } from "../tree/Nodes.js"
import type { Rules } from "./Rules.js"
import { type Uses, usesOf } from "./Uses.js"

interface Shape extends Pick<Rules, "countPer" | "allowOptions"> {
  readonly uses: Uses
}

/** A long cart, a batch or a service has many lines of few shapes, so the latest are kept. No input can make that much. */
const latestShapes = memoByObject((_: PriceTree) => new Map<Product, Array<Shape>>())
const mostKept = { products: 512, shapes: 8, characters: 1000 }

export const usesOfShape = (rules: Rules, product: Product, names: ReadonlyArray<string>): Uses => {
  const { tree, countPer, allowOptions } = rules
  const byProduct = latestShapes(tree)
  const latest = byProduct.get(product) ?? []
  for (const known of latest)
    if (
      haveSameItems(known.uses.names, names) &&
      haveSameItems(known.countPer, countPer) &&
      haveSameItems(known.allowOptions, allowOptions)
    )
      return known.uses
  const uses = usesOf(rules, product, names)
  if (names.reduce((size, { length }) => size + length + 1, 0) > mostKept.characters) return uses
  if (byProduct.size > mostKept.products) byProduct.clear()
  if (latest.push({ uses, countPer, allowOptions }) > mostKept.shapes) latest.shift()
  byProduct.set(product, latest)
  return uses
}
