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

/** Only under such a name may a file have other files read, so that an upload cannot. */
export const isBookName = (name: string): boolean => /pricebook\.json$/i.test(name)

/** A wrapper whose list is called `tables` is none. */
export const seemsBook = (input: unknown): boolean =>
  isPlainObject(input) &&
  Object.entries(input).some(
    ([key, tables]) => fieldKey(key) === "tables" && Array.isArray(tables) && !isItem(tables[0]),
  )

const asBook = {
  found: "a price book here",
  expected:
    'a list of rows. A price book is read only from a file whose name ends in "pricebook.json": give its path to the command, or to readBook of cart-pricer/sheets',
}

/** Words for `InvalidShape`, if a price list is such an object or a price book. */
export const describeListWrapper = (input: unknown): ReturnType<typeof describeWrapper> =>
  seemsBook(input) ? asBook : describeWrapper(input)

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
