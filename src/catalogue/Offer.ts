import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import { lineOfRequest } from "../decode/HandBuilt.js"
import { soundLine } from "../decode/SoundLines.js"
import { AmountTooLarge, type LookupError, type PriceError } from "../domain/Errors.js"
import type { CartLine, OptionValues } from "../domain/Model.js"
import { maxAmount, percentOf, pricedPerField, type RoundingOptions } from "../domain/Money.js"
import { asResult, type QuantityRange } from "../domain/Quantities.js"
import { attempt, type Reporter } from "../domain/Rejected.js"
import { checkRules } from "../pricing/Rules.js"
import { runInfallibleWork, runWork, type Work } from "../support/Work.js"
import { leafAt } from "../tree/Lookup.js"
import { invalidOption, reportTwoValues, unknownProduct } from "../tree/LookupErrors.js"
import { choicesOf, matchProduct, nameMatcher } from "../tree/Match.js"
import {
  isCharge,
  keptOfferedValues,
  keptOfferedValuesWork,
  ladderAt,
  type PriceTree,
  type Product,
} from "../tree/Nodes.js"
import { optionValuesOf } from "./Options.js"
import type { OfferRequest } from "./Request.js"
import { survey } from "./Survey.js"

/** What can still be chosen, and what it costs. Prices are in cents, with the markup, and before any measure, charges and discounts. */
export interface Offer {
  /** As the price list spells it. */
  readonly productType: string
  /** For each option, the values that have a price together with the other options chosen. */
  readonly options: OptionValues
  /** The unit prices of all that fits the choice, at any quantity. They are absent if nothing fits. */
  readonly lowest?: number
  readonly highest?: number
  /** Only once every option is chosen: the unit prices by quantity, in order. A plain price is one entry, from 1. */
  readonly breaks?: ReadonlyArray<{ readonly forQuantity: QuantityRange; readonly unitPrice: number }>
  /** Only where it is not 1: how many units each of these prices buys. */
  readonly pricedPer?: number
}

/** By level, the key of the value that is chosen. Unlike a cart's line, a choice may leave options open. */
const chosenKeys = (
  tree: PriceTree,
  product: Product,
  { options }: CartLine,
  errors: Reporter<LookupError>,
): Array<string | undefined> => {
  const choices = choicesOf(
    tree,
    product,
    nameMatcher(tree, Object.keys(options))(product.optionKeys),
    options,
  )
  reportTwoValues(choices, undefined, errors)
  return choices.map((choice, level) => {
    const isUnknown = choice !== undefined && !keptOfferedValues(product)[level]?.has(choice.key)
    return isUnknown ? errors.add(() => invalidOption(product, level, choice, undefined)) : choice?.key
  })
}

function* offerWork(
  product: Product,
  chosen: ReadonlyArray<string | undefined>,
  unitPriceOf: (basePrice: number) => number,
): Work<Either.Either<Offer, AmountTooLarge>> {
  const { productType, terms } = product
  const { available, extremes } = yield* survey(product, chosen)
  const [lowest, highest] = extremes?.map(unitPriceOf) ?? []
  if (highest !== undefined && highest > maxAmount)
    return Either.left(new AmountTooLarge({ path: "", productType, amount: "unit-price" }))

  const offered = keptOfferedValues(product)
  const availableAt = (level: number): Array<string> =>
    [...(offered[level] ?? [])].flatMap(([key, value]) => (available[level]?.has(key) ? [value] : []))
  const ladder = chosen.includes(undefined) ? undefined : ladderAt(leafAt(product, chosen))
  const breaks = ladder?.map(({ range, basePrice }) => ({
    forQuantity: asResult(range),
    unitPrice: unitPriceOf(basePrice),
  }))
  return Either.right({
    productType,
    options: optionValuesOf(product, availableAt),
    ...(lowest !== undefined && highest !== undefined && { lowest, highest }),
    ...(breaks && { breaks }),
    ...pricedPerField(terms.pricedPer),
  })
}

/**
 * What a product page shows for the options chosen so far. Names match as a cart's do, and an unknown product or value
 * fails as it does there. A charge's own name gives its table, without markup.
 *
 * @example
 * const { lowest, options } = yield* Catalogue.offer(tree, { productType: "tee", options: { colour: "black" } })
 */
export const offer = (
  tree: PriceTree,
  request: OfferRequest,
  options: RoundingOptions = {},
): Effect.Effect<Offer, PriceError> =>
  Effect.gen(function* () {
    const { rounding } = yield* checkRules(tree, { rounding: options.rounding })
    const line = yield* attempt<CartLine, LookupError>((errors) =>
      soundLine(lineOfRequest(request), true, undefined, errors),
    )
    const product = matchProduct(tree, line.productType)
    if (product === undefined) return yield* unknownProduct(tree, line.productType, "/product-type")
    // Matching needs these too, and would work them out without a pause.
    yield* runInfallibleWork(() => keptOfferedValuesWork(product))
    const chosen = yield* attempt<Array<string | undefined>, LookupError>((errors) =>
      chosenKeys(tree, product, line, errors),
    )
    const markup = isCharge(product) ? 0 : line.artistMarkup
    return yield* runWork(() =>
      offerWork(product, chosen, (basePrice) => basePrice + percentOf(basePrice, markup, rounding)),
    )
  })
