import * as Effect from "effect/Effect"
import type { Finding } from "../domain/Place.js"
import { parseAnyFormat, readWith } from "../pipeline/Formats.js"
import type { Reading } from "../pipeline/Load.js"
import type * as Sheets from "../pipeline/Sheets.js"
import type { SheetOptions } from "../sheets/Options.js"

/** Loaded only when it is needed, so that pricing from JSON does not pay for it. */
export const sheets: Effect.Effect<typeof Sheets> = Effect.promise(() => import("../pipeline/Sheets.js"))

/** A price list in any format. */
export const priceList = (path: string, options: SheetOptions): Reading<Finding> =>
  readWith(path, (bytes) =>
    parseAnyFormat(
      path,
      bytes,
      Effect.flatMap(sheets, ({ parseSheet }) => parseSheet(path, bytes, options)),
    ),
  )
