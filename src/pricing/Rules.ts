// The options of the pricing programs, and their check. A misspelled one must not pass for the default.

import type * as Effect from "effect/Effect"
import { type InvalidShape, wrongValue } from "../domain/Errors.js"
import { type CountBy, countings } from "../domain/Model.js"
import { type Rounding, type RoundingOptions, roundings } from "../domain/Money.js"
import { attempt, type Reporter } from "../domain/Rejected.js"
import { quoted } from "../support/Text.js"

/** How lines are priced, whatever the list. */
export interface QuoteOptions extends RoundingOptions {
  /** Default: `product`. */
  readonly countBy?: CountBy | undefined
}

export interface Rules {
  readonly rounding: Rounding
  readonly countBy: CountBy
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

/** Gives `undefined` after reporting why. */
export const rulesOf = (options: QuoteOptions, errors: Reporter<InvalidShape>): Rules | undefined => {
  const rounding = oneOf("rounding", roundings, options.rounding ?? "half-up", errors)
  const countBy = oneOf("countBy", countings, options.countBy ?? "product", errors)
  return rounding && countBy && { rounding, countBy }
}

/** `rulesOf` as a program, for what should fail once rather than at each cart. */
export const checkRules = (options: QuoteOptions): Effect.Effect<Rules, InvalidShape> =>
  attempt((errors) => rulesOf(options, errors))
