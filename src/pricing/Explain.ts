import * as Arr from "effect/Array"
import * as Effect from "effect/Effect"
import type { PriceError } from "../domain/Errors.js"
import type { Cart, CartLine, Quote, QuoteLine } from "../domain/Model.js"
import type { RoundingOptions } from "../domain/Money.js"
import { keptOfferedValues, levelOf, type PriceTree, spell } from "../tree/Nodes.js"
import { priceCart } from "./Price.js"

export interface ExplainedLine extends QuoteLine {
  /** The percent that gave `markup`. */
  readonly artistMarkup: number
  /** The options that set the price, as the price list spells them. */
  readonly options: Readonly<Record<string, string>>
  /** The options that the product's rows do not name, as the cart spells them. */
  readonly ignored: Readonly<Record<string, string>>
}

export const explainLine = (
  { products, keyOf }: PriceTree,
  line: CartLine,
  quoted: QuoteLine,
): ExplainedLine => {
  const product = products.get(keyOf(line.productType))
  const offered = product && keptOfferedValues(product)
  const options: Array<[string, string]> = []
  const ignored: Array<[string, string]> = []
  for (const [name, value] of Object.entries(line.options)) {
    const level = product === undefined ? -1 : levelOf(product, name)
    const listedName = product?.optionNames[level]
    if (listedName === undefined) ignored.push([name, value])
    else options[level] = [listedName, spell(offered?.[level], keyOf(value))]
  }
  return {
    ...quoted,
    artistMarkup: line.artistMarkup,
    options: Object.fromEntries(options),
    ignored: Object.fromEntries(ignored),
  }
}

/** Like `priceCart`, and each line also says which options set its price and which were ignored. */
export const explainCart = (
  tree: PriceTree,
  cart: Cart,
  options: RoundingOptions = {},
): Effect.Effect<Quote<ExplainedLine>, PriceError> =>
  Effect.map(priceCart(tree, cart, options), (quote) => ({
    ...quote,
    lines: Arr.zipWith(cart, quote.lines, (line, quoted) => explainLine(tree, line, quoted)),
  }))
