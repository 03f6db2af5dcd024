// The stages of reading one table. Each takes the values of those before it, and gives its own faults.

import * as Either from "effect/Either"
import { copyWith } from "../../domain/CopyWith.js"
import type { Rejected } from "../../domain/Rejected.js"
import { rejectedFor } from "../../domain/Rejected.js"
import type { Work } from "../../support/Work.js"
import { refuseTwinColumns } from "../layouts/TwinColumns.js"
import type { Entered } from "../ledger/Ledger.js"
import type { Stating } from "../money/Evidence.js"
import { refuseBought, refuseHiddenFractions } from "../refusals/Bought.js"
import type { Faults } from "../refusals/Faults.js"
import { errorsOf, faultsOf, joinFaults, withFaults } from "../refusals/Faults.js"
import { refuseDoubtfulHeaders } from "../refusals/Headers.js"
import { refuseHidden, refuseStruck } from "../refusals/Looks.js"
import { refuseDoubtfulRows, refuseLonePrices } from "../refusals/Rows.js"
import { readAmounts } from "../rows/Amounts.js"
import { walkRows } from "../rows/Entries.js"
import type { List } from "../rows/JsonRow.js"
import { listOf } from "../rows/List.js"
import type { Outcome } from "../rows/Outcome.js"
import { withSetups } from "../rows/Setups.js"
import type { SheetError } from "../settings/Errors.js"
import { sheetLimitExceeded } from "../settings/Errors.js"
import type { Located } from "../views/Locate.js"

/** A table whose rows have been walked, before any price is read. */
export interface WalkedTable extends Entered {
  readonly faults: Faults
}

/** A table that has been read by itself. What needs the other tables too is still to come. */
export interface ReadTable {
  readonly file: string
  readonly located: Located
  readonly outcome: Outcome
  /** With its set-up fees. */
  readonly list: List
  readonly faults: Faults
}

export function* walkTable(
  file: string,
  located: Located,
): Work<Either.Either<WalkedTable, Rejected<SheetError>>> {
  const { table } = located
  const { options } = located.view.request
  const header = errorsOf(
    file,
    table,
    options,
    faultsOf(options, (refuse) => refuseTwinColumns(table, options, refuse)),
  )
  if (Either.isLeft(header)) return Either.left(header.left)
  const [walked, faults] = yield* withFaults(options, (refuse) => walkRows(table, options, refuse))
  if (walked === undefined)
    return Either.left(rejectedFor(copyWith(sheetLimitExceeded("sheet-cells"), { file })))
  return Either.right({ ...located, walked, faults, refused: faults.rows })
}

/** `stated` is what the cells that are not read say of its unit. */
export function* readTable(
  file: string,
  located: WalkedTable,
  stated: ReadonlyArray<Stating>,
): Work<ReadTable> {
  const { table, walked, faults: inRows } = located
  const { options } = located.view.request
  const inLooks = faultsOf(options, (refuse) => refuseStruck(table, walked.entries, refuse))
  const [amounts, inPrices] = yield* withFaults(options, (refuse) =>
    readAmounts(table, walked.entries, stated, options, refuse),
  )

  const isSettled = (row: number): boolean =>
    amounts.prices.decimals === undefined ||
    [amounts.totals, inRows.rows, inPrices.rows].some((rows) => rows.has(row))
  const inNames = faultsOf(options, (refuse) => refuseLonePrices(table, walked.entries, isSettled, refuse))
  const inCells = joinFaults(options, inLooks, inRows, inPrices, inNames)
  const priced = yield* listOf(table, walked, amounts, inCells.rows, options)
  const [list, inFees] = yield* withFaults(options, (refuse) =>
    withSetups(table, priced, { prices: amounts.prices, unpriced: walked.unpriced }, options, refuse),
  )

  const outcome: Outcome = {
    table,
    options,
    walked,
    ...amounts,
    ...priced,
    refused: new Set([...inCells.rows, ...inFees.rows]),
  }
  // Until the unit is settled no row has a price, and its other doubts are told all the same.
  const inDoubt = amounts.prices.decimals === undefined ? { ...outcome, entries: walked.entries } : outcome
  const doubts = faultsOf(options, (refuse) => {
    refuseHidden(table, list.entries.length > 0 ? list.entries : walked.entries, options, refuse)
    refuseDoubtfulHeaders(inDoubt, refuse)
    refuseBought(inDoubt, stated, refuse)
    refuseHiddenFractions(inDoubt, refuse)
    refuseDoubtfulRows(inDoubt, refuse)
  })
  return { file, located, outcome, list, faults: joinFaults(options, inCells, inFees, doubts) }
}
