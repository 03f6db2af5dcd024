import * as Arr from "effect/Array"
import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import { currencyIn } from "../../decode/Doubts.js"
import type { Finding } from "../../domain/Place.js"
import { collectAll } from "../../domain/Rejected.js"
import { buildTree, loadPrices } from "../../pipeline/ReadFiles.js"
import { joined } from "../../pipeline/source/Join.js"
import { placer, within } from "../../pipeline/source/Locate.js"
import { tell } from "../../pipeline/source/Notes.js"
import { basePriceToJson } from "../../report/Json.js"
import { refuseMixedCurrencies } from "../../sheets/read/Currencies.js"
import { notesOnRewrittenNames } from "../../sheets/write/RewrittenNames.js"
import { csvLines } from "../../sheets/write/WriteCsv.js"
import { printable } from "../../support/Text.js"
import { runWork } from "../../support/Work.js"
import type { Parsing } from "../../text/Source.js"
import { type Runner, Status } from "../Command.js"
import { Io } from "../Io.js"
import { jsonList, print } from "../Print.js"
import { withLists } from "../SharedFlags.js"

/** Decoding drops the `currency` of JSON rows, which the other lists have to agree with. */
const withCurrency = <R>(parsing: Parsing<Finding, R>): Parsing<Finding, R> =>
  Effect.map(parsing, (parsed) => ({
    ...parsed,
    source: Either.map(parsed.source, (source) => ({
      ...source,
      currency: source.currency ?? currencyIn(source.value),
    })),
  }))

export const run: Runner = ({ files: [file], moreFiles, flags, options }) =>
  Effect.gen(function* () {
    const lists = yield* withLists([file, ...moreFiles], options, (parsings) =>
      collectAll(
        Arr.map(parsings, (parsing) =>
          loadPrices(moreFiles.length > 0 ? withCurrency(parsing) : parsing, options),
        ),
        options,
      ),
    )
    yield* refuseMixedCurrencies(lists)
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
