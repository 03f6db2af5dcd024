// A sheet's prices → cents. Together they settle the decimal mark and the unit, or they are refused.

import { memoByObject } from "../../support/Memo.js"
import { isPauseDue, type Work } from "../../support/Work.js"
import type { Parsed } from "../../text/Source.js"
import { type Cell, type CellIndex, cellAt, type Grid, kindOf, shownText, textOf } from "../cells/Grid.js"
import type { Refuse } from "../settings/Errors.js"
import { type DecimalMark, decimalMarks, type SheetOptions } from "../settings/Options.js"
import type { PriceClaim } from "./Claim.js"
import type { Evidence } from "./Evidence.js"
import { boughtIn, withoutBought } from "./PerWords.js"
import { readPriceCell } from "./PriceCell.js"
import {
  asCounted,
  type Digits,
  dependsOnMark,
  isFractional,
  toCents,
  toThousandths,
  type WrittenPrice,
} from "./PriceText.js"
import { badPrice, fractionOfACent, otherMark, unclearMark } from "./Problems.js"
import { type PriceEvidence, settleUnit } from "./Unit.js"
import { unclearUnit } from "./Unsettled.js"

interface PriceColumn {
  readonly grid: Grid
  readonly spots: ReadonlyArray<CellIndex>
  /** What the rest of the sheet says of the unit. */
  readonly words: ReadonlyArray<Evidence>
  /** The decimals of numbers that have no currency, where the layout tells. */
  readonly usualDecimals: number | undefined
  readonly options: Pick<SheetOptions, "decimals" | "decimalMark" | "pricedPer" | "keepFractions">
  /** The mark that another column of the sheet has shown. */
  readonly knownMark?: DecimalMark | undefined
  readonly canKeepFractions: boolean
}

/** A price that was refused is `undefined`. */
type Prices = ReadonlyArray<WrittenPrice | undefined>

/** The mark of most of the prices that tell theirs. It is `undefined` only where it matters and none tells. */
const markByVotes = (prices: Prices): DecimalMark | undefined => {
  const votes = { ".": 0, ",": 0 }
  for (const price of prices) if (price?.mark !== undefined) votes[price.mark]++
  if (votes["."] + votes[","] === 0 && prices.some(dependsOnMark)) return undefined
  return votes["."] >= votes[","] ? "." : ","
}

/** The mark that gives every price exactly this many decimals. */
const markThatGives = (decimals: number, prices: Prices): DecimalMark | undefined =>
  decimalMarks.find((mark) =>
    prices.every((price) => price === undefined || price[mark]?.fraction.length === decimals),
  )

const marksThatFit = memoByObject((prices: Prices) =>
  decimalMarks.filter((mark) => prices.every((price) => price === undefined || price[mark] !== undefined)),
)

/** Works out a value for each spot, with pauses. */
function* mapSpots<A>(
  spots: ReadonlyArray<CellIndex>,
  at: (spot: CellIndex, index: number) => A,
): Work<Array<A>> {
  const values = new Array<A>(spots.length)
  let index = 0
  for (const spot of spots) {
    values[index] = at(spot, index)
    if (isPauseDue(index++)) yield
  }
  return values
}

/** What the first price of each kind says of the unit. Whether `1.250` has a fraction depends on the mark. */
const evidenceOf = (
  { grid, spots }: PriceColumn,
  prices: Prices,
  mark: DecimalMark | undefined,
): PriceEvidence => {
  const firstByClaim = new Map<PriceClaim, CellIndex>()
  spots.forEach((spot, index) => {
    const claim = prices[index]?.claim
    if (claim !== undefined && !firstByClaim.has(claim)) firstByClaim.set(claim, spot)
  })
  const hasFraction =
    mark !== undefined && prices.some((price) => dependsOnMark(price) && isFractional(price?.[mark]))
  return Array.from(firstByClaim, ([claim, at]) => {
    const showsCents = claim.showsCents || hasFraction
    const text = shownText(cellAt(grid, at))
    return { ...claim, showsCents, from: "price", text, at }
  })
}

