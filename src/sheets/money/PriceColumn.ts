// A sheet's prices → cents. Together they settle the decimal mark and the unit, or they are refused.

import * as Either from "effect/Either"
import { isPauseDue, type Work } from "../../support/Work.js"
import type { Cell, CellIndex, Grid } from "../cells/Grid.js"
import type { Refuse } from "../Errors.js"
import { settleMark } from "./DecimalMark.js"
import { readPriceCell, shownText } from "./PriceCell.js"
import { badPrice, fractionOfACent, otherMark, unclearMark } from "./PriceComplaints.js"
import { hasTwoReadings, toCents, type WrittenPrice } from "./PriceText.js"
import { type Evidence, settleUnit } from "./Unit.js"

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

const unsettled: Amounts = { cents: [], decimals: undefined }

export function* readPriceColumn(
  { grid, spots, evidence, flag }: PriceColumn,
  refuse: Refuse,
): Work<Amounts> {
  const cellAt = ({ row, column }: CellIndex): Cell | undefined => grid.rows[row]?.[column]
  const prices: Array<WrittenPrice | undefined> = []
  const firstByClaims = new Map<WrittenPrice["claims"], CellIndex>()
  for (const spot of spots) {
    const price = readPriceCell(cellAt(spot))
    if (typeof price === "string") refuse(spot.row, spot.column, () => badPrice(cellAt(spot), price))
    else if (!firstByClaims.has(price.claims)) firstByClaims.set(price.claims, spot)
    if (isPauseDue(prices.push(typeof price === "string" ? undefined : price))) yield
  }
  if (firstByClaims.size === 0) return unsettled

  const ofPrices = [...firstByClaims].flatMap(([claims, at]) =>
    claims.map((claim): Evidence => ({ ...claim, from: "price", text: shownText(cellAt(at)), at })),
  )
  const unit = settleUnit([...evidence, ...ofPrices], flag)
  const decimals = Either.getOrUndefined(unit)
  const hasUnmarkedThousands = () =>
    spots.map(cellAt).some((cell) => typeof cell === "string" && /\d{4}/.test(cell))
  const mark = settleMark(prices, decimals, hasUnmarkedThousands)
  const unclear = mark === undefined ? spots[prices.findIndex(hasTwoReadings)] : undefined
  // Beside an unclear `1,500`, there is no saying that all prices are whole numbers.
  if (Either.isLeft(unit) && !(unclear && unit.left.evidence.says === "Bare")) {
    const {
      evidence: { at },
      complaint,
    } = unit.left
    refuse(at.row, at.column, () => complaint)
  } else if (unclear) {
    const isKnown = flag !== undefined || [...evidence, ...ofPrices].some(({ says }) => says !== "Bare")
    refuse(unclear.row, unclear.column, () => unclearMark(cellAt(unclear), isKnown ? decimals : undefined))
  }
  if (mark === undefined || decimals === undefined) return unsettled

  const centsOf = (price: WrittenPrice, spot: CellIndex): number | undefined => {
    const digits = price[mark]
    if (digits === undefined) return refuse(spot.row, spot.column, () => otherMark(cellAt(spot), mark))
    const exact = toCents(digits, decimals)
    const cents = exact === "Fraction" && price.rounded ? toCents(price.rounded, decimals) : exact
    if (typeof cents === "number") return cents
    return refuse(spot.row, spot.column, () =>
      cents === "Fraction" ? fractionOfACent(cellAt(spot), decimals) : badPrice(cellAt(spot), cents),
    )
  }
  const cents: Array<number | undefined> = []
  for (const spot of spots) {
    const price = prices[cents.length]
    if (isPauseDue(cents.push(price && centsOf(price, spot)))) yield
  }
  return { cents, decimals }
}
