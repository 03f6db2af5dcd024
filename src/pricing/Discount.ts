// Volume discounts: a step of their own, over lines that are priced.

import * as Either from "effect/Either"
import { decodeDiscountsWork } from "../decode/Decode.js"
import { refuseTwoPercents } from "../decode/Thresholds.js"
import type { InvalidShape } from "../domain/Errors.js"
import { mayBeSlip } from "../domain/Errors.js"
import type { Discount, Discounts, QuoteLine } from "../domain/Model.js"
import { percentOf, type Rounding } from "../domain/Money.js"
import { Collector, type Rejected } from "../domain/Rejected.js"
import { memoByObject } from "../support/Memo.js"
import { groupedBy } from "../support/Objects.js"
import { finishWork } from "../support/Work.js"
import { matchOrderable } from "../tree/Match.js"
import { slipFinder } from "../tree/NearNames.js"
import type { PriceTree } from "../tree/Nodes.js"

/** Discounts whose names have been matched to those of a list. */
export interface DiscountTable {
  readonly entries: Discounts
  /** The first name that may be a slip for a product which has no discounts. */
  readonly slip: InvalidShape | undefined
  /** By product type as the list spells it, the highest threshold first. */
  readonly byProduct: ReadonlyMap<string, ReadonlyArray<Discount>>
}

type Matched = Either.Either<DiscountTable, Rejected<InvalidShape>>

const slipIn = (tree: PriceTree, entries: Discounts): InvalidShape | undefined => {
  const names = entries.map(({ productType }) => productType)
  const meantBy = slipFinder(tree)(names)
  for (const [index, name] of names.entries()) {
    const meant = matchOrderable(tree, name) ? undefined : meantBy(name)
    if (meant !== undefined) return mayBeSlip(`/${index}/product-type`, name, meant, "these discounts")
  }
  return undefined
}

/** A program may have built them by hand, so they are decoded too. */
const match = (tree: PriceTree, discounts: unknown): Matched =>
  Either.flatMap(finishWork(decodeDiscountsWork(discounts, { exactNames: tree.exactNames })), (entries) => {
    const nameOf = (productType: string): string =>
      matchOrderable(tree, productType)?.productType ?? productType
    const errors = new Collector<InvalidShape>({})
    // Only the list can tell that `t shirt` and `tshirt` are one product.
    refuseTwoPercents(entries, nameOf, errors)
    const byProduct = new Map<string, Array<Discount>>()
    for (const [name, own] of groupedBy(entries, ({ productType }) => nameOf(productType)))
      byProduct.set(
        name,
        own.flatMap((entry) => entry.discounts).sort((a, b) => b.threshold - a.threshold),
      )
    return errors.or({ entries, byProduct, slip: tree.isKept ? undefined : slipIn(tree, entries) })
  })

const matcherFor = memoByObject((tree: PriceTree) =>
  memoByObject((discounts: object) => match(tree, discounts)),
)

/** It is worked out once for a list and its discounts, and not for each cart. */
export const discountTableOf = (tree: PriceTree, discounts: Discounts): Matched =>
  typeof discounts === "object" ? matcherFor(tree)(discounts) : match(tree, discounts)

/** What a discount adds to a line. `total = round(total × (100 − percent) / 100)`: what is paid is rounded, once a line. */
export const discountOn = (
  line: QuoteLine,
  count: number,
  table: DiscountTable,
  rounding: Rounding,
): Required<Pick<QuoteLine, "discountPercent" | "discount" | "total">> => {
  const discountPercent =
    table.byProduct.get(line.productType)?.find(({ threshold }) => threshold <= count)?.percent ?? 0
  const total = percentOf(line.total, 100 - discountPercent, rounding)
  return { discountPercent, discount: line.total - total, total }
}
