// Settles the unit of a sheet's prices from all that the sheet says of it.

import { canBeSame } from "./Currency.js"
import type { Claim, Evidence } from "./Evidence.js"
import * as Refusals from "./UnitRefusals.js"

const areTwoCurrencies = (a: Evidence, b: Evidence): boolean => {
  // A currency that is spelled out cannot be held against a sign, but its column must not vary.
  if (a.from === "Currency column" && b.from === a.from) return a.text.toUpperCase() !== b.text.toUpperCase()
  return a.currency !== undefined && b.currency !== undefined && !canBeSame(a.currency, b.currency)
}

const mixedCurrencies = (all: ReadonlyArray<Evidence>): Refusals.UnitRefusal | undefined => {
  const seen = new Map<string, Evidence>()
  for (const evidence of all.filter(({ says }) => says === "Currency")) {
    const earlier = [...seen.values()].find((other) => areTwoCurrencies(other, evidence))
    if (earlier !== undefined) return Refusals.twoCurrencies(earlier, evidence)
    seen.set(evidence.currency ?? evidence.from, evidence)
  }
  return undefined
}

/** How far the point moves, or why that is refused. `flag` is `--decimals`. The first rule that applies decides. */
export const settleUnit = (
  all: ReadonlyArray<Evidence>,
  flag: number | undefined,
): number | Refusals.UnitRefusal => {
  const ofAPrice = (...claims: ReadonlyArray<Claim["says"]>) =>
    all.find(({ from, says }) => from === "price" && claims.includes(says))
  const ofTheSheet = (...claims: ReadonlyArray<Claim["says"]>) =>
    all.find(({ from, says }) => from !== "price" && claims.includes(says))
  const [cents, sign] = [ofTheSheet("Cents"), ofAPrice("Sign")]

  const mixed = mixedCurrencies(all)
  if (mixed) return mixed

  // Only a flag above 2 can be meant to make up for thousands.
  const scale = ofTheSheet("Scale") ?? ofAPrice("Scale")
  if (scale && (flag ?? 0) <= 2) return Refusals.scaled(scale)

  // A number shown as 99p, or 1200 as $12.00, has to be in a column of whole cents.
  const small = ofAPrice("Cents", "Unclear")
  if (small) {
    const isInCents = flag === undefined ? cents !== undefined : flag === 0
    const other = isInCents ? sign : ofAPrice("Sign", "Decimals", "Bare")
    if (other) return Refusals.twoUnits(small, other)
    const isClear = isInCents || (flag === undefined && !ofAPrice("Unclear"))
    return isClear ? 0 : Refusals.heldInCents(small)
  }

  if (flag !== undefined) return flag

  const [many, unclear] = [ofTheSheet("PerMany"), ofTheSheet("Unclear")]
  if (many) return Refusals.perMany(many)
  if (unclear) return Refusals.unclear(unclear)

  if (cents) return sign ? Refusals.signAmongCents(sign, cents) : 0

  const odd = all.find(({ decimals }) => decimals === 0 || decimals === 3)
  if (odd) return Refusals.noHundredCents(odd)

  if (ofAPrice("Decimals") || all.some(({ decimals }) => decimals === 2)) return 2

  // Without any evidence, all prices are like `1,500`, and are refused for their decimal mark.
  const bare = ofAPrice("Bare")
  return bare ? Refusals.onlyBareNumbers(bare) : 2
}
