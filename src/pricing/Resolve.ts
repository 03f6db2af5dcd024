// Resolves a line: finds its product, its prices and the charges that it carries. The later steps match no names.

import { soundLine } from "../decode/SoundLines.js"
import type { LookupError } from "../domain/Errors.js"
import type { CartLine } from "../domain/Model.js"
import type { Reporter } from "../domain/Rejected.js"
import { findProduct, findVariant, matchedVariant } from "../tree/Lookup.js"
import { reportTwoValues } from "../tree/LookupErrors.js"
import { choiceUnder, matchValue } from "../tree/Match.js"
import { levelOf, type Product, type Variant } from "../tree/Nodes.js"
import type { Rules } from "./Rules.js"
import { shapeOf } from "./Shapes.js"
import { refuseUnused, type UnusedOptions } from "./Unused.js"
import type { Uses } from "./Uses.js"

/** The keys of the values that lines have to share to count together. One that a line does not give is `undefined`. */
export type CountKeys = ReadonlyArray<string | undefined>

/** A charge that a line carries. */
export interface Carried {
  readonly variant: Variant
  /** They tell its jobs apart. */
  readonly countKeys: CountKeys
}

/** As much of a line as could be resolved. A line with errors still counts, so that others are not refused for the count. */
export interface ResolvedLine {
  readonly line: CartLine
  /** Its place in the cart. */
  readonly index: number
  readonly product: Product
  /** It is absent after an error. */
  readonly variant: Variant | undefined
  readonly countKeys: CountKeys
  /** In the order of the list. */
  readonly charges: ReadonlyArray<Carried>
  /** It is absent where only the product reads options. */
  readonly unused: UnusedOptions | undefined
}

const none: ReadonlyArray<never> = []

/** Where the product or a charge of it has the option, the value matches as it does for the price. */
const valueKeyOf = ({ tree }: Rules, { product, charges }: Uses, option: string, value: string): string => {
  const owner = [product, ...charges.map(({ charge }) => charge)].find((each) => levelOf(each, option) >= 0)
  return owner ? matchValue(tree, owner, levelOf(owner, option), value) : tree.keyOf(value)
}

const countKeysOf = (
  rules: Rules,
  uses: Uses,
  { options }: CartLine,
  index: number,
  errors: Reporter<LookupError>,
): CountKeys =>
  rules.countPer.map((option, at) => {
    const choice = choiceUnder(uses.countPer[at] ?? none, options, (value) =>
      valueKeyOf(rules, uses, option, value),
    )
    reportTwoValues([choice], index, errors)
    return choice?.key
  })

const carriedCharges = (
  { tree }: Rules,
  uses: Uses,
  { options }: CartLine,
  ofLine: CountKeys,
  index: number,
  errors: Reporter<LookupError>,
): Array<Carried> => {
  const carried: Array<Carried> = []
  for (const { charge, spelled, isCarried } of uses.charges) {
    const variant = isCarried ? matchedVariant(tree, charge, spelled, options, index, errors) : undefined
    if (variant === undefined) continue
    carried.push({
      variant,
      countKeys: ofLine.length === 0 ? variant.values : [...variant.values, ...ofLine],
    })
  }
  return carried
}

/** Reports all that is wrong with the line, whatever its count. It gives `undefined` if the line orders no product. */
export const resolveLine = (
  rules: Rules,
  given: unknown,
  index: number,
  errors: Reporter<LookupError>,
): ResolvedLine | undefined => {
  const { tree, readsAllOptions } = rules
  const line = soundLine(given, readsAllOptions, index, errors)
  const product = line && findProduct(tree, line, index, errors)
  if (line === undefined || product === undefined) return undefined
  const variant = findVariant(tree, product, line.options, index, errors)
  if (!readsAllOptions)
    return { line, index, product, variant, countKeys: none, charges: none, unused: undefined }

  const { uses, unused, suspects } = shapeOf(rules, product, Object.keys(line.options))
  const countKeys = rules.countPer.length === 0 ? none : countKeysOf(rules, uses, line, index, errors)
  if (suspects) refuseUnused(rules, uses, suspects, line.options, index, errors)
  const charges = carriedCharges(rules, uses, line, countKeys, index, errors)
  return { line, index, product, variant, countKeys, charges, unused }
}
