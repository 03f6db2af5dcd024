// Pairs the products of two trees for comparing, also where only one of them has exact names.

import type { TreeError } from "../domain/Errors.js"
import type { BasePrices } from "../domain/Model.js"
import { Collector } from "../domain/Rejected.js"
import { groupedBy } from "../support/Objects.js"
import { isPauseDue, pacer, stepsPerNode, type Work } from "../support/Work.js"
import { buildTreeWork } from "../tree/Build.js"
import { matchProduct } from "../tree/Match.js"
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

/**
 * The products that the new list lacks, each with the one that carts now get in its place. A cart for `t shirt` finds
 * `tshirt`, though a diff shows one as removed and the other as added.
 */
export function* respelledProducts(
  oldTree: PriceTree,
  newTree: PriceTree,
): Work<Array<readonly [Product, Product]>> {
  const pairs: Array<readonly [Product, Product]> = []
  const pace = pacer()
  for (const before of oldTree.products.values()) {
    if (pace.takePause(stepsPerNode)) yield
    if (newTree.products.has(newTree.keyOf(before.productType))) continue
    const after = matchProduct(newTree, before.productType)
    if (after !== undefined) pairs.push([before, after])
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

/** What `compare` finds in each product that both lists have. */
export function* findInBoth<A>(
  oldTree: PriceTree,
  newTree: PriceTree,
  compare: (before: Product, after: Product) => A | false,
): Work<Array<A>> {
  const found: Array<A> = []
  for (const [index, [before, after]] of (yield* pairProducts(oldTree, newTree)).entries()) {
    if (isPauseDue(index)) yield
    const change = before !== undefined && after !== undefined && compare(before, after)
    if (change !== false) found.push(change)
  }
  return found
}
