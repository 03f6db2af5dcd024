import * as Effect from "effect/Effect"
import type { CartCounts } from "../../analysis/Impact.js"
import { impactOfJsonLines } from "../../pipeline/Impact.js"
import { readTwoTrees } from "../../pipeline/Load.js"
import { streamBytes } from "../../pipeline/Read.js"
import { impactToJson } from "../../report/ImpactJson.js"
import { type Command, priceListFlags, roundingFlag, Status } from "../Command.js"
import { priceList } from "../PriceLists.js"
import { jsonWithList, print } from "../Print.js"
import { showProgress } from "../Progress.js"
import { impactSummary } from "../views/ImpactSummary.js"

export const impact: Command = {
  name: "impact",
  files: ["CARTS", "OLD", "NEW"],
  summary: "show what a new list does to past orders",
  flags: {
    "exit-code": "exit 1 if a cart is changed or lost",
    json: "print the sums, or the errors, as JSON",
    ...roundingFlag,
    ...priceListFlags,
  },
  examples: [
    "impact orders.jsonl prices.json new-prices.csv",
    "impact - prices.json new-prices.csv --json < orders.jsonl",
  ],
  run: ({ files: [cartsPath, older, newer], flags, options }) =>
    Effect.gen(function* () {
      const trees = yield* readTwoTrees(priceList(older, options), priceList(newer, options), options)
      const tally = { priced: 0, failed: 0 }
      const found = yield* Effect.scoped(
        Effect.flatMap(showProgress(tally), (progress) => {
          const onProgress = ({ carts, failed }: CartCounts) => {
            tally.priced = carts - failed
            tally.failed = failed
            return progress.update
          }
          return impactOfJsonLines(...trees, cartsPath, { ...options, onProgress })(streamBytes(cartsPath))
        }),
      )
      const { "lost-carts": lostCarts, ...sums } = impactToJson(found)
      yield* print(
        flags.has("json")
          ? jsonWithList(sums, "lost-carts", lostCarts, (each) => each)
          : impactSummary(found),
      )
      return flags.has("exit-code") && found.changed + found.lost > 0 ? Status.badInput : Status.done
    }),
}
