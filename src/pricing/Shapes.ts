// A line's shape is its product and the names of its options. All that follows from those is worked out once for a shape.

import { keptByText, memoByObject } from "../support/Memo.js"
import type { Product } from "../tree/Nodes.js"
import type { Rules } from "./Rules.js"
import { type Suspects, suspectsIn, type UnusedOptions, unusedOptionsOf } from "./Unused.js"
import { type Uses, usesOf } from "./Uses.js"

export interface Shape {
  readonly uses: Uses
  readonly unused: UnusedOptions
  readonly suspects: Suspects | undefined
}

/** A long cart or a batch has many lines of few shapes. */
const shapesUnder = memoByObject((_: Rules) => keptByText<Shape>())

export const shapeOf = (rules: Rules, product: Product, names: ReadonlyArray<string>): Shape =>
  shapesUnder(rules)(JSON.stringify([product.productType, names]), () => {
    const uses = usesOf(rules, product, names)
    return { uses, unused: unusedOptionsOf(uses), suspects: suspectsIn(rules, uses) }
  })
