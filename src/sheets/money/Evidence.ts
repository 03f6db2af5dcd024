// What a sheet says of its unit, and where it says it.

import { type CellIndex, cellAt, type Grid, textOf } from "../cells/Grid.js"
import type { Table } from "../layouts/Header.js"
import { claimIn, isPriceWord, wordsIn } from "./UnitWords.js"

/** What a header, a title or the text around an amount says. */
export interface Claim {
  readonly unit?:
    | "Cents" // Price in cents
    | "SmallUnit" // pounds and pence
    | "Scale" // kEUR, (USD m), per 100
    | "LikelyCents" // (p), (ct)
    | "MaybeCents" // (c), (GBp)
    | undefined
  /** A sign or a code, and the decimals of a currency that is written so or spelled out. */
  readonly currency?: string | undefined
  readonly decimals?: number | undefined
}

/** What a price says of itself. */
export interface PriceClaim extends Claim {
  /** Two decimals, a dash in their place, or a fraction that is not zero. */
  readonly showsCents: boolean
  /** Also one that cannot be named, such as that of a built-in format. */
  readonly hasCurrency: boolean
}

export interface Evidence extends Claim {
  readonly from: "price" | "header" | "title" | "Currency column"
  /** As the sheet shows it. */
  readonly text: string
  readonly at: CellIndex
}

const textAt = (grid: Grid, at: CellIndex): string => textOf(cellAt(grid, at))

/** Only a price's own header settles it as cents. */
const asDoubt = (unit: Claim["unit"]): Claim["unit"] => {
  if (unit === "Cents") return "SmallUnit"
  return unit === "LikelyCents" ? "MaybeCents" : unit
}

/** Gives the `CLP` of `All prices are in CLP`, `Currency: CLP` and `Spring list (CLP)`, and not Chilean wines. */
const currencyInTitle = /(?<=\b(?:[ie]n|currency:?) )(?:\S+ ?){1,3}|(?<=\()[A-Z]{3}\b/gi

/** A title may be about something else. So it can stop a reading, but not settle one or name a second currency. */
const titleClaim = (title: string): Claim => {
  // Without a word for a price, what stands before a bracket is not the price's name: T-shirts (M).
  const { unit } = claimIn(wordsIn(title).some(isPriceWord) ? title : title.replace(/[([]/g, ","))
  const named = title.slice(0, 300).match(currencyInTitle) ?? []
  const decimals = named.map((words) => claimIn(words).decimals).find((each) => each === 0 || each === 3)
  return { unit: asDoubt(unit), decimals }
}

const titleEvidence = (grid: Grid, headerRow: number): Array<Evidence> =>
  Array.from(grid.rows.slice(0, Math.min(headerRow, 100)), (cells = [], row) => {
    // A merged cell has its text in each column.
    const text = [...new Set(cells.map(textOf))].join(" ").trim().replace(/\s+/g, " ")
    return { ...titleClaim(text), from: "title", text, at: { row, column: 0 } }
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
  return { ...claim, unit: words.length > 2 ? asDoubt(claim.unit) : undefined }
}

export const evidenceIn = (
  { grid, headerRow, layout }: Table,
  priced: ReadonlyArray<CellIndex>,
): Array<Evidence> => {
  const headers = (claimOf: (header: string) => Claim): Array<Evidence> =>
    layout.priceColumns.map((column) => {
      const at = { row: headerRow, column }
      return { ...claimOf(textAt(grid, at)), from: "header", text: textAt(grid, at), at }
    })
  // Shops export two decimals, with or without the `.00`.
  if (layout.name !== "table") return headers(() => ({ decimals: 2 }))
  const { across, currencyColumn } = layout
  return [
    ...headers(across === undefined ? claimIn : acrossClaim),
    ...(currencyColumn === undefined ? [] : currencyColumnEvidence(grid, priced, currencyColumn)),
    // Without a header, whatever stands above the first price is a title.
    ...titleEvidence(grid, headerRow < 0 ? (priced[0]?.row ?? 0) : headerRow),
  ]
}
