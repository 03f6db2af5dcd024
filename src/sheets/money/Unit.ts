// Settles the unit of a sheet's prices: by what the prices show, then by `--decimals`, and only then by words.

import { areOddDecimals, type Claim, type PriceClaim } from "./Claim.js"
import { canBeSame } from "./Currency.js"
import type { Evidence } from "./Evidence.js"
import type { Unsettled } from "./Unsettled.js"

/** The first price of each kind. */
export type PriceEvidence = ReadonlyArray<Evidence & PriceClaim>

type Unit = number | Unsettled

const unsettled = (kind: Unsettled["kind"], evidence: Evidence, other = evidence): Unsettled => ({
  kind,
  evidence,
  other,
})

const areTwoCurrencies = (a: Evidence, b: Evidence): boolean => {
  // A currency that is spelled out cannot be held against a sign, but its column must not vary.
  if (a.from === "Currency column" && b.from === a.from) return a.text.toUpperCase() !== b.text.toUpperCase()
  if (a.currency === undefined || b.currency === undefined) return false
  // A header may say which dollar its prices are in a way that we do not know: AUS$ over $19.50.
  const isSpelledOut = a.from !== "price" && b.from === "price" && a.currency.endsWith(b.currency)
  return !isSpelledOut && !canBeSame(a.currency, b.currency)
}

export const mixedCurrencies = (all: ReadonlyArray<Evidence>): Unsettled | undefined => {
  const seen = new Map<string, Evidence>()
  for (const evidence of all) {
    const earlier = [...seen.values()].find((other) => areTwoCurrencies(other, evidence))
    if (earlier !== undefined) return unsettled("TwoCurrencies", evidence, earlier)
    seen.set(evidence.currency ?? evidence.from, evidence)
  }
  return undefined
}

/** Where a format shows a unit, as in 99p or $1.5k, all prices need that one, and a flag has to agree with it. */
const unitOfFormats = (prices: PriceEvidence, isInCents: boolean, flag?: number): Unit | undefined => {
  const shown = prices.find(({ unit }) => unit !== undefined && unit !== "SmallUnit")
  if (shown === undefined) return undefined
  const mayBePlain = isInCents && shown.unit !== "Scale"
  const other = prices.find(({ unit, hasCurrency }) => unit !== shown.unit && (hasCurrency || !mayBePlain))
  if (other) return unsettled("TwoUnits", shown, other)
  if (shown.unit === "Scale") return flag !== undefined && flag > 2 ? flag : unsettled("ShownScaled", shown)
  if (shown.unit === "Cents") return flag ? unsettled("HeldInCents", shown) : 0
  return isInCents ? 0 : (flag ?? unsettled("Unclear", shown))
}

const hasOddDecimals = ({ decimals }: Claim): boolean => areOddDecimals(decimals)

const isBare = ({ showsCents, hasCurrency }: PriceClaim): boolean => !showsCents && !hasCurrency

const unitOfWords = (
  words: ReadonlyArray<Evidence>,
  prices: PriceEvidence,
  usual: number | undefined,
): Unit | undefined => {
  const all = [...words, ...prices]
  const saying = (unit: Claim["unit"]) => all.find((each) => each.unit === unit)

  const cents = saying("Cents") ?? (prices.every(isBare) ? saying("LikelyCents") : undefined)
  const inWholeUnits = prices.find(({ currency, decimals }) => currency !== undefined && decimals !== 0)
  const inCents = prices.find(isBare)
  if (cents && inWholeUnits)
    return inCents ? unsettled("TwoUnits", inWholeUnits, inCents) : unsettled("NotCents", inWholeUnits, cents)
  if (cents) return 0

  const smallUnit = prices.every(({ hasCurrency }) => hasCurrency) ? undefined : saying("SmallUnit")
  const unclear = saying("LikelyCents") ?? saying("MaybeCents") ?? smallUnit
  if (unclear) return unsettled("Unclear", unclear)

  const odd = all.find(hasOddDecimals)
  if (odd) return unsettled("OddCurrency", odd)
  if (prices.some(({ showsCents }) => showsCents) || all.some(({ decimals }) => decimals === 2)) return 2
  // A sign such as ¥ is no program's, and may stand for a currency with cents or without.
  if (usual !== undefined && all.every(({ currency }) => currency === undefined)) return usual
  const example = prices.find(({ currency }) => currency !== undefined) ?? prices[0]
  return example && unsettled("Bare", example)
}

/**
 * How far the point moves, or why that is refused. `words` are all but the prices, `flag` is `--decimals`, and
 * `usual` holds where nothing else is said.
 */
export const settleUnit = (
  words: ReadonlyArray<Evidence>,
  prices: PriceEvidence,
  flag: number | undefined,
  usual: number | undefined,
): Unit | undefined => {
  const mixed =
    mixedCurrencies(words.filter(({ from }) => from === "Currency column")) ?? mixedCurrencies(prices)
  if (mixed) return mixed
  if (flag !== undefined) return unitOfFormats(prices, flag === 0, flag) ?? flag

  const scale = words.find(({ unit }) => unit === "Scale")
  const isInCents = words.some(({ unit }) => unit === "Cents" || unit === "LikelyCents")
  return (
    mixedCurrencies([...words, ...prices]) ??
    (scale && unsettled("Scale", scale, [...words, ...prices].find(hasOddDecimals))) ??
    unitOfFormats(prices, isInCents) ??
    unitOfWords(words, prices, usual)
  )
}
