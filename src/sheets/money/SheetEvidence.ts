// What a sheet says of its unit outside the prices themselves.

import { type CellIndex, cellAt, type Grid, textOf } from "../cells/Grid.js"
import type { Table } from "../layouts/Header.js"
import { isCode } from "./Currency.js"
import { type Claim, type Evidence, evidenceOf } from "./Evidence.js"
import { claimsIn } from "./UnitWords.js"

const textAt = (grid: Grid, at: CellIndex): string => textOf(cellAt(grid, at))

const headerEvidence = (grid: Grid, at: CellIndex): Array<Evidence> =>
  evidenceOf(claimsIn(textAt(grid, at)), "header", textAt(grid, at), at)

/** A title may be about something else. So it can stop a reading, but not settle one or name a second currency. */
const asWarning = ({ says, decimals }: Claim): Array<Claim> => {
  if (says === "Currency") return decimals === undefined || decimals === 2 ? [] : [{ says, decimals }]
  return [{ says: says === "Cents" ? "Unclear" : says }]
}

/** Each gives the `CLP` of its example. */
const unitInTitle = [
  /\b(?:prices?|amounts?|figures)\b[^.]{0,20}?\bin ((?:\S+ ?){1,3})/i, // All prices are in CLP
  /\bcurrency:? (\S+)/i, // Currency: CLP
  /\((?:in )?([A-Z]{3}|thousands|cents|pence)\b/, // Spring list (CLP)
]

const titleEvidence = (grid: Grid, headerRow: number): Array<Evidence> =>
  grid.rows.slice(0, Math.min(headerRow, 100)).flatMap((cells, row) => {
    const text = (cells ?? []).map(textOf).join(" ").trim().replace(/\s+/g, " ")
    const claims = unitInTitle.flatMap((pattern) => claimsIn(pattern.exec(text.slice(0, 300))?.[1] ?? ""))
    return evidenceOf(claims.flatMap(asWarning), "title", text, { row, column: 0 })
  })

/** Of each spelling in the column, up to the first that is another currency. */
const currencyColumnEvidence = (
  grid: Grid,
  rows: ReadonlyArray<{ readonly row: number }>,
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
  return [...firstByText].flatMap(([text, at]) =>
    evidenceOf([{ says: "Currency" }, ...claimsIn(text)], "Currency column", text, at),
  )
}

/** A header across is a value such as `M` or `6 Ft`, so only a currency sign or a word in brackets speaks: `A4 (USD)`. */
const acrossEvidence = (grid: Grid, at: CellIndex): Array<Evidence> => {
  const text = textAt(grid, at)
  const unit = /\((\D{2,})\)/.exec(text)?.[1] ?? /[A-Z]*\p{Sc}/u.exec(text)?.[0] ?? ""
  const claims = claimsIn(unit).flatMap((claim) => (claim.says === "Currency" ? claim : asWarning(claim)))
  return evidenceOf(claims, "header", text, at)
}

export const evidenceIn = (
  { grid, headerRow, layout }: Table,
  priced: ReadonlyArray<CellIndex>,
): Array<Evidence> => {
  const headers = layout.priceColumns.map((column) => ({ row: headerRow, column }))
  // Shops export two decimals, with or without the `.00`.
  if (layout.name !== "table")
    return headers.flatMap((at) => evidenceOf([{ says: "Currency", decimals: 2 }], "export", layout.name, at))
  const named = [
    ...headers.flatMap((at) => (layout.across === undefined ? headerEvidence : acrossEvidence)(grid, at)),
    ...(layout.currencyColumn === undefined
      ? []
      : currencyColumnEvidence(grid, priced, layout.currencyColumn)),
  ]
  const isSpelledOut = named.some(({ says, currency = "" }) => says === "Cents" || isCode(currency))
  return isSpelledOut ? named : [...named, ...titleEvidence(grid, headerRow)]
}
