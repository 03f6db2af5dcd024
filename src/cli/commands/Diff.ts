import * as Effect from "effect/Effect"
import { diffOptions, diffPrices } from "../../analysis/Diff.js"
import { changeToJson } from "../../report/Json.js"
import { type Runner, Status } from "../Command.js"
import { jsonWithList, print } from "../Print.js"
import { twoLists } from "../TwoLists.js"
import { changeList } from "../views/Changes.js"

export const run: Runner = ({ files: [older, newer], flags, options }) =>
  Effect.gen(function* () {
    const [before, after] = yield* twoLists(older, newer, options)
    const changes = yield* diffPrices(before.tree, after.tree)
    const optionChanges = yield* diffOptions(before.tree, after.tree)
    const byOption = optionChanges.map(({ productType, ...names }) => ({
      "product-type": productType,
      ...names,
    }))
    yield* print(
      flags.has("json")
        ? jsonWithList({ "option-changes": byOption }, "changes", changes, changeToJson)
        : changeList(changes, optionChanges),
    )
    return flags.has("exit-code") && changes.length + optionChanges.length > 0 ? Status.badInput : Status.done
  })
