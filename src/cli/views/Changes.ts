import type { PriceChange } from "../../analysis/Diff.js"
import { counted, describeProduct, grouped } from "../../support/Text.js"

/** The change in cents, and in percent unless there was nothing before: `-22`, `-10.0%`. */
export const changeFigures = (old: number, now: number): Array<string> => {
  if (old === now) return ["0"]
  const sign = now > old ? "+" : "-"
  const cents = Math.abs(now - old)
  const share = (100 * cents) / old
  return old === 0 ? [sign + cents] : [sign + cents, sign + (share < 0.05 ? "<0.1%" : `${share.toFixed(1)}%`)]
}

const describeChange = ({ productType, options, old, new: now }: PriceChange): string => {
  const product = describeProduct(productType, options)
  if (old === null) return `added    ${product}: ${now}`
  if (now === null) return `removed  ${product}: was ${old}`
  return `changed  ${product}: ${old} → ${now} (${changeFigures(old, now).join(", ")})`
}

export function* changeList(changes: ReadonlyArray<PriceChange>): Iterable<string> {
  for (const change of changes) yield describeChange(change)
  const added = changes.filter((change) => change.old === null).length
  const removed = changes.filter((change) => change.new === null).length
  const kinds = `${grouped(changes.length - added - removed)} changed, ${grouped(added)} added, ${grouped(removed)} removed`
  yield changes.length === 0
    ? "No price changes."
    : `${counted(changes.length, "group")}: ${kinds}. Prices are in cents.`
}
