// A line's shape is its product and the names of its options. All that follows from those is worked out once for a shape.

import { memoByObject } from "../support/Memo.js"
import { haveSameItems } from "../support/Objects.js"
import type { Product } from "../tree/Nodes.js"
import type { Rules } from "./Rules.js"
import { type Suspects, suspectsIn, type UnusedOptions, unusedOptionsOf } from "./Unused.js"
import { type Uses, usesOf } from "./Uses.js"

export interface Shape {
  readonly uses: Uses
  readonly unused: UnusedOptions
  readonly suspects: Suspects | undefined
}

const newShape = (rules: Rules, product: Product, names: ReadonlyArray<string>): Shape => {
  const uses = usesOf(rules, product, names)
  return { uses, unused: unusedOptionsOf(uses), suspects: suspectsIn(rules, uses) }
}

/** A long cart or a batch has many lines of few shapes, so the latest are kept. No input can make that much. */
const latestShapes = memoByObject((_: Rules) => new Map<Product, ReadonlyArray<Shape>>())
const mostKept = { products: 512, shapes: 8, characters: 1000 }

export const shapeOf = (rules: Rules, product: Product, names: ReadonlyArray<string>): Shape => {
  const byProduct = latestShapes(rules)
  const latest = byProduct.get(product) ?? []
  for (const known of latest) if (haveSameItems(known.uses.names, names)) return known
  const shape = newShape(rules, product, names)
  if (byProduct.size > mostKept.products) byProduct.clear()
  if (names.join().length <= mostKept.characters)
    byProduct.set(product, [shape, ...latest].slice(0, mostKept.shapes))
  return shape
}
