// A sheet's prices → cents. Together they settle the decimal mark and the unit, or they are refused.

import { isPauseDue, type Work } from "../../support/Work.js"
import { type CellIndex, cellAt, type Grid } from "../cells/Grid.js"
import type { Refuse } from "../Errors.js"
import { type Prices, settleMark } from "./DecimalMark.js"
import { type Evidence, evidenceOf } from "./Evidence.js"
import { readPriceCell, shownText } from "./PriceCell.js"
import { badPrice, fractionOfACent, otherMark, unclearMark } from "./PriceComplaints.js"
import { type DecimalMark, hasTwoReadings, toCents, type WrittenPrice } from "./PriceText.js"
import { settleUnit } from "./Unit.js"

export interface PriceColumn {
  readonly grid: Grid
  readonly spots: ReadonlyArray<CellIndex>
  /** What the rest of the sheet says of the unit. */
  readonly evidence: ReadonlyArray<Evidence>
  /** The user's `--decimals`. */
  readonly flag: number | undefined
}

export interface Amounts {
  /** For each spot, unless it was refused. */
  readonly cents: ReadonlyArray<number | undefined>
  readonly decimals: number | undefined
}

/** Each price, and what the first of each kind says of the unit. */
function* readPrices(
  { grid, spots }: PriceColumn,
  refuse: Refuse,
): Work<{ readonly prices: Prices; readonly evidence: ReadonlyArray<Evidence> }> {
  const prices = new Array<WrittenPrice | undefined>(spots.length)
  const firstByClaims = new Map<WrittenPrice["claims"], CellIndex>()
  const readAt = (spot: CellIndex): WrittenPrice | undefined => {
    const price = readPriceCell(cellAt(grid, spot))
    if (typeof price === "string")
      return refuse(spot.row, spot.column, () => badPrice(cellAt(grid, spot), price))
    if (!firstByClaims.has(price.claims)) firstByClaims.set(price.claims, spot)
    return price
  }
  let index = 0
  for (const spot of spots) {
    prices[index] = readAt(spot)
    if (isPauseDue(index++)) yield
  }
  const evidence = [...firstByClaims].flatMap(([claims, at]) =>
    evidenceOf(claims, "price", shownText(cellAt(grid, at)), at),
  )
  return { prices, evidence }
}

/** Gives `undefined` after refusing the cell that is in the way. */
const settle = (
  { grid, spots, flag }: PriceColumn,
  prices: Prices,
  evidence: ReadonlyArray<Evidence>,
  refuse: Refuse,
): { readonly mark: DecimalMark; readonly decimals: number } | undefined => {
  const unit = settleUnit(evidence, flag)
  const decimals = typeof unit === "number" ? unit : undefined
  const hasUnmarkedThousands = () =>
    spots.map((spot) => cellAt(grid, spot)).some((cell) => typeof cell === "string" && /\d{4}/.test(cell))
  const mark = settleMark(prices, decimals, hasUnmarkedThousands)
  // Beside an unclear `1,500` there is no saying that all prices are bare whole numbers, so that comes first.
  if (typeof unit !== "number" && (mark !== undefined || unit.evidence.says !== "Bare"))
    return refuse(unit.evidence.at.row, unit.evidence.at.column, () => unit.complaint)
  if (mark !== undefined && decimals !== undefined) return { mark, decimals }
  const unclear = spots[prices.findIndex(hasTwoReadings)]
  const knownDecimals = evidence.length > 0 ? decimals : flag
  return (
    unclear && refuse(unclear.row, unclear.column, () => unclearMark(cellAt(grid, unclear), knownDecimals))
  )
}

export function* readPriceColumn(column: PriceColumn, refuse: Refuse): Work<Amounts> {
  const { grid, spots } = column
  const { prices, evidence } = yield* readPrices(column, refuse)
  const settled = prices.some(Boolean)
    ? settle(column, prices, [...column.evidence, ...evidence], refuse)
    : undefined
  if (settled === undefined) return { cents: [], decimals: undefined }
  const { mark, decimals } = settled

  const centsOf = (price: WrittenPrice, spot: CellIndex): number | undefined => {
    const digits = price[mark]
    if (digits === undefined) return refuse(spot.row, spot.column, () => otherMark(cellAt(grid, spot), mark))
    const exact = toCents(digits, decimals)
    const cents = exact === "Fraction" && price.rounded ? toCents(price.rounded, decimals) : exact
    if (typeof cents === "number") return cents
    const cell = cellAt(grid, spot)
    return refuse(spot.row, spot.column, () =>
      cents === "Fraction" ? fractionOfACent(cell, decimals) : badPrice(cell, cents),
    )
  }
  const cents = new Array<number | undefined>(spots.length)
  let index = 0
  for (const spot of spots) {
    const price = prices[index]
    cents[index] = price && centsOf(price, spot)
    if (isPauseDue(index++)) yield
  }
  return { cents, decimals }
}
