// Everyday sheets, as the owners of print shops, cafés and wholesalers write them. They are made up and
// model-labelled: each outcome is worked out from the manual's rules, and not from the code.
import type { SheetOptions } from "cart-pricer/sheets"

export interface Sheet {
  /** What a failing test calls it. */
  readonly name: string
  readonly text: string
  readonly options?: SheetOptions
  /** Each row as `tee 1950`, or the reason of the refusal. */
  readonly outcome: ReadonlyArray<string> | string
}

/** By kind. */
export type Sheets = Readonly<Record<string, ReadonlyArray<Sheet>>>

/** The items of a list that has `|` or a line end between them. */
export const each = (list: string): Array<string> => list.trim().split(/\s*[|\n]\s*/)

/** The outcome of a sheet that has one tee. */
export const teeAt = (centsOrReason: number | string): Sheet["outcome"] =>
  typeof centsOrReason === "number" ? [`tee ${centsOrReason}`] : centsOrReason
