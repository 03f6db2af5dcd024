// A file on its way to a `Source` whose value is a decoded cart or price list.

import type { FileSystem } from "@effect/platform/FileSystem"
import * as Effect from "effect/Effect"
import { decodeBasePricesAll, decodeCartAll } from "../../decode/Decode.js"
import type { InvalidShape, ReadError } from "../../domain/Errors.js"
import type { BasePrices, Cart } from "../../domain/Model.js"
import type { Finding } from "../../domain/Place.js"
import { type Rejected, type ReportOptions, rejectedFor } from "../../domain/Rejected.js"
import type { Source } from "../../text/Source.js"
import { onNote } from "./Listening.js"
import { within } from "./Locate.js"
import { read } from "./Source.js"

/** A file on its way to a `Source`, in any format and from anywhere. */
export type Reading<E extends Finding, R> = Effect.Effect<Source, Rejected<E>, R>

export const readJson = (path: string): Reading<ReadError, FileSystem> =>
  Effect.mapError(read(path), rejectedFor)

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
