import * as Arr from "effect/Array"
import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import { optionsAsText } from "../decode/SoundLines.js"
import type { PriceError } from "../domain/Errors.js"
import type { Cart, Item, Quote, QuoteCharge, QuoteLine, Units } from "../domain/Model.js"
import { asResult, isBreak, type QuantityRange } from "../domain/Quantities.js"
import { firstError, type Rejected, type ReportOptions } from "../domain/Rejected.js"
import { rowAt } from "../tree/Lookup.js"
import type { Spelled } from "../tree/Match.js"
import { defaultFor, namesBesides, spelledOptions } from "../tree/Match.js"
import type { PriceTree, Product, Variant } from "../tree/Nodes.js"
import { quoteOf, resolveAndCount, withRules } from "./Price.js"
import type { ResolvedLine } from "./Resolve.js"
import { unitsOf } from "./Resolve.js"
import type { QuoteOptions, Rules } from "./Rules.js"
import { usesOfShape } from "./Shapes.js"
import type { ChargeUse, Uses } from "./Uses.js"
import { givenFor, hasDefault, neededBy } from "./Uses.js"

/** The numbers that set a price, by their options. Each is there only where the price has that field. */
export interface ExplainedNumbers {
  /** The factors of `measure`. */
  readonly multipliedBy?: ReadonlyArray<{ readonly option: string; readonly number: string }>
  /** What the line gave. The bands that those took are in `options`. */
  readonly bandedBy?: Readonly<Record<string, string>>
}

/** A charge of a line, with what set its price. */
export interface ExplainedCharge extends QuoteCharge, ExplainedNumbers {
  /** Only for a percent or a minimum: the cents that it was taken on. */
  readonly sum?: number
  /** As the price list spells them. */
  readonly options: Readonly<Record<string, string>>
  /** Only where there are any: those of them that the line does not give, and that have their default. */
  readonly byDefault?: ReadonlyArray<string>
  /** It is paid once for its job, and not for each unit. */
  readonly once: boolean
  /** Only where the price is a break's: its quantities. */
  readonly forQuantity?: QuantityRange
  /** The units of its job: all the lines that carry it and count together. */
  readonly count: number
  /** Only where the charge has `countedPer`: what the lines of its job share. An option that they do not give is `null`. */
  readonly countedPer?: Readonly<Record<string, string | null>>
}

/** A line of a quote, with the options that did and did not set its price. */
export interface ExplainedLine extends QuoteLine, ExplainedNumbers {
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
  /** Only where there are any: the charges that the line gives an option of and does not carry, with the options that it lacks. */
  readonly notCarried?: ReadonlyArray<{
    readonly productType: string
    readonly lacking: ReadonlyArray<string>
  }>
}

/** The options that set the price of a product or a charge, and the break that the count chose. */
const whatSetThePrice = ({ product, values, leaf }: Variant, units: Units) => {
  const row = rowAt(leaf, units)
  return {
    options: Object.fromEntries(spelledOptions(product, values)),
    ...(row && isBreak(row) && { forQuantity: asResult(row.range) }),
  }
}

const numbersOf = (product: Product, given: Spelled, options: Item["options"]): ExplainedNumbers => {
  const { multipliedBy, bandedBy, defaults } = product.terms
  const { names, keys } = neededBy(product)
  const all = names.map((option, at) => {
    const [key = "", name] = [keys[at], given[at]?.[0]]
    return { key, option, number: ((name === undefined ? defaults.get(key) : options[name]) ?? "").trim() }
  })
  const [priced, factors] = Arr.splitAt(all, product.optionKeys.length)
  const banded = priced.filter(({ key }) => bandedBy?.keys.includes(key))
  return {
    ...(multipliedBy && { multipliedBy: factors.map(({ option, number }) => ({ option, number })) }),
    ...(bandedBy && { bandedBy: Object.fromEntries(banded.map(({ option, number }) => [option, number])) }),
  }
}

/** What the line gives for the options that the charge's jobs are counted per, or what their defaults are. */
const countedPerOf = ({ tree }: Rules, { charge, countedPer }: ChargeUse, options: Item["options"]) =>
  charge.terms.countedPer?.names.map((name, at) => {
    const [given] = countedPer[at] ?? []
    return [name, (given === undefined ? defaultFor(tree, charge, name) : options[given]) ?? null] as const
  })

