// Every amount is read or ignored. This finds those that are neither, and gathers them by column and by block of rows.

import { hasTellingNumber, hasWordForExtraCost, longWordsOf, speaksOfPrice } from "../../domain/Unread.js"
import { memoByObject } from "../../support/Memo.js"
import type { Cell, Grid } from "../cells/Grid.js"
import { isFilled, isMergedCopy, kindOf, textOf } from "../cells/Grid.js"
import { quantityColumnsOf } from "../layouts/Layout.js"
import { quantitiesIn } from "../layouts/QuantityCells.js"
import { isNumber, isSurelyAmount, readPriceCell, showsCurrency } from "../money/PriceCell.js"
import { likeliestDigits } from "../money/PriceText.js"
import { headerIndexOf } from "../views/Locate.js"
import type { Entered, Ledger, LeftCell } from "./Ledger.js"

/** Cells that are left, and one setting would settle. */
export interface UnreadGroup {
  readonly first: LeftCell
  /** A column of a table has one, which may be blank. A block of rows has none. */
  readonly header: string | undefined
  readonly columns: Set<number>
  lastRow: number
  /** How many cells it has, and how many of them do more than repeat their row's price. */
  count: number
  differing: number
}

/** What holds for a column of a table. */
interface ColumnFacts {
  readonly key: string
  readonly header: string
  readonly speaksOfPrice: boolean
}

const noWords: ReadonlySet<string> = new Set()

const amountOf = (cell: Cell | undefined): number | undefined => {
  const price = readPriceCell(cell)
  const digits = typeof price === "string" ? undefined : likeliestDigits(price)
  // A float only compares two of these.
  return digits && Number(`0${digits.whole}.${digits.fraction}`)
}

const repeatsPrice = ({ row, column, cell }: LeftCell, { sheet, table }: Entered): boolean =>
  amountOf(cell) !== undefined &&
  table.layout.priceColumns.some(
    (price) => price !== column && amountOf(sheet.whole.rows[row]?.[price]) === amountOf(cell),
  )

const isTelling = (cell: Cell): boolean =>
  kindOf(cell) === "unsaved" || (kindOf(cell) !== "error" && hasTellingNumber(textOf(cell)))

/** `sofa,$1,299` has the price $1, and 299 in the next column. */
const mayBeCutOff = ({ rows, delimiter }: Grid, { row, column, cell, followsNumber }: LeftCell): boolean =>
  followsNumber &&
  delimiter === "," &&
  /^\d{3}\+?$/.test(textOf(cell)) &&
  /(?:^|[^\d.,])\d{1,3}$/.test(textOf(rows[row]?.[column - 1]))

export class UnreadAmounts {
  private readonly byColumn = new Map<string, UnreadGroup>()
  private readonly blocks: Array<UnreadGroup> = []
  private readonly cutOff = new Map<string, UnreadGroup>()
  private readonly withNumbers = new Set<string>()
  /** For the cells that no table has: the last words above each column, where they stood in a row with others. */
  private readonly wordsAbove: Array<string | undefined> = []
  /** Only in a book, where a row may have been added outside its table. */
  private readonly priceColumns = new Set<number>()
  private readonly belowQuantities = new Set<string>()
  /** A column that one table ignores is settled for all that share its header. */
  private readonly ignored = new Set<string>()

  constructor(private readonly ledger: Ledger) {
    for (const { view, table, rows, ignored } of ledger.tables) {
      for (const column of ignored.columns) this.ignored.add(`${headerIndexOf(table)} ${column}`)
      if (!view.request.options.isInBook) continue
      for (const column of table.layout.priceColumns) this.priceColumns.add(column)
      for (const column of quantityColumnsOf(table.layout))
        this.belowQuantities.add(`${(rows.at(-1)?.range.to ?? 0) + 1} ${column}`)
    }
  }

  private readonly factsIn = memoByObject(({ sheet, table }: Entered) => {
    const headers = sheet.whole.rows[headerIndexOf(table)] ?? []
    const words = new Set(table.layout.priceColumns.flatMap((column) => longWordsOf(textOf(headers[column]))))
    const known: Array<ColumnFacts> = []
    return (column: number): ColumnFacts => {
      known[column] ??= {
        key: `${headerIndexOf(table)} ${column}`,
        header: textOf(headers[column]),
        speaksOfPrice: speaksOfPrice(textOf(headers[column]), words),
      }
      return known[column]
    }
  })

