import * as Effect from "effect/Effect"
import { copyWith } from "../../domain/CopyWith.js"
import * as PriceTree from "../../tree/PriceTree.js"
import { type Runner, Status } from "../Command.js"
import { readLists } from "../Lists.js"
import { json, print } from "../Print.js"

/** Indented JSON, a line at a time: shared subtrees make the text far larger than the value. */
function* indented(
  node: PriceTree.NestedPrices,
  indent: string,
  label: string,
  comma: string,
): Iterable<string> {
  const entries = Object.entries(node)
  if (entries.length === 0) {
    yield indent + label + json(node) + comma
    return
  }
  yield `${indent}${label}{`
  for (const [index, [name, child]] of entries.entries()) {
    yield* indented(child, `${indent}  `, `${json(name)}: `, index < entries.length - 1 ? "," : "")
  }
  yield `${indent}}${comma}`
}

export const run: Runner = ({ files: [file], options }) =>
  readLists([file], options).pipe(
    Effect.flatMap(([{ tree }]) =>
      Effect.mapError(PriceTree.toJson(tree), (error) => copyWith(error, { file })),
    ),
    Effect.flatMap((prices) => print(indented(prices, "", "", ""))),
    Effect.as(Status.done),
  )
