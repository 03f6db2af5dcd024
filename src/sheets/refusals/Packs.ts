import type { KeyOf } from "../../domain/Names.js"
import { startOf } from "../../domain/Quantities.js"
import { type PricePoint, trendOf } from "../../domain/Trend.js"
import { groupedBy } from "../../support/Objects.js"
import { grouped, named, quoted } from "../../support/Text.js"
import { cellAt, shownText } from "../cells/Grid.js"
import type { Table } from "../layouts/Header.js"
import { type Entry, quantityColumnsOf } from "../layouts/Layout.js"
import { withOptions } from "../layouts/Roles.js"
import type { JsonRow } from "../rows/JsonRow.js"
import { ladderKeyOf } from "../rows/JsonRow.js"
import type { SheetProblem } from "../settings/Errors.js"
import type { Suggestion } from "../settings/Flags.js"
import type { SheetOptions } from "../settings/Options.js"

const choices = (table: Table, given: SheetOptions): Array<Suggestion> => {
  const { optionColumns, quantities } = table.layout
  const names = withOptions(table, given, [...optionColumns, ...quantityColumnsOf(table.layout).slice(0, 1)])
  const across = quantities._tag === "InHeaders" && { acrossQuantity: false, across: "Pack" }
  return [
    {
      purpose: "to read the pack as an option, so that a cart's quantity counts packs",
      change: { ...names, quantity: undefined, ...across },
    },
    { purpose: "if each price is for one unit", change: { pricedPer: 1 } },
  ]
}

/** A fee that is paid once, a percent and a minimum may well rise with the size of a job. */
export const isForUnits = (row: JsonRow | undefined): boolean =>
  (row?.["added-once-to"] ?? row?.["priced-as"]) === undefined

const pointsOf = (rows: ReadonlyArray<JsonRow>, keyOf: KeyOf) =>
  rows.flatMap((row, index) =>
    !isForUnits(row)
      ? []
      : {
          key: ladderKeyOf(row, keyOf),
          from: startOf(row["for-quantity"]),
          price: row["base-price"] / (row["priced-per"] ?? 1),
          index,
        },
  )

/** Rows that give one quantity two prices are several ladders, which a column that is not read tells apart. */
const isOneLadder = (points: ReadonlyArray<PricePoint>): boolean => {
  const prices = new Map(points.map(({ from, price }) => [from, price]))
  return points.every(({ from, price }) => prices.get(from) === price)
}

export interface Ladders {
  /** The first rise of each ladder whose prices rise as those of packs do. These are indexes of rows. */
  readonly rises: ReadonlyArray<readonly [before: number, after: number]>
  /** The rows that are the only break of their ladder, and do not start at 1. */
  readonly lone: ReadonlySet<number>
}

export const laddersOf = (rows: ReadonlyArray<JsonRow>, keyOf: KeyOf): Ladders => {
  const ladders = [...groupedBy(pointsOf(rows, keyOf), ({ key }) => key).values()]
  return {
    rises: ladders
      .filter((points) => points.length > 1 && isOneLadder(points))
      .map((points) => trendOf(points).packs)
      .flatMap((rise) => (rise ? [[rise[0].index, rise[1].index] as const] : [])),
    lone: new Set(ladders.flatMap(([only, other]) => (only && !other && only.from > 1 ? only.index : []))),
  }
}

/** A price with the table that it is in. */
export interface Priced {
  readonly table: Table
  readonly entry: Entry
}

const describe = ({ table, entry }: Priced): string =>
  `${quoted(shownText(cellAt(table.grid, entry)))} for ${grouped(startOf(entry.forQuantity))}`

export const risingPacks = (before: Priced, after: Priced, given: SheetOptions): SheetProblem => ({
  reason: "PackPrices",
  problem: `The prices rise with the quantity, as those of whole packs do: ${named(after.entry.productType)} costs ${describe(before)}, and ${describe(after)}.`,
  remedy: "A break's price is for one unit.",
  suggestions: choices(after.table, given),
})

export const lonePacks = (first: Priced, given: SheetOptions): SheetProblem => ({
  reason: "PackPrices",
  problem: `Each product has just one quantity, so a price may be that of a whole pack: ${named(first.entry.productType)} costs ${describe(first)}.`,
  remedy: "A break's price is for one unit.",
  suggestions: choices(first.table, given),
})
