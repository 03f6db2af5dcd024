// What a price tree is made of. Only `PriceTree` is public, and that is opaque.
// A "key" is a name as `KeyOf` gives it, and a "level" is an option's place in its product's sorted keys.

import type { Brand } from "effect/Brand"
import type { BasePrice } from "../domain/Model.js"
import type { KeyOf } from "../domain/Names.js"
import { isBreak, type Ladder, type Range } from "../domain/Quantities.js"
import { finishWork, isPauseDue, type Work } from "../support/Work.js"
import type { ProductTerms } from "./Terms.js"

/** A row of the price list. */
export interface Row {
  readonly index: number
  readonly basePrice: number
  /** The keys of its values, by level. */
  readonly values: ReadonlyArray<ReadonlyArray<string>>
  /** The quantities that it prices. In a ladder, only those that it is the first to price. */
  readonly range: Range
  readonly source: BasePrice
  /** As the product's first row spells it. */
  readonly productType: string
}

/** The prices of one combination, by quantity. A ladder of one row, as most are, is just that row. */
export type Leaf = Row | Ladder<Row>

/** Value key → what follows. Many branches may lead to the same node. */
export type Branch = ReadonlyMap<string, Node>
export type Node = Branch | Leaf

export const isBranch = (node: Node | undefined): node is Branch => node instanceof Map

export const isLadder = (leaf: Leaf): leaf is Ladder<Row> => Array.isArray(leaf)

export const ladderAt = (leaf: Leaf | undefined): Ladder<Row> => {
  if (leaf === undefined) return []
  return isLadder(leaf) ? leaf : [leaf]
}

/** Whether the combination has anything but one price for any quantity. */
export const hasBreaks = (leaf: Leaf | undefined): boolean =>
  leaf !== undefined && (isLadder(leaf) || isBreak(leaf))

export interface ProductRows {
  readonly optionKeys: ReadonlyArray<string>
  readonly keyOf: KeyOf
  /** This and the option names are spelled as in the product's first row. */
  readonly productType: string
  readonly optionNames: ReadonlyArray<string>
  readonly terms: ProductTerms
  readonly rows: ReadonlyArray<Row>
}

export interface Product extends ProductRows {
  /** Absent only after an error. */
  readonly root: Node | undefined
  /** The work that building `root` took. */
  readonly steps: number
  /** Those that are added to it, in the order of the list. */
  readonly charges: ReadonlyArray<Product>
}

/** The prices of a product or a charge, for the values that a line has chosen. */
export interface Variant {
  readonly product: Product
  /** By level, each value or its key. */
  readonly values: ReadonlyArray<string | undefined>
  readonly leaf: Leaf
}

/** A charge, such as a print or a set-up fee, is added to other products and cannot be ordered itself. */
export const isCharge = ({ terms }: ProductRows): boolean => terms.addedTo !== undefined

/** Row → an earlier row that prices one of its combinations: one with another price, if there is any. */
export type Overlaps = Map<Row, Row>

/** The level of an option however it is spelled, or -1 if the product has no such option. */
export const levelOf = ({ optionKeys, keyOf }: ProductRows, name: string): number => {
  for (let level = 0; level < optionKeys.length; level++) if (optionKeys[level] === name) return level
  const key = keyOf(name)
  return key === name ? -1 : optionKeys.indexOf(key)
}

/** A name in a charge's `addedTo`, by its index there, that no line can order. */
export interface UnknownTarget {
  readonly charge: Product
  readonly at: number
}

/**
 * A price list that is ready for pricing. Only `PriceTree.make` and `makeAll` build one, and it never changes.
 * It leads from a product type, by its option values in sorted order of their names, to a base price by quantity.
 */
export interface PriceTree extends Brand<"cart-pricer/PriceTree"> {
  readonly _tag: "PriceTree"
  /** @internal */
  readonly products: ReadonlyMap<string, Product>
  /** @internal */
  readonly keyOf: KeyOf
  /** @internal */
  readonly exactNames: boolean
  /** @internal Without any, no count can change a base price. */
  readonly hasBreaks: boolean
  /** @internal It is the list that `lastGood` kept, which no doubt refuses. */
  readonly isKept: boolean
  /** @internal */
  readonly hasCharges: boolean
  /** @internal Some price is multiplied by numbers. */
  readonly hasMeasures: boolean
  /** @internal Some charge is a percent or a minimum, and so is taken on a sum. */
  readonly hasSums: boolean
  /** @internal */
  readonly unknownTargets: ReadonlyArray<UnknownTarget>
}

/** The product types that a line can order, in the order of the list. */
export const orderableTypes = (tree: PriceTree): Array<string> =>
  [...tree.products.values()].filter((product) => !isCharge(product)).map(({ productType }) => productType)

/** Key → first spelling, in the order of the price list. */
export type Spellings = ReadonlyMap<string, string>

export const spell = (spellings: Spellings | undefined, key: string): string => spellings?.get(key) ?? key

/** The values that a product offers, by level. Pricing a good line never needs them. */
export function* offeredValuesWork({ optionKeys, rows, keyOf }: Product): Work<ReadonlyArray<Spellings>> {
  const offered = optionKeys.map(() => new Map<string, string>())
  for (const [at, { values, source }] of rows.entries()) {
    if (isPauseDue(at)) yield
    offered.forEach((spellings, level) => {
      values[level]?.forEach((key, index) => {
        if (spellings.has(key)) return
        const name = Object.keys(source.options).find((each) => keyOf(each) === optionKeys[level]) ?? ""
        spellings.set(key, source.options[name]?.[index] ?? key)
      })
    })
  }
  return offered
}

export const offeredValues = (product: Product): ReadonlyArray<Spellings> =>
  finishWork(offeredValuesWork(product))

const kept = new WeakMap<Product, ReadonlyArray<Spellings>>()

/** `offeredValuesWork`, kept for a product that is asked about again and again. */
export function* keptOfferedValuesWork(product: Product): Work<ReadonlyArray<Spellings>> {
  const offered = kept.get(product) ?? (yield* offeredValuesWork(product))
  kept.set(product, offered)
  return offered
}

export const keptOfferedValues = (product: Product): ReadonlyArray<Spellings> =>
  kept.get(product) ?? finishWork(keptOfferedValuesWork(product))
