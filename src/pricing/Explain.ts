import * as Effect from "effect/Effect"
import { decodeCart } from "../decode/Decode.js"
import { optionsAsText, soundLines } from "../decode/SoundLines.js"
import type { InvalidShape, PriceError } from "../domain/Errors.js"
import type { Cart, CartLine, Quote, QuoteCharge, QuoteLine } from "../domain/Model.js"
import { asResult, isBreak, type QuantityRange } from "../domain/Quantities.js"
import { ifNoErrors } from "../domain/Rejected.js"
import { runInfallibleWork, type Work } from "../support/Work.js"
import { findRow } from "../tree/Lookup.js"
import { matchNames, matchOptions, matchProduct, spelledChoices } from "../tree/Match.js"
import type { OptionKeys, PriceTree, Product } from "../tree/Nodes.js"
import { countAt, countLines, eachLineAlone, type Job } from "./Count.js"
import { priceCart } from "./Price.js"
import { checkRules, type QuoteOptions, type Rules } from "./Rules.js"

/** A charge of a line, with what set its price. */
export interface ExplainedCharge extends QuoteCharge {
  /** As the price list spells them. */
  readonly options: Readonly<Record<string, string>>
  /** It is paid once for its job, and not for each unit. */
  readonly once: boolean
  /** Only where the price is a break's: its quantities. */
  readonly forQuantity?: QuantityRange
  /** The units of its job: all the lines that carry it with these values. */
  readonly count: number
}

/** A line of a quote, with the options that did and did not set its price. */
export interface ExplainedLine extends QuoteLine {
  /** The percent that gave `markup`. */
  readonly artistMarkup: number
  /** The options that set the price, as the price list spells them. */
  readonly options: Readonly<Record<string, string>>
  /** The options that nothing uses, as the cart spells them. */
  readonly ignored: Readonly<Record<string, string>>
  /** Only with `countPer`: those of its options that the line gives, as the cart spells them. */
  readonly countedPer?: Readonly<Record<string, string>>
  /** Only where the price is a break's: its quantities. */
  readonly forQuantity?: QuantityRange
  /** The count that chose the break or the discount, where there is one. With `countPer` it is always there. */
  readonly count?: number
  readonly charges?: ReadonlyArray<ExplainedCharge>
}

/** The options that set the price of a product or a charge, and the break that the count chose. */
const choiceOf = (tree: PriceTree, product: Product, line: CartLine, count: number) => {
  const units = { quantity: line.quantity, count }
  const row = ifNoErrors((errors) => findRow(tree, product, line.options, units, undefined, errors))
  return {
    options: Object.fromEntries(spelledChoices(product, matchOptions(tree, product, line.options))),
    ...(row && isBreak(row) && { forQuantity: asResult(row.range) }),
  }
}

const explainCharges = (
  tree: PriceTree,
  line: CartLine,
  charges: ReadonlyArray<QuoteCharge>,
  jobs: ReadonlyArray<Job>,
): Array<ExplainedCharge> =>
  jobs.flatMap(({ charge, count }) => {
    const paid = charges.find(({ productType }) => productType === charge.productType)
    return paid ? { ...paid, ...choiceOf(tree, charge, line, count), once: charge.terms.isOnce, count } : []
  })

/** The line's options that any of these has, or with `isWanted` false those that none has. */
const optionsAmong = (
  tree: PriceTree,
  { options }: CartLine,
  users: ReadonlyArray<OptionKeys>,
  isWanted: boolean,
) => {
  const uses = users.map((user) => matchNames(tree, user, Object.keys(options)))
  return Object.fromEntries(
    Object.entries(options).filter((_, at) => uses.some((levels) => levels[at] !== -1) === isWanted),
  )
}

const explainLine = (
  tree: PriceTree,
  { countPer }: Rules,
  line: CartLine,
  { count, jobs }: { readonly count: number; readonly jobs: ReadonlyArray<Job> },
  { charges, ...quoted }: QuoteLine,
): ExplainedLine => {
  // The cast holds because the line has been priced.
  const product = matchProduct(tree, quoted.productType) as Product
  const choice = choiceOf(tree, product, line, count)
  const isCountedPer = countPer.optionKeys.length > 0
  const showsCount = isCountedPer || choice.forQuantity !== undefined || Boolean(quoted.discountPercent)
  return {
    ...quoted,
    artistMarkup: line.artistMarkup,
    ...choice,
    ignored: optionsAmong(tree, line, [product, countPer, ...jobs.map(({ charge }) => charge)], false),
    ...(isCountedPer && { countedPer: optionsAmong(tree, line, [countPer], true) }),
    ...(showsCount && { count }),
    ...(charges && { charges: explainCharges(tree, line, charges, jobs) }),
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
    runInfallibleWork(function* (): Work<Explainer> {
      const lines = yield* soundLines(cart, rules.readsAllOptions)
      const counts = rules.needsCounting ? yield* countLines(tree, lines, rules) : eachLineAlone
      return (quoted, index) => {
        const counted = { count: countAt(counts, index, quoted.quantity), jobs: counts.jobs[index] ?? [] }
        // The cast holds because a quote has one line for each of its cart's, and all of those are sound.
        const { productType, options, artistMarkup, quantity } = lines[index] as CartLine
        const line = { productType, options: optionsAsText(options), artistMarkup, quantity }
        return explainLine(tree, rules, line, counted, quoted)
      }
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