const explainCharges = (
  rules: Rules,
  { line, charges }: ResolvedLine,
  { carried }: Uses,
  paid: ReadonlyArray<QuoteCharge>,
): Array<ExplainedCharge> =>
  charges.flatMap(({ variant, job: { count } }) => {
    const { productType, terms } = variant.product
    const quoted = paid.find((each) => each.productType === productType)
    const use = carried.find(({ charge }) => charge === variant.product)
    if (quoted === undefined || use === undefined) return []
    const byDefault = neededBy(use.charge).names.filter((_, at) => givenFor(use)[at]?.length === 0)
    const sum = rules.sums?.get(quoted)
    const countedPer = countedPerOf(rules, use, line.options)
    return {
      ...quoted,
      ...whatSetThePrice(variant, { quantity: line.quantity, count }),
      ...numbersOf(use.charge, givenFor(use), line.options),
      ...(sum !== undefined && { sum }),
      ...(byDefault.length > 0 && { byDefault }),
      once: terms.isOnce,
      count,
      ...(countedPer && { countedPer: Object.fromEntries(countedPer) }),
    }
  })

/** An option of the product, or one that has a default, is no sign that the line asks for the charge. */
const isAskedFor = (use: ChargeUse, { own, numbers }: Uses): boolean =>
  namesBesides(
    givenFor(use)
      .filter((_, at) => !hasDefault(use.charge, at))
      .flat(),
    [own, numbers],
  ).length > 0

const ignoredIn = ({ names, own, numbers, countPer, carried }: Uses): Array<string> =>
  namesBesides(names, [own, numbers, countPer, ...carried.flatMap((use) => [givenFor(use), use.countedPer])])

const explainLine = (
  rules: Rules,
  resolved: ResolvedLine,
  { charges, ...quoted }: QuoteLine,
): ExplainedLine => {
  const { line, product, variant } = resolved
  const units = unitsOf(resolved)
  const options = optionsAsText(line.options)
  const uses = usesOfShape(rules, product, Object.keys(options))
  const given = (names: ReadonlyArray<string>) =>
    Object.fromEntries(names.map((name) => [name, options[name] ?? ""]))
  const pricedBy = variant && whatSetThePrice(variant, units)
  const isCountedPer = rules.countPer.length > 0
  const showsCount = isCountedPer || pricedBy?.forQuantity !== undefined || Boolean(quoted.discountPercent)
  const notCarried = uses.charges
    .filter((use) => use.lacking.length > 0 && isAskedFor(use, uses))
    .map(({ charge, lacking }) => ({ productType: charge.productType, lacking: [...lacking] }))
  return {
    ...quoted,
    artistMarkup: line.artistMarkup,
    options: {},
    ...pricedBy,
    ...numbersOf(product, uses.own.concat(uses.numbers), options),
    ignored: given(ignoredIn(uses)),
    ...(isCountedPer && { countedPer: given(uses.countPer.flat()) }),
    ...(showsCount && { count: units.count }),
    ...(charges && { charges: explainCharges(rules, resolved, uses, charges) }),
    ...(notCarried.length > 0 && { notCarried }),
  }
}

/** Explains the line of a quote at this index. */
export type Explainer = (quoted: QuoteLine, index: number) => ExplainedLine

/** Prices a cart so that its lines can be explained one at a time, and a huge one is not held twice. */
export const priceToExplain = (
  tree: PriceTree,
  given: Cart,
  options: QuoteOptions & ReportOptions,
): Effect.Effect<{ readonly quote: Quote; readonly explain: Explainer }, Rejected<PriceError>> =>
  withRules(tree, given, options, options, function* (checked, cart, errors) {
    const rules = { ...checked, sums: new Map<QuoteCharge, number>() }
    const lineAt = yield* resolveAndCount(rules, cart, errors)
    // The cast holds because every line of a cart that has a quote orders a product.
    const explain: Explainer = (quoted, index) => explainLine(rules, lineAt(index) as ResolvedLine, quoted)
    return Either.map(yield* quoteOf(rules, cart.length, lineAt, errors), (quote) => ({ quote, explain }))
  })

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
  Effect.map(firstError(priceToExplain(tree, cart, { ...options, maxErrors: 1 })), ({ quote, explain }) => ({
    ...quote,
    lines: quote.lines.map(explain),
  }))
