// Every rule about an unused option: one that neither a line's product nor a charge that it carries has, and that is not
// allowed. A line that leaves a charge out by a slip would only be cheaper, so one that seems to ask for more than it
// pays for is refused. `docs/printing.md` has the rules as a table.

import type { LookupError } from "../domain/Errors.js"
import type { Item } from "../domain/Model.js"
import { isOneSlipFrom, nearFinder, slipKeyOf } from "../domain/Names.js"
import { ifNoErrors, type Reporter } from "../domain/Rejected.js"
import { chargesPricing, isOnlyOfCharges } from "../tree/ChargeOptions.js"
import { matchedVariant } from "../tree/Lookup.js"
import { matchValue, namesBesides, type Spelled } from "../tree/Match.js"
import { keptOfferedValues, ladderAt, type PriceTree, type Product } from "../tree/Nodes.js"
import type { Rules } from "./Rules.js"
import { halfGiven, type Lacking, misspelled, notAdded, notUsed } from "./UnusedErrors.js"
import { type ChargeUse, type Uses, useOf } from "./Uses.js"

type Options = Item["options"]

/** What `--explain` says of the options that price nothing. */
export interface UnusedOptions {
  /** Those that do not count either. An allowed option is among them. */
  readonly ignored: ReadonlyArray<string>
  /** Those of `countPer`. */
  readonly counted: ReadonlyArray<string>
  /** The charges that the line does not carry, although it gives one of their options. */
  readonly nearlyCarried: ReadonlyArray<{
    readonly productType: string
    readonly lacking: ReadonlyArray<string>
  }>
}

/** An option that the line lacks, and the unused options that may have been meant for it. */
interface Gap extends Lacking {
  /** An option of the same charge. */
  readonly otherHalf: string | undefined
  /** A name that is one slip away. */
  readonly slip: string | undefined
  /** Names that are only near. They count if they have a value that the charge offers. */
  readonly near: ReadonlyArray<string>
}

/** All that the names of a line's options show, before their values are looked at. */
export interface Suspects {
  /** Unused options that only charges have. */
  readonly ofCharges: ReadonlyArray<string>
  /** Unused options that are no option of a charge of the product, and count nothing. They may be misspelled. */
  readonly unknown: ReadonlyArray<string>
  readonly gaps: ReadonlyArray<Gap>
  /** Those that `strictOptions` refuses. */
  readonly strict: ReadonlyArray<string>
}

const spelledOf = ({ spelled }: ChargeUse): Spelled => spelled

const unpricedNames = ({ names, own, charges }: Uses): Array<string> =>
  namesBesides(names, [own, ...charges.filter(({ isCarried }) => isCarried).map(spelledOf)])

const lackedBy = ({ charge, spelled }: ChargeUse): Array<Required<Lacking>> =>
  charge.optionKeys.flatMap((key, level) =>
    spelled[level]?.length === 0
      ? { key, name: charge.optionNames[level] ?? key, of: { charge, level } }
      : [],
  )

/** The names by which the line asks for the charge. */
const namesAsking = ({ spelled }: ChargeUse): Array<string> => spelled.flat()

export const unusedOptionsOf = (uses: Uses): UnusedOptions => {
  const counted = uses.countPer.flat()
  const nearlyCarried = uses.charges
    .filter((use) => !use.isCarried && namesBesides(namesAsking(use), [uses.own]).length > 0)
    .map((use) => ({ productType: use.charge.productType, lacking: lackedBy(use).map(({ name }) => name) }))
  return {
    ignored: namesBesides(unpricedNames(uses), [uses.countPer]),
    counted: uses.names.filter((name) => counted.includes(name)),
    nearlyCarried,
  }
}

/** The test for a near name is slow. This bounds it for a line with thousands of options, against as many in its charges. */
const mostComparisons = 1_000_000

