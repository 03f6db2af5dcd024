// Where a sheet has the texts that its tables ask for. It is searched once, however many tables there are.

import { nearestFinder } from "../../domain/Names.js"
import { Patterns } from "../../domain/Patterns.js"
import { once } from "../../support/Memo.js"
import { quoted } from "../../support/Text.js"
import type { Cell, CellIndex, Grid } from "../cells/Grid.js"
import { cellName, isFilled, isMergedCopy, textOf } from "../cells/Grid.js"
import { headerKey } from "../layouts/Layout.js"
import { isMoney } from "../money/PriceCell.js"
import { isByLetter } from "../settings/Options.js"
import { isIn } from "./SpanSet.js"
import type { TableRequest, View } from "./View.js"

/** The nearest of more texts than this would not be worth its time. */
const mostCompared = 20_000

export class SheetIndex {
  /** The rows that each set of ignored texts takes out of some columns. */
  private readonly ignoredRows = new Map<string, ReadonlySet<number>>()

  constructor(
    readonly whole: Grid,
    private readonly requests: ReadonlyArray<TableRequest>,
  ) {}

  private readonly cellsByText = once(() => {
    const texts = this.requests.flatMap(({ under, only = [], options }) =>
      [under ?? [], only, options.ignore ?? []].flat(),
    )
    const patterns = new Patterns(texts, this.requests[0]?.options ?? {})
    const found = new Map(texts.map((text): [string, Array<CellIndex>] => [text, []]))
    this.whole.rows.forEach((cells, row) => {
      cells?.forEach((cell, column) => {
        if (!isMergedCopy(cell))
          for (const text of patterns.matching(textOf(cell))) found.get(text)?.push({ row, column })
      })
    })
    return found
  })

  /** From the top down. */
  cellsWith(text: string, { columns }: View): ReadonlyArray<CellIndex> {
    return (
      this.cellsByText()
        .get(text)
        ?.filter(({ column }) => isIn(columns, column)) ?? []
    )
  }

  rowsWith(texts: ReadonlyArray<string>, view: View): ReadonlySet<number> {
    const key = JSON.stringify([texts, view.request.columns])
    const rows =
      this.ignoredRows.get(key) ??
      new Set(texts.flatMap((text) => this.cellsWith(text, view).map(({ row }) => row)))
    this.ignoredRows.set(key, rows)
    return rows
  }

  /** A header has a usual name or one that a table gives, so few rows have to be tried. */
  readonly possibleHeaders: () => ReadonlyArray<number> = once(() => {
    const names = this.requests.flatMap(
      ({ options: { product = "", price = "", quantity = "", setup = "", options = [] } }) =>
        [product, price, quantity, setup, ...options].flatMap((name) => [name, ...name.split("..")]),
    )
    const keys = new Set(["product", "producttype", ...names].filter(Boolean).map(headerKey))
    const isName = (cell: Cell | undefined): boolean =>
      keys.has(headerKey(cell)) || /price/i.test(textOf(cell))
    const isByLetters = names.some((name) => isByLetter(name))
    return [...this.whole.rows.keys()].filter((row) => {
      const cells = this.whole.rows[row]
      return cells?.some(isName) || (isByLetters && cells?.some(isFilled) && !cells.some(isMoney))
    })
  })

  private readonly texts = once(() => {
    const firsts = new Map<string, CellIndex>()
    this.whole.rows.forEach((cells, row) => {
      cells?.forEach((cell, column) => {
        const text = textOf(cell)
        if (firsts.size < mostCompared && /\p{L}/u.test(text) && !firsts.has(text))
          firsts.set(text, { row, column })
      })
    })
    return { firsts, findNearest: nearestFinder([...firsts.keys()]) }
  })

  /** The cell whose text is most like one that the sheet lacks. A word that was added or cut off is no distance. */
  nearestTo(pattern: string): (CellIndex & { readonly text: string }) | undefined {
    const { firsts, findNearest } = this.texts()
    const wanted = pattern.replace("*", "").trim().toLowerCase()
    const overlaps = (text: string): boolean =>
      text.length > 3 && (wanted.startsWith(text.toLowerCase()) || text.toLowerCase().includes(wanted))
    const text = findNearest(wanted) ?? [...firsts.keys()].find(overlaps)
    const at = firsts.get(text ?? "")
    return at && { ...at, text: text ?? "" }
  }

  /** `sheet "Fees"`, or `the sheet` of a CSV. */
  get name(): string {
    return this.whole.name === undefined ? "the sheet" : `sheet ${quoted(this.whole.name)}`
  }

  /** Completes a message about a text that is missing. */
  describeNearest(pattern: string): string {
    const nearest = this.nearestTo(pattern)
    return nearest
      ? `The nearest text is ${quoted(nearest.text)}, in ${cellName(this.whole, nearest.row, nearest.column)}.`
      : "No text there is near it."
  }
}
