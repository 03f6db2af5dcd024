import type { OptionValues } from "../domain/Model.js"
import { levelOf, type Product } from "../tree/Nodes.js"

/** A product's options in a row's form. They come in the order of its first row, which is the owner's, and not the tree's. */
export const optionValuesOf = (
  product: Product,
  valuesAt: (level: number) => ReadonlyArray<string>,
): OptionValues =>
  Object.fromEntries(
    Object.keys(product.rows[0]?.source.options ?? {}).map((name) => [
      name,
      valuesAt(levelOf(product, name)),
    ]),
  )