  private isAmount(left: LeftCell, isUnderPriceWord: boolean): boolean {
    const { column, cell, isPassed } = left
    // In a row without a price, 0.75 may be the value of an option.
    if (isPassed) return showsCurrency(cell) || (isSurelyAmount(cell) && !this.hasNeighbour(left))
    return (
      (isUnderPriceWord && isTelling(cell)) ||
      isSurelyAmount(cell) ||
      (this.priceColumns.has(column) && isNumber(cell)) ||
      this.isAddedQuantity(left)
    )
  }

  private isAddedQuantity({ row, column, cell }: LeftCell): boolean {
    return (
      this.belowQuantities.size > 0 &&
      this.belowQuantities.has(`${row} ${column}`) &&
      quantitiesIn(cell) !== undefined
    )
  }

  private addTo(
    group: UnreadGroup | undefined,
    left: LeftCell,
    header: string | undefined,
    differs = true,
  ): UnreadGroup {
    const own = group ?? {
      first: left,
      header,
      columns: new Set<number>(),
      lastRow: 0,
      count: 0,
      differing: 0,
    }
    own.columns.add(left.column)
    own.lastRow = left.row
    own.count++
    if (differs) own.differing++
    return own
  }

  private hasNeighbour({ row, column }: LeftCell): boolean {
    return (this.ledger.whole.rows[row] ?? []).some(
      (other, at) => at !== column && isFilled(other) && !isMergedCopy(other),
    )
  }

  /** To skip that row would lose the table, so an amount there is settled as a column is. */
  private visitInHeader(left: LeftCell): void {
    this.wordsAbove[left.column] = undefined
    const owner =
      isSurelyAmount(left.cell) && this.ledger.tables.find(({ table }) => headerIndexOf(table) === left.row)
    if (owner) this.visitInColumn({ ...left, owner }, owner)
  }

  private visitInColumn(left: LeftCell, owner: Entered): void {
    const { key, header, speaksOfPrice } = this.factsIn(owner)(left.column)
    if (this.ignored.has(key)) return
    if (this.isAmount(left, speaksOfPrice)) {
      const known = this.byColumn.get(key)
      const differs = Boolean(known?.differing) || hasWordForExtraCost(header) || !repeatsPrice(left, owner)
      this.byColumn.set(key, this.addTo(known, left, header, differs))
    } else if (mayBeCutOff(this.ledger.whole, left))
      this.cutOff.set(key, this.addTo(this.cutOff.get(key), left, header))
    else if (/^[\d.]+$/.test(textOf(left.cell))) this.withNumbers.add(key)
  }

  private visitInBlock(left: LeftCell): void {
    const { row, column, cell } = left
    const isBare = /^\d[\d.,]*$/.test(textOf(cell))
    const above = isBare ? this.wordsAbove[column] : undefined
    if (!isBare && !isSurelyAmount(cell))
      this.wordsAbove[column] = this.hasNeighbour(left) ? textOf(cell) : undefined
    if (!this.isAmount(left, above !== undefined && speaksOfPrice(above, noWords) && this.hasNeighbour(left)))
      return
    const last = this.blocks.at(-1)
    let between = row - 1
    while (last && between > last.lastRow && !this.ledger.isInTable(between)) between--
    if (last && between <= last.lastRow) this.addTo(last, left, undefined)
    else this.blocks.push(this.addTo(undefined, left, undefined))
  }

  visit(left: LeftCell): void {
    const { owner, isPassed, row } = left
    if (owner !== undefined && !isPassed && !this.isAddedQuantity(left)) this.visitInColumn(left, owner)
    else if (this.ledger.headerRows.has(row)) this.visitInHeader(left)
    else this.visitInBlock(left)
  }

  /** In the order of the sheet. */
  get groups(): Array<UnreadGroup> {
    return [...this.blocks, ...this.byColumn.values()]
      .filter(({ differing }) => differing > 0)
      .sort((a, b) => a.first.row - b.first.row || a.first.column - b.first.column)
  }

  /** Where every row has three digits, or some row has another number, the column holds numbers of its own. */
  get cutOffGroups(): Array<UnreadGroup> {
    return [...this.cutOff]
      .filter(
        ([key, { first, count }]) =>
          !this.withNumbers.has(key) &&
          (count === 1 ||
            count <
              (first.owner?.walked.entries.length ?? 0) /
                (first.owner?.table.layout.priceColumns.length ?? 1)),
      )
      .map(([, group]) => group)
  }
}
