// Every rule about an unused option: one that neither a line's product nor a charge that it carries has, and that is not
// allowed. A line that leaves a charge out by a slip would only be cheaper, so one that seems to ask for more than it
// pays for is refused. `docs/printing.md` has the rules as a table.

import type { LookupError } from "../domain/Errors.js"
import type { Item } from "../domain/Model.js"
import { ifNoErrors, type Reporter } from "../domain/Rejected.js"
import { concatenated } from "../support/Objects.js"
import { chargesPricing, isOnlyOfCharges } from "../tree/ChargeOptions.js"
import { matchedVariant } from "../tree/Lookup.js"
import { defaultAt, namesBesides, type Spelled } from "../tree/Match.js"
import { ladderAt, type PriceTree, type Product } from "../tree/Nodes.js"
import {
  compareNames,
  type Typed,
  type Wanted,
  type WantedByCharge,
  wantedBy,
  wantedForCount,
} from "./Misspellings.js"
import type { Rules } from "./Rules.js"
import { halfGiven, misspelled, notAdded, notUsed } from "./UnusedErrors.js"
import { type ChargeUse, type Uses, useOf } from "./Uses.js"

type Options = Item["options"]

/** What `--explain` says of the options that price nothing. */
export interface UnusedOptions {
  /** Those that do not count either. An allowed option is among them. */
  readonly ignored: ReadonlyArray<string>
  /** Those of `countPer`. */
  readonly counted: ReadonlyArray<string>
  /** The charges that the line carries. */
  readonly carried: ReadonlyArray<ChargeUse>
  /** The charges that the line does not carry, although it gives one of their options. */
  readonly nearlyCarried: ReadonlyArray<{
    readonly productType: string
    readonly lacking: ReadonlyArray<string>
  }>
}

/** A line's unused options, by the rule that may refuse them. The names alone settle this. */
export interface Suspects {
  /** Those that only charges have. */
  readonly ofCharges: ReadonlyArray<string>
  /** Those of a charge of the product, which the line therefore does not carry. */
  readonly halves: ReadonlyArray<{ readonly use: ChargeUse; readonly name: string }>
  /** Those that are no option of the product's charges and count nothing, and so may be misspelled. */
  readonly unknown: ReadonlyArray<Typed>
  /** Those that `strictOptions` refuses. */
  readonly strict: ReadonlyArray<string>
}

const isCarried = (use: ChargeUse): boolean => use.isCarried
const spelledOf = ({ spelled }: ChargeUse): Spelled => spelled

const unpricedNames = ({ names, own, charges }: Uses): Array<string> =>
  namesBesides(names, [own, ...charges.filter(isCarried).map(spelledOf)])

const lackedBy = ({ charge, spelled }: ChargeUse): Array<WantedByCharge> =>
  wantedBy(charge).filter(({ level }) => spelled[level]?.length === 0)

const needsOf = (use: ChargeUse): Array<WantedByCharge> =>
  lackedBy(use).filter(({ charge, level }) => defaultAt(charge, level) === undefined)

/** The options that the line lacks, and would be counted per. */
const lackedCounts = ({ countPer }: Rules, uses: Uses): Array<Wanted> => [
  ...countPer.filter((_, at) => uses.countPer[at]?.length === 0).map((key) => wantedForCount(key, key)),
  ...uses.charges.filter(isCarried).flatMap(({ charge, countedPer }) => {
    const { keys = [], names = [] } = charge.terms.countedPer ?? {}
    return keys.flatMap((key, at) =>
      countedPer[at]?.length === 0 ? wantedForCount(key, names[at] ?? key, charge) : [],
    )
  }),
]

/** The names by which the line asks for the charge. An option that has a default is no sign of that. */
const namesAsking = ({ charge, spelled }: ChargeUse): Array<string> =>
  concatenated(spelled.filter((_, level) => defaultAt(charge, level) === undefined))

const countedPerOf = ({ countedPer }: ChargeUse): Spelled => countedPer

export const unusedOptionsOf = (uses: Uses): UnusedOptions => {
  const counted = concatenated(uses.countPer)
  const carried = uses.charges.filter(isCarried)
  const nearlyCarried = uses.charges
    .filter((use) => !use.isCarried && namesBesides(namesAsking(use), [uses.own]).length > 0)
    .map((use) => ({ productType: use.charge.productType, lacking: needsOf(use).map(({ name }) => name) }))
  return {
    ignored: namesBesides(unpricedNames(uses), [uses.countPer, ...carried.map(countedPerOf)]),
    counted: uses.names.filter((name) => counted.includes(name)),
    carried,
    nearlyCarried,
  }
}

