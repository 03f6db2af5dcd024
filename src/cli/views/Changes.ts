import { type ChargeChange, describeChargeChange } from "../../analysis/ChargeChanges.js"
import { describePrices, type OptionChange, type PriceChange } from "../../analysis/Diff.js"
import type { KindChange, TermChange } from "../../analysis/TermChanges.js"
import { describeTermChange } from "../../analysis/TermChanges.js"
import { comparableCosts } from "../../domain/Money.js"
import { forUnits } from "../../domain/Quantities.js"
import { counted, describeProduct, grouped, listed, named, quoted } from "../../support/Text.js"

/** The change in cents, and in percent unless there was nothing before: `-22`, `-10.0%`. */
export const changeFigures = (old: number, now: number): Array<string> => {
  if (old === now) return ["0"]
  const sign = now > old ? "+" : "-"
  const cents = Math.abs(now - old)
  const share = (100 * cents) / old
  return old === 0 ? [sign + cents] : [sign + cents, sign + (share < 0.05 ? "<0.1%" : `${share.toFixed(1)}%`)]
}

/** Where the prices buy different numbers of units, only the percent means anything. */
const sizeOfChange = (old: number, now: number, pricedPer: PriceChange["pricedPer"]): string => {
  if (pricedPer?.old === pricedPer?.new) return ` (${changeFigures(old, now).join(", ")})`
  const [was, is] = comparableCosts(old, now, pricedPer)
  const [, percent] = changeFigures(Number(was), Number(is))
  return percent === undefined ? "" : ` (${percent} a unit)`
}

const describeChange = (change: PriceChange): string => {
  const { productType, options, forQuantity, old, new: now } = change
  const product = describeProduct(productType, options) + forUnits(forQuantity)
  const [was, is] = describePrices(change)
  if (old === null) return `added    ${product}: ${is}`
  if (now === null) return `removed  ${product}: was ${was}`
  return `changed  ${product}: ${was} → ${is}${sizeOfChange(old, now, change.pricedPer)}`
}

const describeOptions = ({ productType, added, removed }: OptionChange): string => {
  const gains = added.length > 0 && `now needs ${listed(added, quoted)}, which today's carts may lack`
  const losses = removed.length > 0 && `no longer goes by ${listed(removed, quoted)}`
  return `options  ${named(productType)} ${[losses, gains].filter(Boolean).join(", and ")}`
}

const describeKind = ({ productType, new: kind }: KindChange): string =>
  kind === "charge"
    ? `kind     ${named(productType)} has become a charge, and can no longer be ordered`
    : `kind     ${named(productType)} is no longer a charge, and can now be ordered`

/** All that `diff` finds. */
export interface Changes {
  readonly prices: ReadonlyArray<PriceChange>
  readonly options: ReadonlyArray<OptionChange>
  readonly charges: ReadonlyArray<ChargeChange>
  readonly kinds: ReadonlyArray<KindChange>
  readonly terms: ReadonlyArray<TermChange>
}

export const hasChanges = (changes: Changes): boolean =>
  Object.values(changes).some(({ length }) => length > 0)

export function* changeList(all: Changes): Iterable<string> {
  const { prices: changes, options: optionChanges, charges: chargeChanges } = all
  for (const change of changes) yield describeChange(change)
  for (const change of optionChanges) yield describeOptions(change)
  for (const change of chargeChanges) yield `charges  ${describeChargeChange(change)}`
  yield* all.kinds.map(describeKind)
  for (const change of all.terms) yield `terms    ${describeTermChange(change)}`
  const added = changes.filter((change) => change.old === null).length
  const removed = changes.filter((change) => change.new === null).length
  const kinds = `${grouped(changes.length - added - removed)} changed, ${grouped(added)} added, ${grouped(removed)} removed`
  if (changes.length > 0) yield `${counted(changes.length, "group")}: ${kinds}. Prices are in cents.`
  if (optionChanges.length > 0)
    yield `The options of ${counted(optionChanges.length, "product")} have changed.`
  if (chargeChanges.length > 0)
    yield `The charges of ${counted(chargeChanges.length, "product")} have changed.`
  if (!hasChanges(all)) yield "No price changes."
}
