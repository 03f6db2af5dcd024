import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import { decodeCart } from "../decode/Decode.js"
import type { InvalidShape, PriceError } from "../domain/Errors.js"
import type { Cart, CartLine, Quote, QuoteLine, Units } from "../domain/Model.js"
import { asResult, isBreak, type QuantityRange } from "../domain/Quantities.js"
import { runWork } from "../support/Work.js"
import { findRow } from "../tree/Lookup.js"
import { matchOptions, matchProduct, spelledChoices } from "../tree/Match.js"
import type { PriceTree } from "../tree/Nodes.js"
import { soundLines } from "../tree/SoundLines.js"
import { countCart, eachLineAlone, unitsOf } from "./Count.js"
import { priceCart } from "./Price.js"
import { checkRules, type QuoteOptions } from "./Rules.js"

/** A line of a quote, with the options that did and did not set its price. */
export interface ExplainedLine extends QuoteLine {
  /** The percent that gave `markup`. */
  readonly artistMarkup: number
  /** The options that set the price, as the price list spells them. */
  readonly options: Readonly<Record<string, string>>
  /** The options that the product's rows do not name, as the cart spells them. */
  readonly ignored: Readonly<Record<string, string>>
  /** Only where the price is a break's: its quantities. */
  readonly forQuantity?: QuantityRange
  /** The count that chose the break or the discount, where there is one. */
  readonly count?: number
}

const explainLine = (tree: PriceTree, line: CartLine, units: Units, quoted: QuoteLine): ExplainedLine => {
  const product = matchProduct(tree, quoted.productType)
  const matched = product && matchOptions(tree, product, line.options)
  const row = product && findRow(tree, product, line.options, units, undefined, { add: () => undefined })
  const range = row && isBreak(row) ? asResult(row.range) : undefined
  return {
    ...quoted,
    artistMarkup: line.artistMarkup,
    options: Object.fromEntries(matched ? spelledChoices(product, matched) : []),
    ignored: Object.fromEntries(matched?.ignored ?? []),
    ...(range && { forQuantity: range }),
    ...(range || quoted.discountPercent ? { count: units.count } : {}),
  }
}

/** Explains the line of a quote at this index. */
export type Explainer = (quoted: QuoteLine, index: number) => ExplainedLine

/** For a cart that has been priced. Its lines can then be explained one at a time, so that a huge one is not held twice. */
export const explainerOf = (
  tree: PriceTree,
  cart: Cart,
  options: QuoteOptions,
): Effect.Effect<Explainer, InvalidShape> =>
  Effect.flatMap(checkRules(tree, options), (rules) =>
    runWork(function* () {
      const lines = yield* soundLines(tree, cart)
      const counts = rules.countsCart ? yield* countCart(tree, lines) : eachLineAlone
      // The cast holds because a quote has one line for each of its cart's, and all of those are sound.
      return Either.right<Explainer>((quoted, index) =>
        explainLine(tree, lines[index] as CartLine, unitsOf(quoted.quantity, counts, index), quoted),
      )
    }),
  )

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
  options: QuoteOptions = {},
): Effect.Effect<Quote<ExplainedLine>, PriceError> =>
  Effect.gen(function* () {
    const quote = yield* priceCart(tree, cart, options)
    const explain = yield* explainerOf(tree, Array.isArray(cart) ? cart : yield* decodeCart(cart), options)
    return { ...quote, lines: quote.lines.map(explain) }
  })
