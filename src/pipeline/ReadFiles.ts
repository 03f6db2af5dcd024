import type { FileSystem } from "@effect/platform/FileSystem"
import * as Effect from "effect/Effect"
import type { ReadError, TreeError } from "../domain/Errors.js"
import type { BasePrices, Cart } from "../domain/Model.js"
import type { NameOptions } from "../domain/Names.js"
import type { Finding } from "../domain/Place.js"
import { collectBoth, firstError, type Rejected, type ReportOptions } from "../domain/Rejected.js"
import type { Source } from "../text/Source.js"
import * as PriceTree from "../tree/PriceTree.js"
import { loadCart, loadPrices, type Reading, readJson } from "./source/Decoded.js"
import { within } from "./source/Locate.js"

/** Reads and decodes a cart file. An error has its file, line and column. */
export const readCart = (path: string): Effect.Effect<Cart, ReadError, FileSystem> =>
  Effect.map(firstError(loadCart(readJson(path), { maxErrors: 1 })), ({ value }) => value)

/** Reads and decodes a JSON price list. An error has its file, line and column. */
export const readBasePrices = (path: string): Effect.Effect<BasePrices, ReadError, FileSystem> =>
  Effect.map(firstError(loadPrices(readJson(path), { maxErrors: 1 })), ({ value }) => value)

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
