import type { FileSystem } from "@effect/platform/FileSystem"
import * as Effect from "effect/Effect"
import { unknownChargeTargets } from "../analysis/UnknownProducts.js"
import { decodeBasePricesAll, decodeCartAll, decodeDiscountsWork } from "../decode/Decode.js"
import type { InvalidShape, ReadError, TreeError } from "../domain/Errors.js"
import type { BasePrices, Cart, Discounts, ListOptions } from "../domain/Model.js"
import type { NameOptions } from "../domain/Names.js"
import type { Finding } from "../domain/Place.js"
import { firstError, type Rejected, type ReportOptions } from "../domain/Rejected.js"
import { runWork } from "../support/Work.js"
import type { Parsing, Source } from "../text/Source.js"
import { treeOfDecoded } from "../tree/Build.js"
import type * as PriceTree from "../tree/PriceTree.js"
import { placer, within } from "./source/Locate.js"
import { sourceOf, tell } from "./source/Notes.js"
import { readJson } from "./source/Parse.js"

type Loading<A, E extends Finding, R> = Effect.Effect<Source<A>, Rejected<E | InvalidShape>, R>

const decoded = <A>(source: Source, decode: (value: unknown) => Effect.Effect<A, Rejected<InvalidShape>>) =>
  Effect.map(within(source, decode), (value) => ({ ...source, value }))

/** Notes on reading are about price lists, so nobody is told those of the other files. */
const withoutNotes = <E extends Finding, R>(parsing: Parsing<E, R>) =>
  Effect.flatMap(parsing, ({ source }) => source)

export const loadCart = <E extends Finding, R>(
  parsing: Parsing<E, R>,
  options: ReportOptions,
): Loading<Cart, E, R> =>
  Effect.flatMap(withoutNotes(parsing), (source) => decoded(source, (value) => decodeCartAll(value, options)))

export const loadPrices = <E extends Finding, R>(
  parsing: Parsing<E, R>,
  options: ListOptions & ReportOptions,
): Loading<BasePrices, E, R> =>
  Effect.flatMap(sourceOf(parsing), (source) =>
    decoded(source, (value) => decodeBasePricesAll(value, options)),
  )

export const loadDiscounts = <E extends Finding, R>(
  parsing: Parsing<E, R>,
  options: NameOptions & ReportOptions,
): Loading<Discounts, E, R> =>
  Effect.flatMap(withoutNotes(parsing), (source) =>
    decoded(source, (value) => runWork(() => decodeDiscountsWork(value, options))),
  )

/** Reads and decodes a cart file. An error has its file, line and column. */
export const readCart = (path: string): Effect.Effect<Cart, ReadError, FileSystem> =>
  Effect.map(firstError(loadCart(readJson(path), { maxErrors: 1 })), ({ value }) => value)

/** Reads and decodes a JSON price list. An error has its file, line and column. */
export const readBasePrices = (
  path: string,
  options: ListOptions = {},
): Effect.Effect<BasePrices, ReadError, FileSystem> =>
  Effect.map(firstError(loadPrices(readJson(path), { ...options, maxErrors: 1 })), ({ value }) => value)

/** Reads and decodes a discount file, for the option `discounts`. An error has its file, line and column. */
export const readDiscounts = (
  path: string,
  options: NameOptions = {},
): Effect.Effect<Discounts, ReadError, FileSystem> =>
  Effect.map(firstError(loadDiscounts(readJson(path), { ...options, maxErrors: 1 })), ({ value }) => value)

/** Tells the listeners of charges that no cart can get. Their notes have their places, if the list has a source. */
export const noteCharges = (tree: PriceTree.PriceTree, source: Source | undefined): Effect.Effect<void> =>
  Effect.suspend(() => {
    const notes = unknownChargeTargets(tree)
    return Effect.forEach(source && notes.length > 0 ? notes.map(placer(source, notes)) : notes, tell, {
      discard: true,
    })
  })

export const buildTree = (
  prices: Source<BasePrices>,
  options: NameOptions & ReportOptions,
): Effect.Effect<PriceTree.PriceTree, Rejected<TreeError>> =>
  Effect.tap(
    within(prices, (rows) => treeOfDecoded(rows, options)),
    (tree) => noteCharges(tree, prices),
  )
