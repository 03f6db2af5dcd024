// Pairs the products of two trees for comparing, also where only one of them has exact names.

import type { TreeError } from "../domain/Errors.js"
import type { BasePrices } from "../domain/Model.js"
import { Collector } from "../domain/Rejected.js"
import { groupedBy } from "../support/Objects.js"
import { isPauseDue, type Work } from "../support/Work.js"
import { buildTreeWork } from "../tree/Build.js"
import { offeredValues, type PriceTree, type Product, spell } from "../tree/Nodes.js"

/** A product in the old list and in the new. */
export type Pair = readonly [Product | undefined, Product | undefined]

/** The one product of these rows, unless they have errors. They keep their ranges, which other spellings must not end. */
function* productOf(rows: BasePrices, exactNames: boolean): Work<Product | undefined> {
  const errors = new Collector<TreeError>({ maxErrors: 1 })
  const { tree } = yield* buildTreeWork(rows, { exactNames }, errors)
  return errors.kept.length === 0 ? tree.products.values().next().value : undefined
}

/** The rows of `loose`, with each name in all the spellings that `exact` has of it. */
const spelledLike = (loose: Product, exact: Product): BasePrices => {
  const offered = offeredValues(loose)
  const options = loose.optionKeys.map((optionKey, level) => {
    const exactLevel = exact.optionKeys.findIndex((name) => loose.keyOf(name) === optionKey)
    const values = new Set(exact.rows.flatMap((row) => row.values[exactLevel] ?? []))
    const spellings = groupedBy(values, loose.keyOf)
    return {
      name: exact.optionNames[exactLevel] ?? loose.optionNames[level] ?? optionKey,
      spellingsOf: (key: string) => spellings.get(key) ?? spell(offered[level], key),
    }
  })
  return loose.rows.map(({ values, range, basePrice }) => ({
    productType: exact.productType,
    options: Object.fromEntries(
      options.map(({ name, spellingsOf }, level) => [name, values[level]?.flatMap(spellingsOf) ?? []]),
    ),
    forQuantity: range,
    basePrice,
    pricedPer: loose.terms.pricedPer,
    [loose.terms.isOnce ? "addedOnceTo" : "addedTo"]: loose.terms.addedTo,
  }))
}

/** Spelling is no change, except where the exact list gives two spellings of a name different prices. */
function* looseWithExact(loose: PriceTree, exact: PriceTree): Work<Array<Pair>> {
  const spellings = groupedBy(exact.products.values(), (product) => loose.keyOf(product.productType))
  const pairs: Array<Pair> = []
  for (const key of new Set([...loose.products.keys(), ...spellings.keys()])) {
    const [product, others = []] = [loose.products.get(key), spellings.get(key)]
    const joined = yield* productOf(
      others.flatMap(({ rows }) => rows.map(({ source, range }) => ({ ...source, forQuantity: range }))),
      false,
    )
    if (joined !== undefined || others.length === 0) pairs.push([product, joined])
    else
      for (const other of others)
        pairs.push([product && (yield* productOf(spelledLike(product, other), true)), other])
    if (isPauseDue(pairs.length)) yield
  }
  return pairs
}

export function* pairProducts(oldTree: PriceTree, newTree: PriceTree): Work<ReadonlyArray<Pair>> {
  if (oldTree.exactNames === newTree.exactNames) {
    const keys = new Set([...oldTree.products.keys(), ...newTree.products.keys()])
    return Array.from(keys, (key) => [oldTree.products.get(key), newTree.products.get(key)])
  }
  if (newTree.exactNames) return yield* looseWithExact(oldTree, newTree)
  return (yield* looseWithExact(newTree, oldTree)).map(([after, before]) => [before, after])
}