/** `told` is the mark that a flag or the prices tell. Gives `undefined` after refusing the cell that is in the way. */
const settle = (
  column: PriceColumn,
  prices: Prices,
  told: DecimalMark | undefined,
  shown: PriceEvidence,
  refuse: Refuse,
): { readonly mark: DecimalMark; readonly decimals: number } | undefined => {
  const { grid, spots, words, usualDecimals, options } = column
  const unit = settleUnit(words, shown, options.decimals, usualDecimals)
  // Beside an unclear `1,500` there is no saying that all prices are bare whole numbers, so the mark comes first.
  if (typeof unit === "object" && (told !== undefined || unit.kind !== "Bare"))
    return refuse(unit.evidence.at.row, unit.evidence.at.column, () => unclearUnit(unit))

  // Among whole numbers `1,500` is 1500, unless another goes without a mark for its thousands.
  const isUnmarked = (cell: Cell | undefined) => typeof cell === "string" && /\d{4}/.test(cell)
  const unitTells = unit === 3 || (unit === 0 && !spots.some((spot) => isUnmarked(cellAt(grid, spot))))
  const mark = told ?? (unitTells ? markThatGives(unit, prices) : undefined)
  if (mark !== undefined && typeof unit === "number") return { mark, decimals: unit }
  const unclear = spots[prices.findIndex(dependsOnMark)]
  return unclear && refuse(unclear.row, unclear.column, () => unclearMark(cellAt(grid, unclear)))
}

/** What the sheet would have settled, had it not been given its decimals. */
const ownDecimalsOf = ({ words, usualDecimals }: PriceColumn, shown: PriceEvidence): number | "Unsettled" => {
  const unit = settleUnit(words, shown, undefined, usualDecimals)
  return typeof unit === "number" ? unit : "Unsettled"
}

/** `$45.00/M` is an amount where every price is for 1,000. */
const withoutPer = (cell: Cell | undefined, pricedPer: number | undefined): Cell | undefined =>
  pricedPer !== undefined && kindOf(cell) === "text" && boughtIn(textOf(cell)) === pricedPer
    ? withoutBought(textOf(cell))
    : cell

/** Floats only test this. */
const isFarFrom = (held: Digits, shown: Digits): boolean => {
  const [value, rounded] = [
    Number(`0${held.whole}.${held.fraction}`),
    Number(`0${shown.whole}.${shown.fraction}`),
  ]
  return Math.abs(rounded - value) > value / 100
}

export interface ReadColumn {
  /** Of each spot, unless it was refused. With `keepFractions` they are thousandths of a cent. */
  readonly cents: ReadonlyArray<number | undefined>
  readonly shown: PriceEvidence
  /** How far the point was moved, if that was settled. */
  readonly decimals?: number
  /** The spots of a workbook whose prices count as they are shown, which is more than 1% from what they hold. */
  readonly roundedOff?: ReadonlyArray<CellIndex>
  /** The decimal mark, if a price has one. */
  readonly mark?: DecimalMark | undefined
  readonly ownDecimals?: Parsed<never>["ownDecimals"]
}

export function* readPriceColumn(column: PriceColumn, refuse: Refuse): Work<ReadColumn> {
  const { grid, spots, options } = column
  const prices = yield* mapSpots(spots, (spot) => {
    const cell = cellAt(grid, spot)
    const price = readPriceCell(withoutPer(cell, options.pricedPer))
    return typeof price === "string" ? refuse(spot.row, spot.column, () => badPrice(cell, price)) : price
  })
  if (!prices.some(Boolean)) return { cents: [], shown: [] }
  const told = options.decimalMark ?? column.knownMark ?? markByVotes(prices)
  const shown = evidenceOf(column, prices, told)
  const ownDecimals = options.decimals === undefined ? undefined : ownDecimalsOf(column, shown)
  const settled = settle(column, prices, told, shown, refuse)
  if (settled === undefined) return { cents: [], shown, ownDecimals }
  const { mark, decimals } = settled
  const isGiven = options.decimalMark !== undefined

  const roundedOff: Array<CellIndex> = []
  const centsOf = (price: WrittenPrice, spot: CellIndex): number | undefined => {
    const cell = cellAt(grid, spot)
    const digits = isGiven || (price.mark ?? mark) === mark ? price[mark] : undefined
    if (digits === undefined)
      return refuse(spot.row, spot.column, () => otherMark(cell, mark, isGiven, marksThatFit(prices)[0]))
    const exact = options.keepFractions ? toThousandths(digits, decimals) : toCents(digits, decimals)
    if (exact === "Fraction" && price.rounded && isFarFrom(digits, price.rounded)) roundedOff.push(spot)
    const cents = exact === "Fraction" ? toCents(price.rounded ?? asCounted(digits), decimals) : exact
    if (typeof cents === "number") return cents
    return refuse(spot.row, spot.column, () =>
      cents === "Fraction" ? fractionOfACent(cell, decimals, column.canKeepFractions) : badPrice(cell, cents),
    )
  }
  const cents = yield* mapSpots(spots, (spot, index) => {
    const price = prices[index]
    return price && centsOf(price, spot)
  })
  const hasMark = prices.some((price) => price?.mark !== undefined)
  return { cents, shown, decimals, roundedOff, mark: hasMark ? mark : undefined, ownDecimals }
}
