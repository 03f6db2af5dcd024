// Finds what is valid in a price list but probably not meant.

import type { BasePrice } from "../domain/Model.js"
import { pricedPerField } from "../domain/Money.js"
import { looseKey } from "../domain/Names.js"
import {
  emptyList,
  literalWildcard,
  lookAlikeNames,
  type Note,
  priceOutlier,
  risingPrice,
  zeroPrice,
} from "../domain/Notes.js"
import { pointer } from "../domain/Place.js"
import type { Reporter } from "../domain/Rejected.js"
import { targetsOf } from "../domain/Terms.js"
import { memoByText } from "../support/Memo.js"
import { groupedBy } from "../support/Objects.js"
import type { Budget, Work } from "../support/Work.js"
import { forEachLeaf } from "../tree/Fold.js"
import { type Leaf, ladderAt, type PriceTree, type Product, type Row } from "../tree/Nodes.js"

const pricePath = (index: number): string => `/${index}/base-price`

/** A charge lists its free values at 0. */
const isFreeProduct = (row: BasePrice | undefined): boolean =>
  row?.basePrice === 0 && targetsOf(row) === undefined

const noteZeros = (rows: ReadonlyArray<BasePrice | undefined>, notes: Reporter<Note>): void => {
  const count = rows.reduce((sum, row) => sum + (isFreeProduct(row) ? 1 : 0), 0)
  if (count > 0) notes.add(() => zeroPrice({ path: pricePath(rows.findIndex(isFreeProduct)), count }))
}

/** The notes on a list as a whole. */
export const noteList = (
  rows: ReadonlyArray<BasePrice | undefined>,
  tree: PriceTree,
  notes: Reporter<Note>,
): void => {
  if (rows.length === 0) notes.add(emptyList)
  noteZeros(rows, notes)
  const firstByLook = new Map<string, string>()
  for (const [key, { productType, rows: own }] of tree.products) {
    const first = firstByLook.get(looseKey(key))
    if (first === undefined) firstByLook.set(looseKey(key), productType)
    else
      notes.add(() =>
        lookAlikeNames({ path: `/${own[0]?.index}/product-type`, productType, names: [first, productType] }),
      )
  }
}

const outlierFactor = 50

/** Of rows that start at the same quantity: one piece may well cost fifty times what each of a thousand does. */
const noteOutliers = (
  { productType, terms }: Product,
  rows: ReadonlyArray<Row>,
  notes: Reporter<Note>,
): void => {
  const priced = rows.filter(({ basePrice }) => basePrice > 0)
  const prices = priced.map(({ basePrice }) => basePrice).sort((a, b) => a - b)
  const median = ((prices[(prices.length - 1) >> 1] ?? 0) + (prices[prices.length >> 1] ?? 0)) / 2
  for (const { index, basePrice } of priced) {
    if (basePrice >= median * outlierFactor || basePrice * outlierFactor <= median)
      notes.add(() =>
        priceOutlier({
          path: pricePath(index),
          productType,
          basePrice,
          median,
          ...pricedPerField(terms.pricedPer),
        }),
      )
  }
}

/** One note for the list. A row counts once, however many of its combinations rise with it. */
export function* noteRises(products: Iterable<Product>, notes: Reporter<Note>, pace: Budget): Work<void> {
  const rises = new Map<number, readonly [before: Row, after: Row]>()
  const findRises = (leaf: Leaf): void =>
    ladderAt(leaf).forEach((row, at, ladder) => {
      const before = ladder[at - 1]
      if (before !== undefined && before.basePrice < row.basePrice) rises.set(row.index, [before, row])
    })
  for (const { root } of products) yield* forEachLeaf(root, findRises, pace)
  if (rises.size === 0) return
  const [before, row] = [...rises.values()].reduce((first, rise) =>
    rise[1].index < first[1].index ? rise : first,
  )
  const rise = {
    productType: row.productType,
    from: row.range.from,
    prices: [before.basePrice, row.basePrice] as const,
    pricedPer: row.source.pricedPer ?? 1,
  }
  notes.add(() => risingPrice({ path: pricePath(row.index), field: "for-quantity", count: rises.size }, rise))
}

const lookOf = memoByText(looseKey)

function* noteValues(
  { productType, rows, optionKeys, keyOf }: Product,
  level: number,
  notes: Reporter<Note>,
  pace: Budget,
): Work<void> {
  const spot = ({ index, source }: Row, at: number) => {
    const option = Object.keys(source.options).find((name) => keyOf(name) === optionKeys[level]) ?? ""
    return {
      path: pointer([index, "options", option, at]),
      productType,
      option,
      value: source.options[option]?.[at] ?? "",
    }
  }
  const seen = new Set<string>()
  const firstByLook = new Map<string, readonly [Row, number]>()
  for (const row of rows) {
    row.values[level]?.forEach((key, at) => {
      if (key === "*" || key === "") notes.add(() => literalWildcard(spot(row, at)))
      if (seen.has(key)) return
      seen.add(key)
      const first = firstByLook.get(lookOf(key))
      if (first === undefined) firstByLook.set(lookOf(key), [row, at])
      else {
        const { value, ...facts } = spot(row, at)
        notes.add(() => lookAlikeNames({ ...facts, names: [spot(...first).value, value] }))
      }
    })
    if (pace.takePause(1)) yield
  }
}

export function* noteProduct(product: Product, notes: Reporter<Note>, pace: Budget): Work<void> {
  for (const rows of groupedBy(product.rows, ({ range }) => range.from).values())
    noteOutliers(product, rows, notes)
  if (pace.takePause(product.rows.length)) yield
  for (const level of product.optionKeys.keys()) yield* noteValues(product, level, notes, pace)
}
