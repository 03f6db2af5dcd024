import * as Effect from "effect/Effect"
import { type ChargeChange, diffCharges } from "../../analysis/ChargeChanges.js"
import { diffOptions, diffPrices, type OptionChange } from "../../analysis/Diff.js"
import type { TermChange } from "../../analysis/TermChanges.js"
import { diffKinds, diffTerms, type KindChange, notesOnPricedPer } from "../../analysis/TermChanges.js"
import { tell } from "../../pipeline/source/Notes.js"
import { changeToJson } from "../../report/Json.js"
import { type Runner, Status } from "../Command.js"
import { readLists } from "../Lists.js"
import { jsonList, print } from "../Print.js"
import { type Changes, changeList, hasChanges } from "../views/Changes.js"

type ByProduct = OptionChange | ChargeChange | KindChange | TermChange

const namedToJson = ({ productType, ...change }: ByProduct) => ({
  "product-type": productType,
  ...change,
})

/** Each list is printed an item at a time. Where many products share a charge, one can be longer than a string may be. */
function* asJson({ prices, options, charges, kinds, terms }: Changes): Iterable<string> {
  const byProduct = {
    "option-changes": options,
    "charge-changes": charges,
    ...(kinds.length > 0 && { "kind-changes": kinds }),
    ...(terms.length > 0 && { "term-changes": terms }),
  }
  let open = "{"
  for (const [name, changes] of Object.entries(byProduct)) {
    open += `"${name}":`
    if (changes.length > 0) yield* jsonList<ByProduct>(open, changes, namedToJson, ",")
    open = changes.length > 0 ? "" : `${open}[],`
  }
  yield* jsonList(`${open}"changes":`, prices, changeToJson, "}")
}

export const run: Runner = ({ files: [older, newer], flags, options }) =>
  Effect.gen(function* () {
    const [{ tree: before }, { tree: after }] = yield* readLists([older, newer], options)
    const changes: Changes = {
      prices: yield* diffPrices(before, after),
      options: yield* diffOptions(before, after),
      charges: yield* diffCharges(before, after),
      terms: yield* diffTerms(before, after),
      kinds: yield* diffKinds(before, after),
    }
    yield* Effect.forEach(yield* notesOnPricedPer(before, after), tell)
    yield* print(flags.has("json") ? asJson(changes) : changeList(changes))
    return flags.has("exit-code") && hasChanges(changes) ? Status.badInput : Status.done
  })
