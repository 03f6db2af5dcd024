import * as Arr from "effect/Array"
import * as Effect from "effect/Effect"
import { hasSoundAmounts, isSoundItem } from "../decode/Guards.js"
import { decodeBuiltLine } from "../decode/HandBuilt.js"
import type { PriceError } from "../domain/Errors.js"
import type { Cart, CartLine, Quote, QuoteLine } from "../domain/Model.js"
import type { RoundingOptions } from "../domain/Money.js"
import { describeValue } from "../support/Text.js"
import { matchOptions, matchProduct } from "../tree/Match.js"
import { keptOfferedValues, type PriceTree, spell } from "../tree/Nodes.js"
import { priceCart } from "./Price.js"

/** A line of a quote, with the options that did and did not set its price. */
export interface ExplainedLine extends QuoteLine {
  /** The percent that gave `markup`. */
  readonly artistMarkup: number
  /** The options that set the price, as the price list spells them. */
  readonly options: Readonly<Record<string, string>>
  /** The options that the product's rows do not name, as the cart spells them. */
  readonly ignored: Readonly<Record<string, string>>
}

const textOptions = ({ options }: CartLine): CartLine["options"] =>
  Object.fromEntries(
    Object.entries(options ?? {}).map(([name, value]) => [
      name,
      typeof value === "object" ? describeValue(value) : String(value),
    ]),
  )

/** The line as it was priced. A hand-built one can be priced though an ignored option of it is not text. */
const asPriced = (line: CartLine): CartLine =>
  hasSoundAmounts(line) && isSoundItem(line)
    ? line
    : (decodeBuiltLine(line, () => {}) ?? { ...line, options: textOptions(line) })

export const explainLine = (tree: PriceTree, given: CartLine, quoted: QuoteLine): ExplainedLine => {
  const line = asPriced(given)
  const product = matchProduct(tree, quoted.productType)
  const { choices = [], ignored = [] } = product ? matchOptions(tree, product, line.options) : {}
  const offered = product ? keptOfferedValues(product) : []
  const options = product?.optionNames.map((name, level) => [
    name,
    spell(offered[level], choices[level]?.key ?? ""),
  ])
  return {
    ...quoted,
    artistMarkup: line.artistMarkup,
    options: Object.fromEntries(options ?? []),
    ignored: Object.fromEntries(ignored),
  }
}

/**
 * Like `priceCart`, and each line also says which options set its price and which were ignored.
 *
 * @example
 * const { lines } = yield* explainCart(tree, cart)
 * lines[0]?.ignored // { "print-location": "back" }
 */
export const explainCart = (
  tree: PriceTree,
  cart: Cart,
  options: RoundingOptions = {},
): Effect.Effect<Quote<ExplainedLine>, PriceError> =>
  Effect.map(priceCart(tree, cart, options), (quote) => ({
    ...quote,
    lines: Arr.zipWith(cart, quote.lines, (line, quoted) => explainLine(tree, line, quoted)),
  }))
