// Plain JavaScript can hand pricing anything. Every line passes through here first, so the steps after it trust their types.
// Testing all of a line's options would add a fifth to its time. So where only a product reads them, they are tested
// after a miss. A function that takes `errors` gives `undefined` after reporting why, at the line's `index` in its cart.

import type { InvalidShape } from "../domain/Errors.js"
import type { CartLine } from "../domain/Model.js"
import { linePointer } from "../domain/Place.js"
import { ifNoErrors, type Reporter } from "../domain/Rejected.js"
import { describeValue } from "../support/Text.js"
import { hasSoundFields, isChosen } from "./Guards.js"
import { decodeBuiltLine } from "./HandBuilt.js"
import { at } from "./Items.js"

type Options = CartLine["options"]

const isSound = (value: unknown, testsOptions: boolean): value is CartLine => {
  // The cast holds because the guard takes any value.
  const line = value as CartLine
  return hasSoundFields(line) && (!testsOptions || isChosen(line.options))
}

export const soundLine = (
  line: unknown,
  testsOptions: boolean,
  index: number | undefined,
  errors: Reporter<InvalidShape>,
): CartLine | undefined =>
  isSound(line, testsOptions) ? line : decodeBuiltLine(line, at(linePointer(index), errors))

export const soundOptions = (
  options: unknown,
  index: number | undefined,
  errors: Reporter<InvalidShape>,
): Options | undefined =>
  soundLine({ productType: "", options, artistMarkup: 0, quantity: 0 }, true, index, errors)?.options

/** Of a line that was priced. A host may keep data of its own in an option that no row names: `gift: { wrap: true }`. */
export const optionsAsText = (options: Options): Options => {
  const asText = (value: unknown): string =>
    typeof value === "object" ? describeValue(value) : String(value)
  return (
    ifNoErrors((errors) => soundOptions(options, undefined, errors)) ??
    Object.fromEntries(Object.entries(options).map(([name, value]) => [name, asText(value)]))
  )
}
