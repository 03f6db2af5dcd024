import * as Chunk from "effect/Chunk"
import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import * as Stream from "effect/Stream"
import { type JsonLineResult, priceJsonLines } from "../../pipeline/Batch.js"
import { readTree } from "../../pipeline/Load.js"
import { streamBytes } from "../../pipeline/Read.js"
import { batchLineToJson } from "../../report/Json.js"
import { type Command, priceListFlags, roundingFlag, Status } from "../Command.js"
import { Io } from "../Io.js"
import { priceList } from "../PriceLists.js"
import { json, untilPipeCloses, writeLines } from "../Print.js"
import { showProgress } from "../Progress.js"

export const batch: Command = {
  name: "batch",
  files: ["CARTS", "PRICES"],
  summary: "price one cart a line: JSON Lines in and out",
  flags: { json: "report errors of the files themselves as JSON", ...roundingFlag, ...priceListFlags },
  examples: ["batch carts.jsonl prices.json > totals.jsonl", "batch - prices.json < carts.jsonl"],
  run: ({ files: [cartsPath, pricesPath], options }) =>
    Effect.gen(function* () {
      const { stdout } = yield* Io
      const tree = yield* readTree(priceList(pricesPath, options), options)
      const tally = { priced: 0, failed: 0 }
      const progress = yield* showProgress(tally)

      const printResults = (chunk: Chunk.Chunk<JsonLineResult>) => {
        const results = Chunk.toReadonlyArray(chunk)
        for (const { quote } of results) tally[Either.isRight(quote) ? "priced" : "failed"]++
        return progress.around(
          writeLines(
            stdout,
            results.map((result) => json(batchLineToJson(result))),
          ),
        )
      }
      yield* streamBytes(cartsPath).pipe(
        priceJsonLines(tree, cartsPath, options),
        Stream.runForEachChunk(printResults),
        untilPipeCloses,
      )
      return tally.failed > 0 ? Status.badInput : Status.done
    }).pipe(Effect.scoped),
}
