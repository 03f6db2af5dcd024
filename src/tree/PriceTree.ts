import type * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import { lineOfItem, soundRowsWork } from "../decode/HandBuilt.js"
import { soundLine } from "../decode/SoundLines.js"
import { type LimitExceeded, type LookupError, limitExceeded, type TreeError } from "../domain/Errors.js"
import { limits } from "../domain/Limits.js"
import type { BasePrices, Item } from "../domain/Model.js"
import { pricedPerField } from "../domain/Money.js"
import type { NameOptions } from "../domain/Names.js"
import { attempt, Collector, firstError, type Rejected, type ReportOptions } from "../domain/Rejected.js"
import { pacer, runWork } from "../support/Work.js"
import { buildTreeWork } from "./Build.js"
import { type NestedPrices, nestedPrices, priceCount } from "./Fold.js"
import { findProduct, findRow, findVariant } from "./Lookup.js"
import type { PriceTree } from "./Nodes.js"

export type { NestedPrices, PriceTree }

/** Like `make`, and fails with every error. */
export const makeAll = (
  basePrices: BasePrices,
  options: NameOptions & ReportOptions = {},
): Effect.Effect<PriceTree, Rejected<TreeError>> =>
  runWork(function* () {
    const errors = new Collector<TreeError>(options)
    const { tree } = yield* buildTreeWork(yield* soundRowsWork(basePrices, errors), options, errors)
    return errors.or(tree)
  })

/**
 * Builds the tree once, for any number of carts. It keeps `exactNames` for every look-up.
 *
 * @example
 * const tree = yield* PriceTree.make([{ productType: "mug", options: { size: ["s", "l"] }, basePrice: 1350 }])
 */
export const make = (
  basePrices: BasePrices,
  options: NameOptions = {},
): Effect.Effect<PriceTree, TreeError> => firstError(makeAll(basePrices, { ...options, maxErrors: 1 }))

/**
 * An item's base price, and the index of the first row that gives it. It takes one step an option. The item's
 * `quantity`, or else 1, chooses the break. Where the price buys many units, `pricedPer` says how many.
 */
export const lookup = (
  tree: PriceTree,
  item: Item | (Item & { readonly quantity?: number | undefined }),
): Effect.Effect<
  { readonly basePrice: number; readonly pricedPer?: number; readonly row: number },
  LookupError
> =>
  attempt((errors) => {
    const line = soundLine(lineOfItem(item, tree.hasBreaks), false, undefined, errors)
    const product = line && findProduct(tree, line, undefined, errors)
    if (line === undefined || product === undefined) return undefined
    const units = { quantity: line.quantity, count: line.quantity }
    const variant = findVariant(tree, product, line.options, undefined, errors)
    const row = variant && findRow(variant, units, undefined, errors)
    return row && { basePrice: row.basePrice, row: row.index, ...pricedPerField(product.terms.pricedPer) }
  })

/** `{"hoodie": {"dark": {"xl": 4368}}, "leggings": 5000}`, for at most 1,000,000 prices. */
export const toJson = (
  tree: PriceTree,
): Effect.Effect<Readonly<Record<string, NestedPrices>>, LimitExceeded> =>
  runWork(function* () {
    const pace = pacer()
    const leaves = yield* priceCount(tree.products.values(), pace)
    if (leaves > limits["tree-leaves"].maximum) return Either.left(limitExceeded("tree-leaves"))
    const nested = new Map<string, NestedPrices>()
    for (const product of tree.products.values())
      nested.set(product.productType, yield* nestedPrices(product, pace))
    return Either.right(Object.fromEntries(nested))
  })
