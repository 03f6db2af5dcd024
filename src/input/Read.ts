import type { FileSystem } from "@effect/platform/FileSystem"
import * as Effect from "effect/Effect"
import type { ReadError } from "../domain/Errors.js"
import type { BasePrices, Cart } from "../domain/Model.js"
import { decodeBasePrices, decodeCart } from "./Decode.js"
import * as Source from "./Source.js"

/** Reads and decodes a cart file. An error has its file, line and column. */
export const readCart = (path: string): Effect.Effect<Cart, ReadError, FileSystem> =>
  Effect.flatMap(Source.read(path), (source) => Source.locate(source)(decodeCart(source.value)))

/** Reads and decodes a price list file. An error has its file, line and column. */
export const readBasePrices = (path: string): Effect.Effect<BasePrices, ReadError, FileSystem> =>
  Effect.flatMap(Source.read(path), (source) => Source.locate(source)(decodeBasePrices(source.value)))
