import * as Effect from "effect/Effect"
import type { Finding } from "../domain/Place.js"
import { type Rejected, rejectedFor } from "../domain/Rejected.js"
import { parseAnyFormat } from "../pipeline/source/AnyFormat.js"
import type { Reading } from "../pipeline/source/Decoded.js"
import { parseJsonSource } from "../pipeline/source/Json.js"
import type * as Sheets from "../pipeline/source/Sheet.js"
import type { SheetOptions } from "../sheets/Options.js"
import { Io } from "./Io.js"

/** Loaded only when it is needed, so that pricing from JSON does not pay for it. */
const sheets: Effect.Effect<typeof Sheets> = Effect.promise(() => import("../pipeline/source/Sheet.js"))

const bytesOf = (path: string): Effect.Effect<Uint8Array, Rejected<Finding>, Io> =>
  Effect.flatMap(Io, ({ read }) => Effect.mapError(read(path), rejectedFor))

export const jsonFile = (path: string): Reading<Finding, Io> =>
  Effect.flatMap(bytesOf(path), (bytes) => Effect.mapError(parseJsonSource(path, bytes), rejectedFor))

/** A price list in any format. */
export const priceList = (path: string, options: SheetOptions): Reading<Finding, Io> =>
  Effect.flatMap(bytesOf(path), (bytes) =>
    parseAnyFormat(
      path,
      bytes,
      Effect.flatMap(sheets, ({ parseSheet }) => parseSheet(path, bytes, options)),
    ),
  )