/** Gives `undefined` if no values could get the line refused, as is usual. */
export const suspectsIn = (rules: Rules, uses: Uses): Suspects | undefined => {
  const unused = namesBesides(unpricedNames(uses), [uses.match(rules.allowOptions)])
  if (unused.length === 0) return undefined
  const uncounted = namesBesides(unused, [uses.countPer, ...uses.charges.map(countedPerOf)])
  const ofCharges = unused.filter((name) => isOnlyOfCharges(rules.tree, name))
  const isUnused = new Set(unused)
  const halves = uses.charges.flatMap((use) => {
    const name = namesAsking(use).find((each) => isUnused.has(each))
    return name === undefined ? [] : { use, name }
  })
  const others = namesBesides(uncounted, uses.charges.map(spelledOf))
  const unknown =
    others.length === 0
      ? []
      : compareNames(others, concatenated(uses.charges.map(lackedBy)), lackedCounts(rules, uses))
  const strict = rules.strictOptions ? uncounted : []
  if (ofCharges.length + halves.length + unknown.length + strict.length === 0) return undefined
  return { ofCharges, halves, unknown, strict }
}

/** A charge that this option asks for, and that would cost something if it were added to the line's product. */
const chargeNotAdded = (
  tree: PriceTree,
  { match }: Uses,
  name: string,
  options: Options,
): ChargeUse | undefined => {
  for (const charge of chargesPricing(tree, name, options[name] ?? "")) {
    const use = useOf(charge, match)
    if (!use.isCarried || !use.spelled.flat().includes(name)) continue
    const variant = ifNoErrors((errors) =>
      matchedVariant(tree, charge, use.spelled, options, undefined, errors),
    )
    if (ladderAt(variant?.leaf).some(({ basePrice }) => basePrice > 0)) return use
  }
  return undefined
}

/** Past this many errors of a cart, the slow search for near names would only add to their count. */
const mostErrorsCounted = 1000

const optionsKnownTo = ({ product, charges }: Uses): Array<string> => [
  ...new Set(
    [product, ...charges.map(({ charge }) => charge)].flatMap(({ optionNames }: Product) => optionNames),
  ),
]

/** Reports what the line would lose. An option is in one error at most, though a print and its screens both lack it. */
export const refuseUnused = (
  rules: Rules,
  uses: Uses,
  { ofCharges, halves, unknown, strict }: Suspects,
  options: Options,
  index: number,
  errors: Reporter<LookupError>,
): void => {
  const { product } = uses
  const blamed = new Set<string>()
  // The product reports its own options.
  const reported = new Set(product.optionKeys)
  const refuseLacking = ({ key }: Wanted, name: string, build: () => LookupError): void => {
    if (!reported.has(key)) errors.add(build)
    reported.add(key)
    blamed.add(name)
  }

  // This rule is first. To rename `back-inks` to the `front-inks` that a product does have would order another print.
  for (const name of ofCharges) {
    const lost = blamed.has(name) ? undefined : chargeNotAdded(rules.tree, uses, name, options)
    if (lost === undefined) continue
    for (const each of lost.spelled.flat()) blamed.add(each)
    errors.add(() => notAdded(product, lost.charge, name, options[name] ?? "", index))
  }

  const unblamed = unknown.filter(({ name }) => !blamed.has(name))
  const looksFurther = (errors.omitted ?? 0) < mostErrorsCounted
  for (const { name, bySlip, byValue } of unblamed) {
    const meant = bySlip ?? (looksFurther ? byValue(rules.tree.keyOf(options[name] ?? "")) : undefined)
    if (meant !== undefined) refuseLacking(meant, name, () => misspelled(product, meant, name, index))
  }

  for (const { use, name } of halves)
    for (const option of needsOf(use))
      refuseLacking(option, name, () =>
        halfGiven(
          option,
          name,
          unblamed.map((typed) => typed.name),
          index,
        ),
      )

  for (const name of strict)
    if (!blamed.has(name))
      errors.add(() => notUsed(product, name, options[name] ?? "", optionsKnownTo(uses), index))
}
