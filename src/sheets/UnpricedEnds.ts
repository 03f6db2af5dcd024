// After `500+, POA`, 500 has no price. A list has no row without a price, so the break before it is given that end.

import type { KeyOf } from "../domain/Names.js"
import { covers, startOf } from "../domain/Quantities.js"
import { groupedBy } from "../support/Objects.js"
import { pacer, type Work } from "../support/Work.js"
import { type JsonRow, rangesOfRows } from "./JsonRow.js"
import type { Unpriced } from "./layouts/Layout.js"

/** Gives the indexes of the rows that may share a combination with a product's options: those of its rarest value. */
const candidateFinder = (rows: ReadonlyArray<JsonRow>, keyOf: KeyOf) => {
  const keyFor = (...names: ReadonlyArray<string>): string => JSON.stringify(names.map(keyOf))
  const uses = rows.flatMap(({ "product-type": product, options }, index) => [
    { key: keyFor(product), index },
    ...Object.entries(options).flatMap(([name, values]) =>
      values.map((value) => ({ key: keyFor(product, name, value), index })),
    ),
  ])
  const byKey = groupedBy(uses, ({ key }) => key)
  return ({ productType, options }: Unpriced): Array<number> =>
    Object.entries(options)
      .map(([name, values]) => values.map((value) => byKey.get(keyFor(productType, name, value)) ?? []))
      .reduce((a, b) => (sizeOf(b) < sizeOf(a) ? b : a), [byKey.get(keyFor(productType)) ?? []])
      .flatMap((found) => found.map(({ index }) => index))
}

const sizeOf = (lists: ReadonlyArray<ReadonlyArray<unknown>>): number =>
  lists.reduce((sum, { length }) => sum + length, 0)

/** An option that the unpriced row leaves blank stands for every value, unless blanks have been given one. */
const overlaps = (row: JsonRow, { options }: Unpriced, blank: string | undefined, keyOf: KeyOf): boolean =>
  Object.entries(row.options).every(([name, values]) => {
    const ifBlank = blank === undefined ? values : [blank]
    const keys = new Set((Object.hasOwn(options, name) ? options[name] : ifBlank)?.map(keyOf))
    return values.some((value) => keys.has(keyOf(value)))
  })

export function* withUnpricedEnds(
  rows: ReadonlyArray<JsonRow>,
  unpriced: ReadonlyArray<Unpriced>,
  blank: string | undefined,
  keyOf: KeyOf,
): Work<ReadonlyArray<JsonRow>> {
  if (unpriced.length === 0) return rows
  const ranges = yield* rangesOfRows(rows, keyOf)
  const candidatesFor = candidateFinder(rows, keyOf)
  const ended = [...rows]
  const pace = pacer()
  for (const each of unpriced) {
    const start = startOf(each.forQuantity)
    const candidates = candidatesFor(each)
    for (const index of candidates) {
      const [row, range] = [rows[index], ranges[index]]
      if (
        !row ||
        !range ||
        range.from === start ||
        !covers(range, start) ||
        !overlaps(row, each, blank, keyOf)
      )
        continue
      const forQuantity = { from: range.from, to: start - 1 }
      ranges[index] = forQuantity
      ended[index] = { ...row, "for-quantity": forQuantity }
    }
    if (pace.takePause(1 + candidates.length)) yield
  }
  return ended
}
