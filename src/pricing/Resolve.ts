// Resolves a line: finds its product, its prices and the charges that it carries, and has it counted. The later steps match no names.

import { soundLine } from "../decode/SoundLines.js"
import type { LookupError } from "../domain/Errors.js"
import type { CartLine, Units } from "../domain/Model.js"
import type { Measure } from "../domain/Money.js"
import type { Reporter } from "../domain/Rejected.js"
import { memoByObject } from "../support/Memo.js"
import { withoutSpareRoom } from "../support/Objects.js"
import { findProduct, findVariant, matchedVariant } from "../tree/Lookup.js"
import { reportTwoValues } from "../tree/LookupErrors.js"
import { choiceUnder, defaultFor, matchListed, type Spelled, unlistedKeyOf } from "../tree/Match.js"
import type { Product, Variant } from "../tree/Nodes.js"
import type { NamedOptions } from "../tree/Terms.js"
import { isOnJobSum } from "../tree/Terms.js"
import type { Carried, Counter, CountKeys, Tally } from "./Count.js"
import { asNumberKey, measureOf } from "./Measure.js"
import type { Rules } from "./Rules.js"
import { usesOfShape } from "./Shapes.js"
import { refuseMisplaced, refuseUnused } from "./Unused.js"
import type { ChargeUse, Uses } from "./Uses.js"
import { givenFor, neededBy } from "./Uses.js"

/** As much of a line as could be resolved. A line with errors still counts, so that others are not refused for the count. */
export interface ResolvedLine {
  readonly line: CartLine
  /** Its place in the cart. */
  readonly index: number
  readonly product: Product
  /** It is absent after an error. */
  readonly variant: Variant | undefined
  /** Only for a product that is multiplied by numbers. */
  readonly measure: Measure | undefined
  /** The lines that it counts together with. It is absent where no count can change a price. */
  readonly tally: Tally | undefined
  /** In the order of the list. */
  readonly charges: ReadonlyArray<Carried>
}

export const unitsOf = ({ line: { quantity }, tally }: ResolvedLine): Units => ({
  quantity,
  count: tally?.count ?? quantity,
})

const none: ReadonlyArray<never> = []

/** A line whose names have been matched. */
interface Named {
  readonly rules: Rules
  readonly uses: Uses
  readonly line: CartLine
  readonly index: number
  readonly errors: Reporter<LookupError>
}

/** Where the counted charge, the product or another charge has the option, the value matches as it does for that price. */
const valueKeyOf = (
  { rules: { tree }, uses }: Named,
  counted: ChargeUse | undefined,
  name: string,
  value: string,
): string => {
  const product = { charge: uses.product, spelled: uses.own }
  for (const { charge, spelled } of [counted ?? product, product, ...uses.carried]) {
    const level = spelled.findIndex((spellings) => spellings.includes(name))
    if (level >= 0) return matchListed(tree, charge, level, value)
  }
  return unlistedKeyOf(tree, value)
}

/** The keys of what the line gives under these names. */
const keysUnder = (named: Named, spelled: Spelled, counted?: ChargeUse): CountKeys =>
  spelled.map((spellings) => {
    const choice = choiceUnder(spellings, named.line.options, (value) =>
      valueKeyOf(named, counted, spellings[0] ?? "", value),
    )
    reportTwoValues([choice], named.index, named.errors)
    return choice?.key
  })

/** For a charge, a line that does not give an option has its default. */
const withDefaults = (
  { tree }: Rules,
  charge: Product,
  options: ReadonlyArray<string>,
  keys: CountKeys,
): CountKeys =>
  charge.terms.defaults.size === 0
    ? keys
    : keys.map((key, at) => key ?? defaultFor(tree, charge, options[at] ?? ""))

/** A line's keys for these options of a charge. Numbers are told apart by their values, and not by their bands. */
const keysFor = (named: Named, use: ChargeUse, { keys }: NamedOptions, spelled: Spelled): CountKeys => {
  const { multipliedBy, bandedBy } = use.charge.terms
  const isNumber = (option = "") => multipliedBy?.keys.includes(option) || bandedBy?.keys.includes(option)
  return withDefaults(named.rules, use.charge, keys, keysUnder(named, spelled, use)).map((key, at) =>
    key !== undefined && isNumber(keys[at]) ? asNumberKey(key) : key,
  )
}

const joinedKeys = memoByObject((keys: CountKeys): CountKeys => [JSON.stringify(keys)])

/** Each key of a job takes a map of its own, so a cart of many jobs cannot afford many keys for each. */
const asFewKeys = (keys: CountKeys): CountKeys => (keys.length > 2 ? joinedKeys(keys) : keys)

/** A charge's own options tell its jobs apart, unless it names others. Those of `countPer` split them further. */
const jobKeysOf = (named: Named, use: ChargeUse, { values }: Variant, ofLine: CountKeys): CountKeys => {
  const { rules } = named
  const { charge } = use
  const { countedPer, multipliedBy, bandedBy } = charge.terms
  let own = values
  if (countedPer) own = asFewKeys(keysFor(named, use, countedPer, use.countedPer))
  else if (multipliedBy || bandedBy) own = keysFor(named, use, neededBy(charge), givenFor(use))
  const isSplit = ofLine.length > 0 && !isOnJobSum(charge.terms)
  return isSplit ? own.concat(asFewKeys(withDefaults(rules, charge, rules.countPer, ofLine))) : own
}

const carriedCharges = (named: Named, ofLine: CountKeys, counter: Counter): Array<Carried> => {
  const { rules, uses, line, index, errors } = named
  const carried: Array<Carried> = []
  for (const use of uses.carried) {
    const variant = matchedVariant(rules.tree, use.charge, use.spelled, line.options, index, errors)
    const measure = measureOf(use.charge, use.numbers, named)
    if (variant)
      carried.push(counter.addToJob(variant, measure, jobKeysOf(named, use, variant, ofLine), named))
  }
  return withoutSpareRoom(carried)
}

/**
 * Reports all that is wrong with the line, whatever its count. It gives `undefined` if the line orders no product.
 * There is a `counter` wherever a count can change a price.
 */
export const resolveLine = (
  rules: Rules,
  given: unknown,
  index: number,
  counter: Counter | undefined,
  errors: Reporter<LookupError>,
): ResolvedLine | undefined => {
  const { tree, readsAllOptions } = rules
  const line = soundLine(given, readsAllOptions, index, errors)
  const product = line && findProduct(tree, line, index, errors)
  if (line === undefined || product === undefined) return undefined
  const variant = findVariant(tree, product, line.options, index, errors)
  if (!readsAllOptions)
    return {
      line,
      index,
      product,
      variant,
      measure: undefined,
      tally: counter?.addLine(product, none, { line, index }),
      charges: none,
    }

  const uses = usesOfShape(rules, product, Object.keys(line.options))
  const named = { rules, uses, line, index, errors }
  const measure = measureOf(product, uses.numbers, named)
  const countKeys = rules.countPer.length === 0 ? none : keysUnder(named, uses.countPer)
  if (rules.refusesUnused) refuseUnused(rules, uses, line.options, index, errors)
  if (tree.hasCharges) refuseMisplaced(rules, uses, given, index, errors)
  const tally = counter?.addLine(product, countKeys, named)
  return {
    line,
    index,
    product,
    variant,
    measure,
    tally,
    charges: counter ? carriedCharges(named, countKeys, counter) : none,
  }
}
