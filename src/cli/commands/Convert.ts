import * as Effect from "effect/Effect"
import { buildTree, loadPrices } from "../../pipeline/Load.js"
import { within } from "../../pipeline/Locate.js"
import { basePriceToJson } from "../../report/Json.js"
import { printable } from "../../support/Text.js"
import { type Command, priceListFlags, Status } from "../Command.js"
import { Io } from "../Io.js"
import { priceList, sheets } from "../PriceLists.js"
import { jsonList, print } from "../Print.js"

export const convert: Command = {
  name: "convert",
  files: ["PRICES"],
  summary: "print a list as canonical JSON, or as CSV",
  flags: { to: "json (default) or csv", json: "report errors as JSON", ...priceListFlags },
  examples: ["convert prices.csv > prices.json", "convert prices.json --to csv > prices.csv"],
  run: ({ files: [file], flags, options }) =>
    Effect.gen(function* () {
      const prices = yield* loadPrices(priceList(file, options), options)
      // Only for its errors: a list that cannot price is not passed on.
      yield* buildTree(prices, options)
      if (flags.get("to") === "csv") {
        const { stdout } = yield* Io
        const { toCsvLines } = yield* sheets
        const lines = yield* within(prices, (rows) => toCsvLines(rows, options))
        yield* print(stdout.isTerminal ? lines.map((line) => printable(line.replace(/^\ufeff/, ""))) : lines)
      } else yield* print(jsonList("", prices.value, basePriceToJson, ""))
      return Status.done
    }),
}
