// Which of a list's names a line means.

import type { Item } from "../domain/Model.js"
import { levelOf, type PriceTree, type Product } from "./Nodes.js"

/** What a line gives for one of its product's options. */
export interface Choice {
  /** As the line spells them. */
  readonly name: string
  readonly value: string
  /** The key of the value that it means. */
  readonly key: string
  /** Another spelling of `name`, under which the line gives another value. */
  readonly rival?: string
}

/** By level. An option that the line does not give is `undefined`. */
export type Choices = ReadonlyArray<Choice | undefined>

export const matchProduct = ({ products, keyOf }: PriceTree, productType: string): Product | undefined =>
  products.get(keyOf(productType))

export const matchOptions = (product: Product, options: Item["options"]): Choices => {
  const choices = product.optionKeys.map((): Choice | undefined => undefined)
  for (const [name, value] of Object.entries(options)) {
    const level = levelOf(product, name)
    if (level < 0) continue
    const key = product.keyOf(value)
    const first = choices[level] ?? { name, value, key }
    choices[level] = first.key === key ? first : { rival: name, ...first }
  }
  return choices
}
