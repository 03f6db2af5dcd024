// Discounts and charges may name products that are no longer sold. A name that may be a slip is refused before this.

import { moreUnknownProducts, type Note, type ProductUse, unknownProduct } from "../domain/Notes.js"
import type { DiscountTable } from "../pricing/Discount.js"
import { groupedBy } from "../support/Objects.js"
import { matchOrderable, matchProduct } from "../tree/Match.js"
import type { PriceTree } from "../tree/Nodes.js"
import { chargeFieldOf } from "../tree/Terms.js"

const mostNamed = 50

/** One note for each product type that no line can order. Past the first few, one counts the rest. */
const notesOn = (tree: PriceTree, uses: ReadonlyArray<ProductUse>): Array<Note> => {
  const unknown = uses.filter(({ field }) => matchOrderable(tree, field) === undefined)
  if (unknown.length === 0) return []
  const firsts = [...groupedBy(unknown, ({ field }) => tree.keyOf(field)).values()].flatMap((same) =>
    same.slice(0, 1).map((first) => ({ ...first, count: same.length })),
  )
  const notes = firsts
    .slice(0, mostNamed)
    .map((use) => unknownProduct(use, matchProduct(tree, use.field) !== undefined))
  const next = firsts[mostNamed]
  return next ? [...notes, moreUnknownProducts({ ...next, count: firsts.length - mostNamed })] : notes
}

export const unknownDiscounts = (tree: PriceTree, { entries }: DiscountTable): Array<Note> =>
  notesOn(
    tree,
    entries.map(({ productType }, index) => ({ field: productType, path: `/${index}/product-type` })),
  )

export const unknownChargeTargets = (tree: PriceTree): Array<Note> =>
  notesOn(
    tree,
    tree.unknownTargets.map(({ charge: { productType, terms, rows }, at }) => ({
      field: terms.addedTo?.[at] ?? "",
      path: `/${rows[0]?.index}/${chargeFieldOf(terms)}/${at}`,
      charge: productType,
    })),
  )
