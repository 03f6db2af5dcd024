import type { OptionValues } from "../domain/Model.js"
import type { Place, TwoRows } from "../domain/Place.js"
import { describeProduct, quoted } from "../domain/Text.js"
import type { RepeatedKey } from "../input/RepeatedKeys.js"
import { overlapOf } from "../tree/Build.js"
import type { Product, Row } from "../tree/Nodes.js"

/** As on errors: what is wrong, what to do, and the two together. */
interface Wording {
  readonly problem: string
  readonly remedy: string
  readonly message: string
}

/** Combinations of offered values that no row prices. Its place is the product's first row. */
export interface UnpricedCombination extends Place, Wording {
  readonly _tag: "UnpricedCombination"
  readonly productType: string
  readonly options: OptionValues
}

/** Two rows that overlap at one price. */
export interface DuplicateBasePrice extends TwoRows, Wording {
  readonly _tag: "DuplicateBasePrice"
  readonly productType: string
  /** One combination that both rows price. */
  readonly options: Readonly<Record<string, string>>
  readonly basePrice: number
}

/** A JSON key that an object gives again. The last one counts. */
export interface DuplicateKey extends Place, Wording {
  readonly _tag: "DuplicateKey"
  readonly key: string
}

export type Warning = UnpricedCombination | DuplicateBasePrice | DuplicateKey

const wording = (problem: string, remedy: string): Wording => ({
  problem,
  remedy,
  message: `${problem} ${remedy}`,
})

export const unpricedCombination = (
  { productType, rows }: Product,
  options: OptionValues,
): UnpricedCombination => ({
  _tag: "UnpricedCombination",
  path: `/${rows[0]?.index}`,
  productType,
  options,
  ...wording(
    `No row prices ${describeProduct(productType, options)}.`,
    "Add a row, unless it is not for sale.",
  ),
})

export const duplicateBasePrice = (row: Row, earlier: Row): DuplicateBasePrice => {
  const overlap = overlapOf(row, earlier)
  const product = describeProduct(overlap.productType, overlap.options)
  return {
    _tag: "DuplicateBasePrice",
    ...overlap,
    basePrice: row.basePrice,
    ...wording(
      `${product} costs ${row.basePrice} in both row ${earlier.index} and row ${row.index}.`,
      "Take it out of one, or changing either price alone will be a conflict.",
    ),
  }
}

export const duplicateKey = (file: string, { key, path, position }: RepeatedKey): DuplicateKey => ({
  _tag: "DuplicateKey",
  file,
  path,
  position,
  key,
  ...wording(`The key ${quoted(key)} is given again, and only the last one counts.`, "Remove all but one."),
})
