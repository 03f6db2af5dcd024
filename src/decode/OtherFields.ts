// A line may have fields of its shop's own, such as an `id`. Decoding keeps them, since only the price list can tell
// whether one of them is a charge's option that was put in the wrong place.

import { fieldKey } from "../domain/Names.js"
import { isOwn } from "../support/Objects.js"

const ownKeys = ["producttype", "options", "artistmarkup", "quantity"]

/** The usual spellings come first, since a long cart asks this millions of times. */
const isOwnField = (name: string): boolean =>
  name === "options" ||
  name === "quantity" ||
  name === "product-type" ||
  name === "artist-markup" ||
  name === "productType" ||
  name === "artistMarkup" ||
  ownKeys.includes(fieldKey(name))

const none: ReadonlyArray<never> = []

export const otherFieldsOf = (line: unknown): ReadonlyArray<readonly [name: string, value: unknown]> => {
  if (typeof line !== "object") return none
  let others: Array<readonly [string, unknown]> | undefined
  for (const name in line) {
    // To assign `__proto__` would set a prototype.
    if (isOwnField(name) || name === "__proto__" || !isOwn.call(line, name)) continue
    others ??= []
    others.push([name, Reflect.get(line, name)])
  }
  return others ?? none
}

/** Adds the other fields of `given` to a new line, which nobody else holds yet. */
export const withOtherFields = <A extends object>(line: A, given: unknown): A => {
  for (const [name, value] of otherFieldsOf(given)) Reflect.set(line, name, value)
  return line
}
