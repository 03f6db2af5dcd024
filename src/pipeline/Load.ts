// A file's first two stages, reading and decoding, and the programs that need no more.

import type { FileSystem } from "@effect/platform/FileSystem"
import * as Effect from "effect/Effect"
import { decodeBasePricesAll, decodeCartAll } from "../decode/Decode.js"
import type { FileNotReadable, InvalidShape, ParseError, ReadError, TreeError } from "../domain/Errors.js"
import type { BasePrices, Cart } from "../domain/Model.js"
import type { NameOptions } from "../domain/Names.js"
import type { Finding } from "../domain/Place.js"
import {
  collectBoth,
  firstError,
  type Rejected,
  type ReportOptions,
  rejectedFor,
} from "../domain/Rejected.js"
import * as PriceTree from "../tree/PriceTree.js"
import { onNote } from "./Listening.js"
import { within } from "./Locate.js"
import * as Source from "./Source.js"

/** A file on its way to a `Source`, in any format. */
export type Reading<E extends Finding> = Effect.Effect<Source.Source, Rejected<E>, FileSystem>

type Loading<A, E extends Finding> = Effect.Effect<Source.Source<A>, Rejected<E | InvalidShape>, FileSystem>

export const readJson = (path: string): Reading<FileNotReadable | ParseError> =>
  Effect.mapError(Source.read(path), rejectedFor)

const load = <A, E extends Finding>(
  reading: Reading<E>,
  decode: (value: unknown) => Effect.Effect<A, Rejected<InvalidShape>>,
): Loading<A, E> =>
  Effect.flatMap(reading, (source) => Effect.map(within(source, decode), (value) => ({ ...source, value })))

/** Notes are about price lists, so those of a cart go unheard. */
export const loadCart = (path: string, options: ReportOptions): Loading<Cart, ReadError> =>
  load(onNote(() => Effect.void)(readJson(path)), (value) => decodeCartAll(value, options))

export const loadPrices = <E extends Finding>(
  reading: Reading<E>,
  options: ReportOptions,
): Loading<BasePrices, E> => load(reading, (value) => decodeBasePricesAll(value, options))

export const buildTree = (
  prices: Source.Source<BasePrices>,
  options: NameOptions & ReportOptions,
): Effect.Effect<PriceTree.PriceTree, Rejected<TreeError>> =>
  within(prices, (rows) => PriceTree.makeAll(rows, options))

/** Reads and decodes a cart file. An error has its file, line and column. */
export const readCart = (path: string): Effect.Effect<Cart, ReadError, FileSystem> =>
  Effect.map(firstError(loadCart(path, { maxErrors: 1 })), ({ value }) => value)

/** Reads and decodes a JSON price list. An error has its file, line and column. */
export const readBasePrices = (path: string): Effect.Effect<BasePrices, ReadError, FileSystem> =>
  Effect.map(firstError(loadPrices(readJson(path), { maxErrors: 1 })), ({ value }) => value)

export const readTree = <E extends Finding>(
  reading: Reading<E>,
  options: NameOptions & ReportOptions,
): Effect.Effect<PriceTree.PriceTree, Rejected<E | TreeError>, FileSystem> =>
  Effect.flatMap(loadPrices(reading, options), (prices) => buildTree(prices, options))

/** The errors of reading both lists come before those of building either. */
export const readTwoTrees = <E extends Finding>(
  older: Reading<E>,
  newer: Reading<E>,
  options: NameOptions & ReportOptions,
): Effect.Effect<readonly [PriceTree.PriceTree, PriceTree.PriceTree], Rejected<E | TreeError>, FileSystem> =>
  Effect.flatMap(
    collectBoth(loadPrices(older, options), loadPrices(newer, options), options),
    ([before, after]) => collectBoth(buildTree(before, options), buildTree(after, options), options),
  )
