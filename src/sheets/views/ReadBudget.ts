// A price book can read one sheet a thousand times. So the limits on a sheet hold for the sum of what its tables read.

import * as Effect from "effect/Effect"
import { isPlainObject } from "../../support/Objects.js"
import { Budget } from "../../support/Work.js"
import type { Grid } from "../cells/Grid.js"
import {
  type FileBudget,
  fileBudget,
  type SheetLimitExceeded,
  sheetLimitExceeded,
  sheetLimits,
} from "../settings/Errors.js"

/** A column that is left out takes this much of a cell's time and memory. */
const weightOfGap = 1 / 8

const valuesIn = (row: unknown): number =>
  isPlainObject(row) && isPlainObject(row.options)
    ? Object.values(row.options).reduce(
        (sum: number, values) => sum + (Array.isArray(values) ? values.length : 1),
        0,
      )
    : 0

export class ReadBudget {
  readonly files: FileBudget = fileBudget()
  private readonly rows = new Budget(sheetLimits["sheet-rows"].maximum)
  private readonly cells = new Budget(sheetLimits["sheet-cells"].maximum)
  /** A cell may hold many values, so the rows that are made count apart. */
  private readonly values = new Budget(sheetLimits["sheet-cells"].maximum)

  readonly check: Effect.Effect<void, SheetLimitExceeded> = Effect.suspend(() => {
    if (this.cells.isExhausted || this.values.isExhausted) return sheetLimitExceeded("sheet-cells")
    return this.rows.isExhausted ? sheetLimitExceeded("sheet-rows") : Effect.void
  })

  /** For a table's part of a sheet, before it is read. */
  payFor(grid: Grid): Grid {
    this.rows.spend(grid.rows.length)
    for (const cells of grid.allRows ?? grid.rows) {
      const own = cells?.reduce((count: number) => count + 1, 0) ?? 0
      this.cells.spend(own + weightOfGap * ((cells?.length ?? 0) - own))
    }
    return grid
  }

  /** For the rows of the list that a table gave. */
  payForRows(rows: unknown): Effect.Effect<void, SheetLimitExceeded> {
    for (const row of Array.isArray(rows) ? rows : []) this.values.spend(Math.max(1, valuesIn(row)))
    return this.check
  }
}
