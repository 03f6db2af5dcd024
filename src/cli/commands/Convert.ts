import * as Arr from "effect/Array"
import * as Effect from "effect/Effect"
import { collectAll } from "../../domain/Rejected.js"
import { buildTree, loadPrices } from "../../pipeline/ReadFiles.js"
import { joined } from "../../pipeline/source/Join.js"
import { placer, within } from "../../pipeline/source/Locate.js"
import { tell } from "../../pipeline/source/Notes.js"
import { basePriceToJson } from "../../report/Json.js"
import { notesOnRewrittenNames } from "../../sheets/write/RewrittenNames.js"
import { csvLines } from "../../sheets/write/WriteCsv.js"
import { printable } from "../../support/Text.js"
import { runWork } from "../../support/Work.js"
import { type Runner, Status } from "../Command.js"
import { Io } from "../Io.js"
import { jsonList, print } from "../Print.js"
import { withSharedFlags } from "../SeveralLists.js"

export const run: Runner = ({ files: [file], moreFiles, flags, options }) =>
  Effect.gen(function* () {
    const lists = yield* withSharedFlags([file, ...moreFiles], options, (parsings) =>
      collectAll(
        Arr.map(parsings, (parsing) => loadPrices(parsing, options)),
        options,
      ),
    )
    const prices = lists.length === 1 ? lists[0] : joined(lists, options)
    // Only for its errors: a list that cannot price is not passed on.
    yield* buildTree(prices, options)
    if (flags.get("to") === "csv") {
      const { stdout } = yield* Io
      const lines = yield* within(prices, (rows) => runWork(() => csvLines(rows, options)))
      const notes = notesOnRewrittenNames(prices.value)
      yield* Effect.forEach(notes.map(placer(prices, notes)), tell)
      yield* print(stdout.isTerminal ? lines.map((line) => printable(line.replace(/^\ufeff/, ""))) : lines)
    } else yield* print(jsonList("", prices.value, basePriceToJson, ""))
    return Status.done
  })
