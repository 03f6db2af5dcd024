// What a sheet says of its unit, and where it says it.

import type { Position } from "../../domain/Place.js"
import { withoutDirection } from "../../support/Text.js"
import { type CellIndex, cellAt, type Grid, textOf } from "../cells/Grid.js"
import type { Suggestion } from "../settings/Flags.js"
import { type Claim, outsideHeader } from "./Claim.js"
import type { Statement } from "./Statements.js"
import { statementIn } from "./Statements.js"
import { claimIn } from "./UnitWords.js"

/** The places of a table that can speak of its unit. */
export interface Headed {
  readonly grid: Grid
  /** -1 where it has no header. */
  readonly headerRow: number
  readonly layout: {
    readonly priceColumns: ReadonlyArray<number>
    readonly currencyColumn?: number | undefined
    readonly across?: string | undefined
    readonly quantities: { readonly _tag: string }
  }
}

export interface Evidence extends Claim {
  readonly from: "price" | "header" | "title" | "Currency column"
  /** As the sheet shows it. */
  readonly text: string
  readonly at: CellIndex
  /** These only for a cell that is not read, which may lie outside the table. */
  readonly position?: Position
  readonly ignoring?: Suggestion
  /** Where it is about one row, or heads some: the index that it has in the table's grid. */
  readonly ownRow?: number | undefined
}

/** A cell that is not read, and what it states for a table. */
export interface Stating extends Evidence, Statement {}

const textAt = (grid: Grid, at: CellIndex): string => withoutDirection(textOf(cellAt(grid, at))).trim()

/** Of each spelling in the column, up to the first that is another currency. */
const currencyColumnEvidence = (
  grid: Grid,
  rows: ReadonlyArray<CellIndex>,
  column: number,
): Array<Evidence> => {
  const firstByText = new Map<string, CellIndex>()
  for (const { row } of rows) {
    const text = textAt(grid, { row, column })
    if (text === "" || firstByText.has(text)) continue
    const [first = text] = firstByText.keys()
    firstByText.set(text, { row, column })
    if (first.toUpperCase() !== text.toUpperCase()) break
  }
  return Array.from(firstByText, ([text, at]) => ({ ...claimIn(text), from: "Currency column", text, at }))
}

/** A header across is a value such as `M` or `6 Ft`, so only a currency sign or a word in brackets speaks: `A4 (USD)`. */
const acrossClaim = (header: string): Claim => {
  const words = /\((\D{2,})\)/.exec(header)?.[1] ?? /[A-Z]*\p{Sc}/u.exec(header)?.[0] ?? ""
  const claim = claimIn(words)
  // The mm of `10 (mm)` is not alone.
  return { ...claim, unit: words.length > 2 ? outsideHeader(claim.unit) : undefined }
}

/** `Price (k EUR incl. VAT)` fits no pattern of a header, and states a scale as a title would. */
const headerClaim = (header: string): Claim => {
  const claim = claimIn(header)
  return claim.unit === undefined && statementIn(header)?.unit === "Scale"
    ? { ...claim, unit: "Scale" }
    : claim
}

/** What the table's own headers and its `Currency` column say. */
export const evidenceIn = (
  { grid, headerRow, layout: { priceColumns, currencyColumn, across, quantities } }: Headed,
  priced: ReadonlyArray<CellIndex>,
): Array<Evidence> => {
  const headerEvidence = (column: number): Evidence => {
    const at = { row: headerRow, column }
    const text = textAt(grid, at)
    return { ...(across === undefined ? headerClaim(text) : acrossClaim(text)), from: "header", text, at }
  }
  return [
    // The 1000 of a header that holds quantities is no scale, and such a header can say nothing else.
    ...(quantities._tag === "InHeaders" ? [] : priceColumns.map(headerEvidence)),
    ...(currencyColumn === undefined ? [] : currencyColumnEvidence(grid, priced, currencyColumn)),
  ]
}
