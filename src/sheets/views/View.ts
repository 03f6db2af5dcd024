// The part of a sheet that is one table of a price book, as a grid of its own. The reader then reads it as any sheet.
// It has only the table's rows, so that a thousand tables cost no more than the sheet that they are cut from.

import { looseKey, makeKeyOf, type NameOptions } from "../../domain/Names.js"
import { memoByText } from "../../support/Memo.js"
import { groupedBy } from "../../support/Objects.js"
import { type Cell, type Cells, type Grid, isFilled, textOf } from "../cells/Grid.js"
import type { Table } from "../layouts/Header.js"
import { shownText } from "../money/PriceCell.js"
import { inNumbers, spansIn } from "../settings/Spans.js"
import { indexesIn, isIn, type SpanSet, spanSet } from "./SpanSet.js"

/** The keys of these names in a price book, with the flag `--skip-rows`. */
export interface ViewSettings extends NameOptions {
  readonly rows?: string | undefined
  readonly columns?: string | undefined
  readonly readAs?: ReadonlyMap<string, string> | undefined
  readonly skipRows?: string | undefined
}

const all = "1.."

export class View {
  readonly rows: SpanSet
  readonly columns: SpanSet
  readonly skipped: SpanSet
  private readonly keyOf: (text: string) => string
  /** The key of a text → the texts of `readAs` that have it. */
  private readonly texts: ReadonlyMap<string, ReadonlyArray<string>>

  constructor(readonly settings: ViewSettings) {
    const { rows = all, columns, skipRows, readAs, exactNames } = settings
    this.rows = spanSet(spansIn(rows))
    this.columns = spanSet(spansIn(columns === undefined ? all : inNumbers(columns)))
    this.skipped = spanSet(spansIn(skipRows))
    const keyOf = makeKeyOf(settings)
    this.keyOf = exactNames ? keyOf : memoByText((text) => looseKey(keyOf(text)))
    this.texts = groupedBy(readAs?.keys() ?? [], this.keyOf)
  }

  /** The text of `readAs` that a cell matches, by what it holds or what it shows. Of several, the same spelling wins. */
  textMatching(cell: Cell | undefined): string | undefined {
    if (this.texts.size === 0 || !isFilled(cell)) return undefined
    const text = textOf(cell)
    const alike = this.texts.get(this.keyOf(text)) ?? this.texts.get(this.keyOf(shownText(cell)))
    return alike?.includes(text) ? text : alike?.[0]
  }

  private replaced(cell: Cell | undefined): Cell | undefined {
    const matching = this.textMatching(cell)
    if (matching === undefined) return cell
    const text = this.settings.readAs?.get(matching)?.trim() ?? ""
    const mergedFrom = typeof cell === "object" ? cell.mergedFrom : undefined
    return { kind: "text", text, inSheet: shownText(cell), ...(mergedFrom !== undefined && { mergedFrom }) }
  }

  /** A merged cell that starts outside the table's columns starts in the first of them that it covers. */
  private rebased(cell: Cell | undefined, column: number): Cell | undefined {
    if (typeof cell !== "object" || cell.mergedFrom === undefined || isIn(this.columns, cell.mergedFrom))
      return cell
    const { mergedFrom, ...own } = cell
    const start = this.columns.find(({ range }) => range.from > mergedFrom)?.range.from ?? column
    return start === column ? own : { ...own, mergedFrom: start }
  }

  /** A row of the sheet, as the table has it. */
  cellsOf(cells: Cells): Cells {
    if (this.settings.columns === undefined && this.texts.size === 0) return cells
    const seen: Array<Cell | undefined> = []
    for (const column of indexesIn(this.columns, cells.length))
      seen[column] = this.rebased(this.replaced(cells[column]), column)
    return seen
  }

  /** `borrowed` are the indexes of other rows of the sheet to have in it, as skipped ones. */
  gridOf(whole: Grid, borrowed: ReadonlyArray<number> = []): Grid {
    const indexes = [...indexesIn(this.rows, whole.rows.length), ...borrowed].sort((a, b) => a - b)
    const allRows = indexes.map((index) => whole.rows[index] && this.cellsOf(whole.rows[index]))
    const isOwn = (row: number): boolean => isIn(this.rows, indexes[row] ?? 0)
    return {
      ...whole,
      indexes,
      allRows,
      rows: allRows.map((cells, row) =>
        isOwn(row) && !isIn(this.skipped, indexes[row] ?? 0) ? cells : undefined,
      ),
      borrowed: new Set(borrowed.length === 0 ? [] : [...indexes.keys()].filter((row) => !isOwn(row))),
    }
  }
}

/**
 * The rows between a table's own that those depend on. A blank product cell takes the name that the owner sees above it,
 * and in a shop's export a row may refer to any other.
 */
const rowsToBorrow = (view: View, whole: Grid, { grid, headerRow, layout }: Table): Array<number> => {
  const header = grid.indexes?.[headerRow] ?? -1
  const isOutside = (index: number): boolean => index > header && !isIn(view.rows, index)
  if (layout.name !== "table")
    return view.settings.rows === undefined ? [] : [...whole.rows.keys()].filter(isOutside)
  const hasName = (index: number): boolean => isFilled(whole.rows[index]?.[layout.productColumn])
  return view.rows.flatMap(({ range: { from } }) => {
    if (layout.productColumn < 0 || from >= whole.rows.length || hasName(from)) return []
    let named = from - 1
    while (isOutside(named) && !hasName(named)) named--
    return [...new Set([named, from - 1])].filter(isOutside)
  })
}

/** They are all below its header, so that stays where it is. */
export const withBorrowedRows = (view: View, whole: Grid, table: Table): Table => {
  const borrowed = rowsToBorrow(view, whole, table)
  return borrowed.length === 0 ? table : { ...table, grid: view.gridOf(whole, borrowed) }
}
