// A file's first two stages, reading and decoding, and the programs that need no more.

import type { FileSystem } from "@effect/platform/FileSystem"
import * as Effect from "effect/Effect"
import { decodeBasePricesAll, decodeCartAll } from "../decode/Decode.js"
import type { InvalidShape, ReadError, TreeError } from "../domain/Errors.js"
import type { BasePrices, Cart } from "../domain/Model.js"
import type { NameOptions } from "../domain/Names.js"
import {
  collectBoth,
  firstError,
  type Rejected,
  type ReportOptions,
  rejectedFor,
} from "../domain/Rejected.js"
import * as PriceTree from "../tree/PriceTree.js"
import { within } from "./Locate.js"
import * as Source from "./Source.js"

type Loading<A> = Effect.Effect<Source.Source<A>, Rejected<ReadError>, FileSystem>

const load = <A>(
  path: string,
  decode: (value: unknown) => Effect.Effect<A, Rejected<InvalidShape>>,
): Loading<A> =>
  Effect.flatMap(Effect.mapError(Source.read(path), rejectedFor<ReadError>), (source) =>
    Effect.map(within(source, decode), (value) => ({ ...source, value })),
  )

export const loadCart = (path: string, options: ReportOptions): Loading<Cart> =>
  load(path, (value) => decodeCartAll(value, options))

export const loadPrices = (path: string, options: ReportOptions): Loading<BasePrices> =>
  load(path, (value) => decodeBasePricesAll(value, options))

export const buildTree = (
  prices: Source.Source<BasePrices>,
  options: NameOptions & ReportOptions,
): Effect.Effect<PriceTree.PriceTree, Rejected<TreeError>> =>
  within(prices, (rows) => PriceTree.makeAll(rows, options))

/** Reads and decodes a cart file. An error has its file, line and column. */
export const readCart = (path: string): Effect.Effect<Cart, ReadError, FileSystem> =>
  Effect.map(firstError(loadCart(path, { maxErrors: 1 })), ({ value }) => value)

/** Reads and decodes a price list file. An error has its file, line and column. */
export const readBasePrices = (path: string): Effect.Effect<BasePrices, ReadError, FileSystem> =>
  Effect.map(firstError(loadPrices(path, { maxErrors: 1 })), ({ value }) => value)

export const readTree = (
  path: string,
  options: NameOptions & ReportOptions,
): Effect.Effect<PriceTree.PriceTree, Rejected<ReadError | TreeError>, FileSystem> =>
  Effect.flatMap(loadPrices(path, options), (prices) => buildTree(prices, options))

/** The errors of reading both lists come before those of building either. */
export const readTwoTrees = (
  oldPath: string,
  newPath: string,
  options: NameOptions & ReportOptions,
): Effect.Effect<
  readonly [PriceTree.PriceTree, PriceTree.PriceTree],
  Rejected<ReadError | TreeError>,
  FileSystem
> =>
  Effect.flatMap(
    collectBoth(loadPrices(oldPath, options), loadPrices(newPath, options), options),
    ([before, after]) => collectBoth(buildTree(before, options), buildTree(after, options), options),
  )
