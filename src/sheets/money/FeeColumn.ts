// The cells of `--setup` → cents, in the unit and with the decimal mark that the prices have settled.

import { quoted } from "../../support/Text.js"
import type { Work } from "../../support/Work.js"
import { type CellIndex, cellAt, type Grid, textOf } from "../cells/Grid.js"
import type { Refuse, SheetProblem } from "../settings/Errors.js"
import type { SheetOptions } from "../settings/Options.js"
import type { Evidence } from "./Evidence.js"
import { type ReadColumn, readPriceColumn } from "./PriceColumn.js"
import { wholeCents } from "./PriceText.js"
import { mixedCurrencies } from "./Unit.js"
import { claimIn } from "./UnitWords.js"
import { unclearUnit } from "./Unsettled.js"

interface FeeColumn {
  readonly grid: Grid
  readonly header: CellIndex
  readonly spots: ReadonlyArray<CellIndex>
  /** The sheet's prices, whose unit is settled. */
  readonly prices: ReadColumn
  readonly options: SheetOptions
}

/** To skip the row, or every row without a price, would not give its product a fee. */
const ofFee = ({ reason, problem, remedy, remedyForCharge }: SheetProblem): SheetProblem => ({
  reason,
  problem: problem.replace(/^The price/, "The set-up fee"),
  remedy: remedyForCharge ?? remedy,
})

const otherUnit = (text: string) => (): SheetProblem => ({
  reason: "AmbiguousUnit",
  problem: `The set-up fees, such as ${quoted(text)}, seem to be in another unit than the prices.`,
  remedy:
    "Write them in the unit of the prices: 5000 for $50.00 among cents, or 50.00 for 5000 cents among dollars.",
})

/** The cents of each spot, unless it was refused. */
export function* readFeeColumn(
  { grid, header, spots, prices, options }: FeeColumn,
  refuseAny: Refuse,
): Work<ReadColumn["cents"]> {
  const refuse: Refuse = (row, column, problem) => refuseAny(row, column, () => ofFee(problem()))
  const text = textOf(cellAt(grid, header))
  const words: Array<Evidence> = [{ ...claimIn(text), from: "header", text, at: header }]
  const settled = {
    decimals: prices.decimals,
    decimalMark: options.decimalMark,
    keepFractions: options.keepFractions,
  }
  const fees = yield* readPriceColumn(
    {
      grid,
      spots,
      words,
      usualDecimals: undefined,
      options: settled,
      knownMark: prices.mark,
      canKeepFractions: false,
    },
    refuse,
  )
  const mixed = fees.decimals !== undefined && mixedCurrencies([...prices.shown, ...fees.shown])
  if (mixed) refuse(mixed.evidence.at.row, mixed.evidence.at.column, () => unclearUnit(mixed))
  // With `--decimals`, the owner has had the last word on both columns.
  const isOtherUnit =
    options.decimals === undefined &&
    typeof fees.ownDecimals === "number" &&
    fees.ownDecimals !== prices.decimals
  const [example] = fees.shown
  if (isOtherUnit && example) refuse(example.at.row, example.at.column, otherUnit(example.text))
  return options.keepFractions ? fees.cents.map((fee) => fee && wholeCents(fee)) : fees.cents
}
