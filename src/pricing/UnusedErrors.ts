// The errors of a line that `Unused.ts` refuses. A shopper may read them, so they speak of neither rows nor flags.

import { copyWith } from "../domain/CopyWith.js"
import { InvalidOption } from "../domain/Errors.js"
import { linePointer } from "../domain/Place.js"
import { listed, named, quoted } from "../support/Text.js"
import { invalidOption, withNearName } from "../tree/LookupErrors.js"
import type { Product } from "../tree/Nodes.js"
import type { Wanted, WantedByCharge } from "./Misspellings.js"

const about = (product: Product, option: string, value: string | undefined, index: number): InvalidOption =>
  new InvalidOption({
    path: linePointer(index, "options", option),
    productType: product.productType,
    option,
    value,
    offered: [],
    nearest: undefined,
  })

/** The line gives `unusedOption`, which is another option of the same charge. */
export const halfGiven = (
  { charge, level }: WantedByCharge,
  unusedOption: string,
  otherNames: ReadonlyArray<string>,
  index: number,
): InvalidOption =>
  copyWith(withNearName(invalidOption(charge, level, undefined, index), otherNames), { unusedOption })

export const misspelled = (
  product: Product,
  wanted: Wanted | WantedByCharge,
  nearName: string,
  index: number,
): InvalidOption => {
  const facts = { nearName, unusedOption: nearName }
  if ("level" in wanted) return copyWith(invalidOption(wanted.charge, wanted.level, undefined, index), facts)
  const { name, charge } = wanted
  return copyWith(about(charge ?? product, name, undefined, index), {
    ...facts,
    problem: `${charge ? `${named(charge.productType)} is` : "Lines are"} counted per ${named(name)}, which this line does not give.`,
    remedy: `It gives ${quoted(nearName)}: if that is meant, rename it to ${quoted(name)}.`,
  })
}

export const notAdded = (
  product: Product,
  charge: Product,
  name: string,
  value: string,
  index: number,
): InvalidOption =>
  copyWith(about(product, name, value, index), {
    unusedOption: name,
    charge: charge.productType,
    problem: `${named(product.productType)} is not offered with ${quoted(charge.productType)}, which ${named(name)} ${quoted(value)} asks for.`,
    remedy: `Choose another product, or order this one without it and leave ${quoted(name)} out.`,
  })

/** `known` are the options that a line of this product can give. */
export const notUsed = (
  product: Product,
  name: string,
  value: string,
  known: ReadonlyArray<string>,
  index: number,
): InvalidOption =>
  copyWith(about(product, name, value, index), {
    unusedOption: name,
    problem: `Nothing on this line of ${named(product.productType)} uses the option ${quoted(name)}.`,
    remedy: `Correct its name, or leave it out if it asks for nothing. Known: ${listed(known, quoted) || "none"}.`,
  })
