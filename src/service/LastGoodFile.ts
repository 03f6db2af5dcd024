// Keeps the list in use as an ordinary JSON price list. It is written beside its name and renamed, so it is always whole.

import { type File, FileSystem } from "@effect/platform/FileSystem"
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import * as Random from "effect/Random"
import type { FileNotReadable, ParseError } from "../domain/Errors.js"
import type { BasePrices } from "../domain/Model.js"
import { checkSize } from "../pipeline/source/Bytes.js"
import * as Source from "../pipeline/source/Source.js"
import { basePriceToJson } from "../report/Json.js"
import { folderOf } from "../support/Text.js"
import { type LastGood, ofKeptList } from "./LastGood.js"

const rowsInPiece = 4096

/** In pieces, between which carts are priced. */
function* piecesOf(prices: BasePrices): Iterable<string> {
  yield "["
  for (let start = 0; start < prices.length; start += rowsInPiece) {
    const rows = prices.slice(start, start + rowsInPiece).map((row) => JSON.stringify(basePriceToJson(row)))
    yield `${start === 0 ? "" : ","}\n${rows.join(",\n")}`
  }
  yield "\n]\n"
}

const writeList = (file: File, path: string, prices: BasePrices) =>
  Effect.gen(function* () {
    let size = 0
    for (const piece of piecesOf(prices)) {
      const bytes = new TextEncoder().encode(piece)
      size += bytes.length
      // A sheet is far shorter than its JSON, and a list that cannot be read back would stop the next start.
      yield* checkSize(path, size)
      yield* file.writeAll(bytes)
    }
    // Without it, a power cut can leave an empty file under the new name. `@effect/platform` 0.69 lacks it.
    yield* file.sync ?? Effect.void
  })

/** Each save has a draft of its own, since two processes may share the file. */
const draftEnding = /\.\d+\.draft$/

const save = (path: string, prices: BasePrices) =>
  Effect.gen(function* () {
    const fs = yield* FileSystem
    const draft = `${path}.${yield* Random.nextIntBetween(0, 1e9)}.draft`
    yield* fs.makeDirectory(folderOf(path) || ".", { recursive: true })
    yield* fs.open(draft, { flag: "wx" }).pipe(
      Effect.flatMap((file) => writeList(file, path, prices)),
      Effect.scoped,
      Effect.zipRight(fs.rename(draft, path)),
      Effect.onError(() => Effect.ignore(fs.remove(draft))),
    )
  })

/** Those of processes that were killed. Should one be another's that is still saving, that tries again. */
const removeDrafts = (path: string) =>
  Effect.gen(function* () {
    const fs = yield* FileSystem
    for (const name of yield* fs.readDirectory(folderOf(path) || ".")) {
      const other = folderOf(path) + name
      if (other !== path && other.replace(draftEnding, "") === path) yield* fs.remove(other)
    }
  })

export const lastGoodFile = (path: string): LastGood<FileNotReadable | ParseError, FileSystem> => ({
  load: Effect.ignore(removeDrafts(path)).pipe(
    Effect.zipRight(Effect.asSome(Source.read(path))),
    Effect.catchIf(
      (error) => error._tag === "FileNotReadable" && error.reason === "NotFound",
      () => Effect.succeed(Option.none()),
    ),
    Effect.mapError(ofKeptList),
  ),
  save: (prices) => save(path, prices),
})
