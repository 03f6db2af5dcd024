import type { OptionValues } from "../../domain/Model.js"
import type { KeyOf } from "../../domain/Names.js"
import { type ForQuantity, keyOfValues, type Range, rangesOf } from "../../domain/Quantities.js"
import type { TermsJson } from "../../domain/Terms.js"
import type { Work } from "../../support/Work.js"
import type { Entry } from "../layouts/Layout.js"

/** What a sheet hands on: a row of a JSON list. */
export interface JsonRow extends TermsJson {
  readonly "product-type": string
  readonly options: OptionValues
  readonly "for-quantity"?: ForQuantity
  readonly "base-price": number
}

/** The rows of a sheet's list, and for each the entry that it came from. */
export interface List<E = Entry> {
  readonly rows: ReadonlyArray<JsonRow>
  readonly entries: ReadonlyArray<E>
}

/** The same for the rows of one ladder: those of a product that have the same options and values. */
export const ladderKeyOf = (row: Pick<JsonRow, "product-type" | "options">, keyOf: KeyOf): string => {
  const options = Object.entries(row.options)
    .map(([name, values]) => [keyOf(name), values.map(keyOf)] as const)
    .sort(([a], [b]) => (a < b ? -1 : 1))
  return keyOfValues([[keyOf(row["product-type"])], ...options.flatMap(([name, values]) => [[name], values])])
}

/** As the tree will settle them. */
export const rangesOfRows = (rows: ReadonlyArray<JsonRow>, keyOf: KeyOf): Work<Array<Range>> =>
  rangesOf(
    rows,
    (row) => row["for-quantity"],
    (row) => ladderKeyOf(row, keyOf),
  )
