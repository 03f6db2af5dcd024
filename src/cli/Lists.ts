// The command's user owns the price list. So to a cart's errors it adds what they can do, such as read the sheet otherwise.

import type { FileSystem } from "@effect/platform/FileSystem"
import * as Arr from "effect/Array"
import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import type { Finding } from "../domain/Place.js"
import { mapErrors, type Rejected } from "../domain/Rejected.js"
import { type LoadedList, loadFiles } from "../pipeline/LoadFiles.js"
import type { JsonLineResult } from "../pipeline/streams/Batch.js"
import type { Parsing, Source } from "../text/Source.js"
import type { PriceTree } from "../tree/Nodes.js"
import type { BadUsage, Call } from "./Command.js"
import type { Io } from "./Io.js"
import { withOptionAdvice } from "./OwnerAdvice.js"
import { withLists } from "./SharedFlags.js"

/** All that a command keeps of a list while it streams carts. */
export interface ListInUse extends Pick<Source, "adviseOnCart"> {
  readonly tree: PriceTree
  /** The call's, with the discounts of its file. */
  readonly options: Call["options"]
}

export const withAdvice = <E extends Finding>(
  errors: Rejected<E>,
  list: Pick<Source, "adviseOnCart">,
): Rejected<E> =>
  mapErrors(errors, (error) => list.adviseOnCart?.(withOptionAdvice(error)) ?? withOptionAdvice(error))

export const resultWithAdvice = (result: JsonLineResult, list: ListInUse): JsonLineResult =>
  Either.isRight(result.quote)
    ? result
    : { ...result, quote: Either.left(withAdvice(result.quote.left, list)) }

/** The rest of the source is let go, since a sheet's cells take far more memory than its tree. */
const listOf = ({ prices: { adviseOnCart }, tree }: LoadedList, options: Call["options"]): ListInUse =>
  adviseOnCart ? { tree, options, adviseOnCart } : { tree, options }

export const readLists = (
  paths: Arr.NonEmptyReadonlyArray<string>,
  options: Call["options"],
  discounts?: Parsing<Finding, Io | FileSystem>,
): Effect.Effect<
  readonly [first: ListInUse, last: ListInUse],
  Rejected<Finding> | BadUsage,
  Io | FileSystem
> =>
  withLists(paths, options, (lists) => loadFiles({ cart: Effect.void, lists, discounts }, options)).pipe(
    Effect.map(({ lists, options: all }) => [listOf(lists[0], all), listOf(Arr.lastNonEmpty(lists), all)]),
  )
