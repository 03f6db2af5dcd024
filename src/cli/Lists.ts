// The command's user owns the price list. So to a cart's errors it adds how else that sheet could be read.

import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import type { BasePrices, Discounts } from "../domain/Model.js"
import type { Finding } from "../domain/Place.js"
import { collectBoth, type Rejected } from "../domain/Rejected.js"
import { withDiscounts } from "../pipeline/Discounts.js"
import { buildTree, loadPrices, loadWithDiscounts } from "../pipeline/ReadFiles.js"
import type { JsonLineResult } from "../pipeline/streams/Batch.js"
import type { Parsing, Source } from "../text/Source.js"
import type { PriceTree } from "../tree/Nodes.js"
import type { Call } from "./Command.js"

/** All that a command keeps of a list while it streams carts. */
export interface List extends Pick<Source, "adviseOnCart"> {
  readonly tree: PriceTree
  /** The call's, with the discounts of its file. */
  readonly options: Call["options"]
}

export const withAdvice = <E extends Finding>(
  errors: Rejected<E>,
  list: Pick<Source, "adviseOnCart">,
): Rejected<E> => list.adviseOnCart?.(errors) ?? errors

export const resultWithAdvice = (result: JsonLineResult, list: List): JsonLineResult =>
  Either.isRight(result.quote)
    ? result
    : { ...result, quote: Either.left(withAdvice(result.quote.left, list)) }

const listOf = (prices: Source<BasePrices>, options: Call["options"]) =>
  Effect.map(buildTree(prices, options), (tree): List => {
    const { adviseOnCart } = prices
    return adviseOnCart ? { tree, options, adviseOnCart } : { tree, options }
  })

const discounted = (list: List, file: Source<Discounts> | undefined) =>
  Effect.map(withDiscounts(list.options, list.tree, file), (options): List => ({ ...list, options }))

export const readList = <R>(
  parsing: Parsing<Finding, R>,
  options: Call["options"],
  discounts?: Parsing<Finding, R>,
): Effect.Effect<List, Rejected<Finding>, R> =>
  Effect.gen(function* () {
    const [prices, file] = yield* loadWithDiscounts(loadPrices(parsing, options), discounts, options)
    return yield* discounted(yield* listOf(prices, options), file)
  })

/**
 * The errors of reading all files come before those of building either list. The discounts' names are held against
 * the new list alone: a product that only the old one lacks is no slip.
 */
export const readTwoLists = <R>(
  older: Parsing<Finding, R>,
  newer: Parsing<Finding, R>,
  options: Call["options"],
  discounts: Parsing<Finding, R> | undefined,
): Effect.Effect<readonly [List, List], Rejected<Finding>, R> =>
  Effect.gen(function* () {
    const both = collectBoth(loadPrices(older, options), loadPrices(newer, options), options)
    const [[oldPrices, newPrices], file] = yield* loadWithDiscounts(both, discounts, options)
    const [before, after] = yield* collectBoth(
      listOf(oldPrices, options),
      listOf(newPrices, options),
      options,
    )
    return [before, yield* discounted(after, file)]
  })
