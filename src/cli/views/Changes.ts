import type { PriceChange } from "../../analysis/Diff.js"
import { counted, describeProduct, grouped } from "../../support/Text.js"

const percent = (cents: number, of: number): string => {
  const share = (100 * cents) / of
  return share < 0.05 ? "<0.1%" : `${share.toFixed(1)}%`
}

const describeChange = ({ productType, options, old, new: now }: PriceChange): string => {
  const product = describeProduct(productType, options)
  if (old === null) return `added    ${product}: ${now}`
  if (now === null) return `removed  ${product}: was ${old}`
  const sign = now > old ? "+" : "-"
  const cents = Math.abs(now - old)
  return `changed  ${product}: ${old} → ${now} (${sign}${cents}${old === 0 ? "" : `, ${sign}${percent(cents, old)}`})`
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
