// `flyer,500,$80.00` is the price of a pack. Read as a break, it makes 500 flyers cost 40,000.00.

import type { KeyOf } from "../../domain/Names.js"
import { ignored, type Note } from "../../domain/Notes.js"
import { placeAt } from "../../domain/Place.js"
import { startOf } from "../../domain/Quantities.js"
import { trendOf } from "../../domain/Trend.js"
import { grouped, named, quoted } from "../../support/Text.js"
import { cellAt, textOf } from "../cells/Grid.js"
import type { Refuse } from "../Errors.js"
import type { Suggestion } from "../Flags.js"
import { type JsonRow, ladderKeyOf } from "../JsonRow.js"
import { positionIn, type Table } from "../layouts/Header.js"
import { type Entry, quantityColumnsOf } from "../layouts/Layout.js"
import { withOptions } from "../layouts/Roles.js"
import { shownText } from "../money/PriceCell.js"
import type { SheetOptions } from "../Options.js"

const asOption = (table: Table, given: SheetOptions): Suggestion => {
  const { optionColumns, quantities } = table.layout
  const names = withOptions(table, given, [...optionColumns, ...quantityColumnsOf(table.layout).slice(0, 1)])
  return {
    purpose: "to read the pack as an option, so that a cart's quantity counts packs",
    change: {
      ...names,
      quantity: undefined,
      ...(quantities._tag === "InHeaders" && { acrossQuantity: false, across: "Pack" }),
    },
  }
}

/** `convert` writes `48+` and `12 to 47` under its own header, and any list that it writes has to read back. */
const isConverted = ({ grid, layout }: Table, given: SheetOptions, { row }: Entry): boolean =>
  given.quantity === undefined &&
  quantityColumnsOf(layout).some((column) => /\+$| to /.test(textOf(grid.rows[row]?.[column])))

/** Refuses a sheet of packs. One that has them only here and there is read, with a note. */
export const judgePacks = (
  table: Table,
  list: { readonly rows: ReadonlyArray<JsonRow>; readonly entries: ReadonlyArray<Entry> },
  given: SheetOptions,
  keyOf: KeyOf,
  refuse: Refuse,
): Array<Note> => {
  const { kind, packs } = trendOf(
    list.rows.map((row, index) => ({
      key: ladderKeyOf(row, keyOf),
      from: startOf(row["for-quantity"]),
      price: row["base-price"],
      index,
    })),
  )
  const [before, after] = packs?.map(({ index }) => list.entries[index]) ?? []
  if (before === undefined || after === undefined || isConverted(table, given, after)) return []
  const priceOf = (entry: Entry): string =>
    `${quoted(shownText(cellAt(table.grid, entry)))} for ${grouped(startOf(entry.forQuantity))}`
  const rise = `${named(after.productType)} costs ${priceOf(before)}, and ${priceOf(after)}`
  if (kind === "Packs") {
    const problem = `The prices rise with the quantity, so they are for whole packs, and no breaks: ${rise}.`
    const remedy = "A break's price is for one unit."
    refuse(after.row, after.column, () => ({
      reason: "PackPrices",
      problem,
      remedy,
      suggestions: [asOption(table, given)],
    }))
    return []
  }
  const facts = { field: after.productType, count: 1, ...placeAt(positionIn(table, after.row, after.column)) }
  return [
    ignored(
      "PackPrices",
      facts,
      `Some prices rise with the quantity, as those of whole packs do, but were read as the price of one unit: ${rise}.`,
      "If they are for packs, give each pack a row without a quantity, and its size in an option or in the product's name.",
    ),
  ]
}
