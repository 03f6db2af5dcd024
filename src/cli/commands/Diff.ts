import * as Effect from "effect/Effect"
import { diffPrices } from "../../analysis/Diff.js"
import { readTwoTrees } from "../../pipeline/ReadFiles.js"
import { changeToJson } from "../../report/Json.js"
import { type Runner, Status } from "../Command.js"
import { priceList } from "../Inputs.js"
import { jsonWithList, print } from "../Print.js"
import { changeList } from "../views/Changes.js"

export const run: Runner = ({ files: [older, newer], flags, options }) =>
  Effect.gen(function* () {
    const changes = yield* diffPrices(
      ...(yield* readTwoTrees(priceList(older, options), priceList(newer, options), options)),
    )
    yield* print(flags.has("json") ? jsonWithList({}, "changes", changes, changeToJson) : changeList(changes))
    return flags.has("exit-code") && changes.length > 0 ? Status.badInput : Status.done
  })
