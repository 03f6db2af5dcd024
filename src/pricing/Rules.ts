// The options of the pricing programs, and their check. A misspelled one must not pass for the default.

import type * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import * as Record from "effect/Record"
import { copyWith } from "../domain/CopyWith.js"
import { type InvalidShape, wrongValue } from "../domain/Errors.js"
import type { QuoteCharge } from "../domain/Model.js"
import { type CountBy, countings, type Discounts } from "../domain/Model.js"
import { type Rounding, type RoundingOptions, roundings } from "../domain/Money.js"
import { attempt, collect, type Rejected, type Reporter, type ReportOptions } from "../domain/Rejected.js"
import { isListOf, isText } from "../support/Objects.js"
import { describeValue } from "../support/Text.js"
import type { PriceTree } from "../tree/Nodes.js"
import { type DiscountTable, discountTableOf } from "./Discount.js"

/**
 * How lines are priced with a tree that is already built, as by `priceCart`. What also builds the tree, such as
 * `priceFiles` or a layer, takes `PricingOptions`: these and `exactNames`.
 */
export interface QuoteOptions extends RoundingOptions {
  /** Default: `product`. */
  readonly countBy?: CountBy | undefined
  /** Lines count together only if they also give the same values for these options, such as `["design"]`. */
  readonly countPer?: ReadonlyArray<string> | undefined
  /** As `decodeDiscounts` or `readDiscounts` give them. They are read once, so give a new value rather than change this. */
  readonly discounts?: Discounts | undefined
  /** Refuses an option that nothing uses, as a list with charges or `multipliedBy` always does. Default: no. */
  readonly strictOptions?: boolean | undefined
  /** Options that carts may give to no effect, such as `["note"]`. They are never refused. */
  readonly allowOptions?: ReadonlyArray<string> | undefined
}

/** A new option that is missing here does not compile. */
const quoteOptionNames = Record.keys({
  rounding: 0,
  countBy: 0,
  countPer: 0,
  discounts: 0,
  strictOptions: 0,
  allowOptions: 0,
} satisfies {
  [Name in keyof Required<QuoteOptions>]: 0
})

/** Those of a layer's options that price a cart, as far as they are given. */
export const quoteOptionsIn = (options: QuoteOptions): QuoteOptions =>
  Object.fromEntries(
    quoteOptionNames.flatMap((name) => (options[name] === undefined ? [] : [[name, options[name]]])),
  )

/** A list, and the options that carts are priced with by it, checked. */
export interface Rules {
  readonly tree: PriceTree
  readonly rounding: Rounding
  readonly countBy: CountBy
  /** These two hold the keys of options' names. */
  readonly countPer: ReadonlyArray<string>
  readonly allowOptions: ReadonlyArray<string>
  /** An option that nothing uses gets its line refused. */
  readonly refusesUnused: boolean
  readonly discounts: DiscountTable | undefined
  /** An option that the product does not name may still change the price, or get the line refused. */
  readonly readsAllOptions: boolean
  /** Where it is false, no count but a line's own can change a price, and counting is spared. */
  readonly needsCounting: boolean
  /** Only to explain a quote: it is told the sum that each percent and each minimum was taken on. */
  readonly sums?: Map<QuoteCharge, number>
}

const oneOf = <A extends string | boolean>(
  name: string,
  choices: ReadonlyArray<A>,
  given: A,
  errors: Reporter<InvalidShape>,
): A | undefined =>
  choices.includes(given)
    ? given
    : errors.add(() => wrongValue("", `The ${name} option`, given, choices.map(describeValue).join(" or ")))

const noOptions: ReadonlyArray<string> = []

const optionKeysOf = (
  name: string,
  given: unknown,
  { keyOf }: PriceTree,
  errors: Reporter<InvalidShape>,
): ReadonlyArray<string> | undefined => {
  if (given === undefined || given === null) return noOptions
  return isListOf(given, isText)
    ? [...new Set(given.map(keyOf))]
    : errors.add(() =>
        wrongValue("", `The ${name} option`, given, 'a list of option names, such as ["design"]'),
      )
}

/** Clears the path: it points into the discounts, and callers read paths as places in the cart. */
const ofOption = (error: InvalidShape): InvalidShape =>
  copyWith(error, {
    path: "",
    problem: `In the discounts option${error.path && ` at ${error.path}`}: ${error.problem}`,
  })

/** Gives `undefined` after reporting why. A product that only an old list lacks is no slip in the discounts. */
export const readRules = (
  tree: PriceTree,
  options: QuoteOptions,
  errors: Reporter<InvalidShape>,
  isOldList = false,
): Rules | undefined => {
  const rounding = oneOf("rounding", roundings, options.rounding ?? "half-up", errors)
  const countBy = oneOf("countBy", countings, options.countBy ?? "product", errors)
  const countPer = optionKeysOf("countPer", options.countPer, tree, errors)
  const allowOptions = optionKeysOf("allowOptions", options.allowOptions, tree, errors)
  const strictOptions = oneOf("strictOptions", [true, false], options.strictOptions ?? false, errors)
  const given = options.discounts ?? undefined
  const table = given === undefined ? undefined : discountTableOf(tree, given)
  if (table && Either.isLeft(table)) return errors.add(() => ofOption(table.left.errors[0]))
  const discounts = table && Either.getOrUndefined(table)
  const slip = isOldList ? undefined : discounts?.slip
  if (slip) return errors.add(() => ofOption(slip))
  if (!rounding || !countBy || !countPer || !allowOptions || strictOptions === undefined) return undefined
  const { hasCharges } = tree
  const refusesUnused = hasCharges || tree.hasMeasures || strictOptions
  return {
    tree,
    rounding,
    countBy,
    countPer,
    allowOptions,
    refusesUnused,
    discounts,
    readsAllOptions: refusesUnused || countPer.length > 0,
    needsCounting: hasCharges || (countBy === "product" && (tree.hasBreaks || discounts !== undefined)),
  }
}

export const rulesOf = (
  tree: PriceTree,
  options: QuoteOptions & ReportOptions,
  isOldList = false,
): Either.Either<Rules, Rejected<InvalidShape>> =>
  collect((errors) => readRules(tree, options, errors, isOldList), options)

/** `rulesOf` as a program that fails with its first error. */
export const checkRules = (tree: PriceTree, options: QuoteOptions): Effect.Effect<Rules, InvalidShape> =>
  attempt((errors) => readRules(tree, options, errors))
