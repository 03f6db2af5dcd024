// The cells that are not read and state a unit, and which tables each of them speaks for.

import { memoByObject, memoByText } from "../../support/Memo.js"
import type { Cell } from "../cells/Grid.js"
import { indexInSheet, kindOf, positionInRow, textOf } from "../cells/Grid.js"
import { flagNameOf } from "../layouts/Columns.js"
import { columnsWhere, headerKey } from "../layouts/Layout.js"
import type { Stating } from "../money/Evidence.js"
import type { Statement } from "../money/Statements.js"
import { statementIn } from "../money/Statements.js"
import { skipping } from "../settings/Flags.js"
import { headerIndexOf } from "../views/Locate.js"
import { isIn } from "../views/SpanSet.js"
import type { Entered, Ledger, LeftCell } from "./Ledger.js"

interface Title extends LeftCell {
  readonly statement: Statement
}

/** A quick test for the cells beside prices, of which a list may have a million. */
const mayStateUnit = /\b(?:per|pro|je|par|por|psf)\b|\/|cents|pence|thousand|million/i

/** Under such a header, `dozen` says what `per dozen` does. */
const isHeaderOfUnits = (header: Cell | undefined): boolean =>
  /^(?:(?:price|sold)?per|(?:price)?unit|uom|soldby)$/.test(headerKey(header))

/** More titles than this outside of all tables are prose. */
const mostOutside = 1000

const statementOf = memoByText((text) => statementIn(text) ?? false)

const firstRowOf = ({ table }: Entered): number => indexInSheet(table.grid, table.headerRow + 1)

export class Titles {
  private readonly inTables = new Map<number, Array<Title>>()
  private readonly outside: Array<Title> = []

  constructor(private readonly ledger: Ledger) {}

  private readonly unitColumns = memoByObject(({ sheet, table }: Entered) =>
    columnsWhere(sheet.whole.rows[headerIndexOf(table)] ?? [], isHeaderOfUnits),
  )

  private textAt({ row, column, cell, owner, isInPricedRow }: LeftCell): string {
    const text = textOf(cell)
    if (isInPricedRow) {
      if (owner && !/\d/.test(text) && this.unitColumns(owner).includes(column))
        return `per ${text.replace(/^(?:per|\/)\s*/i, "")}`
      return mayStateUnit.test(text) ? text : ""
    }
    // A cell may go on from the one before it: `Currency:` and `CLP`.
    const before = textOf(this.ledger.whole.rows[row]?.[column - 1])
    return /(?:[:：]|\b(?:in|per|x))$/i.test(before) ? `${before} ${text}` : text
  }

  visit(left: LeftCell): void {
    const { row, owner, cell } = left
    // A header speaks only of its own column.
    if (this.ledger.headerRows.has(row) && owner === undefined) return
    const text = kindOf(cell) === "text" || !left.isInPricedRow ? this.textAt(left) : ""
    const statement = text !== "" && statementOf(text)
    if (!statement) return
    const title = { ...left, statement }
    if (owner !== undefined) this.inTables.set(row, [...(this.inTables.get(row) ?? []), title])
    else if (this.outside.length < mostOutside) this.outside.push(title)
  }

  /** A label speaks for its own table. Another title does for the next table below it, or for all if it stands above them all. */
  private readonly tablesOf = memoByObject(({ row, column }: Title): ReadonlySet<Entered> => {
    const { tables } = this.ledger
    const labelled = tables.filter(({ label }) => label?.row === row && label.column === column)
    if (labelled.length > 0) return new Set(labelled)
    const around = tables.filter(({ view }) => isIn(view.columns, column))
    const candidates = around.length > 0 ? around : tables
    const below = candidates.map(firstRowOf).filter((first) => first > row)
    if (below.length === candidates.length) return new Set(candidates)
    // A footnote below them all speaks for the last.
    const nearest = below.length > 0 ? Math.min(...below) : Math.max(...candidates.map(firstRowOf))
    return new Set(candidates.filter((each) => firstRowOf(each) === nearest))
  })

  private stating(
    entered: Entered,
    { row, column, cell, statement, isInPricedRow }: Title,
    ownRow: number | undefined,
  ): Stating {
    const { whole } = this.ledger
    const text = textOf(cell)
    const purpose = "if that says nothing of the prices"
    const ignore = isInPricedRow ? flagNameOf(whole.rows[headerIndexOf(entered.table)] ?? [], column) : text
    return {
      ...statement,
      from: "title",
      text,
      at: { row: entered.table.headerRow, column },
      position: positionInRow(whole, row, column),
      ignoring:
        ignore.length > 100 || ignore.includes("*")
          ? skipping([row], purpose)
          : { purpose, change: { ignore: [ignore] } },
      ownRow,
    }
  }

  statedFor(entered: Entered): Array<Stating> {
    const {
      table: { grid, headerRow },
      view,
      label,
    } = entered
    const stated = [
      ...this.outside.filter((title) => this.tablesOf(title).has(entered)),
      ...(this.inTables.get(label?.row ?? -1) ?? []).filter(({ column }) => column === label?.column),
    ].map((title) => this.stating(entered, title, undefined))
    const seen = new Set<string>()
    for (let row = headerRow + 1; this.inTables.size > 0 && row < grid.rows.length; row++)
      for (const title of (grid.rows[row] && this.inTables.get(indexInSheet(grid, row))) ?? []) {
        // Rows that say the same, and are priced alike, have the same doubt.
        const key = JSON.stringify([
          title.statement,
          title.isInPricedRow || row,
          ...[...(entered.table.layout.termColumns?.values() ?? [])].map((column) =>
            textOf(grid.rows[row]?.[column]),
          ),
        ])
        if (!isIn(view.columns, title.column) || seen.has(key)) continue
        seen.add(key)
        stated.push(this.stating(entered, title, row))
      }
    return stated
  }
}
