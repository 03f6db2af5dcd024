// The programs that take the paths of JSON files.

import type { FileSystem } from "@effect/platform/FileSystem"
import * as Effect from "effect/Effect"
import type { CheckResult } from "../analysis/Check.js"
import type { CartPricerError, ReadError } from "../domain/Errors.js"
import type { BasePrices, Cart, Quote } from "../domain/Model.js"
import type { NameOptions } from "../domain/Names.js"
import { firstError, type Rejected, type ReportOptions, rejectedFor } from "../domain/Rejected.js"
import { loadCart, loadPrices, type Reading } from "./Load.js"
import { readAndCheck } from "./ReadAndCheck.js"
import { type PricingOptions, readAndPrice } from "./ReadAndPrice.js"
import * as Source from "./Source.js"

const readJson = (path: string): Reading<ReadError, FileSystem> =>
  Effect.mapError(Source.read(path), rejectedFor)

/** Reads and decodes a cart file. An error has its file, line and column. */
export const readCart = (path: string): Effect.Effect<Cart, ReadError, FileSystem> =>
  Effect.map(firstError(loadCart(readJson(path), { maxErrors: 1 })), ({ value }) => value)

/** Reads and decodes a JSON price list. An error has its file, line and column. */
export const readBasePrices = (path: string): Effect.Effect<BasePrices, ReadError, FileSystem> =>
  Effect.map(firstError(loadPrices(readJson(path), { maxErrors: 1 })), ({ value }) => value)

/**
 * Like `priceFiles`, and fails with every error of the first stage that has any: reading and decoding
 * both files, then building the tree, then pricing.
 */
export const priceFilesAll = (
  cartPath: string,
  pricesPath: string,
  options: PricingOptions & ReportOptions = {},
): Effect.Effect<Quote, Rejected, FileSystem> =>
  Effect.map(readAndPrice(readJson(cartPath), readJson(pricesPath), options), ({ quote }) => quote)

/**
 * Reads both files, builds the tree and prices the cart. An error has its file, line and column.
 *
 * @example
 * priceFiles("cart.json", "prices.json").pipe(Effect.provide(NodeFileSystem.layer))
 */
export const priceFiles = (
  cartPath: string,
  pricesPath: string,
  options: PricingOptions = {},
): Effect.Effect<Quote, CartPricerError, FileSystem> =>
  firstError(priceFilesAll(cartPath, pricesPath, { ...options, maxErrors: 1 }))

/** `checkBasePrices` for a JSON file, with positions and repeated keys. An unreadable file is a finding too. */
export const checkFile = (
  path: string,
  options: NameOptions & ReportOptions = {},
): Effect.Effect<CheckResult, never, FileSystem> => readAndCheck(readJson(path), options)
