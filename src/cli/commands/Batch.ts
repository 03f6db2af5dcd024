import * as Chunk from "effect/Chunk"
import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import * as Stream from "effect/Stream"
import { type JsonLineResult, priceJsonLines } from "../../pipeline/streams/Batch.js"
import { batchLineToJson } from "../../report/Json.js"
import { type Runner, Status } from "../Command.js"
import { discountFile, streamOf } from "../Inputs.js"
import { Io } from "../Io.js"
import { readLists, resultWithAdvice } from "../Lists.js"
import { json, untilPipeCloses, writeLines } from "../Print.js"
import { showProgress } from "../Progress.js"

export const run: Runner = ({ files: [cartsPath, pricesPath], flags, options }) =>
  Effect.gen(function* () {
    const { stdout } = yield* Io
    const [list] = yield* readLists([pricesPath], options, discountFile(flags))
    const tally = { priced: 0, failed: 0 }
    const progress = yield* showProgress(tally)

    const printResults = (chunk: Chunk.Chunk<JsonLineResult>) => {
      const results = Chunk.toReadonlyArray(chunk)
      for (const { quote } of results) tally[Either.isRight(quote) ? "priced" : "failed"]++
      return progress.around(
        writeLines(
          stdout,
          results.map((result) => json(batchLineToJson(resultWithAdvice(result, list)))),
        ),
      )
    }
    yield* streamOf(cartsPath).pipe(
      priceJsonLines(list.tree, cartsPath, list.options),
      Stream.runForEachChunk(printResults),
      untilPipeCloses,
    )
    return tally.failed > 0 ? Status.badInput : Status.done
  }).pipe(Effect.scoped)
