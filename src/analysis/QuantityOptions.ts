// Breaks that were written as an option: a cart that picks `25+` pays the bulk price for one piece.

import { breaksAsOption, type Note } from "../domain/Notes.js"
import { pointer } from "../domain/Place.js"
import { keyOfValues, startOf } from "../domain/Quantities.js"
import { hasWordForQuantity, namesEnd, readQuantities } from "../domain/QuantityText.js"
import type { Reporter } from "../domain/Rejected.js"
import { type PricePoint, trendOf } from "../domain/Trend.js"
import { memoByText } from "../support/Memo.js"
import { groupedBy } from "../support/Objects.js"
import type { Budget, Work } from "../support/Work.js"
import type { Product } from "../tree/Nodes.js"

const isOfQuantities = memoByText(hasWordForQuantity)

const pointsOf = ({ rows, optionNames }: Product, level: number): Array<PricePoint> =>
  rows.flatMap(({ values, basePrice: price }) => {
    const key = keyOfValues(values.filter((_, each) => !isOfQuantities(optionNames[each] ?? "")))
    const ranges = values[level]?.flatMap((value) => readQuantities(value) ?? []) ?? []
    return ranges.map((range) => ({ key, from: startOf(range), price }))
  })

/** One note for each such name, with the count of its products' rows. */
export function* noteQuantityOptions(
  products: Iterable<Product>,
  notes: Reporter<Note>,
  pace: Budget,
): Work<void> {
  const found: Array<{ readonly product: Product; readonly field: string }> = []
  for (const product of products) {
    product.optionNames.forEach((field, level) => {
      if (!isOfQuantities(field) || namesEnd(field)) return
      if (trendOf(pointsOf(product, level)).isLadder) found.push({ product, field })
    })
    if (pace.takePause(product.rows.length)) yield
  }
  for (const uses of groupedBy(found, ({ product, field }) => product.keyOf(field)).values()) {
    const count = uses.reduce((sum, { product }) => sum + product.rows.length, 0)
    for (const { product, field } of uses.slice(0, 1)) {
      const path = pointer([product.rows[0]?.index ?? 0, "options", field])
      notes.add(() => breaksAsOption({ path, field, count }, product.productType))
    }
  }
}
