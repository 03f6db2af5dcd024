// A misspelled product would be charged in full without a word.

import { nearestFinder } from "../domain/Names.js"
import { moreUnknownDiscounts, type Note, unknownDiscount } from "../domain/Notes.js"
import type { DiscountTable } from "../pricing/Discount.js"
import { groupedBy } from "../support/Objects.js"
import { matchProduct } from "../tree/Match.js"
import type { PriceTree } from "../tree/Nodes.js"

const mostNamed = 50

/** One note for each product type that the list lacks. Past the first few, one counts the rest. */
export const unknownDiscounts = (tree: PriceTree, { entries }: DiscountTable): Array<Note> => {
  const unknown = entries.flatMap(({ productType }, index) =>
    matchProduct(tree, productType) ? [] : { field: productType, path: `/${index}/product-type` },
  )
  const names = [...groupedBy(unknown, ({ field }) => tree.keyOf(field)).values()].flatMap((uses) =>
    uses.slice(0, 1).map((first) => ({ ...first, count: uses.length })),
  )
  const findNearest = nearestFinder(Array.from(tree.products.values(), ({ productType }) => productType))
  const notes = names.slice(0, mostNamed).map((facts) => unknownDiscount(facts, findNearest(facts.field)))
  const next = names[mostNamed]
  return next ? [...notes, moreUnknownDiscounts({ ...next, count: names.length - mostNamed })] : notes
}
