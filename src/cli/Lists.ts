// The command's user owns the price list. So to a cart's errors it adds what they can do, such as read the sheet otherwise.

import * as Arr from "effect/Array"
import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import type { Finding } from "../domain/Place.js"
import { mapErrors, type Rejected } from "../domain/Rejected.js"
import { type LoadedList, loadFiles } from "../pipeline/LoadFiles.js"
import type { JsonLineResult } from "../pipeline/streams/Batch.js"
import type { Parsing, Source } from "../text/Source.js"
import type { PriceTree } from "../tree/Nodes.js"
import type { Call } from "./Command.js"
import { withOptionAdvice } from "./OwnerAdvice.js"

/** All that a command keeps of a list while it streams carts. */
export interface ListInUse extends Pick<Source, "adviseOnCart"> {
  readonly tree: PriceTree
  /** The call's, with the discounts of its file. */
  readonly options: Call["options"]
}

export const withAdvice = <E extends Finding>(
  errors: Rejected<E>,
  list: Pick<Source, "adviseOnCart">,
): Rejected<E> => {
  const advised = mapErrors(errors, withOptionAdvice)
  return list.adviseOnCart?.(advised) ?? advised
}

export const resultWithAdvice = (result: JsonLineResult, list: ListInUse): JsonLineResult =>
  Either.isRight(result.quote)
    ? result
    : { ...result, quote: Either.left(withAdvice(result.quote.left, list)) }

/** The rest of the source is let go, since a sheet's cells take far more memory than its tree. */
const listOf = ({ prices: { adviseOnCart }, tree }: LoadedList, options: Call["options"]): ListInUse =>
  adviseOnCart ? { tree, options, adviseOnCart } : { tree, options }

export const readLists = <R>(
  lists: Arr.NonEmptyReadonlyArray<Parsing<Finding, R>>,
  options: Call["options"],
  discounts?: Parsing<Finding, R>,
): Effect.Effect<Arr.NonEmptyReadonlyArray<ListInUse>, Rejected<Finding>, R> =>
  Effect.map(loadFiles({ cart: Effect.void, lists, discounts }, options), (loaded) =>
    Arr.map(loaded.lists, (list) => listOf(list, loaded.options)),
  )
