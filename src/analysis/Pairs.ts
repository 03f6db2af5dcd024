// Pairs the products of two trees for comparing, also where only one of them has exact names.

import type { TreeError } from "../domain/Errors.js"
import type { BasePrices } from "../domain/Model.js"
import { maxAmount } from "../domain/Money.js"
import { readBandEnd } from "../domain/QuantityText.js"
import { Collector } from "../domain/Rejected.js"
import { once } from "../support/Memo.js"
import { groupedBy } from "../support/Objects.js"
import { isPauseDue, pacer, stepsPerNode, type Work } from "../support/Work.js"
import { bandsAt } from "../tree/Bands.js"
import { buildTreeWork } from "../tree/Build.js"
import { matchProduct, matchValue, nameMatcher } from "../tree/Match.js"
import {
  keptOfferedValues,
  keptOfferedValuesWork,
  type PriceTree,
  type Product,
  spell,
} from "../tree/Nodes.js"

/** A product in the old list and in the new. */
export type Pair = readonly [Product | undefined, Product | undefined]

/** The one product of these rows, unless they have errors. They keep their ranges, which other spellings must not end. */
function* productOf(rows: BasePrices, exactNames: boolean): Work<Product | undefined> {
  const errors = new Collector<TreeError>({ maxErrors: 1 })
  const { tree } = yield* buildTreeWork(rows, { exactNames }, errors)
  return errors.kept.length === 0 ? tree.products.values().next().value : undefined
}

/** The options of `like` as a cart's line would give them to `product`, level by level of that. */
const optionsAsAsked = (tree: PriceTree, product: Product, like: Product) => {
  const [offered, asked] = [keptOfferedValues(product), keptOfferedValues(like)]
  return nameMatcher(
    tree,
    like.optionNames,
  )(product.optionKeys).map(([name], level) => {
    const values = name === undefined ? [] : (asked[like.optionNames.indexOf(name)]?.values() ?? [])
    // Two lists may cut their bands otherwise, so each band is asked for by the number at its end.
    const isBanded = bandsAt(product, level) && bandsAt(like, like.optionNames.indexOf(name ?? ""))
    const asGiven = (value: string): string => {
      const end = isBanded && readBandEnd(value)
      return end ? String(Math.min(end.last, maxAmount)) : value
    }
    const spellings = groupedBy(values, (value) => matchValue(tree, product, level, asGiven(value)))
    return {
      name: name ?? product.optionNames[level] ?? "",
      spellings,
      spellingsOf: (key: string) => spellings.get(key) ?? spell(offered[level], key),
    }
  })
}

/** The rows of a product of `tree`, with each name in all the spellings by which `like` leads to it. */
const spelledLike = (tree: PriceTree, product: Product, like: Product): BasePrices => {
  const options = optionsAsAsked(tree, product, like)
  return product.rows.map(({ values, range, basePrice }) => ({
    productType: like.productType,
    options: Object.fromEntries(
      options.map(({ name, spellingsOf }, level) => [name, values[level]?.flatMap(spellingsOf) ?? []]),
    ),
    forQuantity: range,
    basePrice,
    pricedPer: product.terms.pricedPer,
    [product.terms.isOnce ? "addedOnceTo" : "addedTo"]: product.terms.addedTo,
  }))
}

const isSpelledAlike = (tree: PriceTree, product: Product, like: Product): boolean =>
  product.keyOf(product.productType) === like.keyOf(like.productType) &&
  optionsAsAsked(tree, product, like).every(
    ({ name, spellings }, level) =>
      like.keyOf(name) === product.optionKeys[level] &&
      [...spellings].every(([key, values]) => values.every((value) => like.keyOf(value) === key)),
  )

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
        pairs.push([product && (yield* productOf(spelledLike(loose, product, other), true)), other])
    if (isPauseDue(pairs.length)) yield
  }
  return pairs
}

export interface Found {
  /** Each product of the one list, with what a cart that is spelled as that list finds in the other. */
  readonly pairs: ReadonlyArray<readonly [asked: Product, found: Product | undefined]>
  /** Those of them that are spelled otherwise. A diff shows `11 x 17` as removed and `11x17` as added, but carts find both. */
  readonly respelled: ReadonlyArray<Pair>
}

export function* asCartsFind(asking: PriceTree, tree: PriceTree): Work<Found> {
  const pairs: Array<Found["pairs"][number]> = []
  const respelled: Array<Pair> = []
  const pace = pacer()
  for (const asked of asking.products.values()) {
    let found = matchProduct(tree, asked.productType)
    for (const product of found ? [asked, found] : []) yield* keptOfferedValuesWork(product)
    if (found !== undefined && !isSpelledAlike(tree, found, asked)) {
      found = yield* productOf(spelledLike(tree, found, asked), asking.exactNames)
      respelled.push([asked, found])
    }
    pairs.push([asked, found])
    if (pace.takePause(stepsPerNode * asked.rows.length)) yield
  }
  return { pairs, respelled }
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

/** Each product that a cart for the old list finds in the new. Unlike those of `pairProducts`, these have their charges and terms. */
export function* productsInBoth(
  oldTree: PriceTree,
  newTree: PriceTree,
): Work<Array<readonly [Product, Product]>> {
  const { keyOf } = oldTree.exactNames ? newTree : oldTree
  const newByKey = once(
    () => new Map(Array.from(newTree.products.values(), (product) => [keyOf(product.productType), product])),
  )
  const pairs: Array<readonly [Product, Product]> = []
  for (const [index, before] of [...oldTree.products.values()].entries()) {
    if (isPauseDue(index)) yield
    const after = matchProduct(newTree, before.productType) ?? newByKey().get(keyOf(before.productType))
    if (after !== undefined) pairs.push([before, after])
  }
  return pairs
}