const gapsIn = (
  rules: Rules,
  uses: Uses,
  unused: ReadonlySet<string>,
  unknown: ReadonlyArray<string>,
): Array<Gap> => {
  const ofCharges = uses.charges.flatMap((use) => {
    const otherHalf = use.isCarried ? undefined : namesAsking(use).find((name) => unused.has(name))
    return lackedBy(use).map((lacking) => ({ lacking, otherHalf }))
  })
  const ofCounts = rules.countPer
    .filter((_, at) => uses.countPer[at]?.length === 0)
    .map((key) => ({ lacking: { key, name: key }, otherHalf: undefined }))
  const all: Array<{ readonly lacking: Lacking; readonly otherHalf: string | undefined }> = [
    ...ofCharges,
    ...ofCounts,
  ]
  const slipKeys = unknown.map(slipKeyOf)
  const findNear = nearFinder(unknown.slice(0, mostComparisons / all.length))
  return all.flatMap(({ lacking, otherHalf }) => {
    // The product reports its own options.
    if (uses.product.optionKeys.includes(lacking.key)) return []
    const meant = slipKeyOf(lacking.key)
    const slip = unknown[slipKeys.findIndex((typed) => isOneSlipFrom(typed, meant))]
    const near = lacking.of ? findNear(lacking.key) : []
    return (otherHalf ?? slip ?? near[0]) === undefined ? [] : { ...lacking, otherHalf, slip, near }
  })
}

/** Gives `undefined` if no values could get the line refused, as is usual. */
export const suspectsIn = (rules: Rules, uses: Uses): Suspects | undefined => {
  const unused = namesBesides(unpricedNames(uses), [uses.match(rules.allowOptions)])
  if (unused.length === 0) return undefined
  const uncounted = namesBesides(unused, [uses.countPer])
  const unknown = namesBesides(uncounted, uses.charges.map(spelledOf))
  const ofCharges = unused.filter((name) => isOnlyOfCharges(rules.tree, name))
  const gaps = gapsIn(rules, uses, new Set(unused), unknown)
  const strict = rules.strictOptions ? uncounted : []
  return ofCharges.length + gaps.length + strict.length === 0
    ? undefined
    : { ofCharges, unknown, gaps, strict }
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

const hasOfferedValue = (tree: PriceTree, { of }: Gap, value = ""): boolean =>
  of !== undefined &&
  keptOfferedValues(of.charge)[of.level]?.has(matchValue(tree, of.charge, of.level, value)) === true

const optionsKnownTo = ({ product, charges }: Uses): Array<string> => [
  ...new Set(
    [product, ...charges.map(({ charge }) => charge)].flatMap(({ optionNames }: Product) => optionNames),
  ),
]

/** Reports what the line would lose. An option is in one error at most, though a print and its screens both lack it. */
export const refuseUnused = (
  { tree }: Rules,
  uses: Uses,
  { ofCharges, unknown, gaps, strict }: Suspects,
  options: Options,
  index: number,
  errors: Reporter<LookupError>,
): void => {
  const { product } = uses
  // This rule is first. To rename `back-inks` to the `front-inks` that a product does have would order another print.
  const askingInVain = new Set<string>()
  for (const name of ofCharges) {
    const lost = askingInVain.has(name) ? undefined : chargeNotAdded(tree, uses, name, options)
    if (lost === undefined) continue
    for (const each of lost.spelled.flat()) askingInVain.add(each)
    errors.add(() => notAdded(product, lost.charge, name, options[name] ?? "", index))
  }

  const blamed = new Set(askingInVain)
  const reported = new Set<string>()
  for (const gap of gaps) {
    const { key, of, otherHalf, slip, near } = gap
    if (reported.has(key)) continue
    const meant =
      slip !== undefined && !askingInVain.has(slip)
        ? slip
        : near.find((name) => !askingInVain.has(name) && hasOfferedValue(tree, gap, options[name]))
    if (meant !== undefined) errors.add(() => misspelled(product, gap, meant, index))
    else if (of && otherHalf !== undefined) errors.add(() => halfGiven(of, otherHalf, unknown, index))
    else continue
    reported.add(key)
    for (const name of [meant, otherHalf]) if (name !== undefined) blamed.add(name)
  }

  for (const name of strict)
    if (!blamed.has(name))
      errors.add(() => notUsed(product, name, options[name] ?? "", optionsKnownTo(uses), index))
}
