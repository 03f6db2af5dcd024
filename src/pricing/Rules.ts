// The options of the pricing programs, and their check. A misspelled one must not pass for the default.

import type * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import { copyWith } from "../domain/CopyWith.js"
import { type InvalidShape, wrongValue } from "../domain/Errors.js"
import { type CountBy, countings, type Discounts } from "../domain/Model.js"
import { type Rounding, type RoundingOptions, roundings } from "../domain/Money.js"
import { attempt, type Reporter } from "../domain/Rejected.js"
import { quoted } from "../support/Text.js"
import type { PriceTree } from "../tree/Nodes.js"
import { type DiscountTable, discountTableOf } from "./Discount.js"

/** How lines are priced, whatever the list. */
export interface QuoteOptions extends RoundingOptions {
  /** Default: `product`. */
  readonly countBy?: CountBy | undefined
  /** As `decodeDiscounts` or `readDiscounts` give them. They are read once, so give a new value rather than change this. */
  readonly discounts?: Discounts | undefined
}

export interface Rules {
  readonly rounding: Rounding
  /** Whether lines count together, and that can change a price. */
  readonly countsCart: boolean
  readonly discounts: DiscountTable | undefined
}

const oneOf = <A extends string>(
  name: string,
  choices: ReadonlyArray<A>,
  given: A,
  errors: Reporter<InvalidShape>,
): A | undefined =>
  choices.includes(given)
    ? given
    : errors.add(() => wrongValue("", `The ${name} option`, given, choices.map(quoted).join(" or ")))

/** Its own path would be taken for one in the cart. */
const ofOption = (error: InvalidShape): InvalidShape =>
  copyWith(error, {
    path: "",
    subject: `In the discounts option${error.path && ` at ${error.path}`}: ${error.subject}`,
  })

/** Gives `undefined` after reporting why. */
export const rulesOf = (
  tree: PriceTree,
  options: QuoteOptions,
  errors: Reporter<InvalidShape>,
): Rules | undefined => {
  const rounding = oneOf("rounding", roundings, options.rounding ?? "half-up", errors)
  const countBy = oneOf("countBy", countings, options.countBy ?? "product", errors)
  const given = options.discounts ?? undefined
  const table = given === undefined ? undefined : discountTableOf(tree, given)
  if (table && Either.isLeft(table)) return errors.add(() => ofOption(table.left.errors[0]))
  const discounts = table && Either.getOrUndefined(table)
  const countsCart = countBy === "product" && (tree.hasBreaks || discounts !== undefined)
  return rounding && countBy && { rounding, countsCart, discounts }
}

/** `rulesOf` as a program, for what should fail once rather than at each cart. */
export const checkRules = (tree: PriceTree, options: QuoteOptions): Effect.Effect<Rules, InvalidShape> =>
  attempt((errors) => rulesOf(tree, options, errors))
