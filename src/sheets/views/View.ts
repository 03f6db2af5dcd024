// The part of a sheet that is one table, as a grid of its own. A plain sheet is one table that has all of it.
// The grid has only the table's rows, so that a thousand tables cost no more than the sheet that they are cut from.

import { looseKey } from "../../domain/Names.js"
import { Patterns } from "../../domain/Patterns.js"
import type { Cell, Cells, Grid } from "../cells/Grid.js"
import { asTypedCell, kindOf, shownText, textOf } from "../cells/Grid.js"
import type { Given } from "../layouts/Layout.js"
import type { GivenOptions } from "../settings/Options.js"
import { inNumbers, spansIn } from "../settings/Spans.js"
import type { SpanSet } from "./SpanSet.js"
import { indexesIn, isIn, spanSet } from "./SpanSet.js"

/** The keys of these names in a price book. */
export interface ViewSettings {
  readonly rows?: string | undefined
  readonly columns?: string | undefined
  readonly under?: string | undefined
  readonly only?: ReadonlyArray<string> | undefined
  readonly readAs?: ReadonlyMap<string, string> | undefined
}

export interface TableRequest extends ViewSettings {
  /** Its path in its book. */
  readonly path?: string
  readonly options: GivenOptions
  readonly given?: Given
}

const all = "1.."

export class View {
  readonly rows: SpanSet
  readonly columns: SpanSet
  readonly skipped: SpanSet
  readonly ignore: Patterns
  private readonly readAs: Patterns

  constructor(readonly request: TableRequest) {
    const { rows = all, columns, readAs, options } = request
    this.rows = spanSet(spansIn(rows))
    this.columns = spanSet(spansIn(columns === undefined ? all : inNumbers(columns)))
    this.skipped = spanSet(spansIn(options.skipRows))
    this.ignore = new Patterns(options.ignore ?? [], options)
    this.readAs = new Patterns(readAs?.keys() ?? [], options, looseKey)
  }

  /** The texts of `readAs` that a cell matches, by what it holds or else what it shows. The one that counts is first. */
  textsMatching(cell: Cell | undefined): ReadonlyArray<string> {
    const text = textOf(cell)
    const byText = this.readAs.matching(text)
    if (byText.length === 0) return kindOf(cell) === "number" ? this.readAs.matching(shownText(cell)) : byText
    return byText.includes(text) ? [text, ...byText] : byText
  }

  private replaced(cell: Cell | undefined): Cell | undefined {
    const [pattern] = this.readAs.isEmpty ? [] : this.textsMatching(cell)
    if (pattern === undefined || cell === undefined) return cell
    const given = this.request.readAs?.get(pattern)?.trim() ?? ""
    const held = this.readAs.has(textOf(cell)) ? textOf(cell) : shownText(cell)
    const text = pattern.includes("*")
      ? given.replace("*", () => this.readAs.starredIn(held, pattern))
      : given
    const { mergedFrom, isStruck } = asTypedCell(cell)
    return {
      kind: "text",
      text,
      inSheet: cell,
      ...(mergedFrom !== undefined && { mergedFrom }),
      ...(isStruck && { isStruck }),
    }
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
    if (this.request.columns === undefined && this.readAs.isEmpty) return cells
    const own = indexesIn(this.columns, cells.length)
    const seen = new Array<Cell | undefined>((own.at(-1) ?? -1) + 1)
    for (const column of own) seen[column] = this.rebased(this.replaced(cells[column]), column)
    return seen
  }

  /** `borrowed` are the indexes of other rows of the sheet to have in it, as skipped ones. */
  gridOf(
    whole: Grid,
    rows: SpanSet,
    borrowed: ReadonlyArray<number> = [],
    ignored?: ReadonlySet<number>,
  ): Grid {
    const own = indexesIn(rows, whole.rows.length)
    const indexes = borrowed.length === 0 ? own : [...own, ...borrowed].sort((a, b) => a - b)
    const allRows = indexes.map((index) => whole.rows[index] && this.cellsOf(whole.rows[index]))
    const isBorrowed = new Set(borrowed)
    const isRead = (index = 0): boolean =>
      !isBorrowed.has(index) && !ignored?.has(index) && !isIn(this.skipped, index)
    const isWhole = borrowed.length + this.skipped.length + (ignored?.size ?? 0) === 0
    return {
      ...whole,
      indexes,
      allRows,
      rows: isWhole ? allRows : allRows.map((cells, row) => (isRead(indexes[row]) ? cells : undefined)),
      borrowed: new Set(
        borrowed.length === 0 ? [] : [...indexes.keys()].filter((row) => isBorrowed.has(indexes[row] ?? 0)),
      ),
    }
  }
}
