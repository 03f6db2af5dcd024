// What a sheet says of its unit, and where it says it.

import { withoutDirection } from "../../support/Text.js"
import { type CellIndex, type Cells, cellAt, filledRows, type Grid, textOf } from "../cells/Grid.js"
import { type Claim, outsideHeader } from "./Claim.js"
import { withoutUnitsBought } from "./PerWords.js"
import { titleClaim } from "./Titles.js"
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
}

const textAt = (grid: Grid, at: CellIndex): string => withoutDirection(textOf(cellAt(grid, at))).trim()

/** The texts of a row, with ` | ` between them. A merged cell has its text in each column, and counts once. */
export const textOfRow = (cells: Cells = []): string =>
  [...new Set(cells.map((cell) => withoutDirection(textOf(cell)).replace(/\s+/g, " ").trim()))]
    .filter(Boolean)
    .join(" | ")

/** Gives the part of a text that may speak of the unit. */
type Heeded = (text: string) => string

const titleEvidence = (grid: Grid, headerRow: number, heeded: Heeded): Array<Evidence> =>
  filledRows(grid, 0, 100)
    .filter((row) => row < headerRow)
    .map((row) => {
      const text = textOfRow(grid.rows[row])
      return { ...titleClaim(heeded(text)), from: "title", text, at: { row, column: 0 } }
    })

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

export const evidenceIn = (
  { grid, headerRow, layout: { priceColumns, currencyColumn, across, quantities } }: Headed,
  priced: ReadonlyArray<CellIndex>,
  isPricedPer: boolean,
): Array<Evidence> => {
  // `--priced-per` has settled how many units a price buys, so words about that no longer refuse.
  const heeded: Heeded = isPricedPer ? withoutUnitsBought : (text) => text
  const headerEvidence = (column: number): Evidence => {
    const at = { row: headerRow, column }
    const text = textAt(grid, at)
    return {
      ...(across === undefined ? claimIn(heeded(text)) : acrossClaim(heeded(text))),
      from: "header",
      text,
      at,
    }
  }
  return [
    // The 1000 of a header that holds quantities is no scale, and such a header can say nothing else.
    ...(quantities._tag === "InHeaders" ? [] : priceColumns.map(headerEvidence)),
    ...(currencyColumn === undefined ? [] : currencyColumnEvidence(grid, priced, currencyColumn)),
    // Without a header, whatever stands above the first price is a title.
    ...titleEvidence(grid, headerRow < 0 ? (priced[0]?.row ?? 0) : headerRow, heeded),
  ]
}
