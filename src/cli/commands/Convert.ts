import * as Effect from "effect/Effect"
import { buildTree, loadPrices } from "../../pipeline/ReadFiles.js"
import { within } from "../../pipeline/source/Locate.js"
import { basePriceToJson } from "../../report/Json.js"
import { csvLines } from "../../sheets/WriteCsv.js"
import { printable } from "../../support/Text.js"
import { runWork } from "../../support/Work.js"
import { type Runner, Status } from "../Command.js"
import { priceList } from "../Inputs.js"
import { Io } from "../Io.js"
import { jsonList, print } from "../Print.js"

export const run: Runner = ({ files: [file], flags, options }) =>
  Effect.gen(function* () {
    const prices = yield* loadPrices(priceList(file, options), options)
    // Only for its errors: a list that cannot price is not passed on.
    yield* buildTree(prices, options)
    if (flags.get("to") === "csv") {
      const { stdout } = yield* Io
      const lines = yield* within(prices, (rows) => runWork(() => csvLines(rows, options)))
      yield* print(stdout.isTerminal ? lines.map((line) => printable(line.replace(/^\ufeff/, ""))) : lines)
    } else yield* print(jsonList("", prices.value, basePriceToJson, ""))
    return Status.done
  })
