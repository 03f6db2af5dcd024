// Bands leave the tree as it is: each is an ordinary value. A number that matches none is looked up among their ends.

import type { InvalidShape } from "../domain/Errors.js"
import { wrongValue } from "../domain/Errors.js"
import { readMeasure } from "../domain/Money.js"
import { pointer } from "../domain/Place.js"
import { firstWhere } from "../domain/Quantities.js"
import type { BandEnd } from "../domain/QuantityText.js"
import { readBandEnd } from "../domain/QuantityText.js"
import { memoByObject } from "../support/Memo.js"
import { listed, named, quoted } from "../support/Text.js"
import type { Product } from "./Nodes.js"
import { keptOfferedValues, levelOf } from "./Nodes.js"

export interface Band extends BandEnd {
  readonly key: string
  /** As the list spells it. */
  readonly name: string
}

/** By level, the bands of an option that has them, in rising order. */
const bandsOf = memoByObject((product: Product) =>
  product.optionKeys.map((option, level) => {
    if (!product.terms.bandedBy?.keys.includes(option)) return undefined
    const bands = [...(keptOfferedValues(product)[level] ?? [])].flatMap(([key, name]): Array<Band> => {
      const end = readBandEnd(name)
      // A spread would give each band a layout of its own in the engine, and make the search several times slower.
      return end ? [{ last: end.last, takesFractions: end.takesFractions, key, name }] : []
    })
    return bands.sort((a, b) => Number(a.last > b.last) - Number(a.last < b.last))
  }),
)

export const bandsAt = (product: Product, level: number): ReadonlyArray<Band> | undefined =>
  product.terms.bandedBy && bandsOf(product)[level]

/** The key of the band with the least upper end that is not below the number, if the text is one. */
export const bandFor = (product: Product, level: number, text: string): string | undefined => {
  const bands = bandsAt(product, level)
  const number = bands && readMeasure(text)
  if (bands === undefined || number === undefined) return undefined
  // It is exact up to 2^53, which no end reaches.
  const floor = Number(number.numerator / number.denominator)
  const ceiling = number.denominator > 1n ? floor + 1 : floor
  return bands[firstWhere(bands, ({ last, takesFractions }) => (takesFractions ? floor : ceiling) <= last)]
    ?.key
}

/** The path of the first row's value that has this key. */
const pathOf = ({ rows, keyOf, optionKeys }: Product, level: number, key: string): string => {
  const row = rows.find(({ values }) => values[level]?.includes(key))
  const name = Object.keys(row?.source.options ?? {}).find((each) => keyOf(each) === optionKeys[level])
  return pointer([row?.index ?? 0, "options", name ?? "", row?.values[level]?.indexOf(key) ?? 0])
}

const errorsAt = (product: Product, level: number): Array<() => InvalidShape> => {
  const bands = bandsAt(product, level) ?? []
  const wrong = (key: string, name: string, expected: string) => () =>
    wrongValue(
      pathOf(product, level, key),
      `A band of ${named(product.optionNames[level] ?? "")}`,
      name,
      expected,
    )
  const read = new Set(bands.map(({ key }) => key))
  const unread = [...(keptOfferedValues(product)[level] ?? [])].filter(
    ([key, name]) => !read.has(key) && /\p{N}/u.test(name),
  )
  return [
    ...unread.map(([key, name]) =>
      wrong(key, name, "a band such as up to 5,000, 5,001 - 7,500 or 15,001+, or a value without a digit"),
    ),
    ...bands.flatMap(({ key, name, last }, at) =>
      bands[at - 1]?.last === last
        ? wrong(
            key,
            name,
            `an upper end of its own, but ${quoted(bands[at - 1]?.name ?? "")} has the same. Write each band with its end, and only the last with a +`,
          )
        : [],
    ),
  ]
}

export const errorsInBands = (product: Product): Array<() => InvalidShape> =>
  (product.terms.bandedBy?.names ?? []).flatMap((name) => {
    const level = levelOf(product, name)
    const options = `an option of ${named(product.productType)}: ${listed(product.optionNames, quoted) || "none"}`
    return level < 0
      ? () =>
          wrongValue(
            pointer([product.rows[0]?.index ?? 0, "banded-by"]),
            "A name in banded-by",
            name,
            options,
          )
      : errorsAt(product, level)
  })
