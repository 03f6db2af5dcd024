// What follows once a file has been read: decoding it, and building a list's tree.

import * as Effect from "effect/Effect"
import { decodeBasePricesAll, decodeCartAll } from "../decode/Decode.js"
import type { InvalidShape, TreeError } from "../domain/Errors.js"
import type { BasePrices, Cart } from "../domain/Model.js"
import type { NameOptions } from "../domain/Names.js"
import type { Finding } from "../domain/Place.js"
import { collectBoth, type Rejected, type ReportOptions } from "../domain/Rejected.js"
import type { Source } from "../text/Source.js"
import * as PriceTree from "../tree/PriceTree.js"
import { onNote } from "./Listening.js"
import { within } from "./Locate.js"

/** A file on its way to a `Source`, in any format and from anywhere. */
export type Reading<E extends Finding, R> = Effect.Effect<Source, Rejected<E>, R>

type Loading<A, E extends Finding, R> = Effect.Effect<Source<A>, Rejected<E | InvalidShape>, R>

const load = <A, E extends Finding, R>(
  reading: Reading<E, R>,
  decode: (value: unknown) => Effect.Effect<A, Rejected<InvalidShape>>,
): Loading<A, E, R> =>
  Effect.flatMap(reading, (source) => Effect.map(within(source, decode), (value) => ({ ...source, value })))

/** Notes are about price lists, so those of a cart go unheard. */
export const loadCart = <E extends Finding, R>(
  reading: Reading<E, R>,
  options: ReportOptions,
): Loading<Cart, E, R> => load(onNote(() => Effect.void)(reading), (value) => decodeCartAll(value, options))

export const loadPrices = <E extends Finding, R>(
  reading: Reading<E, R>,
  options: ReportOptions,
): Loading<BasePrices, E, R> => load(reading, (value) => decodeBasePricesAll(value, options))

export const buildTree = (
  prices: Source<BasePrices>,
  options: NameOptions & ReportOptions,
): Effect.Effect<PriceTree.PriceTree, Rejected<TreeError>> =>
  within(prices, (rows) => PriceTree.makeAll(rows, options))

export const readTree = <E extends Finding, R>(
  reading: Reading<E, R>,
  options: NameOptions & ReportOptions,
): Effect.Effect<PriceTree.PriceTree, Rejected<E | TreeError>, R> =>
  Effect.flatMap(loadPrices(reading, options), (prices) => buildTree(prices, options))

/** The errors of reading both lists come before those of building either. */
export const readTwoTrees = <E extends Finding, R>(
  older: Reading<E, R>,
  newer: Reading<E, R>,
  options: NameOptions & ReportOptions,
): Effect.Effect<readonly [PriceTree.PriceTree, PriceTree.PriceTree], Rejected<E | TreeError>, R> =>
  Effect.flatMap(
    collectBoth(loadPrices(older, options), loadPrices(newer, options), options),
    ([before, after]) => collectBoth(buildTree(before, options), buildTree(after, options), options),
  )
