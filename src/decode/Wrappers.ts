// Objects that other programs put where a list belongs. They are refused, not unwrapped: a field beside
// the list, such as a currency, may bear on the price.

import { fieldKey } from "../domain/Names.js"
import { isPlainObject } from "../support/Objects.js"
import { quoted } from "../support/Text.js"

const isItem = (value: unknown): boolean =>
  isPlainObject(value) && Object.keys(value).some((key) => fieldKey(key) === "producttype")

/** The keys that lead to each list within a few levels. */
const listsIn = (
  value: unknown,
  keys: ReadonlyArray<string>,
): Array<{ keys: ReadonlyArray<string>; list: ReadonlyArray<unknown> }> => {
  if (Array.isArray(value)) return [{ keys, list: value }]
  if (!isPlainObject(value) || isItem(value) || keys.length === 3) return []
  return Object.keys(value)
    .slice(0, 100)
    .flatMap((key) => listsIn(value[key], [...keys, key]))
}

/** Words for `InvalidShape`, if the input is such an object. */
export const describeWrapper = (
  input: unknown,
): { readonly found: string; readonly expected: string } | undefined => {
  if (!isPlainObject(input)) return undefined
  const names = Object.keys(input)
  if (names.length > 0 && names.every((name) => /^\d+$/.test(name))) {
    return {
      found: "an object that is keyed by position",
      expected: "a list in [ ], without the keys. In PHP, array_values makes one",
    }
  }
  const lists = listsIn(input, [])
  const wrapped =
    lists.find(({ list }) => isItem(list[0])) ?? lists.find(({ list }) => isPlainObject(list[0])) ?? lists[0]
  const key = wrapped?.keys.map(quoted).join(" → ")
  return key === undefined
    ? undefined
    : {
        found: `an object with its list under ${key}`,
        expected: `the list alone: give only what is under ${key}`,
      }
}
