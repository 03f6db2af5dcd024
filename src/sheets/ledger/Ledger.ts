// The ledger of a sheet records which cells were read, skipped or ignored, by whichever table. What is left is tested.

import { hasWordForExtraCost } from "../../domain/Unread.js"
import type { Work } from "../../support/Work.js"
import { isPauseDue } from "../../support/Work.js"
import type { Cell, CellIndex, Grid } from "../cells/Grid.js"
import { indexInSheet, isFilled, isMergedCopy, textOf } from "../cells/Grid.js"
import { quantityColumnsOf } from "../layouts/Layout.js"
import { usedColumns } from "../layouts/Roles.js"
import { isSurelyAmount } from "../money/PriceCell.js"
import type { Walked } from "../rows/Entries.js"
import { columnOf } from "../settings/Letters.js"
import { isByLetter } from "../settings/Options.js"
import type { Located } from "../views/Locate.js"
import { headerIndexOf } from "../views/Locate.js"
import type { SpanSet } from "../views/SpanSet.js"
import { indexesIn } from "../views/SpanSet.js"

/** A table whose rows have been walked. */
export interface Entered extends Located {
  readonly walked: Walked
  /** The rows of its grid that are at fault already. */
  readonly refused: ReadonlySet<number>
}

const Mark = {
  left: 0,
  /** In a column that is read, but in a row that gives no price, such as a heading. */
  passed: 1,
  read: 2,
  /** Read as a price or a quantity. */
  number: 3,
} as const

/** A filled cell that no table has read. */
export interface LeftCell extends CellIndex {
  readonly cell: Cell
  readonly isPassed: boolean
  readonly followsNumber: boolean
  /** A table that has this row below its header, if any has. */
  readonly owner: Entered | undefined
  /** That table, or another, has a price in this row. */
  readonly isInPricedRow: boolean
}

export class Ledger {
  /** All cells lie in one array, and this is where each row starts. */
  private readonly starts: Uint32Array
  private readonly marks: Uint8Array
  /** Each holds the index of a table plus 1, or else 0. */
  private readonly owners: Uint16Array
  private readonly rowOwners: Uint16Array
  private readonly pricedRows: Uint8Array
  private readonly skipsEntered = new Set<unknown>()
  readonly headerRows: ReadonlySet<number>

  constructor(
    readonly whole: Grid,
    readonly tables: ReadonlyArray<Entered>,
  ) {
    const { rows } = whole
    this.starts = new Uint32Array(rows.length + 1)
    for (let row = 0; row < rows.length; row++)
      this.starts[row + 1] = (this.starts[row] ?? 0) + (rows[row]?.length ?? 0)
    this.marks = new Uint8Array(this.starts[rows.length] ?? 0)
    this.owners = new Uint16Array(this.marks.length)
    this.rowOwners = new Uint16Array(rows.length)
    this.pricedRows = new Uint8Array(rows.length)
    this.headerRows = new Set(tables.map(({ table }) => headerIndexOf(table)))
  }

  isInTable(row: number): boolean {
    return this.rowOwners[row] !== 0 || this.headerRows.has(row)
  }

  private mark(row: number, columns: ReadonlyArray<number>, mark: number): void {
    const start = this.starts[row] ?? 0
    const end = this.starts[row + 1] ?? 0
    for (const column of columns)
      if (start + column < end) this.marks[start + column] = Math.max(mark, this.marks[start + column] ?? 0)
  }

  private fill(cells: Uint8Array | Uint16Array, row: number, columns: SpanSet, value: number): void {
    const [start = 0, end = 0] = [this.starts[row], this.starts[row + 1]]
    for (const { range } of columns)
      cells.fill(value, Math.min(end, start + range.from), Math.min(end, start + range.to + 1))
  }

  /** Tables mostly inherit the same settings, and each has to be entered once. */
  private enterSkips({ view, ignored }: Entered): void {
    const { columns, options } = view.request
    const key = JSON.stringify([columns, options.skipRows, options.ignore, ignored.rows.size])
    if (this.skipsEntered.has(key)) return
    this.skipsEntered.add(key)
    const { length } = this.whole.rows
    for (const row of [...indexesIn(view.skipped, length), ...ignored.rows])
      this.fill(this.marks, row, view.columns, Mark.read)
    const byLetter = (options.ignore ?? []).filter((text) => isByLetter(text)).map(columnOf)
    for (let row = 0; byLetter.length > 0 && row < length; row++) this.mark(row, byLetter, Mark.read)
  }

  private *enter(entered: Entered, owner: number): Work<void> {
    const { table, view, ignored, walked, refused } = entered
    const { grid, headerRow, layout } = table
    const headers = this.whole.rows[headerIndexOf(table)] ?? []
    // A shop's export has dozens of columns of its own, and only an extra cost among them is in doubt.
    const ofShop =
      layout.name === "table"
        ? []
        : [...headers.keys()].filter((column) => !hasWordForExtraCost(textOf(headers[column])))
    const used = [...usedColumns(layout)]
    const settled = [...ofShop, ...ignored.columns]
    const numbers = [
      ...layout.priceColumns,
      ...quantityColumnsOf(layout),
      ...(layout.setupColumn === undefined ? [] : [layout.setupColumn]),
    ]
    // A fee that is typed beside the header would pass for the name of an empty column.
    const headsSomething = (column: number): boolean =>
      !isSurelyAmount(headers[column]) || walked.entries.some(({ row }) => isFilled(grid.rows[row]?.[column]))
    for (let row = Math.max(0, headerRow); row < grid.rows.length; row++) {
      if (isPauseDue(row)) yield
      if (!grid.rows[row]?.some(isFilled)) continue
      const index = indexInSheet(grid, row)
      const reason = walked.passedOver.get(row)
      const isPriced = reason === undefined
      this.mark(index, settled, Mark.read)
      if (row === headerRow) {
        this.mark(index, used.filter(headsSomething), Mark.read)
        continue
      }
      this.mark(index, used, isPriced || layout.name !== "table" ? Mark.read : Mark.passed)
      if (isPriced) this.mark(index, numbers, Mark.number)
      else if (reason === "NoPrice" && layout.setupColumn !== undefined)
        this.mark(index, [layout.setupColumn], Mark.read)
      if (refused.has(row) || reason === "RepeatedHeader" || reason === "NotForSale")
        this.fill(this.marks, index, view.columns, Mark.read)
      if (view.request.columns !== undefined) this.fill(this.owners, index, view.columns, owner)
      this.rowOwners[index] = owner
      if (isPriced) this.pricedRows[index] = 1
    }
  }

  /** Enters all tables, and then visits what is left, row by row. */
  *forEachLeft(visit: (left: LeftCell) => void): Work<void> {
    for (const [at, entered] of this.tables.entries()) {
      yield* this.enter(entered, at + 1)
      this.enterSkips(entered)
    }
    const { rows } = this.whole
    for (let row = 0; row < rows.length; row++) {
      if (isPauseDue(row)) yield
      const cells = rows[row] ?? []
      const start = this.starts[row] ?? 0
      for (let column = 0; column < cells.length; column++) {
        const cell = cells[column]
        const mark = this.marks[start + column] ?? 0
        if (mark >= Mark.read || cell === undefined || !isFilled(cell) || isMergedCopy(cell)) continue
        visit({
          row,
          column,
          cell,
          isPassed: mark === Mark.passed,
          followsNumber: column > 0 && this.marks[start + column - 1] === Mark.number,
          owner: this.tables[(this.owners[start + column] || (this.rowOwners[row] ?? 0)) - 1],
          isInPricedRow: this.pricedRows[row] === 1,
        })
      }
    }
  }
}
