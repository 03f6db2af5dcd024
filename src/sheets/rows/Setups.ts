// `--setup`: the fees in a column become a charge for each product, which is paid once.

import type { OptionValues } from "../../domain/Model.js"
import { type KeyOf, makeKeyOf, type NameOptions } from "../../domain/Names.js"
import type { TermsJson } from "../../domain/Terms.js"
import { groupedBy, isEmptyObject } from "../../support/Objects.js"
import { isPauseDue, type Work } from "../../support/Work.js"
import { type CellIndex, cellAt, isFilled } from "../cells/Grid.js"
import type { Table } from "../layouts/Header.js"
import type { Entry, Unpriced } from "../layouts/Layout.js"
import { readFeeColumn } from "../money/FeeColumn.js"
import { isDash } from "../money/PriceCell.js"
import type { ReadColumn } from "../money/PriceColumn.js"
import type { Refuse, SheetProblem } from "../settings/Errors.js"
import type { SheetOptions } from "../settings/Options.js"
import { type JsonRow, type List, ladderKeyOf } from "./JsonRow.js"

/** The rows of a product that have the same options, apart from the one that lies across. They share a fee. */
interface VariantRows {
  /** The first of them. */
  readonly row: JsonRow
  readonly entry: Entry
  /** The rows of the sheet in which the fee may stand. */
  readonly sheetRows: Set<number>
}

interface Fee {
  readonly variant: VariantRows
  readonly cents: number
  readonly sheetRow: number
}

const withoutOption = (options: OptionValues, across: string | undefined): OptionValues =>
  across === undefined
    ? options
    : Object.fromEntries(Object.entries(options).filter(([name]) => name !== across))

/** A ladder's first row may give the fee although it has no price. */
function* variantsOf(
  { rows, entries }: List,
  unpriced: ReadonlyArray<Unpriced>,
  across: string | undefined,
  keyOf: KeyOf,
): Work<Array<VariantRows>> {
  const keyFor = ({ productType, options }: Entry | Unpriced): string =>
    ladderKeyOf({ "product-type": productType, options: withoutOption(options, across) }, keyOf)
  const variants = new Map<string, VariantRows>()
  for (const [index, entry] of entries.entries()) {
    if (isPauseDue(index)) yield
    const [key, row] = [keyFor(entry), rows[index]]
    if (row !== undefined && !variants.has(key)) variants.set(key, { row, entry, sheetRows: new Set() })
    variants.get(key)?.sheetRows.add(entry.row)
  }
  for (const each of unpriced) variants.get(keyFor(each))?.sheetRows.add(each.row)
  return [...variants.values()]
}

/** One for each fee that its rows give, so that two conflict as prices do. If they give none, it is 0. */
const feesOf = (variant: VariantRows, centsByRow: ReadonlyMap<number, number | undefined>): Array<Fee> => {
  const fees = new Map<number, Fee>()
  for (const sheetRow of variant.sheetRows) {
    const cents = centsByRow.get(sheetRow)
    if (cents !== undefined && !fees.has(cents)) fees.set(cents, { variant, cents, sheetRow })
  }
  return fees.size > 0 ? [...fees.values()] : [{ variant, cents: 0, sheetRow: variant.entry.row }]
}

/** The set-up of a print is carried and counted as that is. It has no option that lies across, and so no default for that. */
const jobTermsOf = (print: JsonRow, across: string | undefined, keyOf: KeyOf): TermsJson => {
  const { "default-options": given = {}, "counted-per": countedPer } = print
  const defaults = Object.entries(given).filter(
    ([name]) => across === undefined || keyOf(name) !== keyOf(across),
  )
  return {
    ...(defaults.length > 0 && { "default-options": Object.fromEntries(defaults) }),
    ...(countedPer && { "counted-per": countedPer }),
  }
}

/**
 * The rows of one product's charge, each with the fee that it came from. `fixed` are the options that a price book gives
 * the whole table. With those, fees of 0 are rows too, since another table may give the product a fee for other values.
 */
const chargeOf = (
  fees: ReadonlyArray<Fee>,
  across: string | undefined,
  fixed: OptionValues,
  keyOf: KeyOf,
): Array<readonly [JsonRow, Fee]> => {
  const [first] = fees
  if (first === undefined || (isEmptyObject(fixed) && fees.every(({ cents }) => cents === 0))) return []
  const product = first.variant.row
  const addedTo = product["added-to"] ?? product["added-once-to"]
  // The set-up of a print keeps the print's options, or a blank would pay it too.
  const isShared = addedTo === undefined && fees.every(({ cents }) => cents === first.cents)
  const bandedBy = isShared
    ? []
    : (product["banded-by"] ?? []).filter((name) => keyOf(name) !== keyOf(across ?? ""))
  return (isShared ? [first] : fees).map((fee) => [
    {
      "product-type": `${product["product-type"]} set-up`,
      options: isShared ? fixed : withoutOption(fee.variant.row.options, across),
      "base-price": fee.cents,
      "added-once-to": addedTo ?? [product["product-type"]],
      ...(bandedBy.length > 0 && { "banded-by": bandedBy }),
      ...(addedTo && jobTermsOf(product, across, keyOf)),
    },
    fee,
  ])
}

const ofMeasuredCharge = (): SheetProblem => ({
  reason: "InvalidSetting",
  problem: "This charge is asked for by a number, so no option tells which lines would pay its set-up.",
  remedy: 'Give the set-up a row of its own, with "Added once to".',
})

/** The list, and after it the rows of its set-up charges. */
export function* withSetups(
  { grid, headerRow, layout, given }: Table,
  list: List,
  read: { readonly prices: ReadColumn; readonly unpriced: ReadonlyArray<Unpriced> },
  options: SheetOptions & NameOptions,
  refuse: Refuse,
): Work<List> {
  const { setupColumn: column, across } = layout
  if (column === undefined) return list
  const keyOf = makeKeyOf(options)
  const variants = yield* variantsOf(list, read.unpriced, across, keyOf)
  const hasFee = (spot: CellIndex): boolean => isFilled(cellAt(grid, spot)) && !isDash(cellAt(grid, spot))
  const spots = variants
    .flatMap(({ sheetRows }) => Array.from(sheetRows, (row) => ({ row, column })))
    .filter(hasFee)
  const cents = yield* readFeeColumn(
    { grid, header: { row: headerRow, column }, spots, prices: read.prices, options },
    refuse,
  )
  const centsByRow = new Map(spots.map(({ row }, index) => [row, cents[index]]))

  const fees = variants.flatMap((variant) => feesOf(variant, centsByRow))
  for (const { variant, sheetRow, cents } of fees)
    if (
      cents > 0 &&
      variant.row["multiplied-by"] &&
      (variant.row["added-to"] ?? variant.row["added-once-to"])
    )
      refuse(sheetRow, column, ofMeasuredCharge)
  const byProduct = groupedBy(fees, ({ variant }) => keyOf(variant.entry.productType))
  const charges = [...byProduct.values()].flatMap((own) => chargeOf(own, across, given?.options ?? {}, keyOf))
  return {
    rows: [...list.rows, ...charges.map(([row]) => row)],
    entries: [
      ...list.entries,
      ...charges.map(([, { variant, sheetRow }]) => ({ ...variant.entry, row: sheetRow, column })),
    ],
  }
}
