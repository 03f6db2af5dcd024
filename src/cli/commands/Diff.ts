import * as Effect from "effect/Effect"
import { diffPrices } from "../../analysis/Diff.js"
import { readTwoTrees } from "../../pipeline/Load.js"
import { changeToJson } from "../../report/Json.js"
import { type Command, priceListFlags, Status } from "../Command.js"
import { priceList } from "../PriceLists.js"
import { jsonWithList, print } from "../Print.js"
import { changeList } from "../views/Changes.js"

export const diff: Command = {
  name: "diff",
  files: ["OLD", "NEW"],
  summary: "show what two lists price differently",
  flags: {
    "exit-code": "exit 1 if there are changes",
    json: "print the changes, or the errors, as JSON",
    ...priceListFlags,
  },
  examples: ["diff old-prices.json prices.json", "diff - prices.json --exit-code < old-prices.json"],
  run: ({ files: [older, newer], flags, options }) =>
    Effect.gen(function* () {
      const changes = yield* diffPrices(
        ...(yield* readTwoTrees(priceList(older, options), priceList(newer, options), options)),
      )
      yield* print(
        flags.has("json") ? jsonWithList({}, "changes", changes, changeToJson) : changeList(changes),
      )
      return flags.has("exit-code") && changes.length > 0 ? Status.badInput : Status.done
    }),
}
