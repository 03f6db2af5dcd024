// What the owner of a sheet cannot see. A hidden price is mostly an old one, but a filter only hides rows for a moment.

import { covers } from "../../domain/Quantities.js"
import type { Span } from "../settings/Spans.js"
import type { Grid } from "./Grid.js"
import type { Attributes } from "./Xml.js"

export const isTrue = (attribute: string | undefined): boolean => attribute === "1" || attribute === "true"

export const rowOfReference = (reference: string): number => Number(reference.replace(/^\D+/, "")) - 1

/** Hears the elements of a sheet, and of the tables in it. */
export class Hiding {
  private readonly rows = new Set<number>()
  private readonly columns = new Set<number>()
  private readonly filtered: Array<Span> = []
  private filterRange = ""
  hasTables = false

  get hasRows(): boolean {
    return this.rows.size > 0
  }

  openRow(row: number, { hidden }: Attributes): void {
    if (isTrue(hidden)) this.rows.add(row)
  }

  open(name: string, attributes: () => Attributes): void {
    if (name === "col") this.openColumns(attributes())
    else if (name === "tablePart") this.hasTables = true
    else if (name === "autoFilter") this.filterRange = attributes().ref ?? ""
    // Without a column that filters, the range only has buttons.
    else if (name === "filterColumn" && this.filtered.length < 1000) {
      const [from = 0, to = from] = this.filterRange.split(":").map(rowOfReference)
      this.filtered.push({ from, to })
    }
  }

  private openColumns({ hidden, min, max }: Attributes): void {
    if (!isTrue(hidden)) return
    // A sheet has 16,384 columns, and each is listed once.
    for (
      let column = Number(min) - 1;
      column < Math.min(Number(max), 16_384) && !this.columns.has(column);
      column++
    )
      this.columns.add(column)
  }

  /** It is `undefined` where nothing is hidden. */
  testFor(isSheetHidden: boolean): Grid["hiding"] {
    if (isSheetHidden) return () => "sheet"
    if (this.rows.size + this.columns.size === 0) return undefined
    return ({ row, column }) => {
      if (this.columns.has(column)) return "column"
      return this.rows.has(row) && !this.filtered.some((span) => covers(span, row)) ? "row" : undefined
    }
  }
}
