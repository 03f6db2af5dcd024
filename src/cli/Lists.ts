// The command's user owns the price list. So to a cart's errors it adds how else that sheet could be read.

import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import type { BasePrices } from "../domain/Model.js"
import type { Finding } from "../domain/Place.js"
import { collectBoth, type Rejected } from "../domain/Rejected.js"
import { buildTree, loadPrices } from "../pipeline/ReadFiles.js"
import type { JsonLineResult } from "../pipeline/streams/Batch.js"
import type { Parsing, Source } from "../text/Source.js"
import type { PriceTree } from "../tree/Nodes.js"
import type { Call } from "./Command.js"

/** All that a command keeps of a list while it streams carts. */
export interface List extends Pick<Source, "adviseOnCart"> {
  readonly tree: PriceTree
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
    return adviseOnCart ? { tree, adviseOnCart } : { tree }
  })

export const readList = <R>(
  parsing: Parsing<Finding, R>,
  options: Call["options"],
): Effect.Effect<List, Rejected<Finding>, R> =>
  Effect.flatMap(loadPrices(parsing, options), (prices) => listOf(prices, options))

/** The errors of reading both lists come before those of building either. */
export const readTwoLists = <R>(
  older: Parsing<Finding, R>,
  newer: Parsing<Finding, R>,
  options: Call["options"],
): Effect.Effect<readonly [List, List], Rejected<Finding>, R> =>
  Effect.flatMap(
    collectBoth(loadPrices(older, options), loadPrices(newer, options), options),
    ([before, after]) => collectBoth(listOf(before, options), listOf(after, options), options),
  )
