import * as Effect from "effect/Effect"
import { type ChargeChange, diffCharges } from "../../analysis/ChargeChanges.js"
import { diffOptions, diffPrices, type OptionChange } from "../../analysis/Diff.js"
import { changeToJson } from "../../report/Json.js"
import { type Runner, Status } from "../Command.js"
import { jsonWithList, print } from "../Print.js"
import { twoLists } from "../SeveralLists.js"
import { changeList } from "../views/Changes.js"

const namesToJson = ({ productType, added, removed }: OptionChange | ChargeChange) => ({
  "product-type": productType,
  added,
  removed,
})

export const run: Runner = ({ files: [older, newer], flags, options }) =>
  Effect.gen(function* () {
    const [before, after] = yield* twoLists(older, newer, options)
    const changes = yield* diffPrices(before.tree, after.tree)
    const optionChanges = yield* diffOptions(before.tree, after.tree)
    const chargeChanges = yield* diffCharges(before.tree, after.tree)
    const byProduct = {
      "option-changes": optionChanges.map(namesToJson),
      "charge-changes": chargeChanges.map(namesToJson),
    }
    yield* print(
      flags.has("json")
        ? jsonWithList(byProduct, "changes", changes, changeToJson)
        : changeList(changes, optionChanges, chargeChanges),
    )
    const hasChanges = changes.length + optionChanges.length + chargeChanges.length > 0
    return flags.has("exit-code") && hasChanges ? Status.badInput : Status.done
  })
