// Counts the units of each product in a cart.

import type { Units } from "../domain/Model.js"
import { maxAmount } from "../domain/Money.js"
import { isPauseDue, type Work } from "../support/Work.js"
import { matchProduct } from "../tree/Match.js"
import type { PriceTree, Product } from "../tree/Nodes.js"
import type { SoundLines } from "../tree/SoundLines.js"

/** By the index of a line. One that has no entry counts only itself. */
export type Counts = ReadonlyArray<{ readonly count: number } | undefined>

export const eachLineAlone: Counts = []

/** The count of the line that is priced alone, or at this index. */
export const unitsOf = (quantity: number, counts: Counts, index = 0): Units => ({
  quantity,
  count: counts[index]?.count ?? quantity,
})

export function* countCart(tree: PriceTree, cart: SoundLines): Work<Counts> {
  const tallies = new Map<Product, { count: number }>()
  const counts = new Array<Counts[number]>(cart.length)
  for (let index = 0; index < cart.length; index++) {
    if (isPauseDue(index)) yield
    const line = cart[index]
    const product = line && matchProduct(tree, line.productType)
    if (line === undefined || product === undefined) continue
    let tally = tallies.get(product)
    if (tally === undefined) {
      tally = { count: 0 }
      tallies.set(product, tally)
    }
    tally.count = Math.min(tally.count + line.quantity, maxAmount)
    counts[index] = tally
  }
  return counts
}
