// `flyer,500,$80.00` is the price of a pack. Read as a break, it makes 500 flyers cost 40,000.00.

import { makeKeyOf, type NameOptions } from "../../domain/Names.js"
import { ignored, type Note } from "../../domain/Notes.js"
import { placeAt } from "../../domain/Place.js"
import { startOf } from "../../domain/Quantities.js"
import { type PricePoint, trendOf } from "../../domain/Trend.js"
import { concatenated, groupedBy } from "../../support/Objects.js"
import { grouped, named, quoted } from "../../support/Text.js"
import { cellAt, textOf } from "../cells/Grid.js"
import { positionIn, type Table } from "../layouts/Header.js"
import { type Entry, hasBreaks, quantityColumnsOf } from "../layouts/Layout.js"
import { withOptions } from "../layouts/Roles.js"
import { shownText } from "../money/PriceCell.js"
import { type List, ladderKeyOf } from "../rows/JsonRow.js"
import type { Refuse } from "../settings/Errors.js"
import type { Suggestion } from "../settings/Flags.js"
import type { SheetOptions } from "../settings/Options.js"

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

/** `convert` writes `48+` and `12 to 47` under its own header, and any list that it writes has to read back. So those get only a note. */
const isConverted = ({ grid, layout }: Table, given: SheetOptions, { row }: Entry): boolean =>
  given.quantity === undefined &&
  quantityColumnsOf(layout).some((column) => /\+$| to /.test(textOf(grid.rows[row]?.[column])))

/** A product whose prices rise as those of packs do. */
export interface Packs {
  /** Most of the sheet does so, and it is refused. Otherwise it is read, with a note. */
  readonly isWholeSheet: boolean
  /** The first such rise. */
  readonly before: Entry
  readonly after: Entry
}

/** Rows that give one quantity two prices are several ladders, which a column that is not read tells apart. */
const withoutConflicts = <A extends PricePoint>(points: ReadonlyArray<A>): Array<A> => {
  const isOneLadder = (own: ReadonlyArray<A>): boolean => {
    const prices = new Map(own.map(({ from, price }) => [from, price]))
    return own.every(({ from, price }) => prices.get(from) === price)
  }
  return concatenated([...groupedBy(points, ({ key }) => key).values()].filter(isOneLadder))
}

export const findPacks = (
  table: Table,
  { rows, entries }: List,
  given: SheetOptions & NameOptions,
): Packs | undefined => {
  if (!hasBreaks(table.layout)) return undefined
  const keyOf = makeKeyOf(given)
  // A fee that is paid once may well rise with the size of its job.
  const points = rows.flatMap((row, index) =>
    row["added-once-to"]
      ? []
      : { key: ladderKeyOf(row, keyOf), from: startOf(row["for-quantity"]), price: row["base-price"], index },
  )
  const { kind, packs } = trendOf(withoutConflicts(points))
  const [before, after] = packs?.map(({ index }) => entries[index]) ?? []
  if (before === undefined || after === undefined) return undefined
  return { isWholeSheet: kind === "Packs" && !isConverted(table, given, after), before, after }
}

const describeRise = ({ grid }: Table, { before, after }: Packs): string => {
  const priceOf = (entry: Entry): string =>
    `${quoted(shownText(cellAt(grid, entry)))} for ${grouped(startOf(entry.forQuantity))}`
  return `${named(after.productType)} costs ${priceOf(before)}, and ${priceOf(after)}`
}

export const refusePacks = (
  table: Table,
  packs: Packs | undefined,
  given: SheetOptions,
  refuse: Refuse,
): void => {
  if (!packs?.isWholeSheet) return
  refuse(packs.after.row, packs.after.column, () => ({
    reason: "PackPrices",
    problem: `The prices rise with the quantity, so they are for whole packs, and no breaks: ${describeRise(table, packs)}.`,
    remedy: "A break's price is for one unit.",
    suggestions: [asOption(table, given)],
  }))
}

export const notesOnPacks = (table: Table, packs: Packs | undefined): Array<Note> => {
  if (packs === undefined || packs.isWholeSheet) return []
  const { productType, row, column } = packs.after
  return [
    ignored(
      "PackPrices",
      { field: productType, count: 1, ...placeAt(positionIn(table, row, column)) },
      `Some prices rise with the quantity, as those of whole packs do, but were read as the price of one unit: ${describeRise(table, packs)}.`,
      "If they are for packs, give each pack a row without a quantity, and its size in an option or in the product's name.",
    ),
  ]
}
