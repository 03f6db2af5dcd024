import { describeProduct, quoted } from "../support/Text.js"
import type { OptionValues } from "./Model.js"
import { type Finding, type Place, rowNames, type TwoRows, type Wording, wording } from "./Place.js"
import { describePrice, forUnits, type QuantityRange } from "./Quantities.js"

/** Combinations of offered values that no row prices. Its place is the product's first row. */
export interface UnpricedCombination extends Place, Pick<Finding, "advice">, Wording {
  readonly _tag: "UnpricedCombination"
  readonly productType: string
  readonly options: OptionValues
  /** Only for a gap between two of their breaks. */
  readonly forQuantity?: QuantityRange
}

/** Two rows that overlap at one price. */
export interface DuplicateBasePrice extends TwoRows, Wording {
  readonly _tag: "DuplicateBasePrice"
  readonly productType: string
  /** One combination that both rows price. */
  readonly options: Readonly<Record<string, string>>
  /** Where a row is a break: the quantities that both price. */
  readonly forQuantity?: QuantityRange
  readonly basePrice: number
  /** Only where it is not 1: how many units the price buys. */
  readonly pricedPer?: number
}

/** A JSON key that an object gives again, with the same value. */
export interface DuplicateKey extends Place, Wording {
  readonly _tag: "DuplicateKey"
  readonly key: string
}

/** A gap or an overlap in a list that can still be used. */
export type Warning = UnpricedCombination | DuplicateBasePrice | DuplicateKey

export const unpricedCombination = (
  path: string,
  productType: string,
  options: OptionValues,
  forQuantity: QuantityRange | undefined,
): UnpricedCombination => ({
  _tag: "UnpricedCombination",
  path,
  productType,
  options,
  ...(forQuantity && { forQuantity }),
  ...wording(
    `No row prices ${describeProduct(productType, options)}${forUnits(forQuantity)}.`,
    forQuantity
      ? "Move the end of a break beside them or add one, unless they are not for sale."
      : "Add a row, unless it is not for sale.",
  ),
})

export const duplicateBasePrice = (
  facts: Omit<DuplicateBasePrice, "_tag" | keyof Wording>,
): DuplicateBasePrice => {
  const { productType, options, forQuantity, basePrice, pricedPer } = facts
  const rows = rowNames(facts)
  return {
    _tag: "DuplicateBasePrice",
    ...facts,
    ...wording(
      `${describeProduct(productType, options)}${forUnits(forQuantity)} costs ${describePrice(basePrice, pricedPer)} in both ${rows[0]} and ${rows[1]}.`,
      "Take it out of one, or changing either price alone will be a conflict.",
    ),
  }
}

export const duplicateKey = (key: string, place: Place): DuplicateKey => ({
  _tag: "DuplicateKey",
  ...place,
  key,
  ...wording(
    `The key ${quoted(key)} is given again.`,
    "Remove all but one, or changing either alone will be an error.",
  ),
})
