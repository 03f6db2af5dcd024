import * as Effect from "effect/Effect"
import type { CartCounts } from "../../analysis/Impact.js"
import { impactOfJsonLines } from "../../pipeline/streams/Impact.js"
import { impactToJson } from "../../report/Json.js"
import { type Runner, Status } from "../Command.js"
import { discountFile, streamOf } from "../Inputs.js"
import { readLists, resultWithAdvice } from "../Lists.js"
import { jsonWithList, print } from "../Print.js"
import { showProgress } from "../Progress.js"
import { impactSummary } from "../views/ImpactSummary.js"

export const run: Runner = ({ files: [cartsPath, older, newer], flags, options }) =>
  Effect.gen(function* () {
    const [before, after] = yield* readLists([older, newer], options, discountFile(flags))
    const tally = { priced: 0, failed: 0 }
    const impact = yield* Effect.scoped(
      Effect.flatMap(showProgress(tally), (progress) => {
        const onProgress = (counts: CartCounts) => {
          tally.priced = counts.carts - counts.failed
          tally.failed = counts.failed
          return progress.update
        }
        return impactOfJsonLines(before.tree, after.tree, cartsPath, { ...after.options, onProgress })(
          streamOf(cartsPath),
        )
      }),
    )
    const found = { ...impact, lostCarts: impact.lostCarts.map((cart) => resultWithAdvice(cart, after)) }
    const { "lost-carts": lostCarts, ...sums } = impactToJson(found)
    yield* print(
      flags.has("json") ? jsonWithList(sums, "lost-carts", lostCarts, (each) => each) : impactSummary(found),
    )
    const isNonePriced = found.carts > 0 && found.failed === found.carts
    return flags.has("exit-code") && (found.changed + found.lost > 0 || isNonePriced)
      ? Status.badInput
      : Status.done
  })
